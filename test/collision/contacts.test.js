import { expect } from 'chai';
import { WALLS } from '../../src/collision/physics.ts';
import { ALL_WALLS, World } from './world.js';

describe('a contact', () => {
  for (const dynamic of [true, false]) {
    for (const shape of ['rect', 'circle']) {
      it(`begins once, then ends once, as a ${dynamic ? 'dynamic' : 'plain'} ${shape} crosses a prop in a step`, () => {
        const world = new World();
        world.add({ x: 250, width: 8, height: 8 });
        const bullet = world.add({ width: 4, height: 4, y: 2, vx: 6000, dynamic, shape });
        world.step(10);
        expect([world.began.map(({ step }) => step), world.ended.map(({ step }) => step)]).to.eql([[3], [4]]);
        const [{ normal, pointX, pointY }] = world.hitsOf(bullet);
        expect([normal, pointX, pointY]).to.eql([[-1, 0], 250, 4]);
      });
    }
  }

  it('needs two fast props to be in one place at one time', () => {
    for (const [startY, hits] of [[-50, 1], [-90, 0], [-10, 0]]) {
      const world = new World();
      world.add({ x: -50, width: 8, height: 8, vx: 6000 });
      world.dynamic(0, startY, 8, 8, { vy: 6000 });
      world.step(3);
      expect(world.counts).to.eql([hits, hits]);
    }
  });

  it('follows a path that bounces within the step, not the line between its ends', () => {
    const world = new World();
    world.solid(-500, 50, 1000, 10);
    const onPath = world.add({ x: 44, y: 44, width: 6, height: 6 });
    world.add({ x: 44, y: 0, width: 6, height: 6 });
    const ball = world.dynamic(0, 0, 4, 4, { vx: 5520, vy: 5520, bounce: 1 });
    world.step();
    expect(world.hitsOf(ball).map(({ other }) => other)).to.eql([onPath.slot, 0]);
  });

  it('has the normal, depth and point of the first touch, also when it ends', () => {
    const world = new World();
    const plate = world.add({ x: 0, y: 20, width: 40, height: 10 });
    const box = world.add({ x: 34, y: 0, width: 10, height: 10, vy: 180 });
    world.step(20);
    const [{ other, normal, depth, pointX, pointY }] = world.hitsOf(box);
    expect([other, normal, depth, pointX, pointY]).to.eql([plate.slot, [0, -1], 2, 37, 20]);
    expect(world.ended[0]).to.include({ depth: 2, pointX: 37, normalY: world.began[0].normalY });
  });

  it('of two circles has its point on both rims', () => {
    const world = new World();
    world.solid(20, 30, 20, 20, { shape: 'circle' });
    const ball = world.dynamic(-5, -5, 10, 10, { shape: 'circle', vx: 300, vy: 400 });
    world.step(10);
    const [{ normal, pointX, pointY }] = world.hitsOf(ball);
    for (const [value, expected] of [[normal[0], -0.6], [normal[1], -0.8], [pointX, 24], [pointY, 32]]) {
      expect(value).to.be.closeTo(expected, 1e-6);
    }
  });

  it('is not made by props that are only flush and do not block, as on a board of cells', () => {
    const world = new World();
    world.solid(16, 0, 16, 16);
    const piece = world.add({ x: 0, y: -16 });
    world.step(3, (step) => piece.place(0, (step - 1) * 16));
    expect(world.counts).to.eql([0, 0]);
  });

  it('is made with both of two flush blocks that a body stands on', () => {
    const world = new World({ gravityY: 900 });
    const blocks = [world.solid(0, 16, 16, 16), world.solid(16, 16, 16, 16), world.solid(32, 16, 16, 16)];
    const body = world.dynamic(12, 0, 20, 16);
    world.step(30);
    expect(body.touching).to.have.members([blocks[0].slot, blocks[1].slot]);
  });

  it('hits only the nearest enemy with a bullet that its handler removes', () => {
    for (const [places, nearest] of [[[60, 20, 40], 1], [[20, 20, 20], undefined]]) {
      const world = new World();
      const enemies = places.map((x) => world.add({ x }));
      const bullet = world.dynamic(0, 0, 4, 4, { vx: 6000 });
      world.onBegan = () => bullet.remove();
      world.step(3);
      expect(world.counts).to.eql([1, 1]);
      if (nearest) expect(world.hitsOf(bullet)[0].other).to.equal(enemies[nearest].slot);
    }
  });

  it('ends once when a sleeping crate is taken off a plate, and not for the next user of its slot', () => {
    const world = new World({ gravityY: 900 });
    const plate = world.solid(0, 16, 40, 4);
    const crate = world.crate(0, 0, 16);
    world.step(30);
    expect(plate.touching).to.eql([crate.slot]);
    crate.remove();
    world.step();
    expect([world.counts, plate.touching]).to.eql([[1, 1], []]);
    world.motion.release(crate.slot);
    const next = world.crate(500, 0, 16);
    world.step(5);
    expect([next.slot, world.counts, next.grounded]).to.eql([crate.slot, [1, 1], false]);
  });

  it('lasts through a change of shape, and through being hidden and shown within a step begins afresh', () => {
    const world = new World();
    const [area, prop] = [world.add({ width: 100, height: 100 }), world.add({ x: 10, y: 10, spin: 90 })];
    world.step(30);
    expect(world.counts).to.eql([1, 0]);
    prop.remove();
    prop.change({});
    world.step(2);
    expect([world.counts, area.touching]).to.eql([[2, 1], [prop.slot]]);
  });

  it('is heard while a listener adds bodies, which makes every array grow', () => {
    const world = new World();
    for (let index = 0; index < 5; index++) world.add({ x: 20 + index });
    world.dynamic(0, 0, 4, 4, { vx: 6000 });
    world.onBegan = () => Array.from({ length: 200 }, () => world.add({ y: 900, mask: 0 }));
    world.step(2);
    expect(world.counts).to.eql([5, 5]);
  });

  it('is forgotten with no report when the scene begins again', () => {
    const world = new World();
    const prop = world.add({ vx: 1 });
    world.add({});
    world.step();
    prop.drive(0);
    world.physics.begin();
    world.step(3);
    expect([world.counts, prop.touching]).to.eql([[1, 0], []]);
  });
});

describe('a pair is left out', () => {
  for (const [name, change] of Object.entries({
    moved: (prop) => prop.place(1, 0),
    'changed shape': (prop) => prop.change({ shape: 'circle' }),
    'been shown': (prop) => (prop.remove(), prop.change({})),
  })) {
    it(`until one of them has ${name}`, () => {
      const world = new World();
      const prop = world.add({});
      world.dynamic(4, 4, 16, 16);
      world.step(5);
      expect(world.counts).to.eql([0, 0]);
      change(prop);
      world.step(5);
      expect(world.counts).to.eql([1, 0]);
    });
  }

  it('unless one was added after the scene began', () => {
    const world = new World();
    world.add({});
    world.step();
    world.add({});
    world.step();
    expect(world.counts).to.eql([1, 0]);
  });

  it('when one is the ancestor of the other, though siblings meet', () => {
    const world = new World();
    const parent = world.dynamic(0, 0, 16, 16, { vx: 60 });
    const child = world.solid(8, 0, 16, 16, { parent });
    world.solid(8, 0, 16, 16, { parent: child, vx: 1 });
    world.step(5);
    expect([world.counts, parent.x]).to.eql([[0, 0], 5]);
    world.add({ x: 8, parent });
    world.step();
    expect(world.counts).to.eql([2, 0]);
  });

  it("when either mask names none of the other's groups, and then neither blocks", () => {
    for (const [own, other, meets] of [
      [{ groups: 1, mask: 2 }, { groups: 6, mask: 1 }, true],
      [{ groups: 1 << 31 }, { mask: 1 << 31 }, true],
      [{ mask: 2 }, {}, false],
      [{}, { mask: 2 }, false],
      [{ mask: 0 }, {}, false],
    ]) {
      const world = new World();
      world.solid(30, 0, 16, 16, other);
      const body = world.dynamic(0, 0, 16, 16, { vx: 60, ...own });
      world.step(60);
      expect([world.began.length, body.x]).to.eql(meets ? [1, 14] : [0, 60]);
    }
  });

  it('of the report when both are silent, though they still block and touch', () => {
    const world = new World({ walls: ['bottom'], height: 16 });
    const wall = world.solid(30, 0, 16, 16, { silent: true });
    const mist = world.dynamic(10, -5, 8, 8, { silent: true, vx: 1 });
    const body = world.dynamic(0, 0, 16, 16, { vx: 60, silent: true });
    world.step(60);
    expect([world.counts, body.x]).to.eql([[0, 0], 14]);
    expect(body.touching).to.have.members([wall.slot, mist.slot, WALLS]);
    const loud = world.add({ x: 15, y: 5, width: 2, height: 2 });
    world.step();
    expect([world.counts, loud.touching]).to.eql([[1, 0], [body.slot]]);
  });
});

describe('walls', () => {
  it('stop a dynamic body whatever its mask, and each is a contact with its own normal', () => {
    const world = new World({ walls: ALL_WALLS, gravityY: 900, width: 200, height: 100 });
    const body = world.dynamic(0.5, 80, 10, 10, { vx: 150, mask: 0 });
    world.step(120);
    expect([body.x, body.y, body.grounded, body.touching]).to.eql([190, 90, true, [WALLS]]);
    expect(world.hitsOf(body).map(({ second, normal, pointY }) => [second, normal, pointY])).to.eql([
      [WALLS, [0, -1], 100],
      [WALLS, [-1, 0], 95],
    ]);
    expect(world.ended).to.eql([]);
  });

  it('stand only where listed, and may be taken away', () => {
    const world = new World({ walls: ['left', 'right', 'top'], width: 100, height: 100 });
    const ball = world.dynamic(50, 50, 4, 4, { vx: 700, vy: 100, bounce: 1 });
    const leaner = world.dynamic(5, 5, 4, 4, { vy: -99 });
    world.step(60);
    expect(ball.y).to.be.closeTo(150, 1e-6);
    expect(ball.x).to.be.within(0, 96);
    expect(leaner.touching).to.eql([WALLS]);
    world.set({ walls: [] });
    world.step();
    expect(leaner.touching).to.eql([]);
  });

  it('take nothing from a body that had their slot before', () => {
    const world = new World({ gravityY: 900 });
    const rubber = world.solid(0, 0, 9, 9, { bounce: 1, shape: 'ellipse', height: 4 });
    const body = world.dynamic(50, 300, 9, 9);
    rubber.remove();
    world.step();
    world.motion.release(rubber.slot);
    world.set({ walls: ['bottom'] });
    world.step(60);
    expect([body.y, world.counts]).to.eql([351, [1, 0]]);
  });

  it('are met by a prop that is not dynamic, but do not stop it', () => {
    const world = new World({ walls: ALL_WALLS });
    world.add({ x: -8, y: 100 });
    const prop = world.add({ x: 600, y: 50, vx: 60 });
    world.step(60);
    expect([prop.x, world.counts, world.hitsOf(prop)[0].normal]).to.eql([660, [1, 0], [-1, 0]]);
    prop.drive(-60);
    world.step(60);
    expect(world.counts).to.eql([1, 1]);
  });
});

describe('many bodies of one owner', () => {
  function tiled() {
    const world = new World({ gravityY: 900 });
    const owner = world.motion.allocate();
    const tiles = Array.from({ length: 20 }, (_, index) => world.solid(index * 16, 16, 16, 16, { owner }));
    return { world, owner, tiles, hero: world.dynamic(0, 0, 16, 16) };
  }

  it('make one contact between them, which outlives any one', () => {
    const { world, owner, tiles, hero } = tiled();
    world.step(100, () => hero.drive(60));
    hero.drive(0);
    world.step(10);
    tiles[6].remove();
    world.step(10);
    expect([world.counts, hero.touching, world.physics.touching(owner)]).to.eql([[1, 0], [owner], [hero.slot]]);
    tiles[7].remove();
    tiles[5].remove();
    world.step(30);
    expect(world.counts).to.eql([1, 1]);
  });

  it('answer queries as their owner, and never meet each other', () => {
    const { world, owner, tiles } = tiled();
    const probe = world.add({ x: 100, y: 20, mask: 0 });
    world.step();
    tiles[3].place(40, 16);
    world.step();
    expect(world.began).to.have.length(1);
    expect(world.physics.within(150, 10, 100, 10)).to.eql([owner]);
    expect([world.physics.overlaps(probe.slot, owner), world.physics.overlaps(owner, probe.slot)]).to.eql([true, true]);
  });
});
