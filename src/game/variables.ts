import type { Scene } from '../scene/scene.ts';
import { didYouMean } from '../values/suggest.ts';
import { VariableChangeEvent } from './events.ts';
import type { Game } from './game.ts';
import { Member } from './member.ts';
import { send } from './user-code.ts';
import { Chunk } from './chunk.ts';

export interface VariableSettings {
  name: string;
  value: unknown;
  persist: boolean;
}

const storage = new Chunk('storage', () => import('./storage.ts'));

/** A declared variable. Its live `value` is the variable. */
export class Variable extends Member<VariableSettings> {
  /** Set while it persists: called with each new value. */
  save: ((value: unknown) => void) | undefined;
  /** Set while it persists: takes the stored value, and says whether there was one. */
  restore: (() => boolean) | undefined;
  #announced: unknown;

  override joined(): void {
    if (this.dormant) return;
    this.#announced = this.settings.value;
    this.game!.variables.declared.add(this);
    this.changed('name');
  }

  override leaving(): void {
    this.game!.variables.declared.delete(this);
    this.game!.variables.renamed(this.settings.name);
    this.save = this.restore = undefined;
  }

  /** A start value is only what a stored value begins as, so a new one must not replace what the player has earned. */
  override writeStart(name: string, value: unknown): void {
    if (name !== 'value' || !this.restore) return this.write(name, value);
    const { save } = this;
    this.save = undefined;
    if (!this.restore()) this.write(name, value);
    this.save = save;
  }

  override changed(name: string): void {
    const { game, settings } = this;
    if (!game || this.dormant) return;
    if (name === 'value') {
      const before = this.#announced;
      if (Object.is(before, (this.#announced = settings.value))) return;
      this.save?.(settings.value);
      return game.variables.announce(settings.name, settings.value, before);
    }
    game.variables.renamed(settings.name);
    this.save = this.restore = undefined;
    if (settings.persist) storage.use(this, ({ persist }) => persist(this));
  }
}

/** One game's variables, declared or not. */
export class Variables {
  readonly declared = new Set<Variable>();
  /** What `game.vars` gives. */
  readonly proxy: Record<string, unknown>;
  readonly #game: Game;
  readonly #undeclared = new Map<string, unknown>();
  readonly #byName = new Map<string, Variable[]>();

  constructor(game: Game) {
    this.#game = game;
    const has = (name: string | symbol): name is string => {
      game.host.flush();
      return typeof name === 'string' && this.has(name);
    };
    this.proxy = new Proxy({}, {
      get: (_, name) => (has(name) ? this.get(name) : undefined),
      set: (_, name, value) => {
        if (!has(name) && Number.isNaN(value)) {
          game.owner.report(`vars.${String(name)} had no value, and became NaN.${this.cureFor(String(name))}`);
        }
        this.set(String(name), value);
        return true;
      },
      has: (_, name) => has(name),
      ownKeys: () => (game.host.flush(), this.names()),
      getOwnPropertyDescriptor: (_, name) =>
        has(name) ? { value: this.get(name), enumerable: true, configurable: true, writable: true } : undefined,
    });
  }

  names(): string[] {
    return [...new Set([...[...this.declared].map(({ settings }) => settings.name), ...this.#undeclared.keys()])];
  }

  /** The end of a message about a name that no variable has. */
  cureFor(name: string): string {
    return didYouMean(name, this.names()) || ' Declare it with <game-var>.';
  }

  has(name: string): boolean {
    return Boolean(this.#find(name)) || this.#undeclared.has(name);
  }

  /** As it is seen from a scene, by default the active one. */
  get(name: string, from?: Scene): unknown {
    const variable = this.#find(name, from);
    return variable ? variable.settings.value : this.#undeclared.get(name);
  }

  /** A name that is not declared becomes a variable of the canvas. */
  set(name: string, value: unknown): void {
    const variable = this.#find(name);
    if (variable) return variable.write('value', value);
    const before = this.#undeclared.get(name);
    this.#undeclared.set(name, value);
    if (!Object.is(before, value)) this.announce(name, value, before);
  }

  forgetUndeclared(): void {
    for (const name of [...this.#undeclared.keys()]) this.set(name, undefined);
    this.#undeclared.clear();
  }

  announce(name: string, value: unknown, before: unknown): void {
    this.#game.hooks.emit('variable', name);
    this.#game.invalidate();
    send(this.#game.owner, new VariableChangeEvent(name, value, before));
  }

  /** The set of declared names changed. */
  renamed(name: string): void {
    this.#byName.clear();
    this.#game.hooks.emit('variable', name);
  }

  /** That scene's own, else the canvas's, else that of the scene played last, so that an end screen can show it. */
  #find(name: string, from = this.#game.director.active): Variable | undefined {
    let named = this.#byName.get(name);
    if (!named) this.#byName.set(name, (named = [...this.declared].filter(({ settings }) => settings.name === name)));
    const rank = ({ scene }: Variable): number =>
      scene ? (scene === from ? Infinity : scene.enteredAt) : Number.MAX_VALUE;
    return named.length > 1 ? named.reduce((best, other) => (rank(other) > rank(best) ? other : best)) : named[0];
  }
}
