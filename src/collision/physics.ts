/** Stands for the scene's walls wherever the slot of a body is expected. */
export const WALLS = -1;

export type ShapeName = 'rect' | 'circle' | 'ellipse' | 'polygon' | 'line';

/** All that physics knows of one collider. It is copied, so the caller may fill one object again and again. */
export interface BodyDefinition {
  /**
   * The slot that contacts and queries report. It is the body's own, except where many bodies make
   * one thing (a tile map): they then begin and end one contact between them, and never meet each other.
   */
  owner: number;
  /** A circle is the largest that fits the box, at its centre. A line is an open chain with no thickness. */
  shape: ShapeName;
  /** The collider's box in the node's own pixels. A polygon and a line go by `points` alone. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** x, y, x, y… in the node's own pixels, in either winding. The array is never changed afterwards. */
  points: readonly number[];
  /**
   * The node's own point (u, v) lies in the world at
   * `x + offsetX + u * cosine - v * sine`, `y + offsetY + u * sine + v * cosine`,
   * where x, y is the slot's position. `cosine` and `sine` include the scale.
   */
  cosine: number;
  sine: number;
  offsetX: number;
  offsetY: number;
  solid: boolean;
  dynamic: boolean;
  jumpThrough: boolean;
  silent: boolean;
  /** A player or a path sets its velocity: it never rebounds, and friction does not hold it back. */
  controlled: boolean;
  /** Neither gravity nor a push moves it along this axis. */
  lockX: boolean;
  lockY: boolean;
  bounce: number;
  friction: number;
  mass: number;
  drag: number;
  /** `Infinity` for none. */
  maxSpeed: number;
  gravityScale: number;
  /** Bit sets. A pair needs each one's mask to meet the other's groups. Walls stop every dynamic body. */
  groups: number;
  mask: number;
}

export interface Environment {
  gravityX: number;
  gravityY: number;
  /** The world runs from 0, 0 to here. */
  width: number;
  height: number;
  walls: readonly ('top' | 'right' | 'bottom' | 'left')[];
  /** The grid's cell size, or 0 to have it chosen. */
  cell: number;
}

/** A pair's first touch. The normal is a unit vector from `second` toward `first`; only `second` may be `WALLS`. */
export interface Contact {
  first: number;
  second: number;
  normalX: number;
  normalY: number;
  depth: number;
  pointX: number;
  pointY: number;
}

/** Hears a step's changes. It may call anything on the physics but `solve`, `report` and `begin`. */
export interface ContactListener {
  /** Shown a batch of contacts before it is told of them, only so that it can get ready. */
  expect?(contacts: readonly Readonly<Contact>[]): unknown;
  began(contact: Readonly<Contact>): void;
  /** Given the contact that began the pair. */
  ended(contact: Readonly<Contact>): void;
}

export interface RayHit {
  slot: number;
  x: number;
  y: number;
  normalX: number;
  normalY: number;
  distance: number;
}

/**
 * Moves dynamic bodies and finds contacts, over the positions and velocities of a `Motion`.
 * The scene moves everything else and says so. Queries see every change made so far, step or no step.
 */
export interface Physics {
  setEnvironment(environment: Environment): void;
  /** Adds a body or changes it. A body keeps its contacts through a change. */
  setBody(slot: number, definition: Readonly<BodyDefinition>): void;
  /** Its contacts end in the next `report`, and the caller does not reuse the slot before that has returned. */
  removeBody(slot: number): void;
  /**
   * The caller wrote the body's position. A teleport meets nothing on the way. Any other move is swept, and a
   * solid carries and pushes. For a dynamic body the caller only teleports.
   */
  moved(slot: number, teleported: boolean): void;
  /** The caller wrote the body's velocity. */
  wake(slot: number): void;
  /** The scene begins: contacts are forgotten with no report, and every body present counts as not having moved. */
  begin(): void;
  /** Advances dynamic bodies by semi-implicit Euler, and marks each one that moved in the `Motion`. */
  solve(seconds: number): void;
  /**
   * Tells of the pairs that began and ended since the last report, including those of bodies moved after `solve`.
   * A body that the listener removes begins no further pair. A pair of two silent bodies is not reported.
   */
  report(listener: ContactListener): void;
  /** Moves a body at once, as far as solids let it. What it meets is in the next report. */
  sweep(slot: number, deltaX: number, deltaY: number): void;
  /** Whether something holds it up against gravity (or, with no gravity, lies under it). */
  grounded(slot: number): boolean;
  touching(slot: number): number[];
  /** Whether two bodies overlap now, whatever their groups. */
  overlaps(first: number, second: number): boolean;
  at(x: number, y: number): number[];
  within(x: number, y: number, width: number, height: number): number[];
  /** The nearest body that the segment enters. One that it starts inside is passed over. */
  raycast(fromX: number, fromY: number, toX: number, toY: number): RayHit | null;
}
