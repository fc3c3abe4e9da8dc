import { expect } from 'chai';
import { cleanUps, holdKeys, mountDemo, mouseAt } from '../helpers/game.js';

const SLING = { x: 96, y: 244 };
const SPEED = 800;
const GRAVITY = 700;

const impsOf = (game) => [...game.activeScene.querySelectorAll('[use=imp]')].filter((imp) => !imp.destroyed);

/** Pulls the sling all the way with the real mouse, to hit a prop by the flat arc or the high one. */
async function shootAt(game, target, high) {
  const [across, up] = [target.x - SLING.x, SLING.y - target.y + 11];
  const root = Math.sqrt(Math.max(0, SPEED ** 4 - GRAVITY * (GRAVITY * across ** 2 + 2 * up * SPEED ** 2)));
  const angle = Math.atan2(SPEED ** 2 + (high ? root : -root), GRAVITY * across);
  await mouseAt(game, 330, 50, 'down');
  game.step();
  await mouseAt(game, 330 - Math.cos(angle) * 290, 50 + Math.sin(angle) * 290, 'up');
  game.step();
}

describe('Tumble', () => {
  it('stands until it is shot at, takes keys, and is played to its end with the mouse', async function () {
    this.timeout(120_000);
    cleanUps.push(() => localStorage.clear());
    const { game } = await mountDemo('tumble');
    const counts = ['tower', 'see-saw', 'wrecker'].map((name) => (game.goTo(name), game.step(600), impsOf(game).length));
    expect(counts).to.eql([3, 3, 4]);
    game.restart();

    await holdKeys('ArrowUp');
    game.step(30);
    await holdKeys('Space');
    game.step();
    const stone = game.activeScene.querySelector('.stone');
    expect((Math.atan2(-stone.vy, stone.vx) * 180) / Math.PI).to.be.closeTo(51, 2);
    await holdKeys('KeyR');
    game.step(60);
    await holdKeys();
    expect([game.vars.shots, game.activeScene.querySelector('.stone')]).to.eql([1, null]);

    const visited = new Set();
    for (let shot = 0; shot < 40 && game.scene !== 'won'; shot++) {
      visited.add(game.scene);
      const imps = impsOf(game);
      if (imps.length) await shootAt(game, imps[shot % imps.length], shot % 3 === 2);
      game.step(170);
    }
    game.step();
    expect([...visited, game.scene]).to.eql(['tower', 'see-saw', 'wrecker', 'won']);
    expect(game.vars.best).to.equal(game.vars.shots);
    await holdKeys('Space');
    game.step();
    expect([game.scene, game.vars.shots, impsOf(game).length, game.problems]).to.eql(['tower', 0, 3, []]);
  });
});
