import { expect } from 'chai';
import { ALL_WALLS, World } from './world.js';

describe('at', () => {
  const STAR = [50, 0, 79, 90, 2, 35, 98, 35, 21, 90];
  for (const [name, options, inside, outside] of [
    ['box', {}, [[0, 0], [99, 49]], [[100, 10], [10, 50]]],
    ['circle, which is the largest that fits', { shape: 'circle' }, [[26, 25], [50, 1]], [[24, 25], [30, 5]]],
    ['ellipse', { shape: 'ellipse' }, [[1, 25], [84, 42]], [[86, 43], [5, 5]]],
    ['turned box', { angle: 45 }, [[80, 55]], [[80, -5], [2, 48]]],
    ['box turned a quarter', { angle: 90 }, [[50, -24]], [[24, 25]]],
    ['scaled circle', { shape: 'circle', scale: 2 }, [[1, 25]], [[-1, 25]]],
    ['concave polygon', { shape: 'polygon', points: [0, 0, 90, 0, 90, 90, 0, 90, 60, 45] }, [[70, 45], [9, 2]],
      [[50, 45]]],
    ['star drawn with crossing edges', { shape: 'polygon', points: STAR }, [[50, 50], [50, 5], [8, 37]],
      [[50, 75], [20, 20]]],
    ['bow tie', { shape: 'polygon', points: [0, 0, 90, 90, 90, 0, 0, 90] }, [[10, 45], [80, 45]], [[45, 10], [45, 80]]],
  ]) {
    it(`follows the outline of a ${name}`, () => {
      const world = new World();
      const { slot } = world.add({ width: 100, height: 50, ...options });
      for (const point of inside) expect(world.physics.at(...point), String(point)).to.eql([slot]);
      for (const point of outside) expect(world.physics.at(...point), String(point)).to.eql([]);
    });
  }

  it('sees every change at once, and bodies that meet nothing, but no wall', () => {
    const world = new World({ walls: ALL_WALLS });
    const [prop, sprite] = [world.add({ mask: 0 }), world.dynamic(50, 50, 8, 8, { silent: true, vx: 300 })];
    world.step(60);
    prop.place(348, 48);
    expect(world.physics.at(352, 52)).to.eql([prop.slot, sprite.slot]);
    sprite.remove();
    expect(world.physics.within(-99, -99, 900, 900)).to.eql([prop.slot]);
  });
});

describe('within', () => {
  it('finds what overlaps a box given from any corner, and not what is flush with it', () => {
    const world = new World();
    const [first, second] = [0, 16, 32].map((x) => world.add({ x }));
    const line = world.add({ shape: 'line', points: [20, -9, 20, 99] });
    expect(world.physics.within(8, 0, 24, 4)).to.eql([first.slot, second.slot, line.slot]);
    expect(world.physics.within(32, 4, -10, -4)).to.eql([second.slot]);
  });
});

describe('raycast', () => {
  it('gives the nearest body entered, with the place, normal and distance', () => {
    const world = new World({ walls: ALL_WALLS });
    world.add({ x: 200, y: 0 });
    const ball = world.add({ x: 95, y: 0, width: 10, height: 10, shape: 'circle' });
    world.add({ x: -8, y: 0 });
    const hit = world.physics.raycast(0, 2, 1000, 2);
    expect(hit.slot).to.equal(ball.slot);
    for (const [key, value] of Object.entries({ x: 96, y: 2, normalX: -0.8, normalY: -0.6, distance: 96 })) {
      expect(hit[key], key).to.be.closeTo(value, 1e-6);
    }
    expect(world.physics.raycast(0, 2, 90, 2)).to.equal(null);
    expect(world.physics.raycast(0, 50, 9000, 50)).to.equal(null);
  });

  it('hits a line, and the seam between two blocks', () => {
    const world = new World();
    const line = world.add({ shape: 'line', points: [0, 100, 50, 150] });
    world.add({ x: 100 });
    world.add({ x: 116 });
    expect(world.physics.raycast(10, 0, 10, 200)).to.include({ slot: line.slot });
    expect(world.physics.raycast(116, -50, 116, 50)).to.include({ y: 0, normalY: -1 });
  });

  it('passes over the whole of a concave polygon that it starts inside', () => {
    const world = new World();
    world.add({ shape: 'polygon', points: [0, 0, 50, 20, 100, 0, 100, 100, 0, 100] });
    expect(world.physics.raycast(10, 50, 200, 50)).to.equal(null);
  });

  it('finds one block at the far end of a long diagonal', () => {
    const world = new World();
    for (let index = 0; index < 500; index++) world.add({ x: index * 20, y: -40 });
    const { slot } = world.add({ x: 9000, y: 8995 });
    expect(world.physics.raycast(0, 0, 20_000, 20_000)).to.include({ slot, x: 9000 });
  });
});

describe('overlaps and grounded', () => {
  it('overlaps ignores groups, and needs more than being flush', () => {
    const world = new World();
    const [first, second, third] = [0, 8, 16].map((x) => world.add({ x, mask: 0 }).slot);
    expect([world.physics.overlaps(first, second), world.physics.overlaps(first, third)]).to.eql([true, false]);
  });

  it('grounded follows gravity, and without it means a solid below', () => {
    for (const [environment, expected] of [
      [{ gravityY: 900 }, [true, false]], [{ gravityY: -900 }, [false, true]], [{}, [true, false]],
    ]) {
      const world = new World(environment);
      world.solid(0, 0, 100, 10);
      const bodies = [world.dynamic(0, -16, 16, 16), world.dynamic(0, 10, 16, 16)];
      world.step(10);
      expect(bodies.map(({ grounded }) => grounded)).to.eql(expected);
    }
  });
});
