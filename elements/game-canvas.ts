import { ReactiveElement } from '@lit/reactive-element';
import { audio, stopSounds } from '../src/audio/sound.ts';
import { Game, type GameSettings, type Problem, type Stats } from '../src/game/game.ts';
import { textOf } from '../src/game/user-code.ts';
import type { InputState } from '../src/input/input.ts';
import { quoted } from '../src/values/suggest.ts';
import { boolean, colour, fraction, keyword, number, pixels, prose, ratio, text } from '../src/values/types.ts';
import { memberOf } from './binding/binding.ts';
import { elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';
import { toHTML } from './binding/to-html.ts';
import { Cover } from './canvas/cover.ts';
import { Stage } from './canvas/stage.ts';
import { styles } from './canvas/styles.ts';
import type { GameScene } from './game-scene.ts';

/** One call of `step` takes at most this many, so that a wrong count cannot hang the page. */
const MAX_STEPS = 1_000_000;

const attributes = {
  /** The view's width in game pixels. */
  width: [pixels(1, 16_384), 640],
  /** The view's height in game pixels. */
  height: [pixels(1, 16_384), 360],
  /** How the view meets the element's box. With `expand` the view grows to fill it. */
  fit: [keyword('contain', 'integer', 'expand', 'none'), 'contain'],
  /** Crisp pixel art, snapped to whole game pixels. */
  pixelated: [boolean, false],
  /** The colour behind every scene. */
  background: [colour, 'none'],
  /** The name of the active scene; the first by default. */
  scene: [text, ''],
  /** Holds the game. It still draws, and `step()` still works. */
  paused: [boolean, false],
  /** Holds the game behind a play button. */
  clickToPlay: [boolean, false],
  /** The picture behind the play button. */
  poster: [text, ''],
  /** Fixed steps a second. */
  stepRate: [number(1, 1000), 60],
  /** The most frames drawn a second; 0 for the display's rate. */
  fps: [number(0, 1000), 0],
  /** Game seconds to a real second. */
  timeScale: [ratio(0, 100), 1],
  /** Makes `random()` give the same series on every run. */
  seed: [text, ''],
  /** `auto` takes WebGL only where it is accelerated. */
  renderer: [keyword('auto', 'webgl', 'canvas'), 'auto'],
  /** The loudness of all sound. */
  volume: [fraction, 1],
  /** The loudness of sounds marked `music`. */
  musicVolume: [fraction, 1],
  /** The loudness of all other sounds. */
  effectsVolume: [fraction, 1],
  /** Silences the game. */
  muted: [boolean, false],
  /** Whether the player gets a mute and volume control; `auto` shows it in a game with sound. */
  soundControls: [keyword('auto', 'on', 'off'), 'auto'],
  /** The game's name for screen readers. */
  label: [prose, ''],
  /** A CSS cursor, or an image followed by `center` or by the x and y of its hot spot. */
  cursor: [text, ''],
  /** Whether a touch pad shows; `auto` shows it on a touch screen. */
  touchControls: [keyword('auto', 'on', 'off'), 'auto'],
  /** An HTML file that holds the game's markup. Scripts in it never run. */
  src: [text, ''],
  /** The folder that the game's relative URLs start from. */
  base: [text, ''],
  /** The name that `persist` variables are stored under; by default, the page and this game's place on it. */
  storageKey: [text, ''],
  /** Draws colliders, contacts and timings over the game. */
  debug: [boolean, false],
  /** Opens the in-page inspector. */
  inspect: [boolean, false],
} satisfies Table<GameSettings>;

/** The files of a game's `<game-asset>` elements. */
export interface GameAssets {
  /** An image element, parsed JSON or a font face; undefined until it has loaded. */
  get(name: string): unknown;
  /** Whether every file that the game has asked for has loaded or failed. */
  readonly loaded: boolean;
}

/** Lit's class is abstract in name only. */
class Reactive extends ReactiveElement {}

/** A game: its view, its loop, and all that its scenes share. */
export class GameCanvas extends elementClass(Reactive, attributes, Game) {
  /** @internal */
  static styles = styles;
  /** @internal */
  static shadowRootOptions = { ...ReactiveElement.shadowRootOptions, delegatesFocus: true };

  readonly #stage = new Stage(this);
  readonly #cover = new Cover(this.#stage, () => this.#playFromButton());

  constructor() {
    super();
    const { hooks } = this.#stage.game;
    this.addController(this.#cover);
    for (const moment of ['running', 'setting', 'loading'] as const) hooks.on(moment, () => this.requestUpdate());
  }

  get #game(): Game {
    return memberOf(this);
  }

  /** Resolves, and never rejects, once the markup is read, its files have loaded or failed, and a scene is entered. */
  get ready(): Promise<void> {
    return this.#stage.ready;
  }

  /** The scene that is being played. */
  get activeScene(): GameScene | null {
    return (this.#game.director.active?.owner.element as GameScene | undefined) ?? null;
  }

  /** The keys, buttons, pointer and gamepads. */
  get input(): InputState {
    return this.#game.input;
  }

  /** The game's variables, to read and to write. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `game.vars.score += 1` compiles.
  get vars(): Record<string, any> {
    return this.#game.variables.proxy;
  }

  /** The files of its `<game-asset>` elements. */
  get assets(): GameAssets {
    const game = this.#game;
    return {
      get: (name) => [...game.assets].find(({ settings }) => settings.name === name)?.content,
      get loaded() {
        return !game.loading.busy;
      },
    };
  }

  /** Seconds of game time so far. */
  get time(): number {
    return this.#game.time;
  }

  /** Steps so far. */
  get steps(): number {
    return this.#game.steps;
  }

  /** The renderer that runs, rates, timings and counts. */
  get stats(): Readonly<Stats> {
    return this.#game.stats;
  }

  /** What has gone wrong so far, each with its element. */
  get problems(): readonly Problem[] {
    this.#stage.catchUp();
    for (const scene of this.#game.started ? this.#game.director.scenes : []) scene.sync();
    return this.#game.problems;
  }

  /** Lets the game run, also from behind its play button. */
  play(): void {
    const game = this.#game;
    if (game.paused) game.input.forgetChanges();
    game.held = false;
    this.paused = false;
  }

  /** Holds the game, with all its state. */
  pause(): void {
    this.paused = true;
  }

  /** Resets every scene and the canvas's variables, and returns to the first scene. */
  restart(): void {
    this.#started().director.restartGame();
  }

  /** Advances exactly that many steps at once, paused or not. */
  step(count = 1): void {
    const steps = Number(textOf(count));
    if (!(steps >= 0 && steps <= MAX_STEPS)) {
      return this.#game.owner.report(`step(${quoted(textOf(count))}) did nothing. Expected a count from 0 to ${MAX_STEPS}.`);
    }
    for (let taken = 1; taken <= steps; taken++) {
      this.#stage.catchUp();
      this.#stage.game.step();
    }
  }

  /** Draws the present state at once. */
  redraw(): void {
    this.#stage.redraw();
  }

  /** Changes to the scene of that name. */
  goTo(name: string): void {
    const { director } = this.#started();
    director.goTo(director.find(textOf(name)));
  }

  /** Changes to the next scene in the document, if there is one. */
  next(): void {
    this.#started().director.goBy(1);
  }

  /** Changes to the scene before in the document, if there is one. */
  previous(): void {
    this.#started().director.goBy(-1);
  }

  /** Plays a scene over the active one, which stays in the picture and waits. */
  pushScene(name: string): void {
    const { director } = this.#started();
    director.push(director.find(textOf(name)));
  }

  /** Leaves a pushed scene, and resumes the one under it. */
  popScene(): void {
    this.#game.director.pop();
  }

  /** Plays the `<game-sound>` of that name, or else the built-in effect. */
  playSound(name: string): void {
    const game = this.#game;
    audio.use(game, ({ playNamed }) => playNamed(game, textOf(name)));
  }

  /** Stops every sound of the game. */
  stopSounds(): void {
    stopSounds(this.#game);
  }

  /** A number from `min` up to `max`: from 0 up to 1 with no arguments, and from 0 with one. */
  random(min = 1, max = 0): number {
    return Math.min(min, max) + this.#game.random() * Math.abs(max - min);
  }

  /** A whole number from `min` to `max`, both included. */
  randomInt(min: number, max = 0): number {
    return Math.floor(this.random(Math.ceil(Math.min(min, max)), Math.floor(Math.max(min, max)) + 1));
  }

  /** One item of a list, at random. */
  pick<Item>(list: ArrayLike<Item>): Item {
    return list[Math.floor(this.random(list.length))];
  }

  /** The game's markup with its start values, however they were set, and without spawned nodes. */
  toHTML(): string {
    this.#stage.catchUp();
    return toHTML(this, this.#stage.finishHTML);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stage.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stage.disconnect();
  }

  /** @internal The picture is there at once, for a `redraw()` before Lit's first update. */
  protected override createRenderRoot(): HTMLElement {
    const root = super.createRenderRoot() as ShadowRoot;
    const { display, host } = this.#stage;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, display.sizeSheet];
    root.append(display.frame, host.probe);
    display.screen.after(this.#cover.slot);
    return display.picture;
  }

  #playFromButton(): void {
    this.play();
    this.#stage.screen.focus({ preventScroll: true });
  }

  /** A scene change that comes before the start has to follow it. */
  #started(): Game {
    this.#stage.game.start();
    return this.#stage.game;
  }
}
