import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/paths.mjs';
import { demoNames } from '../access/pages.mjs';

const read = (...path) => readFileSync(join(root, 'demos', ...path));
const gallery = read('index.html').toString();
const named = (pattern) => [...gallery.matchAll(pattern)].map(([, name]) => name).sort();

test('the gallery has a card for each demo, and for nothing else', () => {
  assert.ok(demoNames.includes('platformer'));
  assert.deepEqual(named(/<a href="([\w-]+)\/">/g), demoNames.toSorted());
  assert.deepEqual(named(/<img src="([\w-]+)\/preview.png"/g), demoNames.toSorted());
});

for (const name of demoNames) {
  test(`${name} has a small preview of 480 by 270, and leads back to the gallery`, () => {
    const preview = read(name, 'preview.png');
    assert.deepEqual([preview.readUInt32BE(16), preview.readUInt32BE(20)], [480, 270]);
    assert.ok(preview.length <= 40 * 1024, `It is ${preview.length} bytes.`);
    assert.match(read(name, 'index.html').toString(), /href="\.\.\/"/);
  });
}
