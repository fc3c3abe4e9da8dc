// BROWSER=firefox runs the tests in Firefox.
import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { defaultReporter } from '@web/test-runner';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { chromiumOptions } from './scripts/browser.mjs';
import { firefoxLauncher } from './scripts/firefox-launcher.mjs';
import { filesIn, root } from './scripts/paths.mjs';
import { freePort, readServedFile } from './scripts/static-server.mjs';
import { browserTotalsReporter } from './scripts/test-totals.mjs';
import { serving } from './web-dev-server.config.mjs';

const SETUP = 'test/helpers/setup.js';

function launcher() {
  const wantsFirefox = /firefox/i.test(process.env.BROWSER ?? '');
  return wantsFirefox ? firefoxLauncher() : playwrightLauncher({ launchOptions: chromiumOptions() });
}

/** The server would read any text as UTF-8 and add a script to pages. Data files and demos must arrive as saved. */
async function serveAsSaved(context, next) {
  const { path } = context;
  const isCode = /\.(m?[jt]s|cjs|jsx|svelte|vue)$/.test(path);
  const file = path.replace(/\/$/, '/index.html');
  const body = isCode || path === '/' ? undefined : await readServedFile(root, file);
  if (!body) return next();
  context.type = extname(file);
  context.body = body;
}

/** An import rather than a script tag, because the setup adds hooks, and mocha's globals come late. */
const commonSetup = {
  name: 'common-setup',
  transform({ path, body }) {
    if (path.endsWith('.test.js') && existsSync(join(root, SETUP))) return `import '/${SETUP}'; ${body}`;
  },
};

/** A test that needs a command or a route of its own keeps it beside itself, as a plugin's default export. */
const testPlugins = await Promise.all(
  filesIn('test', '.plugin.mjs').map(async (file) => (await import(`./${file}`)).default),
);

export default {
  ...serving,
  files: 'test/**/*.test.js',
  port: await freePort(),
  browsers: [launcher()],
  middleware: [serveAsSaved],
  plugins: [...testPlugins.flat(), commonSetup, ...serving.plugins],
  reporters: [defaultReporter(), browserTotalsReporter()],
  testFramework: { config: { timeout: 60_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};
