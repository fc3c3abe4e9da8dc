import { expect } from 'chai';
import { fixture, mount, mountScene, partsOf, record } from '../helpers/game.js';

describe('start values and live values', () => {
  it('moves the property and never the attribute', async () => {
    const { game, prop } = await mountScene('<game-prop id="prop" x="5" vx="60" spin="60" width="4" height="4"></game-prop>');
    const observer = new MutationObserver(() => {});
    observer.observe(game, { attributes: true, subtree: true });
    game.step(10);
    prop.hidden = true;
    prop.destroy();
    expect([prop.x, prop.angle, observer.takeRecords()]).to.eql([15, 10, []]);
  });

  it('applies an attribute at once, even with the same text, and restores the default without it', async () => {
    const { game, scene, prop } = await mountScene('<game-prop id="prop" x="5" vx="60"></game-prop>');
    game.step(10);
    prop.setAttribute('x', '5');
    expect(prop.x).to.equal(5);
    prop.setAttribute('x', '8');
    prop.removeAttribute('vx');
    game.step();
    scene.restart();
    expect([prop.x, prop.vx]).to.eql([8, 0]);
  });

  it('takes a property as a start value only before the first step of its own node', async () => {
    const { game, scene, early } = await mountScene('<game-prop id="early" x="1"></game-prop>');
    early.x = 2;
    game.step();
    early.x = 3;
    const late = scene.appendChild(document.createElement('game-prop'));
    late.x = 4;
    game.step();
    late.x = 5;
    scene.restart();
    early.x = 6;
    scene.restart();
    expect([early.x, late.x]).to.eql([2, 4]);
  });

  it('never takes what a handler writes, nor paused, as a start value', async () => {
    const { game, scene, prop } = partsOf(fixture('<game-canvas><game-scene><game-prop id="prop" x="1"></game-prop></game-scene></game-canvas>').firstChild);
    game.paused = true;
    scene.addEventListener('sceneenter', () => (prop.x = 9), { once: true });
    await game.ready;
    expect(prop.x).to.equal(9);
    scene.restart();
    expect(prop.x).to.equal(1);
    expect(game.toHTML()).not.to.include('paused');
  });

  it('counts properties and listeners from before the upgrade, over the attributes', async () => {
    const template = document.createElement('template');
    template.innerHTML = `<game-canvas paused><game-scene><game-prop x="1" width="9" height="9"></game-prop>
      <game-prop width="9" height="9"></game-prop></game-scene></game-canvas>`;
    const [game, scene, prop] = template.content.querySelectorAll('*');
    let ticks = 0;
    Object.assign(prop, { x: '3', vx: 60, tick: () => ticks++ });
    game.width = 111;
    const collisions = record(prop, 'collision');
    fixture('').append(game);
    await game.ready;
    game.step();
    expect([prop.x, ticks, collisions.length, game.width]).to.eql([4, 1, 1, 111]);
    scene.restart();
    expect(prop.x).to.equal(3);
  });

  it('gives markup with start values however they were set, and nothing spawned', async () => {
    const { game, scene, prop } = await mountScene('<game-prop id="prop" x="50%" y="3px" solid vx="9"></game-prop><game-prop id="p" prefab></game-prop>');
    Object.assign(prop, { width: 12, solid: false, dynamic: true, points: [0, 0, 1, 2], label: '<b>"' });
    game.step(5);
    prop.y = 70;
    scene.spawn('p');
    const copy = new DOMParser().parseFromString(game.toHTML(), 'text/html').querySelector('game-canvas');
    expect(copy.querySelectorAll('game-prop')).to.have.length(2);
    expect(Object.fromEntries([...copy.querySelector('#prop').attributes].map(({ name, value }) => [name, value]))).to.eql({
      id: 'prop', x: '50%', y: '3px', vx: '9', width: '12', dynamic: '', points: '0, 0, 1, 2', label: '<b>"',
    });
  });
});

describe('a restart', () => {
  it('restores start values and the scene\'s variables, removes what was spawned, drops timers, and ends no contact', async () => {
    const { game, scene, box, coin } = await mountScene(`<game-var name="coins" value="1"></game-var>
      <game-prop id="box" width="9" height="9" dynamic></game-prop><game-prop y="20" width="50" height="9" solid></game-prop>
      <game-prop id="coin" x="90" width="4" height="4"></game-prop><game-prop id="dot" prefab></game-prop>`, 'gravity="900"');
    const events = record(game, 'collisionend', 'sceneexit', 'sceneenter');
    const dot = scene.spawn('dot');
    scene.delay(1, () => events.push({ type: 'timer' }));
    game.step(30);
    game.vars.coins = 5;
    scene.gravity = 0;
    coin.destroy();
    expect([coin.destroyed, coin.matches(':state(destroyed)'), coin.isConnected]).to.eql([true, true, true]);
    scene.restart();
    expect([box.y, box.vy, game.vars.coins, scene.gravity, dot.isConnected]).to.eql([0, 0, 1, 900, false]);
    expect([coin.destroyed, coin.matches(':state(destroyed)'), scene.at(91, 1)]).to.eql([false, false, [coin]]);
    game.step(90);
    expect(events.map(({ type }) => type)).to.eql(['sceneexit', 'sceneenter']);
  });

  it('waits for the end of the step that asked for it', async () => {
    const { game, scene, prop } = await mountScene('<game-prop id="prop" vx="60"></game-prop>');
    game.step(5);
    let seen;
    prop.tick = () => (scene.restart(), (seen = prop.x));
    game.step();
    expect([seen, prop.x]).to.eql([5, 0]);
  });

  it('of the game also resets the canvas\'s variables, kept scenes and the seed, and goes to the first scene', async () => {
    const { game, first, prop } = partsOf(await mount(`<game-canvas seed="a"><game-var name="score"></game-var>
      <game-scene id="first" keep><game-prop id="prop" vx="60"></game-prop></game-scene><game-scene></game-scene></game-canvas>`));
    const roll = game.random();
    game.step(3);
    Object.assign(game.vars, { score: 4, extra: 1 });
    game.next();
    game.restart();
    expect([game.activeScene, prop.x, { ...game.vars }, game.random()]).to.eql([first, 0, { score: 0 }, roll]);
  });
});
