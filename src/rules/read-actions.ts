import { didYouMean, nearest, quoted } from '../values/suggest.ts';
import type { Action, Subject } from './program.ts';
import { cureAfterValue, readName, readSetting, readValue } from './read-value.ts';
import { type Reader, WORD } from './reader.ts';

const VERBS = ['set', 'add', 'destroy', 'show', 'hide', 'burst', 'spawn', 'goto', 'restart', 'play', 'shake', 'emit'];
/** What people try first, from other tools. */
const SYNONYMS = new Map(Object.entries({
  remove: 'destroy', delete: 'destroy', kill: 'destroy', create: 'spawn', go: 'goto', reset: 'restart',
  subtract: 'add score -1', increase: 'add', decrease: 'add score -1', sound: 'play',
}));
const END = /;|$/y;

const isAtEnd = (reader: Reader): boolean => reader.peek(END) !== undefined;

export function readActions(reader: Reader): Action[] {
  const actions: Action[] = [];
  for (reader.take(/[;\s]*/y); !reader.done; reader.take(/[;\s]*/y)) {
    const action = readAction(reader);
    actions.push(action);
    if (isAtEnd(reader)) continue;
    const startsAnother = VERBS.includes(reader.peek(/,?\s*\p{L}+/uy)?.replace(/^,?\s*/, '').toLowerCase() ?? '');
    const endsInValue = 'value' in action || action.kind === 'shake' || (action.kind === 'spawn' && action.at);
    const cure = endsInValue && !startsAnother ? cureAfterValue(reader) : ' Separate actions with semicolons.';
    reader.expected('";"', cure);
  }
  return actions;
}

function readAction(reader: Reader): Action {
  const written = reader.take(WORD) ?? reader.upcoming;
  const kind = written.toLowerCase();
  switch (kind) {
    case 'set':
    case 'add':
      return readAssignment(reader, kind);
    case 'destroy':
    case 'show':
    case 'hide':
    case 'burst':
      return { kind, subject: readSubject(reader) };
    case 'spawn':
      return readSpawn(reader);
    case 'goto':
      if (reader.take(/next(?=\s*(;|$))/iy)) return { kind: 'next' };
      return { kind, word: readWord(reader, 'the name of a scene', 'goto won') };
    case 'play':
      return { kind, word: readWord(reader, 'the name of a sound', 'play coin') };
    case 'emit':
      return { kind, word: readWord(reader, 'a word', 'emit won') };
    case 'restart':
      if (reader.take(/game\b/iy)) return { kind: 'restart game' };
      return isAtEnd(reader)
        ? { kind }
        : reader.expected('"game" or ";"', ' Write "restart" for the scene, or "restart game".');
    case 'shake':
      return { kind, strength: isAtEnd(reader) ? undefined : readValue(reader) };
  }
  const cure = SYNONYMS.has(kind) ? ` Did you mean "${SYNONYMS.get(kind)}"?` : didYouMean(kind, VERBS);
  reader.fail(`${quoted(written)} is no action.${cure}`);
}

function readAssignment(reader: Reader, kind: 'set' | 'add'): Action {
  const name = readName(reader, `${kind} score 1`);
  if (isAtEnd(reader) || reader.peek(/=|to\s+[^\s;*/+]/iy)) {
    reader.expected('a value', ` Write it as in "${kind} ${name.text} 1".`);
  }
  return { kind, name, value: kind === 'set' ? readSetting(reader) : readValue(reader) };
}

function readSubject(reader: Reader): Subject {
  const written = reader.takeText() ?? reader.take(/[^;]*/y)!.trim();
  const word = written.toLowerCase() || 'self';
  if (word === 'self' || word === 'other') return word;
  const meant = /^\w+$/.test(word) && (/^(this|target)$/.test(word) ? 'self' : nearest(word, ['self', 'other']));
  if (meant) reader.fail(`${quoted(written)} is not self, other or a selector. Did you mean "${meant}"?`);
  const verb = word.split(/[\s,]+/).find((part) => VERBS.includes(part));
  if (verb) reader.fail(`${quoted(verb)} begins another action. Separate actions with semicolons.`);
  return reader.selector(written);
}

function readSpawn(reader: Reader): Action {
  const prefab = readWord(reader, 'the id of a prefab', 'spawn bullet').replace(/^#/, '');
  if (!reader.take(/at\b/iy)) return { kind: 'spawn', prefab };
  const x = readSetting(reader);
  if (!reader.take(/,/y)) reader.expected('","', ` Write it as in "spawn ${prefab} at 10, 20".`);
  return { kind: 'spawn', prefab, at: [x, readSetting(reader)] };
}

/** A name with spaces in it goes in quotes. */
function readWord(reader: Reader, what: string, example: string): string {
  return reader.takeText() || reader.take(/[^\s;,]+/y) || reader.expected(what, ` Write it as in "${example}".`);
}
