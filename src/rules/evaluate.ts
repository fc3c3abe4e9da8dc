import { cosineOf, mix, sineOf } from '../values/mathematics.ts';
import { readNumber } from '../values/reading.ts';
import { quoted } from '../values/suggest.ts';
import { type Context, readName } from './names.ts';
import type { Expression, FunctionName, Operator, Value } from './program.ts';

/** Ten times 0.1 is 1, to anyone but a computer. */
const ROUNDING = 1e-9;
/** Text that is joined to itself doubles each time. */
const MAX_TEXT = 10_000;

/** Undefined where a part has no value, which has then been reported. */
export function evaluate(expression: Expression, context: Context): Value | undefined {
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'variable':
    case 'property':
      return readName(expression, context);
    case 'count':
      return context.finder.nodes(expression.selector).size;
    case 'not': {
      const value = evaluate(expression.value, context);
      return value === undefined ? undefined : !value;
    }
    case 'negative': {
      const value = evaluateNumber(expression.value, context);
      return value === undefined ? undefined : 0 - value;
    }
    case 'call': {
      const values = expression.values.map((value) => evaluateNumber(value, context));
      return values.includes(undefined) ? undefined : callFunction(expression.name, values as number[], context);
    }
    case 'operation':
      return operate(expression, context);
  }
}

export function holds(condition: Expression, context: Context): boolean {
  return Boolean(evaluate(condition, context));
}

export function evaluateNumber(expression: Expression, context: Context): number | undefined {
  return asNumber(evaluate(expression, context), expression, context);
}

function asNumber(value: Value | undefined, source: Expression, { rule }: Context): number | undefined {
  if (typeof value === 'number' || value === undefined) return value;
  const amount = typeof value === 'boolean' ? Number(value) : readNumber(value.trim());
  if (!Number.isNaN(amount)) return amount;
  rule.owner.report(`${quoted(source.text)} is text where a number is needed. ` +
    'Compare text with "is", and join it with +.');
}

function callFunction(name: FunctionName, values: number[], { game }: Context): number {
  const [first, second] = values;
  switch (name) {
    case 'random':
      return values.length > 1 ? mix(first, second, game.random()) : (first ?? 1) * game.random();
    case 'sin':
      return sineOf(first);
    case 'cos':
      return cosineOf(first);
    case 'min':
    case 'max':
      return Math[name](...values);
    default:
      // Adding zero turns -0 into 0.
      return Math[name](first) + 0;
  }
}

function operate(expression: Expression & { kind: 'operation' }, context: Context): Value | undefined {
  const { operator, left, right } = expression;
  if (operator === 'and') return holds(left, context) && holds(right, context);
  if (operator === 'or') return holds(left, context) || holds(right, context);
  const first = evaluate(left, context);
  const second = evaluate(right, context);
  if (first === undefined || second === undefined) return;
  if (operator === 'is' || operator === 'is not') return isSame(first, second) === (operator === 'is');
  if (operator === '+') return add(first, second, expression, context);
  const firstAmount = asNumber(first, left, context);
  const secondAmount = asNumber(second, right, context);
  if (firstAmount === undefined || secondAmount === undefined) return;
  const result = calculate(operator, firstAmount, secondAmount);
  return typeof result === 'number' ? finite(result, expression, context) : result;
}

/** Adds numbers, and joins text. */
export function add(first: Value, second: Value, source: Expression, context: Context): Value | undefined {
  if (typeof first !== 'string' && typeof second !== 'string') {
    return finite(Number(first) + Number(second), source, context);
  }
  const text = `${first}${second}`;
  if (text.length <= MAX_TEXT) return text;
  context.rule.owner.report(`${quoted(source.text)} makes text of more than ${MAX_TEXT} characters, and is left ` +
    'out. Join less.');
}

function isSame(first: Value, second: Value): boolean {
  if (typeof first === 'string' || typeof second === 'string') return String(first) === String(second);
  return first === second || Math.abs(Number(first) - Number(second)) <= ROUNDING;
}

function calculate(operator: Operator, first: number, second: number): number | boolean {
  switch (operator) {
    case 'more than':
      return first > second + ROUNDING;
    case 'less than':
      return first < second - ROUNDING;
    case 'at least':
      return first >= second - ROUNDING;
    case 'at most':
      return first <= second + ROUNDING;
    case '-':
      return first - second;
    case '*':
      return first * second;
    default:
      return first / second;
  }
}

function finite(amount: number, source: Expression, { rule }: Context): number | undefined {
  if (Number.isFinite(amount)) return amount + 0;
  rule.owner.report(`${quoted(source.text)} gives no number, and is left out. ` +
    'Check for a division by zero, or a value that keeps growing.');
}
