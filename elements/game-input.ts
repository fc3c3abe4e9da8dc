import { Action } from '../src/input/action.ts';
import type { ActionSettings } from '../src/input/input.ts';
import { names, text } from '../src/values/types.ts';
import { BaseElement, elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';

const attributes = {
  /** The name of the action to add, or of the built-in one to rebind. */
  action: [text, ''],
  /** Its keys, combinations, mouse buttons and gamepad controls: `ShiftLeft ctrl+s mouse2 pad-x`. */
  keys: [names, ''],
} satisfies Table<ActionSettings>;

/** Gives an action its keys. */
export class GameInput extends elementClass(BaseElement, attributes, Action) {}
