import { expect } from 'chai';
import { arrowFor, playUntil, startDemo, tap } from './player.js';

describe('the platformer demo', () => {
  let game, hero, ferry, lift;

  beforeEach(async () => ({ game, hero, ferry, lift } = await startDemo('platformer')));

  const wait = (isDone) => playUntil(game, [], isDone);
  const runTo = (x) => playUntil(game, ['ArrowRight'], () => hero.x >= x);
  const enemy = (index) => game.querySelectorAll('[use=beetle], [use=bee]')[index];

  /** A full jump, steered to come down at `x`. */
  async function jumpTo(x) {
    const keys = () => (hero.x < x ? ['Space', 'ArrowRight'] : ['Space']);
    await playUntil(game, keys, () => !hero.grounded);
    await playUntil(game, keys, () => hero.grounded);
    await tap(game, 'ArrowDown');
  }

  /** Waits for a beetle to come near, and comes down on it. */
  async function stomp(beetle) {
    await wait(() => beetle.vx < 0 && beetle.x - hero.x < 30);
    await playUntil(game, () => ['Space', ...arrowFor(beetle.x - hero.x, 4)], () => beetle.destroyed);
    await wait(() => hero.grounded);
  }

  async function crossTheHill() {
    await runTo(130);
    await jumpTo(160);
    expect(hero.y, 'on the crate').to.be.closeTo(132, 0.1);
    await runTo(200);
    await stomp(enemy(0));
    await runTo(348);
    expect(hero.y, 'up the slope').to.be.closeTo(116, 0.1);
    await stomp(enemy(1));
    await runTo(440);
    await jumpTo(440);
    expect(hero.y, 'through the plank and onto it').to.be.closeTo(76, 0.1);
    await runTo(462);
    await jumpTo(510);
    await runTo(552);
    await wait(() => hero.grounded && hero.y > 140);
  }

  async function crossTheRiver() {
    await runTo(570);
    await jumpTo(630);
    await runTo(656);
    await jumpTo(720);
    await runTo(770);
    await wait(() => ferry.x < 782 && ferry.vx < 0);
    await runTo(800);
    await wait(() => ferry.x > 884);
    expect(hero.x, 'carried by the ferry').to.be.above(890);
    await jumpTo(960);
  }

  async function crossTheCliff() {
    await runTo(1050);
    await wait(() => hero.y < 60);
    await runTo(1130);
    await wait(() => enemy(2).y < 45 && enemy(2).vy < 0);
    await runTo(1204);
    await jumpTo(1264);
    await runTo(1284);
    await wait(() => enemy(3).y > 110 && enemy(3).vy > 0);
    await jumpTo(1344);
    await runTo(1362);
    await jumpTo(1410);
  }

  async function rideTheLift() {
    await runTo(1436);
    await stomp(enemy(4));
    await runTo(1560);
    await wait(() => lift.y > 146 && lift.vy > 0);
    await jumpTo(1592);
    await wait(() => hero.y < 72);
    await jumpTo(1640);
  }

  it('is played from the meadow to the house without a tumble, and then again', async () => {
    await wait(() => hero.grounded);
    await crossTheHill();
    await crossTheRiver();
    await crossTheCliff();
    await rideTheLift();
    await playUntil(game, ['ArrowRight'], () => game.scene === 'won');
    expect(game.vars.tumbles).to.equal(0);
    expect(game.vars.coins).to.be.at.least(18);
    expect(game.querySelector('game-camera').bounds.x).to.equal(1984 - 320);
    await tap(game, 'Space');
    expect([game.scene, game.vars.coins, hero.x]).to.deep.equal(['level', 0, 56]);
    expect(game.problems).to.deep.equal([]);
  });

  it('has as many coins as it says', () => {
    expect(game.querySelector('[label=Coins]').text).to.equal(`{coins} / ${game.querySelectorAll('[use=coin]').length}`);
  });

  it('sends a fox that walks into a beetle back to the start', async () => {
    hero.x = 190;
    await playUntil(game, ['ArrowRight'], () => hero.hidden);
    await wait(() => !hero.hidden);
    expect([hero.x, game.vars.tumbles, enemy(0).destroyed]).to.deep.equal([56, 1, false]);
  });

  it('sends a fox that falls in the river back to the last flag', async () => {
    hero.x = 720;
    await wait(() => ferry.x > 860);
    await playUntil(game, ['ArrowRight'], () => hero.hidden);
    await wait(() => !hero.hidden);
    expect([hero.x, game.vars.tumbles]).to.deep.equal([744, 1]);
  });
});
