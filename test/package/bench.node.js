import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judge, markdownTable, replaceFigures } from '../../bench/report.mjs';
import { chooseRows, loadRows } from '../../bench/rows.mjs';

const goals = { target: { faster: 2 }, growth: { atMost: 13 } };
const row = { name: 'row', what: 'Work', unit: 'ms', references: ['bare'], ...goals };
const peers = { slow: { value: 50 }, fast: { value: 10 }, bare: { value: 1 } };

test('the benchmark judges against the fastest peer that is no mere reference', () => {
  assert.equal(judge({ row, peers, ours: { value: 5 } }).target.met, true);
  assert.equal(judge({ row, peers, ours: { value: 5.1 } }).target.met, false);
});

test('the benchmark gives no verdict where a check failed', () => {
  assert.equal(judge({ row, peers: { ...peers, fast: { failure: 'No' } }, ours: { value: 5 } }).target, undefined);
  assert.deepEqual(judge({ row, peers, ours: { failure: 'No' } }), {});
});

test('the benchmark writes its table between the marks, misses included', () => {
  const table = markdownTable([{ row, peers, ours: { value: 4 }, smaller: { value: 0.25 } }]);
  assert.equal(
    table.split('\n')[2],
    '| row | Work | 4 ms | slow 50, fast 10, bare 1 | 2.50× faster; 2× faster: met | 16.0×; at most 13×: **missed** |',
  );
  const page = (figures) => `Above\n<!-- figures -->\n${figures}\n<!-- end of figures -->\nBelow`;
  assert.equal(replaceFigures(page('Old'), table), page(table));
});

test('the rows of the benchmark load with no peer installed, and are chosen by name', async () => {
  const rows = await loadRows();
  for (const { name, contenders } of rows) assert.equal(typeof contenders.ours, 'function', name);
  const chosen = chooseRows(rows, ['level', 'sprites']).map(({ name }) => name);
  assert.deepEqual(chosen, ['level', 'sprites-frame', 'sprites-script']);
  assert.throws(() => chooseRows(rows, ['crowds']), /no row "crowds".*crowd, swarm/);
});
