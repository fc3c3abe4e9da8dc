import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { boxOf, holdKeys, mouseAt, record, sheet } from '../helpers/game.js';
import { attributesOf, click, drag, inspecting, press } from './inspector.js';

const CRATE = '<game-prop id="crate" x="40" y="30" width="40" height="30" fill="red"></game-prop>';
const BOX = 'x y width height';

describe('the inspector in the picture', () => {
  it('selects the topmost node, or the scene, and the game hears no click', async () => {
    const { game, selected, texts } = await inspecting(`${CRATE}<game-prop id="lid" x="60" y="20" width="30" height="20"></game-prop>`);
    const heard = record(game, 'click', 'pointerdown', 'pointerup');
    await mouseAt(game, 70, 35, 'click');
    expect(selected()).to.equal('game-prop #lid');
    expect(texts('[aria-selected=true][role=treeitem]')).to.eql(['prop #lid']);
    await mouseAt(game, 150, 80, 'down');
    game.step();
    expect(game.input.down('mouse0')).to.equal(false);
    await sendMouse({ type: 'up' });
    expect(selected()).to.equal('game-scene');
    expect(heard).to.eql([]);
  });

  it('gives the pointer back to the game when its tool is off', async () => {
    const { game, crate, button, selected } = await inspecting(CRATE);
    const heard = record(crate, 'click');
    await click(button('Select in the picture'));
    await mouseAt(game, 50, 40, 'click');
    expect([heard.length, selected()]).to.eql([1, 'game-canvas']);
  });

  it('takes a click on a hero\'s sprite for the hero, and a second click for the sprite', async () => {
    const { game, selected } = await inspecting(CRATE.replace('></', `><game-sprite id="art" src="${sheet(30, ['lime'])}"></game-sprite></`));
    await mouseAt(game, 55, 45, 'click');
    expect(selected()).to.equal('game-prop #crate');
    await mouseAt(game, 55, 45, 'click');
    expect(selected()).to.equal('game-sprite #art');
  });

  it('moves by dragging, which writes the attributes and is undone as one edit', async () => {
    const { game, crate } = await inspecting(CRATE);
    await drag(game, [50, 40], [70, 45], [100, 60]);
    expect(attributesOf(crate, BOX)).to.equal('90 50 40 30');
    expect(boxOf(game, 'red')).to.eql([90, 50, 40, 30]);
    await press('Control+KeyZ');
    expect(attributesOf(crate, BOX)).to.equal('40 30 40 30');
    await press('Control+Shift+KeyZ');
    expect(attributesOf(crate, BOX)).to.equal('90 50 40 30');
  });

  it('writes nothing for a click, or for a drag that Escape calls off', async () => {
    const { game, button } = await inspecting(CRATE);
    const before = game.toHTML();
    await drag(game, [50, 40], [51, 41]);
    await mouseAt(game, 50, 40, 'down');
    await mouseAt(game, 90, 70);
    expect(game.toHTML()).not.to.equal(before);
    await press('Escape');
    await mouseAt(game, 95, 70, 'up');
    expect([game.toHTML(), button('Undo').ariaDisabled]).to.eql([before, 'true']);
  });

  it('allows for the page\'s scale, a camera that follows, and a turned parent', async () => {
    const { game, arm, hand } = await inspecting(`<game-prop id="arm" x="500" y="500" angle="90">
      <game-prop id="hand" x="0" y="0" width="20" height="20" fill="red"><game-camera zoom="2"></game-camera></game-prop>
    </game-prop>`, '', 'style="width: 400px"');
    await drag(game, [200, 100], [200, 120], [200, 140]);
    expect([attributesOf(hand, 'x y'), attributesOf(arm, 'x y')]).to.eql(['10 0', '500 500']);
  });

  it('keeps a percentage one, and snaps with Shift', async () => {
    const { game, crate } = await inspecting(CRATE.replace('x="40"', 'x="20%"'));
    await holdKeys('ShiftLeft');
    await drag(game, [50, 40], [91, 49]);
    expect(attributesOf(crate, 'x y')).to.equal('40% 40');
  });

  for (const [name, attributes, from, to, expected] of [
    ['a corner', '', [83, 63], [103, 73], [40, 30, 60, 40]],
    ['the opposite corner', '', [37, 27], [27, 17], [30, 20, 50, 40]],
    ['an edge', '', [83, 45], [93, 60], [40, 30, 50, 30]],
    ['a corner of a centred prop', 'x="60" y="45" anchor="center"', [83, 63], [103, 73], [40, 30, 60, 40]],
    ['a corner of a turned prop', 'x="45" y="25" width="30" height="40" angle="90"', [83, 63], [103, 73], [40, 30, 60, 40]],
    ['a corner past the far side', '', [83, 63], [10, 10], [40, 30, 1, 1]],
  ]) {
    it(`resizes by ${name}, and the far side stays`, async () => {
      const { game } = await inspecting(CRATE.replace('<game-prop', `$& ${attributes}`));
      await mouseAt(game, 60, 45, 'click');
      await drag(game, from, to);
      expect(boxOf(game, 'red')).to.eql(expected);
    });
  }

  it('resizes a circle by its radius and a polygon by its points', async () => {
    const { game, ball, ramp } = await inspecting(`<game-prop id="ball" shape="circle" x="20" y="20" radius="10"></game-prop>
      <game-prop id="ramp" shape="polygon" x="100" y="20" points="0 20, 40 0, 40 20"></game-prop>`);
    await mouseAt(game, 30, 30, 'click');
    await drag(game, [43, 43], [63, 50]);
    await mouseAt(game, 130, 35, 'click');
    await drag(game, [143, 43], [163, 63]);
    expect([attributesOf(ball, 'x y radius width'), attributesOf(ramp, 'points width')]).to.eql(['20 20 20 ', '0 40, 60 0, 60 40 ']);
  });

  it('moves and resizes with the arrows while paused, and leaves them to the game while it runs', async () => {
    const { game, crate } = await inspecting(CRATE, '', 'time-scale="0"');
    await mouseAt(game, 50, 40, 'click');
    await press('ArrowRight', 'Shift+ArrowDown', 'Alt+ArrowDown');
    expect(attributesOf(crate, BOX)).to.equal('41 38 40 31');
    game.play();
    await mouseAt(game, 60, 50, 'click');
    await holdKeys('ArrowRight');
    game.step();
    expect([game.input.down('right'), crate.getAttribute('x')]).to.eql([true, '41']);
  });
});
