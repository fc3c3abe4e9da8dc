import { clamp, type Point } from '../values/mathematics.ts';
import type { Written } from '../values/reading.ts';

/** A place in the world (`x`, `y`) and in the view. */
export interface Pointer extends Point {
  viewX: number;
  viewY: number;
}

/** `game.input`. A name is an action, a key, a combination, a mouse button or a gamepad control. */
export interface InputState {
  /** Whether it is held. */
  down(name: string): boolean;
  /** Whether it went down since the step before. */
  pressed(name: string): boolean;
  /** Whether it came up since the step before. */
  released(name: string): boolean;
  /** The keys (by code), mouse buttons and gamepad controls that are held. */
  readonly held: string[];
  /** From -1 to 1 on each axis, from the four direction actions. */
  readonly axis: Point;
  /** How far the wheel turned since the step before, in pixels, positive downward. */
  readonly wheel: number;
  readonly pointer: Pointer;
  /** Every finger that is down. */
  readonly touches: (Pointer & { id: number })[];
  /** Set it to false to have the game ignore the keyboard. */
  keyboard: boolean;
}

export interface ActionSettings {
  action: string;
  keys: Written<string[]>;
}

const BUILT_IN_ACTIONS = new Map(Object.entries({
  left: 'arrowleft keya pad-left pad-stick-left',
  right: 'arrowright keyd pad-right pad-stick-right',
  up: 'arrowup keyw pad-up pad-stick-up',
  down: 'arrowdown keys pad-down pad-stick-down',
  jump: 'space pad-a',
  fire: 'keyx pad-b',
}).map(([action, keys]) => [action, keys.split(' ')]));

const ALIASES = new Map(Object.entries({ ' ': 'space', control: 'ctrl', cmd: 'meta', esc: 'escape', return: 'enter' }));
/** Changes kept between two steps. Only a paused game collects this many. */
const MAX_CHANGES = 64;

/** The names that are down at one moment, each with its strength from 0 to 1. */
type State = ReadonlyMap<string, number>;

export function normalName(name: string): string {
  const lower = name.toLowerCase();
  return ALIASES.get(lower) ?? lower;
}

/**
 * What the player holds. Every change between two steps is kept as a state of its own,
 * so that a tap too quick for either step to see is still one press and one release.
 */
export class Input implements InputState {
  keyboard = true;
  /** Every name that the game has asked about, and `wheel` and `pointer`. Only these are kept from the page. */
  readonly used = new Set<string>();
  /** Called when `used` grows. */
  usedChanged: (() => void) | undefined;
  /** Called when code first asks about a name that no action, rule or control has. */
  askedAbout: ((name: string) => void) | undefined;
  /** Called as each step begins, for devices that have to be asked. */
  poll: (() => void) | undefined;
  /** From the view to the world. */
  locate = (viewX: number, viewY: number): Point => ({ x: viewX, y: viewY });
  /** Where the pointer is in the view, once it has been seen. */
  pointerInView: Point | undefined;
  readonly touchesInView = new Map<number, Point>();
  pendingWheel = 0;
  #wheel = 0;
  #actions = BUILT_IN_ACTIONS;
  readonly #sources = new Map<string, { names: readonly string[]; strength: number }>();
  #pending: State[] = [new Map()];
  #thisStep: State[] = [];
  #inStep = false;

  /** Something goes down that answers to these names, the first of which `held` lists. An action's name may be one, after `!`. */
  press(source: string, names: readonly string[], strength = 1): void {
    if (this.#sources.get(source)?.strength === strength) return;
    this.#sources.set(source, { names, strength });
    this.#record();
  }

  release(source: string): void {
    if (this.#sources.delete(source)) this.#record();
  }

  /** Releases every source whose name starts so. */
  releaseAll(prefix = ''): void {
    for (const source of [...this.#sources.keys()]) if (source.startsWith(prefix)) this.release(source);
  }

  /** Drops the presses that came and went while the game was not running. */
  forgetChanges(): void {
    this.#pending.splice(1, this.#pending.length - 2);
    this.pendingWheel = 0;
  }

  /** Replaces the game's own bindings. Several for one action add up, in place of the built-in one. */
  bind(bindings: readonly ActionSettings[]): void {
    const own = new Map<string, string[]>();
    for (const { action, keys } of bindings) {
      const name = normalName(action);
      own.set(name, [...(own.get(name) ?? []), ...keys.meaning]);
    }
    this.#actions = new Map([...BUILT_IN_ACTIONS, ...own]);
  }

  get actionNames(): string[] {
    return [...this.#actions.keys()];
  }

  use(name: string): void {
    if (this.used.has(name)) return;
    this.used.add(name);
    this.usedChanged?.();
  }

  /** Whether the game uses something that answers to these names. With `combined`, only as part of a combination. */
  wants(names: readonly string[], combined = false): boolean {
    const held = this.#pending.at(-1)!;
    const involved = names.map(normalName);
    return [...this.used].flatMap((name) => this.#actions.get(name) ?? name).some((binding) => {
      const parts = partsOf(binding);
      if (!parts.some((part) => involved.includes(part))) return false;
      return parts.length > 1 ? parts.every((part) => held.has(part)) : !combined;
    });
  }

  beginStep(): void {
    this.poll?.();
    this.#thisStep = this.#pending;
    this.#pending = this.#pending.slice(-1);
    this.#wheel = this.pendingWheel;
    this.pendingWheel = 0;
    this.#inStep = true;
  }

  endStep(): void {
    this.#inStep = false;
  }

  /** From 0 to 1. A tap that is already over counts for the step that learns of it. */
  strength(name: string): number {
    return this.#strengthIn(this.#pending.at(-1)!, name) || Number(this.#inStep && this.pressed(name));
  }

  down(name: string): boolean {
    return this.strength(name) > 0;
  }

  pressed(name: string): boolean {
    return this.#turned(name, true);
  }

  released(name: string): boolean {
    return this.#turned(name, false);
  }

  get held(): string[] {
    return [...new Set([...this.#sources.values()].map(({ names }) => names[0]).filter(Boolean))];
  }

  get axis(): Point {
    return { x: this.along('left', 'right'), y: this.along('up', 'down') };
  }

  along(negative: string, positive: string): number {
    return clamp(this.strength(positive) - this.strength(negative), -1, 1);
  }

  get wheel(): number {
    this.use('wheel');
    return this.#wheel;
  }

  get pointer(): Pointer {
    this.use('pointer');
    return this.placeOfPointer();
  }

  placeOfPointer({ x, y } = this.pointerInView ?? { x: 0, y: 0 }): Pointer {
    return { ...this.locate(x, y), viewX: x, viewY: y };
  }

  get touches(): (Pointer & { id: number })[] {
    this.use('pointer');
    return [...this.touchesInView].map(([id, point]) => ({ id, ...this.placeOfPointer(point) }));
  }

  #record(): void {
    const state = new Map<string, number>();
    for (const { names, strength } of this.#sources.values()) {
      for (const name of names.map(normalName)) state.set(name, Math.max(strength, state.get(name) ?? 0));
    }
    if (this.#pending.push(state) > MAX_CHANGES) this.#pending.splice(1, 1);
  }

  #ask(asked: string): string {
    const name = normalName(String(asked));
    if (!this.used.has(name) && !this.#actions.has(name)) this.askedAbout?.(String(asked));
    this.use(name);
    return name;
  }

  #strengthIn(state: State, asked: string): number {
    const name = this.#ask(asked);
    if (!state.size) return 0;
    let strongest = state.get(`!${name}`) ?? 0;
    for (const binding of this.#actions.get(name) ?? [name]) {
      strongest = Math.max(strongest, Math.min(...partsOf(binding).map((part) => state.get(part) ?? 0)));
    }
    return strongest;
  }

  #turned(name: string, down: boolean): boolean {
    this.#ask(name);
    const isDown = (index: number): boolean => this.#strengthIn(this.#thisStep[index], name) > 0;
    return this.#thisStep.some((_, index) => index > 0 && isDown(index) === down && isDown(index - 1) !== down);
  }
}

/** Between the keys of a combination. The plus key itself is not one. */
export const SEPARATOR = /(?<=[^+])\+/;

function partsOf(binding: string): string[] {
  return binding.split(SEPARATOR).map(normalName);
}
