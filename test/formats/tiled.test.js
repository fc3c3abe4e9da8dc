import { expect } from 'chai';
import { base64, drawn, failureOf, levelOf, listOf, loaderOf, packed, picture, properties, tiledMap } from './files.js';

const [X, Y, DIAGONAL, HEX] = [0x80000000, 0x40000000, 0x20000000, 0x10000000];
const tiles = picture('rgby');
const read = (fields, image = tiles, options) => levelOf({ map: tiledMap(fields), 'tiles.png': image }, options);
const draw = async (fields, image, view) => drawn(await read(fields, image), view);
const tmx = (body, attributes = '') => `<map width="3" height="2" tilewidth="1" tileheight="1" ${attributes}>
  <tileset firstgid="1" tilewidth="1" tileheight="1"><image source="tiles.png"/></tileset>${body}</map>`;
/** The tile number and the top left of each item, in drawing order. */
function places(level) {
  const { paints, numbers, count } = listOf(level, { left: -100, top: -100, right: 100, bottom: 100 });
  return paints.slice(0, count).map((paint, index) =>
    [paint.x / paint.width + 1, numbers[index * 9 + 4] - 100, numbers[index * 9 + 5] - 100]);
}

describe("a Tiled layer's data", () => {
  const gids = [1, 2, 0, 0, 3, X + 4];
  const bytes = new Uint8Array(new Uint32Array(gids).buffer);
  const ZSTD = 'KLUv/SQYpQAAcAEAAAACAAMAAAAEAACAAQAbKAIQyKYs';
  const ZSTD_STREAMED = 'KLUv/QRYpQAAcAEAAAACAAMAAAAEAACAAQAbKAIQyKYs';
  const forms = {
    'plain base64': ['', async () => base64(bytes)],
    'zlib': ['zlib', async () => base64(await packed(bytes, 'deflate'))],
    'gzip': ['gzip', async () => base64(await packed(bytes, 'gzip'))],
    'zstd': ['zstd', async () => ZSTD],
    'zstd that does not state its size': ['zstd', async () => ZSTD_STREAMED],
  };
  for (const [name, [compression, encode]] of Object.entries(forms)) {
    it(`may be ${name}, in JSON and in XML`, async () => {
      const data = await encode();
      expect(await draw({ width: 3, height: 2, layers: [{ encoding: 'base64', compression, data }] })).to.equal('rg. .by');
      const map = tmx(`<layer><data encoding="base64" compression="${compression}">\n  ${data}\n </data></layer>`);
      expect(drawn(await levelOf({ map, 'tiles.png': tiles }))).to.equal('rg. .by');
    });
  }

  it('may be CSV, elements, or an array with signed numbers', async () => {
    const elements = gids.map((gid) => (gid ? `<tile gid="${gid}"/>` : '<tile/>')).join('');
    for (const data of [`<data encoding="csv">\n${gids.join(', ')}\n</data>`, `<data>${elements}</data>`]) {
      expect(drawn(await levelOf({ map: tmx(`<layer>${data}</layer>`), 'tiles.png': tiles }))).to.equal('rg. .by');
    }
    expect(await draw({ width: 3, height: 2, layers: [gids.map((gid) => gid | 0)] })).to.equal('rg. .by');
  });

  it('may lie in chunks of any size, at negative places', async () => {
    const map = tmx(`<layer width="9" height="9"><data encoding="csv">
      <chunk x="-2" y="-1" width="2" height="1">1,2</chunk><chunk x="1" y="0" width="1" height="2">3,4</chunk>
      </data></layer><layer width="9" height="9"><data encoding="csv"/></layer>`, 'infinite="1"');
    const level = await levelOf({ map, 'tiles.png': tiles });
    expect(level.bounds).to.eql({ left: -2, top: -1, right: 2, bottom: 2 });
    expect(drawn(level)).to.equal('rg.. ...b ...y');
  });

  /** A zstd frame with a window of 2 ** `windowLog`, and `blocks` runs of 128 KB of zeros. */
  const zstdZeros = (windowLog, blocks) => base64([0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3,
    ...Array.from({ length: blocks }, (_, index) => [index + 1 < blocks ? 2 : 3, 0, 16, 0]).flat()]);
  const damaged = {
    'it holds 2 cells, and its size calls for 6': async () => ({ data: [1, 2] }),
    'its data has "x,1" among its numbers': async () => ({ encoding: 'csv', data: '1,1,1,1,x,1' }),
    'its data is not base64': async () => ({ encoding: 'base64', data: '!!!' }),
    'its compression is "lzma"': async () => ({ encoding: 'base64', compression: 'lzma', data: 'AAAA' }),
    'its zlib data is truncated or damaged': async () =>
      ({ encoding: 'base64', compression: 'zlib', data: base64((await packed(bytes, 'deflate')).slice(0, 9)) }),
    'its zstd data is truncated or damaged': async () => ({ encoding: 'base64', compression: 'zstd', data: ZSTD.slice(0, 20) }),
    'zstd data is truncated or damaged': async () => ({ encoding: 'base64', compression: 'zstd', data: zstdZeros(30, 1) }),
    'unpacks to more than the 24 bytes': async () =>
      ({ encoding: 'base64', compression: 'gzip', data: base64(await packed(new Uint8Array(20_000_000), 'gzip')) }),
    'more than the 24 bytes': async () => ({ encoding: 'base64', compression: 'zstd', data: zstdZeros(17, 80_000) }),
  };
  for (const [cause, make] of Object.entries(damaged)) {
    it(`costs only its own layer when ${cause}`, async () => {
      const warnings = [];
      const level = await read({ width: 3, height: 2, layers: [gids, { name: 'top', ...await make() }] }, tiles, { warnings });
      expect(drawn(level)).to.equal('rg. .by');
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('/map has a layer "top"').and.include(cause);
    });
  }

  it('is refused by its stated size, before anything else is loaded', async () => {
    const far = [0, 9_000_000].map((x) => ({ x, y: x, width: 1, height: 1, data: [1] }));
    const maps = {
      'the limit is 16,777,216': { width: 1_000_000, height: 1_000_000, layers: [[]] },
      '(9000001 by 9000001)': { infinite: true, layers: [{ chunks: far }] },
      'the limit is 33,554,432': { width: 4096, height: 4096, layers: [[], [], []] },
    };
    for (const [cause, fields] of Object.entries(maps)) {
      const files = { map: tiledMap({ ...fields, tileset: { source: 'tiles.tsx' } }) };
      const loader = loaderOf(files);
      expect(await failureOf(levelOf(files, { loader }))).to.include(cause);
      expect(loader.asked).to.eql(['map']);
    }
  });
});

describe('Tiled tiles', () => {
  const flips = [
    [0, 'rg by'], [X, 'gr yb'], [Y, 'by rg'], [X + Y, 'yb gr'], [HEX, 'rg by'],
    [DIAGONAL, 'rb gy'], [DIAGONAL + X, 'br yg'], [DIAGONAL + Y, 'gy rb'], [DIAGONAL + X + Y, 'yg br'],
  ];
  for (const [flags, letters] of flips) {
    it(`flip by the flags ${flags.toString(16)}`, async () => {
      expect(await draw({ tilewidth: 2, tileheight: 2, layers: [[flags + 1]] }, picture('rg by'))).to.equal(letters);
    });
  }

  it('turn by sixths on a hexagonal map', async () => {
    const fields = { orientation: 'hexagonal', tilewidth: 2, tileheight: 2, layers: [[DIAGONAL + HEX + 1]] };
    expect(await draw(fields, picture('rg by'))).to.equal('yb gr');
  });

  it('stand on the bottom left of their cell, also when turned, and move by the offset of their tileset', async () => {
    const fields = (gid, more) => ({ width: 3, height: 2, tileset: { tileheight: 2, ...more }, layers: [[0, 0, 0, gid, 0, 0]] });
    expect(await draw(fields(1), picture('r g'))).to.equal('r.. g..');
    expect(await draw(fields(1 + DIAGONAL), picture('r g'))).to.equal('... rg.');
    expect(await draw(fields(1, { tileoffset: { x: 2, y: 1 } }), picture('r g'))).to.equal('... ..r');
  });

  it('fill their cell when the tileset says so', async () => {
    const fields = (more) =>
      ({ tilewidth: 4, tileheight: 2, tileset: { tilewidth: 1, tileheight: 1, tilerendersize: 'grid', ...more }, layers: [[1]] });
    expect(await draw(fields())).to.equal('rrrr rrrr');
    expect(await draw(fields({ fillmode: 'preserve-aspect-fit' }))).to.equal('.rr. .rr.');
  });

  it('overlap in the order that the map asks for', async () => {
    const order = async (renderorder) =>
      places(await read({ width: 2, height: 2, renderorder, layers: [[1, 2, 3, 4]] })).map(([tile]) => tile).join('');
    const orders = await Promise.all(['right-down', 'right-up', 'left-down', 'left-up'].map(order));
    expect(orders).to.eql(['1234', '3412', '2143', '4321']);
  });

  it('are cut with margin and spacing, and a colour key is clear', async () => {
    const fields = { width: 4, tileset: { margin: 1, spacing: 1, transparentcolor: '#ff00ff' }, layers: [[1, 2, 3, 4]] };
    expect(await draw(fields, picture('kkkkk krkgk kkkkk kmkbk kkkkk'))).to.equal('rg.b');
  });

  it('come from tilesets in either format, each with paths of its own', async () => {
    const tilesets = [{ firstgid: 10, source: '../sets/b.json' }, { firstgid: 1, source: '../sets/a.tsx' }];
    const collection = [{ id: 7, image: 'one.png', x: 1, y: 0, width: 1, height: 1 }, { id: 2, image: 'unused.png' }];
    const level = await levelOf({
      'maps/map': tiledMap({ width: 2, tilesets, layers: [[2, 17]] }),
      'sets/a.tsx': '<tileset tilewidth="1" tileheight="1"><image source="art/a.png"/></tileset>',
      'sets/b.json': { tilewidth: 1, tileheight: 1, tiles: collection },
      'sets/art/a.png': tiles,
      'sets/one.png': picture('wc'),
    });
    expect(drawn(level)).to.equal('gc');
  });

  it('may have their image inside the file', async () => {
    const data = tiles.source.toDataURL().split(',')[1];
    const map = tmx('<layer><data encoding="csv">4,3,2,1,0,0</data></layer>')
      .replace('<image source="tiles.png"/>', `<image format="png"><data encoding="base64">\n${data}\n</data></image>`);
    expect(drawn(await levelOf({ map }))).to.equal('ybg r..');
  });

  it('animate, each frame for its own time', async () => {
    const animation = [{ tileid: 1, duration: 100 }, { tileid: 2, duration: 300 }];
    const level = await read({ tileset: { tiles: [{ id: 0, animation }] }, layers: [[1]] });
    expect([0, 0.099, 0.1, 0.399, 0.4, 4.1].map((seconds) => drawn(level, { seconds })).join('')).to.equal('ggbbgb');
  });

  it('keep their properties in files from before Tiled 1.2', async () => {
    const tileset = { tiles: { 1: { type: 'lava' } }, tileproperties: { 1: { hot: 'true' } }, tilepropertytypes: { 1: { hot: 'bool' } } };
    const { tile } = (await read({ tileset, layers: [[2]] })).layers[0].stamps[0];
    expect([tile.className, tile.properties]).to.eql(['lava', { hot: true }]);
  });

  const missing = {
    'is missing a tileset: https://files.test/b.tsx was not found': {},
    'b.tsx is an HTML page': { 'b.tsx': '<!doctype html><p>Oops' },
    'b.tsx is truncated': { 'b.tsx': '<tileset name="b"><image sou' },
    'is missing an image: https://files.test/b.png': { 'b.tsx': { tilewidth: 1, tileheight: 1, image: 'b.png' } },
    'has no picture for, such as tile 90': { 'b.tsx': { tilewidth: 1, tileheight: 1, image: 'tiles.png' } },
  };
  for (const [cause, files] of Object.entries(missing)) {
    it(`of other tilesets still show, with one warning: ${cause}`, async () => {
      const map = tiledMap({ width: 3, layers: [[1, 100, 101]] });
      map.tilesets.push({ firstgid: 10, source: 'b.tsx' });
      const warnings = [];
      expect(drawn(await levelOf({ map, 'tiles.png': tiles, ...files }, { warnings }))).to.equal('r..');
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(cause);
    });
  }
});

describe('Tiled orientations', () => {
  const square = { width: 2, height: 2, tilewidth: 8, tileheight: 4, layers: [[1, 2, 3, 4]] };
  const hexagonal = { orientation: 'hexagonal', hexsidelength: 2 };
  const layouts = [
    [{ orientation: 'isometric' }, [[1, 4, 0], [3, 0, 2], [2, 8, 2], [4, 4, 4]], [16, 8]],
    [{ orientation: 'staggered', staggeraxis: 'y', staggerindex: 'odd' }, [[1, 0, 0], [2, 8, 0], [3, 4, 2], [4, 12, 2]], [20, 6]],
    [{ orientation: 'staggered', staggeraxis: 'x', staggerindex: 'even' }, [[2, 4, 0], [1, 0, 2], [4, 4, 4], [3, 0, 6]], [12, 10]],
    [{ ...hexagonal, staggeraxis: 'y', staggerindex: 'even' }, [[1, 4, 0], [2, 12, 0], [3, 0, 3], [4, 8, 3]], [20, 7]],
    [{ ...hexagonal, staggeraxis: 'x', staggerindex: 'odd' }, [[1, 0, 0], [2, 5, 2], [3, 0, 4], [4, 5, 6]], [13, 10]],
  ];
  for (const [fields, expected, size] of layouts) {
    it(`lay out ${Object.values(fields).join(' ')} from the back to the front`, async () => {
      const level = await read({ ...square, ...fields }, picture('rgby', 8));
      expect(places(level)).to.eql(expected);
      expect([level.bounds.right, level.bounds.bottom]).to.eql(size);
    });
  }

  it('stagger negative rows like positive ones', async () => {
    const chunks = [{ x: 0, y: -2, width: 1, height: 2, data: [1, 2] }];
    const level = await read({ ...square, orientation: 'staggered', infinite: true, layers: [{ chunks }] }, picture('rgby', 8));
    expect(places(level)).to.eql([[1, 0, -4], [2, 4, -2]]);
  });

  it('project the objects of an isometric map, and stand tile objects on their bottom centre', async () => {
    const level = await read({ ...square, orientation: 'isometric', layers: [{ objects: [{ gid: 1, x: 8, y: 4 }] }] }, picture('r', 8));
    expect(level.layers[0].objects[0]).to.include({ x: 12, y: 6 });
    expect(places(level)).to.eql([[1, 8, 2]]);
  });
});

describe('Tiled layers', () => {
  it('take offset, opacity, tint, parallax and visibility from their groups', async () => {
    const look = { offsetx: 1, offsety: 2, opacity: 0.5, parallaxx: 0.5 };
    const layers = [
      { type: 'group', ...look, tintcolor: '#ffff00', layers: [{ type: 'tilelayer', data: [1], ...look, tintcolor: '#3300ffff' }] },
      { type: 'group', visible: false, layers: [{ type: 'tilelayer', data: [2] }] },
    ];
    const level = await read({ layers });
    expect(level.layers[0]).to.include({ x: 2, y: 4, opacity: 0.05, tint: 0x00ff00ff, parallaxX: 0.25, parallaxY: 1 });
    expect(places(level).map(([tile]) => tile)).to.eql([1]);
  });

  it('shift by parallax from the centre of the view, measured from the origin', async () => {
    const level = await read({ parallaxoriginx: 2, layers: [{ data: [1], parallaxx: 0.5 }] });
    expect(drawn(level, { left: 0, right: 4 })).to.equal('r...');
    expect(drawn(level, { left: 0, right: 8 })).to.equal('.r......');
    expect(drawn(level, { left: -2, right: 2 })).to.equal('.r..');
  });

  it('show images, repeated or not, in file order over the background colour', async () => {
    const image = (more) => ({ type: 'imagelayer', image: 'tiles.png', ...more });
    const layers = [image({ repeatx: true, offsetx: 1 }), [0, 0, 0, 0, 0, 1], { type: 'imagelayer', image: '' }];
    expect(await draw({ width: 6, layers })).to.equal('yrgbyr');
    expect(await draw({ width: 5, height: 2, backgroundcolor: '#00ffff', layers: [image({ offsety: 1 })] })).to.equal('ccccc rgbyc');
  });

  it('blend', async () => {
    expect(await draw({ layers: [[1], { data: [2], mode: 'add' }] })).to.equal('y');
  });
});

describe('Tiled objects', () => {
  const drawObjects = (objects, tileset, layer) =>
    draw({ width: 4, height: 2, tileset: { tilewidth: 2, ...tileset }, layers: [{ objects, ...layer }] });

  it('draw their tile from the bottom left, scaled, flipped and turned', async () => {
    expect(await drawObjects([{ gid: 1, x: 1, y: 1 }])).to.equal('.rg. ....');
    expect(await drawObjects([{ gid: X + 1, x: 0, y: 2, width: 4, height: 2 }])).to.equal('ggrr ggrr');
    expect(await drawObjects([{ gid: 1, x: 1, y: 0, rotation: 90 }])).to.equal('.r.. .g..');
    expect(await drawObjects([{ gid: 1, x: 3, y: 1 }], { objectalignment: 'topright' })).to.equal('.... .rg.');
    expect(await drawObjects([{ gid: 1, x: 1, y: 1, visible: false }, { x: 0, y: 0, width: 4, height: 2 }])).to.equal('.... ....');
  });

  it('are drawn by y, or in file order when the layer says so', async () => {
    const objects = [{ gid: 1, x: 0, y: 2, width: 2, height: 2 }, { gid: 2, x: 0, y: 1 }];
    expect(await drawObjects(objects)).to.equal('rg.. rg..');
    expect(await drawObjects(objects, {}, { draworder: 'index' })).to.equal('by.. rg..');
  });

  it('take what they lack from their template, then from its tile', async () => {
    const level = await levelOf({
      map: tmx(`<objectgroup><object id="5" template="things/gem.tx" x="1" y="1">
        <properties><property name="a" value="object"/></properties></object></objectgroup>`),
      'things/gem.tx': `<template><tileset firstgid="1" source="gems.tsj"/><object name="Ruby" gid="2" width="2" height="1">
        <properties><property name="a" value="template"/><property name="b" value="template"/></properties></object></template>`,
      'things/gems.tsj': {
        tilewidth: 1, tileheight: 1, image: 'gems.png',
        tiles: [{ id: 1, class: 'gem', properties: properties({ b: 'tile', c: 'tile' }) }],
      },
      'things/gems.png': picture('wm'),
    });
    const [object] = level.layers[0].objects;
    expect(object).to.deep.include({ id: 5, name: 'Ruby', className: 'gem', properties: { a: 'object', b: 'template', c: 'tile' } });
    expect(drawn(level)).to.equal('.mm ...');
  });

  it('have properties of every type, the same from XML as from JSON', async () => {
    const expected = {
      flag: false, count: 3, colour: '#ff000080', file: 'https://files.test/a%20b.png', door: 7,
      stats: { speed: 1.5 }, list: [1, 'two'],
    };
    const map = tmx(`<properties><property name="flag" type="bool" value="false"/><property name="count" type="int" value="3"/>
      <property name="colour" type="color" value="#80ff0000"/><property name="file" type="file" value="a b.png"/>
      <property name="door" type="object" value="7"/>
      <property name="stats" type="class"><properties><property name="speed" type="float" value="1.5"/></properties></property>
      <property name="list" type="list"><item type="int" value="1"/><item value="two"/></property></properties>`);
    expect((await levelOf({ map })).properties).to.eql(expected);
    const typed = [
      ['flag', 'bool', false], ['count', 'int', 3], ['colour', 'color', '#80ff0000'], ['file', 'file', 'a b.png'],
      ['door', 'object', 7], ['stats', 'class', { speed: 1.5 }],
      ['list', 'list', [{ type: 'int', value: 1 }, { type: 'string', value: 'two' }]],
    ];
    expect((await read({ properties: typed.map(([name, type, value]) => ({ name, type, value })) })).properties).to.eql(expected);
  });
});
