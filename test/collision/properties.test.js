import { expect } from 'chai';
import fc from 'fast-check';
import { ALL_WALLS, seeded, World } from './world.js';

const SHAPES = ['rect', 'rect', 'circle', 'ellipse', 'polygon', 'line'];

function forSeeds(numRuns, check) {
  fc.assert(fc.property(fc.integer(), (seed) => check(seeded(seed))), { seed: 1, numRuns, endOnFailure: true });
}

function randomShape(random, largest) {
  const [width, height] = [2 * largest ** random(), 2 * largest ** random()];
  const shape = SHAPES[Math.floor(random(0, SHAPES.length))];
  const points = Array.from({ length: 2 * Math.floor(random(3, 8)) }, (_, index) =>
    random(0, index % 2 ? height : width));
  return { shape, width, height, points, angle: random() < 0.5 ? 0 : random(0, 360),
    scale: random() < 0.7 ? 1 : random(0.5, 2) };
}

/** A prop's outline in the world, worked out with none of the collider's code. */
function outlineOf({ x, y, definition: { shape, width, height, points, cosine, sine, offsetX, offsetY } }) {
  const [radiusX, radiusY] = [width, height].map((size) => (shape === 'circle' ? Math.min(width, height) : size) / 2);
  let corners = Array.from({ length: points.length / 2 }, (_, index) => points.slice(index * 2, index * 2 + 2));
  if (shape === 'rect') corners = [[0, 0], [width, 0], [width, height], [0, height]];
  if (shape === 'circle' || shape === 'ellipse') {
    corners = Array.from({ length: 60 }, (_, index) => (index * Math.PI) / 30)
      .map((angle) => [width / 2 + radiusX * Math.cos(angle), height / 2 + radiusY * Math.sin(angle)]);
  }
  corners = corners.map(([u, v]) => [x + offsetX + u * cosine - v * sine, y + offsetY + u * sine + v * cosine]);
  const edges = corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]]);
  return { edges: shape === 'line' ? edges.slice(0, -1) : edges, filled: shape !== 'line' };
}

const side = ([[fromX, fromY], [toX, toY]], [x, y]) => (toX - fromX) * (y - fromY) - (toY - fromY) * (x - fromX);
const straddles = (edge, [from, to]) => side(edge, from) * side(edge, to) < 0;

function contains({ edges, filled }, point) {
  const crossed = edges.filter(([from, to]) => from[1] <= point[1] !== to[1] <= point[1]);
  const leftward = crossed.filter((edge) => side(edge, point) * (edge[1][1] - edge[0][1]) > 0);
  return filled && leftward.reduce((winding, [from, to]) => winding + Math.sign(to[1] - from[1]), 0) !== 0;
}

function outlinesOverlap(first, second, [shiftX, shiftY]) {
  const shifted = { ...first, edges: first.edges.map((edge) => edge.map(([x, y]) => [x + shiftX, y + shiftY])) };
  return (
    contains(second, shifted.edges[0][0]) || contains(shifted, second.edges[0][0]) ||
    shifted.edges.some((edge) => second.edges.some((other) => straddles(edge, other) && straddles(other, edge)))
  );
}

describe('in random scenes', () => {
  it('two shapes overlap when their outlines do', () => {
    const outcomes = { true: 0, false: 0 };
    forSeeds(600, (random) => {
      const world = new World();
      const [first, second] = [0, 1].map(() =>
        world.add({ x: random(0, 14), y: random(0, 14), ...randomShape(random, 30) }));
      const answers = new Set([[0, 0], [0.2, 0], [-0.2, 0], [0, 0.2], [0, -0.2]]
        .map((shift) => outlinesOverlap(outlineOf(first), outlineOf(second), shift)));
      // Both sides draw curves as polygons, so a near miss may go either way.
      if (answers.size > 1) return;
      outcomes[[...answers][0]]++;
      expect(world.physics.overlaps(first.slot, second.slot)).to.equal([...answers][0]);
    });
    expect(Math.min(outcomes.true, outcomes.false)).to.be.above(100);
  });

  it('the grid finds exactly the pairs that testing all pairs finds', () => {
    let total = 0;
    forSeeds(8, (random) => {
      const world = new World({ cell: random() < 0.5 ? 0 : 200 ** random() });
      const place = () => [random(-200, 200), random(-200, 200)];
      const props = Array.from({ length: 50 }, () => world.add({
        ...randomShape(random, 300), silent: random() < 0.2, dynamic: random() < 0.5,
        groups: 1 + Math.floor(random(0, 3)), mask: random() < 0.7 ? -1 : Math.floor(random(0, 4)),
      }));
      world.step();
      for (let round = 0; round < 3; round++) {
        for (const prop of props) if (!round || random() < 0.3) prop.place(...place());
        for (const prop of props) if (random() < 0.1) prop.change(randomShape(random, 300));
        for (const prop of props) if (random() < 0.3) prop.drive(random(-900, 900), random(-900, 900));
        world.step(3);
        for (const prop of props) prop.drive(0, 0);
        world.step();
        const expected = props.flatMap((prop, index) =>
          props.slice(index + 1).filter((other) => meetAlone(prop, other))
            .map((other) => `${prop.slot} ${other.slot}`));
        const found = props.flatMap(({ slot, touching }) => touching.filter((other) => other > slot)
          .map((other) => `${slot} ${other}`));
        expect(found.sort()).to.eql(expected.sort());
        const heard = expected.filter((pair) => pair.split(' ').some((slot) => !props[slot].options.silent));
        expect(world.began.length - world.ended.length).to.equal(heard.length);
        total += expected.length;
      }
    });
    expect(total).to.be.above(200);
  });

  it('a search among packed still bodies finds exactly those that it meets, as ever larger ones join them', () => {
    let total = 0;
    forSeeds(6, (random) => {
      const world = new World();
      const boxes = [];
      for (let largest = 13; largest < 200; largest *= 1.07) {
        for (let count = 0; count < 8; count++) {
          const box = [random(-400, 400), random(-400, 400), random(12, largest), random(12, largest)];
          boxes.push({ box, slot: world.solid(...box).slot });
        }
        const [x, y, width, height] = [random(-400, 400), random(-400, 400), 150 ** random(), 150 ** random()];
        const met = boxes.filter(({ box: [left, top, across, down] }) =>
          left < x + width && x < left + across && top < y + height && y < top + down);
        expect(world.physics.within(x, y, width, height)).to.eql(met.map(({ slot }) => slot));
        total += met.length;
      }
    });
    expect(total).to.be.above(200);
  });

  it('no dynamic body ends a step inside a still solid, or outside a closed line', () => {
    forSeeds(15, (random) => {
      const world = new World({ gravityY: random() < 0.5 ? 900 : 0 });
      const cage = { shape: 'line', points: [-50, -80, 350, -60, 380, 340, 150, 420, -70, 350, -50, -80] };
      const solids = [world.solid(0, 0, 0, 0, cage)];
      for (let count = 0; count < 10; count++) {
        solids.push(world.add({ x: random(0, 250), y: random(60, 250), solid: true, ...randomShape(random, 25) }));
      }
      const bodies = Array.from({ length: 12 }, (_, index) => world.add({
        x: index * 26, y: -30, dynamic: true, solid: random() < 0.6, controlled: random() < 0.2,
        bounce: Math.floor(random(0, 3)) / 2,
        vx: random(-1, 1) * 9000 ** random(), vy: 9000 ** random(), mass: 30 ** random(), ...randomShape(random, 4),
      }));
      world.step(120, () => {
        for (const body of bodies) {
          expect(contains({ ...outlineOf(solids[0]), filled: true }, outlineOf(body)
            .edges[0][0].map((value, axis) => value + ([150, 150][axis] - value) * 1e-4))).to.equal(true);
          expect(Math.hypot(body.vx, body.vy)).to.be.below(100_000);
        }
      });
      for (const { depth, step } of world.began) expect(depth, `step ${step}`).to.be.finite;
      for (const body of bodies) expect(solids.filter((solid) => isDeepIn(body, solid))).to.eql([]);
    });
  });

  it('the same start gives the same state and the same events after 3,600 steps', () => {
    const play = (asksQuestions) => {
      const random = seeded(9);
      const world = new World({ gravityY: 300, walls: ALL_WALLS, width: 300, height: 300 });
      world.solid(100, 200, 100, 8, { spin: 40 });
      const bodies = Array.from({ length: 12 }, (_, index) => world.add({
        x: index * 22, dynamic: true, solid: index % 3 > 0, bounce: random(0.5, 1), vx: random(-300, 300),
        ...randomShape(random, 6),
      }));
      world.step(3600, () => asksQuestions && [world.physics.within(0, 0, 300, 300), bodies[0].grounded,
        bodies[1].touching]);
      return JSON.stringify([bodies.map(({ x, y, vx, vy }) => [x, y, vx, vy]), world.began, world.ended]);
    };
    const first = play(false);
    expect(first.length).to.be.above(10_000);
    expect(play(true) === first).to.equal(true);
  });
});

/** Tests one pair in a world of its own, where the grid has nothing to get wrong. */
function meetAlone(first, second) {
  const [one, other] = [first.options, second.options];
  if (!(one.mask & other.groups && other.mask & one.groups)) return false;
  const reach = ({ width, height, scale }) => Math.hypot(width, height) * (scale + 1);
  // Only pairs that are much too far apart are spared the cost of a world.
  if (Math.hypot(first.x - second.x, first.y - second.y) > reach(one) + reach(other)) return false;
  const world = new World({ cell: 1e6 });
  const [a, b] = [first, second].map(({ x, y, options: { owner: _, ...options } }) => world.add({ x, y, ...options })
    .slot);
  return world.physics.overlaps(a, b);
}

function isDeepIn(body, solid) {
  return [[0.2, 0], [-0.2, 0], [0, 0.2], [0, -0.2]].every((shift) =>
    outlinesOverlap(outlineOf(body), outlineOf(solid), shift));
}
