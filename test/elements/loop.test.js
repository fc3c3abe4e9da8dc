import { expect } from 'chai';
import { manualDisplay, override } from '../helpers/display.js';
import { boxIn, fixture, key, mount, partsOf, picture, record, until } from '../helpers/game.js';

const MOVER = '<game-prop id="prop" width="4" height="4" fill="red" vx="240"></game-prop>';

async function running(content = MOVER, attributes = '', sceneAttributes = '') {
  const markup = `<game-canvas width="300" height="100" ${attributes}><game-scene ${sceneAttributes}>${content}</game-scene></game-canvas>`;
  return partsOf(await mount(markup, { running: true }));
}

describe('the loop', () => {
  for (const hertz of [30, 60, 144, 240]) {
    it(`covers the same distance at ${hertz} Hz, evenly on each frame`, async () => {
      const display = manualDisplay();
      const { game, prop } = await running();
      const places = [];
      display.frames(hertz + 1, 1000 / hertz, () => places.push(boxIn(picture(game))[0]));
      expect([game.steps, Math.round(prop.x)]).to.eql([60, 240]);
      places.forEach((x, frame) => expect(x).to.be.closeTo((frame * 240) / hertz, 0.51));
    });

    it(`jumps as high at ${hertz} Hz`, async () => {
      const display = manualDisplay();
      const { game, scene, hero } = await running('<game-prop id="hero" y="90" width="10" height="10" controls="platformer"></game-prop>', '', 'gravity="900" walls');
      let highest = 90;
      scene.addEventListener('tick', () => (highest = Math.min(highest, hero.y)));
      key(game, 'keydown', 'Space');
      display.frames(hertz, 1000 / hertz);
      expect(highest).to.be.closeTo(42, 0.1);
    });
  }

  it('takes at most five steps after a long gap, with one press among them', async () => {
    const display = manualDisplay();
    const { game, scene } = await running();
    let presses = 0;
    scene.addEventListener('tick', () => (presses += game.input.pressed('jump')));
    display.frames(1);
    key(game, 'keydown', 'Space');
    display.frames(1, 60_000);
    display.frames(1);
    expect([game.steps, presses]).to.eql([6, 1]);
  });

  it('serves every game from one frame request, and makes none when all are paused or gone', async () => {
    const display = manualDisplay();
    const games = [(await running()).game, (await running()).game];
    display.frames(3);
    expect([display.requests, ...games.map(({ steps }) => steps)]).to.eql([1, 2, 2]);
    games[0].pause();
    games[1].remove();
    await Promise.resolve();
    display.frames(2);
    expect(display.requests).to.equal(0);
  });

  it('keeps step-rate, time-scale and fps apart, and reports the rates', async () => {
    const display = manualDisplay();
    const { game, prop } = await running(MOVER, 'step-rate="120" time-scale="0.5" fps="20"');
    let draws = 0;
    prop.draw = () => draws++;
    display.frames(121);
    expect([game.steps, draws, game.stats.fps]).to.eql([120, 41, 20]);
    expect([game.time, game.stats.rate, game.stats.frameTime].map((value) => value.toFixed(1))).to.eql(['1.0', '0.5', '16.7']);
  });

  it('pauses and resumes with its state, says so, and does not catch up', async () => {
    const display = manualDisplay();
    const { game } = await running();
    const events = record(game, 'play', 'pause');
    display.frames(3);
    game.pause();
    game.setAttribute('paused', '');
    display.frames(30);
    game.play();
    display.frames(2);
    expect([game.steps, game.paused, events.map(({ type, bubbles }) => [type, bubbles])]).to.eql([3, false, [['pause', false], ['play', false]]]);
  });

  it('redraws a paused game by itself after an edit', async () => {
    const display = manualDisplay();
    const { game, prop } = await running(MOVER, 'paused');
    display.frames(2);
    prop.setAttribute('x', '30');
    display.frames(1);
    expect([boxIn(picture(game)), game.steps]).to.eql([[30, 0, 4, 4], 0]);
    prop.moveBy(5, 0);
    display.frames(1);
    expect(boxIn(picture(game))).to.eql([35, 0, 4, 4]);
  });

  it('rests in a hidden tab', async () => {
    const display = manualDisplay();
    const { game } = await running();
    let hidden = true;
    override(document, 'hidden', { get: () => hidden });
    document.dispatchEvent(new Event('visibilitychange'));
    display.frames(9);
    expect([game.steps, game.paused, display.requests]).to.eql([0, false, 0]);
    hidden = false;
    document.dispatchEvent(new Event('visibilitychange'));
    display.frames(3);
    expect(game.steps).to.equal(2);
  });

  it('is ready off screen, rests there, and runs when scrolled to', async () => {
    const [seen, unseen] = fixture('<game-canvas height="9"></game-canvas><game-canvas style="margin-top: 9000px"></game-canvas>').children;
    await unseen.ready;
    await until(() => seen.steps > 9);
    const { steps } = unseen;
    const mark = seen.steps;
    await until(() => seen.steps > mark + 9);
    expect(unseen.steps).to.equal(steps);
    unseen.scrollIntoView();
    await until(() => unseen.steps > steps);
  });

  it('reaches the same state after 3,600 steps from the same markup, seed and input', async () => {
    const play = async (seed) => {
      const { game, scene } = await running(`<game-prop x="9" y="9" width="9" height="9" controls="platformer" solid></game-prop>
        <game-prop id="ball" prefab shape="circle" radius="4" dynamic solid bounce="0.8" lifetime="9"></game-prop>
        <game-prop x="99" y="70" width="60" height="6" spin="40" solid></game-prop>`, `paused seed="${seed}"`, 'gravity="300" walls');
      scene.every(0.5, () => scene.spawn('ball', { x: game.random(20, 280), y: 9, vx: game.randomInt(-99, 99) }));
      for (let turn = 0; turn < 60; turn++) {
        key(game, turn % 3 ? 'keydown' : 'keyup', ['ArrowLeft', 'ArrowRight', 'Space', 'KeyD'][turn % 4]);
        game.step(60);
      }
      return [...scene.children].map(({ x, y, vx, vy }) => [x, y, vx, vy]);
    };
    const first = await play(5);
    expect(await play(5)).to.eql(first);
    expect(await play(6)).not.to.eql(first);
  });
});
