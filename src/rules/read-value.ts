import { DEGREES, PIXELS, SECONDS, type Units } from '../values/reading.ts';
import { didYouMean, nearest, quoted } from '../values/suggest.ts';
import type { Expression, FunctionName, Name, Operator } from './program.ts';
import { type Reader, WORD } from './reader.ts';

const MAX_NESTING = 32;
const UNITS: Units = { ...PIXELS, ...SECONDS, ...DEGREES, sec: 1, second: 1, seconds: 1 };
const NUMBER = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/iy;
const MINUS = /[-−–—]/y;
const NAME = /#?[\p{L}\p{M}\d_-]+(\.[\p{L}\p{M}\d_-]*)*/uy;

/** The fewest and the most values that each takes, and how it is written. */
const FUNCTIONS: Record<FunctionName, [least: number, most: number, example: string]> = {
  random: [0, 2, 'random(0, 300)'],
  min: [2, 99, 'min(speed, 300)'],
  max: [2, 99, 'max(score, best)'],
  abs: [1, 1, 'abs(self.vx)'],
  round: [1, 1, 'round(self.x)'],
  sin: [1, 1, 'sin(self.angle)'],
  cos: [1, 1, 'cos(self.angle)'],
};

/** Whole words, in any letter case and with any space between them, or else the symbols. */
const spelt = (words: string, symbols: string): RegExp =>
  new RegExp(`(${words.replaceAll(' ', '\\s+')})(?![\\p{L}_]|-\\p{L})|${symbols}`, 'iuy');

type Level = [Operator, RegExp][];

const OR: Level = [['or', spelt('or', '\\|\\|')]];
const AND: Level = [['and', spelt('and', '&&')]];
const COMPARISONS: Level = [
  ['at least', spelt('(is )?at least', '>=|≥')],
  ['at most', spelt('(is )?at most', '<=|≤')],
  ['is not', spelt('is not', '!==?|≠|<>')],
  ['more than', spelt('(is )?more than', '>')],
  ['less than', spelt('(is )?less than', '<')],
  ['is', spelt('is', '={1,3}')],
];
const SUMS: Level = [['+', /\+/y], ['-', MINUS]];
const PRODUCTS: Level = [['*', /[*×]/y], ['/', /[/÷]/y]];
const NOT = /not(?![\p{L}\d_-])|!/iuy;

/** Whether a comparison, `and` or `or` comes next. */
export const isAtJoiner = (reader: Reader): boolean =>
  [...OR, ...AND, ...COMPARISONS].some(([, pattern]) => reader.peek(pattern));

/** The cure for what is left over after a whole value. */
export function cureAfterValue(reader: Reader): string {
  if (reader.peek(/(?<=\d),\d/y)) return ' In a rule a comma separates: write 0.5 for a half and 1000 for a thousand.';
  const operators = [...COMPARISONS, ...AND, ...OR].map(([operator]) => operator);
  const meant = nearest(reader.peek(/\S+\s+\S+/y) ?? '', operators) ?? nearest(reader.upcoming, operators);
  return meant ? ` Did you mean "${meant}"?` : ` Values are joined by + - * /, ${operators.join(', ')}.`;
}

/** A value or a condition: they are one grammar. */
export function readValue(reader: Reader, depth = 0): Expression {
  return readChain(reader, OR, () => readChain(reader, AND, () => readNegation(reader, depth)));
}

/** Where an attribute's own parser gets the value, it may also be a percentage. */
export function readSetting(reader: Reader): Expression {
  const text = reader.take(/[-−–]?[\d.]+\s*%(?=\s*([;,]|$))/y);
  return text ? { kind: 'literal', text, value: text } : readValue(reader);
}

export function readName(reader: Reader, example: string): Name {
  const text = (reader.peek(/#/y) || reader.peek(WORD)) && reader.take(NAME);
  if (!text) reader.expected('a name', ` Write it as in "${example}".`);
  const name = text.includes('.') || text[0] === '#' ? propertyName(reader, text) : { kind: 'variable' as const, text };
  reader.mentions.names.push(name);
  return name;
}

function propertyName(reader: Reader, text: string): Name {
  const [first, property, ...rest] = text.split('.');
  const word = first.toLowerCase();
  if (!property) {
    const colour = /^#[\da-f]{3,8}$/i.test(text) ? ` A colour goes in quotes: '${text}'.` : '';
    reader.fail(`${quoted(text)} names no value. Add one, as in "${first}.x".${colour}`);
  }
  if (rest.length) {
    reader.fail(`${quoted(text)} has too many dots. ` +
      'A name reaches one value of one element, as in "self.x" or "other.data-damage".');
  }
  if (first[0] !== '#' && word !== 'self' && word !== 'other') {
    const meant = /^(this|target)$/.test(word) ? 'self' : (nearest(word, ['self', 'other']) ?? `#${first}`);
    reader.fail(`${quoted(first)} is not self, other or an #id. Did you mean "${meant}.${property}"?`);
  }
  const holder = word === 'self' || word === 'other' ? word : reader.selector(first);
  const isData = /^data-./i.test(property);
  const key = isData ? property.toLowerCase() : property.toLowerCase().replace(/-(?=\p{L})/gu, '');
  return { kind: 'property', text, holder, property, key, isData };
}

function takeOperator(reader: Reader, level: Level): Operator | undefined {
  return level.find(([, pattern]) => reader.take(pattern))?.[0];
}

function readChain(reader: Reader, level: Level, readPart: () => Expression): Expression {
  const start = reader.position;
  let left = readPart();
  for (let operator; (operator = takeOperator(reader, level));) {
    const right = readPart();
    left = { kind: 'operation', text: reader.since(start), operator, left, right };
    if (level === COMPARISONS && level.some(([, pattern]) => reader.peek(pattern))) {
      reader.fail(`${quoted(reader.upcoming)} begins a second comparison. ` +
        'Join two with "and", as in "x more than 0 and x less than 9".');
    }
  }
  return left;
}

function readNegation(reader: Reader, depth: number): Expression {
  const start = reader.position;
  if (depth > MAX_NESTING || !reader.take(NOT)) {
    return readChain(reader, COMPARISONS, () =>
      readChain(reader, SUMS, () => readChain(reader, PRODUCTS, () => readTerm(reader, depth))));
  }
  const value = readNegation(reader, depth + 1);
  return { kind: 'not', text: reader.since(start), value };
}

function readTerm(reader: Reader, depth: number): Expression {
  if (depth > MAX_NESTING) reader.fail(`values nest more than ${MAX_NESTING} deep. Keep a part in a variable.`);
  const start = reader.position;
  if (reader.take(/\+/y)) return readTerm(reader, depth + 1);
  if (reader.take(MINUS)) {
    const value = readTerm(reader, depth + 1);
    return { kind: 'negative', text: reader.since(start), value };
  }
  if (reader.take(/\(/y)) {
    const value = readValue(reader, depth + 1);
    closeBracket(reader);
    return value;
  }
  const value = reader.takeText() ?? readNumber(reader) ?? readBoolean(reader);
  if (value !== undefined) return { kind: 'literal', text: reader.since(start), value };
  if (reader.peek(/\p{L}+\s*\(/uy)) return readCall(reader, depth + 1);
  if (reader.peek(/#/y) || (reader.peek(WORD) && !reader.peek(/(and|or|is)(\s|$)/iy))) {
    return readName(reader, '#hero.x');
  }
  reader.expected('a value', " Use a number, a name or 'text in quotes'.");
}

function closeBracket(reader: Reader): void {
  if (!reader.take(/\)/y)) {
    reader.expected('")"', reader.done || reader.peek(/;/y) ? ' Close every bracket.' : cureAfterValue(reader));
  }
}

function readBoolean(reader: Reader): boolean | undefined {
  const word = reader.take(/(true|false)(?![\p{L}\d_-])/iuy);
  return word === undefined ? undefined : word.toLowerCase() === 'true';
}

function readNumber(reader: Reader): number | undefined {
  const digits = reader.take(NUMBER);
  if (digits === undefined) return;
  const unit = reader.peek(/[\p{L}°%]+/uy)?.toLowerCase() ?? '';
  const isUnit = Object.hasOwn(UNITS, unit);
  if (unit === '%') reader.fail(`"${digits}%" cannot be worked with, only set. Use a plain number here.`);
  if (isUnit) reader.take(/[\p{L}°]+/uy);
  else if (unit && /\S/.test(reader.text[reader.position - 1])) {
    reader.fail(`${quoted(unit)} in ${quoted(digits + unit)} is no unit.${didYouMean(unit, Object.keys(UNITS))}`);
  }
  const amount = Number(digits) * (isUnit ? UNITS[unit] : 1);
  if (!Number.isFinite(amount)) reader.fail(`${quoted(digits)} is too large. Use a smaller number.`);
  return amount;
}

function readCall(reader: Reader, depth: number): Expression {
  const start = reader.position;
  const written = reader.take(WORD)!;
  const name = written.toLowerCase() as FunctionName | 'count';
  reader.take(/\(/y);
  if (name === 'count') {
    const selector = reader.selector(reader.takeText() ?? reader.take(/[^);]*/y)!);
    closeBracket(reader);
    return { kind: 'count', text: reader.since(start), selector };
  }
  if (!Object.hasOwn(FUNCTIONS, name)) {
    reader.fail(`${quoted(written)} is no function.${didYouMean(name, ['count', ...Object.keys(FUNCTIONS)])}`);
  }
  const values = reader.peek(/\)/y) ? [] : [readValue(reader, depth)];
  while (reader.take(/,/y)) values.push(readValue(reader, depth));
  closeBracket(reader);
  const [least, most, example] = FUNCTIONS[name];
  if (values.length < least || values.length > most) {
    reader.fail(`${quoted(reader.since(start))} has too ${values.length < least ? 'few' : 'many'} values. ` +
      `Write it as in "${example}".`);
  }
  return { kind: 'call', text: reader.since(start), name, values };
}
