// LDtk takes Aseprite's own files as tilesets, so a project may have no PNG at all.

import type { Picture } from '../render/draw-list.ts';
import { paintedPicture } from '../tilemap/painted.ts';
import { checkLimit, MAX_IMAGE_PIXELS } from './limits.ts';
import { unpack } from './unpack.ts';

const CHUNK = { oldPalette: 0x0004, layer: 0x2004, cel: 0x2005, palette: 0x2019 };
const LAYER = { visible: 1, background: 8, reference: 64 };
const CEL = { raw: 0, packed: 2 };
/** Aseprite's blend modes by number, as far as a canvas has them. */
const BLENDS: GlobalCompositeOperation[] = [
  'source-over', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge', 'color-burn', 'hard-light',
  'soft-light', 'difference', 'exclusion', 'hue', 'saturation', 'color', 'luminosity', 'lighter',
];

interface SourceLayer {
  readonly shown: boolean;
  readonly depth: number;
  readonly opaque: boolean;
  readonly opacity: number;
  readonly blend: GlobalCompositeOperation;
}

type View = DataView<ArrayBuffer>;

/** The first frame of an `.aseprite` file, with its visible layers flattened. */
export async function asepritePicture(bytes: Uint8Array<ArrayBuffer>): Promise<Picture> {
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 6 || file.getUint16(4, true) !== 0xa5e0) throw new Error('it is not an Aseprite file');
  if (file.getUint32(0, true) > bytes.length) throw new Error('it is truncated');
  const [width, height] = [file.getUint16(8, true), file.getUint16(10, true)];
  const chunks = firstFrameChunks(file);
  const layers = layersOf(chunks.get(CHUNK.layer) ?? [], file);
  const palette = paletteOf(chunks);

  const layerIndex = (cel: View): number => cel.getUint16(0, true);
  const order = (cel: View): number => layerIndex(cel) + cel.getInt16(9, true) * 1.001;
  const cels = (chunks.get(CHUNK.cel) ?? []).filter((cel) => layers[layerIndex(cel)].shown);
  cels.sort((first, second) => order(first) - order(second));
  const area = cels.reduce((sum, cel) => sum + cel.getUint16(16, true) * cel.getUint16(18, true), width * height);
  checkLimit(area, MAX_IMAGE_PIXELS, 'pixels in its layers');
  const pictures = await Promise.all(cels.map((cel) => celPicture(cel, file, palette, layers[layerIndex(cel)])));

  return paintedPicture(width, height, (context) => cels.forEach((cel, index) => {
    const { opacity, blend } = layers[layerIndex(cel)];
    context.globalAlpha = opacity * cel.getUint8(6) / 255;
    context.globalCompositeOperation = blend;
    context.drawImage(pictures[index].source, cel.getInt16(2, true), cel.getInt16(4, true));
  }));
}

function firstFrameChunks(file: View): Map<number, View[]> {
  const chunks = new Map<number, View[]>();
  const end = 128 + file.getUint32(128, true);
  for (let at = 144; at < end; ) {
    const size = file.getUint32(at, true);
    const type = file.getUint16(at + 4, true);
    if (size < 6 || at + size > file.byteLength) throw new Error('it is damaged');
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(new DataView(file.buffer, file.byteOffset + at + 6, size - 6));
    at += size;
  }
  return chunks;
}

function layersOf(chunks: View[], file: View): SourceLayer[] {
  const layers: SourceLayer[] = [];
  const hasOpacity = file.getUint32(14, true) & 1;
  for (const chunk of chunks) {
    const flags = chunk.getUint16(0, true);
    const depth = chunk.getUint16(4, true);
    const group = layers.findLast((layer) => layer.depth < depth);
    layers.push({
      shown: (flags & (LAYER.visible | LAYER.reference)) === LAYER.visible && group?.shown !== false,
      depth,
      opaque: Boolean(flags & LAYER.background),
      opacity: hasOpacity ? chunk.getUint8(12) / 255 : 1,
      blend: BLENDS[chunk.getUint16(10, true)] ?? BLENDS[0],
    });
  }
  return layers;
}

/** 0xRRGGBBAA by index. Aseprite writes only the old kind of chunk when no colour needs the new one. */
function paletteOf(chunks: Map<number, View[]>): Uint32Array {
  const palette = new Uint32Array(256);
  for (const chunk of chunks.get(CHUNK.oldPalette) ?? []) {
    for (let packets = chunk.getUint16(0, true), at = 2, index = 0; packets > 0; packets--) {
      index += chunk.getUint8(at++);
      for (let count = chunk.getUint8(at++) || 256; count > 0; count--, at += 3) {
        palette[index++] = (chunk.getUint32(at - 1) << 8) | 255;
      }
    }
  }
  for (const chunk of chunks.get(CHUNK.palette) ?? []) {
    for (let index = chunk.getUint32(4, true), at = 20; index <= chunk.getUint32(8, true); index++) {
      palette[index] = chunk.getUint32(at + 2);
      const named = chunk.getUint8(at) & 1;
      at += named ? 8 + chunk.getUint16(at + 6, true) : 6;
    }
  }
  return palette;
}

async function celPicture(cel: View, file: View, palette: Uint32Array, layer: SourceLayer): Promise<Picture> {
  const type = cel.getUint16(7, true);
  if (type !== CEL.raw && type !== CEL.packed) throw new Error('it has a tilemap layer. Export it as a PNG');
  const [width, height] = [cel.getUint16(16, true), cel.getUint16(18, true)];
  const depth = file.getUint16(12, true) / 8;
  if (![1, 2, 4].includes(depth)) throw new Error('it is damaged');
  const stored = new Uint8Array(cel.buffer, cel.byteOffset + 20, cel.byteLength - 20);
  const data = type === CEL.raw ? stored : await unpack(stored, 'zlib', width * height * depth);

  const pixels = new ImageData(width, height);
  const colours = new DataView(pixels.data.buffer);
  const clear = layer.opaque ? -1 : file.getUint8(28);
  if (depth === 4) pixels.data.set(data);
  for (let pixel = 0; depth < 4 && pixel < width * height; pixel++) {
    const value = data[pixel * depth];
    if (depth === 2) colours.setUint32(pixel * 4, value * 0x01010100 + data[pixel * 2 + 1]);
    else if (value !== clear) colours.setUint32(pixel * 4, palette[value]);
  }
  return paintedPicture(width, height, (context) => context.putImageData(pixels, 0, 0));
}
