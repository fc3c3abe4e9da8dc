import { expect } from 'chai';
import { expectWarning, mount, mountScene } from '../helpers/game.js';
import { crate, FLOOR, prop, rigidScene, trace } from './world.js';

const ball = (id, x, y, attributes = '') => prop(id, `x="${x}" y="${y}" anchor="center" radius="5" shape="circle" solid dynamic ${attributes}`);
const joint = (attributes) => `<game-joint id="joint" ${attributes}></game-joint>`;
const spread = (values) => Math.max(...values) - Math.min(...values);

describe('a joint', () => {
  it('swings a prop on a rod from a point of the world, with a pendulum\'s period', async () => {
    const { game, bob } = await rigidScene(ball('bob', 10, 100) + joint('type="distance" from="#bob" x="0" y="0"'));
    const places = trace(game, 126, () => [bob.x, Math.hypot(bob.x, bob.y)]);
    expect(spread(places.map(([, length]) => length))).to.be.below(0.1);
    expect([places[62][0], places[125][0]].map(Math.round)).to.eql([-10, 10]);
  });

  it('pins the prop that it stands in by its middle, or by an anchor', async () => {
    const bar = (id, y, attributes) => prop(id, `y="${y}" width="100" height="10" dynamic drag="3" spin="90"`, `<game-joint ${attributes}></game-joint>`);
    const { game, wheel, sign } = await rigidScene(bar('wheel', 0, '') + bar('sign', 200, 'from-anchor="left"'));
    game.step(400);
    expect([wheel.x, wheel.y, wheel.angle, sign.angle].map((value) => Math.round(value) + 0)).to.eql([0, 0, 29, 90]);
    expect(sign.distanceTo({ x: 0, y: 255 })).to.be.below(0.5);
  });

  for (const ends of ['from="#nail" to="#bob"', 'from="#bob" to="#nail"']) {
    it(`pins at the smaller prop, which needs no body, with ${ends}`, async () => {
      const { game, bob, nail } = await rigidScene(prop('nail', 'x="50"') + ball('bob', 110, 0) + joint(ends));
      expect(Math.max(...trace(game, 60, () => bob.y))).to.be.closeTo(60, 0.5);
      nail.x = 80;
      game.step(10);
      expect(bob.distanceTo(nail)).to.be.closeTo(60, 0.5);
    });
  }

  for (const change of [{ scale: 4 }, { radius: 20 }, { radius: 2, scale: 3 }]) {
    it(`keeps its hold on a prop's centre, and a pendulum its length, after ${JSON.stringify(change)}`, async () => {
      const { game, bob, wheel, arm } = await rigidScene(
        ball('bob', 0, 100, 'drag="2"') + joint('type="distance" from="#bob" x="0" y="0"') +
        ball('wheel', 200, 100, 'drag="2"') + joint('from="#wheel"') +
        ball('arm', 400, 100, 'drag="2"') + joint('from="#arm" x="400" y="0"'));
      game.step(10);
      for (const element of [bob, wheel, arm]) Object.assign(element, change);
      game.step(300);
      const poses = [bob, wheel, arm].map(({ x, y, angle }) => [x, y, angle].map((value) => Math.round(value) + 0));
      expect(poses).to.eql([[0, 100, 0], [200, 100, 0], [400, 100, 0]]);
    });
  }

  it('holds a sign by its edge as it grows', async () => {
    const { game, sign } = await rigidScene(prop('sign', 'width="10" height="40" dynamic drag="3"', joint('from-anchor="top"')));
    game.step(10);
    sign.tween({ width: 50, height: 100 });
    game.step(400);
    expect(sign.distanceTo({ x: 5, y: 50 })).to.be.below(0.5);
  });

  it('stretches a spring as far as its frequency says, and follows edits', async () => {
    const { game, bob, joint: spring } = await rigidScene(ball('bob', 0, 50) + joint('type="spring" from="#bob" y="0" damping="1"'));
    game.step(180);
    expect(bob.y).to.be.closeTo(50 + 900 / (4 * Math.PI) ** 2, 0.2);
    Object.assign(spring, { frequency: 1, length: 100 });
    game.step(180);
    expect(bob.y).to.be.closeTo(100 + 900 / (2 * Math.PI) ** 2, 0.5);
    spring.remove();
    game.step(60);
    expect(bob.y).to.be.above(500);
  });

  it('welds two props that overlap into one, also when they are put elsewhere after many turns', async () => {
    const { game, first, second } = await rigidScene(`${crate('first', 0, 0, 'spin="2000"')}${crate('second', 20, 0, 'angle="30"')}
      ${joint('type="weld" from="#first" to="#second"')}`, '');
    game.step(120);
    expect(first.angle).to.be.above(720);
    first.x += 0.01;
    game.step(2);
    expect(second.angle - first.angle).to.be.closeTo(30, 1);
    expect(first.distanceTo(second)).to.be.closeTo(20, 0.2);
  });

  it('takes a dynamic prop along with one that moves', async () => {
    const { game, load } = await rigidScene(prop('crane', 'vx="60"') + crate('load', 0, 50) + joint('type="weld" from="#crane" to="#load"'));
    game.step(60);
    expect([load.x, load.y, load.vx].map(Math.round)).to.eql([60, 50, 60]);
  });

  it('joins each instance of a prefab to its own parts', async () => {
    const wheel = (name, x) => `<game-prop class="${name}" x="${x}" y="12" radius="8" shape="circle" solid dynamic friction="1"></game-prop>
      <game-joint from=".${name}" to=".frame"></game-joint>`;
    const { game, scene } = await rigidScene(FLOOR + prop('cart', 'prefab',
      `<game-prop class="frame" width="60" height="16" solid dynamic></game-prop>${wheel('back', 0)}${wheel('front', 44)}`));
    const carts = [0, 300].map((x) => scene.spawn('cart', { x, y: 360 }));
    carts[1].querySelector('.frame').vx = 120;
    game.step(60);
    const [still, pushed] = carts.map((cart) => cart.querySelector('.front'));
    expect([still.x, still.worldY, pushed.worldY].map(Math.round)).to.eql([44, 384, 384]);
    expect([pushed.x > 60, pushed.spin > 100]).to.eql([true, true]);
  });

  it('breaks with a destroyed prop, waits for a hidden one, and is back after a restart', async () => {
    const { game, scene, hook, bob } = await rigidScene(prop('hook', '') + ball('bob', 0, 50) + joint('type="distance" from="#bob" to="#hook"'));
    const hangs = () => (game.step(40), Math.round(bob.y) === 50);
    game.step();
    bob.hidden = true;
    game.step(2);
    bob.hidden = false;
    expect(hangs()).to.equal(true);
    hook.destroy();
    expect(hangs()).to.equal(false);
    scene.restart();
    expect(hangs()).to.equal(true);
  });

  const mistakes = {
    'from="#bbo"': ['matches no prop', 'Did you mean "#bob"'],
    'from="bob"': ['Did you mean "#bob"'],
    'to="#bob"': ['holds nothing', 'from='],
    'from="#bob" to="#bob"': ['the same prop'],
    'from="#floor"': ['Neither of its ends is dynamic'],
    'from="game-prop"': ['matches 3 props'],
    'from="#dot"': ['has no body'],
    'from="#bob" type="hinge"': ['type="hinge"', 'pin, distance, spring, weld'],
  };
  for (const [attributes, words] of Object.entries(mistakes)) {
    it(`says what is wrong with ${attributes}, once`, async () => {
      const { game } = await rigidScene(ball('bob', 0, 0) + FLOOR + prop('dot', 'dynamic') + joint(attributes));
      game.step(3);
      expectWarning('<game-joint', ...words);
    });
  }

  it('says that it needs a rigid scene, and holds once it has one', async () => {
    const { game, scene, bob } = await mountScene(ball('bob', 0, 0) + joint('from="#bob"'), 'gravity="900"');
    expectWarning('<game-joint', 'physics="rigid"');
    scene.physics = 'rigid';
    game.step(30);
    expect(bob.y).to.be.closeTo(0, 0.1);
    await mount(`<game-canvas><game-scene></game-scene>${joint('')}</game-canvas>`);
    expectWarning('directly in the canvas');
  });
});
