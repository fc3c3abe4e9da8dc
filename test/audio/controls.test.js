import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { memberOf } from '../../elements/binding/binding.ts';
import { expectEffect } from '../../src/audio/index.ts';
import { boxOf, mouseAt, until } from '../helpers/game.js';
import { playing, record, wave } from './tape.js';

const panelOf = (game) => game.shadowRoot.querySelector('[part=sound-controls]');
const labelsOf = (game) => [...panelOf(game).querySelectorAll('label')].map((label) => label.textContent.trim());

describe('the player\'s sound controls', () => {
  it('show by themselves only in a game with sound, and are not in the picture', async () => {
    record();
    const { game } = await playing('<game-scene></game-scene>');
    expect(panelOf(game)).to.equal(null);
    game.soundControls = 'on';
    await until(() => panelOf(game));
    game.soundControls = 'auto';
    expect(panelOf(game)).to.equal(null);
    expectEffect(memberOf(game), 'coin');
    await until(() => panelOf(game));
    expect(boxOf(game)).to.equal(null);
    game.soundControls = 'off';
    expect(panelOf(game)).to.equal(null);
  });

  it('set music and effects apart only where the game has both', async () => {
    record();
    const { game, second } = await playing('<game-sound effect="hit"></game-sound><game-sound id="second" effect="win"></game-sound>');
    expect(labelsOf(game)).to.eql(['Volume']);
    second.music = true;
    game.redraw();
    expect(labelsOf(game)).to.eql(['Volume', 'Music', 'Effects']);
  });

  it('mute on a click, which the game does not get, and leave the keys with the game', async () => {
    const tape = record();
    const { game } = await playing(`<game-sound loop autoplay src="${wave(0.5)}"></game-sound><game-scene></game-scene>`);
    tape.now = 0.5;
    await mouseAt(game, 182, 18, 'click');
    expect(panelOf(game).querySelector('button').ariaPressed).to.equal('true');
    await sendKeys({ press: 'Space' });
    game.step();
    expect([game.muted, game.input.pressed('jump'), game.input.pressed('mouse0')]).to.eql([true, true, false]);
    expect(game.hasAttribute('muted')).to.equal(false);
    expect((await tape.listen()).at(0.4, 0.6)).to.eql([0.5, 0]);
  });

  it('work by keyboard, and moving a slider unmutes', async () => {
    const tape = record();
    const { game } = await playing(`<game-sound loop music autoplay src="${wave(0.4)}"></game-sound><game-sound effect="hit"></game-sound>`);
    game.focus();
    const press = async (time, ...keys) => {
      tape.now = time;
      for (const key of keys) await sendKeys({ press: key });
    };
    await press(0.2, 'Tab', 'Enter');
    await press(0.4, 'Tab', 'ArrowLeft');
    await press(0.6, 'Tab', 'Home');
    expect([game.muted, game.volume, game.musicVolume, game.effectsVolume]).to.eql([false, 0.95, 0, 1]);
    expect((await tape.listen()).at(0.1, 0.3, 0.5, 0.7)).to.eql([0.4, 0, 0.38, 0]);
    game.volume = 0.25;
    expect(panelOf(game).querySelector('input').value).to.equal('25');
  });
});
