import { Bodies } from './bodies.ts';
import { AWAKE, kindOf, PRESENT, SLEEPING_KINDS, SOLID, WALL } from './flags.ts';
import { Grid } from './grid.ts';
import type { Environment } from './physics.ts';

/** Bodies that overlap by less than this are only flush: they slide past each other, so seams never snag. */
export const SKIN = 0.001;
/** A body this near to one that blocks it rests on it. */
export const NEAR = 0.02;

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
      this.restart(wall);
      this.setExtent(wall, -FAR, -FAR, FAR, FAR);
      this.extent[wall * 4 + (side ^ 2)] = edge;
    });
  }

  /** Files a body under all that it has covered in this step, so that whatever crosses its path finds it. */
  file(body: number): void {
    const { extent } = this;
    const { boxes } = this.grid;
    const x = this.motion.x[body];
    const y = this.motion.y[body];
    const startX = this.startX[body];
    const startY = this.startY[body];
    const at = body * 4;
    boxes[at] = Math.min(x, startX) + extent[at];
    boxes[at + 1] = Math.min(y, startY) + extent[at + 1];
    boxes[at + 2] = Math.max(x, startX) + extent[at + 2];
    boxes[at + 3] = Math.max(y, startY) + extent[at + 3];
    this.grid.file(body, kindOf(this.flags[body]));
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
    for (let side = 0; side < 4; side++) {
      if (side < 2 ? grid.area[side] <= room[side] : grid.area[side] >= room[side]) grid.found[grid.foundCount++] = this.#walls[side];
    }
  }

  /** Wakes the sleepers that a solid may have pushed or stopped holding up, where it was last filed. */
  wakeAround(body: number): void {
    const { grid } = this;
    if (!(grid.kinds & SLEEPING_KINDS && this.flags[body] & SOLID)) return;
    for (let side = 0; side < 4; side++) grid.area[side] = grid.boxes[body * 4 + side] + (side < 2 ? -NEAR : NEAR);
    grid.foundCount = 0;
    grid.search(SLEEPING_KINDS, body);
    for (let index = 0; index < grid.foundCount; index++) {
      const sleeper = grid.found[index];
      if (this.flags[sleeper] & AWAKE || !this.mayMeet(body, sleeper)) continue;
      this.wake(sleeper);
      this.file(sleeper);
    }
  }
}
