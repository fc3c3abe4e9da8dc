import { expect } from 'chai';
import { boxOf, mount, partsOf, record } from '../helpers/game.js';
import { box, expectProblem, play, rule, variable } from './helpers.js';

describe('values', () => {
  const cases = {
    '1 + 2 * 3': 7, '(1 + 2) * 3': 9, '10 - 2 - 3': 5, '12 / 2 / 3': 2, '-has-key - -1': -2, '−4 × 2': -8, '5 – 1': 4, '.5': 0.5,
    '200ms + 2 s': 2.2, '0.5TURN': 180, '10px': 10, 'MIN(3,1,2) + max(1, 2)': 3, 'abs(-2) + round(1.6)': 4, 'sin(90) + cos(0.25turn)': 1,
    TRUE: true, '“a; b”': 'a; b', '‘it’s’ + 1': 'it’s1', '1 is 1': true, '1 IS  NOT 1': false, "'a' is 'a'": true,
    '2 more than 2': false, '2 at least 2': true, '1 less than 2': true, '3 is at most 2': false, '1 < 2 && 2 >= 2': true, '1 ≠ 2': true,
    '1 = 1': true, '0.1 + 0.2 is 0.3': true, 'true or false and false': true, 'not 1 is 2': true, 'count(.a, #hero)': 3, 'count(game-prop.a)': 2,
    '#hero.x + #hero.world-y': 12, '#hero.maxSpeed': 9, '#hero.MAX-SPEED': 9, '#hero.grounded': false, '#hero.touching': 0, '#hero.fill': 'red',
    '#hero.data-hits + 1': 3, '#hero.data-boss': true, '#hero.data-kind': 'elf', '#eye.zoom': 2, 'self.width': 200,
  };
  for (const [text, value] of Object.entries(cases)) {
    it(`reads ${text} as ${value}`, async () => {
      const { vars } = await play(variable('has-key', 3) + box('class="a" x="50"').repeat(2) + box('prefab id="pattern" class="a"') +
        box('id="hero" x="5" y="7" max-speed="9" fill="red" data-hits="2" data-boss data-kind="elf"') +
        `<game-camera id="eye" zoom="2"></game-camera>${rule('enter', `set n ${text}`)}`);
      expect(vars.n).to.equal(value);
    });
  }

  it('draws random numbers from the seed of the game', async () => {
    const { vars } = await play(rule('enter', 'set n random(10, 20)'), '', 'seed="7"');
    const { game } = await play('', '', 'seed="7"');
    expect(vars.n).to.equal(game.random(10, 20));
  });

  it('reads a whole attribute that an editor left in curly quotes', async () => {
    const { vars } = await play(rule('“Enter”', ' “ADD\u00a0n 2;; add n 1;” '));
    expect(vars.n).to.equal(3);
  });
});

describe('actions', () => {
  it('set and add write live values, and never start values or attributes', async () => {
    const { game, scene, hero, vars } = await play(box('id="hero" x="5" data-hits="1"',
      rule('enter', 'add self.x 10; add self.data-hits 1; set self.y 50%; set self.fill "gold"; add n 4')));
    const state = () => [hero.x, hero.y, hero.dataset.hits, hero.fill, vars.n];
    expect(state()).to.eql([15, 50, '2', 'gold', 4]);
    expect([hero.getAttribute('x'), hero.getAttribute('data-hits')]).to.eql(['5', '1']);
    expect(game.toHTML()).to.include('x="5"').and.not.include('fill=');
    scene.restart();
    expect(state()).to.eql([15, 50, '2', 'gold', 4]);
  });

  it('destroy, hide and show take the target, the other or a selector', async () => {
    const { game, a, b, c, d } = await play(box('id="a" vx="60"', rule('collision', 'destroy other; hide; show .late; destroy #d')) +
      box('id="b" x="15"') + box('id="c" class="late" y="50" hidden') + box('id="d" y="80"'));
    game.step(10);
    expect([a.hidden, a.destroyed, b.destroyed, c.hidden, d.destroyed]).to.eql([true, false, true, false, true]);
  });

  it('a name still reads an element that is destroyed, while selectors pass it by', async () => {
    const { vars } = await play(box('id="boss"') + rule('enter', 'destroy #boss; set log #boss.destroyed; set n count(#boss)'));
    expect([vars.log, vars.n]).to.eql([true, 0]);
  });

  it('spawn puts the instance in the scene, centred on the target or where it is told', async () => {
    const { scene } = await play('<game-prop prefab id="dot" x="3" y="4" width="4" height="2"></game-prop>' +
      `<game-prop x="100">${box('x="20" y="30"', rule('enter', 'destroy; spawn dot; spawn #dot at n + 1, 50%'))}</game-prop>${rule('enter', 'spawn dot')}`);
    const dots = [...scene.querySelectorAll(':scope > [data-spawned]')];
    expect(dots.map(({ x, y }) => [x, y])).to.eql([[123, 34], [1, 50], [3, 4]]);
  });

  it('emit sends a signal to the page', async () => {
    const { game } = await play(rule('after 0s', 'emit Won'));
    const signals = record(game.parentElement, 'signal');
    game.step(2);
    expect(signals.map(({ name }) => name)).to.eql(['Won']);
  });

  it('shake moves the picture for a moment', async () => {
    const { game } = await play(box('x="50" y="50" fill="red"') + rule('after 0s', 'shake 20'));
    game.step(2);
    expect(boxOf(game)).to.not.eql([50, 50, 10, 10]);
    game.step(30);
    expect(boxOf(game)).to.eql([50, 50, 10, 10]);
  });
});

describe('rules and scenes', () => {
  const scenes = async (canvasContent, ...contents) => partsOf(await mount(`<game-canvas>${variable('n') + canvasContent}${
    contents.map((content, index) => `<game-scene name="s${index}">${content}</game-scene>`).join('')}</game-canvas>`));

  it('a rule in a scene holds only while that is active, and one in the canvas serves them all', async () => {
    const { game } = await scenes(rule('enter', 'add n 100', { target: '.a' }) + rule('enter', 'add n 1000'),
      box('class="a"') + rule('every 0s', 'add n 1'), box('class="a"') + rule('every 0s', 'add n 10'));
    game.step(2);
    game.goTo('s1');
    game.step(3);
    expect(game.vars.n).to.equal(2232);
  });

  it('goto waits for the end of the step, and many that ask at once go one scene on', async () => {
    const { game } = await scenes('', box('class="a"').repeat(200) + rule('after 0s', 'goto next; add n count(.a)', { target: '.a' }), '', '');
    const entries = record(game, 'sceneenter');
    game.step();
    expect([entries.map(({ name }) => name), game.vars.n]).to.eql([['s1'], 40_000]);
  });

  it('a condition in the canvas does not fire again in the scene that it leads to', async () => {
    const { game } = await scenes(rule('n at least 1', 'goto next'), '', '', '');
    for (let round = 0; round < 2; round++) {
      game.vars.n = 1;
      game.step(5);
      expect(game.scene).to.equal('s1');
      game.restart();
    }
  });

  it('restart resets timers and re-arms conditions, and restart game the variables too', async () => {
    const { game } = await scenes('', rule('true', 'add n 1') + rule('after 1s', 'restart') + rule('n is 3', 'goto s1'), rule('after 1s', 'restart game'));
    expect([60, 1, 60, 59, 1].map((steps) => (game.step(steps), `${game.scene} ${game.vars.n}`))).to.eql(['s0 1', 's0 2', 's1 3', 's1 3', 's0 0']);
  });

  it('a kept scene resumes its timers, and is not entered twice', async () => {
    const { game, scene } = await scenes('', rule('enter', 'add n 1') + rule('after 1s', 'add n 10'), '');
    scene.keep = true;
    game.step(59);
    game.goTo('s1');
    game.step(100);
    game.goTo('s0');
    expect(game.vars.n).to.equal(1);
    game.step();
    expect(game.vars.n).to.equal(11);
  });

  it('a prefab sleeps, each instance has its rules, and they end with it', async () => {
    const { game, scene, vars, placed } = await play(box('prefab id="clock"', rule('every 0s', 'add n 1')) + box('id="placed" use="clock"'));
    scene.spawn('clock', { x: 50 });
    game.step(5);
    placed.destroy();
    game.step(5);
    expect(vars.n).to.equal(15);
    scene.restart();
    game.step(5);
    expect(vars.n).to.equal(5);
  });
});

describe('live edits of rules', () => {
  it('are seen by the next step, in the same task', async () => {
    const { game, scene, vars } = await play(rule('every 0s', 'add n 1'));
    const first = scene.querySelector('game-rule');
    const second = scene.appendChild(document.createElement('game-rule'));
    second.trigger = 'every 0s';
    second.do = 'set n n * 10';
    const after = (edit) => (edit(), (vars.n = 0), game.step(), vars.n);
    expect(after(() => {})).to.equal(10);
    expect(after(() => first.setAttribute('do', 'add n 2'))).to.equal(20);
    expect(after(() => first.before(second))).to.equal(2);
    expect(after(() => first.remove())).to.equal(0);
  });

  it('leave a timer running unless the trigger changes', async () => {
    const { game, scene, vars } = await play(rule('after 1s', 'add n 1'));
    const timer = scene.querySelector('game-rule');
    game.step(60);
    timer.do = 'add n 10';
    game.step(120);
    expect(vars.n).to.equal(1);
    timer.trigger = 'after 0.5s';
    expect([29, 1].map((steps) => (game.step(steps), vars.n))).to.eql([1, 11]);
  });

  it('of a prefab reach its instances', async () => {
    const { game, scene, vars, clock } = await play(box('prefab id="clock"', rule('every 0s', 'add n 1')));
    scene.spawn('clock');
    game.step();
    clock.firstElementChild.setAttribute('do', 'add n 10');
    game.step();
    expect(vars.n).to.equal(11);
  });

  it('follow a change of class, and a move to another parent', async () => {
    const { game, a, b } = await play(box('id="a"', rule('every 0s', 'add self.x 1')) + box('id="b" y="50"') +
      rule('every 0s', 'add self.z 1', { target: '.on' }));
    game.step();
    b.className = 'on';
    b.append(a.firstElementChild);
    game.step(2);
    expect([a.x, b.x, b.z]).to.eql([1, 2, 2]);
  });

  it('switch a rule off while it has a mistake, and on when that is mended', async () => {
    const { game, scene, vars } = await play(rule('every 0s', 'add n 1'));
    const edited = scene.querySelector('game-rule');
    edited.do = 'add n 1; ad n 1';
    game.step();
    expectProblem(game, '"ad" is no action');
    edited.do = 'add n 5';
    game.step();
    expect(vars.n).to.equal(5);
  });
});
