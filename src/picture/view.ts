import type { Camera } from '../scene/camera.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { type Box, mix, type Point, Transform } from '../values/mathematics.ts';
import { LAGGING } from './looks.ts';
import { shapeContains } from './shapes.ts';

/** Decides a tie between two pixels the same way on every frame, whatever the rounding of the sums before it. */
export const SNAP_BIAS = 0.5 + 1e-6;

const snap = (value: number): number => Math.floor(value + SNAP_BIAS);

/** A scene as one camera sees it at one moment. Drawing and the pointer both go by it, so they cannot disagree. */
export class View {
  readonly scene: Scene;
  readonly progress: number;
  readonly pixelated: boolean;
  /** The part of the game's view that it fills. */
  readonly viewport: Box;
  /** From the world to the game's view. */
  readonly transform: Transform;
  /** The world point in the middle of the viewport. */
  readonly centre: Point;
  /** How far the camera is from the scene's top left. A node with parallax lags by a share of it. */
  readonly scroll: Point;

  constructor(scene: Scene, camera: Camera | undefined, progress = 1) {
    const { viewWidth, viewHeight, settings } = scene.game!;
    this.scene = scene;
    this.progress = progress;
    this.pixelated = settings.pixelated;
    const { x, y, width, height } =
      (this.viewport = camera?.viewport ?? { x: 0, y: 0, width: viewWidth, height: viewHeight });
    const transform = (this.transform = camera?.transform(progress) ?? new Transform());
    if (this.pixelated && camera && !transform.sine) this.#snapCamera(camera);
    const shake = scene.cameras.shakeOffset(camera);
    transform.x += this.pixelated ? Math.round(shake.x) : shake.x;
    transform.y += this.pixelated ? Math.round(shake.y) : shake.y;
    this.centre = transform.undo(x + width / 2, y + height / 2);
    this.scroll = { x: this.centre.x - width / 2, y: this.centre.y - height / 2 };
  }

  /** Sets `into` to take the node's own pixels to the game's view. */
  place(node: SceneNode, into = new Transform()): Transform {
    const { transform, progress, scroll } = this;
    const from = node.turnedAt === this.scene.steps ? node.turnedFrom : undefined;
    const lag = node.fixed ? 0 : 1 - node.parallax;
    const x = this.#corner(node, 'x') + scroll.x * lag;
    const y = this.#corner(node, 'y') + scroll.y * lag;
    if (node.fixed) into.set(1, 0, 0, 0);
    else into.set(transform.cosine, transform.sine, transform.x, transform.y);
    return into.nest(
      from ? mix(from.cosine, node.cosine, progress) : node.cosine,
      from ? mix(from.sine, node.sine, progress) : node.sine,
      // The corner of a turning node goes round in a circle, and snapping it would make the node wobble.
      this.pixelated && !node.sine ? snap(x) : x,
      this.pixelated && !node.sine ? snap(y) : y,
    );
  }

  /** The topmost node at a point of the game's view. */
  pick(x: number, y: number): SceneNode | undefined {
    const { looks, nodes, motion } = this.scene;
    const world = this.transform.undo(x, y);
    const isBeside = (offset: number, edge: number): boolean =>
      offset < looks.extents[edge] - 2 || offset > looks.extents[edge + 2] + 2;
    const placed = new Transform();
    looks.noteMoves();
    const slot = looks.index.near(this.transform.undoBox(this.viewport), this.scroll).findLast((candidate) => {
      const missed =
        isBeside(world.x - motion.x[candidate], candidate * 4) ||
        isBeside(world.y - motion.y[candidate], candidate * 4 + 1);
      if (missed && looks.kinds[candidate] < LAGGING) return false;
      const node = nodes[candidate]!;
      const point = this.place(node, placed).undo(x, y);
      return shapeContains(node, point.x, point.y);
    });
    return slot === undefined ? undefined : nodes[slot];
  }

  /** Where the node's own origin is in the world at this moment. */
  #corner(node: SceneNode, axis: 'x' | 'y'): number {
    const { motion, steps } = this.scene;
    const offset = axis === 'x' ? node.offsetX : node.offsetY;
    const before =
      (axis === 'x' ? motion.previousX : motion.previousY)[node.slot] +
      (node.turnedAt === steps ? node.turnedFrom![axis] : offset);
    return mix(before, motion[axis][node.slot] + offset, this.progress);
  }

  /** Moves the camera to whole game pixels, in step with its target, which would otherwise flicker between two. */
  #snapCamera(camera: Camera): void {
    const { transform, viewport } = this;
    const { target } = camera;
    for (const axis of ['x', 'y'] as const) {
      const edge = (viewport[axis] - transform[axis]) / transform.cosine;
      const isCentred = target && Math.abs(target.centre[axis] - camera[axis]) < 1e-6;
      const anchor = target && (isCentred || camera.travels(axis)) ? this.#corner(target, axis) : 0;
      transform[axis] = viewport[axis] - (snap(anchor) + snap(edge - anchor)) * transform.cosine;
    }
  }
}
