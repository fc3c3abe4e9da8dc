import { attributeName } from '../../src/values/reading.ts';
import { bindingOf } from './binding.ts';
import { flatChildren } from './flat-tree.ts';

/** A game's markup with its start values, however they were set, and without what was spawned. */
export function toHTML(canvas: Element, finish?: (copy: Element) => void): string {
  // In a document with no window, a copy is not upgraded, loads nothing and runs nothing.
  const inert = document.implementation.createHTMLDocument();
  const copy = (node: Node, inShadow: boolean): Node[] => {
    if (node instanceof Text) return [inert.importNode(node)];
    if (!(node instanceof Element) || bindingOf(node)?.spawned) return [];
    if (node.slot === 'hud' && node.parentNode === canvas) return [inert.importNode(node, true)];
    const isComponent = node !== canvas && Boolean(node.shadowRoot);
    const children = flatChildren(node).flatMap((child) => copy(child, inShadow || isComponent));
    if (!bindingOf(node) && (isComponent || node.localName === 'slot')) return children;
    if (inShadow && node.localName === 'style') return [];
    const element = inert.importNode(node);
    writeStartValues(node, element);
    for (const child of children) element.append(child);
    return [element];
  };
  const whole = copy(canvas, false)[0] as Element;
  finish?.(whole);
  return whole.outerHTML;
}

function writeStartValues(original: Element, element: Element): void {
  const binding = bindingOf(original);
  for (const [name, value] of Object.entries(binding?.starts ?? {})) {
    const attribute = attributeName(name);
    const [type] = binding!.definition.table[name];
    const written = element.getAttribute(attribute);
    // The author's own spelling stays wherever it still means the start value.
    if (String(written === null ? undefined : type.parse(written)) === String(value)) continue;
    const isSwitch = type.kind === 'boolean';
    element.removeAttribute(name.toLowerCase());
    if (value === undefined || (isSwitch && !value && !binding!.link?.pattern?.start(name))) element.removeAttribute(attribute);
    else element.setAttribute(attribute, isSwitch && value ? '' : String(value));
  }
}
