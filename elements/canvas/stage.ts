import { GameStateEvent } from '../../src/game/events.ts';
import type { Game } from '../../src/game/game.ts';
import { running, send } from '../../src/game/user-code.ts';
import { withNames } from '../../src/input/action.ts';
import { gamepadReader } from '../../src/input/gamepads.ts';
import { listenToKeyboard } from '../../src/input/keyboard.ts';
import { PointerListener } from '../../src/input/pointer.ts';
import { pageLoop } from '../../src/loop/loop.ts';
import { Pacer } from '../../src/loop/pacer.ts';
import { LOOK } from '../../src/scene/node.ts';
import { type Binding, bindingOf } from '../binding/binding.ts';
import { checkAttributes, checkTags, markupRead } from '../binding/markup-checks.ts';
import { flush, queue, slotChanged } from '../binding/placement.ts';
import { record } from '../binding/problems.ts';
import { Display } from './display.ts';
import { Extensions } from './extensions.ts';
import { PageHost } from './page-host.ts';

/** Milliseconds between two looks at the page's colours and fonts, which change without notice. */
const STYLE_INTERVAL = 500;

let connectedGames = 0;

/** A game's life on a page: its start, its frames, and everything that it listens to. */
export class Stage {
  readonly element: HTMLElement;
  readonly game: Game;
  readonly host: PageHost;
  readonly display: Display;
  readonly screen: HTMLElement;
  readonly extensions = new Extensions(this);
  ready: Promise<void>;
  isReady = false;
  /** Has the last word on the copy that `toHTML` writes out. */
  finishHTML: ((copy: Element) => void) | undefined;
  /** Called after each draw. */
  readonly afterDraw = new Set<() => void>();
  readonly #pacer: Pacer;
  #becomeReady: (() => void) | undefined;
  #connection: AbortController | undefined;
  #pointer: PointerListener | undefined;
  #needsDraw = false;
  #needsMeasure = true;
  #stylesReadAt = 0;
  #fontCount = 0;

  constructor(element: HTMLElement) {
    const game = (this.game = bindingOf(element)!.member.game!);
    const { input, hooks, director } = game;
    this.element = element;
    game.host = this.host = new PageHost(element, () => this.#invalidate());
    this.display = new Display(game);
    this.screen = this.display.screen;
    this.#pacer = new Pacer(game);
    this.ready = new Promise((resolve) => (this.#becomeReady = resolve));

    const readGamepads = gamepadReader(input);
    input.poll = () => readGamepads(connectedGames === 1 || element.matches(':focus-within'));
    input.locate = (x, y) => director.active?.cameras.toWorld(x, y) ?? { x, y };
    input.askedAbout = (name) => withNames(({ checkAskedName }) => checkAskedName(game, name));
    input.usedChanged = () => this.screen.classList.toggle('drags', input.used.has('pointer'));
    hooks.on('setting', (name) => this.#settingChanged(name));
    hooks.on('start', () => {
      queue(game.owner as Binding);
      flush();
    });
    hooks.on('running', () => game.running || this.#pacer.rest());
  }

  connect(): void {
    if (this.#connection) return;
    const { game, element } = this;
    const { signal } = (this.#connection = new AbortController());
    connectedGames++;
    game.connected = true;
    this.#needsDraw = false;
    for (const member of [game, ...game.descendants()]) member.holder?.resume();
    listenToKeyboard(element, game.input, signal);
    this.#pointer = new PointerListener(game, this.screen, signal);
    this.host.watcher.watch(element);
    element.addEventListener('slotchange', slotChanged, { signal });
    element.addEventListener('assetload', () => this.#fontsChanged(), { signal });
    document.fonts.addEventListener('loadingdone', () => this.#fontsChanged(), { signal });
    addEventListener('error', (event) => this.#noteException(event), { signal });
    this.#watchBox(signal);
    this.#watchPixelRatio(signal);
    this.#settingChanged('fit');
    if (this.#becomeReady) void this.#prepare(this.#becomeReady);
    this.#becomeReady = undefined;
  }

  /** Mirrors `connect`, unless the element turns out only to have been moved. */
  disconnect(): void {
    queueMicrotask(() => {
      if (this.element.isConnected || !this.#connection) return;
      const { game } = this;
      this.#connection.abort();
      this.#connection = this.#pointer = undefined;
      connectedGames--;
      game.connected = game.visible = false;
      game.input.releaseAll();
      game.announceState();
      this.#releaseFiles();
      this.host.watcher.stop();
      this.extensions.update();
      this.display.surface.dispose();
      pageLoop.remove(this.#frame);
    });
  }

  /** Draws the present state at once. */
  redraw(): void {
    this.#needsMeasure ||= this.display.hasResized();
    this.#stylesReadAt = -Infinity;
    this.#draw(1);
  }

  /** Applies what has changed on the page, so that the next step or reading sees it. */
  catchUp(): void {
    flush();
    this.host.watcher.catchUp();
    if (this.#needsMeasure && this.game.connected) this.#measure();
  }

  async #prepare(resolve: () => void): Promise<void> {
    const { game, element } = this;
    await markupRead();
    this.display.chooseRenderer();
    do {
      await game.loading.idle();
      this.catchUp();
      for (const scene of game.director.scenes) scene.sync();
      this.extensions.update();
    } while (game.loading.busy);
    checkAttributes(game.owner as Binding);
    checkTags(game, element);
    if (this.host.reducedMotion && !game.paused && !game.started) game.held = true;
    game.start();
    this.isReady = true;
    game.announceState();
    if (game.connected) this.redraw();
    else this.#releaseFiles();
    if (element.autofocus && !game.held) this.screen.focus({ preventScroll: true });
    resolve();
    send(game.owner, new GameStateEvent('ready'));
  }

  #releaseFiles(): void {
    for (const member of [this.game, ...this.game.descendants()]) member.holder?.release();
  }

  #invalidate(): void {
    if (this.#needsDraw) return;
    this.#needsDraw = true;
    if (this.game.connected) pageLoop.add(this.#frame);
  }

  readonly #frame = (now: number): boolean => {
    const { game } = this;
    this.catchUp();
    if (game.running ? this.#pacer.frame(now) : this.#needsDraw) this.#draw(this.#pacer.progress);
    return game.running || this.#needsDraw;
  };

  #draw(progress: number): void {
    this.catchUp();
    if (!this.display.fit) this.#measure();
    if (performance.now() - this.#stylesReadAt > STYLE_INTERVAL) this.#readStyles();
    this.display.draw(progress);
    this.#needsDraw = false;
    this.extensions.update();
    this.#pointer?.refreshHover();
    for (const listener of this.afterDraw) listener();
  }

  #readStyles(): void {
    const { game } = this;
    this.#stylesReadAt = performance.now();
    if (this.host.palette.refresh()) for (const member of game.descendants()) member.asNode()?.invalidate(LOOK);
    // No event tells of a font that is added already loaded, or that waits for some text to ask for it.
    if (game.texts.size && this.#fontCount !== document.fonts.size) this.#fontsChanged();
  }

  #measure(): void {
    this.#needsMeasure = false;
    this.display.measure();
  }

  #boxChanged(): void {
    this.#needsMeasure = true;
    this.#invalidate();
  }

  #resized(): void {
    if (!this.isReady) return this.#boxChanged();
    const describe = (): string => Object.values(this.display.fit ?? {}).join();
    const before = describe();
    this.#measure();
    // Drawn before this frame is shown, or a window being dragged would show the picture at its last size.
    if (describe() !== before) this.redraw();
  }

  #settingChanged(name: string): void {
    if (/^(width|height|fit)$/.test(name)) this.#boxChanged();
    if (name === 'renderer') this.display.chooseRenderer();
    if (name === 'src' && this.isReady) {
      this.isReady = false;
      this.ready = new Promise((resolve) => void this.#prepare(resolve));
    }
    this.display.applySettings();
    this.extensions.update();
  }

  #fontsChanged(): void {
    this.#fontCount = document.fonts.size;
    for (const text of this.game.texts) text.fontsChanged();
    this.#invalidate();
  }

  /** A listener's exception has reached the console by itself. It is the game's problem if one of its events was out. */
  #noteException({ message }: ErrorEvent): void {
    const { element, member } = (running.owner ?? {}) as Partial<Binding>;
    const text = `<${element?.localName}>: A listener threw. ${message}`;
    const isNew = !this.game.problems.some((problem) => problem.message === text);
    if (member?.game === this.game && isNew) record(this.game, element!, text);
  }

  #watchBox(signal: AbortSignal): void {
    const { game } = this;
    let onScreen = true;
    const update = (): void => {
      game.visible = onScreen && !document.hidden;
      game.announceState();
    };
    const intersections = new IntersectionObserver((entries) => {
      onScreen = entries.at(-1)!.isIntersecting;
      update();
    });
    const sizes = new ResizeObserver(() => this.#resized());
    for (const observer of [intersections, sizes]) {
      observer.observe(this.display.frame);
      signal.addEventListener('abort', () => observer.disconnect());
    }
    document.addEventListener('visibilitychange', update, { signal });
    addEventListener('resize', () => this.#boxChanged(), { signal });
    update();
  }

  #watchPixelRatio(signal: AbortSignal): void {
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', () => {
      this.#boxChanged();
      this.#watchPixelRatio(signal);
    }, { signal, once: true });
  }
}
