import { expect } from 'chai';
import { cleanUps, expectWarning, fixture, mount, mountScene, partsOf, record, takeWarnings, until } from '../helpers/game.js';
import { warnings } from '../helpers/warnings.js';

describe('problems', () => {
  it('names the element, the value and what was expected, once, and falls back', async () => {
    const { game, hero } = await mountScene('<game-prop id="hero" speed="fast" vx="60"></game-prop>');
    const [message, element] = expectWarning('<game-prop id="hero">', 'speed="fast"', 'Expected pixels from 0');
    expect(element).to.equal(hero);
    hero.setAttribute('speed', 'fast');
    game.step(60);
    expect(game.problems).to.eql([{ element: hero, message }]);
    expect(hero.speed).to.equal(100);
    expect(hero.x).to.be.closeTo(60, 1e-9);
  });

  it('keeps the live value when a property is given a bad one, and sends a problem event', async () => {
    const { game, hero } = await mountScene('<game-prop id="hero" x="7"></game-prop>');
    const events = record(document.body, 'problem');
    hero.x = NaN;
    expectWarning('x="NaN"');
    expect(hero.x).to.equal(7);
    expect(events.map(({ element, message }) => ({ element, message }))).to.eql(game.problems);
  });

  it('suggests the keyword, attribute or tag that was meant, also for later edits', async () => {
    const { game, scene, prop } = await mountScene('<game-prop id="prop" shape="cirlce" widht="3" color="red"></game-prop><game-porp></game-porp>');
    expectWarning('"cirlce"', 'Did you mean "circle"?');
    expectWarning('"widht"', 'Did you mean "width"?');
    expectWarning('"color"', 'Did you mean "fill"?');
    expectWarning('<game-porp>', 'Did you mean <game-prop>?');
    prop.setAttribute('opactiy', '1');
    scene.append(document.createElement('game-sprit'));
    game.step();
    expectWarning('Did you mean "opacity"?');
    expectWarning('Did you mean <game-sprite>?');
  });

  it('explains a hero with no size, a prefab of another kind, and a camera that follows nothing', async () => {
    const { game } = await mountScene(`<game-prop id="hero" controls="platformer"><game-text id="words" text="A"></game-text></game-prop>
      <game-text id="sign" prefab text="Hi"></game-text><game-prop use="sign"></game-prop>
      <game-camera follow="hero"></game-camera><game-camera follow="#sign"></game-camera><game-camera follow="#later"></game-camera>`, 'gravity="900"');
    game.step(2);
    expectWarning('id="hero"', 'no size');
    expectWarning('Write <game-text use="sign">');
    expectWarning('follow="hero"', 'Did you mean "#hero"?');
    expectWarning('follow="#sign"', 'give it a class');
  });

  it('warns of an element outside any game', async () => {
    fixture('<game-prop id="lost"></game-prop>');
    await until(() => warnings.length);
    expectWarning('id="lost"', 'outside any <game-canvas>');
  });

  it('reports an exception in tick and in draw once each, and goes on', async () => {
    const { game, bad, good } = await mountScene('<game-prop id="bad"></game-prop><game-prop id="good" vx="60"></game-prop>');
    bad.tick = bad.draw = () => {
      throw new Error('oops');
    };
    game.step(60);
    game.redraw();
    game.redraw();
    expectWarning('id="bad"', 'tick()', 'oops');
    expectWarning('id="bad"', 'draw()', 'oops');
    expect(good.x).to.be.closeTo(60, 1e-9);
  });

  it('lists an exception in a listener, and goes on', async () => {
    const { game, scene, prop } = await mountScene('<game-prop id="prop" vx="60"></game-prop>');
    // The test runner's own listener would take the browser's report for a failure of the test.
    const { process } = globalThis.Mocha;
    const [runnersListener] = process.listeners('uncaughtException');
    process.removeListener('uncaughtException', runnersListener);
    cleanUps.push(() => process.on('uncaughtException', runnersListener));
    scene.addEventListener('tick', () => {
      throw new Error('oops');
    });
    game.step(2);
    expect(takeWarnings()).to.have.length(2);
    expect(game.problems.map(({ element, message }) => [element, /oops/.test(message)])).to.eql([[scene, true]]);
    expect(prop.x).to.be.closeTo(2, 1e-9);
  });

  it('joins a node that stands directly in the canvas to the scene before it', async () => {
    const { game, stray, second } = partsOf(await mount(`<game-canvas>
      <game-scene></game-scene><game-scene id="second" name="second"></game-scene>
      <game-prop id="stray" width="5" height="5" vx="60"></game-prop><game-scene></game-scene></game-canvas>`));
    expectWarning('id="stray"', 'scene before it', 'blank line');
    game.goTo('second');
    game.step();
    expect(second.at(3, 3)).to.eql([stray]);
  });

  it('plays a game that has no scene at all', async () => {
    const { game, prop } = partsOf(await mount('<game-canvas><game-prop id="prop" vx="60"></game-prop></game-canvas>'));
    expectWarning('Put it inside a <game-scene>');
    game.step();
    expect(prop.x).to.equal(1);
  });

  it('reads a scene inside a scene as the next scene', async () => {
    const { game, inner } = partsOf(await mount('<game-canvas><game-scene><game-scene id="inner"></game-scene></game-scene></game-canvas>'));
    game.next();
    expect(game.activeScene).to.equal(inner);
  });
});

describe('limits', () => {
  it('refuses coordinates, sizes and speeds past them', async () => {
    const { prop } = await mountScene('<game-prop id="prop" x="1e300" width="-1" vx="2000000" height="Infinity"></game-prop>');
    expect(takeWarnings()).to.have.length(4);
    expect([prop.x, prop.width, prop.vx, prop.height]).to.eql([0, 0, 0, 0]);
  });

  it('leaves out what is nested too deep, and plays the rest', async () => {
    const { game, scene } = await mountScene('');
    let parent = scene;
    for (let depth = 0; depth < 500; depth++) parent = parent.appendChild(Object.assign(document.createElement('game-prop'), { x: 1 }));
    game.step();
    expectWarning('nest at most 64 deep');
    expect(game.stats.nodes).to.equal(64);
  });

  it('refuses nodes past the most that a game holds', async () => {
    const { game, scene } = await mountScene('<game-prop id="dot" prefab></game-prop>');
    // The count that the limit is checked against; making that many for real is the benchmark's work.
    game.stats.nodes = 199_999;
    const [last, refused] = [scene.spawn('dot'), scene.spawn('dot')];
    expectWarning('at most 200000 nodes');
    expect([last.isConnected, refused.isConnected]).to.eql([true, false]);
  });

  it('refuses a count of steps or a query that makes no sense', async () => {
    const { game, scene, prop } = await mountScene('<game-prop id="prop" width="5" height="5"></game-prop>');
    game.step(Infinity);
    prop.moveBy(NaN, 0);
    expect(scene.raycast(0, 0, Infinity, 0)).to.equal(null);
    for (const method of ['step(', 'moveBy(', 'raycast(']) expectWarning(method, 'did nothing');
    expect([game.steps, prop.x]).to.eql([0, 0]);
  });
});
