import { expect } from 'chai';
import { inPlay, startWithoutScript } from './no-script.js';
import { arrowFor, playUntil, tap } from './player.js';

describe('Pong', () => {
  it('is played by two, to five points and a new match', async () => {
    const { game, vars, coral, blue } = await startWithoutScript('pong');
    const ball = () => inPlay(game, '[data-spawned=ball], [use=ball]')[0];
    const coralKeys = () => arrowFor(ball().y - coral.y, 10, ['KeyW', 'KeyS']);
    const blueKeys = () => arrowFor(ball().y - blue.y, 10, ['ArrowUp', 'ArrowDown']);
    await tap(game, 'Space');
    expect(game.scene).to.equal('match');

    await playUntil(game, () => (ball().vx < 0 ? coralKeys() : blueKeys()), () => vars.rally === 4, 1200);
    expect([vars.coral, vars.blue, Math.abs(ball().vx)]).to.eql([0, 0, 360]);

    // Blue gives up, and parks in a corner.
    await playUntil(game, () => ['ArrowUp', ...coralKeys()], () => game.scene === 'menu', 6000);
    expect([vars.headline, vars.detail]).to.eql(['Coral wins', `5 – ${vars.blue}`]);
    await tap(game, 'Enter');
    expect([game.scene, vars.coral, blue.y]).to.eql(['match', 0, 180]);
  });
});
