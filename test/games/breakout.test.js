import { expect } from 'chai';
import { mouseAt } from '../helpers/game.js';
import { arrowFor, playUntil, startDemo, tap } from './player.js';

describe('the Breakout demo', () => {
  let game, paddle, hint;

  beforeEach(async () => {
    ({ game, paddle, hint } = await startDemo('breakout'));
    game.seed = 'test';
  });

  const all = (selector) => [...game.activeScene.querySelectorAll(selector)];

  /** Where a falling ball will reach the paddle, after any rebounds from the sides. */
  function landingOf(ball) {
    const [left, span] = [19, 282];
    const unfolded = Math.abs(ball.x - left + (ball.vx * (paddle.y - 3 - ball.y)) / ball.vy) % (span * 2);
    return left + Math.min(unfolded, span * 2 - unfolded);
  }

  /** Meets the next ball with the part of the paddle that sends it at a brick. */
  function keys() {
    if (!hint.hidden) return game.input.held.includes('Space') ? [] : ['Space'];
    const falling = all('.ball').filter(({ vy, y }) => vy > 0 && y < paddle.y);
    const [ball] = falling.sort((first, second) => (paddle.y - first.y) / first.vy - (paddle.y - second.y) / second.vy);
    if (!ball) return arrowFor(160 - paddle.x, 20);
    const landing = landingOf(ball);
    const brick = all('.brick').at(-1);
    const degrees = (Math.atan2(brick.x + 12 - landing, paddle.y - brick.y - 9) * 180) / Math.PI;
    const offCentre = Math.max(-0.7, Math.min(0.7, degrees / 62));
    const reach = paddle.width / 2;
    return arrowFor(Math.max(16 + reach, Math.min(304 - reach, landing - offCentre * reach)) - paddle.x, 2);
  }

  it('is played through its three walls, and then again', async function () {
    this.timeout(240_000);
    await playUntil(game, keys, () => game.scene === 'end', 30_000);
    expect([game.vars.result, game.vars.wall]).to.deep.equal(['All clear!', 3]);
    expect(game.vars.score).to.be.above(900);
    await tap(game, 'Space');
    expect([game.scene, game.vars.score, all('.brick').length]).to.deep.equal(['court', 0, 32]);
    expect(game.problems).to.deep.equal([]);
  });

  it('ends when three balls are missed', async () => {
    const flee = () => (hint.hidden ? [all('.ball')[0].x < 160 ? 'ArrowRight' : 'ArrowLeft'] : keys());
    await playUntil(game, flee, () => game.scene === 'end', 5000);
    expect([game.vars.result, game.vars.lives]).to.deep.equal(['Game over', 0]);
  });

  it('lets the mouse move the paddle, as far as the wall, and serve', async () => {
    await mouseAt(game, 100, 100);
    expect(paddle.x).to.be.closeTo(100, 1);
    await mouseAt(game, 2, 100, 'click');
    game.step();
    expect(paddle.x).to.be.closeTo(36, 0.1);
    expect(all('.ball')[0].vy).to.be.below(0);
  });
});
