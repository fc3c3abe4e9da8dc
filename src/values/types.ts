import { MAX_COORDINATE, MAX_POINTS, MAX_SPEED } from '../limits.ts';
import {
  clean, DEGREES, type Length, Percent, PERCENT, PIXELS, readNumber, SECONDS, type Units, words, Written,
} from './reading.ts';
import { recall } from './recall.ts';
import { readSelector } from './selector.ts';

/** How one kind of value is read, the same way from an attribute and from a property. */
export interface ValueType<Value> {
  /** Tells an editor which field to show. */
  readonly kind: 'number' | 'length' | 'boolean' | 'text' | 'colour' | 'keyword' | 'list';
  /** Completes "Expected …". */
  readonly expected: string;
  /** The words that it takes, where there is such a set. */
  readonly options?: readonly string[];
  /** Gives undefined for what it cannot read. */
  parse(value: unknown): Value | undefined;
}

/** Nearly every number in a page, which then needs no forgiving. */
const PLAIN_NUMBER = /^-?\d+(\.\d+)?$/;

export function number(least: number, most: number, units: Units = {}, noun = 'a number'): ValueType<number> {
  return {
    kind: 'number',
    expected: `${noun} from ${least} to ${most}`,
    parse(value) {
      const isPlain = typeof value === 'number' || PLAIN_NUMBER.test(String(value));
      const amount = isPlain ? Number(value) : readNumber(clean(value), units);
      return amount >= least && amount <= most ? amount : undefined;
    },
  };
}

export const pixels = (least = 0, most = MAX_COORDINATE): ValueType<number> => number(least, most, PIXELS, 'pixels');
export const ratio = (least: number, most: number): ValueType<number> => number(least, most, PERCENT);
export const fraction = ratio(0, 1);
export const seconds = number(0, 1e9, SECONDS, 'seconds');
export const degrees = number(-1e9, 1e9, DEGREES, 'degrees');
export const velocity = pixels(-MAX_SPEED, MAX_SPEED);
export const speed = pixels(0, MAX_SPEED);

function length(least: number): ValueType<Length> {
  const plain = pixels(least);
  return {
    kind: 'length',
    expected: `${plain.expected}, or a percentage`,
    parse(value) {
      if (typeof value === 'number' || !String(value).includes('%')) return plain.parse(value);
      const percent = readNumber(clean(value), { '%': 1 });
      return percent >= least && Math.abs(percent) <= 1e5 ? new Percent(percent) : undefined;
    },
  };
}

export const coordinate = length(-MAX_COORDINATE);
export const size = length(0);

export const boolean: ValueType<boolean> = {
  kind: 'boolean',
  expected: 'true or false',
  parse: (value) => (typeof value === 'boolean' ? value : !/^(false|0|no|off)$/i.test(clean(value))),
};

/** Text that is shown to players, kept exactly. */
export const prose: ValueType<string> = { kind: 'text', expected: 'text', parse: String };

/** A name or a URL. */
export const text: ValueType<string> = { ...prose, parse: clean };

export function keyword<const Word extends string>(...options: Word[]): ValueType<Word> {
  return {
    kind: 'keyword',
    expected: `one of ${options.filter(Boolean).join(', ')}`,
    options,
    parse(value) {
      const word = clean(value).toLowerCase().replace('centre', 'center');
      // A framework's `false` switches off what can be off.
      const meant = word === 'false' || word === 'none' ? '' : word;
      return options.find((option) => option === word) ?? options.find((option) => option === meant);
    },
  };
}

/** Thousands of nodes repeat a few values: they are read once, and share the result. */
function remembered<Value>(read: (text: string) => Value | undefined): (text: string) => Value | undefined {
  const known = new Map<string, Value | undefined>();
  return (text) => recall(known, text, read);
}

const readColour = remembered((text) => {
  if (/^(none)?$/i.test(text)) return 'none';
  return CSS.supports('color', text) ? text : undefined;
});

export const colour: ValueType<string> = {
  kind: 'colour',
  expected: 'a CSS colour, such as gold or #fc0, or none',
  parse: (value) => readColour(clean(value)),
};

/** A value with parts. Code may also give it as an array, or as points with `x` and `y`. */
export function list<Meaning>(
  expected: string,
  read: (text: string) => Meaning | undefined,
  options?: readonly string[],
): ValueType<Written<Meaning>> {
  const parse = remembered((text) => {
    const meaning = read(text);
    return meaning === undefined ? undefined : new Written(text, meaning);
  });
  const spell = (part: unknown): unknown =>
    part instanceof Object && 'x' in part && 'y' in part ? `${part.x} ${part.y}` : part;
  return { kind: 'list', expected, options, parse: (value) => parse(clean([value].flat().map(spell).join(', '))) };
}

/** Every entry of a list read as `type`, if their count is one that `fits`. */
export function readAll<Value>(
  text: string, type: ValueType<Value>, fits: (count: number) => boolean,
): Value[] | undefined {
  const entries = words(text);
  if (!fits(entries.length)) return;
  const values = entries.map((entry) => type.parse(entry));
  return values.includes(undefined) ? undefined : (values as Value[]);
}

const offset = pixels(-MAX_COORDINATE);

export const points = list(`x y pairs in pixels, at most ${MAX_POINTS}, such as "0 0, 20 10"`, (text) =>
  readAll(text, offset, (count) => count % 2 === 0 && count <= MAX_POINTS * 2));

export const names = list('a list of names', words);

export const selector = list('a comma list of tags, #ids and .classes', readSelector);

const PLACES = ['top', 'left', 'center', 'right', 'bottom'];

/** A point of a box, as fractions of its width and height. */
export const place = list(`${PLACES.join(', ')}, or two fractions such as "0.5 1"`, (text) => {
  const fractions = readAll(text, ratio(-1000, 1000), (count) => count === 1 || count === 2);
  if (fractions) return [fractions[0], fractions.at(-1)!];
  const named = readAll(text.replace(/-/g, ' '), keyword(...PLACES), (count) => count === 1 || count === 2);
  const along = (start: string, end: string): number => (named!.includes(start) ? 0 : named!.includes(end) ? 1 : 0.5);
  return named && [along('left', 'right'), along('top', 'bottom')];
}, PLACES);

/** Top, right, bottom and left, from one to four numbers as in CSS. */
export const edges = list('one to four lengths in pixels, as for a CSS margin', (text) => {
  const values = readAll(text, offset, (count) => count > 0 && count < 5);
  if (!values) return;
  const [top, right = top, bottom = top, left = right] = values;
  return [top, right, bottom, left];
});
