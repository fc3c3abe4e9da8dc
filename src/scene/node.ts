import type { Member } from '../game/member.ts';
import { call } from '../game/user-code.ts';
import type { Brush } from '../picture/brush.ts';
import { shapePaintOf } from '../picture/shapes.ts';
import { SubtreeCache } from '../picture/subtree-cache.ts';
import type { LivePaint, ShapePaint } from '../render/draw-list.ts';
import { Transform } from '../values/mathematics.ts';
import { bodyOf, outlineOf } from './body.ts';
import { Mover } from './mover.ts';
import { Placed } from './placed.ts';
import type { PropSettings } from './prop-settings.ts';

/** What a node has to work out again. A change of shape implies one of look. */
export const LOOK = 1;
export const SHAPE = 3;

/** The settings that the collider depends on. The rest must not count as a change of shape, nor wake a body. */
const SHAPE_SETTINGS = new Set(
  ('width height anchor angle scale pivot fixed shape radius points hidden drag maxSpeed gravityScale path solid dynamic ' +
    'sensor jumpThrough bounce friction mass groups mask inset silent controls').split(' '),
);

/** A prop, and the base of everything else that has a place in a scene. */
export class SceneNode<Settings extends PropSettings = PropSettings> extends Placed<Settings> {
  destroyed = false;
  /** It is in a scene, is no prefab, and neither it nor an ancestor is destroyed. */
  inPlay = false;
  /** These four include what it inherits. */
  hidden = false;
  opacity = 1;
  z = 0;
  parallax = 1;
  /** The node whose `cache` it is drawn into, which may be itself. */
  cachedBy: SceneNode | undefined;
  cache: SubtreeCache | undefined;
  /** How it was turned before the step numbered `turnedAt`, for drawing between steps. */
  turnedFrom: Transform | undefined;
  turnedAt = -1;
  /** Only while it has more to do in a step than drift. */
  mover: Mover | undefined;
  stale = 0;
  #placed = false;
  #shapePaint: ShapePaint | undefined;
  #livePaint: LivePaint | undefined;

  override asNode(): SceneNode {
    return this;
  }

  /** Scenery has no collider until it asks for one. */
  get isScenery(): boolean {
    return false;
  }

  /** Whether it has a collider, once it is shown and has a size. */
  get collides(): boolean {
    const { solid, sensor, jumpThrough } = this.settings;
    return !this.isScenery || solid || sensor || jumpThrough || this.dynamic;
  }

  /** Its `paint` is called on every frame, wherever it is, rather than once for each change. */
  get paintsFreely(): boolean {
    return typeof this.owner.element.draw === 'function';
  }

  /** It stays in its box, but what it paints depends on `brush.visible`. */
  get paintsByView(): boolean {
    return false;
  }

  /** How far outside its box it may paint, in its own pixels. */
  get overhang(): number {
    const { stroke, strokeWidth } = this.settings;
    const points = outlineOf(this);
    let reach = 0;
    points.forEach((value, index) => (reach = Math.max(reach, -value, value - (index & 1 ? this.height : this.width))));
    return reach + (stroke === 'none' && !points.length ? 0 : strokeWidth);
  }

  override read(name: string): unknown {
    if (name === 'x' || name === 'y') {
      if (typeof this.settings[name] !== 'number') this.update();
      return name === 'x' ? this.x : this.y;
    }
    if (name === 'vx') return this.vx;
    if (name === 'vy') return this.vy;
    if (name !== 'width' && name !== 'height') return super.read(name);
    this.update();
    return this[name];
  }

  override changed(name: string): void {
    const { settings } = this;
    if (name === 'x' || name === 'y') {
      this.mover?.changed(name);
      if (typeof settings[name] !== 'number') this.invalidate(SHAPE);
    } else if (name === 'vx' || name === 'vy') {
      if (this.inPlay) Mover.assign(this);
    } else {
      this.mover?.changed(name);
      this.invalidate(SHAPE_SETTINGS.has(name) ? SHAPE : LOOK);
    }
  }

  override joined(): void {
    if (this.settings.prefab) this.game!.prefabs.add(this);
    this.game!.stats.nodes++;
    if (!this.dormant) this.takeSlot();
    this.#enterPlay();
  }

  override leaving(): void {
    this.game!.prefabs.delete(this);
    this.game!.stats.nodes--;
    this.#exitPlay();
    if (this.hasSlot) this.giveUpSlot();
    this.stale = 0;
  }

  override restarted(): void {
    this.#exitPlay();
    if (this.destroyed) this.owner.showDestroyed((this.destroyed = false));
    this.#enterPlay();
  }

  /** Takes another parent in the same scene without leaving play, so that its contacts, timers and rules go on. */
  moveInto(container: Member): void {
    const { x, y } = this;
    this.cachedBy?.lookChanged();
    this.container!.children!.delete(this);
    (container.children ??= new Set()).add(this);
    this.container = container;
    this.parent = container.asNode();
    this.linkToParent();
    this.moveTo(x, y, true);
    this.invalidate(SHAPE);
  }

  destroy(): void {
    if (this.destroyed || this.dormant) return;
    for (const member of [this as Member, ...this.descendants()]) {
      const node = member.asNode();
      if (!node || node.dormant) continue;
      node.#exitPlay();
      node.owner.showDestroyed((node.destroyed = true));
    }
    if (this.owner.spawned) this.owner.remove();
  }

  invalidate(what: number): void {
    if (!this.hasSlot) return;
    if (!this.stale) this.scene!.staleNodes.push(this);
    this.stale |= what;
  }

  lookChanged(): void {
    this.cache?.clear();
    this.game!.invalidate();
  }

  /** Brings it up to date with every change made so far, before something is read from it. */
  update(): void {
    this.owner.flush();
    if (this.hasSlot) this.scene!.sync();
    else this.measure();
  }

  /** Works out again what is stale in it, and so in its descendants. */
  refresh(inherited = 0): void {
    let what = this.stale | inherited;
    this.stale = 0;
    const { width, height } = this;
    this.#inherit();
    this.measure();
    if (width !== this.width || height !== this.height) what = SHAPE;
    if (what === SHAPE) this.#reshape();
    this.#shapePaint = undefined;
    if (this.inPlay) this.#enlist();
    this.cachedBy?.cache!.clear();
    this.scene!.looks.update(this);
    if (this.children) for (const child of this.children) if (child.asNode()?.hasSlot) child.asNode()!.refresh(what);
  }

  /** Sets `width` and `height`. */
  measure(): void {
    const { radius, points, shape } = this.settings;
    const width = this.stated('width');
    const height = this.stated('height');
    const extent = (axis: number): number =>
      points.meaning.reduce((most, value, index) => (index % 2 === axis ? Math.max(most, value) : most), 0);
    this.width = width ?? (radius * 2 || (shape === 'circle' && height) || extent(0));
    this.height = height ?? (radius * 2 || (shape === 'circle' && width) || extent(1));
  }

  /** Gives the physics its collider, or takes it away. */
  updateBody(): void {
    const body = this.inPlay && !this.hidden && !this.fixed && this.collides && bodyOf(this);
    if (body) this.scene!.physics.setBody(this.slot, body);
    else if (this.hasBody) this.scene!.physics.removeBody(this.slot);
    this.scene!.embodied[this.slot] = Number((this.hasBody = Boolean(body)));
  }

  /** Adds what it shows to the frame, in its own pixels. */
  paint(brush: Brush): void {
    this.paintContent(brush);
    if (typeof this.owner.element.draw !== 'function') return;
    this.#livePaint ??= { kind: 'live', paint: (context) => call(this.owner, 'draw()', this.owner.element.draw!, context) };
    brush.add(this.#livePaint, 0, 0, this.width, this.height);
  }

  protected paintContent(brush: Brush): void {
    this.#shapePaint ??= shapePaintOf(this);
    if (this.#shapePaint) brush.add(this.#shapePaint, 0, 0, this.width, this.height);
  }

  #inherit(): void {
    const { settings, parent } = this;
    const wasHidden = this.hidden;
    this.hidden = settings.hidden || Boolean(parent?.hidden);
    this.fixed = settings.fixed || Boolean(parent?.fixed);
    this.opacity = settings.opacity * (parent?.opacity ?? 1);
    this.parallax = settings.parallax * (parent?.parallax ?? 1);
    this.z = settings.z + (parent?.z ?? 0);
    this.cachedBy?.cache?.clear();
    // What scrolls at a rate of its own cannot be part of its parent's picture.
    this.cachedBy = (settings.parallax === 1 && this.frame?.cachedBy) || (settings.cache ? this : undefined);
    this.cache = this.cachedBy === this ? (this.cache ?? new SubtreeCache(this)) : undefined;
    if (wasHidden && !this.hidden && this.inPlay && this.#placed) this.game!.hooks.emit('shown', this);
  }

  #reshape(): void {
    const { cosine, sine, offsetX, offsetY } = this;
    const scene = this.scene!;
    this.resolvePercentages();
    this.orient();
    if (this.parent) this.followParent(!this.#placed || !this.game!.stepping);
    // A sudden about-turn is not drawn as a sweep.
    const turnedGently = (cosine !== this.cosine || sine !== this.sine) &&
      cosine * this.cosine + sine * this.sine > Math.abs(cosine * this.sine - sine * this.cosine);
    if (!this.#placed) this.dropInterpolation();
    else if (turnedGently && this.game!.stepping && this.turnedAt !== scene.steps) {
      (this.turnedFrom ??= new Transform()).set(cosine, sine, offsetX, offsetY);
      this.turnedAt = scene.steps;
    }
    this.#placed = true;
    this.updateBody();
  }

  /** Joins or leaves the lists of nodes that a step or the page has to visit. */
  #enlist(): void {
    toggle(this.scene!.tickers, this, typeof this.owner.element.tick === 'function');
    this.#showLabel(Boolean(this.settings.label) && !this.hidden);
    Mover.assign(this);
  }

  #showLabel(shown: boolean): void {
    toggle(this.game!.labelled, this, shown);
  }

  #enterPlay(): void {
    this.#placed = false;
    this.invalidate(SHAPE);
    if (!this.hasSlot || this.destroyed || this.parent?.inPlay === false) return;
    this.inPlay = true;
    this.scene!.selections.update(this);
    this.game!.hooks.emit('enter', this);
  }

  #exitPlay(): void {
    if (!this.inPlay) return;
    const scene = this.scene!;
    this.inPlay = false;
    this.updateBody();
    this.#showLabel(false);
    this.cachedBy?.lookChanged();
    Mover.assign(this);
    scene.tickers.delete(this);
    scene.looks.update(this);
    scene.selections.update(this);
    this.game!.hooks.emit('exit', this);
    this.game!.invalidate();
  }
}

export function toggle<Item>(set: Set<Item>, item: Item, present: boolean): void {
  if (present) set.add(item);
  else if (set.size) set.delete(item);
}
