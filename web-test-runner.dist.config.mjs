// Runs the tests that use only public names on the built script, where a fault of minifying would show.
import { root } from './scripts/paths.mjs';
import { readServedFile } from './scripts/static-server.mjs';
import config from './web-test-runner.config.mjs';

const builtScript = {
  name: 'built-script',
  async serve({ path }) {
    if (path === '/elements/index.ts') return "export * from '/dist/game-elements.js';";
    if (!path.startsWith('/dist/')) return undefined;
    const built = await readServedFile(root, path);
    if (!built) throw new Error(`${path} is missing. Run "npm run build" first.`);
    return built.toString();
  },
};

export default {
  ...config,
  files: ['test/games/**/*.test.js', 'test/elements/**/*.test.js'],
  plugins: [builtScript, ...config.plugins],
};
