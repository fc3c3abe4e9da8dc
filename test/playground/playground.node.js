// The playground in the static site, on a plain web host.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { launchBrowser } from '../../scripts/browser.mjs';
import { filesIn, root } from '../../scripts/paths.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';

const square = (colour) => `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><path fill="${colour}" d="M0 0h20v20H0z"/></svg>`;
const ART = {
  '/art/red.svg': square('red'),
  '/art/atlas/blue.svg': square('blue'),
  '/art/atlas/sheet.json': JSON.stringify({ frames: { a: { frame: { x: 0, y: 0, w: 20, h: 20 } } }, meta: { image: 'blue.svg' } }),
};

let browser;
let server;

before(async () => {
  execFileSync(process.execPath, ['scripts/site.mjs'], { cwd: root });
  [browser, server] = await Promise.all([launchBrowser(), serveFolder(join(root, 'site'), { files: ART })]);
});
after(() => Promise.all([browser?.close(), server?.close()]));

const linkTo = (markup) => `#v1=${deflateSync(markup).toString('base64url')}`;
const inScene = (content, attributes = '') => `<game-canvas width="200" height="100" ${attributes}>\n<game-scene>\n${content}\n</game-scene>\n</game-canvas>`;
const markupOf = (page) => page.locator('.cm-line').allTextContents().then((lines) => lines.join('\n'));
const problemsOf = (page) => page.locator('#problems li').allTextContents();
const withGame = (page, read) => page.locator('game-canvas').evaluate(read);

/** `options` are the browser context's. */
async function open(context, hash = '', options = {}) {
  const visit = await browser.newContext({ viewport: { width: 1280, height: 800 }, permissions: ['clipboard-read', 'clipboard-write'], ...options });
  const page = await visit.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  context.after(async () => {
    await visit.close();
    assert.deepEqual(errors, []);
  });
  await page.goto(`${server.url}/demos/playground/${hash}`);
  await withGame(page, (game) => game.ready);
  return page;
}

test('every demo with no script is a starting point, and runs with no problem', async (context) => {
  const page = await open(context);
  assert.deepEqual(await withGame(page, (game) => game.problems), []);
  const hasNoScript = (file) => /^demos\/[^/]+\/index\.html$/.test(file) && !file.includes('playground') &&
    readFileSync(join(root, file), 'utf8').match(/<script/g).length === 1;
  const names = filesIn('demos', '.html').filter(hasNoScript).map((file) => file.split('/')[1]);
  assert.ok(names.length >= 5);
  const offered = await page.locator('#starter option').evaluateAll((options) => options.map(({ value }) => value));
  assert.deepEqual(names.filter((name) => !offered.includes(name)), [], 'missing from demos/playground/starters.ts');
  for (const name of names) {
    const [, label] = /<game-canvas[^>]* label="([^"]+)"/.exec(readFileSync(join(root, 'demos', name, 'index.html'), 'utf8'));
    await page.selectOption('#starter', name);
    await page.locator(`game-canvas[label="${label}"]`).evaluate((game) => game.ready.then(() => game.step(30)));
    assert.deepEqual(await problemsOf(page), [], name);
  }
});

test('tags, attributes and values are completed, the game follows the typing, and a reload keeps it', async (context) => {
  const page = await open(context, linkTo(inScene('')));
  const choose = async (typed, label) => {
    await page.keyboard.type(typed);
    await page.locator('.cm-completionLabel').getByText(label, { exact: true }).click();
  };
  await page.locator('.cm-line').nth(2).click();
  await choose('<game-pr', 'game-prop');
  await choose(' contr', 'controls');
  await choose('', 'top-down');
  await page.keyboard.press('End');
  await page.keyboard.type('>');
  await page.locator('game-prop[controls=top-down]').waitFor({ state: 'attached' });
  await page.reload();
  await page.locator('game-prop').waitFor({ state: 'attached' });
  assert.equal(await markupOf(page), inScene('<game-prop controls="top-down"></game-prop>'));
});

test('problems are underlined at their word, and listed by line', async (context) => {
  const page = await open(context, linkTo(inScene(`<game-prop x="1" fill="rde"></game-prop>
<game-prop widht="3"></game-prop>
<game-rule trigger="enter" do="destory"></game-rule>`)));
  await page.getByText('3 problems').waitFor();
  assert.deepEqual(await page.locator('.cm-lintRange-error').allTextContents(), ['fill="rde"', 'widht="3"', 'destory']);
  assert.match((await problemsOf(page))[1], /^Line 4: .*Did you mean "width"/);
});

test('a drag in the inspector is written into the editor', async (context) => {
  const page = await open(context, linkTo(inScene('<!-- Kept. --><game-prop x="50" width="50" height="50" fill="red"></game-prop>')));
  await page.click('#inspect');
  await page.getByRole('button', { name: 'Pause' }).click();
  const { x, y, width } = await page.locator('game-canvas canvas').boundingBox();
  const scale = width / 200;
  await page.mouse.move(x + 60 * scale, y + 10 * scale);
  await page.mouse.down();
  await page.mouse.move(x + 80 * scale, y + 40 * scale);
  await page.mouse.up();
  assert.match(await markupOf(page), /<!-- Kept. --><game-prop x="70" width="50" height="50" fill="red" y="30">/);
  await page.keyboard.press('Control+z');
  assert.match(await markupOf(page), /<game-prop x="50" width="50" height="50" fill="red">/);
});

test('a link brings back the markup exactly, and a bad link says what is wrong', async (context) => {
  const markup = inScene('<game-text text="Größe 🦊 &amp; 100%"></game-text>');
  const page = await open(context);
  await page.locator('.cm-content').fill(markup);
  await page.click('#share');
  await page.getByText('The link is copied.').waitFor();
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  const other = await open(context, hash);
  assert.equal(await markupOf(other), markup);
  for (const [bad, message] of [[hash.slice(0, -9), /cut short/], [linkTo(' '.repeat(3e6)), /more than 2 MB/], ['#v2=a', /later version/]]) {
    await other.evaluate((next) => (location.hash = next), bad);
    await other.getByText(message).waitFor();
    assert.equal(await markupOf(other), markup);
  }
});

test('shared markup runs no script, even without the page\'s policy, and cannot reach the site\'s storage', async (context) => {
  const key = 'game-elements:["other","","best"]';
  const stored = [{ name: key, value: '{"version":1,"value":99}' }];
  const page = await open(context, linkTo(`<game-canvas storage-key="other" onclick="window.ran = 1">
    <script>window.ran = 1</script>
    <game-var name="best" value="1" persist></game-var>
    <game-scene><game-rule trigger="enter" do="add best 1"></game-rule></game-scene>
    <div slot="hud" id="status"><img src="missing.png" onerror="window.ran = 1"><a href="javascript:window.ran = 1">Link</a>
      <iframe srcdoc="<script>parent.ran = 1</script>"></iframe><svg onload="window.ran = 1"></svg></div>
  </game-canvas>`), { bypassCSP: true, storageState: { cookies: [], origins: [{ origin: server.url, localStorage: stored }] } });
  await page.locator('game-canvas a').click();
  assert.equal(await withGame(page, (game) => (game.step(), game.vars.best)), 2);
  assert.equal(await page.evaluate(() => window.ran), undefined);
  assert.equal((await problemsOf(page)).length, 6);
  assert.deepEqual((await page.context().storageState()).origins[0].localStorage, stored);
});

test('the download is one file that plays from disk, with its pictures and without the markup\'s scripts', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'playground-'));
  context.after(() => rmSync(folder, { recursive: true }));
  const page = await open(context, linkTo(inScene(`<game-sprite id="hero" src="red.svg" controls="top-down"></game-sprite>
    <game-sprite y="50" src="atlas/sheet.json"></game-sprite><script>window.ran = 1</script>`, 'base="/art" label="My game"')));
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
  const file = join(folder, download.suggestedFilename());
  await download.saveAs(file);
  assert.equal(download.suggestedFilename(), 'my-game.html');

  const fetched = [];
  page.on('request', (request) => /^(data|blob):/.test(request.url()) || fetched.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  const seen = await withGame(page, async (game) => {
    await game.ready;
    const canvas = game.shadowRoot.querySelector('canvas');
    const scale = canvas.width / 200;
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    game.redraw();
    copy.drawImage(canvas, 0, 0);
    return [...[10, 60].map((y) => copy.getImageData(10 * scale, y * scale, 1, 1).data.join()), game.problems.map(({ message }) => message.slice(-200)), 'ran' in window];
  });
  assert.deepEqual(seen, ['255,0,0,255', '0,0,255,255', [], false]);
  await page.keyboard.down('ArrowRight');
  await page.waitForFunction(() => document.getElementById('hero').x > 10);
  assert.deepEqual(fetched, [pathToFileURL(file).href]);
});
