import type { Game } from '../game/game.ts';
import { words } from '../values/reading.ts';
import { nearest, quoted } from '../values/suggest.ts';
import type { Action } from './action.ts';
import { normalName, SEPARATOR } from './input.ts';

const KEYS = words(`space enter escape tab backspace delete insert home end pageup pagedown capslock arrowleft
  arrowright arrowup arrowdown shift ctrl alt meta minus equal comma period slash backslash semicolon quote backquote
  bracketleft bracketright contextmenu pause printscreen scrolllock numlock clear help altgraph`);
const KEY_FAMILIES = /^(.|key[a-z]|digit\d|f\d\d?|(numpad|intl|media|audio)\w+|(shift|control|alt|meta)(left|right))$/u;
const BUTTONS = /^(mouse[0-4]|pad\d?-([abxy]|[lr][bts]|back|start|(stick-)?(left|right|up|down)))$/;

const isControl = (name: string): boolean => KEYS.includes(name) || KEY_FAMILIES.test(name) || BUTTONS.test(name);

/** The first part of a combination that is no key or button. */
const unknownPart = (written: string): string | undefined =>
  written.split(SEPARATOR).find((part) => !isControl(normalName(part)));

/** Reports each of a `<game-input>`'s keys that nobody can press. */
export function checkKeys({ game, owner, settings }: Action): void {
  for (const unknown of game ? settings.keys.meaning.flatMap((written) => unknownPart(written) ?? []) : []) {
    const name = normalName(unknown);
    const meant = KEYS.find((key) => key === `arrow${name}` || name.startsWith(key)) ?? nearest(name, KEYS);
    const cure = meant ? `Did you mean "${meant}"?` : 'Expected one such as KeyW, Space, mouse0 or pad-a.';
    owner.report(`In keys, ${quoted(unknown)} is no key or button. ${cure}`);
  }
}

/** Reports a name that code has asked `game.input` about, if nothing answers to it. */
export function checkAskedName(game: Game, written: string): void {
  const problem = inputProblem(game, written);
  if (problem) game.owner.report(`In a call to input, ${problem}`);
}

/** Why nothing that the player does answers to this name, if that is so. */
export function inputProblem({ input, actions }: Game, written: string): string | undefined {
  // An action of another scene is not bound now, but will be.
  const known = [...input.actionNames, ...[...actions].map(({ settings }) => normalName(settings.action))];
  if (known.includes(normalName(written))) return;
  const unknown = unknownPart(written);
  if (unknown === undefined) return;
  const meant = nearest(unknown, [...known, ...KEYS, 'mouse0']);
  // Both cures, since a new action such as "shoot" may be only two letters from a key.
  const cure = `${meant ? `Did you mean "${meant}"? Or add` : 'Add'} it with <game-input action=${quoted(written)} keys="…">.`;
  return `${quoted(unknown)} is no action, key or button. ${cure}`;
}
