import type { Game } from '../game/game.ts';
import { normalName } from '../input/input.ts';
import { words } from '../values/reading.ts';
import { didYouMean, nearest, quoted } from '../values/suggest.ts';

const KEYS = words(`space enter escape tab backspace delete insert home end pageup pagedown capslock arrowleft
  arrowright arrowup arrowdown shift ctrl alt meta minus equal comma period slash backslash semicolon quote backquote
  bracketleft bracketright contextmenu pause printscreen scrolllock numlock clear help`);
const KEY_FAMILIES = /^(.|key[a-z]|digit\d|f\d\d?|(numpad|intl|media|audio)\w+|(shift|control|alt|meta)(left|right))$/u;
const BUTTONS = /^(mouse[0-4]|pad\d?-([abxy]|[lr][bts]|back|start|(stick-)?(left|right|up|down)))$/;

const isControl = (name: string): boolean => KEYS.includes(name) || KEY_FAMILIES.test(name) || BUTTONS.test(name);

/** Why nothing that the player does answers to this name, if that is so. */
export function inputProblem({ input, actions }: Game, written: string): string | undefined {
  // An action of another scene is not bound now, but will be.
  const known = [...input.actionNames, ...[...actions].map(({ settings }) => normalName(settings.action))];
  if (known.includes(normalName(written))) return;
  const unknown = written.split(/(?<=[^+])\+/).find((part) => !isControl(normalName(part)));
  if (unknown === undefined) return;
  const candidates = [...known, ...KEYS, 'mouse0'];
  const cure = nearest(unknown, candidates)
    ? didYouMean(unknown, candidates)
    : ` Add it with <game-input action=${quoted(written)} keys="…">.`;
  return `${quoted(unknown)} is no action, key or button.${cure}`;
}
