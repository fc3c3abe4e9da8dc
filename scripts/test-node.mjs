// Runs the tests that Node drives: the files given, or every test/**/*.node.js. Node 20 takes no glob.
import { spawnSync } from 'node:child_process';
import { filesIn, root } from './paths.mjs';

/** Several times what the slowest file takes. A file that hangs, or never exits, fails by name and the rest still run. */
const MINUTES_FOR_A_FILE = 8;

const chosen = process.argv.slice(2);
const reporters = [
  ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
  ...['--test-reporter=./scripts/test-totals.mjs', '--test-reporter-destination=stderr'],
];
const files = chosen.length ? chosen : filesIn('test', '.node.js');
if (!files.length) throw new Error('There is no test/**/*.node.js to run.');
// One file at a time, since several rebuild site/.
const options = ['--test', '--test-concurrency=1', `--test-timeout=${MINUTES_FOR_A_FILE * 60_000}`];
const { status } = spawnSync(process.execPath, [...options, ...reporters, ...files], { cwd: root, stdio: 'inherit' });
process.exitCode = status ?? 1;
