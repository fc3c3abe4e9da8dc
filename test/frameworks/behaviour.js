import { expect } from 'chai';
import { cleanUps, colourAt, fixture, nextFrame, partsOf } from '../helpers/game.js';

export const COINS = [{ id: 'a', fill: 'red' }, { id: 'b', fill: 'lime' }, { id: 'c', fill: 'blue' }];

/** Mounts an app, over `markup` if it is to hydrate, and gives its elements, the collisions that it heard, `update` and `unmount`. */
export async function start({ mount }, state = {}, markup = '') {
  const holder = fixture(markup);
  const heard = [];
  const app = await mount(holder, { coins: [], ...state }, (event) => heard.push(event));
  let isMounted = true;
  const unmount = () => isMounted && ((isMounted = false), app.unmount());
  cleanUps.push(unmount);
  const game = holder.querySelector('game-canvas');
  await game.ready;
  return { ...partsOf(game), holder, heard, unmount, update: (next) => app.update({ coins: [], ...next }) };
}

/** What must hold in every framework. `load` gives the module of its app. */
export function behavesAsInPlainHtml(load) {
  let app;
  before(async () => (app = await load()));

  const ALL_SET = {
    canvas: { stepRate: 30, pixelated: true },
    scene: { walls: true, gravity: 900, height: 300 },
    hero: { x: 5, scale: 2, mass: 3, solid: true, shape: 'circle', fill: 'red', mask: 'coins', anchor: 'center', controls: 'top-down' },
    camera: { zoom: 2 },
  };
  const valuesOf = (parts) => Object.fromEntries(Object.entries(ALL_SET).map(([part, values]) =>
    [part, Object.fromEntries(Object.keys(values).map((name) => [name, parts[part === 'canvas' ? 'game' : part][name]]))]));
  const DEFAULTS = {
    canvas: { stepRate: 60, pixelated: false },
    scene: { walls: false, gravity: 0, height: 100 },
    hero: { x: 0, scale: 1, mass: 1, solid: false, shape: 'rect', fill: 'none', mask: 'all', anchor: 'top left', controls: '' },
    camera: { zoom: 1 },
  };
  const allAs = (value) => Object.fromEntries(Object.entries(ALL_SET).map(([part, values]) =>
    [part, Object.fromEntries(Object.keys(values).map((name) => [name, value]))]));

  it('binds numbers, text, and names in either spelling', async () => {
    const { game, hero, update } = await start(app, { hero: { 'x': '10', 'y': '50%', 'maxSpeed': 5, 'gravity-scale': '0.5', 'fill': 'red' } });
    expect([hero.x, hero.y, hero.maxSpeed, hero.gravityScale, colourAt(game, 15, 55)]).to.eql([10, 50, 5, 0.5, 'red']);
    game.step();
    await update({ hero: { 'x': 30, 'y': '0px', 'maxSpeed': '7', 'gravity-scale': 2, 'fill': 'blue' } });
    expect([hero.x, hero.y, hero.maxSpeed, hero.gravityScale, colourAt(game, 35, 5)]).to.eql([30, 0, 7, 2, 'blue']);
  });

  it('reads false as off, as a value or as text', async () => {
    const state = (value) => ({ scene: { walls: value }, hero: { 'solid': value, 'jump-through': value, 'dynamic': String(value) } });
    const { hero, scene, update } = await start(app, state(false));
    const values = () => [hero.solid, hero.jumpThrough, hero.dynamic, scene.walls];
    expect(values()).to.eql([false, false, false, false]);
    await update(state(true));
    expect(values()).to.eql([true, true, true, true]);
    await update(state(false));
    expect(values()).to.eql([false, false, false, false]);
    await update({});
    expect(values()).to.eql([false, false, false, false]);
  });

  for (const [how, removed] of [['left out', {}], ['undefined', allAs(undefined)], ['null', allAs(null)]]) {
    it(`goes back to the default of a prop that becomes ${how}`, async () => {
      const parts = await start(app, ALL_SET);
      expect(valuesOf(parts).hero).to.eql(ALL_SET.hero);
      parts.game.step();
      await parts.update(removed);
      expect(valuesOf(parts)).to.eql(DEFAULTS);
    });
  }

  it('starts with the default of a prop that is undefined', async () => {
    expect(valuesOf(await start(app, allAs(undefined)))).to.eql(DEFAULTS);
  });

  it('takes the first props for start values, and leaves live ones alone when it renders again', async () => {
    const state = { hero: { x: 10, vx: 60 } };
    const { game, hero, update } = await start(app, state);
    game.step(10);
    await update({ hero: { ...state.hero, fill: 'red' } });
    expect(hero.x).to.be.closeTo(20, 1e-3);
    game.restart();
    expect([hero.x, hero.vx]).to.eql([10, 60]);
  });

  it('hears a collision once', async () => {
    const { game, heard, a } = await start(app, { hero: { vx: 120 }, coins: COINS.slice(0, 1) });
    game.step(60);
    expect(heard.map(({ other, side }) => [other, side])).to.eql([[a, 'right']]);
  });

  it('reorders a keyed list, keeping each node\'s state', async () => {
    const { game, a, b, c, update } = await start(app, { coins: COINS });
    game.step();
    [a.y, b.y, c.y] = [1, 2, 3];
    expect(colourAt(game, 55, 5)).to.equal('blue');
    await update({ coins: [COINS[2], COINS[1], COINS[0]] });
    game.step();
    expect([colourAt(game, 55, 5), a.y, b.y, c.y]).to.eql(['red', 1, 2, 3]);
    await update({ coins: [COINS[2], COINS[1]] });
    expect(colourAt(game, 55, 5)).to.equal('lime');
  });

  it('renders on around a destroyed node and a spawned one, and unmounts', async () => {
    const { game, scene, hero, b, c, holder, update, unmount } = await start(app, { hero: { prefab: true }, coins: COINS });
    const spawned = scene.spawn(hero);
    b.destroy();
    c.destroy();
    expect([colourAt(game, 55, 5), c.isConnected]).to.eql(['red', true]);
    await update({ hero: { prefab: true }, coins: [COINS[0], COINS[2]] });
    expect([c.destroyed, b.isConnected, spawned.isConnected]).to.eql([true, false, true]);
    game.play();
    await unmount();
    await nextFrame();
    const { steps } = game;
    await nextFrame();
    await nextFrame();
    expect([holder.children.length, game.steps]).to.eql([0, steps]);
  });
}
