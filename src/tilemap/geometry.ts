/** Takes the point u, v to `x + a * u + c * v`, `y + b * u + d * v`, as `setTransform` does. */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly x: number;
  readonly y: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export function translation(x: number, y: number): Matrix {
  return { a: 1, b: 0, c: 0, d: 1, x, y };
}

export function scaling(across: number, down: number): Matrix {
  return { a: across, b: 0, c: 0, d: down, x: 0, y: 0 };
}

/** Clockwise. Quarter turns are exact, so that a turned rectangle is still found to be upright. */
export function rotation(degrees: number): Matrix {
  const exact = degrees % 90 ? Number : Math.round;
  const cosine = exact(Math.cos(degrees * Math.PI / 180));
  const sine = exact(Math.sin(degrees * Math.PI / 180));
  return { a: cosine, b: sine, c: -sine, d: cosine, x: 0, y: 0 };
}

/** One matrix that does what these do one after the other, the first first. */
export function chain(...matrices: Matrix[]): Matrix {
  return matrices.reduce((first, then) => ({
    a: then.a * first.a + then.c * first.b,
    b: then.b * first.a + then.d * first.b,
    c: then.a * first.c + then.c * first.d,
    d: then.b * first.c + then.d * first.d,
    x: then.a * first.x + then.c * first.y + then.x,
    y: then.b * first.x + then.d * first.y + then.y,
  }));
}

export function inverse({ a, b, c, d, x, y }: Matrix): Matrix {
  const area = a * d - b * c;
  return { a: d / area, b: -b / area, c: -c / area, d: a / area, x: (c * y - d * x) / area, y: (b * x - a * y) / area };
}

/** Points are x, y, x, y… */
export function transformed(points: readonly number[], { a, b, c, d, x, y }: Matrix): number[] {
  return points.map((value, at) => (at % 2 ? y + b * points[at - 1] + d * value : x + a * value + c * points[at + 1]));
}

export function sizedBox(width: number, height: number): Box {
  return { left: 0, top: 0, right: width, bottom: height };
}

/** Clockwise from the top left. */
export function cornersOf({ left, top, right, bottom }: Box): number[] {
  return [left, top, right, top, right, bottom, left, bottom];
}

export function boundsOf(points: readonly number[]): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let at = 0; at < points.length; at += 2) {
    box.left = Math.min(box.left, points[at]);
    box.right = Math.max(box.right, points[at]);
    box.top = Math.min(box.top, points[at + 1]);
    box.bottom = Math.max(box.bottom, points[at + 1]);
  }
  return box;
}

/** The upright box around a box that has been through a matrix. */
export function transformedBox(box: Box, matrix: Matrix): Box {
  return boundsOf(transformed(cornersOf(box), matrix));
}

export function union(boxes: readonly Box[]): Box {
  return boundsOf(boxes.flatMap(({ left, top, right, bottom }) => [left, top, right, bottom]));
}

export function intersects(first: Box, second: Box): boolean {
  return first.left < second.right && second.left < first.right &&
    first.top < second.bottom && second.top < first.bottom;
}

/** Whether a polygon holds a point. Of two that share an edge, exactly one holds a point on it. */
export function contains(points: readonly number[], x: number, y: number): boolean {
  let inside = false;
  for (let at = 0, before = points.length - 2; at < points.length; before = at, at += 2) {
    const [fromX, fromY, toX, toY] = [points[before], points[before + 1], points[at], points[at + 1]];
    if (fromY > y !== toY > y && x < fromX + (toX - fromX) * (y - fromY) / (toY - fromY)) inside = !inside;
  }
  return inside;
}

/** Points along an ellipse about x, y, from one angle to another in turns. */
export function arc(x: number, y: number, radiusX: number, radiusY: number, from: number, to: number): number[] {
  const steps = Math.round((to - from) * 24);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = (from + (to - from) * step / steps) * 2 * Math.PI;
    return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)];
  }).flat();
}
