// Turns the sources into the scripts of dist/, in memory.
import { dirname, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { root } from '../paths.mjs';
import { CHUNK_NAMES, linkChunks } from './link.mjs';

export const ENTRY = 'game-elements.js';
export const CLASSIC = 'game-elements.classic.js';

const INPUT = join(root, 'elements/index.ts');
const NOTICE = '/*! game-elements, MIT. See game-elements.licenses.txt */';

/** `rewritten` maps a file to the text to compile in its place. */
function typescript(rewritten) {
  return {
    name: 'typescript',
    async transform(source, file) {
      if (!file.endsWith('.ts')) return null;
      const text = rewritten?.get(file.replaceAll('\\', '/')) ?? source;
      // Unlike terser, esbuild gives the #private members of every class the same few names, which suits gzip.
      const options = { loader: 'ts', target: 'es2022', sourcefile: file, minifyIdentifiers: Boolean(rewritten) };
      const { code } = await transform(text, options);
      // Inside functions `let` does as well, and merges with its neighbours. At the top, engines fold a `const`.
      return code.replace(/^( +(?:for \()?)const /gm, '$1let ');
    },
  };
}

/** Lit's browser build touches two globals when imported. Its Node build mends that with a whole DOM shim. */
const litInNode = {
  name: 'lit-in-node',
  transform(code, file) {
    if (file.endsWith('reactive-element.js')) return `const { HTMLElement = class {} } = globalThis;${code}`;
    if (file.endsWith('lit-html.js')) return `const { document = { createTreeWalker() {} } } = globalThis;${code}`;
    return null;
  },
};

function onwarn(warning) {
  if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
  if (warning.code !== 'CIRCULAR_DEPENDENCY') console.warn(warning.message);
}

/** The names that a module exports itself, as against those that the bundler adds for the chunks. */
function exportsOf(file, context) {
  const { exportedBindings } = context.getModuleInfo(file);
  return Object.entries(exportedBindings).flatMap(([source, names]) =>
    names.flatMap((name) => (name === '*' ? exportsOf(join(dirname(file), source), context) : name)),
  );
}

async function generate(rewritten, options) {
  let publicNames;
  const noteExports = {
    name: 'note-exports',
    generateBundle() {
      publicNames = exportsOf(INPUT, this);
    },
  };
  const plugins = [nodeResolve({ browser: true }), litInNode, typescript(rewritten), noteExports];
  // With `allow-extension`, what the lazy chunks share with the entry stays in the entry.
  const build = await rollup({ input: INPUT, plugins, onwarn, preserveEntrySignatures: 'allow-extension' });
  const { output } = await build.generate({ generatedCode: { preset: 'es2015', symbols: false }, ...options });
  await build.close();
  return { output, publicNames };
}

export async function compress(code, options = {}) {
  const result = await minify(code, {
    ecma: 2022,
    module: true,
    // A function used once and inlined as a closure is made anew on each call, which hot loops pay for.
    compress: { passes: 2, reduce_funcs: false },
    // Escapes, because a classic script is read in the encoding of its page.
    format: { comments: false, ascii_only: true, wrap_func_args: false },
    ...options,
  });
  return result.code;
}

/**
 * The ES module and its lazy chunks, the entry first, each as `{ name, code, modules }`.
 * `rewritten` comes from `shrinkSources`. A `readable` build keeps its names, for profiling.
 */
export async function bundleModule({ rewritten, readable = false } = {}) {
  const options = { entryFileNames: ENTRY, chunkFileNames: CHUNK_NAMES, hoistTransitiveImports: false };
  const { output, publicNames } = await generate(rewritten, options);
  const files = linkChunks(output, publicNames);
  if (readable) return files;
  for (const file of files) file.code = await compress(file.code);
  files[0].code = NOTICE + files[0].code;
  return files;
}

/** Everything in one classic script, whose exports are the global `GameElements`. `quick` leaves it unminified. */
export async function bundleClassic({ rewritten, quick = false } = {}) {
  const { output } = await generate(rewritten, { format: 'iife', name: 'GameElements', inlineDynamicImports: true });
  const once = output[0].code.replace(/^var GameElements =/, 'globalThis.GameElements ??=');
  return quick ? once : NOTICE + (await compress(once, { module: false }));
}
