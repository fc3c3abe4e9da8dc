import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { memberOf } from '../../elements/binding/binding.ts';
import { cleanUps, mount, mountScene, mouseAt, partsOf, record, until } from '../helpers/game.js';

const BOX = 'width="20" height="10" fill="red"';

function buttonsOf(game) {
  game.redraw();
  return [...game.shadowRoot.querySelectorAll('[part=label]')];
}

const namesOf = (game) => buttonsOf(game).map(({ ariaLabel }) => ariaLabel);

function placeOf(game, index = 0) {
  const { x, y, width, height } = buttonsOf(game)[index].getBoundingClientRect();
  const canvas = game.shadowRoot.querySelector('canvas').getBoundingClientRect();
  return [x - canvas.x, y - canvas.y, width, height].map((value) => Math.round(value) + 0);
}

describe('a labelled node', () => {
  it('is a real button, in document order, and its label stays text', async () => {
    const { game } = await mountScene(`<game-prop label="<b>Start</b>" z="5" ${BOX}></game-prop>
      <game-prop ${BOX}></game-prop><game-prop label="Quit" ${BOX}></game-prop>`);
    expect(buttonsOf(game).map(({ localName }) => localName)).to.deep.equal(['button', 'button']);
    expect(namesOf(game)).to.deep.equal(['<b>Start</b>', 'Quit']);
    game.querySelector('game-scene').prepend(game.querySelector('[label=Quit]'));
    expect(namesOf(game)).to.deep.equal(['Quit', '<b>Start</b>']);
  });

  it('has its button over it, through the camera, a turn and the size of the canvas', async () => {
    const { game, door } = await mountScene(`<game-prop id="door" label="Door" x="500" y="300" ${BOX}></game-prop>
      <game-camera x="500" y="300" zoom="2"></game-camera>`);
    expect(placeOf(game)).to.deep.equal([100, 50, 40, 20]);
    door.angle = 90;
    expect(placeOf(game)).to.deep.equal([110, 40, 20, 40]);
    game.style.width = '400px';
    expect(placeOf(game)).to.deep.equal([220, 80, 40, 80]);
  });

  it('covers its descendants if it is a group, and stops at the edge of the view', async () => {
    const { game } = await mountScene(`<game-prop label="Pair" x="150" y="10">
      <game-prop ${BOX}></game-prop><game-prop x="40" y="20" ${BOX}></game-prop></game-prop>`);
    expect(placeOf(game)).to.deep.equal([150, 10, 50, 30]);
  });

  for (const key of ['Enter', 'Space']) {
    it(`is reached by Tab and clicked once by ${key}, which the game does not get`, async () => {
      const { game, start } = await mountScene(`<game-prop id="start" label="Start" x="10" y="20" ${BOX}></game-prop>`);
      const clicks = record(game, 'click');
      const hooked = [];
      memberOf(game).hooks.on('click', (node) => hooked.push(node.owner.element));
      game.focus();
      await sendKeys({ press: 'Tab' });
      expect(getComputedStyle(buttonsOf(game)[0])).to.include({ outlineStyle: 'solid', opacity: '1' });
      await sendKeys({ press: key });
      game.step();
      expect(clicks.map(({ target, worldX, worldY }) => [target, worldX, worldY])).to.deep.equal([[start, 20, 25]]);
      expect(hooked).to.deep.equal([start]);
      expect(game.input.pressed(key)).to.equal(false);
    });
  }

  it('hears a real click of the mouse once, and only inside its shape', async () => {
    const { game, ball } = await mountScene('<game-prop id="ball" label="Ball" shape="circle" radius="40" fill="red"></game-prop>');
    const clicks = record(ball, 'click');
    await mouseAt(game, 40, 40, 'click');
    await mouseAt(game, 4, 4, 'click');
    expect(clicks).to.have.length(1);
  });

  it('has no button while hidden, out of view, destroyed, a prefab, in another scene or behind the play button', async () => {
    const { game, door } = partsOf(await mount(`<game-canvas width="200" height="100">
      <game-prop prefab label="Pattern" ${BOX}></game-prop>
      <game-scene><game-prop id="door" label="Door" ${BOX}></game-prop></game-scene>
      <game-scene><game-prop label="Back" ${BOX}></game-prop></game-scene></game-canvas>`));
    for (const [target, name, value] of [[door, 'hidden', true], [door, 'x', 300], [door, 'label', ''], [game, 'clickToPlay', true]]) {
      expect(namesOf(game)).to.deep.equal(['Door']);
      const before = target[name];
      target[name] = value;
      expect(namesOf(game), name).to.deep.equal([]);
      target[name] = before;
    }
    door.destroy();
    expect(namesOf(game)).to.deep.equal([]);
    game.next();
    expect(namesOf(game)).to.deep.equal(['Back']);
  });

  it('leaves the focus with the game when it goes', async () => {
    const { game, start } = await mountScene(`<game-prop id="start" label="Start" ${BOX}></game-prop>`);
    buttonsOf(game)[0].focus();
    start.destroy();
    expect(buttonsOf(game)).to.deep.equal([]);
    expect(game.shadowRoot.activeElement.role).to.equal('application');
  });

  it('gets its button when it is labelled in a running game', async () => {
    const { game, door } = await mountScene(`<game-prop id="door" ${BOX}></game-prop>`);
    door.label = 'Door';
    await until(() => namesOf(game).length);
    expect(namesOf(game)).to.deep.equal(['Door']);
  });
});

describe('labelled text', () => {
  const SCORE = '<game-var name="score"></game-var><game-text id="score" label="Score" text="{score} points"></game-text>';

  /** Takes over the page's timers, and gives the function that moves them on. */
  function takeClock() {
    const { setTimeout, clearTimeout } = window;
    const timers = new Map();
    let now = 0;
    let last = 1e6;
    window.setTimeout = (action, wait) => {
      // A game's start waits for a task.
      if (!wait) return setTimeout(action);
      timers.set(++last, { action, due: now + wait });
      return last;
    };
    window.clearTimeout = (id) => timers.delete(id) || clearTimeout(id);
    cleanUps.push(() => Object.assign(window, { setTimeout, clearTimeout }));
    return (milliseconds) => {
      now += milliseconds;
      for (const [id, { action, due }] of timers) if (due <= now && timers.delete(id)) action();
    };
  }

  const regionOf = (game) => game.shadowRoot.querySelector('[aria-live=polite]');

  /** Gives a function that draws, and says what has been written to the live region since it was last called. */
  function listen(game) {
    const observer = new MutationObserver(() => {});
    observer.observe(regionOf(game), { subtree: true, childList: true, characterData: true });
    return () => {
      game.redraw();
      return observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes].map(({ textContent }) => textContent));
    };
  }

  it('is announced when it changes, and not on the frames between', async () => {
    const pass = takeClock();
    const { game } = await mountScene(SCORE);
    const heard = listen(game);
    expect(regionOf(game).textContent).to.equal('Score: 0 points');
    for (let frame = 0; frame < 100; frame++) {
      game.step();
      pass(16);
      expect(heard()).to.deep.equal([]);
    }
    game.vars.score = 5;
    expect(heard()).to.deep.equal(['Score: 5 points']);
  });

  it('is announced every five seconds while it changes on every frame, and once more when it rests', async () => {
    const pass = takeClock();
    const { game } = await mountScene(SCORE);
    const heard = listen(game);
    const all = [];
    pass(1000);
    for (let frame = 0; frame < 110; frame++) {
      game.vars.score++;
      all.push(...heard());
      pass(100);
    }
    pass(1000);
    expect([...all, ...heard()]).to.deep.equal([1, 51, 101, 110].map((score) => `Score: ${score} points`));
  });

  it('is announced when it is shown, even as the first label of its game', async () => {
    const pass = takeClock();
    const { game, score } = await mountScene(SCORE.replace('label=', 'hidden label='));
    score.hidden = false;
    await until(() => regionOf(game));
    const heard = listen(game);
    pass(1000);
    expect(heard()).to.deep.equal(['Score: 0 points']);
  });

  it('is a button too unless it shows a variable, and is silent without a label', async () => {
    const { game } = await mountScene(`${SCORE}<game-text label="Start" text="Start"></game-text><game-text text="Hush"></game-text>`);
    expect(namesOf(game)).to.deep.equal(['Start']);
    expect(regionOf(game).textContent).to.equal('Score: 0 points');
  });
});
