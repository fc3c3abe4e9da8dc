// Serves /frameworks/NAME.js: an app of apps/, compiled and bundled with its framework, in development mode for the warnings.
import { execFileSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/paths.mjs';

const REACT_18 = { 'react': 'react-18', 'react-dom': 'react-dom-18' };
const APPS = {
  'react-18': { file: 'react.js', alias: REACT_18 },
  'react-19': { file: 'react.js' },
  'preact': { file: 'preact.js' },
  'vue': { file: 'vue.js', alias: { vue: 'vue/dist/vue.esm-bundler.js' } },
  'svelte': { file: 'svelte.svelte.js' },
};

const svelte = {
  name: 'svelte',
  setup(bundler) {
    bundler.onLoad({ filter: /\.svelte(\.js)?$/ }, async ({ path }) => {
      const { compile, compileModule } = await import('svelte/compiler');
      return { contents: (path.endsWith('.js') ? compileModule : compile)(await readFile(path, 'utf8'), { filename: path }).js.code };
    });
  },
};

async function bundle(file, options) {
  const { outputFiles } = await build({
    entryPoints: [join(root, 'test/frameworks/apps', file)], absWorkingDir: root, bundle: true, write: false, format: 'esm',
    define: {
      'process.env.NODE_ENV': '"development"',
      '__VUE_OPTIONS_API__': 'true', '__VUE_PROD_DEVTOOLS__': 'false', '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__': 'false',
    },
    plugins: [svelte], ...options,
  });
  return outputFiles[0].text;
}

export default {
  name: 'framework-apps',
  async serve({ path }) {
    const app = APPS[/^\/frameworks\/(.*)\.js$/.exec(path)?.[1]];
    return app && bundle(app.file, { alias: app.alias });
  },
  /** Renders React's app in plain Node, with the toolkit imported as a user's component would. */
  async executeCommand({ command, payload }) {
    if (command !== 'render-on-server') return undefined;
    const code = await bundle('react-server.js', { alias: APPS[payload.app].alias, platform: 'node', format: 'cjs' });
    return execFileSync(process.execPath, ['-', JSON.stringify(payload.state)], { input: code, encoding: 'utf8' });
  },
};
