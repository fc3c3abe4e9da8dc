// node scripts/compare-levels.mjs FOLDER [--save FOLDER]
// Loads every map and atlas that FOLDER/index.json lists, with the built script and under Trusted Types, and compares
// each map with its editor's own picture of it, under both renderers. docs/levels.md describes the index.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from './browser.mjs';
import { bundleModule } from './build/bundle.mjs';
import { shrinkSources } from './build/shrink.mjs';
import { root } from './paths.mjs';
import { serveFolder } from './static-server.mjs';

const RENDERERS = ['canvas', 'webgl'];
/** The share of a map's drawn pixels that may differ visibly, since editors round and resample in their own ways. */
const TOLERANCE = 0.0067;
const POLICY = { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" };
const PAGE = '<!doctype html><title>Levels</title><script type="module" src="/dist/game-elements.js"></script>';

/** The editors' pictures have no parallax and no background, so the copies that are compared lose theirs. */
function plainCopies(folder) {
  const maps = readdirSync(folder, { recursive: true }).filter((file) => /\.(tmx|tmj|json|ldtkl?)$/i.test(file));
  const ignored = /\b(parallax[xy]|backgroundcolor|__bgColor|__bgPos|parallaxFactor[XY])(?="\s*:|=")/g;
  return Object.fromEntries(maps.map((file) => [
    encodeURI(`/plain/${file.replaceAll(sep, '/')}`),
    Buffer.from(readFileSync(join(folder, file), 'latin1').replace(ignored, 'ignored$1'), 'latin1'),
  ]));
}

/** Each check is the name of a function in compare-levels-page.js, with what to hand it. */
function checksOf(entry) {
  const src = encodeURI(`/maps/${entry.file}`);
  if (entry.kind !== 'tiled' && entry.kind !== 'ldtk') return [{ name: entry.file, run: 'loadAtlas', ...entry, src }];
  return (entry.levels ?? [{}]).flatMap((level) => {
    const name = `${entry.file} ${level.identifier ?? ''}`.trim();
    const map = { ...entry, ...level, level: level.identifier, src, name };
    const compared = { run: 'compareMap', src: encodeURI(`/plain/${entry.file}`), ref: encodeURI(`/maps/${map.ref}`) };
    return [
      { ...map, run: 'loadMap' },
      ...RENDERERS.filter(() => map.ref).map((renderer) => ({ ...map, ...compared, renderer })),
    ];
  });
}

async function runCheck(page, check, saveTo) {
  const label = `${check.name}${check.renderer ? `, ${check.renderer}` : ''}`;
  const { failure, share, picture } = await page.evaluate(
    async ([given, save]) => (await import('/scripts/compare-levels-page.js'))[given.run](given, save),
    [check, Boolean(saveTo)],
  ).catch((error) => ({ failure: error.message.split('\n')[0] }));
  if (picture) writeFileSync(join(saveTo, `${label.replace(/\W+/g, '-')}.png`), picture.split(',')[1], 'base64');
  const passed = !failure && !(share > TOLERANCE);
  const result = failure ?? (share === undefined ? 'loads' : `${(share * 100).toFixed(3)}% of its pixels differ`);
  console.log(`${passed ? 'ok    ' : 'FAILED'} ${label}: ${result}`);
  return passed;
}

const { values, positionals } = parseArgs({ options: { save: { type: 'string' } }, allowPositionals: true });
if (positionals.length !== 1) {
  console.error('Usage: node scripts/compare-levels.mjs FOLDER [--save FOLDER]');
  process.exit(2);
}
const folder = resolve(positionals[0]);
const checks = JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')).flatMap(checksOf);
if (values.save) mkdirSync(values.save, { recursive: true });

const built = (await bundleModule(shrinkSources())).map(({ name, code }) => [`/dist/${name}`, code]);
const files = { ...Object.fromEntries(built), ...plainCopies(folder), '/index.html': PAGE };
const server = await serveFolder(root, { files, mounts: { '/maps/': folder, '/plain/': folder }, headers: POLICY });
const browser = await launchBrowser();
let failed = 0;
try {
  const page = await browser.newPage({ viewport: { width: 4096, height: 4096 } });
  await page.goto(server.url);
  for (const check of checks) if (!(await runCheck(page, check, values.save))) failed++;
} finally {
  await Promise.all([browser.close(), server.close()]);
}
console.log(`${checks.length - failed} of ${checks.length} checks passed`);
process.exitCode = failed || !checks.length ? 1 : 0;
