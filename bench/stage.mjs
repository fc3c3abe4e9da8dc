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

async function profiled(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 200 });
  await session.send('Profiler.start');
  const figure = await work();
  return { ...figure, profile: topFunctions((await session.send('Profiler.stop')).profile) };
}

async function measureIn(page, url, contender, profile) {
  await page.goto(`${url}/bench/page/`);
  const measure = await page.evaluateHandle(
    async (given) => (await import('/bench/page/measure.js')).prepare(...given),
    contender,
  );
  const work = () => measure.evaluate((run) => run());
  return profile ? profiled(page, work) : work();
}

/** Builds the toolkit as for dist/, so that it is never a stale one that is timed. `profile` keeps its names. */
export async function openStage({ profile }) {
  const built = await bundleModule(profile ? { readable: true } : shrinkSources());
  const files = Object.fromEntries(built.map(({ name, code }) => [`/dist/${name}`, code]));
  const server = await serveFolder(root, { files, headers: ISOLATED });
  const browser = await launchBrowser({ args: ['--js-flags=--expose-gc', '--enable-precise-memory-info'] });
  return {
    version: browser.version(),
    /** One figure, from a fresh page. */
    async measure(rowName, contenderName, size) {
      const page = await browser.newPage({ viewport: { width: 900, height: 700 } });
      const timer = setTimeout(() => page.close({ reason: 'It took over two minutes' }), PATIENCE);
      try {
        return await measureIn(page, server.url, [rowName, contenderName, size], profile && contenderName === 'ours');
      } catch (error) {
        return { failure: error.message };
      } finally {
        clearTimeout(timer);
        await page.context().close();
      }
    },
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
