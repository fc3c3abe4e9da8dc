import { expect } from 'chai';
import { MAX_COORDINATE, MAX_POINTS, MAX_SPEED } from '../../src/limits.ts';
import { ALL_WALLS, seeded, World } from './world.js';

describe('the collider at its limits', () => {
  const random = seeded(4);
  for (const [name, options] of Object.entries({
    'a polygon with no points': { shape: 'polygon' },
    'a polygon of one point': { shape: 'polygon', points: [5, 5] },
    'a polygon with a stray number': { shape: 'polygon', points: [0, 0, 9, 9, 4] },
    'a flat polygon with repeated points': { shape: 'polygon', points: [0, 0, 0, 0, 9, 9, 20, 20, 9, 9] },
    'a scribble of the most points': { shape: 'polygon',
      points: Array.from({ length: MAX_POINTS * 2 }, () => random(0, 40)) },
    'a line of one point': { shape: 'line', points: [5, 5] },
    'a flat ellipse': { shape: 'ellipse', height: 0 },
    'a scale of 0': { scale: 0, angle: 30 },
    'a mirrored circle': { scale: -1, shape: 'circle' },
    'no mass': { mass: 0 },
    'endless mass': { mass: Infinity },
  })) {
    it(`takes ${name}, and the other bodies play on`, () => {
      const world = new World({ gravityY: 900, walls: ALL_WALLS });
      world.solid(100, 300, 16, 16, { spin: 30, ...options });
      const bodies = [world.crate(300, 250, 16, options), world.crate(100, 200, 16), world.crate(300, 150, 16)];
      world.step(60);
      for (const { x, y, vx, vy } of bodies) expect(x + y + vx + vy).to.be.finite;
      for (const { y } of bodies.slice(1)) expect(y).to.be.within(200, 344.01);
    });
  }

  it('takes the largest body with the smallest cell', () => {
    const world = new World({ cell: 1 });
    const props = Array.from({ length: 100 }, (_, index) =>
      world.add({ x: index * 1000, y: index * 1000, width: 1, height: 1 }));
    const giant = world.dynamic(-50, -50, MAX_COORDINATE, MAX_COORDINATE, { vx: 60 });
    world.step(10);
    expect([giant.touching.length, world.overloads]).to.eql([props.length, []]);
  });

  it('keeps the fastest body inside the walls', () => {
    const world = new World({ walls: ALL_WALLS, gravityY: 1e9 });
    const ball = world.dynamic(50, 50, 4, 4, { vx: MAX_SPEED, vy: MAX_SPEED / 3, bounce: 1, shape: 'circle' });
    world.step(60, () => expect(Math.min(ball.x, ball.y, 636 - ball.x, 356 - ball.y)).to.be.at.least(-0.01));
    expect(Math.abs(ball.vx)).to.equal(MAX_SPEED);
  });

  it('stands a body on a floor at the largest coordinate', () => {
    const world = new World({ gravityY: 900 });
    world.solid(MAX_COORDINATE - 100.3, MAX_COORDINATE - 0.1, 200, 10);
    const body = world.dynamic(MAX_COORDINATE - 100, MAX_COORDINATE - 30, 10, 10, { vx: 30 });
    world.step(120);
    expect([body.grounded, world.counts]).to.eql([true, [1, 0]]);
  });

  for (const options of [{}, { solid: true }, { solid: true, shape: 'ellipse', height: 9 }]) {
    it(`finds 3,000 bodies on one spot too many, but keeps them on the floor: ${JSON.stringify(options)}`, () => {
      const world = new World({ gravityY: 900, walls: ALL_WALLS });
      const bodies = Array.from({ length: 3000 }, () => world.dynamic(300, 344, 16, 16, options));
      world.step(2);
      expect(world.overloads[0]).to.match(/Too many props overlap/);
      expect(Math.max(...bodies.map(({ y, options: { height } }) => y + height))).to.be.at.most(360.01);
    });
  }

  it('has no complaint about thousands of silent bodies on one spot that do not block', () => {
    const world = new World({ walls: ALL_WALLS });
    const bodies = Array.from({ length: 5000 }, () => world.dynamic(300, 100, 16, 16, { silent: true, vx: 60 }));
    world.step(10);
    expect([world.overloads, bodies[0].touching.length]).to.eql([[], 4999]);
  });

  it('adds and removes bullets in a level of 50,000 blocks', () => {
    const world = new World();
    for (let block = 0; block < 50_000; block++) world.solid((block % 250) * 48, Math.floor(block / 250) * 48, 16, 16);
    world.step();
    for (let shot = 0; shot < 200; shot++) {
      const bullet = world.dynamic(shot * 48 + 20, shot * 48 + 4, 4, 4, { vx: MAX_SPEED });
      world.step();
      expect(bullet.x).to.equal(shot * 48 + 44);
      bullet.remove();
    }
    expect([world.counts, world.overloads]).to.eql([[200, 199], []]);
  });
});
