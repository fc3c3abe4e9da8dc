import { expect } from 'chai';
import { playEffect } from '../../src/audio/index.ts';
import { EFFECT_NAMES } from '../../src/audio/sound.ts';
import { memberOf } from '../../elements/binding/binding.ts';
import { expectWarning, fixture, until } from '../helpers/game.js';
import { playing, RATE, record, wave } from './tape.js';

describe('a sound', () => {
  it('plays its file once, to its end', async () => {
    const tape = record();
    const { sound } = await playing(`<game-sound id="sound" src="${wave((time) => time, 0.5)}"></game-sound>`);
    expect(sound.playing).to.equal(false);
    tape.now = 0.2;
    sound.play();
    expect(sound.playing).to.equal(true);
    tape.now = 0.71;
    expect(sound.playing).to.equal(false);
    expect((await tape.listen()).at(0.1, 0.3, 0.6, 0.8)).to.eql([0, 0.1, 0.4, 0]);
  });

  it('overlaps its own plays, and stops them all without a click', async () => {
    const tape = record();
    const { sound } = await playing(`<game-sound id="sound" src="${wave(0.2)}"></game-sound>`);
    for (tape.now of [0, 0.2, 0.4]) sound.play();
    tape.now = 0.6;
    sound.stop();
    const heard = await tape.listen();
    expect(heard.at(0.1, 0.3, 0.5, 0.63)).to.eql([0.2, 0.4, 0.6, 0]);
    const fade = heard.between(0.59, 0.63);
    expect(Math.max(...fade.slice(1).map((sample, index) => Math.abs(sample - fade[index])))).to.be.below(0.01);
  });

  it('loops until stopped, and never overlaps itself as a loop or as music', async () => {
    const tape = record();
    const { loop, music } = await playing(`
      <game-sound id="loop" loop src="${wave(0.1, 0.1)}"></game-sound>
      <game-sound id="music" music src="${wave(0.3)}"></game-sound>`);
    for (tape.now of [0, 0.25]) [loop, music].forEach((sound) => sound.play());
    tape.now = 1.5;
    loop.stop();
    expect((await tape.listen()).at(0.5, 1.15, 1.6)).to.eql([0.4, 0.1, 0]);
  });

  it('keeps a flood of plays within bounds', async () => {
    const tape = record();
    const { sound } = await playing(`<game-sound id="sound" src="${wave(0.05)}"></game-sound>`);
    for (let count = 0; count < 1000; count++) sound.play();
    for (let count = 0; count < 100; count++) {
      tape.now = 0.2 + count / 1000;
      sound.play();
    }
    expect((await tape.listen()).at(0.1, 0.5)).to.eql([0.2, 0.8]);
  });

  it('multiplies its volume, its group\'s and the canvas\'s, live', async () => {
    const tape = record();
    const { game, effect, music } = await playing(`
      <game-sound id="effect" volume="50%" src="${wave(0.8, 2)}"></game-sound>
      <game-sound id="music" music src="${wave(0.2, 2)}"></game-sound>`);
    const changes = [
      () => [effect, music].forEach((sound) => sound.play()),
      () => (game.effectsVolume = 0.5),
      () => game.setAttribute('music-volume', '0'),
      () => (game.volume = 0.5),
      () => (effect.volume = 1),
      () => (game.muted = true),
      () => (game.muted = false),
      () => (effect.music = true),
    ];
    changes.forEach((change, index) => change((tape.now = index * 0.2)));
    expect((await tape.listen()).at(...changes.map((_, index) => index * 0.2 + 0.1))).to.eql([0.6, 0.4, 0.2, 0.1, 0.2, 0, 0.2, 0]);
  });

  it('is not heard at all when played muted, or stopped in the same instant', async () => {
    const tape = record();
    const { game, sound } = await playing('<game-sound id="sound" effect="hit"></game-sound>', 'muted');
    sound.play();
    tape.now = 1;
    game.muted = false;
    sound.play();
    sound.stop();
    expect((await tape.listen()).peak()).to.equal(0);
  });

  it('stops with all others of its own game on stopSounds()', async () => {
    const tape = record();
    const { game } = await playing(`<game-sound loop autoplay src="${wave(0.2)}"></game-sound>`);
    await playing(`<game-sound loop autoplay src="${wave(0.1)}"></game-sound>`);
    tape.now = 0.5;
    playEffect(memberOf(game), 'win');
    tape.now = 0.6;
    game.stopSounds();
    expect((await tape.listen()).at(0.4, 0.65, 0.9, 1.1)).to.eql([0.3, 0.1, 0.1, 0.1]);
  });

  it('follows edits while it plays: another file, and the end of looping', async () => {
    const tape = record();
    const next = wave(0.4, 0.5);
    const { game, sound } = await playing(`<game-sound id="sound" loop autoplay src="${wave(0.2)}"></game-sound>`);
    tape.now = 0.3;
    sound.src = next;
    await until(() => game.assets.loaded);
    tape.now = 1;
    sound.loop = false;
    expect((await tape.listen()).at(0.2, 0.4, 0.9, 1.2, 1.4)).to.eql([0.2, 0.4, 0.4, 0.4, 0]);
  });

  it('plays once when the game starts, if played before its file came', async () => {
    const tape = record();
    const game = fixture(`<game-canvas><game-sound src="${wave(0.2)}"></game-sound><game-sound src="${wave(0.5)}"></game-sound></game-canvas>`).firstChild;
    const [kept, stopped] = game.children;
    for (const sound of [kept, kept, stopped]) sound.play();
    stopped.stop();
    await game.ready;
    expect((await tape.listen()).at(0.5)).to.eql([0.2]);
  });

  it('is a problem with its URL when missing, a web page or damaged, and the game is ready all the same', async () => {
    const tape = record();
    const page = URL.createObjectURL(new Blob(['<!doctype html><title>Not found</title>'], { type: 'audio/mpeg' }));
    const damaged = URL.createObjectURL(new Blob(['RIFF and no more']));
    const { game } = await playing(['/no/such.mp3', page, damaged].map((src) => `<game-sound autoplay loop src="${src}"></game-sound>`).join(''));
    expectWarning('<game-sound', '/no/such.mp3', '404');
    expectWarning(page, 'is a web page');
    expectWarning(damaged, 'MP3 or WAV');
    expect(game.problems).to.have.length(3);
    expect([...game.children].map((sound) => sound.playing)).to.eql([false, false, false]);
    expect((await tape.listen()).peak()).to.equal(0);
  });

  it('plays by name: the active scene\'s, else the canvas\'s, else the built-in effect', async () => {
    const tape = record();
    const bell = (level) => `<game-sound name="bell" src="${wave(level, 0.2)}"></game-sound>`;
    const { game } = await playing(`${bell(0.1)}<game-scene>${bell(0.5)}</game-scene><game-scene></game-scene>`);
    game.playSound('bell');
    tape.now = 0.5;
    game.next();
    game.playSound('bell');
    tape.now = 1;
    game.playSound('coin');
    game.playSound('bel');
    expectWarning('no sound named "bel"', 'Did you mean "bell"');
    const { at, peak } = await tape.listen();
    expect([...at(0.1, 0.6), peak(1, 2).toFixed(2)]).to.eql([0.5, 0.1, '0.25']);
  });

  it('says so when it has nothing to play, or a misspelt effect', async () => {
    record();
    const { sound } = await playing('<game-sound id="sound" effect="coim"></game-sound>');
    expectWarning('effect="coim"', 'Did you mean', 'coin');
    sound.play();
    expectWarning('nothing to play');
  });
});

describe('a built-in effect', () => {
  const pitchOf = (samples) => samples.filter((sample, index) => sample > 0 && samples[index - 1] <= 0).length / (samples.length / RATE);

  async function hear(name) {
    const tape = record();
    const { game, sound } = await playing(`<game-sound id="sound" effect="${name}"></game-sound>`);
    sound.play();
    const heard = await tape.listen();
    game.remove();
    await Promise.resolve();
    return heard;
  }

  it('is audible, short, unlike the others, and begins and ends without a click', async () => {
    const energies = new Set();
    for (const name of EFFECT_NAMES) {
      const { samples, peak } = await hear(name);
      expect(peak(), name).to.be.closeTo(0.25, 0.001);
      expect(peak(1.01), name).to.equal(0);
      expect(Math.abs(samples[0]) + Math.abs(samples.findLast(Boolean)), name).to.be.below(0.001);
      energies.add(Math.round(samples.reduce((sum, sample) => sum + sample ** 2, 0)));
    }
    expect(energies.size).to.equal(EFFECT_NAMES.length);
  });

  it('rises for a jump and falls for a shot', async () => {
    const [jump, shoot] = [await hear('jump'), await hear('shoot')];
    expect(pitchOf(jump.between(0.12, 0.17))).to.be.above(pitchOf(jump.between(0, 0.05)) * 1.5);
    expect(pitchOf(shoot.between(0.12, 0.17))).to.be.below(pitchOf(shoot.between(0, 0.05)) / 1.5);
  });

  it('plays with no element, in the effects group, and by the name of an element that has no file', async () => {
    const tape = record();
    const { game, sound } = await playing('<game-sound id="sound" name="jump" volume="0.5"></game-sound>', 'effects-volume="0.4"');
    expect(playEffect(memberOf(game), 'trumpet')).to.equal(false);
    expect(playEffect(memberOf(game), 'coin')).to.equal(true);
    tape.now = 1;
    sound.play();
    const { peak } = await tape.listen();
    expect(peak(0, 1)).to.be.closeTo(0.1, 0.001);
    expect(peak(1, 2)).to.be.closeTo(0.05, 0.001);
  });
});
