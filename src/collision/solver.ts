import { MAX_SPEED } from '../limits.ts';
import type { Cast } from './cast.ts';
import type { Contacts } from './contacts.ts';
import {
  AWAKE, AWAKE_QUIET_KIND, BENT, CONTROLLED, DAMPED, DYNAMIC, heardKinds, INERT, INERT_KIND, kindOf, LOCK_X, LOCK_Y,
  LOUD, LOUD_KINDS, MOVED, PLACED, PRESENT, ROLLS, SOLID, SOLID_KINDS, STALLED, STIRRED,
} from './flags.ts';
import { NONE } from './grid.ts';
import type { Move } from './move.ts';
import { MAX_DEPTH, Mover, type Turns } from './mover.ts';
import { Overlaps } from './overlap.ts';
import { NEAR, type Space } from './space.ts';

/** The furthest that a walker is pulled down to a slope in one step. */
const MAX_STEP_DOWN = 16;
/** Drag never quite stops a body, so it is stopped below this speed and can sleep. */
const CREEP = 0.01;

/** Gives each awake dynamic body its turn to move, and lets those that have come to rest sleep. */
export class Solver implements Turns {
  readonly #space: Space;
  readonly #mover: Mover;
  readonly #overlaps: Overlaps;
  #step = 0;
  #seconds = 0.5;
  /** The kinds that nothing looks for in this step. They are filed only when a query asks. */
  #unwatchedKinds = 0;
  #carryX = 0.5;
  #carryY = 0.5;

  constructor(space: Space, cast: Cast, contacts: Contacts) {
    this.#space = space;
    this.#mover = new Mover(space, cast, contacts, this);
    this.#overlaps = new Overlaps(space, cast, contacts, this.#mover);
  }

  solve(seconds: number): void {
    const { awake, flags, turn, grid } = this.#space;
    const step = ++this.#step;
    this.#seconds = this.#mover.response.seconds = seconds;
    this.#unwatchedKinds = INERT_KIND | (grid.kinds & LOUD_KINDS ? 0 : AWAKE_QUIET_KIND);
    // Solid bodies go first, so that the others see where they went. With no solids, one pass does for all.
    const first = grid.kinds & SOLID_KINDS ? SOLID : PRESENT;
    let kept = 0;
    let deferred = false;
    for (let index = 0; index < awake.length; index++) {
      const body = awake[index];
      if ((flags[body] & (DYNAMIC | STIRRED)) !== (DYNAMIC | STIRRED)) {
        this.#sleep(body);
        continue;
      }
      awake[kept++] = body;
      if (!(flags[body] & first)) deferred = true;
      else if (turn[body] !== step) this.take(body, 0);
    }
    awake.length = kept;
    for (let index = 0; deferred && index < awake.length; index++) {
      if (turn[awake[index]] !== step) this.take(awake[index], 0);
    }
  }

  /** Moves a body at once. It pushes no peer aside, and keeps its velocity. */
  sweep(body: number, x: number, y: number): void {
    const space = this.#space;
    const { flags, motion } = space;
    const { vx, vy } = motion;
    const velocity = [vx[body], vy[body]];
    flags[body] |= MOVED | BENT;
    this.#mover.run(this.#mover.plan(body, x, y, 0, MAX_DEPTH));
    [vx[body], vy[body]] = velocity;
    motion.markMoved(body);
    space.wakeAround(body);
  }

  isWaiting(body: number): boolean {
    const { flags, turn } = this.#space;
    return (flags[body] & AWAKE) !== 0 && turn[body] !== this.#step;
  }

  isHeading(body: number, normalX: number, normalY: number): boolean {
    const { vx, vy } = this.#space.motion;
    return vx[body] * normalX + vy[body] * normalY > 0;
  }

  /** A body's move for this step. This is the hot path: with nothing near, it is one search and one filing. */
  take(body: number, depth: number, pusher?: Move): void {
    const space = this.#space;
    const { motion, flags } = space;
    const own = flags[body];
    space.turn[body] = this.#step;
    space.startX[body] = motion.x[body];
    space.startY[body] = motion.y[body];
    if (own & DAMPED || space.gravityX || space.gravityY) this.#accelerate(body);
    if (pusher || space.ground[body] !== NONE || !this.#isClear(body)) return this.#moveAmongOthers(body, depth, pusher);
    const moves = motion.vx[body] !== 0 || motion.vy[body] !== 0;
    flags[body] = (own & ~(STIRRED | STALLED | PLACED)) | (moves ? STIRRED | MOVED : 0);
    space.blocked[body] = space.pushes[body] = 0;
    if (!moves) return;
    motion.x[body] += motion.vx[body] * this.#seconds;
    motion.y[body] += motion.vy[body] * this.#seconds;
    motion.markMoved(body);
    if (kindOf(own) & this.#unwatchedKinds) space.staleKinds |= kindOf(own);
    else space.file(body);
    if (own & SOLID) space.wakeAround(body);
  }

  #accelerate(body: number): void {
    const { motion, flags, gravityX, gravityY, gravityScale, drag, maxSpeed } = this.#space;
    const pull = gravityScale[body] * this.#seconds;
    let vx = motion.vx[body] + (flags[body] & LOCK_X ? 0 : gravityX * pull);
    let vy = motion.vy[body] + (flags[body] & LOCK_Y ? 0 : gravityY * pull);
    if (flags[body] & DAMPED) {
      const speed = Math.sqrt(vx * vx + vy * vy);
      const creeps = drag[body] > 0 && speed < CREEP;
      const kept = creeps || !speed ? 0 : Math.min(Math.exp(-drag[body] * this.#seconds), maxSpeed[body] / speed);
      vx *= kept;
      vy *= kept;
    }
    motion.vx[body] = Math.max(-MAX_SPEED, Math.min(MAX_SPEED, vx));
    motion.vy[body] = Math.max(-MAX_SPEED, Math.min(MAX_SPEED, vy));
  }

  /** Whether its move passes nothing that could stop it or hear of it. */
  #isClear(body: number): boolean {
    const space = this.#space;
    const { motion, extent, grid, room } = space;
    const moveX = motion.vx[body] * this.#seconds;
    const moveY = motion.vy[body] * this.#seconds;
    // The sign of a move is a coin toss in a swarm, so its two parts are taken apart without a branch.
    const backX = (moveX - Math.abs(moveX)) / 2;
    const backY = (moveY - Math.abs(moveY)) / 2;
    const left = motion.x[body] + extent[body * 4] + backX - NEAR;
    const top = motion.y[body] + extent[body * 4 + 1] + backY - NEAR;
    const right = motion.x[body] + extent[body * 4 + 2] + moveX - backX + NEAR;
    const bottom = motion.y[body] + extent[body * 4 + 3] + moveY - backY + NEAR;
    if (left <= room[0] || top <= room[1] || right >= room[2] || bottom >= room[3]) return false;
    const own = space.flags[body];
    const kinds = own & INERT ? 0 : (SOLID_KINDS | heardKinds(own)) & grid.kinds;
    if (!kinds) return true;
    if (Math.abs(moveX * moveY) > 1e4) return false;
    grid.area[0] = left;
    grid.area[1] = top;
    grid.area[2] = right;
    grid.area[3] = bottom;
    grid.foundCount = 0;
    if (kinds & space.staleKinds) space.refresh();
    grid.search(kinds, body);
    return grid.foundCount === 0;
  }

  #moveAmongOthers(body: number, depth: number, pusher?: Move): void {
    const space = this.#space;
    const { motion, flags, ground } = space;
    const { x, y, vx, vy } = motion;
    const fromX = x[body];
    const fromY = y[body];
    const stood = ground[body];
    space.blocked[body] = space.pushes[body] = 0;
    this.#overlaps.resolve(body, depth);
    flags[body] &= ~(STIRRED | PLACED);
    this.#findCarry(body, depth);
    const move = this.#mover.plan(body, vx[body] * this.#seconds + this.#carryX, vy[body] * this.#seconds + this.#carryY, 1, depth);
    move.carryX = this.#carryX;
    move.carryY = this.#carryY;
    if (pusher) {
      // It was hit part of the way through the step, and goes as far along the normal as the body that hit it.
      const lead = (pusher.x - move.x) * pusher.normalX + (pusher.y - move.y) * pusher.normalY;
      move.x += flags[body] & LOCK_X ? 0 : lead * pusher.normalX;
      move.y += flags[body] & LOCK_Y ? 0 : lead * pusher.normalY;
    }
    if (move.x || move.y) flags[body] |= MOVED;
    ground[body] = NONE;
    this.#mover.run(move);
    this.#keepFooting(move, stood, x[body] - fromX, y[body] - fromY);
    if (ground[body] === NONE) space.carrier[body] = NONE;
    if (flags[body] & LOUD || space.grid.kinds & heardKinds(flags[body])) space.list(body);
    this.#settle(body, Math.abs(x[body] - fromX) + Math.abs(y[body] - fromY));
  }

  /** A body goes with the platform under its pile. A player also goes sideways with a dynamic body that it stands on. */
  #findCarry(body: number, depth: number): void {
    const { flags, ground, carrier, gravityX, gravityY } = this.#space;
    const mover = this.#mover;
    const under = ground[body];
    const rides = under !== NONE && flags[body] & CONTROLLED && flags[under] & DYNAMIC;
    if (rides && this.isWaiting(under) && depth < MAX_DEPTH) this.take(under, depth + 1);
    this.#carryX = this.#carryY = 0;
    if (under === NONE) return;
    if (carrier[body] !== NONE && flags[carrier[body]] & PRESENT) {
      mover.travel(carrier[body], body);
      this.#carryX = mover.travelX;
      this.#carryY = mover.travelY;
    }
    if (!rides) return;
    mover.travel(under, body);
    if (Math.abs(gravityX) > Math.abs(gravityY)) this.#carryY = mover.travelY;
    else this.#carryX = mover.travelX;
  }

  /** A body that stood and has not jumped looks for the ground where its move ended. */
  #keepFooting({ body, depth, upX, upY, weight }: Move, stood: number, movedX: number, movedY: number): void {
    const { motion, ground, flags, startX, startY } = this.#space;
    const under = ground[body] === NONE ? stood : ground[body];
    if (!weight || under === NONE || flags[body] & ROLLS) return;
    const sideways = Math.abs(movedX * upY - movedY * upX);
    if ((ground[body] !== NONE && !sideways) || motion.vx[body] * upX + motion.vy[body] * upY > 1e-6) return;
    const sank = (startX[under] - motion.x[under]) * upX + (startY[under] - motion.y[under]) * upY;
    const turned = this.#space.earlierPoses.has(under) ? 1 : 0;
    this.#mover.followGround(body, Math.min(MAX_STEP_DOWN, sideways * 1.25) + Math.max(0, sank) + turned, depth);
  }

  /** Decides whether it stays awake. One that went nowhere twice is jammed, whatever its velocity says. */
  #settle(body: number, distance: number): void {
    const space = this.#space;
    const { motion, flags } = space;
    if (distance > 0) motion.markMoved(body);
    if (distance > 1e-6) {
      flags[body] = (flags[body] & ~STALLED) | STIRRED;
      space.wakeAround(body);
    } else if (flags[body] & STALLED && space.blocked[body]) {
      motion.vx[body] = motion.vy[body] = 0;
    } else {
      flags[body] |= STALLED | (motion.vx[body] || motion.vy[body] ? STIRRED : 0);
    }
  }

  #sleep(body: number): void {
    const space = this.#space;
    space.flags[body] &= ~(AWAKE | STIRRED | STALLED);
    space.pushes[body] = 0;
    if (!(space.flags[body] & PRESENT)) return;
    if (space.flags[body] & DYNAMIC) space.restart(body);
    space.file(body);
  }
}
