import { expect } from 'chai';
import { memberOf } from '../../elements/binding/binding.ts';
import { cleanUps, holdKeys, mouseAt, until } from '../helpers/game.js';
import { playing, record, wave } from './tape.js';

const ramp = () => wave((time) => time);

describe('sound and the state of its game', () => {
  function hideTab(hidden) {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    cleanUps.push(() => delete document.hidden);
    document.dispatchEvent(new Event('visibilitychange'));
  }
  const show = (game, name, value, visible) => {
    Object.assign(game.style, { position: 'relative', [name]: value });
    return until(() => memberOf(game).visible === visible);
  };
  const ways = {
    paused: [(game) => game.pause(), (game) => game.play()],
    'in a hidden tab': [() => hideTab(true), () => hideTab(false)],
    'off screen': [(game) => show(game, 'top', '-5000px', false), (game) => show(game, 'top', '0', true)],
    'not displayed': [(game) => show(game, 'display', 'none', false), (game) => show(game, 'display', '', true)],
  };
  for (const [name, [hold, release]] of Object.entries(ways)) {
    it(`is silent while ${name}, drops effects played then, and goes on from the same place`, async () => {
      const tape = record();
      const { game, effect } = await playing(`
        <game-sound music autoplay src="${ramp()}"></game-sound><game-sound id="effect" src="${wave(0.1)}"></game-sound>`);
      tape.now = 0.3;
      await hold(game);
      effect.play();
      tape.now = 1;
      await release(game);
      const heard = await tape.listen();
      expect(heard.peak(0.32, 1)).to.equal(0);
      expect(heard.at(0.2, 1.1, 1.6, 1.8)).to.eql([0.2, 0.4, 0.9, 0]);
    });
  }

  it('waits behind the play button, and autoplays after it', async () => {
    const tape = record();
    const { game } = await playing(`<game-scene><game-sound autoplay src="${ramp()}"></game-sound></game-scene>`, 'click-to-play');
    tape.now = 0.5;
    await mouseAt(game, 100, 50, 'click');
    expect((await tape.listen()).at(0.4, 0.7)).to.eql([0, 0.2]);
  });

  it('shares one context between games, silences one that is removed, and closes it after the last', async () => {
    const tape = record();
    const games = [];
    for (const level of [0.1, 0.2]) games.push((await playing(`<game-sound loop autoplay src="${wave(level)}"></game-sound>`)).game);
    const holder = games[0].parentNode;
    for (const [index, game] of games.entries()) {
      expect(tape.contexts.map(({ state }) => state)).to.eql(['running']);
      tape.now = 0.5 + index * 0.5;
      game.remove();
      await Promise.resolve();
    }
    expect(tape.contexts[0].state).to.equal('closed');
    expect((await tape.listen()).at(0.4, 0.9, 1.1)).to.eql([0.3, 0.2, 0]);
    holder.append(games[0]);
    await until(() => tape.contexts.length === 2);
    expect((await tape.listen()).at(0.9, 1.1)).to.eql([0, 0.1]);
  });

  it('opens no context for a game without sound, and closes it when the last sound goes', async () => {
    const tape = record();
    const { game } = await playing('<game-scene></game-scene>');
    await mouseAt(game, 50, 50, 'click');
    expect(tape.contexts).to.eql([]);
    game.insertAdjacentHTML('beforeend', '<game-sound effect="win" loop autoplay></game-sound>');
    await until(() => tape.contexts.length);
    game.lastChild.remove();
    await until(() => tape.contexts[0].state === 'closed');
  });

  it('runs the game where Web Audio is switched off', async () => {
    record();
    window.AudioContext = undefined;
    const { game, sound } = await playing('<game-sound id="sound" effect="coin" autoplay loop></game-sound><game-scene></game-scene>');
    sound.play();
    game.step(2);
    expect([game.steps, game.problems.length]).to.eql([2, 0]);
  });
});

describe('unlocking', () => {
  const markup = () => `
    <game-sound id="effect" src="${wave(0.01)}"></game-sound><game-sound id="loop" loop src="${wave(0.2)}"></game-sound>
    <game-sound id="answer" src="${wave(0.5, 0.2)}"></game-sound>`;

  it('plays the loop and none of 20 effects from before the first gesture, but the gesture\'s own', async () => {
    const tape = record({ locked: true });
    const { game, effect, loop, answer } = await playing(markup());
    game.focus();
    game.addEventListener('keydown', () => answer.play());
    for (let count = 0; count < 20; count++) effect.play();
    loop.play();
    addEventListener('keydown', () => (tape.locked = false), { once: true, capture: true });
    await holdKeys('KeyQ');
    expect((await tape.listen()).at(0.1, 0.5, 1.5)).to.eql([0.7, 0.2, 0.2]);
  });

  it('comes back on a gesture after an interruption', async () => {
    const tape = record();
    const { game, effect, loop } = await playing(markup());
    loop.play();
    Object.assign(tape, { now: 0.5, locked: true });
    tape.contexts[0].become('interrupted');
    effect.play();
    await Promise.resolve();
    Object.assign(tape, { now: 1, locked: false });
    await mouseAt(game, 50, 50, 'click');
    expect((await tape.listen()).at(0.4, 0.8, 1.2)).to.eql([0.2, 0, 0.2]);
  });

  it('reaches the speakers of a real context after a real click', async function () {
    const { AudioContext } = window;
    let analyser;
    window.AudioContext = class extends AudioContext {
      get destination() {
        if (!analyser) (analyser = new AnalyserNode(this)).connect(super.destination);
        return analyser;
      }
    };
    cleanUps.push(() => (window.AudioContext = AudioContext));
    // Firefox never starts a context on a machine with no audio device.
    if (navigator.userAgent.includes('Firefox')) this.skip();
    const { game } = await playing(`<game-sound loop autoplay volume="0.5" src="${wave(0.5)}"></game-sound>`);
    await mouseAt(game, 50, 50, 'click');
    const samples = new Float32Array(128);
    await until(() => (analyser?.getFloatTimeDomainData(samples), samples[0]));
    expect(samples[127]).to.be.closeTo(0.25, 0.01);
  });
});

describe('sound and its place in the game', () => {
  it('stops when its scene is left and autoplays when it is entered, while the canvas\'s plays on', async () => {
    const tape = record();
    const { game, effect } = await playing(`
      <game-sound loop autoplay src="${wave(0.01)}"></game-sound>
      <game-scene name="a">
        <game-sound music autoplay src="${ramp()}"></game-sound><game-sound id="effect" src="${wave(0.03)}"></game-sound>
      </game-scene>
      <game-scene name="b"><game-sound loop autoplay src="${wave(0.5)}"></game-sound></game-scene>`);
    effect.play();
    tape.now = 0.4;
    game.goTo('b');
    tape.now = 1;
    game.goTo('a');
    tape.now = 1.5;
    game.activeScene.restart();
    expect((await tape.listen()).at(0.2, 0.6, 1.3, 1.6)).to.eql([0.24, 0.51, 0.31, 0.11]);
  });

  it('lets the effect of the step that leaves a scene sound to its end', async () => {
    const tape = record();
    const { game, scene, effect } = await playing(`
      <game-scene><game-sound id="effect" src="${wave(0.3)}"></game-sound></game-scene><game-scene name="won"></game-scene>`);
    scene.tick = () => [effect.play(), game.goTo('won')];
    game.step();
    expect((await tape.listen()).at(0.9)).to.eql([0.3]);
  });

  it('waits under a pushed scene, and goes on after it', async () => {
    const tape = record();
    const { game } = await playing(`
      <game-scene><game-sound music autoplay src="${ramp()}"></game-sound></game-scene><game-scene name="menu"></game-scene>`);
    tape.now = 0.3;
    game.pushScene('menu');
    tape.now = 1;
    game.popScene();
    expect((await tape.listen()).at(0.2, 0.6, 1.2)).to.eql([0.2, 0, 0.5]);
  });

  it('starts again with the game', async () => {
    const tape = record();
    const { game } = await playing(`<game-sound music autoplay src="${ramp()}"></game-sound><game-scene></game-scene>`);
    tape.now = 0.5;
    game.restart();
    expect((await tape.listen()).at(0.4, 0.6)).to.eql([0.4, 0.1]);
  });

  it('plays for each instance of its prefab: a loop until it is destroyed, an effect to its end', async () => {
    const tape = record();
    const { scene } = await playing(`<game-scene><game-prop id="ship" prefab>
      <game-sound loop autoplay src="${wave(0.1)}"></game-sound><game-sound src="${wave(0.5, 0.3)}"></game-sound>
    </game-prop></game-scene>`);
    tape.now = 0.2;
    const ships = [scene.spawn('ship'), scene.spawn('ship')];
    tape.now = 0.5;
    ships[0].lastChild.play();
    ships[0].destroy();
    await Promise.resolve();
    tape.now = 1;
    ships[1].destroy();
    ships[1].lastChild.play();
    expect((await tape.listen()).at(0.1, 0.3, 0.6, 0.9, 1.1, 1.4)).to.eql([0, 0.2, 0.6, 0.1, 0.5, 0]);
  });

  it('stops with an authored prop and returns with it, plays on when moved, and stops when removed', async () => {
    const tape = record();
    const { scene, prop, sound } = await playing(`<game-scene>
      <game-prop id="prop"><game-sound id="sound" loop autoplay src="${ramp()}"></game-sound></game-prop></game-scene>`);
    const changes = [() => prop.destroy(), () => scene.restart(), () => scene.append(sound), () => sound.remove()];
    for (const [index, change] of changes.entries()) {
      change((tape.now = 0.2 + index * 0.2));
      await new Promise((resolve) => setTimeout(resolve));
    }
    expect((await tape.listen()).at(0.1, 0.3, 0.5, 0.7, 0.9)).to.eql([0.1, 0, 0.1, 0.3, 0]);
  });
});
