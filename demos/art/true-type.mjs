// The least of the TrueType format that browsers accept, for glyphs made of square pixels.
import { Picture } from './pixels.mjs';

const PIXEL = 128;
const EM = 8 * PIXEL;
const BASELINE_ROW = 7;
const [ASCENT, DESCENT] = [EM, -2 * PIXEL];

const words = (...values) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const longs = (...values) => words(...values.flatMap((value) => [value >>> 16, value & 0xffff]));
const zeros = (count) => Buffer.alloc(count);
const join = (...parts) => Buffer.concat(parts);
const padded = (bytes) => join(bytes, zeros(-bytes.length & 3));

function checksum(bytes) {
  let sum = 0;
  for (let offset = 0; offset < bytes.length; offset += 4) sum = (sum + bytes.readUInt32BE(offset)) >>> 0;
  return sum;
}

/** One clockwise square for each pixel. */
function outline(picture) {
  const corners = picture.rows.flatMap((row, y) => row.flatMap((colour, x) =>
    (colour ? [[x, y + 1], [x, y], [x + 1, y], [x + 1, y + 1]] : [])));
  if (!corners.length) return zeros(0);
  const xs = corners.map(([x]) => x * PIXEL);
  const ys = corners.map(([, y]) => (BASELINE_ROW - y) * PIXEL);
  const steps = (values) => words(...values.map((value, index) => value - (values[index - 1] ?? 0)));
  const ends = [...corners.keys()].filter((index) => index % 4 === 3);
  const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const onCurve = Buffer.alloc(corners.length, 1);
  return padded(join(words(ends.length, ...box, ...ends, 0), onCurve, steps(xs), steps(ys)));
}

function characterMap(codes) {
  const groups = codes.flatMap((code, index) => [code, code, index + 1]);
  return join(words(0, 1, 3, 10), longs(12), words(12, 0), longs(16 + groups.length * 4, 0, codes.length, ...groups));
}

function names(family) {
  const text = words(...[...family].map((letter) => letter.charCodeAt(0)));
  const records = [1, 4, 6].flatMap((kind) => [3, 1, 0x409, kind, text.length, 0]);
  return join(words(0, 3, 6 + records.length * 2, ...records), text);
}

function tablesOf(family, glyphs) {
  const codes = [...glyphs.keys()].map((letter) => letter.charCodeAt(0)).sort((first, second) => first - second);
  const missing = new Picture(4, BASELINE_ROW, () => 'k');
  const pictures = [missing, ...codes.map((code) => glyphs.get(String.fromCharCode(code)))];
  const outlines = pictures.map(outline);
  const offsets = outlines.reduce((known, { length }) => [...known, known.at(-1) + length], [0]);
  return {
    'OS/2': join(words(1, 5 * PIXEL, 400, 5), zeros(54), words(0x40, 32, codes.at(-1), ASCENT, DESCENT, 0, ASCENT, -DESCENT), longs(1, 0)),
    cmap: characterMap(codes),
    glyf: join(...outlines),
    head: join(longs(0x10000, 0x10000, 0, 0x5f0f3cf5), words(3, EM), zeros(16), words(0, DESCENT, EM, ASCENT, 0, 8, 2, 1, 0)),
    hhea: join(longs(0x10000), words(ASCENT, DESCENT, 0, EM, 0, 0, EM, 1), zeros(14), words(pictures.length)),
    hmtx: words(...pictures.flatMap(({ width }) => [(width + 1) * PIXEL, 0])),
    loca: longs(...offsets),
    maxp: join(longs(0x10000), words(pictures.length, 256, 64, 0, 0, 2), zeros(16)),
    name: names(family),
    post: join(longs(0x30000), zeros(28)),
  };
}

/** A font file's bytes, from a map of letters to pictures. */
export function trueType(family, glyphs) {
  const tables = Object.entries(tablesOf(family, glyphs));
  let offset = 12 + tables.length * 16;
  const directory = tables.map(([tag, bytes]) => {
    const entry = join(Buffer.from(tag), longs(checksum(padded(bytes)), offset, bytes.length));
    offset += padded(bytes).length;
    return entry;
  });
  return join(longs(0x10000), words(tables.length, 128, 3, tables.length * 16 - 128), ...directory, ...tables.map(([, bytes]) => padded(bytes)));
}
