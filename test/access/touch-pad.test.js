import { expect } from 'chai';
import { mount, mountScene, mouseAt, record, until } from '../helpers/game.js';

const hero = (controls, more = '') => `<game-prop id="hero" x="90" y="40" width="8" height="8" controls="${controls}" ${more}></game-prop>`;

async function mountPad(content, sceneAttributes) {
  return mountScene(content, sceneAttributes, 'touch-controls="on" style="width: 600px"');
}

function buttonsOf(game) {
  game.redraw();
  return [...game.shadowRoot.querySelectorAll('[part=touch-button]')].filter((button) => button.checkVisibility());
}

const nameOf = (button) => button.ariaLabel ?? button.textContent;
const namesOf = (game) => buttonsOf(game).map(nameOf);

/** A made-up finger, since the test runner has no real one: phone.node.js plays with those. */
function finger(game, pointerId) {
  let target;
  const send = (type, names) => {
    const buttons = buttonsOf(game).filter((button) => names.includes(nameOf(button)));
    const middle = (start, size) => buttons.map((button) => button.getBoundingClientRect())
      .reduce((sum, box) => sum + (box[start] + box[size] / 2) / buttons.length, 0);
    const place = { clientX: middle('x', 'width'), clientY: middle('y', 'height') };
    if (type === 'pointerdown') [target] = buttons;
    target.dispatchEvent(new PointerEvent(type, { pointerId, pointerType: 'touch', bubbles: true, composed: true, ...place }));
  };
  return Object.fromEntries(['down', 'move', 'up', 'cancel'].map((type) => [type, (...names) => send(`pointer${type}`, names)]));
}

describe('the touch pad', () => {
  for (const [markup, names] of [
    [hero('platformer'), ['left', 'right', 'jump']],
    [hero('top-down'), ['left', 'right', 'up', 'down']],
    [hero('vertical'), ['up', 'down']],
    [hero('pointer'), []],
    [hero('vertical', 'key-set="arrows"') + hero('vertical', 'key-set="wasd"'), ['WASD up', 'WASD down', 'arrow up', 'arrow down']],
    ['<game-input action="Super-Dash" keys="ShiftLeft"></game-input>', ['super dash']],
  ]) {
    it(`shows just ${names.join(', ') || 'nothing'} for a game that uses just that`, async () => {
      expect(namesOf((await mountPad(markup)).game)).to.deep.equal(names);
    });
  }

  it('gains a button when code first asks for a key, without dropping a finger', async () => {
    const { game } = await mountPad(hero('horizontal'));
    finger(game, 1).down('left');
    for (const name of ['KeyR', 'ctrl+s', 'mouse0', 'pad-x']) game.input.down(name);
    expect(namesOf(game)).to.deep.equal(['left', 'right', 'r', 'ctrl+s']);
    finger(game, 2).down('ctrl+s');
    expect(['left', 'ctrl+s', 'KeyR'].map((name) => game.input.down(name))).to.deep.equal([true, true, false]);
  });

  it('shows the action of a scene only in that scene', async () => {
    const game = await mount(`<game-canvas touch-controls="on">
      <game-scene><game-input action="dig" keys="KeyE"></game-input></game-scene><game-scene></game-scene></game-canvas>`);
    finger(game, 1).down('dig');
    game.next();
    expect(namesOf(game)).to.deep.equal([]);
    expect(game.input.down('dig')).to.equal(false);
  });

  it('is not there without a touch screen, behind the play button, or when it is off', async () => {
    const { game } = await mountScene(hero('horizontal'));
    expect(namesOf(game)).to.deep.equal([]);
    game.touchControls = 'on';
    await until(() => namesOf(game).length);
    game.clickToPlay = true;
    expect(namesOf(game)).to.deep.equal([]);
    game.clickToPlay = false;
    finger(game, 1).down('left');
    game.touchControls = 'off';
    expect([namesOf(game), game.input.down('left')]).to.deep.equal([[], false]);
  });

  it('lets one finger run while another jumps', async () => {
    const { game, hero: player } = await mountPad(hero('platformer'), 'gravity="900" walls');
    const [left, right] = [finger(game, 1), finger(game, 2)];
    game.step(60);
    left.down('right');
    right.down('jump');
    game.step(2);
    expect([player.vx, player.vy < 0]).to.deep.equal([100, true]);
    right.up();
    game.step();
    expect([game.input.released('jump'), player.vx]).to.deep.equal([true, 100]);
    left.cancel();
    game.step();
    expect(player.vx).to.equal(0);
  });

  it('follows a finger that slides round the cross, even in a turned game', async () => {
    const { game } = await mountPad(hero('top-down'));
    game.style.transform = 'rotate(90deg) scale(.5)';
    const thumb = finger(game, 1);
    thumb.down('left');
    for (const [names, x, y] of [[['left'], -1, 0], [['left', 'up'], -1, -1], [['up'], 0, -1], [['left', 'right'], 0, 0], [['right'], 1, 0]]) {
      thumb.move(...names);
      expect(game.input.axis, names.join()).to.deep.equal({ x, y });
    }
  });

  it('holds a button until the last finger leaves it, and follows one that slides to the next', async () => {
    const { game } = await mountPad('<game-input action="a" keys="KeyJ"></game-input><game-input action="b" keys="KeyK"></game-input>');
    const [first, second] = [finger(game, 1), finger(game, 2)];
    const held = () => ['a', 'b'].filter((name) => game.input.down(name));
    first.down('a');
    second.down('a');
    first.up();
    expect(held()).to.deep.equal(['a']);
    second.move('b');
    expect(held()).to.deep.equal(['b']);
    dispatchEvent(new Event('blur'));
    expect(held()).to.deep.equal([]);
  });

  it('moves only its own player', async () => {
    const { game } = await mountPad(hero('vertical', 'key-set="wasd"') + hero('vertical', 'key-set="arrows"'));
    finger(game, 1).down('arrow down');
    game.step();
    expect([...game.querySelectorAll('game-prop')].map(({ vy }) => vy)).to.deep.equal([0, 100]);
  });

  it('takes a real mouse as a key, and not as a click on the game', async () => {
    const { game } = await mountPad(hero('platformer'));
    const events = record(game, 'click', 'pointerdown');
    const [box, whole] = [buttonsOf(game).at(-1), game].map((element) => element.getBoundingClientRect());
    await mouseAt(game, box.x - whole.x + 20, box.y - whole.y + 20, 'click');
    game.step();
    expect([game.input.pressed('jump'), game.input.pressed('mouse0'), events]).to.deep.equal([true, false, []]);
    expect(game.shadowRoot.activeElement.role).to.equal('application');
  });

  it('takes the click of a screen reader as a tap', async () => {
    const { game } = await mountPad(hero('platformer'));
    buttonsOf(game).at(-1).click();
    game.step();
    expect([game.input.pressed('jump'), game.input.down('jump')]).to.deep.equal([true, false]);
  });
});
