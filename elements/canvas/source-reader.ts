import { attributeName } from '../../src/values/reading.ts';
import { didYouMean, nearest, quoted } from '../../src/values/suggest.ts';
import { definitionOf } from '../binding/element-class.ts';
import { observedBy, tags } from '../binding/markup-checks.ts';
import { allowsAttribute, isHudTag, isSealedTag, safeStyle, safeUrl } from './source-allowed.ts';
import { parseInert, writtenName } from './source-parser.ts';

/** Someone else's markup, as elements that are safe to put on the page. */
export interface SafeMarkup {
  /** A canvas with the first one's attributes and content, which upgrades when it is put on the page. */
  canvas: HTMLElement;
  /** A sentence for each kind of thing that was left out. */
  leftOut: string[];
}

/** They belong to a page and not to its game, so leaving them out is no news. */
const PAGE_TAGS = /^(title|meta|link|base)$/;
const URL_ATTRIBUTES = /^(src|href|poster|base)$/;

/**
 * Reads a game from a fragment or a whole page. Nothing that was parsed reaches the page: each element is made anew,
 * and only if its tag and its attributes are on a list. Links and images in the HUD resolve against `url`, whose hash
 * may name the canvas by its id.
 */
export function readMarkup(text: string, url = document.baseURI): SafeMarkup {
  const parsed = parseInert(text);
  // Through the prototype, since <img name="querySelectorAll"> hides a document's own.
  const all = (selector: string): Element[] => [...Document.prototype.querySelectorAll.call(parsed, selector)];
  const canvases = all('game-canvas');
  const { hash } = new URL(url);
  const original = canvases.find(({ id }) => `#${encodeURI(id)}` === hash) ?? canvases[0];
  const copier = new Copier(url);
  const canvas = document.implementation.createHTMLDocument().createElement('game-canvas');
  if (original) copier.copyAttributes(original, canvas);
  for (const body of original ? [original] : all('body')) copier.copyChildren(body, canvas);
  return { canvas, leftOut: [...copier.leftOut] };
}

class Copier {
  readonly leftOut = new Set<string>();
  readonly #url: string;

  constructor(url: string) {
    this.#url = url;
  }

  copyChildren(from: Element, to: Element): void {
    for (const child of from.childNodes) {
      if (child instanceof Text) to.append(child.data);
      else if (child instanceof Element) this.#copyElement(child, to);
    }
  }

  copyAttributes(from: Element, to: HTMLElement): void {
    for (const attribute of from.attributes) {
      const name = writtenName(attribute.name);
      const refusal = this.#copyAttribute(name, attribute.value, to);
      if (refusal) {
        this.leftOut.add(`The attribute ${quoted(name)} of <${to.localName}> is left out. ${refusal}`.trim());
      }
    }
  }

  #copyElement(original: Element, parent: Element): void {
    // A form's fields can stand in for any of its properties, so none is read.
    const tag = original instanceof HTMLFormElement ? 'form' : writtenName(original.localName);
    const kind = customElements.get(tag);
    if (PAGE_TAGS.test(tag)) return;
    if (isSealedTag(tag) || !(original instanceof HTMLElement)) {
      this.leftOut.add(`<${tag}> is left out, with all that is in it. Put it in the page that shows the game.`);
    } else if (kind ? definitionOf(kind) : isHudTag(tag)) {
      const element = document.createElement(tag);
      this.copyAttributes(original, element);
      // The game may stand in a form of the page's.
      if (tag === 'button') element.setAttribute('type', 'button');
      this.copyChildren(original, element);
      parent.append(element);
    } else {
      const meant = nearest(tag, tags);
      const cure = meant ? `Did you mean <${meant}>?` : "Only the game's elements and plain HTML are read.";
      this.leftOut.add(`The tag <${tag}> is left out. ${cure}`);
      this.copyChildren(original, parent);
    }
  }

  /** Gives the reason, if it is refused. */
  #copyAttribute(name: string, value: string, to: HTMLElement): string | undefined {
    const kind = customElements.get(to.localName);
    const definition = kind && definitionOf(kind);
    const isOwn = observedBy(kind).includes(name);
    if (name === 'style') {
      return safeStyle(value, to.style) ? undefined : 'In part: it may load no file and may not leave the game.';
    }
    if (name === 'src' && to.localName === 'game-canvas') return 'A game that is loaded cannot load another.';
    if (!isOwn && !allowsAttribute(to.localName, name)) {
      if (name.startsWith('on')) return 'Scripts never run here: use a <game-rule>, or listen from the page.';
      return didYouMean(name, definition?.propertyNames.map(attributeName) ?? []) || 'Your own values go in data-* attributes.';
    }
    const url = URL_ATTRIBUTES.test(name) && value.trim() ? safeUrl(name, value, this.#url) : value;
    if (url === undefined) return `${quoted(value)} is not the address of a file or a page.`;
    // The game resolves its own URLs, so that they stay as they were written.
    to.setAttribute(name, definition ? value : url);
  }
}
