import { expect } from 'chai';
import fc from 'fast-check';
import { parseRule } from '../../src/rules/parse.ts';
import { takeWarnings } from '../helpers/game.js';
import { box, play, rule } from './helpers.js';

const SEEDED = { seed: 5, numRuns: 3000 };
const SOUND = { target: '', trigger: 'collision', with: '', side: '', if: '', do: 'destroy' };
const WORDS = ('set add destroy show hide burst spawn at goto next restart game play shake emit collision collisionend press hold release ' +
  'click enter outside after every is not more less than least most and or true n log self other self.x self.scale other.data-a #a.vx #a .a ' +
  'walls left cell coin count( random( min( abs( ( ) , ; + - − * / < >= = 0 1 2.5 1e308 1e999 200ms 50% \' " “ ” ’ . # __proto__ constructor \u00a0').split(' ');

const soup = fc.array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(' ', ' ', '')), { maxLength: 9 }).map((parts) => parts.flat().join(''));
const anyText = fc.oneof(soup, fc.string({ unit: 'binary' }));

/** A sum as a tree, with the value that it has and text that says so with no more brackets than it needs. */
const { sum } = fc.letrec((tie) => ({
  sum: fc.oneof({ maxDepth: 4 }, fc.integer({ min: 1, max: 99 }).map((value) => ({ value, text: `${value}`, rank: 3 })), tie('pair'), tie('pair'), tie('negative')),
  negative: tie('sum').map((inner) => ({ value: -inner.value, text: `−${bracketed(inner, 3)}`, rank: 3 })),
  pair: fc.tuple(tie('sum'), fc.constantFrom('+', '-', '*', '/'), tie('sum'), fc.constantFrom('', ' ', '\n ')).map(([left, sign, right, space]) => {
    const rank = '+-'.includes(sign) ? 1 : 2;
    const value = { '+': left.value + right.value, '-': left.value - right.value, '*': left.value * right.value, '/': left.value / right.value }[sign];
    return { value: Number.isFinite(value) ? value : NaN, text: [bracketed(left, rank), sign, bracketed(right, rank + 1)].join(space), rank };
  }),
}));
const bracketed = ({ text, rank }, least) => (rank < least ? `(${text})` : text);

describe('the parser of rules', () => {
  it('gives a rule or a problem that names the attribute, for any text in any attribute', () => {
    const outcomes = { object: 0, string: 0 };
    fc.assert(fc.property(fc.constantFrom(...Object.keys(SOUND)), anyText, (attribute, text) => {
      const result = parseRule({ ...SOUND, [attribute]: text });
      outcomes[typeof result]++;
      if (typeof result === 'string') expect(result).to.match(new RegExp(`^(In ${attribute}=|It ).*[.?]$`, 's'));
      else expect(result.actions).to.not.be.empty;
    }), SEEDED);
    expect(Math.min(outcomes.object, outcomes.string)).to.be.above(100);
  });

  it('takes text of any length or depth', () => {
    for (const part of ['(', '-', 'not ', 'abs(', '1 + ', ' ', '"', "'a", '9', 'a.', ';']) {
      for (const count of [100, 700, 100_000]) {
        const result = parseRule({ ...SOUND, do: `set n ${part.repeat(count)}x y` });
        expect(result, `${count} of ${part}`).to.be.a('string').with.length.below(400);
      }
    }
    expect(parseRule({ ...SOUND, trigger: `press ${'a+ +'.repeat(500)}x y` })).to.include('one action or key');
    expect(parseRule({ ...SOUND, trigger: 'press Ctrl + s' }).trigger.input).to.equal('Ctrl+s');
  });

  it('reads keywords the same in any letter case and with any space', () => {
    const text = "set n min ( 1s , self.x ) at least 2 and not true ; destroy other ; spawn 'a' at 1 , 2 ; restart game ; goto next";
    const meaningOf = (actions) => JSON.stringify(parseRule({ ...SOUND, do: actions }).actions, (key, value) => (/^(text|property)$/.test(key) ? 0 : value));
    const variants = text.split(' ').map((word) => fc.tuple(/^(n|'a')$/.test(word) ? fc.constant(word) : fc.mixedCase(fc.constant(word)),
      fc.constantFrom(' ', '  ', '\n', '\u00a0', '\t')));
    fc.assert(fc.property(fc.tuple(...variants), (parts) => {
      expect(meaningOf(parts.flat().join(''))).to.equal(meaningOf(text));
    }), { ...SEEDED, numRuns: 300 });
  });

  it('works a sum out as arithmetic does', async () => {
    const { game, scene, vars } = await play(rule('every 0s', 'set n 0'));
    fc.assert(fc.property(sum.filter(({ value }) => Number.isFinite(value)), ({ text, value }) => {
      scene.querySelector('game-rule').do = `set n ${text}`;
      game.step();
      expect(vars.n).to.equal(value + 0);
    }), { ...SEEDED, numRuns: 300 });
  });

  it('leaves a game that steps on, whatever a rule that it accepts goes on to do', async () => {
    const { game, scene } = await play(box('prefab id="cell" class="a" mask="none"') + box('id="a" class="a" vx="300" dynamic bounce="1"') +
      box('x="20"') + rule('enter', 'shake', { target: '.a' }), 'walls');
    const edited = scene.querySelector('game-rule');
    const name = fc.constantFrom('n', 'log', 'self.x', 'self.scale', 'self.width', 'self.fill', 'self.use', 'self.prefab', 'self.data-a', '#a.vx');
    const value = fc.oneof(name, fc.constantFrom('0', '-1', '1e308 * 9', "'cell'", 'true', '50%', 'random(1e9)', 'count(.a) / n'));
    const action = fc.oneof(fc.tuple(fc.constantFrom('set', 'add'), name, value).map((parts) => parts.join(' ')),
      fc.constantFrom('destroy', 'hide', 'show .a', 'burst', 'spawn cell', 'spawn cell at n, log', 'restart', 'restart game', 'goto next', 'shake n'));
    const trigger = fc.constantFrom('enter', 'collision', 'collisionend', 'outside', 'every 0s', 'after log', 'true', 'self.x more than 9');
    fc.assert(fc.property(trigger, fc.array(action, { minLength: 1, maxLength: 4 }), (when, actions) => {
      edited.setAttribute('trigger', when);
      edited.setAttribute('do', actions.join('; '));
      game.restart();
      const { steps } = game;
      game.step(5);
      game.redraw();
      expect(game.steps).to.equal(steps + 5);
      for (const { x, y } of scene.querySelectorAll('game-prop')) expect(x + y).to.satisfy(Number.isFinite);
    }), { ...SEEDED, numRuns: 150 });
    expect(takeWarnings().filter((warning) => /threw/.test(warning))).to.eql([]);
  });
});
