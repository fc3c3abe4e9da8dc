import { arrange, part } from './overlay.ts';

/** Milliseconds that a text must rest before it is announced again. */
const REST = 700;
/** Milliseconds between announcements of a text that never rests, such as a clock. */
const LONGEST_WAIT = 5000;

/** One text in the live region. A lone change is said at once, and a run of changes when it is over. */
class Line {
  readonly element = part('p', '');
  #text = '';
  #resting: number | undefined;
  #overdue: number | undefined;

  /** A screen reader passes over what a live region holds when it is made, so a line in a new one `waits`. */
  constructor(waits: boolean) {
    this.element.ariaAtomic = 'true';
    if (waits) this.#rest();
  }

  say(text: string): void {
    if (text === this.#text) return;
    this.#text = text;
    if (this.#resting === undefined) this.#show();
    else this.#overdue ??= window.setTimeout(() => this.#show(), LONGEST_WAIT);
    this.#rest();
  }

  stop(): void {
    clearTimeout(this.#resting);
    clearTimeout(this.#overdue);
  }

  #rest(): void {
    clearTimeout(this.#resting);
    this.#resting = window.setTimeout(() => {
      this.#resting = undefined;
      this.#show();
    }, REST);
  }

  #show(): void {
    clearTimeout(this.#overdue);
    this.#overdue = undefined;
    if (this.element.textContent !== this.#text) this.element.textContent = this.#text;
  }
}

/** Tells a screen reader what a game's labelled texts say. */
export class Speech {
  readonly element = part('div', 'speech');
  readonly #lines = new Map<object, Line>();
  #isNew: boolean;

  /** What shows as the game starts is there to be read. In a region that `comesLate`, it is news. */
  constructor(comesLate: boolean) {
    this.#isNew = comesLate;
    this.element.ariaLive = 'polite';
  }

  /** `texts` has all that show now, in order, each under its node. */
  update(texts: Map<object, string>): void {
    for (const [node, line] of this.#lines) if (!texts.has(node) && this.#lines.delete(node)) line.stop();
    arrange(this.element, [...texts].map(([node, text]) => {
      const line = this.#lines.get(node) ?? new Line(this.#isNew);
      this.#lines.set(node, line);
      line.say(text);
      return line.element;
    }));
    this.#isNew = false;
  }
}
