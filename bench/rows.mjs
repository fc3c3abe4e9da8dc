// A row is one file in rows/, which both Node and the page import. Its default export has:
//   what        the workload, in one line
//   size        handed to each contender
//   unit        'ms' unless stated
//   target      { faster: n } than the fastest peer, { within: n } times the fastest peer, or { atMost: n }
//   growth      { size, atMost }: ours also runs at that size, and the full size may take `atMost` times as long
//   contenders  `ours` and the peers, each `async (size) => trial`, run in a fresh page
//   slow        peers that --quick leaves out, and that are timed on their own
//   references  peers that are shown but are no target
//   pages       for a trial that can be measured only once a page: how many fresh pages; 1 unless stated
// A trial is either `{ measure }`, which checks itself and gives the figure, or
// `{ run, check, begin?, between?, warmRuns?, turnRuns? }`, where only `run` is timed and `check` throws unless the
// work was done. The last two are the fewest runs in the warm-up and in each turn.
import { basename } from 'node:path';
import { filesIn } from '../scripts/paths.mjs';

/** Rows that are not named here follow these. */
const ORDER = ['crowd', 'swarm', 'mixed', 'clumps', 'level', 'sprites', 'tilemap', 'start', 'memory', 'size'];

const rank = (name) => (ORDER.indexOf(name.split('-')[0]) + ORDER.length + 1) % (ORDER.length + 1);

export async function loadRows() {
  const names = filesIn('bench/rows', '.js').map((file) => basename(file, '.js'));
  names.sort((first, second) => rank(first) - rank(second) || first.localeCompare(second));
  return Promise.all(names.map(async (name) => ({ name, unit: 'ms', ...(await import(`./rows/${name}.js`)).default })));
}

/** `sprites` chooses `sprites-frame` and `sprites-script`, unless a row has that very name. */
export function chooseRows(rows, names) {
  if (!names.length) return rows;
  return names.flatMap((name) => {
    const exact = rows.filter((row) => row.name === name);
    const found = exact.length ? exact : rows.filter((row) => row.name.startsWith(name));
    if (!found.length) throw new Error(`There is no row "${name}". Use ${rows.map((row) => row.name).join(', ')}.`);
    return found;
  });
}
