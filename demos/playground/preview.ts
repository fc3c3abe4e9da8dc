import { bindingOf } from '../../elements/binding/binding.ts';
import { readMarkup } from '../../elements/canvas/source-reader.ts';
import type { GameCanvas } from '../../elements/index.ts';
import type { Tag } from './tags.ts';

/** Carries each tag's number through the reader. */
const MARK = 'data-playground-tag';

export interface Finding {
  sentence: string;
  /** The number of the tag that it is about, where that is known. */
  tag?: number;
}

interface Listener {
  findingsChanged(): void;
  /** The inspector, or the browser's devtools, wrote an attribute. */
  edited(tag: number, attribute: string, value: string | null): void;
}

/**
 * The playground shares its origin with the site's games, and a rule can set any `storage-key`. So no game here gets
 * the real storage: `persist` variables go to this map.
 */
const stored = new Map<string, string>();
Object.defineProperty(window, 'localStorage', {
  value: {
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: (key: string, value: string) => stored.set(key, value),
  },
});

export const forgetStored = (): void => stored.clear();

/** The running game. All markup is taken for someone else's, and is read as for `<game-canvas src>`. */
export class Preview {
  game: GameCanvas | undefined;
  /** So that the game's ids and the page's styles never meet. */
  readonly #root: ShadowRoot;
  readonly #listener: Listener;
  readonly #tags = new WeakMap<Node, number>();
  readonly #observer = new MutationObserver((records) => this.#report(records));
  #leftOut: string[] = [];

  constructor(box: Element, listener: Listener) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('game-canvas { width: 100%; height: 100%; } game-canvas > :not([slot]) { display: none; }');
    this.#root = box.attachShadow({ mode: 'open' });
    this.#root.adoptedStyleSheets = [sheet];
    this.#root.addEventListener('problem', () => queueMicrotask(() => listener.findingsChanged()));
    this.#listener = listener;
  }

  get findings(): Finding[] {
    const problems = (this.game?.problems ?? []).map(({ element, message }) => ({
      sentence: message.replace(/^<.*?>: /s, ''),
      tag: this.#tagOf(element),
    }));
    return [...this.#leftOut.map((sentence) => ({ sentence })), ...problems];
  }

  run(markup: string, tags: Tag[]): GameCanvas {
    const marked = tags.map(({ to }, index) => `${markup.slice(tags[index - 1]?.to ?? 0, to)} ${MARK}="${index}" `);
    const { canvas, leftOut } = readMarkup(marked.join('') + markup.slice(tags.at(-1)?.to ?? 0));
    for (const element of [canvas, ...canvas.querySelectorAll('*')]) {
      if (element.hasAttribute(MARK)) this.#tags.set(element, Number(element.getAttribute(MARK)));
      element.removeAttribute(MARK);
    }
    // It would take the keys from the editor after every pause in the typing.
    canvas.removeAttribute('autofocus');
    this.#leftOut = leftOut;
    this.#observer.disconnect();
    this.#root.replaceChildren(canvas);
    this.#observer.observe(canvas, { subtree: true, attributes: true });
    const game = (this.game = canvas as GameCanvas);
    void game.ready.then(() => this.#listener.findingsChanged());
    return game;
  }

  /** What was spawned is its prefab's doing. */
  #tagOf(element: Element | undefined): number | undefined {
    return element && (this.#tags.get(element) ?? this.#tagOf(bindingOf(element)?.link?.pattern?.element));
  }

  #report(records: MutationRecord[]): void {
    for (const { target, attributeName } of records) {
      const tag = this.#tags.get(target);
      if (tag !== undefined) {
        this.#listener.edited(tag, attributeName!, (target as Element).getAttribute(attributeName!));
      }
    }
  }
}
