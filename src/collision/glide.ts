// A short cut for a crowd: many awake bodies of one kind and size, most of which meet nothing in a step.
// Those are moved here, by one loop that calls nothing. All the others are left to the solver, untouched.
import { heardKinds, kindOf, MOVED, PLACED, SLEEPING_KINDS, SOLID, SOLID_KINDS, STALLED } from './flags.ts';
import { type Layer, NONE } from './grid.ts';
import { NEAR, SHORT, type Space } from './space.ts';

/** Fewer bodies than this are no crowd. */
const CROWD = 64;
/** The work that the others may spend for each body of the crowd, before the short cut stops being one. */
const WORK_PER_BODY = 16;
/** A body with more than this many others in its four cells is left to the solver, which limits its work. */
const MAX_NEIGHBOURS = 24;

const queue = new Int32Array(MAX_NEIGHBOURS + 5);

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
  if (holdBack(space, crowd, kinds, step)) moveLoners(space, crowd, flags & SOLID ? 0 : 0.5, step, seconds);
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

/** Does for each body what the solver's pass does for one with nothing near. `trail` is as in `Space.file`. */
function moveLoners(space: Space, crowd: Layer, trail: number, step: number, seconds: number): void {
  const { awake, flags, turn, ground, extent, startX, startY, blocked, pushes, motion, grid, accelerated } = space;
  const { x, y, vx, vy, moved, hasMoved } = motion;
  const { boxes, next, bucket, layerOf } = grid;
  const { heads, stride, cellsPerX, cellsPerY, reachX, reachY } = crowd;
  const { 0: roomLeft, 1: roomTop, 2: roomRight, 3: roomBottom } = space.room;
  const longest = longestMove(crowd);
  let { movedCount } = motion;
  for (let index = 0; index < awake.length; index++) {
    const body = awake[index];
    if (layerOf[body] !== crowd || turn[body] === step || turn[body] === -step || ground[body] !== NONE) continue;
    const earlierVx = vx[body];
    const earlierVy = vy[body];
    if (flags[body] & accelerated) space.accelerate(body, seconds);

    // Its box at the end of the move, and the area that it sweeps.
    const at = body << 2;
    const moveX = vx[body] * seconds;
    const moveY = vy[body] * seconds;
    const across = Math.abs(moveX);
    const down = Math.abs(moveY);
    const toX = x[body] + moveX;
    const toY = y[body] + moveY;
    const left = toX + extent[at] - (across + moveX) * 0.5 - NEAR;
    const top = toY + extent[at + 1] - (down + moveY) * 0.5 - NEAR;
    const right = toX + extent[at + 2] + (across - moveX) * 0.5 + NEAR;
    const bottom = toY + extent[at + 3] + (down - moveY) * 0.5 + NEAR;
    const boxLeft = toX + extent[at] - (across + moveX) * trail;
    const boxTop = toY + extent[at + 1] - (down + moveY) * trail;
    const boxRight = toX + extent[at + 2] + (across - moveX) * trail;
    const boxBottom = toY + extent[at + 3] + (down - moveY) * trail;
    const column = Math.floor((left - reachX) * cellsPerX);
    const row = Math.floor((top - reachY) * cellsPerY);
    const isPlain =
      across + down > 1e-9 && across + down < longest &&
      2 * across < boxRight - boxLeft && 2 * down < boxBottom - boxTop &&
      right * cellsPerX - column < 2 && bottom * cellsPerY - row < 2 &&
      left > roomLeft && top > roomTop && right < roomRight && bottom < roomBottom &&
      boxRight - boxLeft <= reachX && boxBottom - boxTop <= reachY;

    const corner = (Math.imul(row, stride) + (column | 0)) | 0;
    if (!isPlain || isNearAnother(body, boxes, next, queueCells(heads, corner, stride), left, top, right, bottom)) {
      vx[body] = earlierVx;
      vy[body] = earlierVy;
      continue;
    }

    turn[body] = step;
    blocked[body] = pushes[body] = 0;
    flags[body] = (flags[body] & ~(STALLED | PLACED)) | MOVED;
    startX[body] = x[body];
    startY[body] = y[body];
    x[body] = toX;
    y[body] = toY;
    if (!hasMoved[body]) moved[movedCount++] = body;
    hasMoved[body] = 1;
    boxes[at] = boxLeft;
    boxes[at + 1] = boxTop;
    boxes[at + 2] = boxRight;
    boxes[at + 3] = boxBottom;
    const homeRow = Math.imul(Math.floor(boxTop * cellsPerY), stride);
    const home = (homeRow + (Math.floor(boxLeft * cellsPerX) | 0)) & (heads.length - 1);
    if (home !== bucket[body]) grid.relink(body, crowd, home);
  }
  motion.movedCount = movedCount;
}

/** Queues the first body of each of two by two cells, and gives their number. As in `Grid`, it does not branch. */
function queueCells(heads: Int32Array, corner: number, stride: number): number {
  const mask = heads.length - 1;
  let length = ~(queue[0] = heads[corner & mask]) >>> 31;
  length = (length + (~(queue[length] = heads[(corner + 1) & mask]) >>> 31)) | 0;
  length = (length + (~(queue[length] = heads[(corner + stride) & mask]) >>> 31)) | 0;
  return (length + (~(queue[length] = heads[(corner + stride + 1) & mask]) >>> 31)) | 0;
}

/** Whether an area meets a queued body or one that follows it in its cell, or there are too many to tell. */
function isNearAnother(
  body: number, boxes: Float64Array, next: Int32Array, length: number,
  left: number, top: number, right: number, bottom: number,
): boolean {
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
