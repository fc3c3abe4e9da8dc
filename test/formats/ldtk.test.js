import { expect } from 'chai';
import { solidsOf } from '../../src/tilemap/solids.ts';
import { drawn, failureOf, levelOf, listOf, packed, picture } from './files.js';

const defs = {
  tilesets: [{
    uid: 1, identifier: 'Tiles', relPath: 'art/tiles.png', tileGridSize: 2,
    enumTags: [{ enumValueId: 'Solid', tileIds: [1] }], customData: [{ tileId: 1, data: '{"damage": 2}' }],
  }],
  layers: [
    { uid: 1, intGridValues: [{ value: 2, identifier: 'water', color: '#0000FF' }, { value: 1, identifier: 'walls', color: '#FF0000' }] },
    { uid: 2, parallaxFactorX: 0.5, parallaxScaling: false },
  ],
  entities: [{ uid: 1, width: 2, height: 4 }],
};
const art = { 'art/tiles.png': picture('rg.w byww') };
const tile = (x, index, more) => ({ px: [x, 0], src: [index * 2, 0], f: 0, t: index, ...more });
const layer = (type, more) =>
  ({ __identifier: type, __type: type, __cWid: 2, __cHei: 1, __gridSize: 2, __tilesetDefUid: 1, layerDefUid: 1, ...more });
const level = (layerInstances, more) => ({ identifier: 'One', pxWid: 4, pxHei: 2, worldX: 0, worldY: 0, layerInstances, ...more });
const read = (layers, more, files = art) => levelOf({ project: { defs, levels: [level(layers, more)] }, ...files });
const boxes = (solids) => solids.map(({ left, top, right, bottom }) => [left, top, right, bottom]);

describe('an LDtk level', () => {
  it('flips tiles, stacks them in one cell, and puts its first layer on top', async () => {
    const flipped = layer('Tiles', { gridTiles: [tile(0, 0, { f: 1 }), tile(2, 0, { f: 2 })] });
    expect(drawn(await read([flipped]))).to.equal('grby ybrg');
    expect(drawn(await read([layer('AutoLayer', { autoLayerTiles: [tile(0, 0), tile(0, 1)] })]))).to.equal('rw.. ww..');
    const above = layer('Tiles', { gridTiles: [tile(0, 1)], __pxTotalOffsetX: 2 });
    expect(drawn(await read([above, flipped]))).to.equal('grbw ybww');
    expect(drawn(await read([{ ...above, visible: false }, flipped]))).to.equal('grby ybrg');
  });

  it('multiplies the opacity of a tile and of its layer', async () => {
    const list = listOf(await read([layer('Tiles', { gridTiles: [tile(0, 0, { a: 0.5 })], __opacity: 0.5 })]));
    expect(list.numbers[(list.count - 1) * 9 + 8]).to.equal(0.25);
  });

  it("shows an IntGrid's colours until the level has art", async () => {
    expect(drawn(await read([layer('IntGrid', { intGridCsv: [1, 2] })]))).to.equal('rrbb rrbb');
    expect(drawn(await read([layer('IntGrid', { intGridCsv: [1, 2], autoLayerTiles: [tile(0, 0)] })]))).to.equal('rg.. by..');
  });

  it('blocks by an IntGrid or by one of its values, and not by its auto-tiles', async () => {
    const grid = (intGridCsv) => read([layer('IntGrid', { intGridCsv, autoLayerTiles: [tile(2, 0)], visible: false })]);
    expect(boxes(solidsOf(await grid([1, 2]), ['IntGrid'], new Set()))).to.eql([[0, 0, 4, 2]]);
    expect(boxes(solidsOf(await grid([1, 2]), ['water'], new Set()))).to.eql([[2, 0, 4, 2]]);
    expect(boxes(solidsOf(await grid([1, 0]), ['IntGrid'], new Set()))).to.eql([[0, 0, 2, 2]]);
  });

  it("takes a tile's tags and custom data as its properties", async () => {
    const loaded = await read([layer('Tiles', { gridTiles: [tile(0, 0), tile(2, 1)] })]);
    expect(loaded.layers.at(-1).stamps[1].tile.properties).to.eql({ Solid: true, damage: 2 });
    expect(boxes(solidsOf(loaded, [], new Set()))).to.eql([[2, 0, 4, 2]]);
  });

  it('crops, scales and places its background image over its colour', async () => {
    const __bgPos = { cropRect: [1, 0, 1, 2], scale: [2, 1], topLeftPx: [1, 0] };
    expect(drawn(await read([], { __bgColor: '#000000', bgRelPath: 'art/tiles.png', __bgPos }))).to.equal('kggk kyyk');
  });

  it('scrolls a parallax layer more slowly', async () => {
    const loaded = await read([layer('Tiles', { layerDefUid: 2, gridTiles: [tile(2, 0)] })]);
    expect([drawn(loaded), drawn(loaded, { left: 2, right: 6 })]).to.eql(['..rg ..by', '.rg. .by.']);
  });

  it('gives entities their pivot and their fields', async () => {
    const fields = [
      ['life', 'Int', 3], ['unset', 'Int', null], ['path', 'Array<Point>', [{ cx: 4, cy: 1 }]],
      ['door', 'EntityRef', { entityIid: 'b' }], ['sound', 'FilePath', 'a.wav'],
    ];
    const fieldInstances = fields.map(([__identifier, __type, __value]) => ({ __identifier, __type, __value }));
    const entity = { __identifier: 'Hero', iid: 'a', defUid: 1, px: [3, 4], __pivot: [0.5, 1], fieldInstances };
    const [object] = (await read([layer('Entities', { entityInstances: [entity] })])).layers.at(-1).objects;
    expect(object).to.include({ id: 'a', className: 'Hero', x: 3, y: 4, anchorX: 0.5, anchorY: 1, width: 2, height: 4 });
    expect(object.properties).to.eql({ life: 3, path: [{ x: 9, y: 4 }], door: 'b', sound: 'https://files.test/a.wav' });
  });
});

describe('an LDtk project', () => {
  const coloured = (identifier, __bgColor, more) => level([], { identifier, __bgColor, pxWid: 1, pxHei: 1, ...more });
  const worlds = [
    { identifier: 'Up', worldLayout: 'Free', levels: [coloured('A', '#ff0000', { worldX: -1 }), coloured('B', '#00ff00', { worldX: 1, worldY: 1 })] },
    { identifier: 'Down', worldLayout: 'LinearHorizontal', levels: [coloured('A', '#0000ff'), coloured('Last_one', '#ffff00', { iid: 'a-1' })] },
  ];
  const project = { defs, levels: [], worlds };
  const choices = { '': 'r', 'B': 'g', 'last one': 'y', 'a-1': 'y', '2': 'b', 'Down/A': 'b', 'Up': 'r.. ..g', 'Down': 'by' };
  for (const [choice, letters] of Object.entries(choices)) {
    it(`shows ${letters} for level="${choice}"`, async () => {
      expect(drawn(await levelOf({ project }, { choice }))).to.equal(letters);
    });
  }

  it('lists its levels when asked for one that it lacks', async () => {
    expect(await failureOf(levelOf({ project }, { choice: 'C' }))).to.include('no level "C". Its levels are A, B, A, Last_one');
  });

  it('loads only the chosen external level, whose images are found from the project', async () => {
    const levels = ['One', 'Two'].map((identifier) => level(null, { identifier, externalRelPath: `p/${identifier}.ldtkl` }));
    const files = { project: { defs, levels }, 'p/Two.ldtkl': level([layer('Tiles', { gridTiles: [tile(0, 0)] })]), ...art };
    expect(drawn(await levelOf(files, { choice: 'Two' }))).to.equal('rg.. by..');
    expect(await failureOf(levelOf(files))).to.include('p/One.ldtkl was not found');
  });
});

describe("a tileset that is Aseprite's own file", () => {
  const word = (value) => [value & 255, (value >> 8) & 255];
  const long = (value) => [...word(value), ...word(value >> 16)];
  const zeros = (count) => Array(count).fill(0);
  const chunk = (type, body) => [...long(body.length + 6), ...word(type), ...body];
  const layerChunk = (flags, depth = 0) => chunk(0x2004, [...word(flags), 0, 0, ...word(depth), ...zeros(6), 255, ...zeros(5)]);
  const cel = async (index, x, width, pixels) => chunk(0x2005, [
    ...word(index), ...word(x), 0, 0, 255, ...word(2), ...zeros(7), ...word(width), ...word(1),
    ...await packed(new Uint8Array(pixels), 'deflate'),
  ]);
  function file(depth, chunks) {
    const body = chunks.flat();
    const header = [...long(144 + body.length), ...word(0xa5e0), ...[1, 2, 2, depth].flatMap(word), ...long(1)];
    return new Uint8Array([...header, ...zeros(128 - header.length), ...long(16 + body.length), ...word(0xf1fa), ...zeros(10), ...body]);
  }
  const show = async (bytes, warnings) => drawn(await levelOf({
    project: {
      defs: { ...defs, tilesets: [{ ...defs.tilesets[0], relPath: 'a.aseprite' }] },
      levels: [level([layer('Tiles', { gridTiles: [tile(0, 0)] })])],
    },
    'a.aseprite': bytes,
  }, { warnings }));
  const [red, green] = [[255, 0, 0, 255], [0, 255, 0, 255]];

  it('is flattened, without hidden layers and those in hidden groups', async () => {
    const layers = [layerChunk(1), layerChunk(1), layerChunk(0), layerChunk(1, 1)];
    const cels = [await cel(1, 1, 1, green), await cel(0, 0, 2, [...red, ...red]), await cel(3, 0, 1, green)];
    expect(await show(file(32, [...layers, ...cels]))).to.equal('rg.. ....');
  });

  it('may be indexed, with either kind of palette, or grey', async () => {
    const palettes = [chunk(0x2019, [...long(2), ...long(0), ...long(1), ...zeros(8), 0, 0, ...red, 0, 0, ...green]),
      chunk(0x0004, [...word(1), 0, 2, 255, 0, 0, 0, 255, 0])];
    for (const palette of palettes) {
      expect(await show(file(8, [palette, layerChunk(1), await cel(0, 0, 2, [0, 1])]))).to.equal('.g.. ....');
    }
    expect(await show(file(16, [layerChunk(1), await cel(0, 0, 2, [255, 255, 0, 255])]))).to.equal('wk.. ....');
  });

  it('is named when it is truncated', async () => {
    const warnings = [];
    await show(file(32, [layerChunk(1)]).slice(0, 140), warnings);
    expect(warnings.join()).to.include('a.aseprite cannot be used: it is truncated');
  });
});
