import { expect } from 'chai';
import fc from 'fast-check';
import { definitionOf } from '../../elements/binding/element-class.ts';
import { tags } from '../../elements/binding/markup-checks.ts';
import { override } from '../helpers/display.js';
import { mountScene, nextFrame, sheet, takeWarnings } from '../helpers/game.js';

const TEXTS = [
  '', ' ', '0', '-0', '-1', '1e-320', '0.001', '1000', '-1000', '1e7', '-1e7', '1e9', '1e308', 'NaN', 'Infinity', '100000%', '-5%', '0 0',
  '0 0 0 0', '1e7 1e7', '0 0, 0 0, 0 0', '0 0, 1e7 0, 0 1e7, 1e7 1e7', '__proto__', 'constructor', 'a 0-99999999999', '{a}', '\ud800', '\0',
  '<img src=x onerror=alert(1)>', '#', '.', ',', '((((', 'var(--', '1 '.repeat(3000), '9'.repeat(30_000), `"${' '.repeat(30_000)}x`,
];
const OTHERS = [NaN, -Infinity, 1e308, true, false, null, undefined, {}, [], [[NaN]], Object.create(null), Symbol('odd'), () => 1, 10n];
/** These would ask a server for a file, or open a tool; their own tests give them bad values. */
const LEFT_OUT = /^(src|image|poster|cursor|base|inspect|persist)$/;

const SIZED = 'x="40" y="40" width="10" height="10" fill="red" vx="5" solid dynamic';
const STARTS = { 'game-prop': SIZED, 'game-text': `${SIZED} text="a b"`, 'game-sprite': `${SIZED} src="${sheet(4, ['red', 'blue'])}"` };

async function mountSubject(tag) {
  const inner = /canvas|scene/.test(tag) ? `<game-prop ${SIZED}></game-prop>` : `<${tag} id="subject" ${STARTS[tag] ?? ''}></${tag}>`;
  const parts = await mountScene(`${inner}<game-prop id="witness" vx="60"></game-prop>
    <game-prop y="90" width="200" height="10" solid></game-prop>`, 'gravity="500" walls', 'style="width: 200px; height: 100px"');
  return { ...parts, subject: parts.subject ?? (tag === 'game-scene' ? parts.scene : parts.game) };
}

function expectGameGoesOn({ game, subject, witness }, what) {
  const { x } = witness;
  game.step(2);
  game.redraw();
  expect(witness.x - x, what).to.be.closeTo((2 * 60) / game.stepRate, 1e-6);
  for (const name of ['x', 'y', 'vx', 'vy', 'width']) expect(Number.isFinite(subject[name] ?? 0), `${name} after ${what}`).to.equal(true);
}

describe('any value of any attribute', () => {
  beforeEach(() => override(window, 'alert', { value: () => expect.fail('Markup was run.') }));

  for (const tag of tags) {
    const names = definitionOf(customElements.get(tag)).propertyNames.filter((name) => !LEFT_OUT.test(name));

    it(`leaves the game running and other nodes unharmed, on <${tag}>`, async () => {
      const parts = await mountSubject(tag);
      const ownNames = tag !== 'game-prop' && 'vx' in parts.subject ? names.filter((name) => !(name in customElements.get('game-prop').prototype)) : names;
      for (const name of ownNames) {
        // The runner takes a page that never answers for a crashed one.
        await nextFrame();
        for (const value of [...TEXTS, ...OTHERS, null]) {
          parts.subject[name] = value;
          parts.game.pause();
          expectGameGoesOn(parts, `${name} = ${typeof value === 'string' ? value.slice(0, 40) : typeof value}`);
        }
      }
      for (const message of takeWarnings()) expect(message).to.match(/^<game-/).and.have.length.below(700);
    });

    it(`does so in combination too, on <${tag}>`, async () => {
      const parts = await mountSubject(tag);
      const { table } = definitionOf(customElements.get(tag));
      const edit = fc.constantFrom(...names).chain((name) => {
        const readable = [...TEXTS, 'true', ...(table[name][0].options ?? [])].filter((text) => table[name][0].parse(text) !== undefined);
        return fc.tuple(fc.constant(name), fc.constantFrom(...readable, null));
      });
      fc.assert(fc.property(fc.array(edit, { minLength: 2, maxLength: 12, size: 'max' }), (edits) => {
        parts.scene.restart();
        Object.assign(parts.subject, Object.fromEntries(edits));
        parts.game.pause();
        expectGameGoesOn(parts, 'these');
      }), { seed: 11, numRuns: 'vx' in parts.subject ? 80 : 30, endOnFailure: true });
      takeWarnings();
    });
  }
});
