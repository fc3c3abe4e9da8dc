import type { Game } from '../../src/game/game.ts';
import { type Fit, fitView } from '../../src/picture/fit.ts';
import { FrameComposer } from '../../src/picture/frame.ts';
import { Surface } from '../../src/render/surface.ts';
import { build } from './build-element.ts';

/** The picture: its box on the page, and drawing it. */
export class Display {
  readonly surface: Surface;
  /** Holds the canvas, and takes the focus and the pointer. */
  readonly screen: HTMLElement;
  /** The screen's box, for what lies over it. */
  readonly picture: HTMLElement;
  /** The element's content box. */
  readonly frame: HTMLElement;
  /** The element's own size. It cannot go in a `style` attribute, which is the author's. */
  readonly sizeSheet = new CSSStyleSheet();
  fit: Fit | undefined;
  readonly #game: Game;
  readonly #composer: FrameComposer;
  #sizeRule = '';
  #measuredSize = 0;

  constructor(game: Game) {
    this.#game = game;
    this.#composer = new FrameComposer(game);
    this.surface = new Surface(() => game.invalidate());
    const screen = { class: 'screen', part: 'screen', tabindex: '0', role: 'application' };
    this.screen = build('div', screen, this.surface.canvas);
    this.picture = build('div', { class: 'picture' }, this.screen);
    this.frame = build('div', { class: 'frame' }, this.picture);
  }

  applySettings(): void {
    const { width, height, label, pixelated } = this.#game.settings;
    const rule =
      `:host,.frame{aspect-ratio:auto ${width}/${height}}.frame{grid-template-columns:minmax(0,${width}px)}` +
      // On a page with no doctype, the frame's 100% would look past a block to the height of the window.
      (document.compatMode === 'BackCompat' ? ':host{display:flex}' : '');
    if (rule !== this.#sizeRule) this.sizeSheet.replaceSync((this.#sizeRule = rule));
    this.screen.ariaLabel = label || 'Game';
    this.picture.classList.toggle('pixelated', pixelated);
  }

  /** WebGL loads only where it will be used, and the game's start waits for it. */
  chooseRenderer(): void {
    const { settings, loading, owner } = this.#game;
    this.surface.choice = settings.renderer;
    const code = this.surface.prepare();
    if (code) loading.wait(code, 'WebGL', owner);
  }

  /** Whether its box has changed since it was measured, to the nearest pixel. It costs far less than `measure`. */
  hasResized(): boolean {
    return this.#roughSize() !== this.#measuredSize;
  }

  /** Fits the view to the element's box as it is now. */
  measure(): void {
    const game = this.#game;
    this.#measuredSize = this.#roughSize();
    const style = getComputedStyle(this.frame);
    const [width, height] = [style.width, style.height].map((length) => (length.endsWith('px') ? parseFloat(length) : 0));
    // With no box it is not on show, but code may still ask for its pixels.
    const box = width && height ? { width, height } : game.settings;
    const fit = fitView(game.settings, box.width, box.height, devicePixelRatio);
    for (const side of ['left', 'top', 'width', 'height'] as const) {
      if (fit[side] !== this.fit?.[side]) this.picture.style[side] = `${fit[side]}px`;
    }
    this.fit = fit;
    game.setView(fit.viewWidth, fit.viewHeight);
  }

  draw(progress: number): void {
    const began = performance.now();
    const { settings, stats } = this.#game;
    const { surface } = this;
    const list = this.#composer.compose(this.fit!.canvasWidth, this.fit!.canvasHeight, progress);
    surface.choice = settings.renderer;
    surface.draw(list);
    stats.renderer = surface.name;
    stats.drawn = list.count;
    stats.drawCalls = surface.drawCalls;
    stats.drawTime = performance.now() - began;
  }

  #roughSize(): number {
    return (this.frame.offsetWidth * 1e5 + this.frame.offsetHeight) * devicePixelRatio;
  }
}
