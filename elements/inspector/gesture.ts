import type { SceneNode } from '../../src/scene/node.ts';
import { cosineOf, type Point, sineOf, Transform } from '../../src/values/mathematics.ts';
import { Percent } from '../../src/values/reading.ts';
import { bindingFor, spell } from './elements.ts';
import type { Values } from './history.ts';

type Measure = 'x' | 'y' | 'width' | 'height';

/** Turns one drag into attributes. It goes by how the node was when the drag began, so errors never add up. */
export class Gesture {
  readonly #node: SceneNode;
  readonly #began: Record<Measure, number>;
  readonly #points: number[];
  /** The node's own turn and scale within its parent. */
  readonly #turn: Transform;
  /** What has been written once must be written again when the pointer comes back. */
  readonly #touched = new Set<Measure>();

  constructor(node: SceneNode) {
    node.update();
    const { x, y, width, height, settings: { angle, scale, points } } = node;
    this.#node = node;
    this.#began = { x, y, width, height };
    this.#points = points.meaning;
    this.#turn = new Transform().set(cosineOf(angle) * scale, sineOf(angle) * scale, 0, 0);
  }

  /** A distance in the node's own pixels, in its parent's. */
  toParent({ x, y }: Point): Point {
    return this.#turn.apply(x, y);
  }

  /** By a distance in its parent's pixels, to a multiple of `snap`. An axis that has not moved is left as it is. */
  move(distance: Point, snap: number): Values {
    const along = (axis: 'x' | 'y'): number =>
      Math.abs(distance[axis]) < 0.5 ? this.#began[axis] : snapped(this.#began[axis] + distance[axis], snap);
    return this.#values({ x: along('x'), y: along('y') });
  }

  /** Pulls a handle (its place in the box: 0, 0.5 or 1 each way) by a distance in its own pixels. */
  resize(handle: Point, distance: Point, snap: number): Values {
    const began = this.#began;
    const { radius, shape, width: statedWidth, height: statedHeight } = this.#node.settings;
    const pulled = (size: number, side: number, by: number): number =>
      side === 0.5 ? size : Math.max(1, snapped(size + by * (side * 2 - 1), snap));
    let width = pulled(began.width, handle.x, distance.x);
    let height = pulled(began.height, handle.y, distance.y);
    const byRadius = radius > 0 && statedWidth === null && statedHeight === null;
    if (byRadius || shape === 'circle') {
      width = height = handle.x === 0.5 ? height : handle.y === 0.5 ? width : Math.max(width, height);
    }
    const stays = { x: 1 - handle.x, y: 1 - handle.y };
    const before = this.#offsetOf(stays, began.width, began.height);
    const after = this.#offsetOf(stays, width, height);
    const place = { x: began.x + before.x - after.x, y: began.y + before.y - after.y };
    if (byRadius) return { ...this.#values(place), radius: spell(width / 2) };
    if (!this.#points.length || (shape !== 'polygon' && shape !== 'line')) {
      return this.#values({ ...place, width, height });
    }
    const size = statedWidth === null && statedHeight === null ? {} : { width, height };
    return { ...this.#values({ ...place, ...size }), points: this.#stretchedPoints(width, height) };
  }

  /** From the node's x, y to a point of its box, in its parent's pixels. */
  #offsetOf(share: Point, width: number, height: number): Point {
    const { anchor: { meaning: anchor }, pivot: { meaning: pivot } } = this.#node.settings;
    const { x, y } = this.#turn.apply((share.x - pivot[0]) * width, (share.y - pivot[1]) * height);
    return { x: x + (pivot[0] - anchor[0]) * width, y: y + (pivot[1] - anchor[1]) * height };
  }

  #stretchedPoints(width: number, height: number): string {
    const factors = [width / (this.#began.width || width), height / (this.#began.height || height)];
    return this.#points
      .map((value, index) => `${index ? (index & 1 ? ' ' : ', ') : ''}${spell(value * factors[index & 1])}`)
      .join('');
  }

  #values(measures: Partial<Record<Measure, number>>): Values {
    const values: Values = {};
    for (const [name, amount] of Object.entries(measures) as [Measure, number][]) {
      if (Math.abs(amount - this.#began[name]) > 0.004) this.#touched.add(name);
      if (this.#touched.has(name)) values[name] = this.#inAuthorsUnit(name, amount);
    }
    return values;
  }

  /** A percentage stays one. */
  #inAuthorsUnit(name: Measure, amount: number): string {
    const node = this.#node;
    const whole = bindingFor(node).start(name) instanceof Percent &&
      node.whole(name === 'x' || name === 'width' ? 'width' : 'height');
    return whole ? `${spell((amount / whole) * 100)}%` : spell(amount);
  }
}

const snapped = (value: number, snap: number): number => Math.round(value / snap) * snap;
