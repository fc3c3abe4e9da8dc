import type { Contact } from '../collision/physics.ts';
import { sideOf } from '../game/events.ts';
import type { Game } from '../game/game.ts';
import type { Member } from '../game/member.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { isGroup } from './boxes.ts';
import { Entries } from './entries.ts';
import { pollInput, pollWatches } from './polling.ts';
import type { EventKind, Program } from './program.ts';
import { Register } from './register.ts';
import { byRuleOrder, type Standing } from './rule-index.ts';
import { Rule } from './rule.ts';
import { type Firing, Runner } from './runner.ts';

const rulebooks = new WeakMap<Game, Rulebook>();

export function rulebookOf(game: Game): Rulebook {
  if (!rulebooks.has(game)) rulebooks.set(game, new Rulebook(game));
  return rulebooks.get(game)!;
}

/** Listens to one game, and works out which of its rules each moment triggers. */
class Rulebook {
  readonly #game: Game;
  readonly #register: Register;
  readonly #runner: Runner;
  readonly #entries: Entries;
  /** The scene that had begun before this code came, until its `enter` rules have caught up. */
  #missed: Scene | undefined;

  constructor(game: Game) {
    this.#game = game;
    this.#register = new Register(game);
    this.#runner = new Runner(game, (node, spawner) => this.#entries.spawned(node, spawner));
    this.#entries = new Entries(this.#register, this.#runner);
    this.#missed = game.director.active;
    for (const member of game.descendants()) if (member instanceof Rule) this.note(member);
    this.#followNodes();
    this.#followScenes();
    const { hooks } = game;
    hooks.on('input', () => this.#readInput());
    hooks.on('collision', (began, first, second, contact) =>
      this.#collide(began ? 'collision' : 'collisionend', first, second, contact));
    hooks.on('rules', (seconds) => this.#poll(seconds));
    hooks.on('finish', (node) => this.#bubble('finish', node));
    hooks.on('click', (node) => this.#click(node));
  }

  note(rule: Rule): void {
    this.#register.note(rule);
  }

  #followNodes(): void {
    const { hooks } = this.#game;
    const { watches, runaways } = this.#runner;
    hooks.on('enter', (node) => {
      watches.begin(node, node.scene!.time);
      this.#entries.note(node);
    });
    hooks.on('exit', (node) => {
      watches.end(node);
      runaways.left(node);
      this.#entries.forget(node);
    });
    hooks.on('shown', (node) => (watches.lifeOf(node).since = node.scene!.time));
  }

  #followScenes(): void {
    const game = this.#game;
    const { watches, runaways, finder } = this.#runner;
    game.hooks.on('start', () => this.#register.settle());
    game.hooks.on('restart', () => watches.begin(game, 0));
    game.hooks.on('scene', () => {
      finder.sceneChanged();
      runaways.sceneChanged();
    });
    game.hooks.on('begin', (scene) => {
      this.#missed = undefined;
      finder.sceneChanged();
      runaways.sceneBegan();
      watches.begin(scene, 0);
      this.#entries.begin(scene);
      this.#runner.changeScenes();
    });
  }

  /** Brings the rules up to date with the markup, and gives the scene that they are to run in. */
  #catchUp(): Scene | undefined {
    const scene = this.#game.director.active;
    if (!scene) return;
    scene.sync();
    this.#register.settle();
    if (this.#missed === scene) {
      this.#missed = undefined;
      this.#entries.begin(scene, ({ rule }) => rule.cameWithContainer);
    }
    this.#entries.run(scene);
    return scene;
  }

  #readInput(): void {
    this.#runner.finder.refresh();
    this.#runner.runaways.stepBegan();
    const scene = this.#catchUp();
    if (scene) pollInput(this.#register.index.input.sorted, scene, this.#runner);
  }

  #poll(seconds: number): void {
    const scene = this.#catchUp();
    if (scene) pollWatches(this.#register.index.polled.sorted, scene, this.#runner, seconds);
    this.#register.finishChecks();
    this.#runner.changeScenes();
  }

  #fireAll(firings: Firing[], scene: Scene): void {
    firings.sort((first, second) => byRuleOrder(first.standing, second.standing) ||
      first.self.order - second.self.order);
    for (const firing of firings) this.#runner.fire(firing, scene);
  }

  #click(node: SceneNode | undefined): void {
    this.#runner.finder.refresh();
    this.#bubble('click', node);
    if (!this.#game.stepping) this.#runner.changeScenes();
  }

  /** As with the DOM's events, every ancestor hears it, up to the canvas. */
  #bubble(kind: EventKind, node: SceneNode | undefined): void {
    const scene = this.#game.started ? this.#catchUp() : undefined;
    if (!scene || (node?.scene ?? scene) !== scene) return;
    const targets: Member[] = [scene, this.#game];
    for (let above = node; above; above = above.parent) targets.push(above);
    const firings: Firing[] = [];
    for (const self of targets) {
      this.#register.index.about(kind, self, scene, this.#runner.finder, (standing) =>
        firings.push({ standing, self }));
    }
    this.#fireAll(firings, scene);
  }

  /**
   * Which rules a pair has is settled before any of them runs, so that one which destroys does not silence the rest.
   */
  #collide(
    kind: EventKind, first: SceneNode, second: SceneNode | undefined, { normalX, normalY }: Readonly<Contact>,
  ): void {
    const scene = this.#game.director.active;
    this.#register.settle();
    if (!scene || !this.#register.index.has(kind)) return;
    const firings: Firing[] = [];
    this.#gather(kind, first, second, sideOf(normalX, normalY), scene, firings);
    if (second) this.#gather(kind, second, first, sideOf(-normalX, -normalY), scene, firings);
    if (firings.length) this.#fireAll(firings, scene);
  }

  /** The rules that hear of `node` meeting `touched`: its own, its groups', its scene's and the canvas's. */
  #gather(
    kind: EventKind, node: SceneNode, touched: SceneNode | undefined, side: string, scene: Scene, firings: Firing[],
  ): void {
    const { index } = this.#register;
    const { finder } = this.#runner;
    let self: Member = node;
    const consider = (standing: Standing): void => {
      const { sides, with: wanted } = standing.program;
      if (sides && !(sides as string[]).includes(side)) return;
      let other: Member | undefined = touched ?? scene;
      if (wanted) other = touched ? this.#match(wanted, touched, self) : wanted.walls ? scene : undefined;
      if (other) firings.push({ standing, self, other });
    };
    for (let above: SceneNode | undefined = node; above; above = above.parent) {
      const hears = (above === node || isGroup(above)) && (kind === 'collision' || above.inPlay);
      if (hears) index.about(kind, (self = above), scene, finder, consider);
    }
    index.about(kind, (self = scene), scene, finder, consider);
    index.about(kind, (self = this.#game), scene, finder, consider);
  }

  /** The node that was touched if it matches, or else the nearest group around it that does. */
  #match({ selector }: NonNullable<Program['with']>, touched: SceneNode, self: Member): SceneNode | undefined {
    for (let above: SceneNode | undefined = touched; above && above !== self; above = above.parent) {
      if ((above === touched || isGroup(above)) && this.#runner.finder.matches(selector, above)) return above;
    }
  }
}
