import { MAX_COORDINATE } from '../limits.ts';
import type { Colour } from '../render/draw-list.ts';

/** A number as a file holds it: XML has only text, and some JSON exports quote theirs. */
export type Numeric = number | string | null | undefined;

/** The number in a field, or `fallback` when the field is absent. Anything else is refused by name. */
export function numberIn(value: Numeric, field: string, fallback?: number): number {
  if (value === undefined || value === null || value === '') {
    if (fallback === undefined) throw new Error(`"${field}" is missing`);
    return fallback;
  }
  const number = Number(value);
  if (Math.abs(number) <= MAX_COORDINATE) return number;
  throw new Error(`"${field}" is "${value}", not a number within ±${MAX_COORDINATE.toLocaleString('en')}`);
}

/** A whole number of at least `least`, for counts and sizes. */
export function countIn(value: Numeric, field: string, least: number, fallback?: number): number {
  const number = numberIn(value, field, fallback);
  if (Number.isInteger(number) && number >= least) return number;
  throw new Error(`"${field}" is "${value}", not a whole number from ${least} up`);
}

/** A flag, which XML writes as 1 or `true`. */
export function flagIn(value: unknown, fallback = false): boolean {
  return value === undefined || value === null ? fallback : /^\s*(?:true|1|yes)\s*$/i.test(String(value));
}

/** `#RRGGBB` or `#AARRGGBB`, as the editors write colours, with or without the sign. 0 when absent. */
export function colourIn(value: string | null | undefined, field: string): Colour {
  if (!value) return 0;
  const match = /^#?([\da-f]{2})?([\da-f]{6})$/i.exec(value.trim());
  if (!match) throw new Error(`"${field}" is "${value}", not a colour such as #40a0ff`);
  return parseInt(match[2] + (match[1] ?? 'ff'), 16);
}
