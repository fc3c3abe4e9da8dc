import type { Asset } from '../assets/asset.ts';
import { Loading } from '../assets/loading.ts';
import type { Action } from '../input/action.ts';
import { Input } from '../input/input.ts';
import { MAX_GROUPS } from '../limits.ts';
import type { Colour } from '../render/draw-list.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import type { TextNode } from '../text/text.ts';
import { didYouMean, quoted } from '../values/suggest.ts';
import { Director } from './director.ts';
import { GameStateEvent } from './events.ts';
import { Hooks } from './hooks.ts';
import { Member } from './member.ts';
import type { Owner } from './owner.ts';
import { createRandom } from './random.ts';
import { running, send } from './user-code.ts';
import { Variables } from './variables.ts';

export interface GameSettings {
  width: number;
  height: number;
  fit: 'contain' | 'integer' | 'expand' | 'none';
  pixelated: boolean;
  background: string;
  scene: string;
  paused: boolean;
  clickToPlay: boolean;
  poster: string;
  stepRate: number;
  fps: number;
  timeScale: number;
  seed: string;
  renderer: 'auto' | 'webgl' | 'canvas';
  volume: number;
  musicVolume: number;
  effectsVolume: number;
  muted: boolean;
  soundControls: 'auto' | 'on' | 'off';
  label: string;
  cursor: string;
  touchControls: 'auto' | 'on' | 'off';
  src: string;
  base: string;
  storageKey: string;
  debug: boolean;
  inspect: boolean;
}

/** What a game asks of the page that it is on. */
export interface Host {
  /** Applies the changes made to the markup so far. Cheap when there are none. */
  flush(): void;
  /** Asks for a frame. */
  invalidate(): void;
  /** Any CSS colour as a number. */
  colour(text: string): Colour;
  /** A URL of the markup, made absolute. */
  resolve(url: string): string;
  /** Makes an instance of the prefab, with these start values, at the end of the scene or of `into`. It has joined on return. */
  spawn(scene: Scene, prefab: SceneNode, properties?: object, into?: SceneNode): SceneNode;
  /** The name of the scene to start with, if the markup gives one. */
  startScene(): string;
  /** The file that the game's markup came from, if not the page. */
  readonly markupUrl: string | undefined;
  readonly reducedMotion: boolean;
}

export interface Problem<Culprit = Element> {
  readonly element: Culprit;
  readonly message: string;
}

export interface Stats {
  /** The renderer that runs. */
  renderer: 'webgl' | 'canvas';
  /** Frames drawn in the last second. */
  fps: number;
  /** Game time over real time in the last second: below `time-scale` when the machine cannot keep up. */
  rate: number;
  /** Milliseconds between the last two frames, of the last step, and of the last draw. */
  frameTime: number;
  stepTime: number;
  drawTime: number;
  /** Nodes in the game; things drawn in the last frame; and the renderer's calls for them. */
  nodes: number;
  drawn: number;
  drawCalls: number;
}

/** One `<game-canvas>`: what its scenes share, and the step. */
export class Game extends Member<GameSettings> {
  /** Unset while the element is being constructed, when properties from before its upgrade are already written. */
  host!: Host;
  readonly hooks = new Hooks();
  readonly input = new Input();
  readonly director = new Director(this);
  readonly variables = new Variables(this);
  readonly loading = new Loading(this);
  readonly prefabs = new Set<SceneNode>();
  readonly texts = new Set<TextNode>();
  /** Elements whose `use` names no prefab so far. */
  readonly awaitingPrefab = new Set<Owner>();
  readonly assets = new Set<Asset>();
  readonly actions = new Set<Action>();
  readonly problems: Problem[] = [];
  readonly stats: Stats = {
    renderer: 'canvas', fps: 0, rate: 0, frameTime: 0, stepTime: 0, drawTime: 0, nodes: 0, drawn: 0, drawCalls: 0,
  };
  /** Nodes in play that have a label. */
  readonly labelled = new Set<SceneNode>();
  /** The view in game pixels: the canvas's width and height, unless `fit` grows it. */
  viewWidth = 0;
  viewHeight = 0;
  time = 0;
  steps = 0;
  started = false;
  stepping = false;
  /** It waits behind the play button. */
  held = false;
  connected = false;
  /** It is on screen in a visible tab. */
  visible = false;
  /** From 0 up to 1. */
  random = createRandom('');
  readonly #groups = ['default'];
  #wasPaused = false;

  constructor(owner: Owner, settings: GameSettings) {
    super(owner, settings);
    this.game = this;
    const refreshTexts = (): void => this.texts.forEach((text) => text.variablesChanged());
    this.hooks.on('variable', refreshTexts);
    this.hooks.on('scene', refreshTexts);
    // By the end of the first step, code has had its chance to set the variables that the markup does not declare.
    this.hooks.on('rules', () => this.steps === 1 && refreshTexts());
    this.setView(settings.width, settings.height);
  }

  get paused(): boolean {
    return this.settings.paused || this.held;
  }

  /** Whether the loop steps it. */
  get running(): boolean {
    return this.started && this.visible && !this.paused;
  }

  override read(name: string): unknown {
    if (name === 'paused') return this.paused;
    return name === 'scene' && this.director.active ? this.director.active.settings.name : super.read(name);
  }

  override changed(name: string): void {
    const { settings, director } = this;
    if (name === 'seed') this.random = createRandom(settings.seed);
    if (name === 'width' || name === 'height') this.setView(settings.width, settings.height);
    if (name === 'storageKey') for (const variable of this.variables.declared) variable.changed('persist');
    if (name === 'clickToPlay') this.held = settings.clickToPlay;
    if (name === 'paused' || name === 'clickToPlay') this.announceState();
    if (name === 'scene' && this.started) {
      this.host.flush();
      const scene = settings.scene ? director.find(settings.scene) : director.scenes[0];
      if (scene !== director.active) director.goTo(scene);
    }
    this.hooks.emit('setting', name);
  }

  /** Call after changing anything that `running` depends on. */
  announceState(): void {
    this.hooks.emit('running');
    this.invalidate();
    if (this.paused === this.#wasPaused) return;
    this.#wasPaused = this.paused;
    if (this.connected) send(this.owner, new GameStateEvent(this.paused ? 'pause' : 'play'));
  }

  setView(width: number, height: number): void {
    if (width === this.viewWidth && height === this.viewHeight) return;
    this.viewWidth = width;
    this.viewHeight = height;
    for (const scene of this.director.scenes) scene.resized();
  }

  invalidate(): void {
    this.host?.invalidate();
  }

  /** Enters the first scene. The page calls it when all is loaded, and a step does if it comes sooner. */
  start(): void {
    this.host.flush();
    if (!this.started) {
      this.started = true;
      for (const owner of this.awaitingPrefab) {
        owner.report(this.missingPrefab(String((owner.element as { use?: string }).use)));
      }
      // Every listener has its turn before the first scene begins, whichever of them flushes the markup.
      this.director.holdChanges(() => this.hooks.emit('start'));
      this.announceState();
    }
    this.director.ensureActive();
  }

  step(): void {
    if (this.stepping) {
      return this.owner.report('step() was called inside a step, and did nothing. Call it from outside the game\'s handlers.');
    }
    this.start();
    const began = performance.now();
    const seconds = 1 / this.settings.stepRate;
    const outer = running.owner;
    running.owner = this.owner;
    this.stepping = true;
    try {
      this.steps++;
      this.time += seconds;
      this.input.beginStep();
      this.director.active?.step(seconds);
    } finally {
      this.input.endStep();
      this.stepping = false;
      running.owner = outer;
    }
    this.director.advance(seconds);
    this.stats.stepTime = performance.now() - began;
    this.invalidate();
  }

  /** The prefab with that id: the scene's own, else the canvas's, else another scene's. */
  findPrefab(id: string, scene: Scene | undefined): SceneNode | undefined {
    let found: SceneNode | undefined;
    for (const prefab of this.prefabs) {
      if (prefab.owner.id !== id) continue;
      if (prefab.scene === scene) return prefab;
      if (!found || !prefab.scene) found = prefab;
    }
    return found;
  }

  /** The message for an id that `findPrefab` does not know. */
  missingPrefab(id: string): string {
    const hint = didYouMean(id, [...this.prefabs].map(({ owner }) => owner.id));
    return `There is no prefab with the id ${quoted(id)}.${hint || ' Give a prop that id and the prefab attribute.'}`;
  }

  /** The bits that stand for these collision groups. */
  groupBits(names: readonly string[], asker: Owner): number {
    let bits = 0;
    for (const name of names) {
      if (name === 'all') return -1;
      if (name === 'none') continue;
      if (!this.#groups.includes(name) && this.#groups.length < MAX_GROUPS) this.#groups.push(name);
      const index = this.#groups.indexOf(name);
      if (index < 0) asker.report(`The group ${quoted(name)} is left out: a game has at most ${MAX_GROUPS}. Share groups between props.`);
      else bits |= 1 << index;
    }
    return bits;
  }
}
