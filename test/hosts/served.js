import { executeServerCommand } from '@web/test-runner-commands';
import { cleanUps } from '../helpers/warnings.js';

const TYPES = { html: 'text/html', js: 'text/javascript', svg: 'image/svg+xml', css: 'text/css' };

/** A folder of this test's own on the test server. */
export const newFolder = () => `/served/${crypto.randomUUID()}/`;

/** Serves text or bytes at a path, and gives the path. A `held` file is answered only once it is served anew. */
export async function serve(path, body, { headers, ...options } = {}) {
  const bytes = [...(typeof body === 'string' ? new TextEncoder().encode(body) : body)];
  const type = TYPES[path.split('.').at(-1)] ?? TYPES.html;
  await executeServerCommand('serve', { path, bytes, headers: { 'content-type': type, ...headers }, ...options });
  return path;
}

export const square = (colour, size = 10) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><rect width="100%" height="100%" fill="${colour}"/></svg>`;

/** Notes what the page complains of, from before any other script. */
const WATCHER = `
  window.complaints = [];
  window.litIssuedWarnings = new Set(['dev-mode']);
  console.warn = console.error = (message) => complaints.push(String(message));
  addEventListener('error', ({ message }) => complaints.push(message));
  addEventListener('unhandledrejection', ({ reason }) => complaints.push(String(reason)));
  addEventListener('securitypolicyviolation', (event) => complaints.push('Violated: ' + event.violatedDirective));`;

/** Opens a whole page in a frame until the test ends, and gives its window, with the `complaints` made in it. */
export async function openPage(markup, { folder = newFolder(), headers } = {}) {
  await serve(`${folder}watcher.js`, WATCHER);
  const page = `<!doctype html><meta charset="utf-8"><script src="watcher.js"></script>${markup}`;
  const frame = Object.assign(document.createElement('iframe'), { width: 700, height: 500 });
  frame.src = await serve(`${folder}index.html`, page, { headers });
  cleanUps.push(() => frame.remove());
  await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
  return frame.contentWindow;
}
