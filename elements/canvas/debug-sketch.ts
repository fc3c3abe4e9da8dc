import { Cast } from '../../src/collision/cast.ts';
import type { Collider } from '../../src/collision/collider.ts';
import { CIRCLE, DYNAMIC, JUMP_THROUGH, PRESENT, SOLID, WALL } from '../../src/collision/flags.ts';
import type { Space } from '../../src/collision/space.ts';
import type { View } from '../../src/picture/view.ts';
import type { Camera } from '../../src/scene/camera.ts';
import { type Box, mix, type Point } from '../../src/values/mathematics.ts';
import { COLOURS } from './debug-colours.ts';
import { colliderOf, foreignPairs, ownPairs } from './debug-pairs.ts';

/** An arrow reaches to where its body will be in this many seconds. */
const ARROW_SECONDS = 0.2;
/** A path of thousands of shapes takes far longer to stroke than the same shapes in small batches. */
const BATCH = 64;
/** Rigid bodies that rest on each other keep up to this far apart. */
const RESTING_GAP = 1;

/** One camera's view of the collider. It reads the collider's own arrays, so it shows what really collides. */
export class Sketch {
  readonly #context: CanvasRenderingContext2D;
  readonly #view: View;
  readonly #seen: Box;
  readonly #scale: number;
  /** A CSS pixel, in the world. */
  readonly #pixel: number;

  constructor(context: CanvasRenderingContext2D, view: View, scale: number, pixel: number) {
    const { transform, viewport } = view;
    this.#context = context;
    this.#view = view;
    this.#seen = transform.undoBox(viewport);
    this.#scale = scale;
    this.#pixel = pixel / scale / Math.hypot(transform.cosine, transform.sine);
  }

  draw(camera: Camera | undefined): void {
    const context = this.#context;
    const { viewport, transform: { cosine, sine, x, y }, scene } = this.#view;
    const collider = colliderOf(scene);
    context.save();
    context.scale(this.#scale, this.#scale);
    context.beginPath();
    context.rect(viewport.x, viewport.y, viewport.width, viewport.height);
    context.clip();
    context.transform(cosine, sine, -sine, cosine, x, y);
    const bodies = this.#bodiesInView(collider.space);
    this.#drawCells(collider.space, bodies);
    this.#drawWalls(collider.space);
    this.#drawBodies(collider.space, bodies);
    this.#drawVelocities(collider.space, bodies);
    this.#drawContacts(collider, bodies);
    if (camera?.target) this.#drawDeadZone(camera);
    context.restore();
  }

  #bodiesInView({ flags, extent, motion }: Space): number[] {
    const { x, y, width, height } = this.#seen;
    const bodies = [];
    for (let body = 0; body < flags.length; body++) {
      if ((flags[body] & (PRESENT | WALL)) !== PRESENT) continue;
      const left = x - motion.x[body];
      const top = y - motion.y[body];
      const at = body * 4;
      if (extent[at] <= left + width && extent[at + 1] <= top + height &&
        extent[at + 2] >= left && extent[at + 3] >= top) {
        bodies.push(body);
      }
    }
    return bodies;
  }

  /** Where the picture shows it, between two steps. */
  #placeOf(body: number): Point {
    const { scene: { motion }, progress } = this.#view;
    return {
      x: mix(motion.previousX[body], motion.x[body], progress),
      y: mix(motion.previousY[body], motion.y[body], progress),
    };
  }

  #stroke<Item>(items: Item[], colour: string, width: number, trace: (item: Item) => void): void {
    const context = this.#context;
    context.strokeStyle = colour;
    context.lineWidth = width * this.#pixel;
    for (let start = 0; start < items.length; start += BATCH) {
      context.beginPath();
      items.slice(start, start + BATCH).forEach(trace);
      context.stroke();
    }
  }

  /** Each body is filed under the cell of its top left corner, in a grid whose cells suit its size. */
  #drawCells({ grid, extent, motion }: Space, bodies: number[]): void {
    const context = this.#context;
    const cells = new Map<string, Box>();
    for (const body of bodies) {
      const layer = grid.layerOf[body];
      if (!layer) continue;
      const width = 1 / layer.cellsPerX;
      const height = 1 / layer.cellsPerY;
      const column = Math.floor((motion.x[body] + extent[body * 4]) / width);
      const row = Math.floor((motion.y[body] + extent[body * 4 + 1]) / height);
      cells.set(`${column} ${row} ${width | 0} ${height | 0}`, { x: column * width, y: row * height, width, height });
    }
    context.globalAlpha = 0.7;
    this.#stroke([...cells.values()], COLOURS.cell, 1, ({ x, y, width, height }) => context.rect(x, y, width, height));
    context.globalAlpha = 1;
  }

  #drawWalls({ room }: Space): void {
    const { x, y, width, height } = this.#seen;
    const sides = [0, 1, 2, 3].filter((side) => Number.isFinite(room[side]));
    this.#stroke(sides, COLOURS.solid, 4, (side) => {
      if (side & 1) this.#context.rect(x, room[side], width, 0);
      else this.#context.rect(room[side], y, 0, height);
    });
  }

  #drawBodies(space: Space, bodies: number[]): void {
    // Under another physics the collider moves nothing itself, and so takes no body for dynamic.
    const kindOf = (body: number): number => space.flags[body] | (this.#view.scene.nodes[body]?.dynamic ? DYNAMIC : 0);
    const draw = (mask: number, wanted: number, colour: string): void => {
      const chosen = bodies.filter((body) => (kindOf(body) & mask) === wanted);
      this.#stroke(chosen, colour, 2, (body) => this.#traceBody(space, body));
    };
    draw(SOLID | DYNAMIC, 0, COLOURS.sensor);
    draw(SOLID | DYNAMIC | JUMP_THROUGH, SOLID, COLOURS.solid);
    this.#dashed(() => draw(DYNAMIC | JUMP_THROUGH, JUMP_THROUGH, COLOURS.solid));
    draw(DYNAMIC, DYNAMIC, COLOURS.dynamic);
  }

  #dashed(draw: () => void): void {
    this.#context.setLineDash([6 * this.#pixel, 4 * this.#pixel]);
    draw();
    this.#context.setLineDash([]);
  }

  #traceBody({ pieces, extent, flags }: Space, body: number): void {
    const context = this.#context;
    const { x, y } = this.#placeOf(body);
    for (const { points } of pieces[body] ?? []) {
      context.moveTo(x + points[0], y + points[1]);
      for (let index = 2; index < points.length; index += 2) context.lineTo(x + points[index], y + points[index + 1]);
      context.closePath();
    }
    if (pieces[body]) return;
    const [left, top, right, bottom] = extent.subarray(body * 4, body * 4 + 4);
    if (flags[body] & CIRCLE) this.#traceCircle(x + (left + right) / 2, y + (top + bottom) / 2, (right - left) / 2);
    else context.rect(x + left, y + top, right - left, bottom - top);
  }

  #traceCircle(x: number, y: number, radius: number): void {
    this.#context.moveTo(x + radius, y);
    this.#context.arc(x, y, radius, 0, Math.PI * 2);
  }

  #drawVelocities({ motion: { vx, vy }, extent, owner }: Space, bodies: number[]): void {
    const context = this.#context;
    const moving = bodies.filter((body) =>
      owner[body] === body && Math.hypot(vx[body], vy[body]) * ARROW_SECONDS > this.#pixel);
    this.#stroke(moving, COLOURS.velocity, 2, (body) => {
      const place = this.#placeOf(body);
      const x = place.x + (extent[body * 4] + extent[body * 4 + 2]) / 2;
      const y = place.y + (extent[body * 4 + 1] + extent[body * 4 + 3]) / 2;
      const tipX = x + vx[body] * ARROW_SECONDS;
      const tipY = y + vy[body] * ARROW_SECONDS;
      const barb = 6 * this.#pixel;
      const angle = Math.atan2(vy[body], vx[body]);
      context.moveTo(x, y);
      context.lineTo(tipX, tipY);
      for (const turn of [-0.5, 0.5]) {
        context.moveTo(tipX, tipY);
        context.lineTo(tipX - Math.cos(angle + turn) * barb, tipY - Math.sin(angle + turn) * barb);
      }
    });
  }

  /** A pair remembers only its first touch, so where it touches now is worked out afresh. */
  #drawContacts(collider: Collider, bodies: number[]): void {
    const { space } = collider;
    const { scene } = this.#view;
    const { x, y } = space.motion;
    const cast = new Cast(space);
    const pairs = scene.physics === collider ? ownPairs(collider, bodies) : foreignPairs(scene, space, bodies);
    this.#stroke(pairs, COLOURS.contact, 3, ({ body, other }) => {
      if (!(space.flags[body] & space.flags[other] & PRESENT)) return;
      cast.aim(body, x[body], y[body]);
      if (!cast.touches(other) && !cast.meets(other, 0, 0, 0, 0, -RESTING_GAP)) return;
      const { pointX, pointY, normalX, normalY } = cast.describe(other, 0, 0);
      const shown = this.#placeOf(body);
      const atX = pointX + shown.x - x[body];
      const atY = pointY + shown.y - y[body];
      this.#traceCircle(atX, atY, 1.5 * this.#pixel);
      this.#context.moveTo(atX, atY);
      this.#context.lineTo(atX + normalX * 10 * this.#pixel, atY + normalY * 10 * this.#pixel);
    });
  }

  #drawDeadZone({ deadzone }: Camera): void {
    const { x, y } = this.#view.centre;
    const zones = deadzone.x || deadzone.y ? [deadzone] : [];
    this.#dashed(() => this.#stroke(zones, COLOURS['dead zone'], 2, (zone) => {
      this.#context.rect(x - zone.x / 2, y - zone.y / 2, zone.x, zone.y);
    }));
  }
}
