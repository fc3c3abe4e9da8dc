import type { Points } from './outline.ts';
import type { BodyDefinition } from './physics.ts';

const BOX_AXES = [0, 1, 1, 0];

/**
 * A convex part of a body: its corners, relative to the body's position and along the world's axes, grown by a radius.
 * A circle is one corner, and a line's segment two.
 */
export class Piece {
  points: number[] = [];
  /** A unit vector across each edge. Both of its directions are tried, so winding does not matter. */
  axes: number[] = [];
  radius = 0;
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  /** Turns, scales and shifts a part from the node's own pixels. */
  place(part: Points, { cosine, sine, offsetX, offsetY }: BodyDefinition): this {
    const { points, axes } = this;
    for (let index = 0; index + 1 < part.length; index += 2) {
      const x = offsetX + part[index] * cosine - part[index + 1] * sine;
      const y = offsetY + part[index] * sine + part[index + 1] * cosine;
      points.push(x, y);
      this.cover(x, y);
    }
    for (let index = 0; index < points.length; index += 2) {
      const alongX = points[(index + 2) % points.length] - points[index];
      const alongY = points[(index + 3) % points.length] - points[index + 1];
      const length = Math.sqrt(alongX * alongX + alongY * alongY);
      if (length > 1e-9) axes.push(alongY / length, -alongX / length);
    }
    return this;
  }

  /** Widens its bounds to take in a point. */
  cover(x: number, y: number): this {
    this.left = Math.min(this.left, x);
    this.top = Math.min(this.top, y);
    this.right = Math.max(this.right, x);
    this.bottom = Math.max(this.bottom, y);
    return this;
  }

  /** Becomes a box, or the circle inside it. Boxes and circles keep no piece of their own, to save memory. */
  fill(left: number, top: number, right: number, bottom: number, round: boolean): void {
    const { points } = this;
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
    this.radius = round ? (right - left) / 2 : 0;
    this.axes = BOX_AXES;
    points[0] = left + this.radius;
    points[1] = top + this.radius;
    if (round) {
      if (points.length > 2) points.length = 2;
      return;
    }
    points[2] = right;
    points[3] = top;
    points[4] = right;
    points[5] = bottom;
    points[6] = left;
    points[7] = bottom;
  }

  /** How far it reaches in a direction. */
  reach(directionX: number, directionY: number): number {
    const { points } = this;
    let most = -Infinity;
    for (let index = 0; index < points.length; index += 2) {
      most = Math.max(most, points[index] * directionX + points[index + 1] * directionY);
    }
    return most + this.radius;
  }

  /** Where the edge or corner that faces a direction ends, clockwise (`turn` 1) or anticlockwise (-1) of it. */
  faceEnd(directionX: number, directionY: number, turn: number): number {
    const { points } = this;
    const face = this.reach(directionX, directionY) - this.radius - 1e-6;
    let most = -Infinity;
    for (let index = 0; index < points.length; index += 2) {
      if (points[index] * directionX + points[index + 1] * directionY < face) continue;
      most = Math.max(most, turn * (points[index + 1] * directionX - points[index] * directionY));
    }
    return most;
  }
}
