// npm run bench -- [rows] [--quick] [--ours] [--profile] [--write]; docs/performance.md says what each does.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, type } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../scripts/paths.mjs';
import { judge, markdownTable, replaceFigures, wordFigure, wordVerdict } from './report.mjs';
import { chooseRows, loadRows } from './rows.mjs';
import { installPeers, openStage, peerVersions } from './stage.mjs';

const flag = { type: 'boolean' };
const { values: options, positionals: names } = parseArgs({
  options: { quick: flag, ours: flag, profile: flag, write: flag },
  allowPositionals: true,
});
const oursOnly = options.ours || options.profile;
const figures = new Map();
const [loadAtStart] = loadavg();

async function medianOfPages(stage, row, contender, size) {
  const found = [];
  const pages = options.profile ? 1 : (row.pages ?? 1);
  while (found.length < pages) found.push(await stage.measure(row.name, contender, size));
  const failed = found.find((figure) => figure.failure);
  return failed ?? found.sort((first, second) => first.value - second.value)[pages >> 1];
}

/** Measures once a run, however many rows ask, and prints each time. */
async function figureOf(stage, row, contender, size) {
  const key = `${row.name} ${contender} ${size}`;
  if (!figures.has(key)) figures.set(key, await medianOfPages(stage, row, contender, size));
  const figure = figures.get(key);
  const label = size === row.size ? contender : `${contender}, at ${size.toLocaleString('en')}`;
  const note = figure.failure ?? (figure.least ? `(least ${wordFigure({ value: figure.least })})` : '');
  console.log(`  ${label.padEnd(26)}${wordFigure(figure, row.unit).padStart(12)}  ${note}`);
  if (figure.profile) console.log(figure.profile.join('\n'));
  return figure;
}

async function measurePeers(stage, row) {
  const peers = {};
  for (const name of Object.keys(row.contenders)) {
    const isLeftOut = name === 'ours' || oursOnly || (options.quick && row.slow?.includes(name));
    if (!isLeftOut) peers[name] = await figureOf(stage, row, name, row.size);
  }
  return peers;
}

async function runRow(stage, row, rows) {
  console.log(`\n${row.name}: ${row.what}`);
  const ours = await figureOf(stage, row, 'ours', row.size);
  const smaller = row.growth && !options.profile && (await figureOf(stage, row, 'ours', row.growth.size));
  const peers = await measurePeers(stage, rows.find(({ name }) => name === row.peersFrom) ?? row);
  const result = { row, ours, smaller, peers };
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
const rows = await loadRows();
const chosen = chooseRows(rows, names);
if (!oursOnly) installPeers();
const stage = await openStage(options);
const results = [];
try {
  for (const row of chosen) results.push(await runRow(stage, row, rows));
} finally {
  await stage.close();
}

const verdicts = results.flatMap((result) => Object.values(judge(result))).filter(Boolean);
const failures = [...figures.values()].filter((figure) => figure.failure).length;
const met = verdicts.filter((verdict) => verdict.met).length;
const seconds = Math.round(process.uptime());
console.log(`\n${met} of ${verdicts.length} targets met, ${failures} checks failed, in ${seconds} s`);
// A slow figure never fails the run. Work that was not done does.
if (failures) process.exitCode = 1;
else if (options.write) writeFigures(results, stage.version);
