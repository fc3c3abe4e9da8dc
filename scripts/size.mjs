// Prints what each source file adds to the script that every page downloads. `--names` lists the costliest
// property names that the build could not shorten, each with its reason.
import { relative } from 'node:path';
import { transformSync } from 'esbuild';
import { BUDGET, CEILING, gzippedSize } from './build/budget.mjs';
import { bundleModule } from './build/bundle.mjs';
import { shrinkSources } from './build/shrink.mjs';
import { root } from './paths.mjs';

const printRow = (bytes, label) => console.log(`${Math.round(bytes).toLocaleString('en').padStart(8)}  ${label}`);

/** An estimate: what the gzipped whole loses without each module, scaled so that the shares add up to the real size. */
function sharesOf({ code, modules }) {
  const parts = Object.entries(modules)
    .filter(([, module]) => module.code)
    .map(([file, module]) => ({
      file: relative(root, file).replace(/.*node_modules./, ''),
      code: transformSync(module.code, { minify: true }).code,
    }));
  const sizeWithout = (left) => gzippedSize(parts.map((part) => (part === left ? '' : part.code)).join(''));
  const whole = sizeWithout(undefined);
  const losses = parts.map((part) => whole - sizeWithout(part));
  const scale = gzippedSize(code) / losses.reduce((sum, loss) => sum + loss);
  return parts.map(({ file }, index) => [file, losses[index] * scale]);
}

function printShares(shares) {
  for (const [name, bytes] of [...shares].sort((first, second) => second[1] - first[1])) printRow(bytes, name);
  console.log();
}

function byFolder(shares) {
  const folders = new Map();
  for (const [file, bytes] of shares) {
    const folder = /^(src.[^\\/.]+|src|elements)[\\/]/.exec(file)?.[0] ?? 'libraries';
    folders.set(folder, (folders.get(folder) ?? 0) + bytes);
  }
  return folders;
}

function printKeptNames({ code }, { uses, kept }) {
  const cost = (name) => (code.split(new RegExp(`\\b${name.replaceAll('$', '\\$')}\\b`)).length - 1) * name.length;
  const names = [...uses.keys()].filter((name) => kept.has(name) && !kept.get(name).startsWith('the platform'));
  printShares(names.map((name) => [`${name}: ${kept.get(name)}`, cost(name)]).filter(([, bytes]) => bytes > 30));
}

const shrunk = shrinkSources();
const [entry, ...lazy] = await bundleModule(shrunk);
if (process.argv.includes('--names')) printKeptNames(entry, shrunk);
else {
  const shares = sharesOf(entry);
  printShares(shares);
  printShares(byFolder(shares));
  printShares(lazy.map(({ name, code }) => [`${name} (on first use)`, gzippedSize(code)]));
}
const webgl = lazy.filter(({ name }) => name.includes('webgl'));
const size = [entry, ...webgl].reduce((sum, { code }) => sum + gzippedSize(code), 0);
printRow(gzippedSize(entry.code), `${entry.name}, gzipped bytes`);
printRow(size, 'with the WebGL renderer, which a page on a graphics card loads too');
printRow(Math.abs(BUDGET - size), `${size > BUDGET ? 'OVER' : 'under'} the target`);
printRow(Math.abs(CEILING - size), `${size > CEILING ? 'OVER' : 'under'} the ceiling that a test enforces`);
