import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { fixture, picture, until } from '../helpers/game.js';
import { coloursIn, difference, hasWebGL } from './drawing.js';

const names = await executeServerCommand('demo-list');

/** The demo's own page, with its scripts and styles. Gives its game, paused. */
async function open(name) {
  const frame = fixture(`<iframe width="720" height="540" src="/demos/${name}/index.html"></iframe>`).firstChild;
  await until(() => frame.contentDocument.querySelector('game-canvas')?.ready);
  const game = frame.contentDocument.querySelector('game-canvas');
  await game.ready;
  game.pause();
  return game;
}

async function choose(game, renderer) {
  game.renderer = renderer;
  await until(() => {
    game.redraw();
    return game.stats.renderer === renderer;
  });
}

/** Both in one task, so that nothing can move between them. */
function pictures(game) {
  return ['canvas', 'webgl'].map((renderer) => {
    game.renderer = renderer;
    game.redraw();
    expect(game.stats.renderer).to.equal(renderer);
    return picture(game);
  });
}

(hasWebGL ? describe : describe.skip)('both renderers draw the same', () => {
  it('has demos to compare', () => expect(names).not.to.be.empty);

  for (const name of names) {
    it(`in every scene of the ${name} demo`, async () => {
      const game = await open(name);
      const scenes = [...game.querySelectorAll('game-scene')].map((scene) => scene.name);
      let colours = 0;
      await choose(game, 'webgl');
      for (const scene of scenes) {
        if (scene && scenes.length > 1) game.goTo(scene);
        game.step(45);
        const [flat, accelerated] = pictures(game);
        const { offEdges, far, painted } = difference(flat, accelerated);
        colours = Math.max(colours, coloursIn(flat).length);
        // Turned pixel art may take the next texel where a pixel's centre lies on the line between two.
        expect(far, `pixels that differ much in ${scene}`).to.be.at.most(painted / 2000);
        expect(offEdges, `the difference off the edges in ${scene}`).to.be.at.most(12);
      }
      expect(colours).to.be.above(1);
    });
  }
});
