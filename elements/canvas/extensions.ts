import { mixers } from '../../src/audio/sound.ts';
import { Chunk } from '../../src/game/chunk.ts';
import type { Stage } from './stage.ts';

/** A part of the canvas that loads on first use. `attach` returns the function that takes it away again. */
export interface ExtensionModule {
  attach(stage: Stage): () => void;
}

type Row = [name: string, wanted: (stage: Stage) => unknown, load: () => Promise<ExtensionModule>];

const ROWS: Row[] = [
  ['src', ({ game }) => game.settings.src, () => import('./source.ts')],
  ['cursor', ({ game }) => game.settings.cursor, () => import('./cursor.ts')],
  [
    'sound controls',
    ({ game }) => (game.settings.soundControls === 'auto' ? mixers.get(game)?.hasSound : game.settings.soundControls === 'on'),
    () => import('./sound-controls.ts'),
  ],
  ['labels', ({ game }) => game.labelled.size, () => import('./labels.ts')],
  [
    'touch pad',
    ({ game }) => (game.settings.touchControls === 'auto' ? navigator.maxTouchPoints : game.settings.touchControls === 'on'),
    () => import('./touch-pad.ts'),
  ],
  ['debug', ({ game }) => game.settings.debug, () => import('./debug.ts')],
  ['inspector', ({ game }) => game.settings.inspect, () => import('../inspector/index.ts')],
];

const chunks = ROWS.map(([name, , load]) => new Chunk(name, load));

/** Keeps each extension attached for as long as the canvas is on the page and wants it. */
export class Extensions {
  readonly #stage: Stage;
  /** By row: null while its code loads. */
  readonly #detach: ((() => void) | null | undefined)[] = [];

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  update(): void {
    const stage = this.#stage;
    ROWS.forEach(([, wanted], index) => {
      const detach = this.#detach[index];
      if (!stage.game.connected || !wanted(stage)) {
        this.#detach[index] = undefined;
        detach?.();
      } else if (detach === undefined) {
        this.#detach[index] = null;
        chunks[index].use(stage.game, (module) => {
          if (this.#detach[index] === null) this.#detach[index] = module.attach(stage);
        });
      }
    });
  }
}
