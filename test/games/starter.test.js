import { expect } from 'chai';
import { holdKeys, mountDemo } from '../helpers/game.js';
import { playUntil, tap } from './player.js';

describe('the starter page', () => {
  it('is won by collecting its three coins, and then played again', async () => {
    const { game, hero } = await mountDemo('starter');
    const lift = game.querySelector('[path]');
    const runTo = (x) => playUntil(game, ['ArrowRight'], () => hero.x >= x || game.scene === 'won');
    async function jumpTo(x) {
      const keys = () => (hero.x < x ? ['Space', 'ArrowRight'] : ['Space']);
      await playUntil(game, keys, () => !hero.grounded);
      await playUntil(game, keys, () => hero.grounded || game.scene === 'won');
    }
    await runTo(45);
    await jumpTo(90);
    await runTo(120);
    await jumpTo(170);
    await runTo(200);
    await playUntil(game, [], () => lift.y > 85);
    expect(game.vars.coins).to.equal(2);
    await jumpTo(250);
    await playUntil(game, [], () => game.scene === 'won');
    await holdKeys();
    await tap(game, 'Space');
    expect([game.scene, game.vars.coins, hero.x]).to.deep.equal(['level', 0, 24]);
  });

  it('starts over at the lava', async () => {
    const { game, hero } = await mountDemo('starter');
    await playUntil(game, ['ArrowRight'], () => hero.x > 110);
    await playUntil(game, ['ArrowRight'], () => hero.x < 110, 10);
    expect(hero.x).to.equal(24);
  });
});
