// The gallery, as `npm start` serves it and as `npm run site` writes it.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { filesIn, root } from '../../scripts/paths.mjs';
import { freePort, serveFolder } from '../../scripts/static-server.mjs';
import { gamePage, openPage, playGame } from './play.mjs';

let browser;

before(async () => (browser = await launchBrowser()));
after(() => browser?.close());

/**
 * Gives the address of a dev server that lasts as long as the test. It has a process of its own, because a request
 * that ends after `stop()` reopens the server's file watcher, and the process that holds it then never exits.
 */
async function startDevServer(context) {
  const port = await freePort();
  const command = ['node_modules/@web/dev-server/dist/bin.js', '--port', port];
  const server = spawn(process.execPath, command, { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  context.after(() => server.kill('SIGKILL') && exited);
  const url = `http://localhost:${port}`;
  return new Promise((resolve, reject) => {
    server.stdout.on('data', (printed) => printed.includes(url) && resolve(url));
    exited.then(([code]) => reject(new Error(`The dev server ended with code ${code} before it listened.`)), reject);
  });
}

test('the dev server opens on the gallery, runs a game from the sources, and reloads on save', async (context) => {
  const url = await startDevServer(context);
  const folder = mkdtempSync(join(root, '.scratch-'));
  context.after(() => rmSync(folder, { recursive: true }));
  assert.equal((await fetch(url, { redirect: 'manual' })).headers.get('location'), '/demos/');

  const script = '<script type="module" src="../dist/game-elements.js"></script>';
  const save = (title) => writeFileSync(join(folder, 'index.html'), gamePage(`<title>${title}</title>${script}`));
  save('Before');
  const { page } = await playGame(browser, `${url}/${basename(folder)}/`);
  save('After');
  await page.waitForFunction(() => document.title === 'After');
  await page.close();
});

async function problemsOf(games) {
  await Promise.all(games.map((game) => game.ready));
  for (const game of games) game.step(30);
  return games.flatMap((game) => game.problems.map(({ message }) => message));
}

test('every page of the static site runs in a subfolder of a plain host', async (context) => {
  execFileSync(process.execPath, ['scripts/site.mjs'], { cwd: root });
  const server = await serveFolder(join(root, 'docs'), { mounts: { '/games/': join(root, 'site') } });
  context.after(() => server.close());
  const pages = filesIn('site/demos', '/index.html');
  assert.ok(pages.length > 1);
  for (const file of pages) {
    await context.test(file, async () => {
      const { page, complaints } = await openPage(browser, `${server.url}/${file.replace('site', 'games')}`);
      const problems = await page.locator('game-canvas').evaluateAll(problemsOf).finally(() => page.close());
      assert.deepEqual([...complaints, ...problems], []);
    });
  }
});
