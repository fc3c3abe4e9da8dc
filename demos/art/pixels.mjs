// What the demos' art.mjs scripts draw with. Run one with Node, and it writes its PNG files beside itself.
import { writeFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';

/** One letter a colour. A capital is the darker shade, and a dot is clear. */
const PALETTE = {
  k: '1d1b32', K: '3b3558', G: '5c5f85', g: '8a8fb0', l: 'c9cde0', w: 'fff7e8',
  r: 'e8504f', R: 'a32d4b', o: 'f59342', O: 'c25e34', y: 'ffd95c', Y: 'e0a030',
  e: '7bd35a', E: '3fa055', f: '24664f', c: 'a8f0f0', b: '58b8f0', B: '3574c9', n: '27408b',
  t: 'dba56c', d: 'a8704a', D: '7a4a3a', u: '52303a', s: 'ffc9a0', i: 'ff8fb0', p: 'c77be8', P: '7c4bb5',
};

/** A grid of colours: each a letter of the palette, six or eight hex digits, or undefined for clear. */
export class Picture {
  /** `colourAt(x, y)` gives each pixel. */
  constructor(width, height, colourAt = () => undefined) {
    this.width = width;
    this.height = height;
    this.rows = Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => colourAt(x, y) || undefined));
  }

  at(x, y) {
    return this.rows[y]?.[x];
  }

  map(change) {
    return new Picture(this.width, this.height, (x, y) => change(this.at(x, y), x, y));
  }

  /** A copy with `other` laid over it. */
  with(other, left = 0, top = 0) {
    return this.map((colour, x, y) => other.at(x - left, y - top) ?? colour);
  }

  mirrored() {
    return this.map((_, x, y) => this.at(this.width - 1 - x, y));
  }

  /** Its left half and that half's reflection. */
  doubled() {
    return strip(this, this.mirrored());
  }

  /** `swapped('rR', 'bB')` turns red to blue. */
  swapped(from, to) {
    return this.map((colour) => to[[...from].indexOf(colour)] ?? colour);
  }

  outlined(ink = 'k') {
    const isBeside = (x, y) => this.at(x - 1, y) || this.at(x + 1, y) || this.at(x, y - 1) || this.at(x, y + 1);
    return this.map((colour, x, y) => colour ?? (isBeside(x, y) && ink));
  }

  save(script, name) {
    writeFileSync(new URL(name, script), encode(this));
  }
}

/** Pictures from rows of letters. Several may stand side by side, with spaces between. */
export function frames([text]) {
  const lines = text.trim().split('\n').map((line) => line.trim().split(/ +/));
  return lines[0].map(({ length }, index) =>
    new Picture(length, lines.length, (x, y) => lines[y][index][x] !== '.' && lines[y][index][x]));
}

export const pixels = (text) => frames(text)[0];

/** Pictures of one size, as the rows of a sheet. */
export function sheet(...rows) {
  const { width, height } = rows[0][0];
  return new Picture(width * Math.max(...rows.map(({ length }) => length)), height * rows.length, (x, y) =>
    rows[Math.floor(y / height)][Math.floor(x / width)]?.at(x % width, y % height));
}

export const strip = (...pictures) => sheet(pictures);

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** From 0 up to 1, scattered, and the same on every run. */
export function noise(x, y = 0) {
  let bits = Math.imul(x + 101, 0x27d4eb2d) ^ Math.imul(y + 57, 0x165667b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return ((bits ^ (bits >>> 13)) >>> 0) / 2 ** 32;
}

/** Bands of colour from top to bottom, with a chequered seam between each two. */
export function bands(height, colours) {
  return new Picture(64, height, (x, y) =>
    colours[Math.min(colours.length - 1, Math.floor(((y + ((x + y) % 2) * 3) * colours.length) / height))]);
}

/** Round lumps, each `[x, y, radius]` and lit from the upper left. Later ones are in front. */
export function lumps(width, height, circles, [light, middle, dark]) {
  return new Picture(width, height, (x, y) => {
    const circle = circles.findLast(([centreX, centreY, radius]) => Math.hypot(x - centreX, y - centreY) < radius);
    if (!circle) return undefined;
    const shade = ((x - circle[0]) * 0.5 + y - circle[1]) / circle[2] + ((x + y) % 2) * 0.14;
    return shade < -0.35 ? light : shade < 0.55 ? middle : dark;
  });
}

function checksum(bytes) {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

const long = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');

function chunk(type, ...parts) {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([long(body.length - 4), body, long(checksum(body))]);
}

function encode({ width, height, rows }) {
  const hexOf = (colour = '00000000') => {
    const hex = PALETTE[colour] ?? colour;
    if (!/^[\da-f]{6,8}$/.test(hex)) throw new Error(`"${colour}" is not in the palette.`);
    return hex.padEnd(8, 'f');
  };
  const unfiltered = Buffer.from(rows.map((row) => `00${row.map(hexOf).join('')}`).join(''), 'hex');
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', long(width), long(height), Buffer.from([8, 6, 0, 0, 0])),
    chunk('IDAT', deflateSync(unfiltered, { level: 9 })),
    chunk('IEND'),
  ]);
}
