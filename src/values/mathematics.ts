export interface Point {
  x: number;
  y: number;
}

export const RADIANS_PER_DEGREE = Math.PI / 180;

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** The cosine of an angle in degrees: exactly 0 at quarter turns, so that a turned box stays flush with its neighbours. */
export function cosineOf(degrees: number): number {
  return Math.abs(degrees % 180) === 90 ? 0 : Math.cos(degrees * RADIANS_PER_DEGREE);
}

export function sineOf(degrees: number): number {
  return degrees % 180 ? Math.sin(degrees * RADIANS_PER_DEGREE) : 0;
}

/** A turn and a scale, then a shift: (u, v) goes to (x + u cosine - v sine, y + u sine + v cosine). */
export class Transform {
  cosine = 1;
  sine = 0;
  x = 0;
  y = 0;

  set(cosine: number, sine: number, x: number, y: number): this {
    this.cosine = cosine;
    this.sine = sine;
    this.x = x;
    this.y = y;
    return this;
  }

  apply(x: number, y: number): Point {
    return { x: this.x + x * this.cosine - y * this.sine, y: this.y + x * this.sine + y * this.cosine };
  }

  undo(x: number, y: number): Point {
    const { cosine, sine } = this;
    const square = cosine * cosine + sine * sine;
    x -= this.x;
    y -= this.y;
    return { x: (x * cosine + y * sine) / square, y: (y * cosine - x * sine) / square };
  }

  /** Makes this transform apply `inner` first. */
  nest(cosine: number, sine: number, x: number, y: number): this {
    const { cosine: outerCosine, sine: outerSine } = this;
    return this.set(
      outerCosine * cosine - outerSine * sine,
      outerSine * cosine + outerCosine * sine,
      this.x + x * outerCosine - y * outerSine,
      this.y + x * outerSine + y * outerCosine,
    );
  }

  /** The upright box around everything that lands inside `box`. */
  undoBox(box: Box): Box {
    const { x, y } = this.undo(box.x + box.width / 2, box.y + box.height / 2);
    const square = this.cosine ** 2 + this.sine ** 2;
    const cosine = Math.abs(this.cosine) / square;
    const sine = Math.abs(this.sine) / square;
    const width = box.width * cosine + box.height * sine;
    const height = box.width * sine + box.height * cosine;
    return { x: x - width / 2, y: y - height / 2, width, height };
  }
}

export interface Box extends Point {
  width: number;
  height: number;
}
