import { expect } from 'chai';
import { readAtlas } from '../../src/formats/atlas.ts';
import { failureOf, loaderOf, picture, ROOT } from './files.js';

const sheet = picture('r', 64);
const frame = (x, more) => ({ frame: { x, y: 0, w: 4, h: 6 }, ...more });
const read = (files, warn = expect.fail) => readAtlas(ROOT + Object.keys(files)[0], loaderOf(files), warn);
const aseprite = (frameTags, frames = [0, 4, 8, 12].map((x) => frame(x, { duration: 100 + x }))) =>
  ({ 'hero.json': { frames, meta: { image: 'hero.png', frameTags } }, 'hero.png': sheet });
const shapeOf = ({ paint, rotated, width, height, offsetX, offsetY }) =>
  ({ region: [paint.x, paint.y, paint.width, paint.height], rotated, box: [width, height], offset: [offsetX, offsetY] });

describe('an Aseprite sheet', () => {
  it('gives each frame its own duration', async () => {
    expect((await read(aseprite([]))).frames.map(({ seconds }) => seconds)).to.eql([0.1, 0.104, 0.108, 0.112]);
  });

  const tags = [
    [{ direction: 'forward' }, [1, 2, 3], true],
    [{ direction: 'reverse' }, [3, 2, 1], true],
    [{ direction: 'pingpong' }, [1, 2, 3, 2], true],
    [{ direction: 'pingpong_reverse' }, [3, 2, 1, 2], true],
    [{ direction: 'pingpong', to: 1 }, [1], true],
    [{ direction: 'pingpong', to: 2 }, [1, 2], true],
    [{ direction: 'forward', repeat: '2' }, [1, 2, 3, 1, 2, 3], false],
    [{ direction: 'pingpong', repeat: '1' }, [1, 2, 3], false],
    [{ direction: 'pingpong', repeat: '3' }, [1, 2, 3, 2, 1, 2, 3], false],
  ];
  for (const [tag, frames, loops] of tags) {
    it(`plays ${JSON.stringify(tag)} as ${frames}`, async () => {
      const { animations } = await read(aseprite([{ name: 'walk', from: 1, to: 3, ...tag }]));
      expect(animations.get('walk')).to.eql({ frames, loops });
    });
  }

  it('keeps the first of two tags with one name', async () => {
    const { animations } = await read(aseprite([{ name: 'a', from: 1, to: 1 }, { name: 'a', from: 2, to: 2 }]));
    expect([...animations]).to.eql([['a', { frames: [1], loops: true }]]);
  });

  it('counts frames in file order even when their names are numbers', async () => {
    const entries = ['10', '9', 'z', '2'].map((name, x) => `"${name}": ${JSON.stringify(frame(x))}`);
    const { frames } = await read({ 'hero.json': `{"frames": {${entries}}}`, 'hero.png': sheet });
    expect(frames.map(({ name, paint }) => [name, paint.x])).to.eql([['10', 0], ['9', 1], ['z', 2], ['2', 3]]);
  });

  it('warns of a tag past the last frame, and refuses endless repeats', async () => {
    const warnings = [];
    const { animations } = await read(aseprite([{ name: 'a', from: 0, to: 9 }]), (text) => warnings.push(text));
    expect(animations.size).to.equal(0);
    expect(warnings.join()).to.include('hero.json has a tag "a" that ends at frame 9');
    const endless = aseprite([{ name: 'a', from: 0, to: 3, repeat: '9999999' }]);
    expect(await failureOf(read(endless))).to.include('the limit is 100,000');
  });
});

describe('a packed atlas', () => {
  const trimmedAndRotated = { region: [8, 0, 6, 4], rotated: true, box: [10, 12], offset: [1, 2] };

  it('reads a trimmed, rotated frame from JSON, as a hash and as an array', async () => {
    const entry = frame(8, { rotated: true, spriteSourceSize: { x: 1, y: 2 }, sourceSize: { w: 10, h: 12 } });
    for (const frames of [{ star: entry }, [{ filename: 'star', ...entry }]]) {
      const [first] = (await read({ a: { frames, meta: { image: 'b.png' } }, 'b.png': sheet })).frames;
      expect([first.name, shapeOf(first)]).to.eql(['star', trimmedAndRotated]);
    }
  });

  it('reads the same frame from XML', async () => {
    const xml = `<TextureAtlas imagePath="b.png"><SubTexture name="star" x="8" y="0" width="6" height="4" rotated="true"
      frameX="-1" frameY="-2" frameWidth="10" frameHeight="12"/></TextureAtlas>`;
    expect(shapeOf((await read({ a: xml, 'b.png': sheet })).frames[0])).to.eql(trimmedAndRotated);
  });

  it('reads pages listed in one file', async () => {
    const second = picture('g', 8);
    const textures = ['a', 'b'].map((name) => ({ image: `${name}.png`, frames: [frame(0, { filename: name })] }));
    const { frames } = await read({ atlas: { textures }, 'a.png': sheet, 'b.png': second });
    expect(frames.map(({ name, paint }) => [name, paint.picture.width])).to.eql([['a', 64], ['b', 8]]);
  });

  it('reads pages that name each other, with an animation across them', async () => {
    const page = (name, other) => ({ frames: { [name]: frame(0) }, meta: { image: 'a.png', related_multi_packs: [other] } });
    const first = { ...page('x', '1.json'), animations: { spin: ['y', 'x'] } };
    const { animations } = await read({ '0.json': first, '1.json': page('y', '0.json'), 'a.png': sheet });
    expect([...animations]).to.eql([['spin', { frames: [1, 0], loops: true }]]);
  });

  it('makes animations of numbered frames, in numeric order', async () => {
    const names = ['walk10.png', 'walk2.png', 'door.png', 'walk1.png', 'fly_01', 'fly_00', 'only1'];
    const { animations } = await read({ a: { frames: names.map((filename) => frame(0, { filename })) }, 'a.png': sheet });
    expect([...animations].map(([name, { frames }]) => [name, frames])).to.eql([['walk', [3, 1, 0]], ['fly', [5, 4]]]);
  });

  for (const image of ['sheet.png', 'C:\\art\\stone.png', '../elsewhere/stone.png', undefined]) {
    it(`finds the image beside it when it names ${image}`, async () => {
      const { frames } = await read({ 'art/stone.json': { frames: [frame(0)], meta: { image } }, 'art/stone.png': sheet });
      expect(frames[0].paint.picture).to.equal(sheet);
    });
  }

  it('takes another image when it is given one', async () => {
    const loader = loaderOf({ ...aseprite([]), 'other.png': picture('g', 16) });
    const { frames } = await readAtlas(`${ROOT}hero.json`, loader, expect.fail, `${ROOT}other.png`);
    expect(frames[0].paint.picture.width).to.equal(16);
  });

  it('warns of a frame outside its image', async () => {
    const warnings = [];
    await read(aseprite([], [frame(62, { filename: 'edge' })]), (text) => warnings.push(text));
    expect(warnings.join()).to.include('"edge" that lies outside its image of 64 by 64');
  });

  const failures = {
    'is an HTML page': '<html><body>Not found</body></html>',
    'is truncated': '{"frames": [',
    'is not an image or an atlas': 'hello',
    'is an image that is truncated or damaged': new Uint8Array([0x89, 0x50, 0x4e, 0x47, 13, 10]),
    'Export Sprite Sheet': new Uint8Array([9, 9, 0, 0, 0xe0, 0xa5]),
    'is an atlas with no frames': { frames: {}, meta: { image: 'here.png' } },
    'gone.png was not found': { frames: [frame(0)], meta: { image: 'gone.png' } },
    '"width of a" is missing': { frames: { a: { frame: { x: 0, y: 0, h: 1 } } }, meta: { image: 'here.png' } },
  };
  for (const [cause, content] of Object.entries(failures)) {
    it(`names the file and the cause: ${cause}`, async () => {
      expect(await failureOf(read({ 'a.json': content, 'here.png': sheet }))).to.include('/a.json ').and.include(cause);
    });
  }
});
