// A short cut for a crowd: many awake bodies of one kind and size, most of which meet nothing in a step.
// Those are moved here, by loops over flat arrays. All the others are left to the solver, untouched.
import { heardKinds, kindOf, MOVED, PLACED, SLEEPING_KINDS, SOLID, SOLID_KINDS, STALLED } from './flags.ts';
import { type Layer, NONE } from './grid.ts';
import { NEAR, SHORT, type Space } from './space.ts';

/** Fewer bodies than this are no crowd. */
const CROWD = 64;
/** The work that the others may spend for each body of the crowd, before the short cut stops being one. */
const WORK_PER_BODY = 16;
/** A body with more than this many others in its four cells is left to the solver, which limits its work. */
const MAX_NEIGHBOURS = 24;
/** Bodies are planned this many at a time, so that their plans stay in the processor's nearest cache. */
const BATCH = 128;

const queue = new Int32Array(MAX_NEIGHBOURS + 5);
/** For each planned body: its slot, and the first of the two by two cells that it has to look in. */
const planned = new Int32Array(BATCH);
const corners = new Int32Array(BATCH);
/** And its plan: the area that it sweeps, its box afterwards (each left, top, right, bottom), then vx and vy. */
const PLAN = 10;
const VX = 8;
const VY = 9;
const plans = new Float64Array(BATCH * PLAN);

/** Gives their turn to the lone bodies with these flags, if such bodies are most of what they could meet. */
export function glide(space: Space, flags: number, step: number, seconds: number): void {
  const { layers } = space.grid;
  const kind = kindOf(flags);
  const kinds = SOLID_KINDS | SLEEPING_KINDS | heardKinds(flags);
  let crowd: Layer | undefined;
  let total = 0;
  for (const layer of layers) {
    if (layer.kind & kinds) total += layer.count;
    if (layer.kind === kind && layer.count >= (crowd?.count ?? CROWD)) crowd = layer;
  }
  if (!crowd || crowd.count * 1.5 < total) return;
  if (kinds & space.staleKinds) space.refresh();
  if (!holdBack(space, crowd, kinds, step)) return;
  for (let start = 0; start < space.awake.length; start += BATCH) {
    const count = planMoves(space, crowd, start, flags & SOLID ? 0 : 0.5, step, seconds);
    moveLoners(space, crowd, count, step, seconds);
  }
}

/**
 * The few look for the many: each body outside the crowd marks those of the crowd that could reach it, or wake it.
 * So a floor costs one search a step, and not a look from every body. The mark is the step's number negated, in `turn`.
 * Tells whether it got through them all.
 */
function holdBack({ grid, turn }: Space, crowd: Layer, kinds: number, step: number): boolean {
  const { work, next } = grid;
  let spent = 0;
  for (const { kind, heads } of grid.layers) {
    if (heads === crowd.heads || !(kind & kinds)) continue;
    const distance = longestMove(crowd) + 2 * NEAR + (kind & SLEEPING_KINDS ? SHORT : 0);
    for (let bucket = 0; bucket < heads.length; bucket++) {
      for (let body = heads[bucket]; body !== NONE; body = next[body]) {
        for (let count = grid.around(body, crowd.kind, distance); count--;) {
          if (turn[grid.found[count]] !== step) turn[grid.found[count]] = -step;
        }
        spent += grid.work - work;
        // None of this counts toward the step's limit, which would then depend on the short cut.
        grid.work = work;
        if (spent > WORK_PER_BODY * crowd.count) return false;
      }
    }
  }
  return true;
}

/** The longest move that the short cut takes, along both axes together. */
const longestMove = ({ reachX, reachY }: Layer): number => Math.min(SHORT, reachX / 2, reachY / 2);

/** Plans the short, plain moves of one batch, and gives their number. `trail` is as in `Space.file`. */
function planMoves(space: Space, crowd: Layer, start: number, trail: number, step: number, seconds: number): number {
  const { awake, flags, turn, ground, extent, accelerated, motion: { x, y, vx, vy }, grid: { layerOf } } = space;
  const { stride, cellsPerX, cellsPerY, reachX, reachY } = crowd;
  const { 0: roomLeft, 1: roomTop, 2: roomRight, 3: roomBottom } = space.room;
  const longest = longestMove(crowd);
  let count = 0;
  for (let index = start, end = Math.min(awake.length, start + BATCH); index < end; index++) {
    const body = awake[index];
    if (layerOf[body] !== crowd || turn[body] === step || turn[body] === -step || ground[body] !== NONE) continue;
    const plan = count * PLAN;
    plans[plan + VX] = vx[body];
    plans[plan + VY] = vy[body];
    if (flags[body] & accelerated) planAcceleration(space, body, plan, seconds);
    const at = body << 2;
    const moveX = plans[plan + VX] * seconds;
    const moveY = plans[plan + VY] * seconds;
    const across = Math.abs(moveX);
    const down = Math.abs(moveY);
    const toX = x[body] + moveX;
    const toY = y[body] + moveY;
    const left = (plans[plan] = toX + extent[at] - (across + moveX) * 0.5 - NEAR);
    const top = (plans[plan + 1] = toY + extent[at + 1] - (down + moveY) * 0.5 - NEAR);
    const right = (plans[plan + 2] = toX + extent[at + 2] + (across - moveX) * 0.5 + NEAR);
    const bottom = (plans[plan + 3] = toY + extent[at + 3] + (down - moveY) * 0.5 + NEAR);
    const boxLeft = (plans[plan + 4] = toX + extent[at] - (across + moveX) * trail);
    const boxTop = (plans[plan + 5] = toY + extent[at + 1] - (down + moveY) * trail);
    const width = (plans[plan + 6] = toX + extent[at + 2] + (across - moveX) * trail) - boxLeft;
    const height = (plans[plan + 7] = toY + extent[at + 3] + (down - moveY) * trail) - boxTop;
    const column = Math.floor((left - reachX) * cellsPerX);
    const row = Math.floor((top - reachY) * cellsPerY);
    const isShort = across + down > 1e-9 && across + down < longest && 2 * across < width && 2 * down < height;
    const fits = right * cellsPerX - column < 2 && bottom * cellsPerY - row < 2 && width <= reachX && height <= reachY;
    planned[count] = body;
    corners[count] = Math.imul(row, stride) + (column | 0);
    if (isShort && fits && left > roomLeft && top > roomTop && right < roomRight && bottom < roomBottom) count++;
  }
  return count;
}

/** The new velocity goes in the plan alone, since the solver accelerates the body if the plan is dropped. */
function planAcceleration(space: Space, body: number, plan: number, seconds: number): void {
  const { vx, vy } = space.motion;
  const earlierVx = vx[body];
  const earlierVy = vy[body];
  space.accelerate(body, seconds);
  plans[plan + VX] = vx[body];
  plans[plan + VY] = vy[body];
  vx[body] = earlierVx;
  vy[body] = earlierVy;
}

/** Carries out the plans of the bodies with nothing near, just as the solver's pass would move them. */
function moveLoners(space: Space, crowd: Layer, count: number, step: number, seconds: number): void {
  const { flags, turn, startX, startY, blocked, pushes, motion, grid } = space;
  const { x, y, vx, vy } = motion;
  const { boxes, next, bucket } = grid;
  const { heads, stride } = crowd;
  for (let index = 0; index < count; index++) {
    const body = planned[index];
    const plan = index * PLAN;
    if (isNearAnother(body, plan, boxes, next, queueCells(heads, corners[index], stride))) continue;
    turn[body] = step;
    blocked[body] = pushes[body] = 0;
    flags[body] = (flags[body] & ~(STALLED | PLACED)) | MOVED;
    startX[body] = x[body];
    startY[body] = y[body];
    x[body] += (vx[body] = plans[plan + VX]) * seconds;
    y[body] += (vy[body] = plans[plan + VY]) * seconds;
    motion.markMoved(body);
    const at = body << 2;
    boxes[at] = plans[plan + 4];
    boxes[at + 1] = plans[plan + 5];
    boxes[at + 2] = plans[plan + 6];
    boxes[at + 3] = plans[plan + 7];
    const home = crowd.bucketAt(boxes[at], boxes[at + 1]);
    if (home !== bucket[body]) grid.relink(body, crowd, home);
  }
}

/** Queues the first body of each of two by two cells, and gives their number. As in `Grid`, it does not branch. */
function queueCells(heads: Int32Array, corner: number, stride: number): number {
  const mask = heads.length - 1;
  let length = ~(queue[0] = heads[corner & mask]) >>> 31;
  length = (length + (~(queue[length] = heads[(corner + 1) & mask]) >>> 31)) | 0;
  length = (length + (~(queue[length] = heads[(corner + stride) & mask]) >>> 31)) | 0;
  return (length + (~(queue[length] = heads[(corner + stride + 1) & mask]) >>> 31)) | 0;
}

/** Whether a plan's area meets a queued body or one that follows it in its cell, or there are too many to tell. */
function isNearAnother(body: number, plan: number, boxes: Float64Array, next: Int32Array, length: number): boolean {
  const left = plans[plan];
  const top = plans[plan + 1];
  const right = plans[plan + 2];
  const bottom = plans[plan + 3];
  let meets = 0;
  for (let place = 0; place < length && place < MAX_NEIGHBOURS; place++) {
    const other = queue[place];
    const at = other << 2;
    length = (length + (~(queue[length] = next[other]) >>> 31)) | 0;
    meets |=
      +(boxes[at] <= right) & +(boxes[at + 1] <= bottom) & +(boxes[at + 2] >= left) & +(boxes[at + 3] >= top) &
      +(other !== body);
  }
  return meets > 0 || length > MAX_NEIGHBOURS;
}
