import { Member } from '../game/member.ts';
import { cosineOf, type Point, sineOf, Transform } from '../values/mathematics.ts';
import { Percent, resolveLength } from '../values/reading.ts';
import { NO_SLOT } from './motion.ts';
import type { SceneNode } from './node.ts';
import type { PropSettings } from './prop-settings.ts';

/** A teleport up to this long, made in a step, is code moving a prop along, and is drawn as smooth motion. */
const SMOOTH_TELEPORT = 32;
/** A position that has been to its parent's coordinates and back differs by rounding, and has not moved. */
const ROUNDING = 1e-9;

const scratch = new Transform();

/**
 * Where a node is. For a node that stands directly in its scene, the scene's flat arrays hold the only copy of its
 * position, so a step never visits this object. A nested node keeps its own, and follows its parent.
 */
export class Placed<Settings extends PropSettings = PropSettings> extends Member<Settings> {
  slot = NO_SLOT;
  /** The box, in the node's own pixels. */
  width = 0;
  height = 0;
  /** With the slot's position, these take the node's own pixels to the world: see `BodyDefinition`. */
  cosine = 1;
  sine = 0;
  offsetX = 0;
  offsetY = 0;
  /** It or an ancestor is `fixed`, so its "world" is the view. */
  fixed = false;
  /** The physics knows it. */
  hasBody = false;
  /** Its x, y, vx and vy, as far as the flat arrays do not hold them. A node directly in its scene has none. */
  #own: number[] | undefined;
  /** What its percentages last came to. A node goes back there only when that changes. */
  #resolved: Partial<Point> | undefined;

  get x(): number {
    return this.#isDirect ? this.scene!.motion.x[this.slot] : (this.#own?.[0] ?? 0);
  }

  get y(): number {
    return this.#isDirect ? this.scene!.motion.y[this.slot] : (this.#own?.[1] ?? 0);
  }

  get worldX(): number {
    return this.slot < 0 ? this.x : this.scene!.motion.x[this.slot];
  }

  get worldY(): number {
    return this.slot < 0 ? this.y : this.scene!.motion.y[this.slot];
  }

  get vx(): number {
    return this.slot < 0 ? (this.#own?.[2] ?? 0) : this.scene!.motion.vx[this.slot];
  }

  get vy(): number {
    return this.slot < 0 ? (this.#own?.[3] ?? 0) : this.scene!.motion.vy[this.slot];
  }

  get dynamic(): boolean {
    return this.settings.dynamic || this.settings.controls !== '';
  }

  /** The centre of its box, in the world. */
  get centre(): Point {
    return this.transform(scratch).apply(this.width / 2, this.height / 2);
  }

  get #isDirect(): boolean {
    return this.slot >= 0 && !this.parent;
  }

  /** The node that its position counts from. A fixed node in a parent that is not counts from the view. */
  get frame(): SceneNode | undefined {
    return this.settings.fixed && !this.parent?.fixed ? undefined : this.parent;
  }

  /** From its own pixels to the world. */
  transform(into = new Transform()): Transform {
    return into.set(this.cosine, this.sine, this.worldX + this.offsetX, this.worldY + this.offsetY);
  }

  setVelocity(vx: number, vy: number): void {
    if (this.slot < 0) return this.#keep(2, vx, vy);
    const { motion, physics } = this.scene!;
    if (vx === motion.vx[this.slot] && vy === motion.vy[this.slot]) return;
    motion.vx[this.slot] = vx;
    motion.vy[this.slot] = vy;
    if (this.hasBody) physics.wake(this.slot);
  }

  /** Puts it at x, y of its parent, with its descendants. Unless `teleported`, it meets what lies on the way. */
  moveTo(x: number, y: number, teleported: boolean): void {
    if (this.#isDirect) return this.#arrive(x, y, teleported);
    this.#keep(0, x, y);
    if (this.slot < 0) return;
    this.parent!.cachedBy?.lookChanged();
    this.followParent(teleported);
  }

  followParent(teleported: boolean): void {
    const { x, y } = this.#parentTransform().apply(this.x, this.y);
    if (Math.abs(x - this.worldX) + Math.abs(y - this.worldY) > ROUNDING) this.#arrive(x, y, teleported);
  }

  /** Its slot was moved from outside, by the physics: its own position and its descendants catch up. */
  adoptWorldPosition(): void {
    if (this.parent) {
      const { x, y } = this.#parentTransform().undo(this.worldX, this.worldY);
      this.#keep(0, x, y);
      this.parent.cachedBy?.lookChanged();
    }
    for (const child of this.children ?? []) {
      const node = child.asNode();
      if (!node || node.slot < 0) continue;
      // The physics has just decided where a dynamic child is, whatever its parent did.
      if (node.dynamic && node.hasBody) node.adoptWorldPosition();
      else node.followParent(false);
    }
  }

  protected takeSlot(): void {
    const { motion } = this.scene!;
    const { x, y, vx, vy } = this;
    const slot = (this.slot = this.scene!.allocate(this.asNode()!));
    motion.x[slot] = motion.previousX[slot] = x;
    motion.y[slot] = motion.previousY[slot] = y;
    motion.vx[slot] = vx;
    motion.vy[slot] = vy;
    if (!this.parent) this.#own = undefined;
    this.linkToParent();
  }

  protected linkToParent(): void {
    const { motion, linked } = this.scene!;
    motion.parent[this.slot] = this.parent?.slot ?? NO_SLOT;
    if (this.parent) linked[this.slot] = linked[this.parent.slot] = 1;
  }

  /** It keeps its live state, for wherever it goes next. */
  protected giveUpSlot(): void {
    const { x, y, vx, vy, slot } = this;
    this.scene!.release(slot);
    this.slot = NO_SLOT;
    this.moveTo(x, y, true);
    this.setVelocity(vx, vy);
  }

  /** A number for x, y, vx or vy goes straight to where it lives, and leaves no second copy in the settings. */
  override write(name: string, value: unknown): void {
    const isPosition = name === 'x' || name === 'y';
    if (isPosition && this.#resolved) this.#resolved[name] = undefined;
    if (typeof value !== 'number' || !(isPosition || name === 'vx' || name === 'vy')) return super.write(name, value);
    if (isPosition) {
      if (this.settings[name] !== 0) this.settings[name] = 0;
      this.moveTo(name === 'x' ? value : this.x, name === 'y' ? value : this.y, true);
    } else this.setVelocity(name === 'vx' ? value : this.vx, name === 'vy' ? value : this.vy);
    this.changed(name);
    this.game?.invalidate();
  }

  /** The length that its percentages are of. A group has no box, so they pass to the nearest that has. */
  whole(side: 'width' | 'height'): number {
    let frame = this.frame;
    while (frame && !frame[side]) frame = frame.frame;
    if (frame) return frame[side];
    if (!this.fixed && this.scene) return this.scene[side];
    return (side === 'width' ? this.game?.viewWidth : this.game?.viewHeight) ?? 0;
  }

  /** The size that its attributes state, or null. */
  protected stated(side: 'width' | 'height'): number | null {
    const length = this.settings[side];
    return length === null ? null : resolveLength(length, typeof length === 'number' ? 0 : this.whole(side));
  }

  protected resolvePercentages(): void {
    for (const axis of ['x', 'y'] as const) {
      const length = this.settings[axis];
      if (!(length instanceof Percent)) continue;
      const value = resolveLength(length, this.whole(axis === 'x' ? 'width' : 'height'));
      if (value === this.#resolved?.[axis]) continue;
      (this.#resolved ??= {})[axis] = value;
      this.moveTo(axis === 'x' ? value : this.x, axis === 'y' ? value : this.y, true);
    }
  }

  /** Works out its turn, scale and offset in the world. */
  protected orient(): void {
    const { angle, scale, anchor, pivot } = this.settings;
    const pivotX = pivot.meaning[0] * this.width;
    const pivotY = pivot.meaning[1] * this.height;
    const cosine = cosineOf(angle) * scale;
    const sine = sineOf(angle) * scale;
    const { frame } = this;
    scratch.set(frame?.cosine ?? 1, frame?.sine ?? 0, 0, 0).nest(
      cosine,
      sine,
      pivotX - (pivotX * cosine - pivotY * sine) - anchor.meaning[0] * this.width,
      pivotY - (pivotX * sine + pivotY * cosine) - anchor.meaning[1] * this.height,
    );
    // Only on a change: once one of these has held a fraction, the engine boxes it in every node.
    if (this.cosine !== scratch.cosine) this.cosine = scratch.cosine;
    if (this.sine !== scratch.sine) this.sine = scratch.sine;
    if (this.offsetX !== scratch.x) this.offsetX = scratch.x;
    if (this.offsetY !== scratch.y) this.offsetY = scratch.y;
  }

  #keep(index: number, first: number, second: number): void {
    const own = (this.#own ??= [0, 0, 0, 0]);
    own[index] = first;
    own[index + 1] = second;
  }

  #parentTransform(): Transform {
    return this.frame?.transform(scratch) ?? scratch.set(1, 0, 0, 0);
  }

  #arrive(x: number, y: number, teleported: boolean): void {
    const { slot } = this;
    const { motion, physics } = this.scene!;
    // Within a parent scaled to nothing there is no way back from the world, and so no number.
    if (!Number.isFinite(x + y) || (x === motion.x[slot] && y === motion.y[slot])) return;
    motion.x[slot] = x;
    motion.y[slot] = y;
    motion.markMoved(slot);
    if (teleported) {
      const distance = Math.abs(x - motion.previousX[slot]) + Math.abs(y - motion.previousY[slot]);
      if (distance > SMOOTH_TELEPORT || !this.game!.stepping) this.dropInterpolation();
    }
    if (this.hasBody) physics.moved(slot, teleported || this.dynamic);
    if (this.children) {
      for (const child of this.children) if (child.asNode()?.hasSlot) child.asNode()!.followParent(teleported);
    }
  }

  get hasSlot(): boolean {
    return this.slot >= 0;
  }

  protected dropInterpolation(): void {
    const { motion } = this.scene!;
    motion.previousX[this.slot] = this.worldX;
    motion.previousY[this.slot] = this.worldY;
  }
}
