import { expect } from 'chai';
import { mountDemo } from '../helpers/game.js';
import { arrowFor, playUntil, tap } from './player.js';

const ENEMIES = 'patrol-drone, patrol-weaver, patrol-gunner, patrol-boss';

describe('the shooter demo', () => {
  let game, ship;

  beforeEach(async () => ({ game, ship } = await mountDemo('shooter')));

  const all = (selector) => [...game.activeScene.querySelectorAll(selector)];

  /** How near the dangers would come in the next half second, if the ship climbed or dived at `vy`. */
  function clearance(vy) {
    const gaps = all(`${ENEMIES}, patrol-plasma`).flatMap((danger) => [0.1, 0.2, 0.3, 0.4, 0.5].map((time) => Math.hypot(
      danger.x + danger.vx * time - ship.x,
      danger.y + danger.vy * time - Math.max(4, Math.min(176, ship.y + vy * time)),
    )));
    return Math.min(16, ...gaps);
  }

  /** Keeps firing, and lines up with a gun or else the nearest enemy, unless another course is safer. */
  function keys() {
    const ahead = (selector) => all(selector).filter(({ x }) => x > ship.x).sort((first, second) => first.x - second.x)[0];
    const target = ahead('patrol-upgrade') ?? ahead(ENEMIES) ?? { y: 90 };
    const wish = Math.abs(target.y - ship.y) < 6 ? 0 : Math.sign(target.y - ship.y);
    const [course] = [wish, 0, -1, 1].sort((first, second) => clearance(second * ship.speed) - clearance(first * ship.speed));
    return ['Space', ...arrowFor(course, 0, ['ArrowUp', 'ArrowDown'])];
  }

  it('is played through every wave to the mother ship, and then again', async function () {
    this.timeout(240_000);
    await playUntil(game, keys, () => game.scene === 'end', 9000);
    expect([game.vars.result, game.vars.guns]).to.deep.equal(['Sector clear!', 3]);
    expect(game.vars.score).to.be.above(1400);
    await tap(game, 'KeyX');
    await tap(game, 'KeyX');
    expect(game.scene, 'the score stays up for a moment').to.equal('end');
    game.step(60);
    await tap(game, 'Space');
    expect([game.scene, game.vars.score, game.vars.guns, all(ENEMIES).length]).to.deep.equal(['space', 0, 1, 0]);
    expect(game.problems).to.deep.equal([]);
  });

  it('shoots down a ship that does nothing', async () => {
    await playUntil(game, [], () => game.scene === 'end', 6000);
    expect([game.vars.result, game.vars.shields, ship.destroyed]).to.deep.equal(['Shot down', 0, true]);
  });
});
