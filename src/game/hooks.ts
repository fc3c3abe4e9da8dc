import type { Contact } from '../collision/physics.ts';
import type { DrawList } from '../render/draw-list.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';

/** Where the parts that load on first use join a game, each with its arguments. */
interface Moments {
  /** A setting of the canvas was written. */
  setting: [name: string];
  /** `game.running`, `game.paused` or `game.connected` may have changed. */
  running: [];
  /** A file was asked for, or is in. */
  loading: [];
  /** The markup is read and its files are in: an unknown name is a problem from now on. */
  start: [];
  /** A step's ticks have run, and its motion is next. */
  input: [seconds: number];
  /** A pair's events have been sent. `second` is undefined for a wall. */
  collision: [began: boolean, first: SceneNode, second: SceneNode | undefined, contact: Readonly<Contact>];
  /** A step's collisions are over. */
  rules: [seconds: number];
  /** A node came into play in any scene (it joined, or a restart brought it back), or left it. */
  enter: [node: SceneNode];
  exit: [node: SceneNode];
  /** A node that was hidden, itself or by an ancestor, no longer is. */
  shown: [node: SceneNode];
  finish: [node: SceneNode];
  /** `node` is undefined for a click on nothing. */
  click: [node: SceneNode | undefined];
  /** A scene starts from its beginning: for the first time, or again. Its start values are in place. */
  begin: [scene: Scene];
  /** The active scene changed, or restarted. */
  scene: [];
  /** `game.restart()`. */
  restart: [];
  variable: [name: string];
  /** The frame's list is complete, and more may be added on top. */
  overlay: [list: DrawList, progress: number];
}

type Listener<Name extends keyof Moments> = (...values: Moments[Name]) => void;

export class Hooks {
  readonly #listeners = new Map<string, unknown[]>();

  /** Returns the function that takes the listener off. */
  on<Name extends keyof Moments>(name: Name, listener: Listener<Name>): () => void {
    const others = (): unknown[] => this.#listeners.get(name)?.filter((known) => known !== listener) ?? [];
    this.#listeners.set(name, [...others(), listener]);
    return () => void this.#listeners.set(name, others());
  }

  emit<Name extends keyof Moments>(name: Name, ...values: Moments[Name]): void {
    const listeners = this.#listeners.get(name) as Listener<Name>[] | undefined;
    if (listeners) for (const listener of listeners) listener(...values);
  }
}
