// Writes site/, the gallery as plain files for any web host, from demos/ and the built dist/.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { build } from 'esbuild';
import { filesIn, root } from './paths.mjs';

const site = join(root, 'site');

const FRONT_PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="refresh" content="0; url=demos/">
<title>game-elements</title>
<a href="demos/">The gallery</a>
</html>
`;

const SCRIPT_SOURCE = /(<script\b[^>]*\bsrc=")(?!\w+:|\/)([^"]+)"/g;

/** A script that uses only public names leaves the toolkit a file of its own, so that a page never holds two of it. */
const shareToolkit = (script) => ({
  name: 'share-toolkit',
  setup({ onResolve }) {
    const path = posix.relative(posix.dirname(script), 'dist/game-elements.js');
    onResolve({ filter: /(dist\/game-elements\.js|elements\/index\.ts)$/ }, () => ({ path, external: true }));
  },
});

/** TypeScript, a package's name and a path into the sources all need a bundler. Other scripts stay as written. */
async function bundleIfNeeded(script) {
  const outdir = join(site, dirname(script));
  const options = { absWorkingDir: root, entryPoints: [script], outdir, bundle: true, splitting: true, format: 'esm' };
  const sharing = { ...options, plugins: [shareToolkit(script)] };
  const inputs = Object.keys((await build({ ...sharing, write: false, metafile: true })).metafile.inputs);
  if (inputs.every((input) => /^demos\/.*\.js$/.test(input))) return;
  // Internals work only with the toolkit that they were bundled with.
  const usesInternals = inputs.some((input) => /^(elements|src)\//.test(input));
  await build({ ...(usesInternals ? options : sharing), minify: true, target: 'es2022' });
}

async function preparePage(page) {
  const markup = readFileSync(join(root, page), 'utf8');
  for (const [, , source] of markup.matchAll(SCRIPT_SOURCE)) {
    const script = posix.join(posix.dirname(page), source);
    if (script.startsWith('demos/')) await bundleIfNeeded(script);
  }
  writeFileSync(join(site, page), markup.replace(SCRIPT_SOURCE, (tag) => tag.replace(/\.ts"$/, '.js"')));
}

rmSync(site, { recursive: true, force: true });
cpSync(join(root, 'dist'), join(site, 'dist'), { recursive: true });
cpSync(join(root, 'demos'), join(site, 'demos'), { recursive: true, filter: (file) => !file.endsWith('.ts') });
for (const page of filesIn('demos', '.html')) await preparePage(page);
writeFileSync(join(site, 'index.html'), FRONT_PAGE);
