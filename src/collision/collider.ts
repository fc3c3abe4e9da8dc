import { MAX_NODES } from '../limits.ts';
import type { Motion } from '../scene/motion.ts';
import { Cast, GROUND } from './cast.ts';
import { Contacts } from './contacts.ts';
import {
  ALL_KINDS, BENT, DYNAMIC, LATE, LISTED, MOVED, PLACED, PRESENT, QUEUED, SOLID, SOLID_KINDS, WALL,
} from './flags.ts';
import { NONE, WORK_LIMIT } from './grid.ts';
import type { BodyDefinition, ContactListener, Environment, Physics, RayHit } from './physics.ts';
import { Solver } from './solver.ts';
import { NEAR, SKIN, Space } from './space.ts';

const OVERLOADED =
  'Too many props overlap in one place, so some collisions are skipped. ' +
  'Spread them out, make them silent, or keep them apart with groups and mask.';

const WORK_PER_BODY = 300;

/** Arcade physics on a grid: swept, deterministic, and at no cost for what lies still. */
export class Collider implements Physics {
  /** This and `contacts` are read by the debug overlay. */
  readonly space: Space;
  readonly #cast: Cast;
  readonly contacts: Contacts;
  readonly #solver: Solver;
  readonly #overloaded: ((message: string) => void) | undefined;
  /** Whether this step's `solve` has run and its `report` has not. */
  #solved = false;
  /** The solids that were moved in that time. */
  readonly #late: number[] = [];

  /** `overloaded` is called after each step that had to leave work undone. */
  constructor(motion: Motion, overloaded?: (message: string) => void) {
    this.space = new Space(motion);
    this.#cast = new Cast(this.space);
    this.contacts = new Contacts(this.space, this.#cast);
    this.#solver = new Solver(this.space, this.#cast, this.contacts);
    this.#overloaded = overloaded;
  }

  setEnvironment(environment: Environment): void {
    const space = this.space;
    const describe = (): string => [space.gravityX, space.gravityY, space.room].join();
    const before = describe();
    space.setEnvironment(environment);
    if (describe() === before) return;
    space.flags.forEach((flags, body) => {
      if (flags & MOVED || flags & DYNAMIC) this.#changed(body, 0);
    });
  }

  setBody(slot: number, definition: Readonly<BodyDefinition>): void {
    const space = this.space;
    space.reserve();
    const isNew = !this.#has(slot);
    if (!isNew) space.wakeAround(slot);
    if (!isNew && space.owner[slot] !== definition.owner) this.contacts.release(slot);
    const wasDynamic = space.flags[slot] & DYNAMIC;
    space.define(slot, definition);
    if (isNew || definition.dynamic !== !!wasDynamic) this.moved(slot, true);
    else this.#changed(slot, MOVED);
  }

  removeBody(slot: number): void {
    const space = this.space;
    if (!this.#has(slot)) return;
    space.wakeAround(slot);
    this.contacts.release(slot);
    space.grid.remove(slot);
    space.forgetPose(slot);
    space.pieces[slot] = undefined;
    // The lists drop it when they next come to it.
    space.flags[slot] &= QUEUED | LISTED;
  }

  moved(slot: number, teleported: boolean): void {
    const space = this.space;
    if (!this.#has(slot)) return;
    if (teleported) {
      if (space.grid.layerOf[slot]) space.wakeAround(slot);
      space.restart(slot);
      space.earlierPoses.delete(slot);
      space.ground[slot] = space.carrier[slot] = NONE;
      space.blocked[slot] = 0;
    }
    this.#changed(slot, teleported ? MOVED | PLACED : MOVED);
  }

  wake(slot: number): void {
    if (this.#has(slot)) this.space.wake(slot);
  }

  begin(): void {
    const space = this.space;
    this.contacts.clear();
    space.earlierPoses.clear();
    space.listed.length = 0;
    space.flags.forEach((flags, body) => {
      space.flags[body] &= ~(MOVED | LISTED | BENT | LATE);
      if (!(flags & PRESENT)) return;
      space.restart(body);
      space.wake(body);
    });
  }

  solve(seconds: number): void {
    const space = this.space;
    this.#allow(space.awake.length);
    if (seconds > 0) this.#solver.solve(seconds);
    this.#noteOverload();
    if (space.earlierPoses.size) space.earlierPoses.clear();
    for (const body of this.#late) {
      if (space.flags[body] & LATE) space.restart(body);
      space.flags[body] &= ~LATE;
    }
    this.#late.length = 0;
    this.#solved = true;
  }

  report(listener: ContactListener): void {
    const contacts = this.contacts;
    this.#solved = false;
    this.#allow(this.space.listed.length);
    contacts.update();
    this.#noteOverload();
    if (contacts.overflowed) this.#overloaded?.(OVERLOADED);
    contacts.overflowed = false;
    contacts.announce(listener);
  }

  sweep(slot: number, deltaX: number, deltaY: number): void {
    if (!this.#has(slot)) return;
    this.#allow(1);
    this.#solver.sweep(slot, deltaX, deltaY);
    this.#changed(slot, MOVED);
  }

  grounded(slot: number): boolean {
    if (!this.#has(slot)) return false;
    const space = this.space;
    const cast = this.#cast;
    if (space.ground[slot] !== NONE && this.#has(space.ground[slot])) return true;
    this.#aim(slot);
    const { upX, upY } = cast;
    if (space.motion.vx[slot] * upX + space.motion.vy[slot] * upY > 0) return false;
    return this.#search(SOLID_KINDS).some(
      (other) =>
        space.mayMeet(slot, other) &&
        cast.meets(other, -upX * NEAR, -upY * NEAR) &&
        cast.isStopped(other) &&
        cast.normalX * upX + cast.normalY * upY > GROUND,
    );
  }

  touching(slot: number): number[] {
    this.#allow(1);
    return this.contacts.touching(slot);
  }

  overlaps(first: number, second: number): boolean {
    // Either may be an owner of many bodies, and no body itself.
    if (!this.#has(first)) return this.#has(second) && this.overlaps(second, first);
    const { owner } = this.space;
    this.#aim(first);
    const near = this.#search(ALL_KINDS);
    return near.some((other) => (other === second || owner[other] === second) && this.#cast.meets(other));
  }

  at(x: number, y: number): number[] {
    // Nudged, so that a point on the seam of two tiles is in the one that begins there.
    return this.#overlapping(x + SKIN / 2, y + SKIN / 4, 0, 0, 0);
  }

  within(x: number, y: number, width: number, height: number): number[] {
    return this.#overlapping(x, y, width, height, width && height ? SKIN : 0);
  }

  raycast(fromX: number, fromY: number, toX: number, toY: number): RayHit | null {
    const cast = this.#cast;
    const { flags, owner } = this.space;
    const moveX = toX - fromX;
    const moveY = toY - fromY;
    let nearest: RayHit | null = null;
    cast.aimBox(fromX, fromY, 0, 0);
    for (const body of this.#search(ALL_KINDS, moveX, moveY)) {
      // The skin is negative so that a ray cannot slip along a seam, or through a line.
      if (flags[body] & WALL || !cast.meets(body, moveX, moveY, 0, 0, -1e-7)) continue;
      const { time, normalX, normalY } = cast;
      const distance = time * Math.hypot(moveX, moveY);
      const enters = cast.gap > -1e-7 && moveX * normalX + moveY * normalY < 0;
      if (!enters || (nearest && nearest.distance <= distance)) continue;
      const [x, y] = [fromX + moveX * time, fromY + moveY * time];
      nearest = { slot: owner[body], x, y, normalX: normalX + 0, normalY: normalY + 0, distance };
    }
    return nearest;
  }

  #has(slot: number): boolean {
    const { flags } = this.space;
    return slot >= 0 && slot < flags.length && (flags[slot] & PRESENT) !== 0;
  }

  #changed(body: number, history: number): void {
    const space = this.space;
    if (this.#solved && (space.flags[body] & (SOLID | DYNAMIC | LATE)) === SOLID) {
      space.flags[body] |= LATE;
      this.#late.push(body);
    }
    space.flags[body] |= history;
    space.wake(body);
    space.list(body);
    space.file(body);
    space.wakeAround(body);
  }

  #aim(body: number): void {
    const { x, y } = this.space.motion;
    this.#cast.aim(body, x[body], y[body]);
  }

  #search(kinds: number, moveX = 0, moveY = 0): number[] {
    const { grid } = this.space;
    this.#allow(MAX_NODES);
    const count = this.#cast.search(kinds, moveX, moveY);
    return [...grid.found.subarray(0, count)];
  }

  /** Starts counting work afresh, with an allowance for each body, so that only crowding exceeds it, never number. */
  #allow(bodies: number): void {
    this.space.grid.work = -WORK_PER_BODY * bodies;
  }

  #noteOverload(): void {
    if (this.space.grid.work > WORK_LIMIT) this.contacts.overflowed = true;
    this.#allow(0);
  }

  #overlapping(x: number, y: number, width: number, height: number, skin: number): number[] {
    const { flags, owner } = this.space;
    this.#cast.aimBox(x, y, width, height);
    const bodies = this.#search(ALL_KINDS).filter(
      (body) => !(flags[body] & WALL) && this.#cast.meets(body, 0, 0, 0, 0, skin),
    );
    return [...new Set(bodies.map((body) => owner[body]))].sort((first, second) => first - second);
  }
}
