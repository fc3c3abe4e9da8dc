import type { Point } from '../values/mathematics.ts';

const BUBBLING = { bubbles: true, composed: true };

export type Side = 'top' | 'right' | 'bottom' | 'left';

/** The side of the target that a normal, pointing at the target, has hit. */
export function sideOf(normalX: number, normalY: number): Side {
  // A 45° slope is a floor, whichever way its last digit was rounded.
  if (Math.abs(normalX) > Math.abs(normalY) + 1e-6) return normalX > 0 ? 'left' : 'right';
  return normalY > 0 ? 'top' : 'bottom';
}

/** `collision` and `collisionend`. Every field is from the pair's first contact. */
export class CollisionEvent<Other = HTMLElement> extends Event {
  /** The other element; the scene, for a wall. */
  declare readonly other: Other;
  /** A unit vector from `other` toward the target. */
  declare readonly normal: Point;
  /** The target's side that was hit. */
  declare readonly side: Side;
  /** How far the two overlapped, in pixels. */
  declare readonly depth: number;
  /** Where they met, in the world. */
  declare readonly point: Point;

  constructor(type: 'collision' | 'collisionend', other: Other, normal: Point, depth: number, point: Point) {
    super(type, BUBBLING);
    this.other = other;
    this.normal = normal;
    this.side = sideOf(normal.x, normal.y);
    this.depth = depth;
    this.point = point;
  }
}

/** Sent to the active scene on each step, before its physics. */
export class TickEvent extends Event {
  /** The step's length in seconds. */
  declare readonly dt: number;
  /** The game's steps so far, this one included. */
  declare readonly steps: number;

  constructor(dt: number, steps: number) {
    super('tick');
    this.dt = dt;
    this.steps = steps;
  }
}

/** `ready`, `play` and `pause`. */
export class GameStateEvent extends Event {}

/** `sceneenter` and `sceneexit` (the scene's name), `finish` (the animation's), `signal` (the word) and `assetload`. */
export class NamedEvent extends Event {
  declare readonly name: string;

  constructor(type: string, name: string) {
    super(type, BUBBLING);
    this.name = name;
  }
}

/** `progress`: how many of the game's files have loaded or failed. */
export class LoadProgressEvent extends Event {
  declare readonly loaded: number;
  declare readonly total: number;

  constructor(loaded: number, total: number) {
    super('progress');
    this.loaded = loaded;
    this.total = total;
  }
}

export class ProblemEvent<Culprit = Element> extends Event {
  declare readonly element: Culprit;
  declare readonly message: string;

  constructor(element: Culprit, message: string) {
    super('problem', BUBBLING);
    this.element = element;
    this.message = message;
  }
}

export class VariableChangeEvent extends Event {
  declare readonly name: string;
  declare readonly value: unknown;
  declare readonly oldValue: unknown;

  constructor(name: string, value: unknown, oldValue: unknown) {
    super('varchange', BUBBLING);
    this.name = name;
    this.value = value;
    this.oldValue = oldValue;
  }
}
