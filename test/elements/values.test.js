import { expect } from 'chai';
import { boxOf, colourAt, expectWarning, mountScene } from '../helpers/game.js';

describe('values as people type them', () => {
  const cases = [
    ['x', ' 10 ', 10], ['x', '10px', 10], ['x', '10 PX', 10], ['x', '−5', -5], ['x', '“12”', 12], ['x', '0,5', 0.5],
    ['x', '+.5', 0.5], ['x', '1e2', 100], ['x', '0,125', 0.125], ['x', '\u00a07\u00a0', 7], ['x', '”3″', 3],
    ['x', '50%', 100], ['y', '25 %', 25], ['width', '10%', 20],
    ['angle', '0.5turn', 180], ['angle', '90deg', 90], ['angle', '45°', 45], ['angle', '1rad', 180 / Math.PI],
    ['lifetime', '200ms', 0.2], ['lifetime', '2s', 2], ['opacity', '50%', 0.5], ['scale', '150%', 1.5],
    ['shape', ' CIRCLE ', 'circle'], ['controls', '‘Top-Down’', 'top-down'], ['controls', 'false', ''],
    ['solid', '', true], ['solid', 'solid', true], ['solid', 'false', false], ['hidden', 'FALSE', false],
  ];
  for (const [name, text, expected] of cases) {
    it(`reads ${name}="${text}" as ${expected}, from the attribute and from the property`, async () => {
      const { first, second } = await mountScene('<game-prop id="first"></game-prop><game-prop id="second"></game-prop>');
      first.setAttribute(name, text);
      second[name] = text;
      expect([first[name], second[name]]).to.eql([expected, expected]);
    });
  }

  it('takes null and undefined for the default', async () => {
    const { prop } = await mountScene('<game-prop id="prop" speed="5" radius="5" solid fill="red"></game-prop>');
    Object.assign(prop, { speed: null, solid: undefined, fill: null });
    expect([prop.speed, prop.solid, prop.fill]).to.eql([100, false, 'none']);
  });

  it('calls 1,000 ambiguous, and offers both readings', async () => {
    const { prop } = await mountScene('<game-prop id="prop" x="1,000"></game-prop>');
    expectWarning('<game-prop id="prop">', 'x="1,000"', 'write 1000 or 1.000');
    expect(prop.x).to.equal(0);
  });

  it('separates a list at commas, and takes arrays and points from code', async () => {
    const { game, prop } = await mountScene('<game-prop id="prop" shape="polygon" points="0,0 30,0 30,200"></game-prop>');
    expect([prop.width, prop.height]).to.eql([30, 200]);
    prop.points = [[0, 0], [8, 0], [8, 9]];
    expect([prop.width, prop.height]).to.eql([8, 9]);
    prop.points = [{ x: 0, y: 0 }, { x: 5, y: 0 }, { x: 5, y: 6 }];
    expect([prop.width, prop.height]).to.eql([5, 6]);
    game.activeScene.gravity = 900;
    expect(game.activeScene.gravity).to.equal(900);
  });

  it('takes percentages of the parent, of the scene, and of the view when fixed, and follows their size', async () => {
    const { game, scene, outer, inner, pinned } = await mountScene(`
      <game-prop id="outer" x="10%" width="50%" height="10"><game-prop id="inner" x="50%"></game-prop></game-prop>
      <game-prop id="pinned" x="50%" fixed></game-prop>`, 'width="1000"');
    expect([outer.x, outer.width, inner.x, pinned.x]).to.eql([100, 500, 250, 100]);
    scene.width = 2000;
    game.width = 400;
    expect([outer.x, outer.width, inner.x, pinned.x]).to.eql([200, 1000, 500, 200]);
  });

  for (const [text, expected] of [
    ['#F00', 'red'], ['hsl(120 100% 50%)', 'lime'], ['BLUE', 'blue'], ['none', 'clear'], ['transparent', 'clear'],
    ['var(--brand)', 'yellow'], ['var(--unset, white)', 'white'], ['oklch(0 0 0)', 'black'], ['currentColor', 'blue'],
  ]) {
    it(`paints the colour ${text}`, async () => {
      const { game } = await mountScene(`<game-prop width="9" height="9" fill="${text}"></game-prop>`, '', 'style="--brand: yellow; color: blue"');
      expect(colourAt(game, 4, 4)).to.equal(expected);
    });
  }

  it('follows a custom property that the page changes', async () => {
    const { game } = await mountScene('<game-prop width="9" height="9" fill="var(--brand)"></game-prop>', '', 'style="--brand: red"');
    game.style.setProperty('--brand', 'lime');
    expect(boxOf(game, 'lime')).to.eql([0, 0, 9, 9]);
  });

  it('reports a custom property that is not defined', async () => {
    await mountScene('<game-prop width="9" height="9" fill="var(--nowhere)"></game-prop>');
    expectWarning('var(--nowhere)', 'fallback');
  });
});
