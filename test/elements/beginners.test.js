// Slips that would otherwise leave a game doing nothing, with no word of why.
import { expect } from 'chai';
import { expectWarning, mountScene, until } from '../helpers/game.js';

const problems = (game, count) => until(() => game.problems.length >= count);

describe('a slip in markup', () => {
  for (const [attributes, missing] of [
    ['width="20" solid', 'height'], ['height="20"', 'width'], ['shape="circle"', 'width'], ['shape="polygon"', 'width'],
  ]) {
    it(`is told of a fill with only ${attributes}`, async () => {
      await mountScene(`<game-prop id="coin" fill="gold" ${attributes}></game-prop>`);
      expectWarning('<game-prop id="coin">', `no ${missing}, so its fill does not show`, 'a radius');
    });
  }

  it('is not seen in a stated size of 0, a group or a prefab', async () => {
    const { game } = await mountScene(`<game-prop fill="red" width="0" height="4"></game-prop><game-prop></game-prop>
      <game-prop fill="red" shape="circle" radius="0"></game-prop><game-prop id="any" prefab fill="red"></game-prop>`);
    game.step();
    expect(game.problems).to.eql([]);
  });

  it('is told which element takes an attribute that stands on another', async () => {
    await mountScene('<game-prop gravity="900" src="hero.png" lives="3"></game-prop>');
    expectWarning('"gravity"', 'It belongs on <game-scene>.');
    expectWarning('"src"', '<game-sprite>');
    expectWarning('"lives"', 'data-*');
  });

  it('is told of a poster that does not load', async () => {
    const { game } = await mountScene('', '', 'poster="data:image/png,none"');
    game.clickToPlay = true;
    await problems(game, 1);
    expectWarning('<game-canvas>', 'poster="data:image/png,none" did not load');
  });

  it('is told of keys that nobody can press', async () => {
    const keys = 'Spacebar left ctrl+Entr trigger KeyW w Esc ctrl+s mouse2 pad2-a';
    const { game } = await mountScene(`<game-input id="dash" action="dash" keys="${keys}"></game-input>`);
    await problems(game, 4);
    expectWarning('<game-input id="dash">', /"spacebar"/i, 'Did you mean "space"?');
    expectWarning('"left"', 'Did you mean "arrowleft"?');
    expectWarning(/"entr"/i, 'Did you mean "enter"?');
    expectWarning('"trigger"', 'such as KeyW');
  });
});

describe('a slip in code', () => {
  it('is told of a name that no input has, but not of an action of another scene', async () => {
    const { game } = await mountScene('</game-scene><game-scene><game-input action="dash" keys="q"></game-input>');
    for (const name of ['dash', 'jump', 'KeyQ', 'ctrl+s', 'spce']) expect(game.input.down(name)).to.equal(false);
    game.input.pressed('shoot');
    await problems(game, 2);
    expectWarning('"spce"', 'Did you mean "space"?');
    expectWarning('"shoot"', '<game-input action="shoot"');
  });

  it('is told of a bare value in place of an object, and the call goes on with the defaults', async () => {
    const { game, scene, prop } = await mountScene('<game-prop id="prop"></game-prop><game-prop id="dot" prefab x="7"></game-prop>');
    prop.tween({ x: 60 }, 2);
    expectWarning('<game-prop id="prop">', 'tween() ignores "2"', '{duration: 2}');
    prop.tween('y');
    expectWarning('tween() ignores "y"', '{x: 50}');
    expect(scene.spawn('dot', 50, 60).x).to.equal(7);
    expectWarning('<game-scene>', 'spawn() ignores "50"', '{x: 50, y: 60}');
    game.step(30);
    expect(prop.x).to.be.closeTo(30, 1e-6);
  });

  it('is told of a timer with nothing to call, which never runs', async () => {
    const { game, scene } = await mountScene('');
    scene.delay(0.1);
    scene.every(0.1, 'spawn()');
    game.step(12);
    for (const method of ['delay', 'every']) expectWarning(`${method}("0.1") never runs`, 'a function');
  });

  it('is told of an exception in an async callback', async () => {
    const { game, scene } = await mountScene('');
    scene.delay(0, async () => {
      throw new Error('late');
    });
    game.step();
    await problems(game, 1);
    expectWarning('delay() callback threw Error: late');
  });

  it('is told of a sum on a misspelt variable', async () => {
    const { game } = await mountScene('<game-var name="score" value="1"></game-var>');
    game.vars.score++;
    game.vars.fresh = 1;
    game.vars.scroe++;
    expectWarning('vars.scroe had no value', 'Did you mean "score"?');
    expect(game.vars.score).to.equal(2);
  });
});
