// Installs the package in another project, as a user would, and plays a game from there.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { launchBrowser } from '../../scripts/browser.mjs';
import { root } from '../../scripts/paths.mjs';
import { serveFolder } from '../../scripts/static-server.mjs';
import { gamePage, playGame } from './play.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'game-elements-'));
const checkout = join(scratch, 'checkout');
let browser;

const run = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** A copy with nothing built in it, so that installing has to build, and no other test's dist/ is touched. */
function copyCheckout() {
  const filter = (file) => !/^(\.git|\.scratch-.*|dist|lib|site)$|node_modules/.test(relative(root, file));
  cpSync(root, checkout, { recursive: true, filter });
  const author = '-c user.name=test -c user.email=test@example.com -c commit.gpgsign=false';
  run(`git init -q && git add -A && git ${author} commit -qm Copy`, checkout);
}

function installInto(name, source) {
  const project = join(scratch, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  run(`npm install --prefer-offline --no-audit --no-fund "${source}"`, project);
  return project;
}

function assertImportsInNode(project) {
  for (const entry of ['game-elements', 'game-elements/dist/game-elements.js']) {
    writeFileSync(join(project, 'node.js'), `import { GameProp } from '${entry}'; console.log(typeof GameProp);`);
    assert.equal(run('node node.js', project).trim(), 'function');
  }
}

function assertHasTypes(project) {
  const file = join(project, 'typed.ts');
  writeFileSync(file, `import { GameProp } from 'game-elements';
    export const speed: number = new GameProp().vx;
    export const mistake: string = new GameProp().vx;`);
  const options = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
  const messages = errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  assert.deepEqual(messages, ["Type 'number' is not assignable to type 'string'."]);
}

async function assertPlays(project) {
  const stdin = { contents: "import 'game-elements';", resolveDir: project };
  buildSync({ stdin, bundle: true, format: 'esm', outfile: join(project, 'bundle.js') });
  const files = {
    '/bundled.html': gamePage('<script type="module" src="bundle.js"></script>'),
    '/tag.html': gamePage('<script type="module" src="node_modules/game-elements/dist/game-elements.js"></script>'),
  };
  const server = await serveFolder(project, { files });
  try {
    for (const path of Object.keys(files)) await playGame(browser, server.url + path);
  } finally {
    await server.close();
  }
}

before(async () => {
  copyCheckout();
  browser = await launchBrowser();
});

after(async () => {
  await browser?.close();
  rmSync(scratch, { recursive: true, force: true });
});

test('installed from a git URL, it imports in Node and runs a game', async () => {
  const project = installInto('from-git', `git+${pathToFileURL(checkout)}`);
  assertImportsInNode(project);
  await assertPlays(project);
});

test('installed from npm pack, it imports in Node, has types and runs a game', async () => {
  symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'), 'junction');
  run('npm pack', checkout);
  const project = installInto('from-pack', join(checkout, readdirSync(checkout).find((file) => file.endsWith('.tgz'))));
  assertImportsInNode(project);
  assertHasTypes(project);
  await assertPlays(project);
});
