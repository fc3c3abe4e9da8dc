import { expect } from 'chai';
import { GameScene } from '../../elements/index.ts';
import { colourAt, coloursAt, expectWarning, mount, partsOf, record } from '../helpers/game.js';

async function threeScenes(canvasAttributes = '') {
  return partsOf(await mount(`<game-canvas ${canvasAttributes}>
    <game-scene name="title" background="red"><game-prop id="drifter" vx="60"></game-prop></game-scene>
    <game-scene name="level" keep background="lime"><game-prop id="kept" vx="60"></game-prop></game-scene>
    <game-scene name="menu"><game-prop width="9" height="9" fill="blue"></game-prop></game-scene>
    <game-scene name="end" transition="fade" background="white"></game-scene></game-canvas>`));
}

describe('scenes', () => {
  it('start at the first or the named one, and follow the scene attribute', async () => {
    expect((await threeScenes()).game.scene).to.equal('title');
    const { game } = await threeScenes('scene="level"');
    expect(game.activeScene.name).to.equal('level');
    game.setAttribute('scene', 'menu');
    expect(game.activeScene.name).to.equal('menu');
    game.removeAttribute('scene');
    expect(game.scene).to.equal('title');
  });

  it('go by name, where an unknown name changes nothing, and by next and previous, which stop at the ends', async () => {
    const { game } = await threeScenes();
    const events = record(game, 'sceneenter', 'sceneexit');
    game.previous();
    game.goTo('levle');
    expectWarning('"levle"', 'Did you mean "level"?');
    game.next();
    game.goTo('end');
    game.next();
    expect(events.map(({ type, name }) => `${type} ${name}`)).to.eql(['sceneexit title', 'sceneenter level', 'sceneexit level', 'sceneenter end']);
  });

  it('step only while active, and restart on entry unless kept', async () => {
    const { game, drifter, kept } = await threeScenes();
    for (const name of ['level', 'title', 'level']) {
      game.step(5);
      game.goTo(name);
    }
    game.step();
    expect([drifter.x, kept.x]).to.eql([5, 6]);
  });

  it('change at the end of the step that asked', async () => {
    const { game, drifter } = await threeScenes();
    let during;
    drifter.tick = () => (game.next(), (during = game.scene));
    game.step();
    expect([during, game.scene, drifter.x]).to.eql(['title', 'level', 1]);
  });

  it('stack: the one underneath is drawn, waits with its timers, and resumes', async () => {
    const { game, scene, drifter } = await threeScenes();
    let rings = 0;
    scene.delay(0.1, () => rings++);
    game.step(3);
    game.pushScene('menu');
    game.step(30);
    expect([game.scene, coloursAt(game, [4, 4], [20, 20]), rings]).to.eql(['menu', ['blue', 'red'], 0]);
    game.popScene();
    game.popScene();
    game.step(3);
    expect([game.scene, drifter.x, rings, colourAt(game, 4, 4)]).to.eql(['title', 6, 1, 'red']);
  });

  it('begin with their tile map\'s objects in place, the first time too', async () => {
    const game = await mount(`<game-canvas><game-var name="total"></game-var><game-prop prefab id="coin" class="coin"></game-prop><game-scene>
      <game-rule trigger="enter" do="set total count(.coin)"></game-rule><game-tilemap legend="o coin" rows="ooo"></game-tilemap></game-scene></game-canvas>`);
    game.step();
    expect(game.vars.total).to.equal(3);
  });

  it('fade in from black', async () => {
    const { game } = await threeScenes();
    game.goTo('end');
    const seen = [0, 12, 13].map((steps) => (game.step(steps), colourAt(game, 4, 4)));
    expect([seen[0], seen[2]]).to.eql(['black', 'white']);
    expect(parseInt(seen[1])).to.be.closeTo(128, 3);
  });

  it('do not fade in again when a menu over them closes', async () => {
    const { game } = await threeScenes();
    game.goTo('end');
    game.step(30);
    game.pushScene('menu');
    game.popScene();
    expect(colourAt(game, 4, 4)).to.equal('white');
  });

  it('are stopped when they send each other back and forth', async () => {
    const { game } = await threeScenes();
    game.addEventListener('sceneenter', ({ name }) => game.goTo(name === 'title' ? 'level' : 'title'));
    game.next();
    expectWarning('Scenes changed 100 times');
  });

  it('have hooks to create, enter, tick, draw, exit and destroy, by subclassing', async () => {
    const calls = [];
    customElements.define('hooked-scene', class extends GameScene {
      connectedCallback() {
        super.connectedCallback();
        calls.push('create');
        for (const type of ['sceneenter', 'sceneexit']) this.addEventListener(type, () => calls.push(type));
      }
      tick() {
        calls.push('tick');
      }
      draw(context) {
        context.fillRect(0, 0, 5, 5);
      }
      disconnectedCallback() {
        super.disconnectedCallback();
        calls.push('destroy');
      }
    });
    const game = await mount('<game-canvas><hooked-scene></hooked-scene><game-scene></game-scene></game-canvas>');
    game.step();
    expect(colourAt(game, 2, 2)).to.equal('black');
    game.next();
    game.firstChild.remove();
    expect(calls).to.eql(['create', 'sceneenter', 'tick', 'sceneexit', 'destroy']);
  });
});
