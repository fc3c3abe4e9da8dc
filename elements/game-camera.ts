import { Camera, type CameraSettings } from '../src/scene/camera.ts';
import { tween, type TweenOptions } from '../src/scene/tween.ts';
import { type Box, cosineOf, type Point, sineOf, Transform } from '../src/values/mathematics.ts';
import { boolean, coordinate, degrees, list, ratio, readAll, seconds, selector, size } from '../src/values/types.ts';
import { memberOf } from './binding/binding.ts';
import { BaseElement, elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';

const deadzone = list('a width and a height, or one size for both', (text) =>
  readAll(text, size, (count) => count === 1 || count === 2));
const viewport = list('x, y, width and height in the view', (text) =>
  readAll(text, size, (count) => count === 0 || count === 4));

const attributes = {
  /** The world's x at the centre of its view. */
  x: [coordinate, null],
  /** The world's y at the centre of its view. */
  y: [coordinate, null],
  /** How much larger the world is shown. */
  zoom: [ratio(0.001, 1000), 1],
  /** Degrees that it is turned clockwise, so that the world seems turned the other way. */
  angle: [degrees, 0],
  /** A selector for the node whose centre it follows; by default, the prop that it is in. */
  follow: [selector, ''],
  /** The width and height of the box around its centre in which its target moves without it. */
  deadzone: [deadzone, 0],
  /** Seconds in which it closes about two thirds of the way to its target. */
  smoothing: [seconds, 0],
  /** Makes it the scene's camera, in place of the first. */
  active: [boolean, false],
  /** The part of the view that it draws in, as `x y width height`: for split screens and minimaps. */
  viewport: [viewport, ''],
} satisfies Table<CameraSettings>;

/** What part of a scene is seen. It stays inside a scene that states its size. */
export class GameCamera extends elementClass(BaseElement, attributes, Camera) {
  /** The upright box of the world that it shows. */
  get bounds(): Box {
    return this.#transform().undoBox(memberOf<Camera>(this).viewport);
  }

  /** Shakes its picture by up to `strength` pixels, dying away over `seconds`. */
  shake(strength = 6, seconds = 0.3): void {
    const camera = memberOf<Camera>(this);
    if (camera.hasNumbers('shake', [strength, seconds]) && seconds > 0) {
      camera.scene?.cameras.shake(+strength, +seconds, camera);
    }
  }

  /** Moves it along its own angle: `dx` to the right of the picture, `dy` down it. */
  moveBy(dx: number, dy = 0): void {
    const camera = memberOf<Camera>(this);
    const { angle } = camera.settings;
    if (!camera.hasNumbers('moveBy', [dx, dy])) return;
    const { x, y } = new Transform().set(cosineOf(angle), sineOf(angle), camera.x, camera.y).apply(+dx, +dy);
    camera.write('x', x);
    camera.write('y', y);
  }

  /** The point of the world at this point of the view. */
  toWorld(x: number, y: number): Point {
    return this.#transform().undo(x, y);
  }

  /** The point of the view at this point of the world. */
  toView(x: number, y: number): Point {
    return this.#transform().apply(x, y);
  }

  /** Changes properties gradually, on game time. It resolves at the end, or when it is cut short. */
  tween(properties: Record<string, unknown>, options?: TweenOptions): Promise<void> {
    return tween(memberOf(this), properties, options);
  }

  #transform(): Transform {
    const camera = memberOf<Camera>(this);
    camera.scene?.sync();
    return camera.scene ? camera.transform() : new Transform();
  }
}
