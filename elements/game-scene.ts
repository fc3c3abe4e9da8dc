import type { Environment } from '../src/collision/physics.ts';
import { call, objectFor, textOf } from '../src/game/user-code.ts';
import { byDepth } from '../src/picture/depth.ts';
import { Scene, type SceneSettings } from '../src/scene/scene.ts';
import { startTimer, type Timer } from '../src/scene/timers.ts';
import type { Point } from '../src/values/mathematics.ts';
import { quoted } from '../src/values/suggest.ts';
import { boolean, colour, keyword, list, pixels, readAll, seconds, text, velocity } from '../src/values/types.ts';
import { bindingOf, memberOf } from './binding/binding.ts';
import { acceptCode, BaseElement, elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';
import type { GameProp } from './game-prop.ts';

const SIDES = ['top', 'right', 'bottom', 'left'] as const;

const walls = list<Environment['walls']>('all, none, or a list of top, right, bottom and left', (written) => {
  if (/^(|all|true|walls)$/i.test(written)) return SIDES;
  return /^(none|false)$/i.test(written) ? [] : readAll(written, keyword(...SIDES), () => true);
}, SIDES);

const gravity = list('pixels a second squared: one number for downward, or x and y', (written) => {
  const single = written.toLowerCase() === 'none' ? 0 : velocity.parse(written);
  // "0,900" has two parts, while "1,000" is the ambiguous number.
  if (single !== undefined && !written.includes(',')) return [0, single];
  return /,0\d\d$/.test(written) ? undefined : readAll(written, velocity, (count) => count === 2);
});

const attributes = {
  /** What `goTo` and rules call it. */
  name: [text, ''],
  /** The world's width; by default its tile map's, else the view's. */
  width: [pixels(1), null],
  /** The world's height; by default its tile map's, else the view's. */
  height: [pixels(1), null],
  /** Solid edges: all of them, or a list such as `left right top`. */
  walls: [walls, 'none'],
  /** Pixels a second squared: downward, or x and y. */
  gravity: [gravity, 0],
  /** The colour behind its nodes. */
  background: [colour, 'none'],
  /** The collider's cell size; 0 has it chosen. */
  cell: [pixels(), 0],
  /** Entering it again resumes it, rather than restart it. */
  keep: [boolean, false],
  /** How it appears when it is entered. */
  transition: [keyword('', 'fade'), ''],
  /** `rigid` adds rotation, torque and joints. */
  physics: [keyword('arcade', 'rigid'), 'arcade'],
} satisfies Table<SceneSettings>;

/** Where a ray first meets a collider. */
export interface RaycastHit extends Point {
  element: GameProp;
  point: Point;
  normal: Point;
  distance: number;
}

export interface GameScene {
  /** Your code for each step, by assignment or in a subclass. */
  tick?(dt: number): void;
  /** Your painting, behind the nodes and in world pixels. */
  draw?(context: CanvasRenderingContext2D): void;
}

/** One world of a game: a level, a menu, an end screen. */
export class GameScene extends elementClass(BaseElement, attributes, Scene) {
  /** Adds an instance of a prefab, named by its id or given itself, and returns it. Null if there is no such prefab. */
  spawn<Kind extends GameProp = GameProp>(prefab: string | GameProp, properties?: Record<string, unknown>): Kind | null {
    const scene = memberOf<Scene>(this);
    const { game } = scene;
    const id = textOf(prefab).replace(/^#/, '');
    const pattern = bindingOf(prefab)?.member.asNode() ?? game?.findPrefab(id, scene);
    const given = objectFor(scene.owner, 'spawn', properties, '{x: 50, y: 60}');
    if (game && pattern) return game.host.spawn(scene, pattern, given).owner.element as Kind;
    if (game) scene.owner.report(game.missingPrefab(id));
    return null;
  }

  /** The elements whose colliders hold this point of the world, topmost first. */
  at(x: number, y: number): GameProp[] {
    const scene = this.#query('at', x, y);
    return elementsOf(scene, scene?.physics.at(+x, +y));
  }

  /** The elements whose colliders overlap this box of the world, topmost first. */
  within(x: number, y: number, width: number, height: number): GameProp[] {
    const scene = this.#query('within', x, y, width, height);
    const [left, top] = [+x + Math.min(0, width), +y + Math.min(0, height)];
    return elementsOf(scene, scene?.physics.within(left, top, Math.abs(width), Math.abs(height)));
  }

  /** The first collider that a line enters on its way from one point to another, or null. */
  raycast(x1: number, y1: number, x2: number, y2: number): RaycastHit | null {
    const scene = this.#query('raycast', x1, y1, x2, y2);
    const hit = scene?.physics.raycast(+x1, +y1, +x2, +y2);
    if (!hit) return null;
    const { x, y, distance } = hit;
    const [element] = elementsOf(scene, [hit.slot]);
    return { element, x, y, point: { x, y }, normal: { x: hit.normalX + 0, y: hit.normalY + 0 }, distance };
  }

  /** Calls `action` once, after that much of this scene's time. */
  delay(seconds: number, action: () => void): Timer {
    return this.#startTimer('delay', seconds, action);
  }

  /** Calls `action` each time that much of this scene's time has passed. */
  every(seconds: number, action: () => void): Timer {
    return this.#startTimer('every', seconds, action);
  }

  /** Brings back its start values and variables, removes what was spawned, and drops its timers. */
  restart(): void {
    const scene = memberOf<Scene>(this);
    scene.game?.director.restartScene(scene);
  }

  #query(method: string, ...values: number[]): Scene | undefined {
    const scene = memberOf<Scene>(this);
    scene.sync();
    return scene.hasNumbers(method, values) ? scene : undefined;
  }

  #startTimer(method: 'delay' | 'every', time: number, action: () => void): Timer {
    const { owner, timers } = memberOf<Scene>(this);
    const interval = seconds.parse(textOf(time));
    const fire = (): void => call(owner, `${method}() callback`, action, undefined);
    const timer = startTimer(timers, interval ?? 0, method === 'every', fire);
    if (interval !== undefined && typeof action === 'function') return timer;
    const expected = interval === undefined ? seconds.expected : 'a function to call, after the time';
    owner.report(`${method}(${quoted(textOf(time))}) never runs. Expected ${expected}.`);
    timer.cancel();
    return timer;
  }
}

acceptCode(GameScene);

/** The elements of these slots, topmost first. The walls are no element. */
export function elementsOf(scene: Scene | undefined, slots: number[] = []): GameProp[] {
  const nodes = slots.flatMap((slot) => scene!.nodes[slot] ?? []).filter((node) => node.inPlay);
  return nodes.sort((first, second) => byDepth(second, first)).map(({ owner }) => owner.element as GameProp);
}
