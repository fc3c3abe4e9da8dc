import { expect } from 'chai';
import { cleanUps, fixture, nextFrame, until } from '../helpers/game.js';
import { newFolder, serve } from './served.js';

const GAME = `<game-canvas width="64" height="64" renderer="webgl" touch-controls="on" sound-controls="on" cursor="/test/render/red.svg" debug>
  <game-var name="score"></game-var><game-sound name="coin" effect="coin"></game-sound>
  <game-scene>
    <game-sprite src="/test/render/red.svg" label="Hero" controls="top-down"></game-sprite>
    <game-text text="{score}"></game-text><game-rule trigger="every 1s" do="add score 1"></game-rule>
  </game-scene>
</game-canvas>`;

function wrap(object, name, wrapper) {
  const original = object[name];
  object[name] = function wrapped(...values) {
    return wrapper.call(this, () => original.apply(this, values), ...values);
  };
  cleanUps.push(() => (object[name] = original));
}

/** Gives a function that lists what has been started from now on, and is still going. */
function watchResources() {
  const started = [];
  const note = (what, isOpen) => started.push({ what, isOpen });
  const closing = (prototype, open, close, what) => {
    const going = new Set();
    wrap(prototype, open, function (call) {
      if (!going.has(this)) note(what, () => going.has(this));
      going.add(this);
      return call();
    });
    wrap(prototype, close, function (call) {
      going.delete(this);
      return call();
    });
  };
  for (const kind of [MutationObserver, ResizeObserver, IntersectionObserver]) closing(kind.prototype, 'observe', 'disconnect', kind.name);

  const removed = new Set();
  wrap(EventTarget.prototype, 'addEventListener', function (call, type, listener, options) {
    const target = this ?? window;
    // Listeners on a game's own elements go with them.
    const outlastsGame = () => (target instanceof Element ? target.isConnected : !(target instanceof AbortSignal || target instanceof ShadowRoot));
    note(`${type} listener`, () => outlastsGame() && !options?.signal?.aborted && !removed.has(listener));
    return call();
  });
  wrap(EventTarget.prototype, 'removeEventListener', (call, _, listener) => (removed.add(listener), call()));
  wrap(HTMLCanvasElement.prototype, 'getContext', (call, kind) => {
    const context = call();
    if (context && kind !== '2d') note('WebGL context', () => !context.isContextLost());
    return context;
  });
  return { started, open: () => started.filter(({ isOpen }) => isOpen()).map(({ what }) => what) };
}

describe('a game that is mounted and removed 50 times', () => {
  async function expectNothingLeft(cycle) {
    // The first one may set up what all games share.
    await cycle();
    const elements = document.querySelectorAll('*').length;
    const { started, open } = watchResources();
    for (let count = 0; count < 50; count++) await cycle();
    expect(started.length).to.be.above(200);
    await until(() => !open().length).catch(() => {});
    expect(open()).to.eql([]);
    expect(document.querySelectorAll('*')).to.have.length(elements);

    await nextFrame();
    let requests = 0;
    wrap(window, 'requestAnimationFrame', (call) => (requests++, call()));
    await nextFrame();
    await nextFrame();
    expect(requests, 'frame requests, of which two are this test\'s').to.equal(2);
  }

  async function playAndRemove(game) {
    await game.ready;
    const { steps } = game;
    game.focus();
    await until(() => game.steps > steps);
    game.remove();
    await nextFrame();
  }

  it('leaves nothing, made anew each time', async () => {
    const holder = fixture('');
    await expectNothingLeft(() => {
      holder.innerHTML = GAME;
      return playAndRemove(holder.firstChild);
    });
  });

  it('leaves nothing, as the same element', async () => {
    const holder = fixture(GAME);
    const game = holder.firstChild;
    await expectNothingLeft(() => playAndRemove(holder.appendChild(game)));
  });

  it('leaves nothing, removed while its file is loading', async () => {
    const holder = fixture('');
    const src = await serve(`${newFolder()}game.html`, GAME);
    await expectNothingLeft(() => {
      holder.innerHTML = `<game-canvas src="${src}"></game-canvas>`;
      const game = holder.firstChild;
      game.remove();
      return game.ready;
    });
  });
});
