import { after, before } from 'node:test';
import { launchBrowser } from '../../scripts/browser.mjs';
import { filesIn, root } from '../../scripts/paths.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';

/** Each folder of demos/ that has a page. */
export const demoNames = filesIn('demos', 'index.html').flatMap((file) => /^demos\/([^/]+)\/index\.html$/.exec(file)?.[1] ?? []);

export const PHONE = { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true };

/** Keeps a browser for a test file. Gives `open(context, markup, options)`, for a page that runs the built toolkit. */
export function usePages() {
  let browser;
  before(async () => (browser = await launchBrowser()));
  after(() => browser?.close());
  return async (context, markup, options) => {
    const head = '<!doctype html><meta name="viewport" content="width=device-width"><script type="module" src="/dist/game-elements.js"></script>';
    const server = await serveFolder(root, { files: { '/index.html': head + markup } });
    const page = await browser.newPage(options);
    context.after(() => page.close().then(server.close));
    await page.goto(server.url);
    await page.evaluate(() => (window.game = document.querySelector('game-canvas')).ready);
    return page;
  };
}
