import { byOrder } from '../game/member.ts';
import type { Point } from '../values/mathematics.ts';
import type { Camera } from './camera.ts';
import type { Scene } from './scene.ts';

/** A scene's cameras: which of them draw, and the shake that they share with a scene that has none. */
export class Cameras {
  activations = 0;
  readonly #scene: Scene;
  readonly #all = new Set<Camera>();
  #shake: { camera?: Camera; strength: number; seconds: number; remaining: number } | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /**
   * The cameras that draw, bottom first: the active one of those that fill the view, then each with a viewport.
   * With none at all, one view in which the world and the view are the same, which `undefined` stands for.
   */
  get views(): (Camera | undefined)[] {
    const all = [...this.#all].sort(byOrder);
    const insets = all.filter(({ settings }) => settings.viewport.meaning.length);
    const full = all.filter(({ settings }) => !settings.viewport.meaning.length);
    const [active] = full
      .filter(({ settings }) => settings.active)
      .sort((first, second) => second.activatedAt - first.activatedAt);
    const main = active ?? full[0];
    return main || !insets.length ? [main, ...insets] : insets;
  }

  add(camera: Camera): void {
    this.#all.add(camera);
  }

  remove(camera: Camera): void {
    this.#all.delete(camera);
  }

  /** Shakes one camera's picture, or every view's. */
  shake(strength = 6, seconds = 0.3, camera?: Camera): void {
    this.#shake = { camera, strength, seconds, remaining: seconds };
  }

  /** In view pixels. It comes from the step count, so that it never uses up the game's random numbers. */
  shakeOffset(camera: Camera | undefined): Point {
    const shake = this.#shake;
    const { steps, game } = this.#scene;
    if (!shake || (shake.camera && shake.camera !== camera) || game!.host.reducedMotion) return { x: 0, y: 0 };
    const reach = (shake.strength * shake.remaining) / shake.seconds;
    return { x: Math.sin(steps * 2.4) * reach, y: Math.cos(steps * 2.4) * reach };
  }

  advance(seconds: number): void {
    if (this.#shake && !((this.#shake.remaining -= seconds) > 0)) this.#shake = undefined;
    for (const camera of this.#all) camera.advance(seconds);
  }

  /** The topmost view that holds this point of the view. */
  at(x: number, y: number): Camera | undefined {
    const { views } = this;
    const holds = (camera: Camera | undefined): boolean => {
      const box = camera?.viewport;
      return !box || (x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height);
    };
    return views.findLast(holds) ?? views[0];
  }

  toWorld(x: number, y: number): Point {
    return this.at(x, y)?.transform().undo(x, y) ?? { x, y };
  }
}
