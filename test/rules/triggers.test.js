import { expect } from 'chai';
import { holdKeys, key, mouseAt, sheet } from '../helpers/game.js';
import { box, play, rule } from './helpers.js';

const counting = (trigger, more) => rule(trigger, 'add n 1', more);
const logging = (word, trigger, more) => rule(trigger, `add log '${word}'`, more);

describe('a collision rule', () => {
  it('fires once for a pair, for the target and the other that it names', async () => {
    const { game, vars, coin, stone } = await play(box('id="hero" vx="60"') + box('id="coin" class="coin" x="20"') + box('id="stone" x="20"') +
      rule('collision', 'destroy; add n 1', { target: '.coin', with: '#hero' }));
    game.step(60);
    expect([vars.n, coin.destroyed, stone.destroyed]).to.eql([1, true, false]);
  });

  it('tells the sides of each of the two, and the walls', async () => {
    const { game, vars } = await play(
      box('y="20" vx="120" dynamic', logging('R', 'collision', { side: 'Right', with: '#post' }) + logging('?', 'collision', { side: 'left, top bottom' }) +
        logging('W', 'collision', { with: 'walls, .none', side: 'right' })) +
      box('id="post" x="50" y="20"', logging('L', 'collision', { side: 'left' }) + logging('?', 'collision', { with: 'WALLS' })), 'walls');
    game.step(120);
    expect(vars.log).to.equal('RLW');
  });

  it('runs pair by pair, in document order, straight after the events of that pair', async () => {
    const { game, vars, scene } = await play(logging('1', 'collision', { target: '.post' }) + box('id="ball" vx="60"', logging('2', 'collision')) +
      box('class="post" x="15"') + box('class="post" x="15" y="5"') + logging('3', 'collision', { target: '#ball' }));
    scene.addEventListener('collision', () => (vars.log += 'e'));
    game.step(10);
    expect(vars.log).to.equal('ee123ee123');
  });

  it('runs all the rules of a pair that has begun, and no further pair', async () => {
    const { game, vars, scene } = await play(rule('collision', 'destroy', { target: '.shot' }) +
      box('prefab id="shot" class="shot" vx="60" data-damage="3"', rule('collision', 'add n self.data-damage')) +
      box('class="foe" x="15"').repeat(3) + rule('collision', 'destroy; add n other.data-damage * 10', { target: '.foe', with: '.shot' }));
    scene.spawn('shot');
    game.step(10);
    expect(vars.n).to.equal(33);
    expect(scene.querySelectorAll('.foe:state(destroyed)')).to.have.length(1);
  });

  it('still runs the rules of an instance that a handler has just destroyed', async () => {
    const { game, vars, scene } = await play(box('prefab id="shot" vx="60"', counting('collision')) + box('x="15"'));
    const shot = scene.spawn('shot');
    shot.addEventListener('collision', () => (shot.destroy(), shot.worldX));
    game.step(10);
    expect(vars.n).to.equal(1);
  });

  it('on a group hears its descendants, and names a group as the other', async () => {
    const { game, vars, pipes, parent } = await play(
      `<game-prop id="pipes" x="20">${box('') + counting('collision')}</game-prop>` +
      box('id="parent" y="50"', box('x="20" y="-50"') + logging('?', 'collision')) +
      box('vx="60"', rule('collision', 'destroy other', { with: '#pipes' })));
    game.step(30);
    expect([vars.n, vars.log, pipes.destroyed, parent.destroyed]).to.eql([1, '', true, false]);
  });

  it('fires on collisionend when the two part, and when the other leaves play', async () => {
    const { game, vars, scene } = await play(box('id="plate"', counting('collisionend', { with: '.crate' })) + box('prefab id="crate" class="crate"'));
    scene.spawn('crate', { vx: 60 });
    game.step(20);
    expect(vars.n).to.equal(1);
    const still = scene.spawn('crate');
    game.step(5);
    still.destroy();
    game.step();
    expect(vars.n).to.equal(2);
  });

  it('asks its if as its turn comes', async () => {
    const { game, vars } = await play(box('vx="60"', counting('collision') + logging('a', 'collision', { if: 'n is 1' }) +
      logging('b', 'collision', { if: 'n is 0' })) + box('x="15"'));
    game.step(10);
    expect(vars.log).to.equal('a');
  });
});

describe('an input rule', () => {
  it('fires on a press, on each step of a hold, and on a release', async () => {
    const { game, vars } = await play(logging('p', 'press jump') + logging('h', 'HOLD Jump') + logging('r', 'release Space'));
    game.focus();
    await holdKeys('Space');
    game.step(3);
    await holdKeys();
    game.step(3);
    expect(vars.log).to.equal('phhhr');
  });

  it('moves its target in the same step', async () => {
    const { game, ship } = await play(box('id="ship"', rule('press q', 'set self.vx 60')));
    key(game, 'keydown', 'KeyQ', { key: 'q' });
    game.step();
    expect(ship.x).to.be.closeTo(1, 1e-9);
  });

  it('keeps its key from the page before the first step, even from a prefab', async () => {
    const { game } = await play(counting('press jump') + box('prefab id="ship"', counting('hold fire')));
    const cancelled = ['Space', 'KeyX', 'ArrowDown'].map((code) => key(game, 'keydown', code).defaultPrevented);
    expect(cancelled).to.eql([true, true, false]);
  });

  it('fires on a click at once, for the node and its ancestors', async () => {
    const { game, vars } = await play(`<game-prop>${box('fill="red"', logging('n', 'click')) + logging('g', 'click')}</game-prop>` +
      box('x="50" fill="red"', logging('?', 'click')) + logging('s', 'click'));
    await mouseAt(game, 5, 5, 'click');
    await mouseAt(game, 100, 80, 'click');
    expect(vars.log).to.equal('ngss');
  });

  it('finishes the actions of a click before the scene restarts, as a step would', async () => {
    const { game, vars } = await play(rule('click', 'restart; add n 1'));
    await mouseAt(game, 5, 5, 'click');
    expect(vars.n).to.equal(0);
  });
});

describe('finish', () => {
  it('fires when an animation ends', async () => {
    const sprite = `<game-sprite id="puff" src="${sheet(4, ['red', 'lime'])}" frame-width="4" animations="pop 0-1 once" animation="pop">`;
    const { game, puff } = await play(`${sprite + rule('finish', 'destroy')}</game-sprite>`);
    game.step(3);
    expect(puff.destroyed).to.equal(false);
    game.step(30);
    expect(puff.destroyed).to.equal(true);
  });
});

describe('enter', () => {
  it('fires as the scene starts and restarts, before any step', async () => {
    const { scene, vars } = await play(box('class="a"').repeat(2) + counting('enter', { target: '.a' }) + logging('s', 'enter'));
    expect([vars.n, vars.log]).to.eql([2, 's']);
    vars.n = 10;
    scene.restart();
    expect([vars.n, vars.log]).to.eql([2, 's']);
  });

  it('has the spawner as the other, and runs before the next action', async () => {
    const { scene } = await play(box('prefab id="shot" class="shot"', rule('enter', 'set self.vx other.data-power + n')) +
      box('data-power="40"', rule('enter', 'spawn shot; add n 1; spawn shot')));
    expect([...scene.querySelectorAll('[data-spawned=shot]')].map((shot) => shot.vx)).to.eql([40, 41]);
  });

  it('fires for what code spawns or adds, before that first moves', async () => {
    const { game, scene, vars } = await play(box('prefab id="shot" class="shot"') + rule('enter', 'set self.vx 60; add n 1', { target: '.shot' }));
    const shot = scene.spawn('shot');
    scene.insertAdjacentHTML('beforeend', box('class="shot" y="50"'));
    game.step();
    expect([shot.x, vars.n]).to.eql([1, 2]);
  });
});

describe('outside', () => {
  it('fires once the whole box has left, at the edge that it names', async () => {
    const { game, vars } = await play(box('vx="-60"', logging('L', 'outside', { side: 'left' }) + logging('?', 'outside', { side: 'right' })));
    game.step(9);
    expect(vars.log).to.equal('');
    game.step(30);
    expect(vars.log).to.equal('L');
  });

  it('waits for what starts outside to have been in', async () => {
    const { game, vars } = await play(box('x="250" vx="-600"', counting('outside')));
    game.step(20);
    expect(vars.n).to.equal(0);
    game.step(10);
    expect(vars.n).to.equal(1);
  });

  it('sees what leaves in its first step, and again each time it is brought back', async () => {
    const { game, vars } = await play(box('x="195" vx="6000"', rule('outside', 'add n 1; set self.x 195')));
    game.step(3);
    expect(vars.n).to.equal(3);
  });

  it('takes a group by its descendants, and a turned box as it is turned', async () => {
    const { game, vars } = await play(`<game-prop vx="-60">${box('') + box('x="30"') + logging('g', 'outside')}</game-prop>` +
      `<game-prop y="50" width="2" height="60" angle="90" vx="-60">${logging('t', 'outside')}</game-prop>`);
    expect([30, 2, 7, 2].map((steps) => (game.step(steps), vars.log))).to.eql(['', 't', 't', 'tg']);
  });
});

describe('a timer', () => {
  it('fires on the very step', async () => {
    const { game, vars } = await play(logging('a', 'after 1s') + counting('every 500ms'));
    expect([29, 1, 29, 1, 600].map((steps) => (game.step(steps), `${vars.n}${vars.log}`))).to.eql(['0', '1', '1', '2a', '22a']);
  });

  it('counts for each target from when that came into play', async () => {
    const { game, scene } = await play(box('prefab id="spark" class="spark"') + rule('after 1s', 'destroy', { target: '.spark' }));
    const first = scene.spawn('spark');
    game.step(30);
    const second = scene.spawn('spark', { x: 50 });
    expect([29, 1, 29, 1].map((steps) => (game.step(steps), first.destroyed + second.destroyed))).to.eql([0, 1, 1, 2]);
  });

  it('counts again from when its target was last shown', async () => {
    const { game, banner } = await play(box('id="banner"', rule('after 1s', 'hide')) + rule('after 2.5s', 'show #banner'));
    game.step(120);
    banner.hidden = false;
    expect([89, 1].map((steps) => (game.step(steps), banner.hidden))).to.eql([false, true]);
  });

  it('works its time out anew for each round', async () => {
    const { game, vars } = await play(counting('every (n + 1) * 100ms'));
    game.step(6 + 6 + 12 + 18);
    expect(vars.n).to.equal(4);
  });
});

describe('a condition', () => {
  it('fires when it becomes true, starting from false', async () => {
    const { game, vars } = await play(logging('x', 'n less than 1'));
    expect([0, 0, 5, 0].map((n) => ((vars.n = n), game.step(2), vars.log))).to.eql(['x', 'x', 'x', 'xx']);
  });

  it('is kept for each target', async () => {
    const { game, vars } = await play(box('class="a" vx="60"') + box('class="a" y="50" vx="120"') + counting('self.x at least 10', { target: '.a' }));
    expect([4, 1, 4, 1, 20].map((steps) => (game.step(steps), vars.n))).to.eql([0, 1, 1, 2, 2]);
  });

  it('is ready again at once when its own actions undo it', async () => {
    const { game, vars } = await play(counting('every 0s') + rule('n at least 1', "set n 0; add log 'x'"));
    game.step(3);
    expect(vars.log).to.equal('xxx');
  });

  it('may use a variable with the name of a trigger', async () => {
    const { game, vars } = await play(`<game-var name="hold" value="3"></game-var>${counting('hold at least 3')}`);
    game.step();
    expect(vars.n).to.equal(1);
  });
});
