import type { Scene } from '../scene/scene.ts';
import { didYouMean, quoted } from '../values/suggest.ts';
import { NamedEvent } from './events.ts';
import type { Game } from './game.ts';
import { byOrder } from './member.ts';
import { send } from './user-code.ts';
import { Variable } from './variables.ts';

const FADE_SECONDS = 0.4;
/** More changes than this in one go are scenes sending each other back and forth. */
const MAX_CHANGES = 100;

/** Which scene of a game is active, and the changes from one to another. */
export class Director {
  /** The active scene is last. Those under it are drawn, and wait. */
  stack: Scene[] = [];
  active: Scene | undefined;
  /** How dark a fade is, from 1 down to 0. */
  darkness = 0;
  readonly #game: Game;
  readonly #scenes = new Set<Scene>();
  readonly #changes: (() => void)[] = [];
  #changing = false;
  #entries = 0;

  constructor(game: Game) {
    this.#game = game;
  }

  /** In document order. */
  get scenes(): Scene[] {
    return [...this.#scenes].sort(byOrder);
  }

  add(scene: Scene): void {
    this.#scenes.add(scene);
  }

  remove(scene: Scene): void {
    this.#scenes.delete(scene);
    if (scene === this.active) this.#exit();
    this.stack = this.stack.filter((other) => other !== scene);
  }

  /** The scene of that name, or a problem. */
  find(name: string): Scene | undefined {
    const { scenes } = this;
    const found = scenes.find(({ settings }) => settings.name === name);
    const hint = (): string => didYouMean(name, scenes.map(({ settings }) => settings.name));
    if (!found) this.#game.owner.report(`There is no scene named ${quoted(name)}.${hint()}`);
    return found;
  }

  /** Enters a scene if none is active: at the start, or after the active one has left the page. */
  ensureActive(): void {
    if (this.active || !this.#scenes.size || this.#changing) return;
    this.#change(() => {
      if (this.active) return;
      const waiting = this.stack.pop();
      this.#enter(waiting ?? this.#first(), !waiting);
    });
  }

  /** Runs `work` with no scene entered meanwhile. What it asks for is applied with the next change. */
  holdChanges(work: () => void): void {
    this.#changing = true;
    work();
    this.#changing = false;
  }

  goTo(scene: Scene | undefined): void {
    if (scene) this.#change(() => this.#replaceWith(scene));
  }

  /** To the scene that many places on in the document. Past either end, nothing changes. */
  goBy(places: number): void {
    const { scenes } = this;
    this.goTo(scenes[scenes.indexOf(this.active!) + places]);
  }

  push(scene: Scene | undefined): void {
    this.#change(() => {
      if (!scene?.game || this.stack.includes(scene)) return;
      this.#exit();
      this.#enter(scene, true);
    });
  }

  pop(): void {
    this.#change(() => {
      if (this.stack.length < 2) return;
      this.#exit();
      this.stack.pop();
      this.#enter(this.stack.pop()!, false, false);
    });
  }

  restartScene(scene: Scene): void {
    this.#change(() => {
      if (!scene.game) return;
      if (scene !== this.active) return scene.restart();
      this.#exit();
      this.stack.pop();
      scene.restart();
      this.#enter(scene, false);
    });
  }

  restartGame(): void {
    this.#change(() => {
      const game = this.#game;
      this.#exit();
      this.stack = [];
      game.changed('seed');
      game.variables.forgetUndeclared();
      for (const member of [...(game.children ?? [])]) {
        if (member instanceof Variable && !member.settings.persist) member.owner.restore();
        if (!member.scene) member.restarted();
      }
      for (const scene of this.scenes) if (scene.enteredAt) scene.restart();
      game.hooks.emit('restart');
      if (this.#scenes.size) this.#enter(this.#first(), false);
    });
  }

  /** Ends a step. */
  advance(seconds: number): void {
    this.darkness = Math.max(0, this.darkness - seconds / FADE_SECONDS);
    this.#applyChanges();
  }

  #first(): Scene {
    const name = this.#game.host.startScene();
    return (name && this.find(name)) || this.scenes[0];
  }

  #change(change: () => void): void {
    this.#changes.push(change);
    if (!this.#game.stepping) this.#applyChanges();
  }

  #applyChanges(): void {
    if (this.#changing || !this.#changes.length) return;
    this.#changing = true;
    for (let count = 0; count < MAX_CHANGES && this.#changes.length; count++) this.#changes.shift()!();
    if (this.#changes.splice(0).length) {
      this.#game.owner.report(`Scenes changed ${MAX_CHANGES} times at once and were stopped. Do not change or restart a scene each time it is entered.`);
    }
    this.#changing = false;
  }

  #replaceWith(scene: Scene): void {
    if (!scene.game) return;
    this.#exit();
    this.stack = [];
    this.#enter(scene, true);
  }

  #exit(): void {
    const scene = this.active;
    if (!scene) return;
    send(scene.owner, new NamedEvent('sceneexit', scene.settings.name));
    this.active = undefined;
    this.#game.invalidate();
  }

  /** `afresh` restarts a scene that has been played, unless it is kept. One that is in the picture must not fade. */
  #enter(scene: Scene, afresh: boolean, mayFade = true): void {
    const game = this.#game;
    if (!scene.game) return;
    if (afresh && scene.enteredAt && !scene.settings.keep) scene.restart();
    this.darkness = Number(mayFade && this.#entries > 0 && scene.settings.transition === 'fade');
    this.stack.push((this.active = scene));
    scene.enteredAt = ++this.#entries;
    scene.begin();
    game.hooks.emit('scene');
    game.invalidate();
    send(scene.owner, new NamedEvent('sceneenter', scene.settings.name));
  }
}
