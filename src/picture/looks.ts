import { type Paint, STYLE_SIZE, Styles } from '../render/draw-list.ts';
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
/** One item, made from `styles` with no visit to the node. */
export const SIMPLE = 2;
/** The node paints, when its extents are in view. */
export const COMPOSED = 3;
/** The same, once its extents are shifted by its parallax. */
export const LAGGING = 4;
/** The node paints on every frame, since its extents do not tell where it shows. */
export const FREE = 5;

const brush = new Brush();

/** What each node of a scene looks like, in flat arrays by slot, so that a frame of plain nodes touches no object. */
export class Looks {
  kinds = new Uint8Array(0);
  /** Left, top, right and bottom, from the slot's position. */
  extents = new Float32Array(0);
  /** The style of each simple slot, placed from the slot's position. */
  readonly styles = new Styles();
  /** Simple slots with the same number here have the same style and extents. It is never 0. */
  likeness = new Int32Array(0);
  readonly index: ViewIndex;
  readonly #scene: Scene;
  /** The slot that took each paint last. Comparing with that one finds most that are alike, at next to no cost. */
  readonly #lastWith = new WeakMap<Paint, number>();
  #lastLikeness = 0;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.index = new ViewIndex(scene);
  }

  grow(capacity: number): void {
    const { styles } = this;
    this.kinds = grown(this.kinds, capacity);
    this.extents = grown(this.extents, capacity * 4);
    this.likeness = grown(this.likeness, capacity);
    styles.grow(capacity);
    while (styles.paints.length < capacity) styles.paints.push(undefined!);
    this.index.grow(capacity);
  }

  update(node: SceneNode): void {
    const { slot } = node;
    this.styles.paints[slot] = undefined!;
    const kind = (this.kinds[slot] = this.#classify(node));
    if (kind !== ABSENT && kind !== FREE) {
      brush.transform.set(node.cosine, node.sine, node.offsetX, node.offsetY);
      this.extents.set(extentsOf(brush.transform, node.width, node.height, node.overhang), slot * 4);
    }
    if (kind === SIMPLE) this.#liken(slot);
    this.index.update(node, kind === ABSENT, kind === FREE);
  }

  noteMoves(): void {
    this.index.noteMoves(this.#scene.motion);
  }

  #classify(node: SceneNode): number {
    if (!node.inPlay || node.hidden) return ABSENT;
    if (node.cache || node.fixed) return FREE;
    if (node.parallax !== 1) return node.paintsFreely ? FREE : LAGGING;
    const blank = hasSize(node) ? BLANK : ABSENT;
    if (node.cachedBy || !node.opacity || !(node.cosine || node.sine)) return blank;
    if (node.paintsFreely) return FREE;
    const { list } = brush;
    list.count = list.styleCount = list.paints.length = 0;
    brush.transform.set(node.cosine, node.sine, node.offsetX, node.offsetY);
    if (node.paintsByView) return COMPOSED;
    brush.paintNode(node);
    if (!list.count) return blank;
    if (list.count > 1 || node.turnedAt === this.#scene.steps) return COMPOSED;
    const { numbers, tints, blends, paints } = this.styles;
    for (let index = 0; index < STYLE_SIZE; index++) numbers[node.slot * STYLE_SIZE + index] = list.numbers[index];
    tints[node.slot] = list.tints[0];
    blends[node.slot] = list.blends[0];
    paints[node.slot] = list.paints.pop()!;
    return SIMPLE;
  }

  #liken(slot: number): void {
    const { numbers, tints, blends, paints } = this.styles;
    const twin = this.#lastWith.get(paints[slot]) ?? slot;
    const isAlike =
      twin !== slot && paints[twin] === paints[slot] && tints[twin] === tints[slot] && blends[twin] === blends[slot] &&
      haveSameRow(numbers, STYLE_SIZE, slot, twin) && haveSameRow(this.extents, 4, slot, twin);
    this.likeness[slot] = isAlike ? this.likeness[twin] : (this.#lastLikeness = (this.#lastLikeness % 1e9) + 1);
    this.#lastWith.set(paints[slot], slot);
  }
}

function haveSameRow(table: Float32Array, size: number, first: number, second: number): boolean {
  let index = 0;
  while (index < size && table[first * size + index] === table[second * size + index]) index++;
  return index === size;
}
