import { expect } from 'chai';
import { watchRules } from '../../src/rules/firing.ts';
import { memberOf } from '../../elements/binding/binding.ts';
import { fixture, holdKeys, mount, sheet, takeWarnings } from '../helpers/game.js';
import { box, expectProblem, play, rule, variable } from './helpers.js';

const world = variable('lives', 3) + box('id="hero" class="player" data-damage="1"') + box('prefab id="bullet"');
const never = (actions, more) => rule('after 99s', actions, more);

describe('a mistake in a rule', () => {
  const cases = [
    [never('destory'), '"destory" is no action. Did you mean "destroy"?'],
    [never('remove #hero'), 'Did you mean "destroy"?'],
    [never('add n 1, hide'), 'Separate actions with semicolons'],
    [never('destroy add n 1'), '"add" begins another action'],
    [never('add 1 to n'), 'found "1"', 'as in "add score 1"'],
    [never('set n to 5'), 'found "to"', 'as in "set n 1"'],
    [never('set n 0,5'), 'a comma separates'],
    [never('set n (1 + 2'), 'Close every bracket'],
    [never("set n 'oops"), 'never closed'],
    [never('set n 5pz'), '"pz" in "5pz" is no unit'],
    [never('set n rnadom(1, 2)'), 'Did you mean "random"?'],
    [never('set n abs(1, 2)'), 'too many values'],
    [never('set n lives-1'), '"lives-1"', 'Subtraction needs spaces'],
    [never('set n #hero.x-1'), 'Subtraction needs spaces'],
    [never('add livs 1'), 'no variable named "livs". Did you mean "lives"?'],
    [never('set #hero.fill crimson'), '"crimson"', 'put text in quotes'],
    [never('set #hero.fill #f00'), "'#f00'"],
    [never('set hero.x 1'), 'Did you mean "#hero.x"?'],
    [never('set #hreo.x 1'), 'Did you mean "#hero"?'],
    [never('set #hero.angel 1'), 'no "angel". Did you mean "angle"?'],
    [never('set #hero.grounded true'), 'can only be read'],
    [never('set n #hero.data-damge'), 'nothing in this game has data-damge'],
    [never('set n other.x'), 'has none'],
    [never('destroy'), '"destroy" needs a node'],
    [never('destroy hero'), '".hero" for a class or "#hero" for an id'],
    [never('spawn bulet'), 'Did you mean "bullet"?'],
    [never('spawn bullet at 1'), 'as in "spawn bullet at 10, 20"'],
    [never('goto levle'), 'no scene named "levle". Did you mean "level"?'],
    [never('play cion'), 'no sound named "cion". Did you mean "coin"?'],
    [never('restart level'), '"restart game"'],
    [never(''), 'no actions'],
    [never('hide', { target: '.plyer' }), 'Did you mean ".player"?'],
    [never('hide', { target: '#bullet' }), 'is a prefab', 'Give it a class'],
    [`<game-camera id="eye"></game-camera>${never('shake', { target: '#eye' })}`, 'matches only nodes'],
    [rule('enter', 'set n #hreo.x'), 'Did you mean "#hero"?'],
    [never('hide', { target: '.a > .b' }), 'is no selector'],
    [never('shake', { with: '.player' }), 'trigger="collision"'],
    [never('shake', { if: 'n at leats 1' }), 'Did you mean "at least"?'],
    [never('shake', { if: '0 < n < 9' }), 'second comparison'],
    [never('shake', { if: 'n more than 50%' }), '"50%"'],
    [rule('', 'shake'), 'no trigger'],
    [rule('pres jump', 'shake'), '"pres" is no trigger. Did you mean "press"?'],
    [rule('press jmup', 'shake'), 'Did you mean "jump"?'],
    [rule('press dash', 'shake'), '<game-input action="dash"'],
    [rule('every', 'shake'), 'as in "every 2s"'],
    [rule('collision with .player', 'shake'), 'with attribute'],
    [rule('collision', 'shake', { side: 'botom' }), 'Did you mean "bottom"?'],
    [rule('outside', 'shake'), '"outside" needs a node'],
    [rule('enter', 'set n 1 / n'), '"1 / n" gives no number'],
    [rule('enter', "set n 2 * 'two'"), 'where a number is needed'],
    [rule('colision', 'shake'), 'Did you mean "collision"?'],
  ];
  for (const [markup, ...parts] of cases) {
    it(`${markup.slice(11, -13)} says: ${parts.join(' … ')}`, async () => {
      const { game, vars } = await play(world + markup, 'name="level"');
      game.step(3);
      expect(game.problems[0]?.element.localName).to.equal('game-rule');
      expectProblem(game, ...parts);
      expect(vars.n).to.equal(0);
    });
  }

  it('is found before the first step, in a prefab too, and said once for all its instances', async () => {
    const { game, scene } = await play(box('prefab id="foe"', rule('enter', 'goto nowhere')));
    expect(game.problems).to.have.length(1);
    for (let count = 0; count < 5; count++) scene.spawn('foe', { x: count * 20 });
    game.step();
    expectProblem(game, '"nowhere"');
  });

  it('costs only its own action where it is a wrong name', async () => {
    const { game, vars } = await play(rule('enter', 'spawn nothing; add n 1'));
    expectProblem(game, '"nothing"');
    expect(vars.n).to.equal(1);
  });

  it('is not made by a variable that code sets before the first step', async () => {
    const { game, vars } = await play(rule('ammunition is 2', 'add n 1'));
    vars.ammunition = 2;
    game.step();
    expect(vars.n).to.equal(1);
  });
});

describe('a collision rule aimed at scenery', () => {
  const sprite = (attributes, content = '') => `<game-sprite ${attributes} src="${sheet(4, ['red'])}">${content}</game-sprite>`;
  const cases = {
    'as its parent': sprite('', rule('collision', 'destroy')),
    'as its target': sprite('class="gem"') + rule('collision', 'destroy', { target: '.gem' }),
    'as the other': sprite('class="gem"') + box('', rule('collision', 'destroy', { with: '.gem' })),
    'that is spawned': sprite('prefab id="gem" class="gem"') + rule('enter', 'spawn gem') + rule('collision', 'destroy', { target: '.gem' }),
  };
  for (const [name, markup] of Object.entries(cases)) {
    it(`${name} is a problem that says so`, async () => expectProblem((await play(markup)).game, 'scenery', 'sensor'));
  }

  it('is none once the sprite is a sensor', async () => {
    const { game, vars } = await play(sprite('prefab id="gem"', rule('collision', 'add n 1')) + sprite('use="gem" sensor x="15"') + box('vx="60"'));
    game.step(10);
    expect([game.problems, vars.n]).to.eql([[], 1]);
  });
});

describe('a name', () => {
  const outOfReach = ['innerHTML', 'constructor', '__proto__', 'onclick', 'style', 'id', 'className', 'ownerDocument', 'tick', 'destroy', 'parentNode'];
  for (const property of outOfReach) {
    it(`cannot read or write ${property}`, async () => {
      const { game, hero, vars } = await play(box('id="hero"', rule('enter', `set n self.${property}; set self.${property} 'x'`)));
      expectProblem(game, `has no "${property}"`);
      expect([vars.n, hero[property] === 'x', Object.hasOwn(hero, property)]).to.eql([0, false, false]);
    });
  }

  it('reaches neither the page nor another game', async () => {
    fixture('<input id="field" value="secret">');
    const { stranger } = await play(box('id="stranger" x="5"'));
    const { game, vars } = await play(rule('enter', 'set n #field.value; set #stranger.x 9; set log window'));
    game.step();
    expect([vars.n, vars.log, stranger.x, takeWarnings().length]).to.eql([0, '', 5, 3]);
  });
});

describe('a runaway rule', () => {
  const seed = (inside) => box('prefab id="cell" class="cell" mask="none"', inside) + rule('enter', 'spawn cell');
  const cases = {
    'a spawn that spawns itself': seed(rule('enter', 'spawn cell')),
    'one that does so twice': seed(rule('enter', 'spawn cell; spawn cell')),
    'one that dies as it does so': seed(rule('enter', 'destroy; spawn cell; spawn cell')),
    'one that doubles on each step': seed('') + rule('every 0s', 'spawn cell', { target: '.cell' }),
    'two that spawn each other': seed(rule('enter', 'spawn egg')) + box('prefab id="egg" mask="none"', rule('enter', 'spawn cell')),
    'one that breeds by colliding': seed('').replace('mask="none"', '') + rule('enter', 'spawn cell') + rule('collision', 'spawn cell', { target: '.cell' }),
  };
  for (const [name, markup] of Object.entries(cases)) {
    it(`is stopped: ${name}`, async () => {
      const { game, scene, vars } = await play(markup + rule('every 0s', 'add n 1'));
      game.step(30);
      expectProblem(game, 'ran away and is stopped', 'leads to another');
      expect(scene.querySelectorAll('.cell').length).to.be.below(10);
      expect(vars.n).to.equal(30);
    });
  }

  it('is stopped early: an effect that collides with what it was spawned for', async () => {
    const { game, scene } = await play(box('prefab id="flash"') + box('class="car" vx="1"') + box('class="car" x="5"') +
      rule('collision', 'spawn flash', { target: '.car' }));
    const counts = Array.from({ length: 20 }, () => (game.step(), scene.querySelectorAll('[data-spawned]').length));
    expectProblem(game, 'ran away and is stopped', 'mask="none"');
    expect(Math.max(...counts)).to.be.below(200);
  });

  it('is stopped: one whose signal has a handler spawn its target again', async () => {
    const { game, scene } = await play(box('prefab id="cell"', rule('enter', 'destroy; emit more')));
    game.addEventListener('signal', () => scene.spawn('cell'));
    scene.spawn('cell');
    game.step(2);
    expectProblem(game, 'ran away and is stopped');
  });

  it('is not a chain that ends, nor one whose links die', async () => {
    const { game, scene } = await play(seed(rule('enter', 'spawn cell', { if: 'count(.cell) less than 500' })) +
      box('prefab id="baton" mask="none"', rule('after 0s', 'spawn baton; destroy')) + rule('enter', 'spawn baton'));
    for (let count = 0; count < 3; count++) scene.restart();
    game.step(1200);
    expect(scene.querySelectorAll('[data-spawned=cell], [data-spawned=baton]')).to.have.length(501);
  });

  for (const [trigger, action] of [['enter', 'restart'], ['enter', 'restart game'], ['enter', 'goto only'], ['n is 0', 'restart']]) {
    it(`is stopped: ${action} on ${trigger}`, async () => {
      const { game, vars } = await play(rule(trigger, action) + rule('after 1s', 'add n 1'), 'name="only"');
      game.step(100);
      expectProblem(game, 'ran away and is stopped', 'as soon as');
      expect(vars.n).to.equal(1);
    });
  }

  it('is stopped: two scenes that send the player back and forth', async () => {
    const scene = (name, next) => `<game-scene name="${name}">${rule('enter', `goto ${next}`)}</game-scene>`;
    expectProblem(await mount(`<game-canvas>${scene('a', 'b') + scene('b', 'a')}</game-canvas>`), 'ran away');
  });

  it('is not a player who holds the restart key', async () => {
    const { game } = await play(rule('hold r', 'restart'));
    game.focus();
    await holdKeys('KeyR');
    game.step(100);
    expect(game.problems).to.eql([]);
  });

  it('cannot fill the memory with text', async () => {
    const { game, vars } = await play(rule('every 0s', "set log log + log + 'x'"));
    game.step(60);
    expectProblem(game, 'more than 10000 characters');
    expect(vars.log.length).to.be.within(5000, 10_000);
  });
});

describe('watchRules', () => {
  it('tells of each firing with its target, until it is stopped', async () => {
    const { game, hero } = await play(box('id="hero"', rule('every 0s', 'add n 1')) + rule('every 0s', 'add n 1', { if: 'n is 1' }));
    const seen = [];
    const stop = watchRules(memberOf(game), (fired, target) => seen.push([fired.owner.element.if, target?.owner.element]));
    game.step(2);
    stop();
    game.step();
    expect(seen).to.eql([['', hero], ['n is 1', undefined], ['', hero]]);
  });
});
