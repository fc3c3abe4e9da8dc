import type { Cast } from './cast.ts';
import type { Contacts } from './contacts.ts';
import { DYNAMIC, JUMP_THROUGH, LOCK_X, LOCK_Y, MOVED, PLACED } from './flags.ts';
import { NONE } from './grid.ts';
import type { Mover } from './mover.ts';
import { SKIN, type Space } from './space.ts';

/** The most solids that a body is pushed out of in one step. */
const MAX_SOLIDS = 4;
/** The most solids in a row that a buried body looks through for a way out. */
const MAX_BURIAL = 64;

/** Gets dynamic bodies out of the solids that they were put in, or that were put or turned into them. */
export class Overlaps {
  readonly #space: Space;
  readonly #cast: Cast;
  readonly #contacts: Contacts;
  readonly #mover: Mover;

  constructor(space: Space, cast: Cast, contacts: Contacts, mover: Mover) {
    this.#space = space;
    this.#cast = cast;
    this.#contacts = contacts;
    this.#mover = mover;
  }

  resolve(body: number, depth: number): void {
    const cast = this.#cast;
    const mover = this.#mover;
    const { flags } = this.#space;
    for (let count = 0, last = NONE; count < MAX_SOLIDS; count++) {
      const move = mover.plan(body, 0, 0, 1, depth);
      mover.findHit(move);
      const { inside } = move;
      cast.onlyClosing = false;
      if (inside === NONE || inside === last || !mover.meets(move, inside)) return;
      const { normalX, normalY, gap } = cast;
      const mayBeBuried = flags[body] & PLACED && !(flags[inside] & DYNAMIC);
      flags[body] = (flags[body] & ~PLACED) | MOVED;
      this.#contacts.note(body, inside, 0, 0, 1);
      last = inside;
      if (mayBeBuried && this.#escape(body, normalX, normalY, depth)) continue;
      mover.shove(body, -normalX * gap, -normalY * gap, depth);
    }
  }

  /** Puts a body at the nearest free place along a normal or an axis. The way out of one tile may be into the next. */
  #escape(body: number, normalX: number, normalY: number, depth: number): boolean {
    const { motion, flags, room, extent } = this.#space;
    const { x, y } = motion;
    const [left, top, right, bottom] = room.map((edge, side) => edge - extent[body * 4 + side]);
    if (!(flags[body] & LOCK_X)) x[body] = Math.max(left, Math.min(x[body], right));
    if (!(flags[body] & LOCK_Y)) y[body] = Math.min(bottom, Math.max(y[body], top));
    const fromX = x[body];
    const fromY = y[body];
    let best = [0, 0];
    let shortest = 1e9;
    for (const way of [[normalX, normalY], [0, -1], [-1, 0], [1, 0], [0, 1]]) {
      if ((way[0] && flags[body] & LOCK_X) || (way[1] && flags[body] & LOCK_Y)) continue;
      const distance = this.#distanceOut(body, way[0], way[1], shortest, depth);
      x[body] = fromX;
      y[body] = fromY;
      if (distance >= shortest - SKIN) continue;
      shortest = distance;
      best = way;
    }
    x[body] = Math.round((fromX + best[0] * shortest) * 1e8) / 1e8;
    y[body] = Math.round((fromY + best[1] * shortest) * 1e8) / 1e8;
    motion.markMoved(body);
    this.#space.restart(body);
    this.#space.file(body);
    return shortest < 1e9;
  }

  /** Walks a body in a direction until it is in no fixed solid, and tells how far that was. */
  #distanceOut(body: number, wayX: number, wayY: number, limit: number, depth: number): number {
    const space = this.#space;
    const cast = this.#cast;
    let distance = 0;
    for (let count = 0; count < MAX_BURIAL && distance < limit; count++) {
      let further = 0;
      for (let index = 0, found = this.#mover.search(this.#mover.plan(body, 0, 0, 0, depth)); index < found; index++) {
        const other = space.grid.found[index];
        const isFirm = !(space.flags[other] & (DYNAMIC | JUMP_THROUGH));
        if (!isFirm || !space.mayMeet(body, other) || !cast.meets(other)) continue;
        cast.meets(other, wayX, wayY, 0, 0, 0);
        further = Math.max(further, cast.exit);
      }
      if (!further) return distance;
      distance += further;
      if (distance >= limit) break;
      space.motion.x[body] += wayX * further;
      space.motion.y[body] += wayY * further;
    }
    return Infinity;
  }
}
