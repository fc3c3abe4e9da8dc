import { demandNoProblems, mountGame } from '../page/game.js';

const PIXEL = 'data:image/svg+xml,%3Csvg xmlns=%22http://www.w3.org/2000/svg%22 width=%228%22 height=%228%22/%3E';

const FIVE_ELEMENTS = `<game-scene gravity="900" walls>
  <game-prop width="8" height="8" controls="platformer">
    <game-sprite src="${PIXEL}"></game-sprite><game-camera></game-camera>
  </game-prop>
</game-scene>`;

async function gzippedKilobytes(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} is missing`);
  return (await new Response(response.body.pipeThrough(new CompressionStream('gzip'))).blob()).size / 1000;
}

/** With WebGL, as most visitors have it, so that nothing it needs is left out. */
async function ours() {
  const game = await mountGame(FIVE_ELEMENTS, 'renderer="webgl"');
  game.step(10);
  game.redraw();
  demandNoProblems(game);
  const scripts = performance.getEntriesByType('resource').filter(({ name }) => name.includes('/dist/'));
  const sizes = await Promise.all(scripts.map(({ name }) => gzippedKilobytes(name)));
  return sizes.reduce((sum, size) => sum + size);
}

const peer = (name) => () => ({ measure: () => gzippedKilobytes(import.meta.resolve(name)) });

export default {
  what: 'What a page with the five main elements downloads, gzipped, Lit included',
  unit: 'KB',
  target: { atMost: 40 },
  contenders: {
    ours: () => ({ measure: ours }),
    KAPLAY: peer('kaplay'),
    LittleJS: peer('littlejs'),
    Excalibur: peer('excalibur'),
    Phaser: peer('phaser'),
  },
};
