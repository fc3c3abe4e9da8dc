import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { describeElements } from '../../scripts/generate/describe.mjs';
import { ksesList } from '../../scripts/generate/kses.mjs';
import { committedFiles, packageFiles } from '../../scripts/generate/outputs.mjs';
import { filesIn, root } from '../../scripts/paths.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
const elements = await describeElements();
const named = (list, name) => list.find((entry) => entry.name === name);

describe('what is generated from the tables', () => {
  it('is committed as it would be written now', () => {
    const files = committedFiles(elements);
    const stale = Object.keys(files).filter((path) => !existsSync(join(root, path)) || read(path) !== files[path]);
    const leftOver = filesIn('docs/reference').filter((path) => !(path in files));
    assert.deepEqual([...stale, ...leftOver], [], 'Run "npm run generate", and commit what it writes.');
  });

  it('describes every element, attribute, member and event', () => {
    const undescribed = elements.flatMap((element) => [element, ...element.attributes, ...element.members, ...element.events]
      .filter(({ description }) => !description).map(({ name = '' }) => `${element.tag} ${name}`));
    assert.deepEqual(undescribed, []);
  });

  it('lists every event that the sources construct by name', () => {
    const sources = [...filesIn('src', '.ts'), ...filesIn('elements', '.ts')].map(read).join('\n');
    const sent = [...sources.matchAll(/(?:new (?:Named|GameState)Event|super)\('([a-z]+)'/g)].map(([, name]) => name);
    const listed = elements.flatMap(({ events }) => events.map(({ name }) => name));
    assert.ok(sent.includes('sceneenter'));
    assert.deepEqual(sent.filter((name) => !listed.includes(name)), [], 'Add them to elements/events.ts.');
  });

  it('gives a manifest with own, inherited and overridden rows', () => {
    const { modules } = JSON.parse(packageFiles(elements)['custom-elements.json']);
    const text = named(modules.flatMap(({ declarations = [] }) => declarations), 'GameText');
    assert.equal(text.tagName, 'game-text');
    assert.equal(named(text.attributes, 'fill').default, '"currentColor"');
    assert.equal(named(text.attributes, 'stroke-width').fieldName, 'strokeWidth');
    assert.equal(named(text.attributes, 'stroke-width').inheritedFrom.name, 'GameProp');
    assert.equal(named(text.members, 'grounded').readonly, true);
    assert.deepEqual(named(text.members, 'moveBy').parameters.map(({ name }) => name), ['dx', 'dy']);
    assert.match(named(text.events, 'collision').type.text, /^CollisionEvent/);
    for (const { path } of modules) assert.ok(existsSync(join(root, path)), `${path} is not in the package`);
  });

  it('gives KSES every tag, with inherited attributes and no handler', () => {
    const list = ksesList(elements);
    assert.deepEqual([...list.matchAll(/'(game-\w+)' =>/g)].map(([, tag]) => tag), elements.map(({ tag }) => tag));
    assert.match(list, /'game-sprite' => .*'data-\*'.*'frame-width'.*'solid'/);
    assert.doesNotMatch(list, /'on/);
  });

  it('gives VS Code the words that an attribute takes', () => {
    const { attributes } = named(JSON.parse(read('lib/vscode.html-custom-data.json')).tags, 'game-prop');
    assert.deepEqual(named(attributes, 'key-set').values, [{ name: 'arrows' }, { name: 'wasd' }]);
    assert.equal(named(attributes, 'solid').valueSet, 'v');
  });
});

describe('the built typings', () => {
  const options = {
    strict: true, noEmit: true, types: [], jsx: ts.JsxEmit.Preserve, jsxImportSource: 'react', target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = ts.createCompilerHost(options);
  const parsed = new Map();
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => parsed.get(name) ?? parsed.set(name, getSourceFile(name, ...rest)).get(name);

  // Each file marks the lines that must be errors. It imports the package by name, and so through its `exports`.
  for (const file of filesIn('test/hosts/typings')) {
    it(`accept and refuse what ${file} says`, () => {
      const program = ts.createProgram([join(root, file)], options, host);
      const own = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/'));
      assert.ok(own.some(({ fileName }) => fileName.endsWith('lib/types/index.d.ts')));
      assert.equal(ts.formatDiagnostics(own.flatMap((source) => ts.getPreEmitDiagnostics(program, source)), host), '');
    });
  }
});
