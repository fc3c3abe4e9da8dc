import { chromeLauncher } from '@web/test-runner';
import { firefoxOptions } from './browser.mjs';

/** Key names that Playwright takes, and what WebDriver calls them where Puppeteer does not know or errs. */
const WEBDRIVER_KEYS = { Space: ' ', Enter: '\uE006', Comma: ',', Period: '.', Minus: '-', Equal: '=', Slash: '/' };

/** Makes `sendKeys` mean in Firefox what it means in Chromium, combinations such as `Control+s` included. */
function alignKeyboard(keyboard) {
  for (const action of ['down', 'up']) {
    const send = keyboard[action].bind(keyboard);
    keyboard[action] = (key) => send(WEBDRIVER_KEYS[key] ?? key);
  }
  keyboard.press = async (combination) => {
    const keys = combination.split(/(?<=.)\+/);
    for (const key of keys) await keyboard.down(key);
    for (const key of keys.reverse()) await keyboard.up(key);
  };
}

async function createPage({ context }) {
  const page = await context.newPage();
  alignKeyboard(page.keyboard);
  return page;
}

export function firefoxLauncher() {
  // Only the tab in front has focus and animation frames, so test files take turns.
  const launcher = chromeLauncher({ launchOptions: firefoxOptions(), createPage, concurrency: 1 });
  return Object.assign(launcher, { name: 'Firefox' });
}
