import { MAX_SPEED } from '../limits.ts';
import { Bodies, PLAIN } from './bodies.ts';
import {
  AWAKE, CRATE, DAMPED, heardKinds, kindOf, LOCK_X, LOCK_Y, LOUD, PRESENT, SLEEPING_KINDS, SOLID, WALL,
} from './flags.ts';
import { Grid } from './grid.ts';
import type { Environment } from './physics.ts';

/** Bodies that overlap by less than this are only flush: they slide past each other, so seams never snag. */
export const SKIN = 0.001;
/** A body this near to one that blocks it rests on it. */
export const NEAR = 0.02;
/** A move up to this long is too short for its exact path to show. */
export const SHORT = 6;

/** Drag never quite stops a body, so it is stopped below this speed and can sleep. */
const CREEP = 0.01;

const SIDES = ['left', 'top', 'right', 'bottom'] as const;
/** How thick and long a wall is. */
const FAR = 1e12;

/** The bodies, kept filed in a grid, and the walls around them. */
export class Space extends Bodies {
  readonly grid = new Grid();
  /** Left, top, right, bottom of the room inside the walls. It is infinite on a side that has none. */
  readonly room = Float64Array.of(-Infinity, -Infinity, Infinity, Infinity);
  gravityX = 0;
  gravityY = 0;
  /** The length of that gravity. */
  gravity = 0;
  /** A body with this flag needs `accelerate`. */
  accelerated = DAMPED;
  /** The kinds whose awake bodies have moved without being filed again, because nothing was looking for them. */
  staleKinds = 0;
  /** Each wall is a body like any other, but for being in no cell. */
  readonly #walls: number[] = [];

  /** Makes room for every slot of the `Motion`. */
  reserve(): void {
    const { capacity } = this.motion;
    if (capacity <= this.flags.length) return;
    this.grow(capacity);
    this.grid.grow(capacity);
  }

  setEnvironment({ gravityX, gravityY, width, height, walls, cell }: Environment): void {
    this.gravityX = gravityX;
    this.gravityY = gravityY;
    this.gravity = Math.sqrt(gravityX * gravityX + gravityY * gravityY);
    this.accelerated = this.gravity ? AWAKE : DAMPED;
    this.refresh();
    this.grid.setCell(cell);
    SIDES.forEach((name, side) => {
      const edge = [0, 0, width, height][side];
      const present = walls.includes(name);
      this.room[side] = present ? edge : side < 2 ? -Infinity : Infinity;
      if (!present && this.#walls[side] === undefined) return;
      const wall = (this.#walls[side] ??= this.motion.allocate());
      this.reserve();
      this.flags[wall] = present ? PRESENT | SOLID | WALL : WALL;
      this.owner[wall] = wall;
      this.material[wall] = PLAIN;
      this.restart(wall);
      this.setExtent(wall, -FAR, -FAR, FAR, FAR);
      this.extent[wall * 4 + (side ^ 2)] = edge;
    });
  }

  /**
   * Files a body under all that it has covered in this step, so that whatever crosses its path finds it.
   * A solid dynamic body on a short move leaves no trail: its new box covers most of its old one, and cells stay small.
   */
  file(body: number): void {
    const { extent, grid, motion } = this;
    const x = motion.x[body];
    const y = motion.y[body];
    const moveX = x - this.startX[body];
    const moveY = y - this.startY[body];
    const { boxes } = grid;
    const flags = this.flags[body];
    const at = body * 4;
    const across = Math.abs(moveX);
    const down = Math.abs(moveY);
    const isShort =
      across + down < SHORT && 2 * across < extent[at + 2] - extent[at] && 2 * down < extent[at + 3] - extent[at + 1];
    const half = isShort && (flags & CRATE) === CRATE ? 0 : 0.5;
    // The sign of a move is a coin toss in a swarm, so its bounds are found without a branch.
    boxes[at] = x + extent[at] - (across + moveX) * half;
    boxes[at + 1] = y + extent[at + 1] - (down + moveY) * half;
    boxes[at + 2] = x + extent[at + 2] + (across - moveX) * half;
    boxes[at + 3] = y + extent[at + 3] + (down - moveY) * half;
    grid.file(body, kindOf(flags));
  }

  /** Applies a step's gravity, drag and top speed to a body's velocity. */
  accelerate(body: number, seconds: number): void {
    const { motion, flags, gravityX, gravityY, material } = this;
    const { gravityScale, drag, maxSpeed } = material[body];
    const pull = gravityScale * seconds;
    let vx = motion.vx[body] + (flags[body] & LOCK_X ? 0 : gravityX * pull);
    let vy = motion.vy[body] + (flags[body] & LOCK_Y ? 0 : gravityY * pull);
    if (flags[body] & DAMPED) {
      const speed = Math.sqrt(vx * vx + vy * vy);
      const creeps = drag > 0 && speed < CREEP;
      const kept = creeps || !speed ? 0 : Math.min(Math.exp(-drag * seconds), maxSpeed / speed);
      vx *= kept;
      vy *= kept;
    }
    motion.vx[body] = Math.max(-MAX_SPEED, Math.min(MAX_SPEED, vx));
    motion.vy[body] = Math.max(-MAX_SPEED, Math.min(MAX_SPEED, vy));
  }

  /** Whether any pair that it could make would be reported. */
  isWatched(body: number): boolean {
    return !!(this.flags[body] & LOUD || this.grid.kinds & heardKinds(this.flags[body]));
  }

  refresh(): void {
    for (const body of this.awake) {
      if (this.flags[body] & AWAKE && kindOf(this.flags[body]) & this.staleKinds) this.file(body);
    }
    this.staleKinds = 0;
  }

  /** Adds to the grid's finds the bodies of some kinds, and the walls, that meet the grid's `area`. */
  search(kinds: number, except: number): void {
    const { grid, room } = this;
    if (kinds & this.staleKinds) this.refresh();
    grid.search(kinds, except);
    const { area } = grid;
    if (area[0] > room[0] && area[1] > room[1] && area[2] < room[2] && area[3] < room[3]) return;
    for (let side = 0; side < 4; side++) {
      const reaches = side < 2 ? area[side] <= room[side] : area[side] >= room[side];
      if (reaches) grid.found[grid.foundCount++] = this.#walls[side];
    }
  }

  /** Wakes the sleepers that a solid may have pushed or stopped holding up, within a distance of its filed box. */
  wakeAround(body: number, distance = 0): void {
    const { grid } = this;
    if (!(grid.kinds & SLEEPING_KINDS && this.flags[body] & SOLID)) return;
    const count = grid.around(body, SLEEPING_KINDS, Math.min(distance, SHORT) + NEAR);
    for (let index = 0; index < count; index++) {
      const sleeper = grid.found[index];
      if (this.flags[sleeper] & AWAKE || !this.mayMeet(body, sleeper)) continue;
      this.wake(sleeper);
      this.file(sleeper);
    }
  }
}
