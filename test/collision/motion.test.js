import { expect } from 'chai';
import { ALL_WALLS, seeded, STEP, World } from './world.js';

const SHAPES = {
  rect: {},
  circle: { shape: 'circle' },
  ellipse: { shape: 'ellipse', height: 3 },
  polygon: { shape: 'polygon', points: [0, 0, 4, 0, 4, 4, 0, 4, 2, 2] },
  line: { shape: 'line', points: [0, 0, 4, 4] },
};

describe('a dynamic body', () => {
  it('falls by semi-implicit Euler, times its gravity scale', () => {
    const world = new World({ gravityY: 600 });
    const plain = world.dynamic(0, 0, 8, 8);
    const light = world.dynamic(50, 0, 8, 8, { gravityScale: -0.5 });
    const fixed = world.solid(90, 0, 8, 8);
    world.step(60);
    expect(plain.y).to.be.closeTo(305, 1e-9);
    expect(light.vy).to.be.closeTo(-300, 1e-9);
    expect(fixed.y).to.equal(0);
  });

  it('slows exponentially by its drag, and is held to its top speed', () => {
    const world = new World();
    const slowed = world.dynamic(0, 0, 8, 8, { vx: 100, drag: 2 });
    const capped = world.dynamic(0, 50, 8, 8, { vx: 300, vy: 400, maxSpeed: 50 });
    world.step(60);
    expect(slowed.vx).to.be.closeTo(100 * Math.exp(-2), 1e-9);
    expect(capped.vx).to.be.closeTo(30, 1e-9);
    expect(capped.vy).to.be.closeTo(40, 1e-9);
  });

  for (const [name, shape] of Object.entries(SHAPES)) {
    for (const speed of [6000, 1_000_000]) {
      it(`as a 4 px ${name} at ${speed} px/s stops at a 2 px wall, with one collision`, () => {
        const world = new World();
        world.solid(250, -50, 2, 100);
        const bullet = world.dynamic(0, 0, 4, 4, { vx: speed, ...shape });
        world.step(30);
        expect(bullet.x).to.be.closeTo(246, 1e-6);
        expect(world.counts).to.eql([1, 0]);
        expect(world.hitsOf(bullet)[0].normal).to.eql([-1, 0]);
      });
    }
  }

  it('stops at a line, which has no thickness, from either side', () => {
    const world = new World();
    world.solid(100, 0, 0, 0, { shape: 'line', points: [0, -100, 0, 100] });
    const [left, right] = [world.dynamic(0, 0, 4, 4, { vx: 9000 }), world.dynamic(200, 20, 4, 4, { vx: -9000 })];
    world.step(5);
    expect([left.x, right.x]).to.eql([96, 100]);
  });

  it('passes through what is not solid, and through other bodies that are only dynamic', () => {
    const world = new World();
    world.add({ x: 30 });
    world.dynamic(60, 0, 16, 16);
    const body = world.dynamic(0, 0, 8, 8, { vx: 120 });
    world.step(60);
    expect(body.x).to.be.closeTo(120, 1e-9);
    expect(world.counts).to.eql([2, 2]);
  });

  for (const shape of ['rect', 'circle']) {
    it(`as a ${shape} slides over 100 flush blocks without snagging`, () => {
      const world = new World({ gravityY: 1000 });
      for (let block = 0; block < 100; block++) world.solid(block * 16, 100, 16, 16);
      const body = world.dynamic(0, 84, 16, 16, { vx: 120, shape });
      for (let step = 0; step < 600; step++) {
        world.step();
        expect(body.grounded).to.equal(true);
      }
      expect(body.x).to.be.closeTo(1200, 0.01);
      expect(body.y).to.be.closeTo(84, 0.002);
      const hits = world.hitsOf(body);
      for (const { normal } of hits) expect(normal[1]).to.be.closeTo(-1, 0.01);
      expect(new Set(hits.map(({ other }) => other)).size).to.equal(hits.length).and.be.within(75, 77);
    });
  }

  it('falls freely while pressed against a wall of blocks', () => {
    const world = new World({ gravityY: 600 });
    for (let block = 0; block < 40; block++) world.solid(16, block * 16, 16, 16);
    const body = world.dynamic(0, 0, 16, 16, { controlled: true });
    world.step(60, () => body.drive(200));
    expect(body.y).to.be.closeTo(305, 1e-6);
    expect(body.grounded).to.equal(false);
  });

  it('fits a gap of just its own size', () => {
    const world = new World();
    world.solid(20, -16, 100, 16);
    world.solid(20, 16, 100, 16);
    const body = world.dynamic(0, 0, 16, 16, { vx: 150 });
    world.step(60);
    expect(body.x).to.be.closeTo(150, 1e-9);
  });

  it('comes to rest in the hollow of a concave polygon', () => {
    const world = new World({ gravityY: 900 });
    world.solid(0, 0, 0, 0, { shape: 'polygon',
      points: [0, 0, 10, 0, 10, 90, 90, 90, 90, 0, 100, 0, 100, 100, 0, 100] });
    const body = world.dynamic(40, -50, 10, 10, { vx: 30 });
    world.step(200);
    expect([body.x, body.y]).to.eql([80, 80]);
    expect(world.counts).to.eql([1, 0]);
  });

  it('that spins on the floor keeps one contact and stays grounded', () => {
    const world = new World({ gravityY: 900 });
    world.solid(-100, 16, 200, 10);
    const box = world.dynamic(0, 0, 16, 16);
    world.step(240, (step) => {
      if (step) expect(box.grounded, `step ${step}`).to.equal(true);
      box.change({ angle: step * 3 });
    });
    expect(world.counts).to.eql([1, 0]);
    expect(box.x).to.be.closeTo(0, 1e-6);
  });

  it('is moved by a sweep as far as solids let it, and meets what it crosses', () => {
    const world = new World();
    const [coin, wall] = [world.add({ x: 40 }), world.solid(100, -100, 2, 200)];
    const body = world.dynamic(0, 0, 8, 8);
    world.step();
    world.physics.sweep(body.slot, 500, 10);
    expect([body.x, body.y, body.vx]).to.eql([92, 10, 0]);
    world.step();
    expect(world.hitsOf(body).map(({ other }) => other)).to.eql([coin.slot, wall.slot]);
  });
});

describe('bounce', () => {
  it('of 0.5 comes to rest within 5 s of a 100 px drop', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(-50, 116, 200, 10);
    const ball = world.dynamic(0, 0, 16, 16, { bounce: 0.5 });
    let peak = 100;
    world.step(300, () => (peak = world.began.length ? Math.min(peak, ball.y) : peak));
    expect(peak).to.be.closeTo(75, 1);
    expect([ball.y, ball.vy, ball.grounded]).to.eql([100, 0, true]);
    expect(world.began.length).to.equal(world.ended.length + 1);
  });

  it('of 0 gives one collision in 300 steps, and no end', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(-50, 116, 200, 10);
    world.dynamic(0, 0, 16, 16);
    world.step(300);
    expect(world.counts).to.eql([1, 0]);
  });

  it('of 1 keeps its height for a minute, and is the larger of the pair', () => {
    const world = new World({ gravityY: 900 });
    world.solid(-50, 116, 200, 10, { bounce: 1 });
    const ball = world.dynamic(0, 0, 16, 16, { shape: 'circle' });
    world.step(3500);
    let peak = 100;
    world.step(100, () => (peak = Math.min(peak, ball.y)));
    expect(peak).to.be.closeTo(0, 2);
  });

  it('never sends a controlled body back', () => {
    const world = new World();
    world.solid(50, 0, 10, 10, { bounce: 1 });
    const hero = world.dynamic(0, 0, 10, 10, { vx: 100, bounce: 1, controlled: true });
    world.step(60);
    expect([hero.x, hero.vx]).to.eql([40, 0]);
  });

  it('sends a ball straight back from the seam of two bricks, and hits both', () => {
    const world = new World();
    world.solid(0, 0, 20, 10);
    world.solid(20, 0, 20, 10);
    const ball = world.dynamic(16, 41, 8, 8, { shape: 'circle', vy: -200, bounce: 1 });
    world.step(20);
    expect(ball.vx).to.be.closeTo(0, 1e-6);
    expect(ball.vy).to.be.closeTo(200, 1e-6);
  });

  it('leaves a round bumper along the true normal', () => {
    const world = new World();
    world.solid(90, -10, 20, 20, { shape: 'circle' });
    const ball = world.dynamic(0, -5 - 15 * Math.SQRT1_2, 10, 10, { shape: 'circle', vx: 300, bounce: 1 });
    world.step(30);
    expect(ball.vx).to.be.closeTo(0, 1e-6);
    expect(ball.vy).to.be.closeTo(-300, 1e-6);
  });

  // With these seeds, a ball is pushed against a wall that it is leaving, and then struck at a slant.
  for (const seed of [1, 2, 11]) it(`keeps the energy of crowd ${seed}, and keeps its bodies apart and inside`, () => {
    const world = new World({ width: 200, height: 200, walls: ALL_WALLS });
    const random = seeded(seed);
    const crowd = Array.from({ length: 144 }, (_, index) =>
      world.crate((index % 12) * 16, Math.floor(index / 12) * 16, 8, {
        vx: random(-100, 100), vy: random(-100, 100), bounce: 1, shape: index % 2 ? 'rect' : 'circle',
      }));
    const energy = () => crowd.reduce((sum, { vx, vy }) => sum + vx * vx + vy * vy, 0);
    const before = energy();
    world.step(600);
    expect(energy() / before).to.be.closeTo(1, 0.001);
    for (const body of crowd) {
      expect(Math.min(body.x, body.y, 192 - body.x, 192 - body.y)).to.be.at.least(-0.002);
      for (const other of crowd) {
        expect(other !== body && world.physics.overlaps(body.slot, other.slot)).to.equal(false);
      }
    }
  });
});

describe('friction', () => {
  it('of either body slows a slide by friction times gravity, but not a controlled body', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(0, 16, 1000, 10, { friction: 0.2 });
    const crate = world.dynamic(0, 0, 16, 16, { vx: 200 });
    const hero = world.dynamic(0, 0, 16, 16, { vx: 200, controlled: true });
    world.step(90);
    expect(crate.vx).to.equal(0);
    expect(crate.x).to.be.closeTo(100, 200 * STEP);
    expect(hero.x).to.be.closeTo(300, 1e-6);
  });

  it('drags the crate under a sliding one along', () => {
    const world = new World({ gravityY: 1000, walls: ['bottom'], height: 200 });
    const lower = world.crate(0, 100, 100);
    const upper = world.crate(0, 90, 10, { vx: 100, friction: 0.5 });
    world.step(60);
    expect(lower.vx).to.be.closeTo(50, 1);
    expect(upper.vx).to.be.closeTo(50, 1);
  });
});
