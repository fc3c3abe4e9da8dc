import type { Game } from '../game/game.ts';
import { send } from '../game/user-code.ts';
import { View } from '../picture/view.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Point } from '../values/mathematics.ts';
import type { Pointer } from './input.ts';

/** The bit of `buttons` for each value of `button`. */
const BUTTON_BITS = [1, 4, 2];
const PIXELS_PER_WHEEL_UNIT = [1, 16, 400];
/** A finger that lifts within this many CSS pixels of where it landed has tapped. */
const TAP_DISTANCE = 12;

/** A pointer event on a node: a real `PointerEvent`, with its place in the game added. */
export type GamePointerEvent = PointerEvent & { worldX: number; worldY: number; viewX: number; viewY: number };

/** A pointer that is over the picture. */
interface Hover {
  /** Its last event, and its place in the view. */
  cause: PointerEvent;
  place: Point;
  /** The node under it and that node's ancestors, outermost first. */
  nodes: SceneNode[];
  press?: PointerEvent;
}

/** Feeds a game's input from the mouse and from touches, and passes their events on to the nodes. */
export class PointerListener {
  readonly #game: Game;
  readonly #screen: HTMLElement;
  /** By the pointer's id. */
  readonly #hovers = new Map<number, Hover>();
  #entryAtPress: number | undefined;

  constructor(game: Game, screen: HTMLElement, signal: AbortSignal) {
    this.#game = game;
    this.#screen = screen;
    const { input } = game;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type, listener: (event: HTMLElementEventMap[Type]) => void,
    ): void =>
      screen.addEventListener(type, listener, { signal, passive: false });

    on('pointerdown', (event) => this.#down(event));
    on('pointermove', (event) => this.#move(event));
    on('pointerup', (event) => {
      if (event.pointerType === 'touch') screen.focus({ preventScroll: true });
      const { press } = this.#move(event);
      this.#release(event);
      this.#forward(event);
      // Browsers make no click of a tap while another finger is down, which it is for as long as a player walks.
      const isTap = press && Math.hypot(event.x - press.x, event.y - press.y) < TAP_DISTANCE;
      if (isTap && event.isTrusted && !event.isPrimary && this.#entry === this.#entryAtPress) {
        screen.dispatchEvent(new PointerEvent('click', event));
      }
    });
    on('pointerleave', (event) => {
      const hover = this.#hovers.get(event.pointerId);
      this.#hovers.delete(event.pointerId);
      if (hover) this.#hover({ ...hover, cause: event }, undefined);
    });
    on('click', (event) => {
      // Some browsers round a click's place, while the release just before it was exact.
      if (!event.isTrusted || !input.pointerInView) input.pointerInView = this.#place(event);
      // One tap belongs to one scene: the next must see neither the click of a press, nor the press of a click.
      const entry = this.#entry;
      if (event.isTrusted && entry !== this.#entryAtPress) return;
      game.hooks.emit('click', this.#forward(event));
      if (entry !== this.#entry) input.forgetChanges();
    });
    on('contextmenu', (event) => input.wants(['mouse2']) && event.preventDefault());
    on('wheel', (event) => {
      input.pendingWheel += event.deltaY * PIXELS_PER_WHEEL_UNIT[event.deltaMode];
      if (input.used.has('wheel') && game.running && !event.ctrlKey) event.preventDefault();
    });
    for (const type of ['pointerup', 'pointercancel'] as const) {
      addEventListener(type, (event) => this.#release(event), { signal, capture: true });
    }
  }

  /** Differs for each time that a scene is entered. */
  get #entry(): number | undefined {
    return this.#game.director.active?.enteredAt;
  }

  /** Nodes move under a pointer that does not. */
  refreshHover(): void {
    for (const hover of this.#hovers.values()) this.#hover(hover, this.#pick(hover.place));
  }

  /** The browser's offsets already allow for every border, scroll and transform above the picture. */
  #place({ offsetX, offsetY }: MouseEvent): Point {
    const { viewWidth, viewHeight } = this.#game;
    const { width, height } = getComputedStyle(this.#screen);
    return { x: (offsetX * viewWidth) / parseFloat(width) || 0, y: (offsetY * viewHeight) / parseFloat(height) || 0 };
  }

  #down(event: PointerEvent): void {
    const { input } = this.#game;
    this.#entryAtPress = this.#entry;
    if (event.pointerType === 'touch') input.touchesInView.set(event.pointerId, this.#place(event));
    // So that a drag which leaves the picture is still followed.
    if (event.isTrusted) this.#screen.setPointerCapture(event.pointerId);
    // A touch may turn out to be a swipe past the game, which must not make it take the next swipe for itself.
    if (event.pointerType !== 'touch') this.#screen.focus({ preventScroll: true });
    this.#move(event).press = event;
    input.press(`pointer ${event.pointerId} ${event.button}`, [`mouse${event.button}`]);
    this.#forward(event);
  }

  #move(event: PointerEvent): Hover {
    const { input } = this.#game;
    const place = (input.pointerInView = this.#place(event));
    if (input.touchesInView.has(event.pointerId)) input.touchesInView.set(event.pointerId, place);
    // A second button of one mouse comes as a move, and not as a press or a release.
    if (event.type === 'pointermove' && event.isTrusted && event.button >= 0) {
      const source = `pointer ${event.pointerId} ${event.button}`;
      if (event.buttons & BUTTON_BITS[event.button]) input.press(source, [`mouse${event.button}`]);
      else input.release(source);
    }
    const hover = { nodes: [], ...this.#hovers.get(event.pointerId), cause: event, place };
    this.#hovers.set(event.pointerId, hover);
    this.#hover(hover, this.#pick(place));
    return hover;
  }

  #release({ pointerId }: PointerEvent): void {
    this.#game.input.releaseAll(`pointer ${pointerId} `);
    this.#game.input.touchesInView.delete(pointerId);
  }

  #pick({ x, y }: Point): SceneNode | undefined {
    const { director, host, viewWidth, viewHeight } = this.#game;
    host.flush();
    const scene = director.active;
    if (!scene || x < 0 || y < 0 || x >= viewWidth || y >= viewHeight) return;
    scene.sync();
    return new View(scene, scene.cameras.at(x, y)).pick(x, y);
  }

  /** Sends the event on from the node under it, in place of the original, so that ancestors hear it once. */
  #forward(event: MouseEvent): SceneNode | undefined {
    const node = this.#pick(this.#game.input.pointerInView!);
    if (!node) return;
    event.stopPropagation();
    if (sendPointerEvent(node, event.type, event).defaultPrevented) event.preventDefault();
    return node;
  }

  #hover(hover: Hover, node: SceneNode | undefined): void {
    const { nodes: before, cause, place } = hover;
    const now: SceneNode[] = (hover.nodes = []);
    const tell = (target: SceneNode, type: string): Event =>
      sendPointerEvent(target, type, cause, this.#game.input.placeOfPointer(place));
    for (let above = node; above; above = above.parent) now.unshift(above);
    for (const left of before.reverse()) if (!now.includes(left)) tell(left, 'pointerleave');
    for (const entered of now) if (!before.includes(entered)) tell(entered, 'pointerenter');
  }
}

/** Sends a node a pointer event with the buttons, keys and page position of `cause`, at the game's pointer unless told. */
export function sendPointerEvent(node: SceneNode, type: string, cause: MouseEvent, place?: Pointer): Event {
  const travels = !/enter|leave/.test(type);
  const init: Record<string, unknown> = {};
  for (const key in cause) init[key] = cause[key as keyof MouseEvent];
  const { x, y, viewX, viewY } = place ?? node.game?.input.placeOfPointer() ?? {};
  const event = new PointerEvent(type, { ...init, bubbles: travels, composed: travels, cancelable: travels });
  send(node.owner, Object.assign(event, { worldX: x, worldY: y, viewX, viewY }));
  return event;
}
