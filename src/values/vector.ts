import { cosineOf, type Point, RADIANS_PER_DEGREE, sineOf } from './mathematics.ts';

export const toRadians = (degrees: number): number => degrees * RADIANS_PER_DEGREE;
export const toDegrees = (radians: number): number => radians / RADIANS_PER_DEGREE;

/** A 2D vector that never changes: each method gives a new one. Anything with `x` and `y`, a prop too, is an argument. */
export class Vector {
  readonly x: number;
  readonly y: number;

  constructor(x = 0, y = 0) {
    this.x = x;
    this.y = y;
  }

  /** The vector of this length at this many degrees clockwise from the right. */
  static fromAngle(degrees: number, length = 1): Vector {
    return new Vector(cosineOf(degrees) * length, sineOf(degrees) * length);
  }

  get magnitude(): number {
    return Math.hypot(this.x, this.y);
  }

  /** Degrees clockwise from the right, from -180 to 180. */
  get angle(): number {
    return toDegrees(Math.atan2(this.y, this.x));
  }

  add(other: Point): Vector {
    return new Vector(this.x + other.x, this.y + other.y);
  }

  subtract(other: Point): Vector {
    return new Vector(this.x - other.x, this.y - other.y);
  }

  multiply(factor: number): Vector {
    return new Vector(this.x * factor, this.y * factor);
  }

  divide(divisor: number): Vector {
    return new Vector(this.x / divisor, this.y / divisor);
  }

  /** The same direction at length 1. The zero vector stays zero. */
  normalize(): Vector {
    return this.divide(this.magnitude || 1);
  }

  dot(other: Point): number {
    return this.x * other.x + this.y * other.y;
  }

  distanceTo(other: Point): number {
    return this.subtract(other).magnitude;
  }

  angleTo(other: Point): number {
    return new Vector(other.x - this.x, other.y - this.y).angle;
  }
}
