// Lets a test put files of its own on the test server, with any bytes, status and headers.
import { extname, join } from 'node:path';
import { root } from '../../scripts/paths.mjs';
import { readServedFile } from '../../scripts/static-server.mjs';

const files = new Map();

export default {
  name: 'served-files',
  executeCommand({ command, payload }) {
    if (command !== 'serve') return undefined;
    files.get(payload.path)?.release?.();
    files.set(payload.path, payload);
    return true;
  },
  serverStart({ app }) {
    // Classic scripts of other packages, which the server would take for modules.
    app.middleware.unshift(async (context, next) => {
      if (!context.path.startsWith('/vendor/')) return next();
      context.type = extname(context.path);
      context.body = await readServedFile(join(root, 'node_modules'), context.path.slice('/vendor'.length));
    });
    // Ahead of the server's own steps, which would rewrite a page.
    app.middleware.unshift(async (context, next) => {
      const file = files.get(context.path);
      if (!file) return next();
      if (file.held) await new Promise((resolve) => (file.release = resolve));
      const { bytes = [], status = 200, headers } = files.get(context.path);
      context.body = Buffer.from(bytes);
      context.status = status;
      context.set({ 'cache-control': 'no-store', ...headers });
    });
  },
};
