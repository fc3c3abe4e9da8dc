import { grown, type Motion, NO_SLOT } from '../scene/motion.ts';
import {
  AWAKE, CIRCLE, CONTROLLED, DAMPED, DEFINITION, DYNAMIC, INERT, JUMP_THROUGH, LISTED, LOCK_X, LOCK_Y, LOUD, PRESENT,
  QUEUED, ROLLS, SOLID, STALLED, WALL,
} from './flags.ts';
import { NONE } from './grid.ts';
import { convexParts } from './outline.ts';
import type { BodyDefinition } from './physics.ts';
import { Piece } from './piece.ts';

export type Pose = Pick<BodyDefinition, 'cosine' | 'sine' | 'offsetX' | 'offsetY'>;

/** What a wall is made of. */
export const PLAIN = {
  bounce: 0, friction: 0, inverseMass: 1, drag: 0, maxSpeed: 0, gravityScale: 0, groups: 0, mask: 0,
};
type Material = Readonly<typeof PLAIN>;

function flagsOf(body: BodyDefinition, round: boolean): number {
  return (
    PRESENT |
    (body.solid || body.jumpThrough ? SOLID : 0) |
    (body.silent ? 0 : LOUD) |
    (body.dynamic ? DYNAMIC : 0) |
    (body.jumpThrough ? JUMP_THROUGH : 0) |
    (body.controlled ? CONTROLLED : 0) |
    (body.lockX ? LOCK_X : 0) |
    (body.lockY ? LOCK_Y : 0) |
    (round ? CIRCLE : 0) |
    ((round || body.shape === 'ellipse') && !body.controlled ? ROLLS : 0) |
    (body.drag || body.maxSpeed < Infinity ? DAMPED : 0) |
    (body.groups && body.mask ? 0 : INERT)
  );
}

/** What the collider knows of each body: one flat array a value, indexed by slot like the `Motion`. */
export class Bodies {
  flags = new Int32Array(0);
  owner = new Int32Array(0);
  /** Left, top, right, bottom of its bounds, relative to its position. */
  extent = new Float64Array(0);
  /** Where its move in this step began. */
  startX = new Float64Array(0);
  startY = new Float64Array(0);
  /** The body that it stands on, and the fixed body at the bottom of that pile, which carries it. */
  ground = new Int32Array(0);
  carrier = new Int32Array(0);
  /** The directions in which something unyielding stopped it in its last move. */
  blocked = new Uint8Array(0);
  /** The last step in which it took its turn to move, and how often it has been pushed since. */
  turn = new Int32Array(0);
  pushes = new Uint8Array(0);
  /** Bodies that are defined alike, one after another, share one: it saves memory, and it stays in the cache. */
  readonly material: Material[] = [];
  /** The shape of each body that is neither an upright box nor a circle. */
  readonly pieces: (Piece[] | undefined)[] = [];
  /** The pose of each turned solid, and the earlier pose of those that have turned since the solver last ran. */
  readonly poses = new Map<number, Pose>();
  readonly earlierPoses = new Map<number, Pose>();
  /** The dynamic bodies that are awake, and some that have just stopped being so. */
  readonly awake: number[] = [];
  /** The bodies whose contacts may have changed since the last report. */
  readonly listed: number[] = [];
  readonly motion: Motion;
  #lastMaterial = PLAIN;

  constructor(motion: Motion) {
    this.motion = motion;
  }

  grow(capacity: number): void {
    const columns = this as unknown as Record<string, Float64Array>;
    for (const [name, column] of Object.entries(columns)) {
      if (ArrayBuffer.isView(column)) columns[name] = grown(column, capacity * (column === this.extent ? 4 : 1));
    }
    while (this.pieces.length < capacity) {
      this.pieces.push(undefined);
      this.material.push(PLAIN);
    }
  }

  define(body: number, definition: BodyDefinition): void {
    const { shape, width, height } = definition;
    const round = shape === 'circle' || (shape === 'ellipse' && width === height);
    if (!(this.flags[body] & PRESENT)) this.ground[body] = this.carrier[body] = NONE;
    this.flags[body] = (this.flags[body] & ~(DEFINITION | AWAKE)) | flagsOf(definition, round);
    this.owner[body] = definition.owner;
    this.material[body] = this.#materialOf(definition);
    this.#shape(body, definition, round);
    this.#pose(body, definition);
  }

  setExtent(body: number, left: number, top: number, right: number, bottom: number): void {
    const { extent } = this;
    extent[body * 4] = left;
    extent[body * 4 + 1] = top;
    extent[body * 4 + 2] = right;
    extent[body * 4 + 3] = bottom;
  }

  /** Forgets how it came to where it is. */
  restart(body: number): void {
    this.startX[body] = this.motion.x[body];
    this.startY[body] = this.motion.y[body];
  }

  wake(body: number): void {
    const flags = this.flags[body];
    if (!(flags & DYNAMIC)) return;
    if (!(flags & QUEUED)) this.awake.push(body);
    this.flags[body] = (flags & ~STALLED) | AWAKE | QUEUED;
  }

  list(body: number): void {
    if (!(this.flags[body] & LISTED)) this.listed.push(body);
    this.flags[body] |= LISTED;
  }

  /** Whether groups, masks and ancestry allow a pair. */
  mayMeet(body: number, other: number): boolean {
    const { owner, material } = this;
    if (this.flags[other] & WALL) return true;
    if (!(material[body].mask & material[other].groups && material[other].mask & material[body].groups)) return false;
    return !this.#isWithin(owner[body], owner[other]) && !this.#isWithin(owner[other], owner[body]);
  }

  #isWithin(slot: number, ancestor: number): boolean {
    while (slot !== NO_SLOT && slot !== ancestor) slot = this.motion.parent[slot];
    return slot === ancestor;
  }

  #materialOf({ bounce, friction, mass, drag, maxSpeed, gravityScale, groups, mask }: BodyDefinition): Material {
    const last = this.#lastMaterial;
    const inverseMass = 1 / Math.min(Math.max(mass, 1e-9), 1e12);
    const isAlike =
      bounce === last.bounce && friction === last.friction && inverseMass === last.inverseMass && drag === last.drag &&
      maxSpeed === last.maxSpeed && gravityScale === last.gravityScale && groups === last.groups && mask === last.mask;
    if (!isAlike) this.#lastMaterial = { bounce, friction, inverseMass, drag, maxSpeed, gravityScale, groups, mask };
    return this.#lastMaterial;
  }

  #shape(body: number, definition: BodyDefinition, round: boolean): void {
    const { left, top, width, height, cosine, sine, offsetX, offsetY } = definition;
    const scale = Math.sqrt(cosine * cosine + sine * sine);
    this.pieces[body] = undefined;
    if (round || (definition.shape === 'rect' && Math.abs(cosine * sine) < 1e-12)) {
      const x = offsetX + (left + width / 2) * cosine - (top + height / 2) * sine;
      const y = offsetY + (left + width / 2) * sine + (top + height / 2) * cosine;
      const diameter = Math.min(width, height) * scale;
      const halfX = Math.abs(round ? diameter : width * cosine + height * sine) / 2;
      const halfY = Math.abs(round ? diameter : width * sine + height * cosine) / 2;
      return this.setExtent(body, x - halfX, y - halfY, x + halfX, y + halfY);
    }
    const parts = convexParts(definition, scale).filter((part) => part.length > 1);
    const pieces = (this.pieces[body] = parts.map((part) => new Piece().place(part, definition)));
    const bounds = new Piece();
    if (!pieces.length) bounds.cover(0, 0);
    for (const piece of pieces) bounds.cover(piece.left, piece.top).cover(piece.right, piece.bottom);
    this.setExtent(body, bounds.left, bounds.top, bounds.right, bounds.bottom);
  }

  #pose(body: number, { cosine, sine, offsetX, offsetY, solid, dynamic }: BodyDefinition): void {
    const earlier = this.poses.get(body);
    if (!solid || dynamic || !(sine || earlier) || !(sine || cosine)) return this.forgetPose(body);
    this.poses.set(body, { cosine, sine, offsetX, offsetY });
    if (!earlier || this.earlierPoses.has(body)) return;
    const turn = Math.abs(sine * earlier.cosine - cosine * earlier.sine);
    // A turn of more than 45 degrees at once is a new placing, which flings nothing.
    if (turn < cosine * earlier.cosine + sine * earlier.sine) this.earlierPoses.set(body, earlier);
  }

  forgetPose(body: number): void {
    if (this.poses.delete(body)) this.earlierPoses.delete(body);
  }
}
