const QUOTE = /[“”„‘’"'″′«»]/;

/** Text without the spaces and the curly quotes that editors leave around a value. */
export function clean(value: unknown): string {
  let text = String(value).trim();
  // Twice, for an editor's quotes inside the author's.
  for (let pairs = 0; pairs < 2 && text.length > 1 && QUOTE.test(text[0]) && QUOTE.test(text.at(-1)!); pairs++) {
    text = text.slice(1, -1).trim();
  }
  return text;
}

/** The entries of a list, which white space or commas separate. */
export function words(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

export const attributeName = (property: string): string => property.replace(/[A-Z]/g, '-$&').toLowerCase();

/** What one of each unit is worth. */
export type Units = Readonly<Record<string, number>>;

export const PIXELS: Units = { px: 1 };
export const SECONDS: Units = { s: 1, ms: 0.001 };
export const DEGREES: Units = { deg: 1, '°': 1, turn: 360, rad: 180 / Math.PI, grad: 0.9 };
export const PERCENT: Units = { '%': 0.01 };

/** `1,000` is a thousand to some people and one to others. */
export const AMBIGUOUS_NUMBER = /^\D?[1-9]\d{0,2},\d{3}(?!\d)/;

/** One number as people type it, or NaN. */
export function readNumber(text: string, units: Units = {}): number {
  const plain = text.replace(/[−–]/g, '-').toLowerCase();
  const match = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?)\s*([a-z%°]*)$/.exec(plain);
  if (!match || AMBIGUOUS_NUMBER.test(plain)) return NaN;
  return Number(match[1].replace(',', '.')) * (match[2] ? units[match[2]] : 1);
}

/** A share of the parent's box, or of the view. */
export class Percent {
  readonly percent: number;

  constructor(percent: number) {
    this.percent = percent;
  }

  toString(): string {
    return `${this.percent}%`;
  }
}

export type Length = number | Percent;

export function resolveLength(length: Length, whole: number): number {
  return typeof length === 'number' ? length : (length.percent * whole) / 100;
}

/** A value with parts. Its property reads back as it was written, while the engine uses what it means. */
export class Written<Meaning> {
  readonly text: string;
  readonly meaning: Meaning;

  constructor(text: string, meaning: Meaning) {
    this.text = text;
    this.meaning = meaning;
  }

  toString(): string {
    return this.text;
  }
}
