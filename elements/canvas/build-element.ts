export type Tags = HTMLElementTagNameMap;
type Attributes = Record<string, string>;

/** Gives an element attributes and further children. */
export function fill<Kind extends Element>(element: Kind, attributes: Attributes, ...children: Node[]): Kind {
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}

/** For what every page has in its shadow root. Templates would add Lit's renderer to every download. */
export function build<Tag extends keyof Tags>(tag: Tag, attributes: Attributes, ...children: Node[]): Tags[Tag] {
  return fill(document.createElement(tag), attributes, ...children);
}
