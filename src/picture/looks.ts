import { DrawList, ITEM_SIZE } from '../render/draw-list.ts';
import { hasSize } from '../scene/body.ts';
import { grown } from '../scene/motion.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { Brush } from './brush.ts';
import { extentsOf } from './depth.ts';
import { ViewIndex } from './view-index.ts';

/** How a slot is drawn. */
export const ABSENT = 0;
/** It shows nothing, but the pointer can hit it. */
export const BLANK = 1;
/** One item, copied from `items` with no visit to the node. */
export const SIMPLE = 2;
/** The node paints, when its extents are in view. */
export const COMPOSED = 3;
/** The node paints on every frame, since its extents do not tell where it shows. */
export const FREE = 4;

const brush = new Brush();

/** What each node of a scene looks like, in flat arrays by slot, so that a frame of plain nodes touches no object. */
export class Looks {
  kinds = new Uint8Array(0);
  /** Left, top, right and bottom, from the slot's position. */
  extents = new Float32Array(0);
  /** The item of each simple slot, placed from the slot's position. */
  readonly items = new DrawList();
  readonly index: ViewIndex;
  readonly #scene: Scene;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.index = new ViewIndex(scene);
  }

  grow(capacity: number): void {
    const { items } = this;
    this.kinds = grown(this.kinds, capacity);
    this.extents = grown(this.extents, capacity * 4);
    items.numbers = grown(items.numbers, capacity * ITEM_SIZE);
    items.tints = grown(items.tints, capacity);
    items.blends = grown(items.blends, capacity);
    while (items.paints.length < capacity) items.paints.push(undefined!);
    this.index.grow(capacity);
  }

  update(node: SceneNode): void {
    const { slot } = node;
    this.items.paints[slot] = undefined!;
    const kind = (this.kinds[slot] = this.#classify(node));
    if (kind !== ABSENT && kind !== FREE) {
      brush.transform.set(node.cosine, node.sine, node.offsetX, node.offsetY);
      this.extents.set(extentsOf(brush.transform, node.width, node.height, node.overhang), slot * 4);
    }
    this.index.update(node, kind === ABSENT, kind === FREE);
  }

  noteMoves(): void {
    this.index.noteMoves(this.#scene.motion);
  }

  #classify(node: SceneNode): number {
    if (!node.inPlay || node.hidden) return ABSENT;
    if (node.cache || node.fixed || node.parallax !== 1) return FREE;
    const blank = hasSize(node) ? BLANK : ABSENT;
    if (node.cachedBy || !node.opacity || !(node.cosine || node.sine)) return blank;
    if (node.paintsFreely) return FREE;
    const { list } = brush;
    list.count = list.paints.length = 0;
    brush.transform.set(node.cosine, node.sine, node.offsetX, node.offsetY);
    if (node.paintsByView) return COMPOSED;
    brush.paintNode(node);
    if (!list.count) return blank;
    if (list.count > 1 || node.turnedAt === this.#scene.steps) return COMPOSED;
    const { items } = this;
    for (let index = 0; index < ITEM_SIZE; index++) items.numbers[node.slot * ITEM_SIZE + index] = list.numbers[index];
    items.tints[node.slot] = list.tints[0];
    items.blends[node.slot] = list.blends[0];
    items.paints[node.slot] = list.paints.pop()!;
    return SIMPLE;
  }
}
