// Installs the plugin's zip in a real WordPress, posts games as an Author, and plays the published pages.
// SCREENSHOT=file.png keeps a picture of one. WORDPRESS names the folder of another WordPress than Debian's.
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchBrowser } from './browser.mjs';
import { filesIn, root } from './paths.mjs';
import { PLUGIN_ZIP } from './wordpress/plugin.mjs';
import { Site } from './wordpress/site.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const GAME = read('scripts/wordpress/game.html').trim();
const asBlock = (markup) => `<!-- wp:html -->\n${markup}\n<!-- /wp:html -->`;

const site = new Site();
let browser;
let author;

/** A browser session that reaches nothing but the site. */
async function newSession() {
  const context = await browser.newContext();
  await context.route((url) => url.origin !== site.url, (route) => route.abort());
  return context;
}

async function logInAsAuthor() {
  const password = randomUUID();
  await site.php(`wp_insert_user( array( 'user_login' => 'author', 'user_pass' => '${password}', 'role' => 'author',
    'user_email' => 'author@example.com' ) );`);
  const { request } = await newSession();
  await request.post(`${site.url}/wp-login.php`, { form: { log: 'author', pwd: password }, maxRedirects: 0 });
  const nonce = await (await request.get(`${site.url}/wp-admin/admin-ajax.php?action=rest-nonce`)).text();
  // The same calls as the block editor makes.
  return async (route, options) => {
    const response = await request.post(`${site.url}/?rest_route=/wp/v2/${route}`, { ...options, headers: { 'x-wp-nonce': nonce } });
    assert.ok(response.ok(), await response.text());
    return response.json();
  };
}

const publish = (content) => author('posts', { data: { title: 'A game', status: 'publish', content } });

/** Opens a post as a visitor, and gives the page when its game is ready. */
async function visit({ link }) {
  const page = await (await newSession()).newPage();
  await page.goto(link);
  await page.evaluate(() => customElements.whenDefined('game-canvas').then(() => document.querySelector('game-canvas').ready));
  return page;
}

async function playToTheEnd(post) {
  const page = await visit(post);
  const game = page.locator('game-canvas');
  await game.click();
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await page.keyboard.down('ArrowRight');
  await page.waitForFunction(() => document.querySelector('game-canvas').scene === 'won');
  const found = await game.evaluate((canvas) => ({
    score: canvas.vars.score,
    problems: canvas.problems.map(({ message }) => message),
    hud: canvas.querySelector(':scope > [slot=hud]').textContent,
    text: canvas.querySelector('game-text').textContent.trim(),
  }));
  assert.deepEqual(found, { score: 5, problems: [], hud: 'Arrows -- run', text: '"Coins" -- {score}' });
  await page.context().close();
}

/** Runs in the page: each element of a game's markup, with its attributes and its own text. */
function outline(markup) {
  const game = new DOMParser().parseFromString(markup, 'text/html').querySelector('game-canvas');
  return [game, ...game.querySelectorAll('*')].map((element) =>
    [element.localName, element.childElementCount || element.textContent, ...[...element.attributes].map(({ name, value }) => `${name}=${value}`)]);
}

describe('the plugin in a real WordPress', () => {
  before(async () => {
    await site.start();
    console.log(await site.php('echo "WordPress $wp_version, PHP ", PHP_VERSION, ", theme ", get_stylesheet();'));
    browser = await launchBrowser();
    author = await logInAsAuthor();
  });

  after(async () => {
    await browser?.close();
    await site.stop();
  });

  it("is needed: without it, KSES strips an Author's game", async () => {
    assert.doesNotMatch((await publish(asBlock(GAME))).content.raw, /<game-/);
  });

  it('installs from its zip and activates', async () => {
    const active = await site.php(`require ABSPATH . 'wp-admin/includes/class-wp-upgrader.php';
      ( new Plugin_Upgrader( new Automatic_Upgrader_Skin() ) )->install( '${PLUGIN_ZIP}' );
      activate_plugin( 'game-elements/game-elements.php' );
      echo implode( get_option( 'active_plugins' ) );`);
    assert.equal(active, 'game-elements/game-elements.php');
  });

  it('plays a game in a Custom HTML block', async () => playToTheEnd(await publish(asBlock(GAME))));

  it('plays a game in a classic post, blank lines and all', async () => playToTheEnd(await publish(`Before\n\n${GAME}\n\nAfter`)));

  it('plays a game that was uploaded as a text file, through src', async () => {
    const file = { name: 'game.txt', mimeType: 'text/plain', buffer: Buffer.from(`Coin run\n${GAME}`) };
    const upload = await author('media', { multipart: { file } });
    await playToTheEnd(await publish(`<game-canvas src="${upload.source_url}"></game-canvas>`));
  });

  it('publishes each demo that has no script of its own unchanged', async () => {
    const pages = filesIn('demos', '/index.html').map(read).filter((page) => page.match(/<script/g)?.length === 1 && page.includes('<game-rule'));
    assert.ok(pages.length > 0);
    const page = await (await newSession()).newPage();
    for (const markup of pages.map((text) => /<game-canvas[^]*<\/game-canvas>/.exec(text)[0])) {
      const published = await (await fetch((await publish(markup)).link)).text();
      assert.deepEqual(await page.evaluate(outline, published), await page.evaluate(outline, markup));
    }
  });

  it('still strips scripts and handlers', async () => {
    const { content } = await publish('<game-canvas onclick="a()" src="javascript:a()"><script>a()</script></game-canvas>');
    assert.equal(content.raw, '<game-canvas src="a()">a()</game-canvas>');
  });

  it('lets no game into a comment', async () => {
    const { id } = await publish('Words');
    const comment = await author('comments', { data: { post: id, content: `Look ${GAME}` } });
    assert.doesNotMatch(comment.content.rendered, /<game-/);
  });

  it('loads no script on a page without a game', async () => {
    assert.doesNotMatch(await (await fetch((await publish('Words')).link)).text(), /game-elements\.js/);
  });

  it('makes PHP complain of nothing', () => {
    assert.deepEqual(readFileSync(site.log, 'utf8').split('\n').filter((line) => line.includes('plugins/game-elements')), []);
  });
});
