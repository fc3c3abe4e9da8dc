// npm run bench -- [rows] [--quick] [--ours] [--profile] [--write]; docs/performance.md says what each does.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../scripts/paths.mjs';
import { median } from './page/measure.js';
import { judge, markdownTable, replaceFigures, wordFigure, wordVerdict } from './report.mjs';
import { chooseRows, loadRows } from './rows.mjs';
import { installPeers, openStage, peerVersions } from './stage.mjs';

const flag = { type: 'boolean' };
const { values: options, positionals: names } = parseArgs({
  options: { quick: flag, ours: flag, profile: flag, write: flag },
  allowPositionals: true,
});
const oursOnly = options.ours || options.profile;
const [loadAtStart] = loadavg();

/** How often each contender of a row is timed, in turn with the others. */
const TURNS = 15;
/** A peer that is far too slow to set the target would only put time between the turns of those that can. */
const TURNS_WHEN_SLOW = 4;

async function takeTurns(entrants, turns) {
  for (let turn = 0; turn < turns; turn++) for (const entrant of entrants) await entrant.turn();
}

/** Gives what each of `entries` left. One that is slow, or measured once a page, has the machine to itself. */
async function runOnce(stage, row, entries) {
  const results = [];
  const together = new Map();
  for (const [index, { contender, size }] of entries.entries()) {
    const entrant = await stage.enter(row.name, contender, size);
    if (entrant.isOnce || row.slow?.includes(contender)) {
      await takeTurns([entrant], entrant.isOnce ? 1 : TURNS_WHEN_SLOW);
      results[index] = await entrant.leave();
    } else together.set(index, entrant);
  }
  await takeTurns([...together.values()], TURNS);
  for (const [index, entrant] of together) results[index] = await entrant.leave();
  return results;
}

async function measure(stage, row, entries) {
  const runs = [];
  while (runs.length < (options.profile ? 1 : (row.pages ?? 1))) runs.push(await runOnce(stage, row, entries));
  return entries.map((_, index) => {
    const results = runs.map((run) => run[index]);
    const samples = results.flatMap((result) => result.samples);
    const figure = { value: median(samples), least: Math.min(...samples), profile: results[0].profile };
    return results.find((result) => result.failure) ?? figure;
  });
}

function print(row, { contender, size }, figure) {
  const label = size === row.size ? contender : `${contender}, at ${size.toLocaleString('en')}`;
  const note = figure.failure ?? (figure.least < figure.value ? `(least ${wordFigure({ value: figure.least })})` : '');
  console.log(`  ${label.padEnd(26)}${wordFigure(figure, row.unit).padStart(12)}  ${note}`);
  if (figure.profile) console.log(figure.profile.join('\n'));
}

async function runRow(stage, row) {
  console.log(`\n${row.name}: ${row.what}`);
  const isLeftOut = (name) => name === 'ours' || oursOnly || (options.quick && row.slow?.includes(name));
  const peerNames = Object.keys(row.contenders).filter((name) => !isLeftOut(name));
  const entries = ['ours', ...peerNames].map((contender) => ({ contender, size: row.size }));
  if (row.growth && !options.profile) entries.push({ contender: 'ours', size: row.growth.size });
  const figures = await measure(stage, row, entries);
  entries.forEach((entry, index) => print(row, entry, figures[index]));
  const peers = Object.fromEntries(peerNames.map((name, index) => [name, figures[index + 1]]));
  const result = { row, figures, ours: figures[0], smaller: figures[peerNames.length + 1], peers };
  for (const [kind, verdict] of Object.entries(judge(result))) {
    if (verdict) console.log(`  ${kind}: ${wordVerdict(verdict)}`);
  }
  return result;
}

function writeFigures(results, browserVersion) {
  const machine = `${availableParallelism()} cores of ${cpus()[0].model.trim()}, ${type()}`;
  const peers = peerVersions.map(([name, version]) => `${name} ${version}`).join(', ');
  const load = `The load average before the run was ${loadAtStart.toFixed(1)}.`;
  const setting = `Measured on ${machine}, in headless Chromium ${browserVersion}.\n${load}\nPeers: ${peers}.`;
  const page = join(root, 'docs/performance.md');
  writeFileSync(page, replaceFigures(readFileSync(page, 'utf8'), `${markdownTable(results)}\n\n${setting}`));
}

if (options.write && (names.length || options.quick || oursOnly)) throw new Error('--write needs the whole run.');
const chosen = chooseRows(await loadRows(), names);
if (!oursOnly) installPeers();
const stage = await openStage(options);
const results = [];
try {
  for (const row of chosen) results.push(await runRow(stage, row));
} finally {
  await stage.close();
}

const verdicts = results.flatMap((result) => Object.values(judge(result))).filter(Boolean);
const failures = results.flatMap((result) => result.figures).filter((figure) => figure.failure).length;
const met = verdicts.filter((verdict) => verdict.met).length;
const seconds = Math.round(process.uptime());
console.log(`\n${met} of ${verdicts.length} targets met, ${failures} checks failed, in ${seconds} s`);
// A slow figure never fails the run. Work that was not done does.
if (failures) process.exitCode = 1;
else if (options.write) writeFigures(results, stage.version);
