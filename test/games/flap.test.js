import { expect } from 'chai';
import { cleanUps, mouseAt } from '../helpers/game.js';
import { inPlay, startWithoutScript } from './no-script.js';
import { playUntil, tap } from './player.js';

function forgetBest() {
  for (const key of Object.keys(localStorage)) if (key.includes('Flap')) localStorage.removeItem(key);
}

describe('Flap', () => {
  beforeEach(() => {
    forgetBest();
    cleanUps.push(forgetBest);
  });

  it('is played through twelve gates to a crash, and keeps the best score', async () => {
    const { game, vars, bird, card } = await startWithoutScript('flap');
    game.step(120);
    expect([bird.y, vars.state]).to.eql([170, 'waiting']);
    await tap(game, 'Space');
    const keys = () => {
      const gate = inPlay(game, '.gate').find(({ x }) => x + 70 > bird.x);
      return bird.y > (gate?.y ?? 170) + 22 && bird.vy > -200 ? ['Space'] : [];
    };
    await playUntil(game, keys, () => vars.score === 12 || vars.state !== 'flying', 2000);
    await playUntil(game, [], () => vars.state === 'over');
    expect([vars.score, vars.best, card.hidden]).to.eql([12, 12, false]);
    expect(inPlay(game, '.gate').map(({ vx }) => vx)).to.have.length.within(1, 4).and.satisfy((speeds) => !speeds.some(Boolean));

    await tap(game, 'Space');
    expect([vars.state, vars.score, vars.best, inPlay(game, '.gate').length]).to.eql(['waiting', 0, 12, 0]);
    game.remove();
    expect((await startWithoutScript('flap')).vars.best).to.equal(12);
  });

  it('flaps at a tap on the picture', async () => {
    const { game, bird } = await startWithoutScript('flap');
    await mouseAt(game, 100, 100, 'click');
    game.step(10);
    expect(bird.y).to.be.below(140);
  });
});
