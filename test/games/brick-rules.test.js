import { expect } from 'chai';
import { inPlay, least, startWithoutScript } from './no-script.js';
import { arrowFor, playUntil, tap } from './player.js';

describe('Brick rules', () => {
  it('is won by clearing the wall, with the help of its gifts', async () => {
    const { game, vars, paddle, spare } = await startWithoutScript('brick-rules');
    let [widest, mostBalls] = [0, 0];
    const keys = () => {
      const balls = inPlay(game, '.ball');
      [widest, mostBalls] = [Math.max(widest, paddle.width), Math.max(mostBalls, balls.length)];
      if (!spare.hidden) return game.steps % 2 ? ['Space'] : [];
      const ball = least(balls.filter(({ vy, y }) => vy > 0 && y > 150 && y < 330), ({ y }) => -y);
      const [gift] = inPlay(game, '.gift');
      if (!ball) return gift ? arrowFor(gift.x - paddle.x, 30) : [];
      // Where it will come down, between the side walls, and then off centre so as to send it toward a brick.
      const straight = Math.abs(ball.x - 18 + (ball.vx * (324 - ball.y)) / ball.vy);
      const landing = 18 + (straight > 604 ? 1208 - straight : straight);
      const brick = least(inPlay(game, '.brick'), ({ y }) => -y);
      const aim = (Math.atan2(brick.worldX + 26 - landing, 324 - brick.worldY) * 180) / Math.PI;
      return arrowFor(landing - Math.max(-0.35, Math.min(0.35, aim / 110)) * paddle.width - paddle.x, 5);
    };
    await playUntil(game, keys, () => game.scene === 'end', 20_000);
    expect(vars.result).to.equal('Wall down!');
    expect(vars.score).to.be.above(280 + vars.lives * 100);
    expect([widest > 84, mostBalls > 1]).to.eql([true, true]);
  });

  it('is lost with the third ball, and starts again', async () => {
    const { game, vars, spare } = await startWithoutScript('brick-rules');
    for (const lives of [3, 2, 1]) {
      expect(vars.lives).to.equal(lives);
      await tap(game, 'Space');
      await playUntil(game, ['ArrowLeft'], () => !spare.hidden, 3000);
    }
    expect([game.scene, vars.result]).to.eql(['end', 'Out of lives']);
    await tap(game, 'Space');
    expect([game.scene, vars.lives, vars.score, inPlay(game, '.brick').length]).to.eql(['court', 3, 0, 24]);
  });
});
