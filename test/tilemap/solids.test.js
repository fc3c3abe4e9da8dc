import { expect } from 'chai';
import fc from 'fast-check';
import { solidsOf } from '../../src/tilemap/solids.ts';
import { failureOf, levelOf, picture, properties, tiledMap } from '../formats/files.js';

const tiles = picture('rgbyrgby', 16);
const shaped = (id, ...objects) => ({ id, objectgroup: { objects } });
const TILES = [
  { id: 1, properties: properties({ solid: true }) },
  shaped(2, { x: 0, y: 0, width: 16, height: 4 }),
  shaped(3, { x: 0, y: 16, polygon: [{ x: 0, y: 0 }, { x: 16, y: -16 }, { x: 16, y: 0 }] }),
  { id: 4, properties: properties({ solid: false }) },
  { id: 5, properties: properties({ jumpThrough: true }) },
  shaped(6, { x: 2, y: 2, width: 8, height: 8, ellipse: true }, { x: 0, y: 0, polyline: [{ x: 0, y: 0 }, { x: 4, y: 4 }] }),
];
const [PLAIN, SOLID, LEDGE, SLOPE, OPEN, THROUGH, ROUND] = [1, 2, 3, 4, 5, 6, 7];

async function solids(fields, names = []) {
  const map = tiledMap({ tilewidth: 16, tileheight: 16, tileset: { tiles: TILES }, ...fields });
  return solidsOf(await levelOf({ map, 'tiles.png': tiles }), names, new Set());
}
const describeAll = async (...parameters) => (await solids(...parameters)).map((solid) => {
  const { shape, points, left, top, right, bottom, jumpThrough } = solid;
  return `${jumpThrough ? 'through ' : ''}${shape} ${points.length ? points : [left, top, right, bottom]}`;
});

describe('the solids of a level', () => {
  it('come from a named layer, a named group, or a solid property on either', async () => {
    const layer = { type: 'tilelayer', name: 'Cave Walls', data: [PLAIN] };
    const solid = { properties: properties({ Solid: 'true' }) };
    const inGroup = (more) => ({ layers: [{ type: 'group', name: 'world', layers: [layer], ...more }] });
    const block = ['rect 0,0,16,16'];
    expect(await describeAll({ layers: [layer] })).to.eql([]);
    expect(await describeAll({ layers: [{ ...layer, visible: false }] }, ['cave walls'])).to.eql(block);
    expect(await describeAll({ layers: [{ ...layer, ...solid }] })).to.eql(block);
    expect(await describeAll(inGroup(), ['world'])).to.eql(block);
    expect(await describeAll(inGroup(), ['world/Cave Walls'])).to.eql(block);
    expect(await describeAll(inGroup(solid))).to.eql(block);
  });

  it('come from single tiles, which may also opt out', async () => {
    const row = { width: 3, layers: [[PLAIN, SOLID, OPEN]] };
    expect(await describeAll(row)).to.eql(['rect 16,0,32,16']);
    expect(await describeAll(row, ['ground'])).to.eql(['rect 0,0,32,16']);
  });

  it('leave out the tiles of a layer that is hidden, scrolls apart, or says that it is not solid', async () => {
    for (const look of [{ visible: false }, { parallaxx: 0.5 }, { properties: properties({ solid: false }) }]) {
      expect(await describeAll({ width: 2, layers: [{ data: [SOLID, SLOPE], ...look }] })).to.eql([]);
    }
  });

  it("follow a tile's own shapes through its flips and its layer's offset", async () => {
    expect(await describeAll({ layers: [[SLOPE]] }, ['ground'])).to.eql(['polygon 0,16,16,0,16,16']);
    expect(await describeAll({ layers: [{ data: [SLOPE + 0x80000000], offsetx: 100 }] })).to.eql(['polygon 116,16,100,0,100,16']);
    expect(await describeAll({ layers: [[LEDGE + 0xa0000000]] })).to.eql(['rect 12,0,16,16']);
    expect(await describeAll({ layers: [[ROUND]] })).to.eql(['circle 2,2,10,10', 'line 0,0,4,4']);
  });

  it('merge across tiles and layers, but keep each jump-through row', async () => {
    expect(await describeAll({ width: 3, layers: [[LEDGE, 0, LEDGE], [0, LEDGE, 0]] })).to.eql(['rect 0,0,48,4']);
    expect(await describeAll({ width: 2, height: 2, layers: [Array(4).fill(THROUGH)] }))
      .to.eql(['through rect 0,0,32,16', 'through rect 0,16,32,32']);
  });

  it('are one body for a filled map of a million cells', async () => {
    expect(await describeAll({ width: 1000, height: 1000, layers: [Array(1e6).fill(SOLID)] })).to.eql(['rect 0,0,16000,16000']);
  });

  it('cover each solid cell once and no other, with no seam along any row', async () => {
    await fc.assert(fc.asyncProperty(fc.array(fc.constantFrom(0, SOLID, SOLID), { minLength: 48, maxLength: 48 }), async (data) => {
      const bodies = await solids({ width: 8, height: 6, layers: [data] });
      const over = (cell) => bodies.filter(({ left, top, right, bottom }) =>
        left <= (cell % 8) * 16 && (cell % 8) * 16 < right && top <= (cell >> 3) * 16 && (cell >> 3) * 16 < bottom);
      data.forEach((gid, cell) => {
        expect(over(cell)).to.have.length(gid ? 1 : 0);
        if (gid && cell % 8 && data[cell - 1]) expect(over(cell)[0]).to.equal(over(cell - 1)[0]);
      });
    }), { seed: 6, numRuns: 60 });
  });

  it('are diamonds and hexagons on such grids', async () => {
    expect(await describeAll({ orientation: 'isometric', layers: [[SOLID]] })).to.eql(['polygon 8,0,16,8,8,16,0,8']);
    expect(await describeAll({ orientation: 'hexagonal', hexsidelength: 8, layers: [[SOLID]] }))
      .to.eql(['polygon 8,0,16,4,16,12,8,16,0,12,0,4']);
  });

  it('include the shapes and tile objects of an object layer, scaled and turned', async () => {
    const objects = [
      { x: 10, y: 0, width: 8, height: 2, rotation: 90 }, { x: 5, y: 5, point: true },
      { x: 20, y: 0, width: 8, height: 4, ellipse: true }, { gid: LEDGE, x: 40, y: 32, width: 32, height: 32 },
    ];
    expect(await describeAll({ layers: [{ objects }] })).to.eql(['rect 40,0,72,8']);
    expect(await describeAll({ layers: [{ objects }] }, ['ground'])).to.eql(['rect 8,0,10,8', 'rect 40,0,72,8', 'ellipse 20,0,28,4']);
  });

  it('are refused past their limit', async () => {
    const data = Array.from({ length: 1001 * 1001 }, (_, cell) => (cell % 2 ? 0 : SOLID));
    expect(await failureOf(solids({ width: 1001, height: 1001, layers: [data] }))).to.include('the limit is 500,000');
  });
});
