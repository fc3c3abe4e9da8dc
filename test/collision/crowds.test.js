// A crowd takes a short cut through the solver. Nothing that a player sees may tell.
import { expect } from 'chai';
import { ALL_WALLS, seeded, World } from './world.js';

/** Bodies far to the right that meet nothing, and are enough for those like them to count as a crowd. */
function addBystanders(world, options) {
  for (let index = 0; index < 100; index++) world.add({ ...options, x: 50_000, y: index * 100, vx: 30, vy: 0 });
}

const MEMBER = { width: 8, height: 8, dynamic: true };

/** Each adds what a member that starts at 100, 100 has to deal with, and gives the member's own options. */
const SCENES = {
  'open space': () => ({ vx: 70, vy: -40 }),
  'drag and a top speed': () => ({ vx: 200, vy: 90, drag: 0.5, maxSpeed: 120 }),
  'a wall': (world) => (world.set({ walls: ['left'] }), { vx: -100, vy: 5, bounce: 1 }),
  'a long floor': (world) => (world.solid(-900, 150, 2000, 30), { vx: 20, vy: 100, bounce: 1 }),
  'a thin post': (world) => (world.solid(150, 90, 0.1, 30), { vx: 100 }),
  'a zone': (world) => (world.add({ x: 130, y: 50, width: 10, height: 99 }), { vx: 100 }),
  'a solid that comes at it': (world) => (world.solid(900, 50, 20, 99, { vx: -700 }), { vx: 10 }),
  'a bullet that crosses it': (world) => (world.dynamic(900, 102, 2, 2, { vx: -3000 }), { vx: 10 }),
  'a large sleeper': (world) => (world.crate(150, 90, 40), { vx: 100 }),
  'a start inside a solid': (world) => (world.solid(95, 80, 40, 40), { vx: 50 }),
  'a fall onto a floor': (world) => (world.set({ gravityY: 60 }), world.solid(0, 130, 300, 9), { vx: 20 }),
};

const summaryOf = ({ other, step, normal, depth, pointX, pointY }) => ({ other, step, normal, depth, pointX, pointY });

describe('a member of a crowd', () => {
  for (const [kind, flags] of Object.entries({ solid: { solid: true }, silent: { solid: true, silent: true }, loose: {} })) {
    for (const [name, build] of Object.entries(SCENES)) {
      it(`that is ${kind} deals with ${name} as it does alone`, () => {
        const play = (inCrowd) => {
          const world = new World();
          const own = build(world);
          const member = world.add({ ...MEMBER, ...flags, x: 100, y: 100, ...own });
          if (inCrowd) addBystanders(world, { ...MEMBER, ...flags });
          const course = [];
          world.step(120, () => course.push([member.x, member.y, member.vx, member.vy, member.grounded]));
          return { course, hits: world.hitsOf(member).map(summaryOf), ends: world.ended.map(({ step }) => step) };
        };
        const alone = play(false);
        expect(alone.course.at(-1)).to.not.eql(alone.course[0]);
        expect(play(true)).to.eql(alone);
      });
    }
  }

  it('that outruns half its own size is hit by a bullet where it was early in the step', () => {
    const world = new World();
    const member = world.crate(100, 100, 4, { vx: 300 });
    addBystanders(world, { ...MEMBER, solid: true, width: 12, height: 12 });
    const bullet = world.dynamic(101, 80, 1, 1, { vy: 30_000 });
    world.step();
    expect(world.hitsOf(bullet).map(({ other }) => other)).to.eql([member.slot]);
  });

  it('wakes the sleeper that it held up', () => {
    const world = new World({ gravityY: 100 });
    const member = world.crate(100, 100, 8, { gravityScale: 0, controlled: true, lockY: true });
    const rider = world.dynamic(100, 60, 40, 40, { silent: true });
    addBystanders(world, { ...MEMBER, solid: true, gravityScale: 0 });
    world.step(20);
    member.drive(-100, 0);
    world.step(60);
    expect(rider.y).to.be.above(80);
  });
});

describe('a crowd', () => {
  function scatter(options) {
    const world = new World({ width: 300, height: 300, walls: ALL_WALLS });
    const random = seeded(5);
    const bodies = Array.from({ length: 200 }, (_, index) => world.add({
      ...MEMBER, x: 5 + (index % 15) * 19, y: 5 + Math.floor(index / 15) * 19,
      vx: random(-150, 150), vy: random(-150, 150), bounce: 1, ...options,
    }));
    return { world, bodies };
  }
  const overlap = (one, other) => Math.abs(one.x - other.x) < 7.99 && Math.abs(one.y - other.y) < 7.99;

  it('of solids never overlaps, and queries find each member where it is', () => {
    const { world, bodies } = scatter({ solid: true, silent: true });
    world.step(100, () => {
      expect(bodies.filter((body) => bodies.some((other) => other !== body && overlap(body, other)))).to.eql([]);
      expect(bodies.map(({ x, y }) => world.physics.at(x + 4, y + 4)).join()).to.equal(bodies.map(({ slot }) => slot).join());
    });
  });

  it('that passes through itself reports every overlap', () => {
    const { world, bodies } = scatter({});
    let overlaps = 0;
    world.step(100, () => {
      for (const body of bodies) {
        const others = bodies.filter((other) => other !== body && overlap(body, other));
        overlaps += others.length;
        if (others.length) expect(body.touching).to.include.members(others.map(({ slot }) => slot));
      }
    });
    expect(overlaps).to.be.above(1000);
  });
});
