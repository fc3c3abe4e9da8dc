// Every attribute of every element is edited as devtools would, on a running game and on a paused one. One frame later
// the game must be what it would have been with that attribute in its markup, and without it again what it was before.
import { expect } from 'chai';
import { definitionOf } from '../../elements/binding/element-class.ts';
import { tags } from '../../elements/binding/markup-checks.ts';
import { attributeName } from '../../src/values/reading.ts';
import { record } from '../audio/tape.js';
import { manualDisplay } from '../helpers/display.js';
import { expectWarning, mount, mountScene, partsOf, takeWarnings } from '../helpers/game.js';
import { OTHER_CASES } from './other-cases.js';
import { KINDS, OWN_CASES, propCases, UNUSED } from './prop-cases.js';

/** Attributes whose absence is a problem, and those that a tile map refuses with one. */
const WARNS = /^game-(canvas base|prop (width|height|radius)|rule (trigger|do)|joint from|sound effect|tilemap (src|rows|legend|dynamic|gravity-scale|mass|controls|jump|key-set))$/;
const hasWebGL = Boolean(document.createElement('canvas').getContext('webgl2'));

/** Where an attribute is given twice the first wins, so a case's `own` overrides its kind's. */
function markupOf(tag, { own = '', without = '', scene = '', before = '', inside = '', after = '' } = {}) {
  const usual = KINDS[tag][0].replace(/([\w-]+)(="[^"]*")?/g, (whole, name) => (without.split(' ').includes(name) ? '' : whole));
  return `<game-canvas width="200" height="100" seed="1"><game-scene ${scene}>
    ${before}<${tag} id="it" ${own} ${usual}>${inside}</${tag}>${after}
  </game-scene></game-canvas>`;
}

const CASES = { ...OTHER_CASES };
for (const [tag, [, look]] of Object.entries(KINDS)) {
  const cases = Object.entries({ ...propCases(look), ...OWN_CASES[tag] });
  CASES[tag] = Object.fromEntries(cases.map(([attribute, [value, probe, needs]]) => [attribute, [value, probe, markupOf(tag, needs)]]));
}

const edit = (element, attribute, value) => (value === null ? element.removeAttribute(attribute) : element.setAttribute(attribute, value));
const valueOf = (given) => (typeof given === 'function' ? given() : given);

async function mountWith(markup, attribute, value, running) {
  const template = Object.assign(document.createElement('template'), { innerHTML: markup });
  edit(template.content.getElementById('it'), attribute, value);
  const game = await mount(template.innerHTML, { running });
  return { ...partsOf(game), it: game.id === 'it' ? game : game.querySelector('#it') };
}

/** A file or a chunk comes in its own time. All else must be there at once. */
async function loaded(game) {
  while (!game.assets.loaded) await new Promise((resolve) => setTimeout(resolve, 5));
  await game.updateComplete;
}

/** From the game's start: makes the edit, lets one frame pass, and looks. */
async function trial(parts, probe, change = () => {}) {
  const { game, display } = parts;
  display.frames(2);
  game.restart();
  await loaded(game);
  game.redraw();
  change();
  await Promise.resolve();
  await loaded(game);
  display.frames(1);
  // A part of the canvas may be asked for by that very frame.
  await loaded(game);
  return probe(parts);
}

async function observe(tag, attribute, running) {
  const [given, probe, source] = CASES[tag][attribute];
  const world = { display: manualDisplay(), tape: record() };
  const [value, markup] = [valueOf(given), valueOf(source)];
  const edited = { ...world, ...(await mountWith(markup, attribute, null, running)) };
  const seen = [
    await trial(edited, probe),
    await trial(edited, probe, () => edit(edited.it, attribute, value)),
    await trial(edited, probe, () => edit(edited.it, attribute, null)),
    await trial({ ...world, ...(await mountWith(markup, attribute, value, running)) }, probe),
  ];
  if (WARNS.test(`${tag} ${attribute}`)) takeWarnings();
  const heard = typeof seen[0] === 'function' && (await world.tape.listen());
  return seen.map((result) => JSON.stringify(heard ? result(heard) : result));
}

describe('editing in devtools', () => {
  it('has a case for every row of every table, and no other', () => {
    const rows = tags.flatMap((tag) => definitionOf(customElements.get(tag)).propertyNames.map((name) => `${tag} ${attributeName(name)}`));
    const covered = Object.entries(CASES).flatMap(([tag, cases]) => Object.keys(cases).map((attribute) => `${tag} ${attribute}`));
    expect(rows.filter((row) => !covered.includes(row)), 'rows with no case').to.eql([]);
    expect(covered.filter((row) => !rows.includes(row)), 'cases with no row').to.eql([]);
  });

  it('logs the element itself with a warning, so that a click reveals it', async () => {
    const { crate } = await mountScene('<game-prop id="crate"></game-prop>');
    crate.setAttribute('width', 'wide');
    expect(expectWarning('width="wide"')[1]).to.equal(crate);
  });

  for (const [tag, cases] of Object.entries(CASES)) {
    for (const attribute of Object.keys(cases)) {
      const isUnused = UNUSED[tag]?.split(' ').includes(attribute) || (attribute === 'renderer' && !hasWebGL);
      for (const running of [true, false]) {
        // Pausing is that attribute's effect, so it is tried on a running game, and its removal on a paused one.
        if (attribute === 'paused' && !running) continue;
        it(`${tag} ${attribute} ${isUnused ? 'changes nothing' : 'takes effect'} while ${running ? 'running' : 'paused'}`, async () => {
          const [before, written, removed, authored] = await observe(tag, attribute, running);
          expect(written !== before, `whether writing it changed anything (${before?.slice(0, 80)})`).to.equal(!isUnused);
          expect(written, 'written, against the same in the markup').to.equal(authored);
          expect(removed, 'removed, against never written').to.equal(before);
        });
      }
    }
  }
});
