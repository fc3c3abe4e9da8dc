import { expect } from 'chai';
import { override } from '../helpers/display.js';
import { boxIn, boxOf, fixture, mount, mountScene, mouseAt, picture, record, sheet, until } from '../helpers/game.js';

const SCENE = '<game-scene background="blue"><game-prop id="prop" x="10" y="10" width="10" height="10" fill="red"></game-prop></game-scene>';

function boxes(game) {
  game.redraw();
  const outer = game.getBoundingClientRect();
  const inner = game.shadowRoot.querySelector('canvas').getBoundingClientRect();
  return { size: [outer.width, outer.height], picture: [inner.left - outer.left, inner.top - outer.top, inner.width, inner.height] };
}

async function mountInQuirksMode(markup) {
  const html = `<script type="module" src="${origin}/elements/index.ts"></script>${markup}`;
  const url = URL.createObjectURL(new Blob([html], { type: 'text/html' }));
  const frame = fixture(`<iframe width="800" height="600" src="${url}"></iframe>`).firstChild;
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  const page = frame.contentDocument;
  const game = page.querySelector('game-canvas');
  await game.ready;
  expect(page.compatMode).to.equal('BackCompat');
  return game;
}

describe('<game-canvas>: layout', () => {
  for (const [name, around, style, size] of [
    ['is a block of its width and height', '', '', [200, 100]],
    ['shrinks with a narrow column', 'width: 100px', '', [100, 50]],
    ['shrinks in a flex row', 'width: 100px; display: flex; align-items: start', '', [100, 50]],
    ['shrinks in a grid', 'width: 100px; display: grid; grid-template-columns: 1fr', '', [100, 50]],
    ['follows a CSS width', '', 'width: 400px', [400, 200]],
    ['follows a CSS height', '', 'height: 50px', [100, 50]],
    ['fills its parent', 'width: 300px; height: 300px', 'width: 100%; height: 100%', [300, 300]],
  ]) {
    const markup = `<div style="${around}"><game-canvas width="200" height="100" style="${style}"></game-canvas></div>`;
    it(name, async () => expect(boxes(await mount(markup)).size).to.eql(size));
    it(`${name}, with no doctype`, async () => expect(boxes(await mountInQuirksMode(markup)).size).to.eql(size));
  }

  it('is 640 by 360 and transparent by default', async () => {
    const game = await mount('<game-canvas><game-scene></game-scene></game-canvas>');
    expect([boxes(game).size, boxOf(game)]).to.eql([[640, 360], null]);
  });

  for (const [fit, expected, red] of [
    ['contain', [0, 25, 500, 250], [25, 25, 25, 25]],
    ['integer', [50, 50, 400, 200], [20, 20, 20, 20]],
    ['expand', [0, 0, 500, 300], [25, 25, 25, 25]],
    ['none', [150, 100, 200, 100], [10, 10, 10, 10]],
  ]) {
    it(`meets a larger box with fit="${fit}"`, async () => {
      const game = await mount(`<game-canvas width="200" height="100" fit="${fit}" style="width: 500px; height: 300px">${SCENE}</game-canvas>`);
      expect([boxes(game).picture, boxOf(game, 'red')]).to.eql([expected, red]);
      expect(game.activeScene.height).to.equal(fit === 'expand' ? 120 : 100);
    });
  }

  it('stays sharp as the pixel ratio changes while paused, with the same game coordinates', async () => {
    let ratio = 1;
    override(window, 'devicePixelRatio', { get: () => ratio });
    const game = await mount(`<game-canvas width="200" height="100">${SCENE}</game-canvas>`);
    for (ratio of [2, 1.5]) {
      dispatchEvent(new Event('resize'));
      await until(() => picture(game).width === 200 * ratio);
      expect([boxIn(picture(game), 'red'), game.querySelector('#prop').x]).to.eql([Array(4).fill(10 * ratio), 10]);
    }
  });

  it('redraws at once at a new size, also one that it has had before', async () => {
    const game = await mount(`<game-canvas width="200" height="100">${SCENE}</game-canvas>`);
    game.redraw();
    game.style.width = '400px';
    await until(() => game.shadowRoot.querySelector('canvas').width === 400);
    for (const width of [200, 300]) {
      game.style.width = `${width}px`;
      game.redraw();
      expect(game.shadowRoot.querySelector('canvas').width).to.equal(width);
    }
  });

  it('draws at the right size after starting inside display: none', async () => {
    const game = await mount(`<div hidden><game-canvas width="200" height="100" style="width: 400px">${SCENE}</game-canvas></div>`);
    game.parentNode.hidden = false;
    await until(() => picture(game).width === 400);
    expect(boxIn(picture(game), 'red')).to.eql([20, 20, 20, 20]);
  });

  it('lays the HUD over the picture', async () => {
    const game = await mount('<game-canvas width="200" height="100" style="height: 300px; width: 200px"><div slot="hud">Hi</div></game-canvas>');
    const hud = game.firstChild.getBoundingClientRect();
    expect([hud.top - game.getBoundingClientRect().top, hud.width]).to.eql([100, 200]);
  });
});

describe('<game-canvas>: starting', () => {
  it('sends ready once, after the first scene is entered, and it does not bubble', async () => {
    const holder = fixture(`<game-canvas paused>${SCENE}</game-canvas>`);
    const [events, above] = [record(holder.firstChild, 'sceneenter', 'ready'), record(holder, 'ready')];
    await holder.firstChild.ready;
    expect([events.map(({ type }) => type), above]).to.eql([['sceneenter', 'ready'], []]);
  });

  it('waits behind a play button and its poster, and takes the focus when that is clicked', async () => {
    const poster = sheet(2, ['lime']);
    const game = await mount(`<game-canvas click-to-play poster="${poster}" label="Demo">${SCENE}</game-canvas>`, { running: true });
    const events = record(game, 'play');
    await game.updateComplete;
    const button = game.shadowRoot.querySelector('button');
    expect([game.paused, game.steps, button.ariaLabel, button.querySelector('img').src]).to.eql([true, 0, 'Play Demo', poster]);
    await mouseAt(game, 99, 99, 'click');
    await until(() => game.steps > 0);
    expect([events.length, game.shadowRoot.querySelector('button'), game.matches(':focus')]).to.eql([1, null, true]);
  });

  it('shows a CSS cursor, or an image by its corner or its centre', async () => {
    const { game } = await mountScene('', '', 'cursor="crosshair"');
    const cursor = () => getComputedStyle(game.shadowRoot.querySelector('canvas')).cursor;
    const image = sheet(16, ['red']);
    expect(cursor()).to.equal('crosshair');
    game.cursor = `${image} center`;
    await until(() => cursor() === `url("${image}") 8 8, auto`);
    game.cursor = image;
    await until(() => cursor().startsWith('url') && !cursor().includes(' 8 8'));
    game.cursor = null;
    expect(cursor()).to.equal('auto');
  });
});

describe('<game-canvas>: random numbers', () => {
  it('stay in their range, with both ends for whole numbers', async () => {
    const { game } = await mountScene('', '', 'seed="1"');
    const many = (make) => Array.from({ length: 300 }, make);
    expect(many(() => game.random(5, 6)).every((value) => value >= 5 && value < 6)).to.equal(true);
    expect([...new Set(many(() => game.randomInt(-1, 2)))]).to.have.members([-1, 0, 1, 2]);
    expect([...new Set(many(() => game.pick(['a', 'b'])))]).to.have.members(['a', 'b']);
  });
});
