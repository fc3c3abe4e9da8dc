import { Game } from '../../src/game/game.ts';
import { bindingOf } from './binding.ts';

/** The parent as the page shows it: through a slot, and out of a shadow root. */
export function flatParent(element: Element): Element | null {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
}

/** The children as the page shows them. A canvas's own shadow root holds none of its game. */
export function flatChildren(element: Element): Node[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  if (assigned.length) return assigned;
  const shadow = bindingOf(element)?.member instanceof Game ? null : element.shadowRoot;
  const children: Node[] = [];
  for (let child = (shadow ?? element).firstChild; child; child = child.nextSibling) children.push(child);
  // A component that shows no slot still has its children in the game.
  return shadow ? [...children, ...[...element.children].filter((child) => !child.assignedSlot)] : children;
}

/** Visits the elements below `root` in document order. Where `visit` gives false, that element's own are passed over. */
export function walkFlatTree(root: Element, visit: (element: Element) => boolean): void {
  const stack = flatChildren(root).reverse();
  for (let node; (node = stack.pop());) {
    if (!(node instanceof Element) || !visit(node)) continue;
    if (!node.firstElementChild && !node.shadowRoot && node.localName !== 'slot') continue;
    for (const child of flatChildren(node).reverse()) stack.push(child);
  }
}
