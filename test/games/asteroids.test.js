import { expect } from 'chai';
import { inPlay, least, startWithoutScript } from './no-script.js';
import { arrowFor, playUntil, tap } from './player.js';

describe('Asteroids', () => {
  it('is played through a wave, to the last ship and a new game', async () => {
    const { game, vars, ship } = await startWithoutScript('asteroids');
    const keys = () => {
      const rock = least(inPlay(game, '.rock'), (each) => ship.distanceTo(each));
      if (!rock) return [];
      const flight = ship.distanceTo(rock) / 430;
      const aim = ship.angleTo({ x: rock.x + rock.vx * flight, y: rock.y + rock.vy * flight });
      const turn = ((((aim - ship.angle) % 360) + 540) % 360) - 180;
      return [...arrowFor(turn, 4), ...(Math.abs(turn) < 6 && game.steps % 15 === 0 ? ['Space'] : [])];
    };
    await playUntil(game, keys, () => vars.wave === 2, 6000);
    // Three boulders, each of two stones, each of two pebbles.
    expect(vars.score).to.equal(3 * (20 + 2 * (50 + 2 * 100)));

    let wrapped = false;
    let { x, y } = ship;
    const thrust = () => {
      wrapped ||= Math.abs(ship.x - x) > 600 || Math.abs(ship.y - y) > 380;
      ({ x, y } = ship);
      return ['ArrowUp'];
    };
    await playUntil(game, thrust, () => game.scene === 'over', 20_000);
    expect([wrapped, vars.lives]).to.eql([true, 0]);
    await tap(game, 'Space');
    expect(game.scene).to.equal('over');
    game.step(60);
    await tap(game, 'Space');
    expect([game.scene, vars.lives, vars.score, vars.wave]).to.eql(['space', 3, 0, 1]);
  });
});
