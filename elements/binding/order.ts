import type { Game } from '../../src/game/game.ts';
import { type Binding, bindingOf } from './binding.ts';
import { walkFlatTree } from './flat-tree.ts';

/** Room between two neighbours for the members that will be put between them. */
const SPACING = 2 ** 24;
/** Past this many new members, or this many elements to a neighbour, one walk of the whole game is quicker. */
const MAX_SEARCH = 200;

/** Games with a slot or a shadow root among their nodes, where neighbours in the DOM are not neighbours on the page. */
export const crossesShadows = new WeakSet<Game>();

/** Gives the members that have just been placed their `order`. */
export function assignOrder(game: Game, placed: Binding[]): void {
  const canvas = (game.owner as Binding).element;
  for (const { member } of placed) member.order = NaN;
  const fits =
    placed.length <= MAX_SEARCH && !crossesShadows.has(game) && placed.every((one) => fitBetweenNeighbours(one, canvas));
  if (!fits) {
    let order = 0;
    walkFlatTree(canvas, (element) => {
      const member = bindingOf(element)?.member;
      if (member?.game === game) member.order = order += SPACING;
      return !member || member.game === game;
    });
  }
  for (const { member } of placed) {
    // A closed shadow root is out of the walk's reach.
    member.order ||= member.container!.order + 0.5;
    member.scene?.looks.index.reordered();
  }
}

function fitBetweenNeighbours({ element, member }: Binding, canvas: Element): boolean {
  const nearestOrder = (advance: (from: Element) => Element | null, atEnd: number): number => {
    let other = advance(element);
    for (let count = 0; other && count < MAX_SEARCH; count++, other = advance(other)) {
      const neighbour = bindingOf(other)?.member;
      if (neighbour && neighbour.game === member.game && neighbour.order >= 0) return neighbour.order;
    }
    return other ? NaN : atEnd;
  };
  const before = nearestOrder(preceding, NaN);
  const room = nearestOrder((from) => following(from, canvas), Infinity) - before;
  // A small step and not the middle, since most that is added goes after what was added last.
  member.order = before + Math.min(room / 2, 16);
  return room > 1e-2;
}

function preceding(element: Element): Element | null {
  let other = element.previousElementSibling;
  while (other?.lastElementChild) other = other.lastElementChild;
  return other ?? element.parentElement;
}

function following(element: Element, canvas: Element): Element | null {
  if (element.firstElementChild) return element.firstElementChild;
  let other: Element | null = element;
  while (other && other !== canvas && !other.nextElementSibling) other = other.parentElement;
  return other === canvas ? null : (other?.nextElementSibling ?? null);
}
