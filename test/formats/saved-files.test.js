import { expect } from 'chai';
import fc from 'fast-check';
import { resolvePath } from '../../src/formats/paths.ts';
import { readLevel } from '../../src/formats/read-level.ts';
import { parseXml } from '../../src/formats/xml.ts';
import { drawn, failureOf, levelOf, loaderOf, picture, ROOT, tiledMap } from './files.js';

const tiles = picture('rg');
const tmx = (image = 'forêt.png', encoding = 'UTF-8') => `<?xml version="1.0" encoding="${encoding}"?>
<map orientation="orthogonal" width="2" height="1" tilewidth="1" tileheight="1">
 <properties><property name="note">one
two</property></properties>
 <tileset firstgid="1" tilewidth="1" tileheight="1"><image source="${image}"/></tileset>
 <layer name="a" width="2" height="1"><data encoding="csv">
2,1
</data></layer>
</map>`;
const json = JSON.stringify(tiledMap({
  width: 2, layers: [[2, 1]], tileset: { image: 'forêt.png' }, properties: [{ name: 'note', value: 'one\ntwo' }],
}), null, 1);

function encoded(text, size, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * size));
  [...text].forEach((letter, index) => view[`setUint${size * 8}`](index * size, letter.charCodeAt(0), littleEndian));
  return new Uint8Array(view.buffer);
}

describe('a map as people save it', () => {
  const ways = {
    'a byte-order mark': (text) => `\uFEFF${text}`,
    'two byte-order marks and blank lines': (text) => `\uFEFF\uFEFF\n\n${text}\n\n`,
    'CRLF': (text) => text.replaceAll('\n', '\r\n'),
    'CR': (text) => text.replaceAll('\n', '\r'),
    'an end-of-file character': (text) => `${text}\x1a`,
    'UTF-16 LE': (text) => encoded(`\uFEFF${text}`, 2, true),
    'UTF-16 BE': (text) => encoded(`\uFEFF${text}`, 2, false),
    'UTF-16 LE with no mark': (text) => encoded(text, 2, true),
    'UTF-16 BE with no mark': (text) => encoded(text, 2, false),
    'UTF-32': (text) => encoded(`\uFEFF${text}`, 4, true),
  };
  for (const [way, save] of Object.entries(ways)) {
    it(`reads the same with ${way}`, async () => {
      for (const text of [tmx(), json]) {
        const level = await levelOf({ map: save(text), 'forêt.png': tiles });
        expect([drawn(level), level.properties.note]).to.eql(['gr', 'one\ntwo']);
      }
    });
  }

  it('follows a declared legacy encoding', async () => {
    expect(drawn(await levelOf({ map: encoded(tmx('forêt.png', 'ISO-8859-1'), 1), 'forêt.png': tiles }))).to.equal('gr');
    expect(drawn(await levelOf({ map: encoded(tmx('\xeb\xe5\xf1.png', 'windows-1251'), 1), 'лес.png': tiles }))).to.equal('gr');
  });

  it('is not misled by a declaration of UTF-16 that outlived its encoding', async () => {
    expect(drawn(await levelOf({ map: tmx('forêt.png', 'UTF-16'), 'forêt.png': tiles }))).to.equal('gr');
  });

  it('says so when it has to guess a code page', async () => {
    const warnings = [];
    expect(drawn(await levelOf({ map: encoded(json, 1), 'forêt.png': tiles }, { warnings }))).to.equal('gr');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/\/map is not UTF-8.*Windows-1252.*Save it as UTF-8/);
  });

  it('goes by content, whatever the extension or the query string', async () => {
    const loader = loaderOf({ 'MAP.JSON': tmx(), 'forêt.png': tiles });
    expect(drawn(await readLevel(`${ROOT}MAP.JSON?v=2/3#top`, '', loader, expect.fail))).to.equal('gr');
  });

  const paths = {
    '..\\art\\my tiles.png': 'art/my tiles.png',
    'set #2 100%.png': 'maps/set #2 100%.png',
    'my%20tiles.png': 'maps/my tiles.png',
    'a&amp;b.png': 'maps/a&b.png',
    'tiles.png?v=3': 'maps/tiles.png',
    'fore\u0302t.png': 'maps/forêt.png',
    'forêt.png': 'maps/fore\u0302t.png',
    'C:\\Users\\me\\tiles.png': 'maps/tiles.png',
    '/Users/me/tiles.png': 'maps/tiles.png',
    '../../Downloads/tiles.png': 'maps/tiles.png',
    '/art/tiles.png': 'art/tiles.png',
  };
  for (const [written, stored] of Object.entries(paths)) {
    it(`finds ${JSON.stringify(written)} at ${stored}`, async () => {
      expect(drawn(await levelOf({ 'maps/a.tmx': tmx(written), [stored]: tiles }))).to.equal('gr');
    });
  }

  it('never makes a script URL of a path', () => {
    expect(resolvePath('javascript:alert(1)', ROOT)).to.equal(`${ROOT}javascript%3Aalert(1)`);
  });
});

describe('a file that is not a map', () => {
  const cases = {
    'is empty': ' \n',
    'is an HTML page ("404 Not Found")': '<!DOCTYPE html><html><head><title>404 Not Found</title></head><body><hr>',
    'is truncated: it ends inside <data>': tmx().split('2,1')[0],
    'is truncated: it ends before its JSON does': json.slice(0, 200),
    'is not valid XML: line 6: </map> does not close <tileset>': tmx().replace('</tileset>', '\n</map>'),
    'is not valid JSON': '{"layers": [],}',
    'XML whose root is <Error>': '<?xml version="1.0"?><Error><Code>AccessDenied</Code></Error>',
    'JSON that begins {"error":"Not found"}': { error: 'Not found' },
    'neither XML nor JSON': 'Not Found',
    'it is an image': new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10]),
    'it is a tileset': '<tileset/>',
    'it is one level of a project': { layerInstances: [] },
    'Git LFS pointer': 'version https://git-lfs.github.com/spec/v1\n',
    '"tilewidth" is "wide"': tiledMap({ tilewidth: 'wide' }),
    'its orientation is "round"': tiledMap({ orientation: 'round' }),
    'does not have the layout of its format': { ...tiledMap({}), layers: 7 },
    'nest more than 128 deep': '<map>'.repeat(100_000),
  };
  for (const [cause, content] of Object.entries(cases)) {
    it(`is named, with the cause: ${cause}`, async () => {
      expect(await failureOf(levelOf({ 'my map.tmx': content }))).to.include(`${ROOT}my map.tmx `).and.include(cause);
    });
  }

  it('is called truncated wherever it is cut', async () => {
    for (const bytes of [tmx(), json].map((text) => new TextEncoder().encode(text))) {
      for (let length = 1; length < bytes.length; length++) {
        expect(await failureOf(levelOf({ map: bytes.slice(0, length) })), `${length}`).to.include('is truncated');
      }
    }
  });

  it('either loads and draws or is refused by name, whatever one of its values is', async () => {
    const places = [...tmx().matchAll(/"[^"]*"/g)];
    const value = fc.constantFrom('', '0', '-1', '0.5', '1e9', '9999999', 'NaN', 'x', '__proto__', '&#x110000;');
    await fc.assert(fc.asyncProperty(fc.constantFrom(...places), value, async ({ index, 0: old }, text) => {
      const map = `${tmx().slice(0, index)}"${text}"${tmx().slice(index + old.length)}`;
      const level = await levelOf({ map, 'forêt.png': tiles }, { warnings: [] }).catch((error) => error);
      if (level instanceof Error) expect(level.message).to.match(/\/map (cannot be used|is )/);
      else expect(drawn(level, { left: 0, top: 0, right: 2, bottom: 1 })).to.have.length(2);
    }), { seed: 6, numRuns: 200 });
  });
});

describe('the XML reader', () => {
  it('reads entities, both quotes, CDATA, comments and a document type', () => {
    const root = parseXml(`<!DOCTYPE a [<!ENTITY big "x">]><!-- <b> --><a one='1 > "0"' two = "&#233;&#xE9;&lt;&big;">
      <?note?><b>x<![CDATA[<&amp;>]]>&amp;lt;</b ></a><!-- served in 2 ms`);
    expect(root.attributes).to.eql({ one: '1 > "0"', two: 'éé<&big;' });
    expect(root.children.map(({ name, text }) => [name, text])).to.eql([['b', 'x<&amp;>&lt;']]);
  });
});
