import { Member } from '../game/member.ts';
import { type Box, clamp, cosineOf, mix, type Point, sineOf, Transform } from '../values/mathematics.ts';
import { type Length, resolveLength, type Written } from '../values/reading.ts';
import type { Selector } from '../values/selector.ts';
import { nearest, quoted } from '../values/suggest.ts';
import type { SceneNode } from './node.ts';

export interface CameraSettings {
  /** Null until it has moved: the middle of the view. */
  x: Length | null;
  y: Length | null;
  zoom: number;
  angle: number;
  follow: Written<Selector>;
  deadzone: Written<Length[]>;
  smoothing: number;
  active: boolean;
  viewport: Written<Length[]>;
}

/** What a camera showed when the step began, for drawing between steps. */
type Pose = Point & { zoom: number; angle: number };

export class Camera extends Member<CameraSettings> {
  /** Of the cameras that are `active`, the one made so last wins. */
  activatedAt = 0;
  #before: Pose | undefined;
  #after: Pose | undefined;

  get x(): number {
    return resolveLength(this.settings.x ?? this.viewport.width / 2, this.scene?.width ?? 0);
  }

  get y(): number {
    return resolveLength(this.settings.y ?? this.viewport.height / 2, this.scene?.height ?? 0);
  }

  /** The part of the view that it draws in. */
  get viewport(): Box {
    const viewWidth = this.game?.viewWidth ?? 0;
    const viewHeight = this.game?.viewHeight ?? 0;
    const [x = 0, y = 0, width = viewWidth, height = viewHeight] = this.settings.viewport.meaning.map(
      (length, index) => resolveLength(length, index & 1 ? viewHeight : viewWidth));
    return { x, y, width, height };
  }

  /** The size of the box around its centre in which the target moves freely, in world pixels. */
  get deadzone(): Point {
    const [width, height = width] = this.settings.deadzone.meaning;
    const { viewport, settings } = this;
    return {
      x: resolveLength(width, viewport.width / settings.zoom),
      y: resolveLength(height, viewport.height / settings.zoom),
    };
  }

  get target(): SceneNode | undefined {
    const { meaning } = this.settings.follow;
    let target = meaning.length ? undefined : this.parent;
    for (const node of meaning.length ? this.scene!.selections.of(meaning) : []) {
      if (!target || node.order < target.order) target = node;
    }
    return target?.inPlay ? target : undefined;
  }

  override read(name: string): unknown {
    if (name !== 'x' && name !== 'y') return super.read(name);
    this.owner.flush();
    return this[name];
  }

  override changed(name: string): void {
    if (name === 'active' && this.scene) this.activatedAt = ++this.scene.cameras.activations;
  }

  override joined(): void {
    if (this.dormant) return;
    this.scene!.cameras.add(this);
    this.#before = this.#after = undefined;
  }

  override leaving(): void {
    this.scene?.cameras.remove(this);
  }

  override restarted(): void {
    this.activatedAt = 0;
  }

  /** Follows its target for that long: not at all for 0 if it is smoothed, and all the way for `Infinity`. */
  advance(seconds: number): void {
    const { settings, target } = this;
    let { x, y } = this;
    // A camera that is new starts on its target, rather than fly in from the corner.
    const snaps = seconds === Infinity || !this.#after;
    if (!target && seconds && this.scene!.steps === 1) this.#checkFollow();
    if (target) {
      const { centre } = target;
      const zone = snaps && settings.x === null && settings.y === null ? { x: 0, y: 0 } : this.deadzone;
      const share = settings.smoothing && !snaps ? 1 - Math.exp(-seconds / settings.smoothing) : 1;
      x = mix(x, clamp(x, centre.x - zone.x / 2, centre.x + zone.x / 2), share);
      y = mix(y, clamp(y, centre.y - zone.y / 2, centre.y + zone.y / 2), share);
    }
    const pose = { ...this.#keptInside(x, y), zoom: settings.zoom, angle: settings.angle };
    if (pose.x !== this.x) settings.x = pose.x;
    if (pose.y !== this.y) settings.y = pose.y;
    const after = this.#after;
    const wasEdited = !seconds && (['x', 'y', 'zoom', 'angle'] as const).some((name) => pose[name] !== after?.[name]);
    // A jump of a screen or more is a cut, and the frames around it must not show what lies between.
    const isCut =
      snaps || wasEdited || Math.abs(pose.x - after!.x) + Math.abs(pose.y - after!.y) > this.viewport.height / pose.zoom;
    if (isCut || seconds) this.#before = isCut ? pose : after;
    this.#after = pose;
  }

  /** From the world to the view, at `progress` through the last step. */
  transform(progress = 1): Transform {
    this.advance(0);
    const before = this.#before!;
    const after = this.#after!;
    const { x, y, width, height } = this.viewport;
    const zoom = mix(before.zoom, after.zoom, progress);
    const turn = after.angle - before.angle;
    const angle = after.angle - (turn - Math.round(turn / 360) * 360) * (1 - progress);
    return new Transform()
      .set(cosineOf(angle) * zoom, -sineOf(angle) * zoom, x + width / 2, y + height / 2)
      .nest(1, 0, -mix(before.x, after.x, progress), -mix(before.y, after.y, progress));
  }

  /** Whether it moved along that axis in the last step. */
  travels(axis: 'x' | 'y'): boolean {
    return this.#before![axis] !== this.#after![axis];
  }

  /** A target may yet be spawned, so this speaks up only where another was plainly meant. */
  #checkFollow(): void {
    const { text } = this.settings.follow;
    const nodes = text
      ? this.game!.descendants().filter(({ owner, scene }) => owner.id && (!scene || scene === this.scene))
      : [];
    const meant = nearest(text, nodes.map(({ owner }) => `#${owner.id}`));
    const isPrefab = meant && this.game!.findPrefab(meant.slice(1), this.scene);
    if (!meant || text[0] === '.' || (meant === text && !isPrefab)) return;
    const cure = isPrefab
      ? `${meant} is a prefab, whose instances have no id: give it a class and follow that.`
      : `Did you mean "${meant}"?`;
    this.owner.report(`follow=${quoted(text)} matches nothing. ${cure}`);
  }

  #keptInside(x: number, y: number): Point {
    const { zoom, angle } = this.settings;
    const seen = new Transform().set(cosineOf(angle) * zoom, sineOf(angle) * zoom, 0, 0).undoBox(this.viewport);
    const along = (centre: number, side: 'width' | 'height'): number => {
      const bound = this.scene!.bound(side);
      if (bound === undefined) return centre;
      return seen[side] > bound ? bound / 2 : clamp(centre, seen[side] / 2, bound - seen[side] / 2);
    };
    return { x: along(x, 'width'), y: along(y, 'height') };
  }
}
