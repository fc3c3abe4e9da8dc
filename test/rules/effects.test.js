import { expect } from 'chai';
import { playing, record, wave } from '../audio/tape.js';
import { colourAt } from '../helpers/game.js';
import { box, expectProblem, play, rule } from './helpers.js';

describe('play', () => {
  it('plays the sound of that name, in place of a built-in one', async () => {
    const tape = record();
    const { game } = await playing(`<game-sound name="coin" src="${wave(0.5)}"></game-sound><game-scene>${rule('after 0s', 'play coin')}</game-scene>`);
    tape.now = 0.5;
    game.step();
    expect((await tape.listen()).at(0.25, 1)).to.eql([0, 0.5]);
  });

  it('plays a built-in effect that has no element, from the very first step', async () => {
    const tape = record();
    const { game } = await playing(`<game-scene>${rule('after 0s', 'play Coin')}</game-scene>`);
    game.step();
    expect((await tape.listen()).peak()).to.be.above(0.05);
  });
});

describe('burst', () => {
  const emitter = (attributes = '') => `<game-particles ${attributes} count="7" speed="0" size="6" end-opacity="1" fill="red"></game-particles>`;

  it('sets off the target, the emitters inside it, or those that it names', async () => {
    const { game, inner, named, idle } = await play(box('', emitter('id="inner"') + rule('after 0s', 'burst; burst #named; burst #named')) +
      emitter('id="named"') + emitter('id="idle"'));
    game.step();
    expect([inner, named, idle].map(({ particleCount }) => particleCount)).to.eql([7, 14, 0]);
  });

  it('still works, as does spawn, where a nested instance was destroyed some actions ago', async () => {
    const { game, scene } = await play(box('prefab id="ash"') + box('prefab id="bomb"', emitter() + rule('after 0s', 'destroy; spawn ash; spawn ash; burst')) +
      `<game-prop prefab id="cart">${box('use="bomb" x="20"')}</game-prop>`);
    scene.spawn('cart', { x: 50, y: 40 });
    game.step(2);
    expect([...scene.querySelectorAll('[data-spawned=ash]')].map(({ x, y }) => [x, y])).to.eql([[70, 40], [70, 40]]);
    expect(colourAt(game, 70, 40)).to.equal('red');
  });

  it('with no emitter is a problem', async () => {
    expectProblem((await play(box('', rule('enter', 'burst')))).game, 'found no particles');
  });
});
