import type { Game, Host } from '../../src/game/game.ts';
import { Palette } from '../../src/picture/palette.ts';
import type { Colour } from '../../src/render/draw-list.ts';
import { quoted } from '../../src/values/suggest.ts';
import { type Binding, bindingOf } from '../binding/binding.ts';
import { flush } from '../binding/placement.ts';
import { spawn } from '../binding/prefabs.ts';
import { MarkupWatcher } from './markup-watcher.ts';

/** What a game asks of the page that it is on. */
export class PageHost implements Host {
  readonly flush = flush;
  readonly spawn = spawn;
  readonly invalidate: () => void;
  /** It must stand in the canvas's shadow root. */
  readonly probe = document.createElement('i');
  readonly palette: Palette;
  readonly watcher: MarkupWatcher;
  /** The file that the game's markup came from, if not the page. */
  markupUrl: string | undefined;
  readonly #binding: Binding;
  readonly #game: Game;
  readonly #motionPreference = matchMedia('(prefers-reduced-motion: reduce)');

  constructor(element: HTMLElement, invalidate: () => void) {
    this.#binding = bindingOf(element)!;
    this.#game = this.#binding.member.game!;
    this.invalidate = invalidate;
    this.watcher = new MarkupWatcher(this.#game);
    this.palette = new Palette(this.probe, (text) => this.#binding.report(
      `The colour ${quoted(text)} has no value here. Define it on the canvas or an ancestor, or give var() a fallback.`));
  }

  get reducedMotion(): boolean {
    return this.#motionPreference.matches;
  }

  colour(text: string): Colour {
    return this.palette.get(text);
  }

  resolve(url: string): string {
    const folder = this.#game.settings.base.replace(/[^/]$/, '$&/');
    const page = this.markupUrl ?? document.baseURI;
    try {
      return new URL(url, folder ? new URL(folder, page) : page).href;
    } catch {
      // Loading it fails in turn, with a message that names it.
      return url;
    }
  }

  startScene(): string {
    return (this.#binding.start('scene') as string | undefined) ?? '';
  }
}
