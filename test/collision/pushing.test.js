import { expect } from 'chai';
import { ALL_WALLS, seeded, World } from './world.js';

function stack(order, options = () => ({})) {
  const world = new World({ gravityY: 1000 });
  const floor = world.solid(-100, 0, 300, 20);
  const crates = [];
  for (const level of order) crates[level] = world.crate(level % 3, -40 * (level + 1), 32, options(level));
  return { world, floor, crates };
}

describe('solid dynamic bodies', () => {
  for (const order of [[0, 1, 2, 3, 4], [4, 3, 2, 1, 0], [2, 4, 0, 3, 1]]) {
    it(`stack 160 high, still and asleep, when added in the order ${order}`, () => {
      const { world, crates } = stack(order);
      world.step(600);
      expect(crates.map(({ y }) => y)).to.eql([-32, -64, -96, -128, -160]);
      expect(crates.map(({ x }) => x)).to.eql([0, 1, 2, 0, 1]);
      for (const crate of crates) expect([crate.vx, crate.vy, crate.grounded]).to.eql([0, 0, true]);
      expect(world.motion.movedCount).to.equal(0);
      expect(world.counts).to.eql([5, 0]);
    });
  }

  it('stack 300 high, and heavy upon light', () => {
    const order = Array.from({ length: 300 }, (_, level) => 299 - level);
    const { world, crates } = stack(order, (level) => ({ mass: level % 2 ? 1000 : 1 }));
    world.step(400);
    expect(crates[299].y).to.be.closeTo(-9600, 0.01);
    expect(world.motion.movedCount).to.equal(0);
  });

  for (const [name, change] of Object.entries({
    'is removed': (floor) => floor.remove(),
    'is put elsewhere': (floor) => floor.place(1000, 0),
    'slides away': (floor) => floor.place(-100, 5000, false),
    'stops being solid': (floor) => floor.change({ solid: false }),
    'shrinks': (floor) => floor.change({ width: 10 }),
  })) {
    it(`wake and fall when their support ${name}`, () => {
      const { world, floor, crates } = stack([1, 2, 0]);
      world.step(120);
      change(floor);
      world.step(30);
      for (const [level, crate] of crates.entries()) expect(crate.y).to.be.above(-32 * (level + 1) + 100);
    });
  }

  it('wake when gravity changes', () => {
    const { world, crates } = stack([0, 1]);
    world.step(120);
    world.set({ gravityY: -1000 });
    world.step(30);
    expect(crates[0].y).to.be.below(-150);
  });

  for (const swapped of [false, true]) {
    it(`share momentum by mass${swapped ? ', in the other order' : ''}`, () => {
      const world = new World();
      const makers = [() => world.crate(0, 0, 10, { vx: 100, mass: 3 }), () => world.crate(31, 0, 10)];
      const [heavy, light] = swapped ? makers.reverse().map((make) => make()).reverse() : makers.map((make) => make());
      world.step(60);
      expect(heavy.vx).to.be.closeTo(75, 1e-9);
      expect(light.vx).to.be.closeTo(75, 1e-9);
      expect(light.x - heavy.x).to.be.closeTo(10, 0.01);
      expect(world.counts).to.eql([1, 0]);
    });
  }

  it('swap velocities when equal and bouncy', () => {
    const world = new World();
    const [left, right] = [world.crate(0, 0, 10, { vx: 100, bounce: 1 }), world.crate(50, 0, 10, { vx: -40 })];
    world.step(60);
    expect([left.vx, right.vx]).to.eql([-40, 100]);
    expect(world.counts).to.eql([1, 1]);
  });

  it('turn round at each other and at walls however slowly they patrol, on a floor of crates', () => {
    const world = new World({ gravityY: 900, walls: ALL_WALLS, width: 60, height: 100 });
    for (const x of [0, 20, 40]) world.crate(x, 80, 20);
    const guards = [world.crate(5, 70, 10, { vx: 8, bounce: 1 }), world.crate(40, 70, 10, { vx: -8, bounce: 1 })];
    world.step(600);
    for (const { vx, y } of guards) expect([Math.abs(vx), y]).to.eql([8, 70]);
  });

  it('meet in the middle, head on at 6,000 px/s', () => {
    const world = new World();
    const [left, right] = [world.crate(0, 0, 4, { vx: 6000 }), world.crate(354, 0, 4, { vx: -6000 })];
    world.step(10);
    expect(left.x).to.be.closeTo(175, 2);
    expect(right.x - left.x).to.be.closeTo(4, 0.01);
    expect(world.counts).to.eql([1, 0]);
  });

  it('meet where their paths cross at 6,000 px/s, and only if both are there at once', () => {
    for (const [startY, hits] of [[-50, 1], [-90, 0], [-10, 0]]) {
      const world = new World();
      world.crate(-50, 0, 8, { vx: 6000, bounce: 1 });
      world.crate(0, startY, 8, { vy: 6000 });
      world.step(3);
      expect(world.began.length).to.equal(hits);
    }
  });

  it('travel as a close row without colliding', () => {
    const world = new World();
    const row = [0, 11, 22, 33].map((x) => world.crate(x, 0, 10, { vx: 300 }));
    world.step(60);
    expect(row.map(({ x }) => x)).to.eql([300, 311, 322, 333]);
    expect(world.counts).to.eql([0, 0]);
  });

  it('are pushed in a row by a player, up to a wall and no further', () => {
    const world = new World({ gravityY: 900, walls: ALL_WALLS, width: 200, height: 100 });
    const crates = [90, 60].map((x) => world.crate(x, 80, 20, { friction: 0.1 }));
    const hero = world.crate(0, 80, 20, { controlled: true });
    world.step(300, () => hero.drive(100));
    expect([hero.x, crates[1].x, crates[0].x]).to.eql([140, 160, 180]);
    expect(world.hitsOf(hero).filter(({ other }) => other === crates[1].slot)).to.have.length(1);
  });

  it('block, carry and push a body that is only dynamic, which never moves them', () => {
    const world = new World({ gravityY: 900, walls: ['bottom'], height: 100 });
    const [crate, raft] = [world.crate(50, 80, 20), world.crate(200, 80, 20, { vx: 60 })];
    const hero = world.dynamic(0, 90, 10, 10, { controlled: true });
    const [rider, pushed] = [world.dynamic(205, 70, 10, 10, { controlled: true }), world.dynamic(240, 90, 10, 10)];
    world.step(60, () => hero.drive(100));
    expect([hero.x, crate.x]).to.eql([40, 50]);
    expect(rider.x - raft.x).to.be.closeTo(5, 1.01);
    expect(pushed.x).to.be.closeTo(280, 1e-6);
  });

  it('let a player jump off a stack, walk with a crate on its head, and jump under it', () => {
    const world = new World({ gravityY: 1000, walls: ['bottom'], height: 0 });
    const [step, hero] = [world.crate(0, -20, 20), world.crate(0, -40, 20, { controlled: true })];
    world.step(30);
    hero.drive(100, -300);
    world.step(15);
    expect([step.x, step.y, hero.y < -80]).to.eql([0, -20, true]);
    world.step(60);
    hero.drive(0);
    const hat = world.crate(hero.x, -60, 20, { friction: 1 });
    world.step(60);
    world.step(60, () => hero.drive(50));
    expect([hat.y, hat.x - hero.x > -3]).to.eql([-40, true]);
    hero.drive(0, -400);
    world.step(6);
    expect(hero.y).to.be.below(-30);
    expect(hero.y - hat.y).to.be.closeTo(20, 0.02);
  });

  it('do not move a paddle along its locked axis', () => {
    const world = new World({ gravityY: 0 });
    const paddle = world.dynamic(0, 100, 60, 10, { solid: true, controlled: true, lockY: true });
    const ball = world.crate(20, 0, 8, { shape: 'circle', vy: 300, bounce: 1, mass: 50 });
    world.step(40);
    expect([paddle.y, paddle.vy]).to.eql([100, 0]);
    expect(ball.vy).to.be.closeTo(-300, 1e-9);
  });

  it('come apart when added on one spot', () => {
    const world = new World({ gravityY: 900, walls: ALL_WALLS });
    const crates = Array.from({ length: 12 }, () => world.crate(300, 300, 20));
    world.step(240);
    for (const crate of crates) {
      expect(crates.filter((other) => other !== crate && world.physics.overlaps(crate.slot, other.slot)))
        .to.have.length(0);
    }
  });

  it('settle as a heap of balls that stays inside and apart, and sleeps', () => {
    const world = new World({ gravityY: 900, walls: ALL_WALLS, width: 130, height: 400 });
    const random = seeded(5);
    const balls = Array.from({ length: 100 }, (_, index) =>
      world.crate((index % 8) * 15 + random(0, 3), Math.floor(index / 8) * 15, 12, { shape: 'circle' }));
    world.step(900);
    for (const ball of balls) {
      expect(ball.y).to.be.within(230, 388.01);
      for (const other of balls) {
        if (other !== ball) expect(Math.hypot(ball.x - other.x, ball.y - other.y)).to.be.above(11.99);
      }
    }
    expect(world.motion.movedCount).to.equal(0);
  });
});

describe('a teleported dynamic body', () => {
  it('meets nothing on the way, and is pushed out of a solid by the shortest way', () => {
    const world = new World();
    world.add({ x: 50 });
    const block = world.solid(100, -50, 100, 100);
    const body = world.dynamic(0, 0, 10, 10);
    world.step();
    body.place(95, 0);
    world.step(5);
    expect([body.x, body.y, body.vx]).to.eql([90, 0, 0]);
    expect(world.hitsOf(body).map(({ other, normal, depth }) => [other, normal, depth]))
      .to.eql([[block.slot, [-1, 0], 5]]);
    expect(world.ended).to.have.length(0);
  });

  it('gets out of the middle of many tiles', () => {
    const world = new World();
    for (let tile = 0; tile < 400; tile++) world.solid((tile % 40) * 16, Math.floor(tile / 40) * 16, 16, 16);
    const body = world.dynamic(301, 50, 12, 12);
    world.step();
    expect([body.x, body.y]).to.eql([301, -12]);
  });

  it('gets out of the thick of a concave polygon', () => {
    const world = new World();
    const hill = world.solid(0, 0, 0, 0, { shape: 'polygon',
      points: [0, 0, 90, 40, 100, 38, 110, 40, 200, 0, 200, 200, 0, 200] });
    const body = world.dynamic(98, 60, 4, 4, { shape: 'circle' });
    world.step();
    expect(world.physics.overlaps(body.slot, hill.slot)).to.equal(false);
    expect(body.y).to.be.within(30, 40);
  });

  it('that is larger than the room between the walls keeps still', () => {
    const world = new World({ walls: ALL_WALLS, gravityY: 900, width: 50, height: 50 });
    const body = world.dynamic(10, 10, 80, 80);
    world.step();
    world.step(30, () => expect([body.x, body.y]).to.eql([0, -30]));
  });

  it('is brought back inside the walls', () => {
    const world = new World({ walls: ALL_WALLS });
    const body = world.dynamic(-500, 9000, 10, 10);
    world.step();
    expect([body.x, body.y]).to.eql([0, 350]);
  });
});
