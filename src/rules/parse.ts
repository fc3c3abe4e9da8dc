import type { Side } from '../game/events.ts';
import { words } from '../values/reading.ts';
import { didYouMean, nearest, quoted } from '../values/suggest.ts';
import type { Expression, Program, Trigger } from './program.ts';
import { readActions } from './read-actions.ts';
import { cureAfterValue, isAtJoiner, readValue } from './read-value.ts';
import { type Mentions, Mistake, Reader, WORD } from './reader.ts';
import type { RuleSettings } from './rule.ts';

const TRIGGERS = words('collision collisionend press release hold click finish enter outside after every');
const SIDES: Side[] = ['top', 'right', 'bottom', 'left'];

export const isCollision = ({ kind }: Trigger): boolean => kind === 'collision' || kind === 'collisionend';

/** What a rule says, or else the problem with it. */
export function parseRule(settings: RuleSettings): Program | string {
  try {
    return readRule(settings);
  } catch (error) {
    if (error instanceof Mistake) return error.message;
    throw error;
  }
}

function readRule(settings: RuleSettings): Program {
  const mentions: Mentions = { names: [], selectors: [] };
  const read = <Result>(attribute: keyof RuleSettings, how: (reader: Reader) => Result): Result | undefined => {
    const reader = new Reader(attribute, settings[attribute], mentions);
    return reader.done ? undefined : how(reader);
  };
  const trigger = read('trigger', readTrigger);
  if (!trigger) throw new Mistake('It has no trigger, so it never fires. Add one, such as trigger="collision".');
  const program: Program = {
    target: read('target', (reader) => reader.selector(reader.text)),
    trigger,
    with: read('with', (reader) => readWith(reader, trigger)),
    sides: read('side', (reader) => readSides(reader, trigger)),
    condition: read('if', readWholeValue),
    actions: read('do', readActions) ?? [],
    ...mentions,
  };
  if (!program.actions.length) throw new Mistake('It has no actions. Add some, such as do="destroy; add score 1".');
  if (mentionsOther(program) && !isCollision(trigger) && trigger.kind !== 'enter') {
    throw new Mistake(`It speaks of "other", but trigger=${quoted(settings.trigger)} has none: ` +
      'only collision, collisionend and enter do. Use self or an #id.');
  }
  return program;
}

function mentionsOther({ names, actions }: Program): boolean {
  return names.some((name) => name.kind === 'property' && name.holder === 'other') ||
    actions.some((action) => 'subject' in action && action.subject === 'other');
}

function readWholeValue(reader: Reader): Expression {
  const value = readValue(reader);
  return reader.done ? value : reader.expected('nothing more', cureAfterValue(reader));
}

function readTrigger(reader: Reader): Trigger {
  const written = reader.take(WORD) ?? '';
  const kind = written.toLowerCase();
  // A variable may have a trigger's name, as in "hold at least 3".
  const isKeyword = TRIGGERS.includes(kind) && !isAtJoiner(reader);
  if (isKeyword) return readEvent(reader, kind);
  if (written && reader.peek(/(?<=\s)[\p{L}\d]/uy) && !isAtJoiner(reader) && kind !== 'not') {
    const meant = nearest(kind, TRIGGERS);
    const cure = meant ? ` Did you mean "${meant}"?` : ` Use a condition, or one of: ${TRIGGERS.join(', ')}.`;
    if (meant || reader.peek(/\S+$/y)) reader.fail(`${quoted(written)} is no trigger.${cure}`);
  }
  reader.position = 0;
  const condition = readWholeValue(reader);
  if (condition.kind === 'variable') condition.nearTrigger = nearest(kind, TRIGGERS);
  return { kind: 'condition', condition };
}

function readEvent(reader: Reader, kind: string): Trigger {
  if (kind === 'after' || kind === 'every') {
    if (reader.done) reader.expected('a time', ` Write it as in "${kind} 2s".`);
    return { kind, time: readWholeValue(reader) };
  }
  let trigger = { kind } as Trigger;
  if (kind === 'press' || kind === 'release' || kind === 'hold') {
    const input = reader.take(/(\S|(?<=\+)\s|(?<!\+)\s(?=\+))+$/y) ??
      reader.expected('one action or key', ` Write it as in "${kind} jump".`);
    trigger = { kind, input: input.replace(/\s/g, '').replace(/^["'“‘](.+)["'”’]$/, '$1') };
  }
  const cure = isCollision(trigger)
    ? ' The other goes in the with attribute, as in with=".coin".'
    : ' A further condition goes in the if attribute.';
  return reader.done
    ? trigger
    : reader.expected('nothing more', reader.peek(/end$/iy) ? ' Did you mean "collisionend"?' : cure);
}

function readWith(reader: Reader, trigger: Trigger): Program['with'] {
  if (!isCollision(trigger)) reader.fail('there is no other to match. Remove it, or use trigger="collision".');
  const entries = reader.text.split(',');
  const misspelt = entries.find((entry) => /^wall$/i.test(entry.trim()));
  if (misspelt) reader.fail(`${quoted(misspelt.trim())} matches nothing. Did you mean "walls", or ".wall"?`);
  const others = entries.filter((entry) => entry.trim().toLowerCase() !== 'walls');
  return { walls: others.length < entries.length, selector: others.length ? reader.selector(others.join()) : [] };
}

function readSides(reader: Reader, trigger: Trigger): Side[] {
  if (!isCollision(trigger) && trigger.kind !== 'outside') {
    reader.fail('there is no side to match. Remove it, or use trigger="collision" or "outside".');
  }
  const written = words(reader.text);
  if (!written.length) reader.expected('a side', didYouMean('', SIDES));
  return written.map((word) => SIDES.find((side) => side === word.toLowerCase()) ??
    reader.fail(`${quoted(word)} is no side.${didYouMean(word, SIDES)}`));
}
