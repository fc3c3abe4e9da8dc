import { expect } from 'chai';
import { boxOf, expectWarning, mountScene } from '../helpers/game.js';
import { crate, FLOOR, log, prop, rigidScene, trace } from './world.js';

describe('rigid bodies', () => {
  for (const [friction, gap, sway] of [[0, 0, 0], [0.6, 0, 0], [0, 1, 0], [0.6, 2, 1.5]]) {
    it(`stand and sleep in a tower of ten, with friction ${friction}, ${gap} px apart and ${sway} px askew`, async () => {
      const placeOf = (index) => (index % 2 ? sway : -sway);
      const order = [3, 7, 0, 9, 5, 1, 8, 2, 6, 4];
      const parts = await rigidScene(FLOOR + order.map((index) => crate(`c${index}`, placeOf(index), 368 - index * (32 + gap), `friction="${friction}"`)).join(''));
      parts.game.step(600);
      for (const index of order) {
        const { x, y, angle, body } = parts[`c${index}`];
        expect(Math.abs(x - placeOf(index)), `x of ${index}`).to.be.below(gap ? 3 : 1);
        expect(Math.abs(y - 368 + index * 32), `y of ${index}`).to.be.below(1);
        expect([Math.abs(angle) < 0.5, body.isAwake()]).to.eql([true, false]);
      }
    });
  }

  it('tip over an edge, and write angle and spin back but no attribute', async () => {
    const { game, box } = await rigidScene(prop('table', 'y="100" width="50" height="10" solid') + crate('box', 42, 68, 'friction="1"'));
    game.step(30);
    expect([box.angle > 20, box.spin > 50, box.hasAttribute('angle')]).to.eql([true, true, false]);
    expect(box.angle).to.be.closeTo((box.body.getAngle() * 180) / Math.PI, 1e-6);
  });

  it('roll without slipping, where there is friction', async () => {
    const { game, ball } = await rigidScene(FLOOR + prop('ball', 'y="380" radius="10" shape="circle" dynamic vx="150" friction="1"'));
    game.step(60);
    expect(ball.vx).to.be.closeTo(100, 0.5);
    expect((ball.spin * Math.PI) / 180).to.be.closeTo(10, 0.1);
  });

  for (const attributes of ['', 'anchor="center"', 'pivot="top left"', 'anchor="bottom" pivot="right" scale="0.5"', 'scale="-1"']) {
    it(`turn about their middle by spin, and are drawn where they collide, with ${attributes || 'no pivot'}`, async () => {
      const { game, bar } = await rigidScene(prop('bar', `x="80" y="40" width="40" height="8" fill="red" dynamic spin="450" ${attributes}`), '');
      const [x, y, width, height] = boxOf(game);
      game.step(60);
      expect(bar.angle).to.be.closeTo(450, 1e-6);
      expect(boxOf(game, 'red')).to.eql([x + (width - height) / 2, y + (height - width) / 2, height, width]);
    });
  }

  it('carry their children round, while a dynamic child goes its own way', async () => {
    const { game, badge, free } = await rigidScene(prop('wheel', 'width="40" height="40" dynamic spin="90" vx="60"',
      prop('badge', 'x="40" y="20"') + prop('free', 'x="100" y="100" width="10" height="10" dynamic')), '');
    game.step(60);
    expect([badge.worldX, badge.worldY, free.angle].map(Math.round)).to.eql([80, 40, -90]);
    expect(free.distanceTo({ x: 105, y: 105 })).to.be.below(1e-6);
  });

  it('are flung by a solid that spins', async () => {
    const { game, ball, bat } = await rigidScene(`${prop('bat', 'y="100" width="100" height="6" pivot="left" solid spin="-360"')}
      ${prop('ball', 'x="70" y="80" radius="5" shape="circle" dynamic')}`, '');
    game.step(10);
    expect([bat.angle, ball.vy < -300]).to.eql([-60, true]);
  });

  it('take impulses and torque through the library\'s body, in game pixels', async () => {
    const { game, box, zone } = await rigidScene(crate('box', 0, 0, 'mass="2"') + prop('zone', 'x="900" width="9" height="9"'), '');
    expect([zone.body, box.body.getMass().toFixed(6), box.body.getWorldCenter().x.toFixed(6)]).to.eql([null, '2.000000', '16.000000']);
    game.step(120);
    box.vx = 10;
    box.body.applyLinearImpulse({ x: 100, y: 0 }, box.body.getWorldCenter());
    box.tick = () => box.body.applyTorque((2 * (32 ** 2 + 32 ** 2)) / 12);
    game.step(60);
    expect([box.vx, box.x].map(Math.round)).to.eql([60, 60]);
    expect(box.spin).to.be.closeTo(180 / Math.PI, 1);
  });

  it('survive a force that is not a number', async () => {
    const { game, box, other } = await rigidScene(FLOOR + crate('box', 0, 368) + crate('other', 100, 0));
    game.step(5);
    box.body.applyForceToCenter({ x: NaN, y: 0 });
    game.step(90);
    expectWarning('id="box"', 'not a number');
    expect([box.y, other.y].map(Math.round)).to.eql([368, 368]);
  });

  it('follow edits while asleep: angle, size, velocity, the floor and gravity', async () => {
    const { game, scene, box, floor } = await rigidScene(FLOOR + prop('box', 'y="380" width="40" height="20" solid dynamic friction="1"'));
    const heard = log(box);
    const after = (edit) => (edit(), game.step(120), Math.round(box.y + box.height / 2));
    expect(after(() => {})).to.equal(390);
    expect(after(() => (box.height = 30))).to.equal(385);
    expect(heard).to.eql(['+floor bottom']);
    expect(after(() => (box.angle = 90))).to.equal(380);
    expect(after(() => floor.setAttribute('y', '450'))).to.equal(430);
    box.vy = -200;
    game.step(5);
    expect(box.grounded).to.equal(false);
    game.step(120);
    expect(after(() => (scene.gravity = -900))).to.be.below(0);
  });

  it('run the same after a restart, and in another game', async () => {
    const heap = Array.from({ length: 12 }, (_, index) => crate(`c${index}`, 60 + (index % 3) * 20, -index * 40, `angle="${index * 17}" friction="0.5"`));
    const [first, second] = [await rigidScene(heap.join(''), 'gravity="900" walls="left right bottom"'), await rigidScene(heap.join(''), 'gravity="900" walls="left right bottom"')];
    const run = ({ game, scene }) => (game.step(180), [...scene.children].map(({ x, y, angle }) => [x, y, angle]));
    const outcome = run(first);
    const heard = log(first.c0);
    first.scene.restart();
    first.game.step();
    expect([heard, Math.round(first.c1.angle), first.c1.spin]).to.eql([[], 17, 0]);
    first.scene.restart();
    expect(run(first)).to.eql(outcome);
    expect(run(second)).to.eql(outcome);
  });

  it('change over from arcade and back while the game runs, keeping their motion', async () => {
    await rigidScene('');
    const { game, scene, box } = await mountScene(FLOOR + crate('box', 0, 0, 'vx="60"'), 'gravity="900"');
    for (const physics of ['arcade', 'rigid', 'arcade', 'rigid']) {
      scene.physics = physics;
      expect(box.body !== null).to.equal(physics === 'rigid');
      game.step(30);
    }
    expect([box.x, box.y].map(Math.round)).to.eql([120, 368]);
  });

  it('take any shape, however degenerate, and come to rest on the floor', async () => {
    const circle = Array.from({ length: 200 }, (_, index) => [15 + 15 * Math.cos(index / 31.83), 15 + 15 * Math.sin(index / 31.83)]);
    const shapes = [
      'shape="ellipse" width="40" height="16" angle="30"', 'shape="line" points="0 0, 20 10, 40 0"', 'width="0.01" height="0.01"',
      ...['0 0, 10 0, 20 0', '5 5, 5 5, 5 5', '0 0, 30 30, 30 0, 0 30', '0 0, 0.1 0.3, 0.2 0.6, 9 27, 0 27', '0 0, 30 0, 30 10, 10 10, 10 30, 0 30', circle.join(' ')]
        .map((points) => `shape="polygon" points="${points}"`),
    ];
    const { game, scene } = await rigidScene(FLOOR + shapes.map((shape, index) => prop('', `x="${index * 150}" y="330" dynamic friction="1" drag="2" ${shape}`)).join(''));
    game.step(240);
    expect([...scene.children].slice(1).map(({ grounded }) => grounded)).to.eql(shapes.map(() => true));
  });

  it('say so, and go on, when hundreds are put in one place', async () => {
    const { game } = await rigidScene(crate('', 0, 0, 'silent').repeat(200), '');
    expect(trace(game, 2, () => game.steps)).to.eql([1, 2]);
    expectWarning('pairs of rigid bodies');
  });
});
