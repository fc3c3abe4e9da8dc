import { expect } from 'chai';
import { mountDemo } from '../helpers/game.js';
import { arrowFor, playUntil, tap } from './player.js';

describe('the cavern demo', () => {
  let game, hero;

  beforeEach(async () => ({ game, hero } = await mountDemo('cavern')));

  const all = (prefab) => game.querySelectorAll(`[data-spawned=${prefab}]`);
  const wait = (isDone) => playUntil(game, [], isDone);
  const runTo = (x) => playUntil(game, () => arrowFor(x - hero.x, 1), () => Math.abs(x - hero.x) <= 1);

  /** A full jump, steered to come down at `x`. */
  async function jumpTo(x) {
    const keys = () => ['Space', ...arrowFor(x - hero.x, 1)];
    await playUntil(game, keys, () => !hero.grounded);
    await playUntil(game, keys, () => hero.grounded);
    await tap(game, 'ArrowDown');
  }

  async function reachTheLava() {
    const [bat] = all('bat');
    await runTo(140);
    await jumpTo(170);
    await runTo(280);
    expect(hero.y, 'up the slope').to.be.closeTo(242, 0.1);
    await wait(() => bat.y < 210 && bat.vy < 0);
    await runTo(424);
    await jumpTo(472);
    await runTo(522);
    await jumpTo(584);
    await runTo(634);
  }

  async function crossTheLava() {
    const [raft] = all('raft');
    await jumpTo(700);
    await runTo(712);
    await wait(() => raft.x < 745 && raft.vx < 0);
    await jumpTo(744);
    await wait(() => raft.x > 765);
    await jumpTo(hero.x + 26);
    await wait(() => raft.x > 820);
    expect(hero.x, 'carried by the raft').to.be.above(815);
    await jumpTo(884);
  }

  async function climbTheShaft() {
    const bat = all('bat')[1];
    await runTo(932);
    await jumpTo(932);
    expect(hero.y, 'through a plank and onto it').to.be.closeTo(226, 0.1);
    await runTo(954);
    await wait(() => bat.x < 950 && bat.vx < 0);
    await jumpTo(992);
    await runTo(976);
    await jumpTo(940);
    await runTo(800);
    await jumpTo(818);
    await runTo(954);
    await jumpTo(1000);
  }

  async function reachTheDaylight() {
    const [first, second] = all('slime');
    await runTo(1070);
    await wait(() => first.vx > 0 && first.x > 1185);
    await runTo(1140);
    await jumpTo(1140);
    await wait(() => first.x - hero.x < 26);
    await jumpTo(1200);
    await runTo(1276);
    await wait(() => hero.grounded);
    await runTo(1394);
    await wait(() => hero.y < 130);
    await runTo(1480);
    await wait(() => second.x > 1560 && second.vx > 0);
    await jumpTo(1524);
    await wait(() => second.x < 1546);
    await jumpTo(1590);
    await playUntil(game, ['ArrowRight'], () => game.scene === 'outside');
  }

  it('is played to the daylight with every gem and no mishap, and then again', async () => {
    expect(all('gem')).to.have.length(20);
    for (const stage of [reachTheLava, crossTheLava, climbTheShaft, reachTheDaylight]) {
      await stage();
      expect(game.vars.falls, stage.name).to.equal(0);
    }
    expect([...all('gem')].map(({ x, y }) => `${x} ${y}`)).to.eql([]);
    expect(game.vars.gems).to.equal(20);
    await tap(game, 'Space');
    expect([game.scene, game.vars.gems, all('gem').length, game.querySelector('#hero').x]).to.eql(['cave', 0, 20, 64]);
    expect(game.problems).to.eql([]);
  });

  it('sends a miner who steps into the lava back to the last lamp', async () => {
    hero.x = 590;
    await playUntil(game, ['ArrowRight'], () => game.vars.falls === 1);
    expect([hero.x, hero.y, all('lamp')[0].animation]).to.eql([611, 274, 'lit']);
  });
});
