import type { Brush } from '../picture/brush.ts';
import { ABSENT, FREE } from '../picture/looks.ts';
import { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';

/**
 * Draws the layers that lie above some of a map's objects, after the elements that those became. It is no member of
 * the game: it only takes a place in the order of drawing, and borrows the map's slot for its position.
 */
export class UpperLayers extends SceneNode {
  readonly #map: SceneNode;
  readonly #scene: Scene;
  readonly #place: number;
  readonly #paint: (brush: Brush) => void;

  /** `below` are the map's children that it covers, in document order. */
  constructor(map: SceneNode, below: SceneNode[], paint: (brush: Brush) => void) {
    super(map.owner, map.settings);
    this.#map = map;
    this.#scene = map.scene!;
    this.#paint = paint;
    this.#place = this.#scene.allocate(this);
    // Just after them. Where two follow the same child, the one that once had more below it is later.
    Object.defineProperty(this, 'order', { get: () => orderAfter(map, below) + 1e-3 + below.length * 1e-9 });
  }

  /** Takes on the map's look and pose. */
  follow(): void {
    const { slot, cosine, sine, offsetX, offsetY, turnedFrom, turnedAt, opacity, parallax, fixed, z } = this.#map;
    const taken: Partial<SceneNode> = {
      slot, cosine, sine, offsetX, offsetY, turnedFrom, turnedAt, opacity, parallax, fixed, z,
    };
    Object.assign(this, taken);
    this.#show(this.#map.inPlay && !this.#map.hidden && !this.#map.cachedBy);
  }

  dispose(): void {
    this.#show(false);
    this.#scene.release(this.#place);
  }

  override paint(brush: Brush): void {
    if (this.#map.inPlay) this.#paint(brush);
  }

  #show(shown: boolean): void {
    const { looks } = this.#scene;
    looks.kinds[this.#place] = shown ? FREE : ABSENT;
    looks.index.update({ slot: this.#place, z: this.z } as SceneNode, !shown, true);
  }
}

/** The order of the last thing in the last of these that is still in the map. */
function orderAfter(map: SceneNode, children: SceneNode[]): number {
  const last = children.findLast(({ parent }) => parent === map);
  return last ? last.descendants().reduce((most, { order }) => Math.max(most, order), last.order) : map.order;
}
