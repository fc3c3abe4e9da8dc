import { build, type Tags } from './build-element.ts';
import type { Stage } from './stage.ts';

/** An element of the shadow root. A page can style it through `::part`, if it is given that name. */
export function part<Tag extends keyof Tags>(tag: Tag, className: string, name?: string): Tags[Tag] {
  return build(tag, { class: className, ...(name && { part: name }) });
}

/** Makes these the children, in this order. One that stays is not moved, which would take its focus and its touch. */
export function arrange(parent: Element, children: Element[]): void {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = next.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** Styles an element that lies over the picture, and updates it now and after each draw. Returns what takes it away. */
export function addOverlay(stage: Stage, element: HTMLElement, styles: string, update: () => void): () => void {
  const root = stage.element.shadowRoot!;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  stage.afterDraw.add(update);
  update();
  return () => {
    stage.afterDraw.delete(update);
    element.remove();
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
}
