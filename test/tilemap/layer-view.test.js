import { expect } from 'chai';
import fc from 'fast-check';
import { cellX, cellY } from '../../src/tilemap/grid.ts';
import { LayerView } from '../../src/tilemap/layer-view.ts';
import { drawn, levelOf, listOf, picture, tiledMap } from '../formats/files.js';

const read = (fields, tiles = picture('rgby', 16)) =>
  levelOf({ map: tiledMap({ tilewidth: 16, tileheight: 16, ...fields }), 'tiles.png': tiles });
const filled = (size, more) => read({ width: size, height: size, layers: [Array(size * size).fill(1)], ...more });
const LAYOUTS = [
  { orientation: 'orthogonal' },
  { orientation: 'isometric' },
  { orientation: 'staggered', staggeraxis: 'x', staggerindex: 'even' },
  { orientation: 'hexagonal', staggeraxis: 'y', staggerindex: 'odd', hexsidelength: 2 },
];

describe('the view of a layer', () => {
  it('draws only the cells that show, however large the map', async () => {
    const view = { left: 808, top: 808, right: 1128, bottom: 968 };
    const overhanging = { tileset: { tileoffset: { x: 1, y: 0 } } };
    const counts = (more) => Promise.all([100, 1000].map(async (size) => listOf(await filled(size, more), view).count));
    expect(await counts(overhanging)).to.eql([21 * 11, 21 * 11]);
    // Tiles that keep to their cells are drawn in blocks.
    expect(await counts()).to.eql([2, 2]);
  });

  it('draws the same in blocks as tile by tile, with flips, gaps and animation', async () => {
    const kinds = fc.constantFrom(0, 1, 2, 3, 0x80000001, 0x60000002, 0xa0000001);
    const data = fc.sample(kinds, { seed: 6, numRuns: 40 * 40 }).map((gid, cell) => (cell % 40 > 30 && cell % 3 ? 0 : gid));
    const tileset = { tiles: [{ id: 2, animation: [{ tileid: 0, duration: 100 }, { tileid: 1, duration: 100 }] }] };
    const layers = [{ chunks: [{ x: -7, y: -3, width: 40, height: 40, data }] }];
    const level = await read({ infinite: true, tileset, layers }, picture('rgc.ww bymkww', 8));
    const byTile = { ...level, layers: [{ ...level.layers[0], grid: { ...level.layers[0].grid, layout: 'stagger-y' } }] };
    for (const seconds of [0, 0.15]) {
      const view = { left: 100, top: 190, right: 430, bottom: 220, seconds };
      expect(listOf(level, view).paints.some(({ width }) => width === 256)).to.equal(true);
      expect(listOf(byTile, view).paints.every(({ width }) => width === 16)).to.equal(true);
      expect(drawn(level, view)).to.equal(drawn(byTile, view));
    }
  });

  it('draws only the objects that show', async () => {
    const objects = Array.from({ length: 10_000 }, (_, index) => ({ gid: 1, x: (index % 100) * 16, y: Math.floor(index / 100) * 16 }));
    expect(listOf(await read({ layers: [{ objects }] }), { left: 248, top: 248, right: 280, bottom: 280 }).count).to.equal(9);
  });

  it('draws fewer items than pixels when a large map is seen whole', async () => {
    const level = await filled(1000);
    expect(listOf(level, { scale: 0.005 }).count).to.be.within(100, 80 * 80 / 4);
    expect(drawn(level, { scale: 0.005 })).to.match(/^[r ]+$/);
  });

  for (const layout of LAYOUTS) {
    it(`shows any part of a map that is ${layout.orientation} as the whole shows it, overhanging tiles included`, async () => {
      const data = fc.sample(fc.constantFrom(0, 0, 1, 2, 0x20000001), { seed: 6, numRuns: 100 });
      const objects = [{ gid: 1, x: 9, y: 20, width: 2400, height: 2000 }, { gid: 2, x: 20, y: 20 }];
      const tileset = { tilewidth: 8, tileheight: 12, tileoffset: { x: -3, y: 2 } };
      const fields = { ...layout, width: 10, height: 10, tilewidth: 4, tileheight: 4, tileset, layers: [{ objects }, data] };
      const level = await read(fields, picture('r.bc gy.m .wkk', 4));
      const whole = drawn(level, { left: -10, top: -10, right: 60, bottom: 60 }).split(' ');
      fc.assert(fc.property(fc.nat(60), fc.nat(60), (x, y) => {
        const part = drawn(level, { left: x - 10, top: y - 10, right: x - 5, bottom: y - 5 });
        expect(part).to.equal(whole.slice(y, y + 5).map((row) => row.slice(x, x + 5)).join(' '));
      }), { seed: 6, numRuns: 40 });
    });

    it(`finds the tile at the centre of each cell that is ${layout.orientation}`, async () => {
      const level = await read({ ...layout, width: 2, height: 2, layers: [[1, 2, 3, 4]] });
      const view = new LayerView(level.layers[0], new Set());
      const pixels = drawn(level).split(' ');
      const cells = [[0, 0], [1, 0], [0, 1], [1, 1]];
      const { grid } = level.layers[0];
      const centres = cells.map((cell) => [cellX(grid, ...cell) + 8, cellY(grid, ...cell) + 8]);
      expect(centres.map(([x, y]) => view.tileAt(x, y).id)).to.eql([0, 1, 2, 3]);
      expect(centres.map(([x, y]) => pixels[y - 1][x - 1]).join('')).to.equal('rgby');
      expect(view.tileAt(-1, -1)).to.equal(null);
    });
  }
});
