import { esbuildPlugin } from '@web/dev-server-esbuild';

/** Pages name the built script, as a user's would. While developing, it is answered from the sources. */
const liveSources = {
  name: 'live-sources',
  async serve({ path }) {
    if (path === '/dist/game-elements.js') return "export * from '/elements/index.ts';";
    if (path !== '/dist/game-elements.classic.js') return undefined;
    const { bundleClassic } = await import('./scripts/build/bundle.mjs');
    return bundleClassic({ quick: true });
  },
};

function openGallery(context, next) {
  return context.path === '/' ? context.redirect('/demos/') : next();
}

/** What the test runner's server shares with this one. */
export const serving = {
  // Without the default `development` condition, so that Lit is the one that ships.
  nodeResolve: { exportConditions: ['browser'] },
  preserveSymlinks: true,
  // Tiled's tilesets, not TypeScript.
  mimeTypes: { '**/*.tsx': 'xml' },
  plugins: [liveSources, esbuildPlugin({ ts: true, target: 'esnext' })],
};

export default { ...serving, watch: true, middleware: [openGallery] };
