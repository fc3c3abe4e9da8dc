// The browser and the server that one run of the benchmark shares.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../scripts/browser.mjs';
import { bundleModule } from '../scripts/build/bundle.mjs';
import { shrinkSources } from '../scripts/build/shrink.mjs';
import { root } from '../scripts/paths.mjs';
import { serveFolder } from '../scripts/static-server.mjs';
import { topFunctions } from './report.mjs';

const PATIENCE = 120_000;

/** Isolation gives the page a clock with steps of 5 microseconds in place of 100. */
const ISOLATED = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

const readPackage = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

export const peerVersions = Object.entries(readPackage('bench').dependencies);

export function installPeers() {
  const isInstalled = ([name, version]) =>
    existsSync(join(root, 'bench/node_modules', name)) && readPackage(`bench/node_modules/${name}`).version === version;
  if (peerVersions.every(isInstalled)) return;
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: join(root, 'bench'), stdio: 'inherit' });
}

/** Starts the profiler, and gives the function that stops it and words what it saw. */
async function startProfile(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  return async () => topFunctions((await session.send('Profiler.stop')).profile);
}

/** One contender, warmed up in a page of its own. A failure is kept for `leave` to tell, and ends its turns. */
async function enter(page, url, contender, isProfiled) {
  const samples = [];
  let failure;
  const attempt = async (work) => {
    if (failure) return undefined;
    const timer = setTimeout(() => page.close({ reason: 'It took over two minutes' }), PATIENCE);
    return work().catch((error) => void (failure = error.message)).finally(() => clearTimeout(timer));
  };
  const trial = await attempt(async () => {
    await page.goto(`${url}/bench/page/`);
    return page.evaluateHandle(async (given) => (await import('/bench/page/measure.js')).prepare(...given), contender);
  });
  const isOnce = await attempt(() => trial.evaluate(({ isOnce }) => isOnce));
  const stopProfile = isProfiled && (await attempt(() => startProfile(page)));
  return {
    isOnce,
    turn: () => attempt(async () => samples.push(...(await trial.evaluate(({ turn }) => turn())))),
    async leave() {
      const profile = stopProfile && (await attempt(stopProfile));
      await attempt(() => trial.evaluate(({ check }) => check()));
      await page.context().close();
      return { samples, failure, profile };
    },
  };
}

/** Builds the toolkit as for dist/, so that it is never a stale one that is timed. `profile` keeps its names. */
export async function openStage({ profile }) {
  const built = await bundleModule(profile ? { readable: true } : shrinkSources());
  const files = Object.fromEntries(built.map(({ name, code }) => [`/dist/${name}`, code]));
  const server = await serveFolder(root, { files, headers: ISOLATED });
  const browser = await launchBrowser({ args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'] });
  return {
    version: browser.version(),
    async enter(rowName, contenderName, size) {
      const page = await browser.newPage({ viewport: { width: 900, height: 700 } });
      return enter(page, server.url, [rowName, contenderName, size], profile && contenderName === 'ours');
    },
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
