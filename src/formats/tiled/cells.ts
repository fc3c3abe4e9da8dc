import { union } from '../../tilemap/geometry.ts';
import type { Cells } from '../../tilemap/level.ts';
import { countIn, numberIn, type Numeric } from '../fields.ts';
import type { MapFiles } from '../map-files.ts';
import { messageOf } from '../problem.ts';
import { fromBase64, unpack } from '../unpack.ts';
import type { TiledChunk, TiledLayer } from './schema.ts';

export type Extent = Omit<Cells, 'values'>;

const MAX_GID = 0xffffffff;

/** The rectangle of cells that a layer covers: all its chunks, on an infinite map. */
export function extentOf(layer: TiledLayer, infinite: boolean): Extent {
  if (!layer.chunks?.length) {
    // An infinite layer that was never painted has a size, but no data.
    return infinite && !String(layer.data ?? '').trim() ? { column: 0, row: 0, columns: 0, rows: 0 } : extent(layer);
  }
  const { left, top, right, bottom } = union(layer.chunks.map(extent).map(({ column, row, columns, rows }) =>
    ({ left: column, top: row, right: column + columns, bottom: row + rows })));
  return { column: left, row: top, columns: right - left, rows: bottom - top };
}

function extent({ x, y, width, height }: TiledChunk): Extent {
  return {
    column: Math.trunc(numberIn(x, 'x', 0)),
    row: Math.trunc(numberIn(y, 'y', 0)),
    columns: countIn(width, 'width', 0),
    rows: countIn(height, 'height', 0),
  };
}

/** The global tile ids of a layer, flags included. A layer whose data is damaged is empty, with a warning. */
export async function readCells(layer: TiledLayer, whole: Extent, files: MapFiles): Promise<Cells> {
  try {
    if (layer.chunks?.length) return await joinChunks(layer, layer.chunks, whole);
    return { ...whole, values: await decode(layer.data ?? [], layer, whole.columns * whole.rows) };
  } catch (error) {
    files.warn(`has a layer "${layer.name ?? ''}" that cannot be read: ${messageOf(error)}.`);
    return { ...whole, columns: 0, rows: 0, values: new Uint32Array(0) };
  }
}

async function joinChunks(layer: TiledLayer, chunks: TiledChunk[], whole: Extent): Promise<Cells> {
  const values = new Uint32Array(whole.columns * whole.rows);
  let room = values.length;
  for (const chunk of chunks) {
    const { column, row, columns, rows } = extent(chunk);
    if ((room -= columns * rows) < 0) throw new Error('its chunks overlap');
    const part = await decode(chunk.data ?? [], layer, columns * rows);
    for (let line = 0; line < rows; line++) {
      const at = (row - whole.row + line) * whole.columns + column - whole.column;
      values.set(part.subarray(line * columns, (line + 1) * columns), at);
    }
  }
  return { ...whole, values };
}

async function decode(data: string | Numeric[], layer: TiledLayer, count: number): Promise<Uint32Array> {
  if (!count) return new Uint32Array(0);
  if (typeof data !== 'string') return fromList(data, count);
  if (layer.encoding === 'csv') return fromCsv(data, count);
  if (layer.encoding !== 'base64') throw new Error(`its encoding is "${layer.encoding}", not csv or base64`);
  const stored = fromBase64(data);
  const bytes = layer.compression ? await unpack(stored, layer.compression, count * 4) : stored;
  checkCount(bytes.length / 4, count);
  // The format is little-endian, as is every platform that has a browser.
  return new Uint32Array(bytes.buffer);
}

function fromList(list: Numeric[], count: number): Uint32Array {
  checkCount(list.length, count);
  const values = new Uint32Array(count);
  for (let at = 0; at < count; at++) values[at] = gidIn(list[at]);
  return values;
}

/** Digit by digit, since splitting a large layer would make millions of strings. */
function fromCsv(text: string, count: number): Uint32Array {
  const stray = /[^\d\s,]/.exec(text);
  if (stray) throw new Error(`its data has "${text.slice(stray.index, stray.index + 12).trim()}" among its numbers`);
  const values = new Uint32Array(count);
  let found = 0;
  let value = -1;
  for (let at = 0; at <= text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      value = Math.max(value, 0) * 10 + digit;
    } else if (value >= 0) {
      values[found++] = gidIn(value);
      value = -1;
    }
  }
  checkCount(found, count);
  return values;
}

/** Some exporters write flipped tiles as signed numbers. */
export function gidIn(value: Numeric): number {
  const gid = Number(value);
  if (Number.isInteger(gid) && Math.abs(gid) <= MAX_GID) return gid >>> 0;
  throw new Error(`"${value}" is not a tile id`);
}

function checkCount(found: number, count: number): void {
  if (found !== count) throw new Error(`it holds ${found} cells, and its size calls for ${count}`);
}
