import type { Colour } from '../render/draw-list.ts';
import { recall } from '../values/recall.ts';

/** Colours whose meaning comes from the page's styles. */
const FROM_PAGE = /var\(|currentcolor|light-dark|^(inherit|unset|initial|revert)/i;

const MAX_COLOURS = 2000;

let normaliser: CanvasRenderingContext2D | undefined;

/** Mixed with itself, any colour comes back in one notation. */
const inStandardSpace = (text: string): string => `color-mix(in srgb,${text},${text})`;

function pack(notation: string): Colour | undefined {
  if (!notation.startsWith('color(')) return;
  const [red, green, blue, alpha = 1] = notation.split(/[ /)]+/).slice(1, -1).map(Number);
  const toByte = (part: number): number => Math.round(Math.min(1, Math.max(0, part || 0)) * 255);
  return alpha && [red, green, blue, alpha].reduce((packed, part) => packed * 256 + toByte(part), 0);
}

/** Turns one game's CSS colours into numbers. */
export class Palette {
  readonly #probe: HTMLElement;
  readonly #unknown: (text: string) => void;
  readonly #plain = new Map<string, Colour>();
  readonly #fromPage = new Map<string, Colour>();

  /** `probe` stands in the canvas, and so inherits the page's colour and custom properties. */
  constructor(probe: HTMLElement, unknown: (text: string) => void) {
    this.#probe = probe;
    this.#unknown = unknown;
  }

  get(text: string): Colour {
    if (text === 'none') return 0;
    return this.#plain.get(text) ?? (FROM_PAGE.test(text)
      ? recall(this.#fromPage, text, () => this.#askPage(text), MAX_COLOURS)
      : recall(this.#plain, text, () => this.#askCanvas(text), MAX_COLOURS));
  }

  /** Asks the page again, and says whether any answer changed. */
  refresh(): boolean {
    let changed = false;
    for (const [text, colour] of this.#fromPage) {
      this.#fromPage.set(text, this.#askPage(text));
      changed ||= this.#fromPage.get(text) !== colour;
    }
    return changed;
  }

  #askCanvas(text: string): Colour {
    normaliser ??= document.createElement('canvas').getContext('2d')!;
    normaliser.fillStyle = '#000';
    normaliser.fillStyle = inStandardSpace(text);
    return pack(normaliser.fillStyle) ?? this.#askPage(text);
  }

  #askPage(text: string): Colour {
    const { style } = this.#probe;
    style.backgroundColor = '';
    style.backgroundColor = inStandardSpace(text);
    const notation = getComputedStyle(this.#probe).backgroundColor;
    const colour = pack(notation);
    // Off the page there is no answer at all, which is nobody's mistake.
    if (notation && colour === undefined) this.#unknown(text);
    return colour ?? 0;
  }
}
