import { quoted } from '../../src/values/suggest.ts';
import type { Stage } from './stage.ts';

/** Shows `cursor`: a CSS cursor, or an image followed by nothing (its corner), `center`, or the x and y of its hot spot. */
export function attach({ game, screen }: Stage): () => void {
  const clear = (): void => {
    game.holder?.release();
    game.holder = undefined;
    screen.style.cursor = '';
  };
  const show = (): void => {
    const { cursor } = game.settings;
    clear();
    if (!cursor || CSS.supports('cursor', cursor)) return void (screen.style.cursor = cursor);
    const [, file, spot = '0 0'] = /^(.*?)(?:\s+(cent(?:er|re)|\d+\s+\d+))?$/is.exec(cursor)!;
    if (!/[./:]/.test(file)) {
      return game.owner.report(`cursor=${quoted(cursor)} is ignored. Expected a CSS cursor, such as crosshair, or an image.`);
    }
    const url = game.host.resolve(file);
    game.load(`cursor ${url}`, (loader) => loader.picture(url), ({ width, height }) => {
      screen.style.cursor = `url(${JSON.stringify(url)}) ${/\d/.test(spot) ? spot : `${width >> 1} ${height >> 1}`}, auto`;
    });
  };
  show();
  const stop = game.hooks.on('setting', (name) => name === 'cursor' && show());
  return () => {
    stop();
    clear();
  };
}
