// Loads each HTML example of the manual as a page of its own, with the built script, and plays every scene of it.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/paths.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { openPage } from '../package/play.mjs';
import { pages } from './manual.mjs';

/** An example may show only the part that its page is about. */
function wholePage(example) {
  const hasScript = /<script[^>]+game-elements[\w.]*\.js/.test(example);
  const scene = /<game-(canvas|scene)/.test(example) ? example : `<game-scene>${example}</game-scene>`;
  const game = /<game-canvas/.test(example) || !/<game-/.test(example) ? example : `<game-canvas>${scene}</game-canvas>`;
  return `<!doctype html><meta charset="utf-8">${hasScript ? '' : '<script type="module" src="/dist/game-elements.js"></script>'}${game}`;
}

const examples = pages.flatMap(({ file, text }) =>
  [...text.matchAll(/^ *```html\n(.*?)^ *```/gms)].map(([, example], index) => ({ name: `${file}, example ${index + 1}`, example })));
const files = Object.fromEntries(examples.map(({ example }, index) => [`/example-${index}.html`, wholePage(example)]));
let browser;
let server;

before(async () => {
  browser = await launchBrowser();
  server = await serveFolder(root, { files });
});
after(() => Promise.all([browser?.close(), server?.close()]));

async function playEveryScene() {
  await customElements.whenDefined('game-canvas');
  const problems = [];
  for (const game of document.querySelectorAll('game-canvas')) {
    await game.ready;
    for (let scenes = game.querySelectorAll('game-scene').length; scenes > 0; scenes--) {
      game.step(120);
      game.redraw();
      game.next();
    }
    problems.push(...game.problems.map(({ message }) => message));
  }
  return problems;
}

test('the manual has examples', () => assert.ok(examples.length > 15));

examples.forEach(({ name }, index) => {
  test(`${name} plays without a problem`, { timeout: 120_000 }, async () => {
    const { page, complaints } = await openPage(browser, `${server.url}/example-${index}.html`);
    assert.deepEqual([...(await page.evaluate(playEveryScene)), ...complaints], []);
    await page.close();
  });
});
