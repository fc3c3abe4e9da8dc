import type { Side } from '../game/events.ts';
import type { Selector } from '../values/selector.ts';

export type Value = number | string | boolean;

export interface VariableName {
  kind: 'variable';
  text: string;
  /** Where it is a whole trigger: the one that it may be a misspelling of. */
  nearTrigger?: string;
}

export interface PropertyName {
  kind: 'property';
  text: string;
  /** A selector here is always one `#id`. */
  holder: 'self' | 'other' | Selector;
  /** As written. */
  property: string;
  /** In lower case: a whole `data-*` name, or any other without its dashes. */
  key: string;
  isData: boolean;
}

export type Name = VariableName | PropertyName;

export type Comparison = 'is' | 'is not' | 'more than' | 'less than' | 'at least' | 'at most';
export type Operator = Comparison | 'and' | 'or' | '+' | '-' | '*' | '/';
export type FunctionName = 'random' | 'min' | 'max' | 'abs' | 'round' | 'sin' | 'cos';

/** Each keeps its text, for messages. */
export type Expression =
  | Name
  | { kind: 'literal'; text: string; value: Value }
  | { kind: 'count'; text: string; selector: Selector }
  | { kind: 'call'; text: string; name: FunctionName; values: Expression[] }
  | { kind: 'not' | 'negative'; text: string; value: Expression }
  | { kind: 'operation'; text: string; operator: Operator; left: Expression; right: Expression };

export type EventKind = 'collision' | 'collisionend' | 'click' | 'finish' | 'enter';

export type Trigger =
  | { kind: EventKind | 'outside' }
  | { kind: 'press' | 'release' | 'hold'; input: string }
  | { kind: 'after' | 'every'; time: Expression }
  | { kind: 'condition'; condition: Expression };

export type Subject = 'self' | 'other' | Selector;

export type Action =
  | { kind: 'set' | 'add'; name: Name; value: Expression }
  | { kind: 'destroy' | 'show' | 'hide' | 'burst'; subject: Subject }
  | { kind: 'spawn'; prefab: string; at?: [x: Expression, y: Expression] }
  | { kind: 'goto' | 'play' | 'emit'; word: string }
  | { kind: 'next' | 'restart' | 'restart game' }
  | { kind: 'shake'; strength?: Expression };

/** A rule as it was understood. Rules with the same text share one, and nothing changes it. */
export interface Program {
  target: Selector | undefined;
  trigger: Trigger;
  /** Undefined for anything. */
  with: { walls: boolean; selector: Selector } | undefined;
  sides: Side[] | undefined;
  condition: Expression | undefined;
  actions: Action[];
  /** Every name and selector in it, for the checks. */
  names: Name[];
  selectors: Selector[];
}
