import { expect } from 'chai';
import { inPlay, startWithoutScript } from './no-script.js';
import { arrowFor, playUntil, tap } from './player.js';

const heroOf = (game) => inPlay(game, '[use=hero]')[0];

/** Runs right, jumps at whatever is in the way, and steers to come down on beetles. */
function runner(game) {
  const hero = heroOf(game);
  const solidAt = (x, y) => game.activeScene.at(x, y).some(({ solid, jumpThrough }) => solid || jumpThrough);
  const near = (selector, from, to) => inPlay(game, selector).find(({ x, y }) => x > hero.x + from && x < hero.x + to && y > hero.y - 20);
  const groundUnder = (x) => solidAt(x, 320);
  let isLeaping = false;
  return () => {
    const beetle = near('[use=beetle]', -60, 75);
    const stopsShort = !isLeaping && !groundUnder(hero.x + 30);
    const onward = stopsShort ? [] : ['ArrowRight'];
    if (!hero.grounded) return [...(beetle && !isLeaping ? arrowFor(beetle.x - hero.x, 4) : onward), ...(hero.vy < 0 ? ['Space'] : [])];
    isLeaping = !solidAt(hero.x + 4, hero.y + 5);
    const isBlocked = solidAt(hero.x + 40, hero.y - 10) && !near('[use=mushroom]', -34, 60);
    const jumps = beetle || near('[use=thorns]', 0, 40) || isBlocked || isLeaping;
    return jumps && !game.input.down('jump') ? ['ArrowRight', 'Space'] : ['ArrowRight'];
  };
}

describe('Stomp', () => {
  it('is played through both levels, stomping on the way', async () => {
    const { game, vars } = await startWithoutScript('stomp');
    await playUntil(game, runner(game), () => game.scene !== 'meadow', 2000);
    expect(game.scene).to.equal('dusk');
    expect(game.querySelectorAll('[name=meadow] [use=beetle]:state(destroyed)').length).to.be.at.least(3);

    const hero = heroOf(game);
    const [lift] = inPlay(game, '[use=plank]');
    await playUntil(game, runner(game), () => hero.x > 470 && hero.grounded);
    await playUntil(game, () => arrowFor(520 - hero.x, 4), () => lift.x < 555 && Math.abs(520 - hero.x) < 5);
    await playUntil(game, () => [...arrowFor(lift.x + 48 - hero.x, 20), ...(hero.x < 545 ? ['Space'] : [])], () => lift.x > 725);
    expect([hero.y, hero.grounded]).to.eql([300, true]);
    await playUntil(game, runner(game), () => game.scene === 'end', 2000);
    expect(vars.result).to.equal('Home at last!');
    game.step(60);
    await playUntil(game, [], () => !game.input.down('jump'));
    await tap(game, 'Space');
    expect([game.scene, vars.score]).to.eql(['meadow', 0]);
  });

  it('is lost by walking into a beetle three times', async () => {
    const { game, vars } = await startWithoutScript('stomp');
    await playUntil(game, ['ArrowRight'], () => vars.lives === 2);
    expect(heroOf(game).x).to.equal(60);
    await playUntil(game, ['ArrowRight'], () => game.scene === 'end');
    expect([vars.result, vars.score]).to.eql(['The beetles win', 30]);
  });
});
