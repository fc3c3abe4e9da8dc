import { clamp, type Point } from '../../src/values/mathematics.ts';
import { ARROWS } from './picker.ts';

const GAP = 12;
const KEY_STEP = 32;
/** So much of the panel's height stays on the screen. */
const LEAST_HEIGHT = 240;
/** With less room than this, it is better to cover the game. */
const FAIR_HEIGHT = 360;

/** `room` is the height that it may take, if not all that is below it. */
type Spot = Point & { room?: number };

/** Where the panel floats. It is in the top layer, so it takes no room and no ancestor can clip it. */
export class Placement {
  readonly #panel: HTMLElement;
  readonly #game: Element;
  /** Where the user has put it. */
  #chosen: Point | undefined;
  #grip: Point | undefined;

  constructor(panel: HTMLElement, game: Element, signal: AbortSignal) {
    this.#panel = panel;
    this.#game = game;
    panel.popover = 'manual';
    addEventListener('resize', () => this.#place(), { signal });
  }

  /** Moving the canvas in the DOM closes its popovers, so this is called for each render. */
  show(): void {
    const panel = this.#panel;
    if (!panel.isConnected || panel.matches(':popover-open')) return;
    panel.showPopover();
    this.#place();
  }

  readonly grab = (event: PointerEvent): void => {
    if (event.button || (event.target as Element).closest('button:not(.grip)')) return;
    const { left, top } = this.#panel.getBoundingClientRect();
    this.#grip = { x: event.clientX - left, y: event.clientY - top };
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
  };

  readonly drag = ({ clientX, clientY }: PointerEvent): void => {
    if (this.#grip) this.#moveTo(clientX - this.#grip.x, clientY - this.#grip.y);
  };

  readonly drop = (): void => {
    this.#grip = undefined;
  };

  readonly nudge = (event: KeyboardEvent): void => {
    const arrow = ARROWS.get(event.key);
    if (!arrow) return;
    event.preventDefault();
    const { left, top } = this.#panel.getBoundingClientRect();
    this.#moveTo(left + arrow.x * KEY_STEP, top + arrow.y * KEY_STEP);
  };

  #moveTo(x: number, y: number): void {
    this.#chosen = { x, y };
    this.#place();
  }

  #place(): void {
    const { style, offsetWidth } = this.#panel;
    const width = Math.min(innerWidth, document.documentElement.clientWidth);
    const { x, y, room }: Spot = this.#chosen ?? this.#besideGame(width);
    const top = clamp(y, 0, Math.max(0, innerHeight - LEAST_HEIGHT));
    style.left = `${clamp(x, 0, Math.max(0, width - offsetWidth))}px`;
    style.top = `${top}px`;
    style.maxHeight = `${(room ?? innerHeight - top) - GAP}px`;
  }

  /** To the right of the game, else to its left, else under or above it, else over its right edge. */
  #besideGame(width: number): Spot {
    const { left, right, top, bottom } = this.#game.getBoundingClientRect();
    const needed = this.#panel.offsetWidth + GAP;
    if (width - right >= needed) return { x: right + GAP, y: GAP };
    if (left >= needed) return { x: left - needed, y: GAP };
    const x = width - needed;
    if (innerHeight - bottom > FAIR_HEIGHT) return { x, y: Math.max(0, bottom) + GAP };
    return { x, y: GAP, room: top > FAIR_HEIGHT ? Math.min(top, innerHeight) - GAP : undefined };
  }
}
