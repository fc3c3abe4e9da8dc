import { MAX_SPEED } from '../limits.ts';
import type { Cast } from './cast.ts';
import type { Contacts } from './contacts.ts';
import {
  AWAKE, AWAKE_QUIET_KIND, BENT, CONTROLLED, DAMPED, DYNAMIC, heardKinds, INERT, INERT_KIND, kindOf, LOCK_X, LOCK_Y,
  LOUD, LOUD_KINDS, MOVED, PLACED, PRESENT, QUEUED, ROLLS, SOLID, SOLID_KINDS, STALLED,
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
/** A body in a heap is at rest when it moves less than this share of a first step of falling. */
const HEAP_CREEP = 0.1;
/** The most strides in a step for one fast solid body, and for all of them together. */
const MAX_STRIDES = 64;
const MAX_RACE = 8192;
/** A move whose bounding box has a larger area than this is searched in stretches. */
const LONG_DIAGONAL = 10_000;
/** In place of a count, when no search was made. */
const UNKNOWN = -1;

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
    const first = grid.kinds & SOLID_KINDS ? SOLID : AWAKE;
    if (first === SOLID) this.#race();
    let kept = 0;
    let deferred = false;
    for (let index = 0; index < awake.length; index++) {
      const body = awake[index];
      if (!(flags[body] & AWAKE)) {
        flags[body] &= ~QUEUED;
        continue;
      }
      awake[kept++] = body;
      if (!(flags[body] & first)) deferred = true;
      else if (turn[body] !== step) this.take(body, 0);
    }
    awake.length = kept;
    for (let index = 0; deferred && index < awake.length; index++) {
      if (this.isWaiting(awake[index])) this.take(awake[index], 0);
    }
  }

  /** Solid bodies that outrun their own size take turns in short strides, so that two meet where they truly would. */
  #race(): void {
    const space = this.#space;
    const { awake, flags, extent, ground, motion } = space;
    const { vx, vy } = motion;
    const seconds = this.#seconds;
    const racers = [];
    let strides = 0;
    for (let index = 0; index < awake.length; index++) {
      const body = awake[index];
      const across = (Math.abs(vx[body]) * seconds) / (extent[body * 4 + 2] - extent[body * 4] + 1);
      const down = (Math.abs(vy[body]) * seconds) / (extent[body * 4 + 3] - extent[body * 4 + 1] + 1);
      if (across + down < 1 || (flags[body] & (AWAKE | SOLID)) !== (AWAKE | SOLID) || ground[body] !== NONE) continue;
      racers.push(body);
      strides = Math.max(strides, 2 * (across + down));
    }
    strides = Math.floor(Math.min(strides, MAX_STRIDES, MAX_RACE / racers.length));
    if (racers.length < 2 || strides < 2) return;
    for (const body of racers) {
      this.#beginTurn(body);
      this.#overlaps.resolve(body, 0);
      flags[body] = (flags[body] & ~PLACED) | BENT | MOVED;
      space.list(body);
    }
    for (let stride = strides - 1; stride >= 0; stride--) {
      for (const body of racers) {
        const move = this.#mover.plan(body, (vx[body] * seconds) / strides, (vy[body] * seconds) / strides, 1 / strides, 0);
        move.later = stride / strides;
        this.#mover.run(move);
      }
    }
    for (const body of racers) this.#settle(body, 1);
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
    this.#beginTurn(body);
    const found = pusher || space.ground[body] !== NONE ? UNKNOWN : this.#lookAhead(body);
    if (found || !(motion.vx[body] || motion.vy[body])) return this.#moveAmongOthers(body, depth, found > 0, pusher);
    const own = (flags[body] = (flags[body] & ~(STALLED | PLACED)) | MOVED);
    const kind = kindOf(own);
    motion.x[body] += motion.vx[body] * this.#seconds;
    motion.y[body] += motion.vy[body] * this.#seconds;
    motion.markMoved(body);
    if (kind & this.#unwatchedKinds) space.staleKinds |= kind;
    else space.grid.fileArea(body, kind);
    if (own & SOLID) space.wakeAround(body);
  }

  #beginTurn(body: number): void {
    const space = this.#space;
    space.turn[body] = this.#step;
    space.blocked[body] = space.pushes[body] = 0;
    space.restart(body);
    if (space.flags[body] & DAMPED || space.gravityX || space.gravityY) this.#accelerate(body);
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

  /** Searches the grid for what could stop a body's move or hear of it, and gives the count. */
  #lookAhead(body: number): number {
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
    if (left <= room[0] || top <= room[1] || right >= room[2] || bottom >= room[3]) return UNKNOWN;
    if (Math.abs(moveX * moveY) > LONG_DIAGONAL) return UNKNOWN;
    const own = space.flags[body];
    const kinds = own & INERT ? 0 : (SOLID_KINDS | heardKinds(own)) & grid.kinds;
    grid.area[0] = left;
    grid.area[1] = top;
    grid.area[2] = right;
    grid.area[3] = bottom;
    grid.foundCount = 0;
    if (kinds & space.staleKinds) space.refresh();
    if (kinds) grid.search(kinds, body);
    return grid.foundCount;
  }

  #moveAmongOthers(body: number, depth: number, isSearched: boolean, pusher?: Move): void {
    const space = this.#space;
    const mover = this.#mover;
    const { motion, flags, ground } = space;
    const { x, y } = motion;
    const stood = ground[body];
    this.#findCarry(body, depth);
    const carryX = this.#carryX;
    const carryY = this.#carryY;
    let move = this.#plan(body, depth, carryX, carryY, pusher);
    let hasHit = mover.findHit(move, isSearched);
    if (move.isInside) {
      this.#overlaps.resolve(body, depth);
      hasHit = mover.findHit((move = this.#plan(body, depth, carryX, carryY, pusher)));
    }
    flags[body] = (flags[body] & ~PLACED) | (move.x || move.y ? MOVED : 0);
    ground[body] = NONE;
    mover.run(move, hasHit);
    const isHemmed = move.isHemmed && !move.isDriven;
    if (isHemmed) this.#limitSpeed(body);
    this.#keepFooting(move, stood, x[body] - space.startX[body], y[body] - space.startY[body]);
    if (ground[body] === NONE) space.carrier[body] = NONE;
    if (flags[body] & LOUD || space.grid.kinds & heardKinds(flags[body])) space.list(body);
    const distance = Math.abs(x[body] - space.startX[body]) + Math.abs(y[body] - space.startY[body]);
    this.#settle(body, distance, isHemmed ? HEAP_CREEP * move.weight * this.#seconds ** 2 : 0);
  }

  #plan(body: number, depth: number, carryX: number, carryY: number, pusher?: Move): Move {
    const { motion, flags } = this.#space;
    const seconds = this.#seconds;
    const move = this.#mover.plan(body, motion.vx[body] * seconds + carryX, motion.vy[body] * seconds + carryY, 1, depth);
    move.carryX = carryX;
    move.carryY = carryY;
    move.isDriven = !!(pusher || carryX || carryY);
    if (pusher) {
      // It was hit part of the way through the step, and goes as far along the normal as the body that hit it.
      const lead = (pusher.x - move.x) * pusher.normalX + (pusher.y - move.y) * pusher.normalY;
      move.x += flags[body] & LOCK_X ? 0 : lead * pusher.normalX;
      move.y += flags[body] & LOCK_Y ? 0 : lead * pusher.normalY;
    }
    return move;
  }

  /** In a heap, a body keeps no more speed than it could use. The rest would build up and then burst out. */
  #limitSpeed(body: number): void {
    const { motion, startX, startY } = this.#space;
    const used = Math.sqrt((motion.x[body] - startX[body]) ** 2 + (motion.y[body] - startY[body]) ** 2) / this.#seconds;
    const speed = Math.sqrt(motion.vx[body] ** 2 + motion.vy[body] ** 2);
    if (speed < used + 1e-6) return;
    motion.vx[body] *= used / speed;
    motion.vy[body] *= used / speed;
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

  /** A body that goes nowhere twice sleeps, unless it is free and only slow. If it is jammed, it loses its velocity. */
  #settle(body: number, distance: number, creep = 0): void {
    const space = this.#space;
    const { motion, flags } = space;
    if (distance > 0) motion.markMoved(body);
    if (distance > creep + 1e-6) {
      flags[body] &= ~STALLED;
      space.wakeAround(body);
    } else if (flags[body] & STALLED && (creep || space.blocked[body] || !(motion.vx[body] || motion.vy[body]))) {
      motion.vx[body] = motion.vy[body] = space.pushes[body] = 0;
      flags[body] &= ~AWAKE;
      space.restart(body);
      space.file(body);
    } else {
      flags[body] |= STALLED;
    }
  }
}
