/** Real touches, several at once, which only Chromium's own protocol can make. Tells whether it made them. */
const sessions = new WeakMap();

export default {
  name: 'fingers',
  async executeCommand({ command, payload, session }) {
    if (command !== 'fingers') return undefined;
    if (session.browser.type !== 'playwright') return false;
    const page = session.browser.getPage(session.id);
    if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page));
    await sessions.get(page).send('Input.dispatchTouchEvent', payload);
    return true;
  },
};
