import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { override } from '../helpers/display.js';
import { fixture, holdKeys, key, mount, mountScene, mouseAt, record } from '../helpers/game.js';

const HERO = '<game-prop id="hero" width="4" height="4" controls="platformer"></game-prop>';

async function focused(content = '') {
  const parts = await mountScene(content);
  parts.game.focus();
  return { ...parts, input: parts.game.input };
}

/** How many of the next steps see `name` pressed, and how many released. */
function edges(game, name, steps = 3) {
  const counts = [0, 0];
  for (let step = 0; step < steps; step++) {
    game.step();
    counts[0] += game.input.pressed(name);
    counts[1] += game.input.released(name);
  }
  return counts;
}

describe('the keyboard', () => {
  it('answers to an action, a code and a letter in either case, and lists what is held', async () => {
    const { game, input } = await focused();
    await holdKeys('KeyW', 'ArrowLeft', 'Space');
    game.step();
    expect(['up', 'KeyW', 'w', 'W', 'left', 'jump', 'Space', ' '].filter((name) => !input.down(name))).to.eql([]);
    expect([input.down('fire'), input.held, input.axis]).to.eql([false, ['KeyW', 'ArrowLeft', 'Space'], { x: -1, y: -1 }]);
  });

  it('goes by position for WASD, as on AZERTY', async () => {
    const { game, input } = await focused();
    key(game, 'keydown', 'KeyW', { key: 'z' });
    expect(['up', 'z', 'w'].map((name) => input.down(name))).to.eql([true, true, false]);
  });

  it('gives one press for a key that repeats, for two keys of one action, and for a tap between two steps', async () => {
    const { game } = await focused();
    key(game, 'keydown', 'KeyA');
    expect(edges(game, 'left')).to.eql([1, 0]);
    key(game, 'keydown', 'KeyA', { repeat: true });
    key(game, 'keydown', 'ArrowLeft');
    key(game, 'keyup', 'KeyA');
    expect(edges(game, 'left')).to.eql([0, 0]);
    await sendKeys({ press: 'Space' });
    expect(edges(game, 'jump')).to.eql([1, 1]);
  });

  it('moves a hero for a tap between two steps', async () => {
    const { game, hero } = await focused(HERO);
    await sendKeys({ press: 'ArrowRight' });
    game.step(3);
    expect(hero.x).to.be.closeTo(100 / 60, 1e-6);
  });

  it('releases a key once when the focus leaves', async () => {
    const { game } = await focused();
    await holdKeys('ArrowLeft');
    game.step();
    fixture('<input>').firstChild.focus();
    expect(edges(game, 'left')).to.eql([0, 1]);
    await holdKeys();
    expect(edges(game, 'left')).to.eql([0, 0]);
  });

  it('takes keys only with the focus, which a click, Tab and autofocus give', async () => {
    const before = fixture('<input>').firstChild;
    const { game } = await mountScene(HERO);
    const hears = async () => (await sendKeys({ press: 'KeyX' }), edges(game, 'fire')[0]);
    before.focus();
    expect(await hears()).to.equal(0);
    await sendKeys({ press: 'Tab' });
    expect(await hears()).to.equal(1);
    before.focus();
    await mouseAt(game, 50, 50, 'click');
    expect(await hears()).to.equal(1);
    expect((await mount('<game-canvas autofocus></game-canvas>')).matches(':focus')).to.equal(true);
  });

  it('leaves every letter to a field in the HUD', async () => {
    const game = await mount(`<game-canvas><input slot="hud"><game-scene>${HERO}</game-scene></game-canvas>`);
    game.querySelector('input').focus();
    await sendKeys({ type: 'wad s' });
    expect([game.querySelector('input').value, edges(game, 'right')]).to.eql(['wad s', [0, 0]]);
  });

  it('cancels only the keys that the game uses, never Tab, and leaves the browser its shortcuts', async () => {
    const { game, input } = await focused(`${HERO}<game-input action="menu" keys="Tab ctrl+k"></game-input>`);
    const cancels = (code, init) => {
      const { defaultPrevented } = key(game, 'keydown', code, init);
      key(game, 'keyup', code);
      return defaultPrevented;
    };
    expect(['Space', 'ArrowLeft', 'ArrowDown', 'KeyQ', 'Tab'].map((code) => cancels(code))).to.eql([true, true, false, false, false]);
    expect([cancels('KeyD', { ctrlKey: true }), cancels('KeyK', { key: 'k', ctrlKey: true }), cancels('KeyK', { key: 'k' })]).to.eql([false, true, false]);
    input.down('KeyQ');
    expect(cancels('KeyQ')).to.equal(true);
  });

  it('reads combinations', async () => {
    const { game } = await focused();
    await sendKeys({ press: 'KeyB' });
    expect(edges(game, 'shift+b')).to.eql([0, 0]);
    await sendKeys({ press: 'Shift+KeyB' });
    expect(edges(game, 'shift+b')).to.eql([1, 1]);
    await sendKeys({ press: 'Shift+Digit1' });
    expect(edges(game, 'shift+1')).to.eql([1, 1]);
  });

  it('adds and rebinds actions, which win over keys, and unbinds them with the element', async () => {
    const { game, input, jump } = await focused(`<game-input action="dash" keys="ShiftLeft pad-x"></game-input>
      <game-input id="jump" action="jump" keys="KeyZ"></game-input><game-input action="e" keys="KeyQ"></game-input>`);
    await holdKeys('KeyE', 'Space', 'ShiftLeft');
    expect(['dash', 'jump', 'e'].map((name) => input.down(name))).to.eql([true, false, false]);
    jump.remove();
    game.step();
    expect(input.down('jump')).to.equal(true);
  });

  it('can be turned off, and its changes heard on the canvas', async () => {
    const { game, input } = await focused();
    const events = record(game, 'keydown', 'keyup');
    input.keyboard = false;
    await sendKeys({ press: 'Space' });
    expect([edges(game, 'jump'), events.length]).to.eql([[0, 0], 2]);
  });
});

describe('gamepads', () => {
  it('give buttons, the d-pad and an analogue stick, and let go when unplugged', async () => {
    const pad = { index: 0, axes: [0.1, 0], buttons: Array.from({ length: 16 }, () => ({ pressed: false })) };
    const pads = [pad, null];
    override(navigator, 'getGamepads', { value: () => pads });
    const { game, input } = await focused();
    pad.buttons[0].pressed = pad.buttons[12].pressed = true;
    expect([edges(game, 'jump'), input.down('pad-a'), input.down('pad1-a'), input.axis]).to.eql([[1, 0], true, true, { x: 0, y: -1 }]);
    pad.axes[0] = -0.625;
    game.step();
    expect(input.axis.x).to.equal(-0.5);
    pads[0] = null;
    expect([edges(game, 'jump'), input.held]).to.eql([[0, 1], []]);
  });

  it('may be forbidden', async () => {
    override(navigator, 'getGamepads', { value() { throw new DOMException('No', 'SecurityError'); } });
    const { game } = await focused();
    game.step(2);
    expect(game.steps).to.equal(2);
  });
});
