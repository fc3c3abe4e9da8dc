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

/** TypeScript, a package's name and a path into the sources all need the dev server, or else a bundler. */
async function needsBundling(file) {
  const { metafile } = await build({ ...bundling(file), write: false, metafile: true });
  return Object.keys(metafile.inputs).some((input) => input.endsWith('.ts') || !input.startsWith('demos/'));
}

/** The toolkit stays a file of its own, so that a page never holds two of it. */
const shareToolkit = (script) => ({
  name: 'share-toolkit',
  setup({ onResolve }) {
    const path = posix.relative(posix.dirname(script), 'dist/game-elements.js');
    onResolve({ filter: /(dist\/game-elements\.js|elements\/index\.ts)$/ }, () => ({ path, external: true }));
  },
});

function bundling(script) {
  return {
    absWorkingDir: root,
    entryPoints: [script],
    outdir: join(site, dirname(script)),
    plugins: [shareToolkit(script)],
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
  };
}

async function preparePage(page) {
  const markup = readFileSync(join(root, page), 'utf8');
  for (const [, , source] of markup.matchAll(SCRIPT_SOURCE)) {
    const script = posix.join(posix.dirname(page), source);
    if (script.startsWith('demos/') && (await needsBundling(script))) await build(bundling(script));
  }
  writeFileSync(join(site, page), markup.replace(SCRIPT_SOURCE, (tag) => tag.replace(/\.ts"$/, '.js"')));
}

rmSync(site, { recursive: true, force: true });
cpSync(join(root, 'dist'), join(site, 'dist'), { recursive: true });
cpSync(join(root, 'demos'), join(site, 'demos'), { recursive: true, filter: (file) => !file.endsWith('.ts') });
for (const page of filesIn('demos', '.html')) await preparePage(page);
writeFileSync(join(site, 'index.html'), FRONT_PAGE);
