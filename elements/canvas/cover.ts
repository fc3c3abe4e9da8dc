import type { ReactiveController } from '@lit/reactive-element';
import { quoted } from '../../src/values/suggest.ts';
import { build, fill } from './build-element.ts';
import type { Stage } from './stage.ts';

const SVG = 'http://www.w3.org/2000/svg';

/** What hides the picture until the game plays: the progress of its files, or the play button, on the poster. */
export class Cover implements ReactiveController {
  readonly #stage: Stage;
  readonly #poster = build('img', { alt: '' });
  readonly #progress = build('progress', { part: 'progress', 'aria-label': 'Loading' });
  readonly #loading = build('div', { class: 'cover' }, this.#progress);
  readonly #button = build(
    'button',
    { class: 'cover', part: 'play' },
    fill(
      document.createElementNS(SVG, 'svg'),
      { viewBox: '0 0 8 8' },
      fill(document.createElementNS(SVG, 'path'), { d: 'M3 2l3 2-3 2' }),
    ),
  );

  readonly slot = build('slot', { name: 'hud' });

  constructor(stage: Stage, play: () => void) {
    this.#stage = stage;
    const { game } = stage;
    this.#button.addEventListener('click', play);
    this.#poster.onerror = () =>
      game.owner.report(`poster=${quoted(game.settings.poster)} did not load as an image. Check the path and the file.`);
  }

  hostUpdated(): void {
    const { game, isReady, host } = this.#stage;
    const { poster, label } = game.settings;
    const { loaded, total, busy } = game.loading;
    const shown = !isReady && busy ? this.#loading : game.held ? this.#button : undefined;
    fill(this.#progress, { max: `${total}`, value: `${loaded}` });
    this.#button.ariaLabel = `Play ${label}`;
    // What is already in place stays there, and so keeps the focus.
    for (const cover of [this.#loading, this.#button]) if (cover !== shown) cover.remove();
    if (shown && !shown.parentNode) this.slot.after(shown);
    if (!shown || !poster) return this.#poster.remove();
    const address = host.resolve(poster);
    // Writing the same address again would ask again for a poster that is missing.
    if (this.#poster.src !== address) this.#poster.src = address;
    shown.prepend(this.#poster);
  }
}
