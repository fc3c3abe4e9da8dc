import { Variable, type VariableSettings } from '../src/game/variables.ts';
import { clean, readNumber } from '../src/values/reading.ts';
import { boolean, text, type ValueType } from '../src/values/types.ts';
import { BaseElement, elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';

const value: ValueType<unknown> = {
  kind: 'text',
  expected: 'a number, true, false or text',
  parse(given) {
    if (typeof given !== 'string') return given;
    const written = clean(given);
    if (/^(true|false)$/i.test(written)) return written.toLowerCase() === 'true';
    const amount = readNumber(written);
    return Number.isFinite(amount) ? amount : written;
  },
};

const attributes = {
  /** What rules, text and `game.vars` call it. */
  name: [text, ''],
  /** A number, `true`, `false` or text. */
  value: [value, 0],
  /** Keeps it in `localStorage`, and through every restart. */
  persist: [boolean, false],
} satisfies Table<VariableSettings>;

/** A variable of the game, or of the scene that it is in. */
export class GameVar extends elementClass(BaseElement, attributes, Variable) {}
