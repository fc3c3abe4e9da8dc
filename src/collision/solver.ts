import type { Cast } from './cast.ts';
import type { Contacts } from './contacts.ts';
import {
  AWAKE, AWAKE_QUIET_KIND, BENT, CONTROLLED, DYNAMIC, FIXED_KINDS, heardKinds, INERT, INERT_KIND, kindOf,
  LISTED, LOCK_X, LOCK_Y, LOUD, LOUD_KINDS, MOVED, PLACED, PRESENT, QUEUED, ROLLS, SLEEPING_KINDS, SOLID, SOLID_KINDS,
  STALLED,
} from './flags.ts';
import { glide } from './glide.ts';
import { NONE } from './grid.ts';
import type { Move } from './move.ts';
import { MAX_DEPTH, Mover, type Turns } from './mover.ts';
import { Overlaps } from './overlap.ts';
import { NEAR, SHORT, type Space } from './space.ts';

/** The furthest that a walker is pulled down to a slope in one step. */
const MAX_STEP_DOWN = 16;
/** A body in a heap is at rest when it moves less than this share of a first step of falling. */
const HEAP_CREEP = 0.25;
/** The most strides in a step for one fast solid body, and for all of them together. */
const MAX_STRIDES = 64;
const MAX_RACE = 8192;
/** A move is searched in stretches when a quarter of its bounding box is larger than this. */
const LONG_DIAGONAL = 2500;

/** Gives each awake dynamic body its turn to move, and lets those that have come to rest sleep. */
export class Solver implements Turns {
  readonly #space: Space;
  readonly #mover: Mover;
  readonly #overlaps: Overlaps;
  #step = 0;
  #seconds = 0;
  #carryX = 0;
  #carryY = 0;

  constructor(space: Space, cast: Cast, contacts: Contacts) {
    this.#space = space;
    this.#mover = new Mover(space, cast, contacts, this);
    this.#overlaps = new Overlaps(space, cast, contacts, this.#mover);
  }

  solve(seconds: number): void {
    const space = this.#space;
    this.#step++;
    this.#seconds = this.#mover.response.seconds = seconds;
    // Solid bodies go first, so that the others see where they went.
    if (space.grid.kinds & SOLID_KINDS & ~FIXED_KINDS) {
      this.#race();
      glide(space, AWAKE | SOLID, this.#step, seconds);
      glide(space, AWAKE | SOLID | LOUD, this.#step, seconds);
      if (!this.#pass(SOLID)) return;
    }
    glide(space, AWAKE | LOUD, this.#step, seconds);
    this.#pass(AWAKE);
  }

  /**
   * Gives their turn to the awake bodies that have a flag, and tells whether it left any out.
   * This is the hot loop, written out flat: for a body with nothing near, it is one search and one filing.
   */
  #pass(wanted: number): boolean {
    const space = this.#space;
    const { awake, flags, turn, ground, extent, startX, startY, blocked, pushes, motion, grid } = space;
    const { x, y, vx, vy } = motion;
    const { area } = grid;
    const step = this.#step;
    const seconds = this.#seconds;
    const { room } = space;
    // What nothing looks for is filed only when a query asks.
    const unwatchedKinds = INERT_KIND | (grid.kinds & LOUD_KINDS ? 0 : AWAKE_QUIET_KIND);
    let kept = 0;
    let leftOut = false;
    for (let index = 0; index < awake.length; index++) {
      const body = awake[index];
      const own = flags[body];
      if (own & AWAKE) awake[kept++] = body;
      else flags[body] &= ~QUEUED;
      if (!(own & AWAKE) || turn[body] === step) continue;
      if (!(own & wanted)) {
        leftOut = true;
        continue;
      }
      turn[body] = step;
      blocked[body] = pushes[body] = 0;
      if (own & space.accelerated) space.accelerate(body, seconds);
      const fromX = (startX[body] = x[body]);
      const fromY = (startY[body] = y[body]);
      const moveX = vx[body] * seconds;
      const moveY = vy[body] * seconds;
      // The sign of a move is a coin toss in a swarm, so its bounds are found without a branch.
      const reachX = Math.abs(moveX) / 2 + NEAR;
      const reachY = Math.abs(moveY) / 2 + NEAR;
      const left = (area[0] = fromX + moveX / 2 - reachX + extent[body * 4]);
      const top = (area[1] = fromY + moveY / 2 - reachY + extent[body * 4 + 1]);
      const right = (area[2] = fromX + moveX / 2 + reachX + extent[body * 4 + 2]);
      const bottom = (area[3] = fromY + moveY / 2 + reachY + extent[body * 4 + 3]);
      const inRoom = left > room[0] && top > room[1] && right < room[2] && bottom < room[3];
      const isPlain = inRoom && ground[body] === NONE && reachX + reachY > 2 * NEAR && reachX * reachY < LONG_DIAGONAL;
      const kinds = own & INERT ? 0 : (SOLID_KINDS | heardKinds(own)) & grid.kinds;
      grid.foundCount = 0;
      if (kinds & space.staleKinds) space.refresh();
      if (isPlain && kinds) grid.search(kinds, body);
      if (!isPlain || grid.foundCount) {
        this.#moveAmongOthers(body, 0, isPlain);
        continue;
      }
      flags[body] = (own & ~(STALLED | PLACED)) | MOVED;
      x[body] = fromX + moveX;
      y[body] = fromY + moveY;
      motion.markMoved(body);
      const kind = kindOf(own);
      if (kind & unwatchedKinds) space.staleKinds |= kind;
      else space.file(body);
      if (own & SOLID && grid.kinds & SLEEPING_KINDS) space.wakeAround(body, 2 * (reachX + reachY));
    }
    awake.length = kept;
    return leftOut;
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
      const across = Math.abs(vx[body]) * seconds;
      const down = Math.abs(vy[body]) * seconds;
      if (across + down < SHORT || ~flags[body] & (AWAKE | SOLID) || ground[body] !== NONE) continue;
      const at = body * 4;
      const lengths = across / (extent[at + 2] - extent[at] + 1) + down / (extent[at + 3] - extent[at + 1] + 1);
      if (lengths < 1) continue;
      racers.push(body);
      strides = Math.max(strides, 2 * lengths);
    }
    strides = Math.floor(Math.min(strides, MAX_STRIDES, MAX_RACE / racers.length));
    if (racers.length < 2 || strides < 2) return;
    for (const body of racers) {
      this.#beginTurn(body);
      this.#overlaps.resolve(body, 0);
      flags[body] = (flags[body] & ~PLACED) | BENT | MOVED;
      space.list(body);
    }
    const span = 1 / strides;
    for (let stride = strides - 1; stride >= 0; stride--) {
      for (const body of racers) {
        const move = this.#mover.plan(body, vx[body] * seconds * span, vy[body] * seconds * span, span, 0);
        move.later = stride * span;
        this.#mover.run(move);
      }
    }
    for (const body of racers) this.#settle(body, SHORT);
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
    space.wakeAround(body, SHORT);
  }

  isWaiting(body: number): boolean {
    const { flags, turn } = this.#space;
    return (flags[body] & AWAKE) !== 0 && turn[body] !== this.#step;
  }

  isHeading(body: number, normalX: number, normalY: number): boolean {
    const { vx, vy } = this.#space.motion;
    return vx[body] * normalX + vy[body] * normalY > 0;
  }

  take(body: number, depth: number, pusher?: Move): void {
    this.#beginTurn(body);
    this.#moveAmongOthers(body, depth, false, pusher);
  }

  #beginTurn(body: number): void {
    const space = this.#space;
    space.turn[body] = this.#step;
    space.blocked[body] = space.pushes[body] = 0;
    space.restart(body);
    if (space.flags[body] & space.accelerated) space.accelerate(body, this.#seconds);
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
    if (move.inside !== NONE) {
      this.#overlaps.resolve(body, depth);
      hasHit = mover.findHit((move = this.#plan(body, depth, carryX, carryY, pusher)));
    }
    flags[body] = (flags[body] & ~PLACED) | (move.x || move.y ? MOVED : 0);
    ground[body] = NONE;
    mover.run(move, hasHit);
    const creep = move.isHemmed && !move.isDriven ? HEAP_CREEP * move.weight * this.#seconds ** 2 : 0;
    this.#keepFooting(move, stood);
    const distance = Math.sqrt((x[body] - space.startX[body]) ** 2 + (y[body] - space.startY[body]) ** 2);
    if (creep) this.#limitSpeed(body, distance);
    if (ground[body] === NONE) space.carrier[body] = NONE;
    if (space.isWatched(body)) space.list(body);
    this.#settle(body, distance, creep);
  }

  #plan(body: number, depth: number, carryX: number, carryY: number, pusher?: Move): Move {
    const { motion, flags } = this.#space;
    const x = motion.vx[body] * this.#seconds + carryX;
    const y = motion.vy[body] * this.#seconds + carryY;
    const move = this.#mover.plan(body, x, y, 1, depth);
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
  #limitSpeed(body: number, distance: number): void {
    const { motion } = this.#space;
    const used = distance / this.#seconds;
    const speed = Math.sqrt(motion.vx[body] ** 2 + motion.vy[body] ** 2);
    if (speed < used + 1e-6) return;
    motion.vx[body] *= used / speed;
    motion.vy[body] *= used / speed;
  }

  /** A body goes with the platform under its pile. A player also goes sideways with a dynamic body under it. */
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
  #keepFooting({ body, depth, upX, upY, weight }: Move, stood: number): void {
    const { motion, ground, flags, startX, startY } = this.#space;
    const under = ground[body] === NONE ? stood : ground[body];
    if (!weight || under === NONE || flags[body] & ROLLS) return;
    const sideways = Math.abs((motion.x[body] - startX[body]) * upY - (motion.y[body] - startY[body]) * upX);
    if ((ground[body] !== NONE && !sideways) || motion.vx[body] * upX + motion.vy[body] * upY > 1e-6) return;
    const sank = (startX[under] - motion.x[under]) * upX + (startY[under] - motion.y[under]) * upY;
    // Either of them may have turned or changed, which lifts a corner off the other.
    const turned = this.#space.earlierPoses.has(under) || flags[body] & LISTED ? 2 : 0;
    this.#mover.followGround(body, Math.min(MAX_STEP_DOWN, sideways * 1.25) + Math.max(0, sank) + turned, depth);
  }

  /** A body that goes nowhere twice sleeps, unless it is free and only slow. If it is jammed, it loses its velocity. */
  #settle(body: number, distance: number, creep = 0): void {
    const space = this.#space;
    const { motion, flags } = space;
    if (distance > 0) motion.markMoved(body);
    if (distance > creep + 1e-6) {
      flags[body] &= ~STALLED;
      space.wakeAround(body, distance);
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
