// What is still and out of view costs nothing: a step and a frame never so much as read its place.
import { expect } from 'chai';
import { bindingOf } from '../../elements/binding/binding.ts';
import { seeded } from '../collision/world.js';
import { boxOf, mountScene, mouseAt, picture, record, sheet } from '../helpers/game.js';
import { difference } from './drawing.js';

const memberOf = (element) => bindingOf(element).member;

/** The slots that `work` looks up in the tables through which a step or a frame gets at a node. */
function slotsRead(scene, work) {
  const { motion, looks, physics } = scene;
  const slots = new Set();
  const tables = [[scene, 'nodes'], [motion, 'x'], [motion, 'vx'], [looks, 'kinds'], [physics.space, 'flags']];
  const originals = tables.map(([owner, name]) => owner[name]);
  const get = (table, key) => {
    if (typeof key === 'string' && /^\d+$/.test(key)) slots.add(Number(key));
    return table[key];
  };
  const set = (table, key, value) => Reflect.set(table, key, value);
  for (const [owner, name] of tables) owner[name] = new Proxy(owner[name], { get, set });
  work();
  tables.forEach(([owner, name], index) => (owner[name] = originals[index]));
  return slots;
}

const prop = (attributes, content = '') => `<game-prop fill="red" ${attributes}>${content}</game-prop>`;
const WALKER = prop('id="walker" width="8" height="8" vx="600" dynamic gravity-scale="0"', '<game-camera></game-camera>');
const FAR = 'class="far" x="20000"';
const STILL_THINGS = {
  'a block': prop(`${FAR} width="16" height="16" solid`),
  'a floor wider than the view': prop(`${FAR} width="900" height="16" solid`),
  'a tall turned wall': prop(`${FAR} width="16" height="3000" angle="10" solid`),
  'a group': prop(`${FAR} width="8" height="8"`, prop('class="far" radius="4" shape="circle"')),
  'a sprite': `<game-sprite ${FAR} src="${sheet(4, ['red'])}"></game-sprite>`,
  'text': `<game-text ${FAR} text="Far away"></game-text>`,
  'a hill with parallax': prop(`${FAR} width="400" height="50" parallax="0.5"`),
  'a stack at rest': prop(`${FAR} y="80" width="40" height="20" solid`) +
    [60, 40, 20].map((y) => prop(`${FAR} y="${y}" width="20" height="20" solid dynamic`)).join(''),
};

describe('a step and a frame', () => {
  for (const [name, markup] of Object.entries(STILL_THINGS)) {
    it(`never visit ${name} that is far out of view`, async () => {
      const { game, scene, walker } = await mountScene(WALKER + markup, 'gravity="900"');
      // Long enough for what has settled to be filed as still.
      game.step(500);
      const read = slotsRead(memberOf(scene), () => {
        for (let frame = 0; frame < 60; frame++) {
          game.step();
          game.redraw();
        }
      });
      expect(read).to.include(memberOf(walker).slot);
      expect([...game.querySelectorAll('.far')].map((far) => read.has(memberOf(far).slot))).to.include(false)
        .and.not.include(true);
    });
  }
});

describe('props with parallax', () => {
  it('are not drawn while they drift out of view, and are once they are in it', async () => {
    const cloud = prop('x="700" y="10" width="20" height="10" vx="-60" parallax="0.5"');
    const { game } = await mountScene(`${cloud}<game-camera x="900" y="50"></game-camera>`, '', 'renderer="canvas"');
    game.step(60);
    expect([boxOf(game, 'red'), game.stats.drawCalls]).to.deep.equal([null, 0]);
    game.step(60);
    expect([boxOf(game, 'red'), game.stats.drawCalls]).to.deep.equal([[180, 10, 20, 10], 1]);
  });

  it('are clicked where they show, far from where they stand', async () => {
    const hill = prop('id="hill" x="5000" y="10" width="20" height="10" parallax="0.5"');
    const parts = await mountScene(`${hill}<game-camera x="10000" y="50"></game-camera>`);
    const clicks = record(parts.hill, 'click');
    parts.game.play();
    await mouseAt(parts.game, 45, 15, 'click');
    await mouseAt(parts.game, 55, 15, 'click');
    expect(clicks.map(({ viewX }) => Math.round(viewX))).to.deep.equal([55]);
  });

  it('may nest until they scroll beyond all counting, and the rest still shows', async () => {
    const nested = Array.from({ length: 12 }).reduce((inner) => prop('width="9" height="9" parallax="100"', inner), '');
    const { game } = await mountScene(`${nested}${prop('x="900" y="50" width="9" height="9"', '<game-camera></game-camera>')}`);
    expect(boxOf(game, 'red').slice(2)).to.deep.equal([9, 9]);
  });

  it('show at any size, depth and view just as those do that are never left out', async () => {
    const markup = `${prop('width="9" height="9" opacity="0.3"').repeat(300)}<game-camera id="camera"></game-camera>`;
    const [culled, whole] = [await mountScene(markup), await mountScene(markup)];
    // A prop that draws may do so anywhere.
    for (const each of whole.game.querySelectorAll('game-prop')) each.draw = () => {};
    const random = seeded(11);
    const pick = (...values) => values[Math.floor(random(0, values.length))];
    let shown = 0;
    for (let round = 0; round < 40; round++) {
      // The odd depths are more than the index keeps apart.
      const edits = Array.from({ length: 300 }, () => (round && random() < 0.9 ? {} : {
        x: random(-900, 900), y: random(-500, 500), width: pick(9, 60, 255, 257, 1100), height: pick(9, 40, 300),
        angle: pick(0, 0, 30), parallax: pick(1, 0.5, 0, -1, 2, random(0, 1)), vx: pick(0, 0, 0, 300),
        fill: pick('red', 'lime', 'blue'),
      }));
      const view = { x: random(-600, 600), y: random(-300, 300), zoom: pick(1, 0.3, 3), angle: pick(0, 0, 50) };
      const [first, second] = [culled, whole].map(({ game, camera }) => {
        game.querySelectorAll('game-prop').forEach((each, index) => Object.assign(each, edits[index]));
        Object.assign(camera, view);
        game.step();
        game.redraw();
        return picture(game);
      });
      expect(difference(first, second).worst, `round ${round}`).to.be.below(2);
      shown += culled.game.stats.drawCalls;
    }
    expect(shown / 40).to.be.within(5, 150);
  });
});
