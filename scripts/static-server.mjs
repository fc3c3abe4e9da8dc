import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join, posix } from 'node:path';

const CONTENT_TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.jpg': 'image/jpeg',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.wav': 'audio/wav',
  '.xml': 'application/xml',
};

/** Chosen by the system, because runs that start together would all pick the default. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The bytes at the URL path `path` below `folder`, or undefined. No path leads out of the folder. */
export async function readServedFile(folder, path) {
  try {
    return await readFile(join(folder, posix.normalize(`/${decodeURIComponent(path).replaceAll('\\', '/')}`)));
  } catch {
    return undefined;
  }
}

/**
 * Serves `folder` unchanged on a free port of this machine, as a plain web host would.
 * `files` maps further paths (`'/page.html'`) to their contents, `mounts` maps prefixes (`'/maps/'`) to other folders,
 * and `headers` go with every answer. Gives `{ url, requests, close }`; the URL has no closing slash.
 */
export async function serveFolder(folder, { files = {}, mounts = {}, headers = {} } = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const path = request.url.split('?')[0].replace(/\/$/, '/index.html');
    requests.push(path);
    const [prefix, from] = Object.entries(mounts).find(([start]) => path.startsWith(start)) ?? ['', folder];
    const body = files[path] ?? (await readServedFile(from, path.slice(prefix.length)));
    // Browsers ask for the icon unbidden, and log an error if it is missing.
    if (body === undefined) return response.writeHead(path === '/favicon.ico' ? 204 : 404, headers).end();
    const type = CONTENT_TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream';
    response.writeHead(200, { 'content-type': type, ...headers }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
