import { ProblemEvent } from '../../src/game/events.ts';
import type { Game } from '../../src/game/game.ts';
import { send } from '../../src/game/user-code.ts';
import type { Binding } from './binding.ts';

/** Beyond these, a fault that repeats with ever new values would only bury the first report and fill the memory. */
const MAX_PROBLEMS_PER_ELEMENT = 50;
const MAX_PROBLEMS_PER_GAME = 500;

function describe(element: Element): string {
  const label = ['id', 'name', 'class'].find((name) => element.getAttribute(name));
  return `<${element.localName}${label ? ` ${label}="${element.getAttribute(label)}"` : ''}>`;
}

/** Warns, and tells the game if there is one. The element is logged itself, so that a click in devtools reveals it. */
export function announce(game: Game | undefined, element: Element, text: string, error?: unknown): void {
  if (game && game.problems.length >= MAX_PROBLEMS_PER_GAME) return;
  const message = `${describe(element)}: ${text}`;
  // The console would read "%c" and its like as places for the arguments that follow.
  console.warn(message.replace(/%(?=[cdfijoOs])/g, '%%'), element, ...(error ? [error] : []));
  if (game) record(game, element, message);
}

export function record(game: Game, element: Element, message: string): void {
  if (game.problems.length >= MAX_PROBLEMS_PER_GAME) return;
  game.problems.push({ element, message });
  send(game.owner, new ProblemEvent(element, message));
}

/** Says a thing once for an element, and once for all that are spawned from one prefab. */
export function reportProblem(binding: Binding, text: string, error?: unknown): void {
  const pattern = binding.spawned ? binding.link?.pattern : undefined;
  const said = ((pattern ?? binding).problems ??= new Map());
  if (said.has(text) || said.size >= MAX_PROBLEMS_PER_ELEMENT) return;
  const game = binding.member.game ?? pattern?.member.game;
  // An element that is still being built has neither its id nor its game yet.
  said.set(text, Boolean(game));
  if (game) announce(game, binding.element, text, error);
}

/** Says what had to wait for the element to find its place, or to turn out to have none. */
export function deliverProblems({ problems, member, element }: Binding): void {
  for (const [text, delivered] of problems ?? []) {
    if (delivered) continue;
    problems!.set(text, true);
    announce(member.game, element, text);
  }
}
