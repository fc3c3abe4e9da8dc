import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { walk } from '../../scripts/build/internal-names.mjs';
import { loadProgram, shrinkSources } from '../../scripts/build/shrink.mjs';
import { root } from '../../scripts/paths.mjs';

const entry = join(root, 'test/package/fixtures/names/index.ts');
const program = ts.createProgram([entry], { strict: true, target: ts.ScriptTarget.ES2022, types: [] });
const { uses, kept, rewritten } = shrinkSources(program, entry);

test('only names that nothing outside can see are shortened', () => {
  const shortened = [...uses.keys()].filter((name) => !kept.has(name));
  assert.deepEqual(shortened.sort(), ['engine', 'engineAdvance', 'engineCount', 'optionAmount', 'rowDefault']);
});

test('shortened code does what it did', async () => {
  const { code } = transformSync([...rewritten.values()][0], { loader: 'ts' });
  assert.doesNotMatch(code, /engineAdvance/);
  const { Toy } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const toy = new Toy();
  const [count, named, , tables, event] = toy.publicReport();
  assert.deepEqual([count, named, event.eventField, toy.reached.publicReach], [10, 2, 5, 4]);
  assert.deepEqual(tables, [['tableKey'], 6, ['inferredKey'], ['enumerated']]);
});

test('no key of a level format is shortened in the real build', () => {
  const sources = loadProgram();
  const real = shrinkSources(sources);
  const keys = [];
  const schemas = sources.getSourceFiles().filter(({ fileName }) => /src\/formats\/.*schema\.ts$/.test(fileName));
  for (const schema of schemas) {
    walk(schema, (node) => ts.isPropertySignature(node) && keys.push(node.name.text));
  }
  assert.ok(keys.includes('firstgid'));
  assert.deepEqual(keys.filter((key) => !real.kept.has(key)), []);
});
