import { quoted } from '../values/suggest.ts';
import type { Name } from './program.ts';
import { readSelector, type Selector } from '../values/selector.ts';

/** Longer text would only be a way to run out of stack. */
export const MAX_RULE_LENGTH = 4000;
const QUOTES = `"'“”„‘’‚«»′″`;
const WRAPPED = new RegExp(`^[${QUOTES}]([^${QUOTES}]*)[${QUOTES}]$`);
/** Editors curl the two ends of a text differently, so any quote of the same family closes it. */
const TEXT = /["“”„«»″]([^"“”„«»″]*)["“”„«»″]|['‘’‚′]((?:[^'‘’‚′]|(?<=\p{L})['’](?=\p{L}))*)['‘’‚′]/uy;
export const WORD = /[\p{L}_][\p{L}\p{M}\d_-]*/uy;

/** What is wrong with a rule's text, in whole sentences. */
export class Mistake extends Error {}

/** What the attributes of one rule mention, gathered as they are read. */
export interface Mentions {
  names: Name[];
  selectors: Selector[];
}

/** Goes through the text of one attribute, and words the mistakes in it. */
export class Reader {
  readonly text: string;
  readonly mentions: Mentions;
  position = 0;
  readonly #attribute: string;

  constructor(attribute: string, written: string, mentions: Mentions) {
    const text = written.replace(/[\u200b\ufeff\u00ad]/g, '').trim();
    this.#attribute = attribute;
    this.text = WRAPPED.exec(text)?.[1].trim() ?? text;
    this.mentions = mentions;
    if (text.length > MAX_RULE_LENGTH) {
      this.fail(`it is longer than ${MAX_RULE_LENGTH} characters. Split it into several rules.`);
    }
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  /** The next word or sign, as a message shows it. */
  get upcoming(): string {
    return this.peek(/[^\s;,()]+|\S/y) ?? '';
  }

  /** What a sticky pattern matches here, if anything. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.exec(this.text)?.[0];
  }

  /** Moves past what a sticky pattern matches here, and the space after it. */
  take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    if (found === undefined) return;
    this.position += found.length;
    this.position += this.peek(/\s*/y)!.length;
    return found;
  }

  /** Text in quotes, without them. */
  takeText(): string | undefined {
    const found = this.take(TEXT);
    if (found === undefined && QUOTES.includes(this.text[this.position])) {
      this.fail(`the quote before ${quoted(this.text.slice(this.position + 1))} is never closed. ` +
        'End the text with the same mark.');
    }
    return found?.slice(1, -1);
  }

  /** All that was read from that position on. */
  since(start: number): string {
    return this.text.slice(start, this.position).trim();
  }

  selector(written: string): Selector {
    const selector = readSelector(written.trim());
    if (!selector?.length) {
      this.fail(`${quoted(written.trim())} is no selector. ` +
        'Use a comma list of tags, #ids and .classes, such as ".coin, #key".');
    }
    // Every element of a game is a custom one, with a dash in its tag.
    const bare = selector.flat().find((part) => /^[^#.-]+$/.test(part));
    if (bare) {
      this.fail(`${quoted(bare)} would be a tag, and matches nothing. ` +
        `Write ".${bare}" for a class or "#${bare}" for an id.`);
    }
    this.mentions.selectors.push(selector);
    return selector;
  }

  expected(what: string, cure = ''): never {
    const before = /\S+$/.exec(this.since(0).slice(-80))?.[0];
    const place = before ? ` after ${quoted(before)}` : '';
    this.fail(`expected ${what}${place}, but ` +
      `${this.done ? 'it ends there' : `found ${quoted(this.upcoming)}`}.${cure}`);
  }

  fail(sentence: string): never {
    throw new Mistake(`In ${this.#attribute}=${quoted(this.text)}, ${sentence}`);
  }
}
