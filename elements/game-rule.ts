import { Rule, type RuleSettings } from '../src/rules/rule.ts';
import { prose } from '../src/values/types.ts';
import { BaseElement, elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';

// All are plain text here: a rule is read whole, so that one with a mistake does nothing rather than something else.
const attributes = {
  /** A selector for the nodes that it is about; by default, its parent. */
  target: [prose, ''],
  /** When it fires: `collision`, `press jump`, `enter`, `outside`, `every 2s` and their like, or a condition. */
  trigger: [prose, ''],
  /** For a collision, what the other must be: a selector, or `walls`. */
  with: [prose, ''],
  /** The target's sides that count in a collision, or the scene's edges for `outside`. */
  side: [prose, ''],
  /** A further condition, such as `lives more than 0`. */
  if: [prose, ''],
  /** Its actions, separated by semicolons: `destroy; add score 1`. */
  do: [prose, ''],
} satisfies Table<RuleSettings>;

/** Logic without script: when something happens to its target, it does its actions. */
export class GameRule extends elementClass(BaseElement, attributes, Rule) {}
