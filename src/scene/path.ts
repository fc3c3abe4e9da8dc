import type { Point } from '../values/mathematics.ts';
import { gravityShare } from './body.ts';
import type { SceneNode } from './node.ts';

const ARRIVED = 1e-6;

/** Walks a node back and forth along its `path`. */
export class PathWalker {
  readonly #node: SceneNode;
  /** Offsets from the origin, as x, y pairs. The first is the origin itself. */
  readonly #stops: number[];
  readonly #origin: Point;
  #next = 1;
  #direction = 1;
  /** A dynamic node's distance from its next stop, a step ago. */
  #lastDistance = Infinity;

  constructor(node: SceneNode) {
    const offsets = node.settings.path.meaning;
    this.#node = node;
    this.#stops = offsets[0] || offsets[1] || offsets.length < 4 ? [0, 0, ...offsets] : offsets;
    this.#origin = { x: node.x, y: node.y };
  }

  /** The node was put somewhere else, so its path starts there. */
  restartFrom(axis: 'x' | 'y'): void {
    this.#origin[axis] = this.#node[axis];
    this.#next = this.#direction = 1;
    this.#lastDistance = Infinity;
  }

  /** Returns whether it moved the node itself. A dynamic one is only steered, since solids may stop it. */
  walk(seconds: number): boolean {
    const node = this.#node;
    if (node.dynamic) this.#steer(seconds);
    else this.#carry(seconds);
    return !node.dynamic;
  }

  #offsetToNext(x: number, y: number): Point {
    return { x: this.#origin.x + this.#stops[this.#next * 2] - x, y: this.#origin.y + this.#stops[this.#next * 2 + 1] - y };
  }

  #passStop(): void {
    if (this.#stops[(this.#next + this.#direction) * 2] === undefined) this.#direction *= -1;
    this.#next += this.#direction;
  }

  #carry(seconds: number): void {
    const node = this.#node;
    let { x, y } = node;
    let travel = node.settings.speed * seconds;
    // Bounded, since a path may be far shorter than one step.
    for (let legs = 0; travel > 0 && legs < this.#stops.length; legs++) {
      const offset = this.#offsetToNext(x, y);
      const distance = Math.hypot(offset.x, offset.y);
      const share = distance > travel ? travel / distance : 1;
      x += offset.x * share;
      y += offset.y * share;
      travel -= distance;
      if (share === 1) this.#passStop();
    }
    node.setVelocity((x - node.x) / seconds, (y - node.y) / seconds);
    node.moveTo(x, y, false);
  }

  #steer(seconds: number): void {
    const node = this.#node;
    const falls = gravityShare(node) * node.scene!.settings.gravity.meaning[1] !== 0;
    const distanceOf = (offset: Point): number => Math.hypot(offset.x, falls ? 0 : offset.y);
    const distance = distanceOf(this.#offsetToNext(node.x, node.y));
    if (distance < ARRIVED) this.#passStop();
    else if (Math.abs(distance - this.#lastDistance) < ARRIVED) {
      // Something is in the way: it turns back rather than push at it for ever.
      this.#direction *= -1;
      this.#next += this.#direction;
    }
    const offset = this.#offsetToNext(node.x, node.y);
    const remaining = distanceOf(offset);
    const rate = remaining && Math.min(node.settings.speed / remaining, 1 / seconds);
    this.#lastDistance = rate ? remaining : Infinity;
    node.setVelocity(offset.x * rate, falls ? node.vy : offset.y * rate);
  }
}
