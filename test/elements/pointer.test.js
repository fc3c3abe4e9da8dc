import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { mount, mountScene, mouseAt, record } from '../helpers/game.js';

const canvasOf = (game) => game.shadowRoot.querySelector('canvas');

function touch(game, type, pointerId, x, y) {
  const { left, top } = canvasOf(game).getBoundingClientRect();
  const init = { pointerId, pointerType: 'touch', clientX: left + x, clientY: top + y, bubbles: true, composed: true };
  canvasOf(game).dispatchEvent(new PointerEvent(type, init));
}

describe('the pointer', () => {
  it('is in the view and in the world', async () => {
    const { game } = await mountScene('<game-camera x="500" y="500" zoom="2"></game-camera>');
    await mouseAt(game, 120, 30);
    expect(game.input.pointer).to.eql({ x: 510, y: 490, viewX: 120, viewY: 30 });
  });

  it('is exact through borders, padding, a letterbox and a turned and scaled ancestor', async () => {
    const game = await mount(`<div style="position: fixed; left: 300px; top: 20px; transform: rotate(90deg) scale(.5); transform-origin: 0 0">
      <game-canvas width="100" height="50" style="width: 400px; height: 400px; border: 6px solid; padding: 10px 14px"></game-canvas></div>`);
    // View 30, 10 is 120, 40 in the picture, which starts at 20, 116 in the element.
    await mouseAt(game, 0, 0);
    await sendMouse({ type: 'move', position: [300 - (116 + 40) / 2, 20 + (20 + 120) / 2] });
    expect(game.input.pointer.viewX).to.be.closeTo(30, 0.01);
    expect(game.input.pointer.viewY).to.be.closeTo(10, 0.01);
  });

  it('has three buttons, which may be held together', async () => {
    const { game } = await mountScene('');
    game.input.down('mouse2');
    await mouseAt(game, 9, 9, 'down left', 'down middle', 'down right');
    expect(game.input.held).to.eql(['mouse0', 'mouse1', 'mouse2']);
    await mouseAt(game, 9, 9, 'up left', 'up right');
    game.step();
    expect([game.input.held, game.input.pressed('mouse2')]).to.eql([['mouse1'], true]);
  });

  it('is released once when let go outside the canvas, or cancelled', async () => {
    const { game } = await mountScene('');
    const releases = () => [0, 1, 2].filter(() => (game.step(), game.input.released('mouse0'))).length;
    await mouseAt(game, 9, 9, 'down');
    await mouseAt(game, 400, 300, 'up');
    expect(releases()).to.equal(1);
    touch(game, 'pointerdown', 5, 9, 9);
    touch(game, 'pointercancel', 5, 9, 9);
    expect(releases()).to.equal(1);
  });

  it('follows several fingers, as mouse0 until the last is lifted', async () => {
    const { game } = await mountScene('');
    touch(game, 'pointerdown', 5, 10, 20);
    touch(game, 'pointerdown', 6, 30, 40);
    touch(game, 'pointermove', 5, 11, 21);
    expect(game.input.touches.map(({ id, x, y }) => [id, x, y])).to.eql([[5, 11, 21], [6, 30, 40]]);
    touch(game, 'pointerup', 5, 11, 21);
    expect([game.input.touches.length, game.input.down('mouse0')]).to.eql([1, true]);
  });

  it('leaves the wheel and the context menu to the page until the game uses them', async () => {
    const { game } = await mountScene('');
    const isCancelled = (event) => !canvasOf(game).dispatchEvent(event);
    const cancelled = () => [
      isCancelled(new WheelEvent('wheel', { deltaY: 30, bubbles: true, cancelable: true })),
      isCancelled(new MouseEvent('contextmenu', { bubbles: true, cancelable: true })),
    ];
    game.play();
    expect(cancelled()).to.eql([false, false]);
    game.step();
    expect([game.input.wheel, game.input.down('mouse2'), cancelled()]).to.eql([30, false, [true, true]]);
    game.step(2);
    expect(game.input.wheel).to.equal(0);
  });
});

describe('pointer events on nodes', () => {
  const NODES = `<game-prop id="group"><game-prop id="under" width="60" height="60" fill="red"></game-prop>
    <game-prop id="over" x="20" y="20" shape="circle" radius="20" fill="blue"></game-prop></game-prop>
    <game-prop width="60" height="60" hidden></game-prop><game-text id="label" x="100" y="10" fixed text="Menu"></game-text>`;

  it('reach the topmost shape at once while paused, and an ancestor hears each once', async () => {
    const { game } = await mountScene(NODES);
    const heard = [];
    for (const type of ['pointerdown', 'pointerup', 'click']) game.parentNode.addEventListener(type, ({ target }) => heard.push(target.id || 'game'));
    for (const [x, y] of [[40, 40], [22, 22], [110, 20], [150, 80]]) await mouseAt(game, x, y, 'click');
    expect(heard).to.eql(['over', 'under', 'label', 'game'].flatMap((id) => [id, id, id]));
  });

  it('carry the button and the place in the world and in the view', async () => {
    const { game, zone } = await mountScene('<game-prop id="zone" x="1000" width="50" height="50"></game-prop><game-camera x="1090"></game-camera>');
    const events = record(zone, 'pointerdown');
    await mouseAt(game, 30, 20, 'click middle');
    expect(events[0]).to.be.instanceOf(PointerEvent).and.include({ button: 1, worldX: 1020, worldY: 20, viewX: 30, viewY: 20 });
  });

  it('enter and leave as in the DOM, also when the node is what moves', async () => {
    const { game, group, under, over } = await mountScene(NODES);
    const heard = [];
    for (const node of [group, under, over]) {
      for (const type of ['pointerenter', 'pointerleave']) node.addEventListener(type, () => heard.push(`${type.slice(7)} ${node.id}`));
    }
    await mouseAt(game, 5, 5);
    await mouseAt(game, 40, 40);
    group.x = 120;
    game.redraw();
    expect(heard).to.eql(['enter group', 'enter under', 'leave under', 'enter over', 'leave over', 'leave group']);
  });

  it('keep one tap to one scene', async () => {
    const game = await mount('<game-canvas><game-scene><game-prop width="99" height="99"></game-prop></game-scene></game-canvas>');
    const prop = game.querySelector('game-prop');
    const clicks = record(prop, 'click');
    prop.addEventListener('click', () => game.restart());
    await mouseAt(game, 9, 9, 'click');
    game.step();
    expect([clicks.length, game.input.pressed('mouse0')]).to.eql([1, false]);
    prop.addEventListener('pointerdown', () => game.restart());
    await mouseAt(game, 9, 9, 'click');
    expect(clicks).to.have.length(1);
  });

  it('pass through the empty part of the HUD, and not through its content', async () => {
    const game = await mount(`<game-canvas><button slot="hud" style="width: 40px; height: 40px"></button>
      <game-scene><game-prop width="200" height="200"></game-prop></game-scene></game-canvas>`);
    const targets = [];
    game.addEventListener('click', ({ target }) => targets.push(target.localName));
    await mouseAt(game, 20, 20, 'click');
    await mouseAt(game, 100, 100, 'click');
    expect(targets).to.eql(['button', 'game-prop']);
  });
});
