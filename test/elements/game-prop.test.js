import { expect } from 'chai';
import { boxOf, colourAt, coloursAt, expectWarning, mountScene } from '../helpers/game.js';

const box = 'width="20" height="10" fill="red"';

describe('<game-prop>: place and look', () => {
  for (const [attributes, expected] of [
    ['', [50, 50, 20, 10]], ['anchor="center"', [40, 45, 20, 10]], ['anchor="bottom"', [40, 40, 20, 10]],
    ['anchor="0.5 1"', [40, 40, 20, 10]], ['anchor="top right"', [30, 50, 20, 10]],
    ['angle="90"', [55, 45, 10, 20]], ['angle="90" pivot="top left"', [40, 50, 10, 20]],
    ['scale="2"', [40, 45, 40, 20]], ['scale="2" pivot="0 0" anchor="center"', [40, 45, 40, 20]],
  ]) {
    it(`draws and collides in the same box with ${attributes || 'no anchor'}`, async () => {
      const { game, scene, prop } = await mountScene(`<game-prop id="prop" x="50" y="50" ${box} ${attributes}></game-prop>`);
      const [x, y, width, height] = expected;
      expect(boxOf(game)).to.eql(expected);
      expect([scene.at(x + 1, y + 1), scene.at(x + width - 1, y + height - 1), scene.at(x - 1, y + 1)]).to.eql([[prop], [prop], []]);
    });
  }

  it('passes angle, scale, opacity and hidden to its children', async () => {
    const { game, scene, parent, child } = await mountScene(`<game-prop id="parent" x="100" y="20" angle="90" scale="2" opacity="0.5">
      <game-prop id="child" x="10" ${box} opacity="0.4"></game-prop></game-prop>`);
    expect([child.worldX, child.worldY, boxOf(game)]).to.eql([100, 40, [80, 40, 20, 40]]);
    expect(colourAt(game, 90, 50)).to.equal('255,0,0,51');
    parent.hidden = true;
    expect([boxOf(game), scene.at(90, 50), child.hidden]).to.eql([null, [], false]);
  });

  it('draws by z, which children add to, and then by document order', async () => {
    const { game, low } = await mountScene(`<game-prop z="1"><game-prop ${box}></game-prop></game-prop>
      <game-prop id="low" width="40" height="10" fill="lime"></game-prop><game-prop x="30" width="9" height="9" fill="blue"></game-prop>`);
    expect(coloursAt(game, [5, 5], [25, 5], [35, 5])).to.eql(['red', 'lime', 'blue']);
    low.z = 1;
    expect(coloursAt(game, [5, 5], [35, 5])).to.eql(['lime', 'lime']);
  });

  it('draws each shape, and nothing without a fill or a stroke', async () => {
    const { game } = await mountScene(`<game-prop shape="circle" radius="10" fill="red"></game-prop>
      <game-prop x="30" shape="ellipse" width="40" height="20" fill="lime"></game-prop>
      <game-prop x="80" shape="polygon" points="0 0, 30 0, 30 30, 15 10, 0 30" fill="blue"></game-prop>
      <game-prop y="50" shape="line" points="0 0, 40 0" stroke="white" stroke-width="4"></game-prop>
      <game-prop x="60" y="50" width="30" height="30" corner="12" fill="black" stroke="yellow" stroke-width="4"></game-prop>
      <game-prop x="120" width="30" height="30"></game-prop>`);
    expect(coloursAt(game, [10, 10], [1, 1], [50, 10], [31, 1], [95, 4], [95, 25], [20, 49], [75, 50], [75, 65], [60, 50], [130, 9]))
      .to.eql(['red', 'clear', 'lime', 'clear', 'blue', 'clear', 'white', 'yellow', 'black', 'clear', 'clear']);
  });

  it('blends', async () => {
    const { game } = await mountScene(`<game-prop ${box}></game-prop><game-prop width="9" height="9" fill="lime" blend="add"></game-prop>`);
    expect(colourAt(game, 4, 4)).to.equal('yellow');
  });

  it('says what is wrong with a polygon of two points, or an inset that leaves nothing', async () => {
    await mountScene(`<game-prop shape="polygon" points="0 0, 5 5" ${box}></game-prop><game-prop inset="5" ${box}></game-prop>`);
    expectWarning('three points');
    expectWarning('inset="5"', '20 by 10');
  });
});

describe('<game-prop>: motion', () => {
  const after = async (attributes, steps, sceneAttributes) => {
    const { game, prop } = await mountScene(`<game-prop id="prop" width="4" height="4" ${attributes}></game-prop>`, sceneAttributes);
    game.step(steps);
    return prop;
  };

  for (const body of ['', 'dynamic', 'dynamic hidden']) {
    it(`has velocity, drag and a top speed as ${body || 'a plain prop'}`, async () => {
      expect((await after(`${body} vx="30" vy="-60"`, 60)).y).to.be.closeTo(-60, 1e-6);
      expect((await after(`${body} vx="100" drag="2"`, 60)).vx).to.be.closeTo(100 * Math.exp(-2), 1e-3);
      expect((await after(`${body} vx="300" vy="400" max-speed="50"`, 60)).x).to.be.closeTo(30, 1e-3);
    });
  }

  it('feels gravity only when dynamic, by its gravity-scale', async () => {
    expect((await after('', 60, 'gravity="100"')).vy).to.equal(0);
    expect((await after('dynamic gravity-scale="0.5"', 60, 'gravity="100"')).vy).to.be.closeTo(50, 1e-3);
    expect((await after('dynamic', 60, 'gravity="-20 0"')).vx).to.be.closeTo(-20, 1e-3);
  });

  it('walks a path back and forth from its start', async () => {
    const { game, prop } = await mountScene('<game-prop id="prop" x="10" path="60 0, 60 30" speed="60"></game-prop>');
    const stops = [60, 30, 30, 60, 30].map((steps) => (game.step(steps), [Math.round(prop.x), Math.round(prop.y)]));
    expect(stops).to.eql([[70, 0], [70, 30], [70, 0], [10, 0], [40, 0]]);
  });

  it('walks only the x of a path under gravity, and turns back at a wall', async () => {
    const { game, prop } = await mountScene(`<game-prop id="prop" width="10" height="10" dynamic path="100 -50" speed="60"></game-prop>
      <game-prop x="60" width="10" height="100" solid></game-prop>`, 'gravity="900" walls');
    const places = Array.from({ length: 220 }, () => (game.step(), prop.x));
    expect([Math.max(...places), Math.min(...places.slice(60)), prop.y].map(Math.round)).to.eql([50, 0, 90]);
  });

  it('is destroyed when its lifetime is up, with its descendants', async () => {
    const { game, prop, child } = await mountScene('<game-prop id="prop" lifetime="500ms"><game-prop id="child"></game-prop></game-prop>');
    game.step(29);
    expect(prop.destroyed).to.equal(false);
    game.step();
    expect([prop.destroyed, child.destroyed]).to.eql([true, true]);
  });

  it('is stopped by solids in moveBy, but passes them when x is set', async () => {
    const { game, prop } = await mountScene(`<game-prop id="prop" width="10" height="10" dynamic></game-prop>
      <game-prop x="50" y="-50" width="10" height="200" solid></game-prop>`);
    prop.moveBy(500, 0);
    expect(prop.x).to.be.closeTo(40, 0.01);
    prop.x = 100;
    game.step();
    expect(prop.x).to.equal(100);
    prop.x = 58;
    game.step();
    expect(prop.x).to.be.closeTo(60, 0.01);
  });

  it('lands a dynamic child of a group, and takes its own children along', async () => {
    const { game, crate, mark } = await mountScene(`<game-prop x="20" y="10"><game-prop id="crate" width="10" height="10" dynamic>
      <game-prop id="mark" y="2"></game-prop></game-prop></game-prop>`, 'gravity="900" walls');
    game.step(60);
    expect([crate.y, crate.worldY, mark.worldY, mark.worldX].map(Math.round)).to.eql([80, 90, 92, 20]);
  });

  it('measures distance and angle between centres, and tests overlap on demand', async () => {
    const { first, second, label } = await mountScene(`<game-prop id="first" width="10" height="10"></game-prop>
      <game-prop id="second" y="30" shape="circle" radius="5"></game-prop><game-text id="label" text="Hello"></game-text>`);
    expect([first.distanceTo(second), first.angleTo(second), first.angleTo({ x: 9, y: 5 })]).to.eql([30, 90, 0]);
    expect([first.overlaps(second), first.overlaps(label), second.overlaps({ x: 5, y: 35 }), second.overlaps({ x: 0.5, y: 30.5 })])
      .to.eql([false, true, true, false]);
    second.y = 8;
    expect(first.overlaps(second)).to.equal(true);
    second.destroy();
    expect(first.overlaps(second)).to.equal(false);
  });
});
