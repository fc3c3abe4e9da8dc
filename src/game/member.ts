import { type Entry, Holder } from '../assets/cache.ts';
import { MAX_COORDINATE } from '../limits.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { Written } from '../values/reading.ts';
import type { Game } from './game.ts';
import type { Owner } from './owner.ts';
import { textOf } from './user-code.ts';

export const byOrder = (first: Member, second: Member): number => first.order - second.order;

/** The engine's side of one element: its live values and its place in a game. */
export class Member<Settings extends object = object> {
  readonly owner: Owner;
  /**
   * The live value of each attribute, parsed; defaults are inherited, so a spread misses them. Write through `write`,
   * so that the change takes effect.
   */
  readonly settings: Settings;
  game: Game | undefined;
  /** Undefined for what stands directly in the canvas, and so serves every scene. */
  scene: Scene | undefined;
  /** The game, scene or node that it stands in. */
  container: Member | undefined;
  /** The container, where that is a node. */
  parent: SceneNode | undefined;
  children: Set<Member> | undefined;
  /** It is a prefab or part of one. */
  dormant = false;
  /** Rises in document order within a game. The numbers themselves change, and need not be whole. */
  order = 0.5;
  /** The files that it keeps in the page's cache. */
  holder: Holder | undefined;
  /** Called soon after it leaves its place, by when it may have another. Declared only, since few have any. */
  declare afterLeaving?: Set<() => void>;
  #joinedAtStep = 0;
  #hadStepped = false;

  constructor(owner: Owner, settings: Settings) {
    this.owner = owner;
    this.settings = settings;
  }

  /** Until it has, a property that the page sets is a start value too. */
  get hasStepped(): boolean {
    return this.#hadStepped || (!this.dormant && ((this.scene ?? this.game)?.steps ?? 0) > this.#joinedAtStep);
  }

  /** The live value as its property gives it. */
  read(name: string): unknown {
    const value = (this.settings as Record<string, unknown>)[name];
    if (!(value instanceof Written)) return value;
    return /^-?[\d.]+$/.test(value.text) ? Number(value.text) : value.text;
  }

  /** Sets a live value that is already parsed. */
  write(name: string, value: unknown): void {
    (this.settings as Record<string, unknown>)[name] = value;
    this.changed(name);
    this.game?.invalidate();
  }

  /** The same, for a value that is also its new start value. */
  writeStart(name: string, value: unknown): void {
    this.write(name, value);
  }

  join(container: Member): void {
    this.container = container;
    this.game = container.game;
    this.scene = container.scene;
    this.parent = container.asNode();
    this.dormant = container.dormant || Boolean(this.asNode()?.settings.prefab);
    this.#joinedAtStep = (this.scene ?? this.game!).steps;
    (container.children ??= new Set()).add(this);
    this.joined();
  }

  /** Its children have left already. */
  leave(): void {
    this.#hadStepped = this.hasStepped;
    this.leaving();
    this.holder?.release();
    for (const callback of this.afterLeaving ?? []) queueMicrotask(callback);
    this.container!.children!.delete(this);
    this.container = this.game = this.scene = this.parent = this.holder = undefined;
  }

  asNode(): SceneNode | undefined {
    return undefined;
  }

  /** Every member below it, parents first. */
  descendants(found: Member[] = []): Member[] {
    for (const child of this.children ?? []) {
      found.push(child);
      child.descendants(found);
    }
    return found;
  }

  /**
   * Gets something through the page's cache, in place of what it last asked for, and holds the game's start for it.
   * `use` runs at once if it is there already, and never if the member has left or asked again. A failure is a problem.
   */
  load<Value>(key: string, make: (loader: Holder) => Promise<Value>, use: (value: Value) => void): void {
    const game = this.game!;
    this.holder?.release();
    const holder = (this.holder = new Holder());
    const entry: Entry<Value> = holder.get(key, make);
    if (entry.value !== undefined) return use(entry.value);
    const done = entry.promise.then(
      (value) => this.holder === holder && use(value),
      (error: Error) => this.holder === holder && this.owner.report(error.message),
    );
    game.loading.wait(done, key, this.owner);
  }

  /** Whether a method's arguments are all numbers within the limits. If not, that is a problem. */
  hasNumbers(method: string, values: unknown[]): boolean {
    const most = MAX_COORDINATE * 100;
    const allGood = values.every((value) => Math.abs(typeof value === 'number' ? value : Number(textOf(value))) <= most);
    if (!allGood) {
      this.owner.report(`${method}(${values.map(textOf).join(', ')}) did nothing. Expected numbers up to ${most}.`);
    }
    return allGood;
  }

  /** One of its settings was written, perhaps with the value that it had, and perhaps outside any game. */
  changed(_name: string): void {}

  /** It has a place in a game now. Other members of the same batch may not have theirs yet. */
  joined(): void {}

  /** Mirrors `joined`. It still has its place. */
  leaving(): void {}

  /** Its scene restarts (or the game, if it has no scene), and its start values are back. */
  restarted(): void {}
}
