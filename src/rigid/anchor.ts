import type { SceneNode } from '../scene/node.ts';
import type { Point } from '../values/mathematics.ts';
import { scaleOf } from './pose.ts';

/** A point that has been to a node's own pixels and back differs by rounding. */
const ROUNDING = 1e-6;

/** Where a joint holds a prop, in terms that outlast a change of the prop's size or scale. */
export class Anchor {
  readonly #node: SceneNode;
  /** A place in the box, as shares of its width and height. */
  readonly #share = { x: 0.5, y: 0.5 };
  /** From there to a point outside the box, in the world's pixels, since a pendulum's arm does not grow with its bob. */
  readonly #arm = { x: 0, y: 0 };

  /** `point` is in the node's own pixels. */
  constructor(node: SceneNode, { x, y }: Point) {
    const { width, height } = (this.#node = node);
    const isInside = Math.max(-x, -y, x - width, y - height) < ROUNDING;
    if (isInside) this.#share = { x: width ? x / width : 0.5, y: height ? y / height : 0.5 };
    else this.#arm = { x: (x - width / 2) * scaleOf(node), y: (y - height / 2) * scaleOf(node) };
  }

  /** From the origin of the node's body, as the node is now. */
  get local(): Point {
    const node = this.#node;
    const scale = scaleOf(node);
    return { x: this.#share.x * node.width * scale + this.#arm.x, y: this.#share.y * node.height * scale + this.#arm.y };
  }

  isAt({ x, y }: Point): boolean {
    const { local } = this;
    return Math.abs(local.x - x) + Math.abs(local.y - y) < ROUNDING;
  }
}
