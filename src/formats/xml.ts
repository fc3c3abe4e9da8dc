import { MAX_NESTING } from './limits.ts';

/** An element. `DOMParser` is a guarded sink under Trusted Types, so XML is read here, into plain objects. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: XmlElement[];
  /** Its own text, without that of its children. */
  text: string;
}

/** Why a text is not XML. */
export class XmlError extends Error {
  /** The text ends before its elements do. */
  readonly truncated: boolean;

  constructor(message: string, truncated: boolean) {
    super(message);
    this.truncated = truncated;
  }
}

const OPENING = /<([^\s<>/="']+)/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const OPENING_END = /\s*(\/?)>/y;
const CLOSING = /<\/([^\s<>]+)\s*>/y;
const DOCTYPE = /<!DOCTYPE[^>[]*(?:\[[^\]]*\]\s*)?>/iy;
const ENTITIES = new Map([['lt', '<'], ['gt', '>'], ['amp', '&'], ['quot', '"'], ['apos', "'"]]);

/** The root element. Entities that a document type declares stay as they are written: they are never expanded. */
export function parseXml(text: string): XmlElement {
  return new XmlReader(text).read();
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

export function childNamed(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

class XmlReader {
  readonly #text: string;
  readonly #document: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  readonly #open = [this.#document];
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Stops where the root closes, so that what a server appends (a comment, a banner) does no harm. */
  read(): XmlElement {
    const roots = this.#document.children;
    while (!roots.length || this.#open.length > 1) {
      const next = this.#text.indexOf('<', this.#at);
      if (next < 0) throw this.#endsEarly();
      const parent = this.#open[this.#open.length - 1];
      parent.text += unescaped(this.#text.slice(this.#at, next));
      this.#at = next;
      this.#readMarkup(parent);
    }
    return roots[0];
  }

  #readMarkup(parent: XmlElement): void {
    const text = this.#text;
    const kind = text[this.#at + 1];
    if (kind === '/') this.#readClosing(parent);
    else if (kind === '?') this.#readBetween('<?', '?>');
    else if (kind !== '!') this.#readOpening(parent);
    else if (text.startsWith('<!--', this.#at)) this.#readBetween('<!--', '-->');
    else if (text.startsWith('<![CDATA[', this.#at)) parent.text += this.#readBetween('<![CDATA[', ']]>');
    else this.#expect(DOCTYPE);
  }

  #readOpening(parent: XmlElement): void {
    const name = this.#expect(OPENING)[1];
    const attributes: Record<string, string> = {};
    for (let match; (match = this.#match(ATTRIBUTE)); ) attributes[match[1]] = unescaped(match[2] ?? match[3]);
    const element = { name, attributes, children: [], text: '' };
    parent.children.push(element);
    if (!this.#expect(OPENING_END)[1]) this.#open.push(element);
    if (this.#open.length > MAX_NESTING) throw this.#malformed(`elements nest more than ${MAX_NESTING} deep`);
  }

  #readClosing(parent: XmlElement): void {
    const name = this.#expect(CLOSING)[1];
    if (name !== parent.name) throw this.#malformed(`</${name}> does not close <${parent.name}>`);
    this.#open.pop();
  }

  #readBetween(start: string, end: string): string {
    const from = this.#at + start.length;
    const to = this.#text.indexOf(end, from);
    if (to < 0) throw this.#endsEarly();
    this.#at = to + end.length;
    return this.#text.slice(from, to);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #expect(pattern: RegExp): RegExpExecArray {
    const match = this.#match(pattern);
    if (match) return match;
    if (!this.#text.includes('>', this.#at)) throw this.#endsEarly();
    throw this.#malformed(`unexpected "${this.#text.slice(this.#at, this.#at + 24).trim()}"`);
  }

  #endsEarly(): XmlError {
    const { name } = this.#open[this.#open.length - 1];
    return new XmlError(name ? `it ends inside <${name}>` : 'it ends before its first element', true);
  }

  #malformed(cause: string): XmlError {
    return new XmlError(`line ${this.#text.slice(0, this.#at).split('\n').length}: ${cause}`, false);
  }
}

function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (whole, number?: string, name?: string) => {
    if (name) return ENTITIES.get(name) ?? whole;
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
