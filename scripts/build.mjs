// Writes dist/ (scripts for a page) and lib/ (modules and types for a bundler). `dist` or `lib` builds that alone.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleClassic, bundleModule, CLASSIC } from './build/bundle.mjs';
import { loadProgram, shrinkSources } from './build/shrink.mjs';
import { describeElements } from './generate/describe.mjs';
import { packageFiles, writeFiles } from './generate/outputs.mjs';
import { root } from './paths.mjs';

function emptyFolder(name) {
  const folder = join(root, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  return folder;
}

/** The licences of the toolkit and of each package that went into the bundle. */
function licences(files) {
  const modules = files.flatMap((file) => Object.keys(file.modules));
  const packages = modules.flatMap((file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []);
  const texts = [root, ...new Set(packages)].map((folder) => {
    const { name } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `# ${name}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
  return texts.join('\n');
}

async function buildDist(program) {
  const { rewritten } = shrinkSources(program);
  const files = await bundleModule({ rewritten });
  const classic = await bundleClassic({ rewritten });
  const folder = emptyFolder('dist');
  for (const { name, code } of files) writeFileSync(join(folder, name), code);
  writeFileSync(join(folder, CLASSIC), classic);
  writeFileSync(join(folder, 'game-elements.licenses.txt'), licences(files));
}

async function buildLib(program) {
  emptyFolder('lib');
  const { diagnostics } = program.emit();
  if (diagnostics.length) throw new Error('The types could not be written. "npm run check" tells why.');
  writeFiles(packageFiles(await describeElements(program)));
}

const wanted = process.argv[2];
const program = loadProgram();
if (wanted !== 'lib') await buildDist(program);
if (wanted !== 'dist') await buildLib(program);
