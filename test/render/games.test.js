import { expect } from 'chai';
import { fixture, mountScene, nextFrame, picture, sheet, until } from '../helpers/game.js';
import { coloursIn, GREEN, hasWebGL, RED, RENDERERS } from './drawing.js';

const withWebGL = hasWebGL ? it : it.skip;
const canvasOf = (game) => game.shadowRoot.querySelector('canvas');

function redrawn(game) {
  game.redraw();
  return picture(game);
}

/** Flush tiles that all show the green middle frame of a red sheet. */
function floor() {
  const src = sheet(16, ['red', 'red', 'red'], ['red', 'lime', 'red'], ['red', 'red', 'red']);
  return Array.from({ length: 112 }, (_, index) => `<game-sprite x="${index % 14 * 16}" y="${Math.floor(index / 14) * 16}"
    src="${src}" frame-width="16" frame-height="16" frame="4"></game-sprite>`).join('');
}

describe('a game’s picture', () => {
  for (const renderer of RENDERERS) {
    for (const pixelated of ['', 'pixelated']) {
      for (const cache of ['', 'cache']) {
        it(`has no seam at zoom 1.37: ${renderer} ${pixelated} ${cache}`, async () => {
          const content = `<game-prop ${cache}>${floor()}</game-prop><game-camera id="camera" zoom="1.37"></game-camera>`;
          const { game, camera } = await mountScene(content, '', `renderer="${renderer}" ${pixelated}`);
          for (const fraction of [0, 0.1, 0.25, 0.5, 0.73, 0.99]) {
            Object.assign(camera, { x: 110 + fraction, y: 64 - fraction });
            expect(coloursIn(redrawn(game)), `at ${fraction}`).to.eql([GREEN]);
          }
          expect(game.stats.renderer).to.equal(renderer);
        });
      }
    }
  }

  withWebGL('comes back by itself, while paused, when the context is lost and when it is restored', async () => {
    const { game } = await mountScene(`<game-sprite src="${sheet(8, ['red', 'blue'])}"></game-sprite>
      <game-prop shape="polygon" x="40" points="0 0, 32 0, 32 16, 0 16" fill="lime"></game-prop>`, '', 'renderer="webgl"');
    const before = redrawn(game);
    expect(coloursIn(before)).to.have.length(4);
    const control = canvasOf(game).getContext('webgl2').getExtension('WEBGL_lose_context');
    const lost = new Promise((resolve) => canvasOf(game).addEventListener('webglcontextlost', resolve));
    control.loseContext();
    // The browser restores nothing until its event is over, and a frame may be drawn before that.
    await lost;
    await nextFrame();
    await until(() => game.stats.renderer === 'canvas');
    expect(picture(game).data).to.eql(before.data);
    control.restoreContext();
    await until(() => game.stats.renderer === 'webgl');
    expect(picture(game).data).to.eql(before.data);
  });

  it('is drawn for each of 40 games, and a freed context goes to a game that had none', async () => {
    const games = [...fixture(`<game-canvas width="20" height="10" renderer="webgl" paused><game-scene>
      <game-prop width="20" height="10" fill="red"></game-prop></game-scene></game-canvas>`.repeat(40)).children];
    await Promise.all(games.map((game) => game.ready));
    for (const game of games) game.redraw();
    for (const game of games) expect(coloursIn(picture(game))).to.eql([RED]);
    if (!hasWebGL) return;
    const accelerated = games.filter((game) => game.stats.renderer === 'webgl');
    const waiting = games.find((game) => game.stats.renderer === 'canvas');
    expect(accelerated.length).to.be.within(1, 8);
    for (const game of accelerated) game.remove();
    await until(() => redrawn(waiting) && waiting.stats.renderer === 'webgl');
    expect(coloursIn(picture(waiting))).to.eql([RED]);
  });
});
