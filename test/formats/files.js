// Files held in memory, and pictures written as rows of letters.
import { readLevel } from '../../src/formats/read-level.ts';
import { paintFrame } from '../../src/render/canvas-painter.ts';
import { DrawList, NO_TINT } from '../../src/render/draw-list.ts';
import { LayerView } from '../../src/tilemap/layer-view.ts';

export const ROOT = 'https://files.test/';
const COLOURS = {
  r: 'ff0000ff', g: '00ff00ff', b: '0000ffff', y: 'ffff00ff', m: 'ff00ffff', c: '00ffffff', w: 'ffffffff',
  k: '000000ff', '.': '00000000',
};

/** A picture from rows such as `'rg by'`, one letter a pixel. */
export function picture(letters, scale = 1) {
  const rows = letters.split(' ');
  const [width, height] = [rows[0].length * scale, rows.length * scale];
  const source = Object.assign(document.createElement('canvas'), { width, height });
  const context = source.getContext('2d');
  rows.forEach((row, y) => [...row].forEach((letter, x) => {
    context.fillStyle = `#${COLOURS[letter]}`;
    context.fillRect(x * scale, y * scale, scale, scale);
  }));
  return { source, width, height, tainted: false };
}

/** The letters of a canvas. Any other colour is `?`. */
export function lettersOf(canvas) {
  const { width, height } = canvas;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(canvas, 0, 0);
  const pixels = new DataView(context.getImageData(0, 0, width, height).data.buffer);
  const letter = (at) => Object.keys(COLOURS).find((key) => parseInt(COLOURS[key], 16) === pixels.getUint32(at * 4));
  const row = (_, y) => Array.from({ length: width }, (_, x) => letter(y * width + x) ?? '?').join('');
  return Array.from({ length: height }, row).join(' ');
}

/** A loader over `{path: content}`, where content is text, bytes, a picture, or anything else as JSON. */
export function loaderOf(files) {
  const asked = [];
  const find = (url) => {
    const path = decodeURIComponent(new URL(url).pathname.slice(1));
    asked.push(path);
    if (!(path in files)) throw new Error(`${url} was not found (404).`);
    return files[path];
  };
  return {
    asked,
    async bytes(url) {
      const content = find(url);
      if (content instanceof Uint8Array) return content;
      return new TextEncoder().encode(typeof content === 'string' ? content : JSON.stringify(content));
    },
    async picture(url) {
      if (url.startsWith('data:')) {
        const source = await createImageBitmap(await (await fetch(url)).blob());
        return { source, width: source.width, height: source.height, tainted: false };
      }
      if (!find(url).source?.getContext) throw new Error(`${url} is not an image.`);
      return find(url);
    },
  };
}

/** Reads the first of `files` as a level. A warning fails the test, unless `warnings` is there to collect it. */
export async function levelOf(files, { choice = '', warnings, loader = loaderOf(files) } = {}) {
  const said = warnings ?? [];
  const level = await readLevel(ROOT + Object.keys(files)[0], choice, loader, (message) => said.push(message));
  if (!warnings && said.length) throw new Error(`Unexpected warning: ${said[0]}`);
  return level;
}

/** What a level adds to a draw list, for a view of it that is its bounds unless said otherwise. */
export function listOf(level, { left, top, right, bottom, seconds = 0, scale = 1 } = {}) {
  const box = { left: left ?? level.bounds.left, top: top ?? level.bounds.top };
  const width = ((right ?? level.bounds.right) - box.left) * scale;
  const height = ((bottom ?? level.bounds.bottom) - box.top) * scale;
  const list = Object.assign(new DrawList(), { width, height, pixelated: true });
  list.passes.push({ start: 0, x: 0, y: 0, width, height, background: 0 });
  const matrix = { a: scale, b: 0, c: 0, d: scale, x: -box.left * scale, y: -box.top * scale };
  const clip = { left: 0, top: 0, right: width, bottom: height };
  for (const layer of level.layers) {
    new LayerView(layer, new Set()).draw(list, { matrix, clip, opacity: 1, tint: NO_TINT, blend: 0, seconds });
  }
  return list;
}

export function drawn(level, view) {
  const canvas = document.createElement('canvas');
  paintFrame(canvas.getContext('2d'), listOf(level, view));
  return lettersOf(canvas);
}

export async function failureOf(promise) {
  return promise.then(() => 'It did not fail.', (error) => error.message);
}

export async function packed(bytes, format) {
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream(format));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export function base64(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** A Tiled map in JSON with one tileset, `tiles.png`. A layer given as an array is its data. */
export function tiledMap({ layers = [], tileset, ...fields }) {
  const map = { type: 'map', orientation: 'orthogonal', width: 1, height: 1, tilewidth: 1, tileheight: 1, ...fields };
  const { tilewidth, tileheight, width, height } = map;
  const whole = (layer) => ({ type: layer.objects ? 'objectgroup' : 'tilelayer', name: 'ground', width, height, ...layer });
  return {
    tilesets: [{ firstgid: 1, name: 'tiles', image: 'tiles.png', tilewidth, tileheight, ...tileset }],
    ...map,
    layers: layers.map((layer) => whole(Array.isArray(layer) ? { data: layer } : layer)),
  };
}

/** Tiled's list of properties, from plain values. */
export function properties(values) {
  const types = { boolean: 'bool', number: 'float', string: 'string' };
  return Object.entries(values).map(([name, value]) => ({ name, value, type: types[typeof value] }));
}
