import type { Point } from '../../src/values/mathematics.ts';
import { addOverlay, arrange, part } from './overlay.ts';
import type { Stage } from './stage.ts';
import { type Control, layoutOf } from './touch-pad-layout.ts';

/** An arm is pressed by a finger within 60° of it, which leaves each diagonal a 30° wedge. */
const ARM_COSINE = 0.5;
/** A finger nearer the middle of a cross than this share of an arm steers nowhere. */
const DEAD_ZONE = 0.25;

const STYLES = `
  :host { position: relative; }
  .pad {
    --size: clamp(36px, 19cqmin, 48px); position: absolute; inset: 0; display: flex; align-items: end; gap: 8px;
    direction: ltr; pointer-events: none; container-type: size; user-select: none; -webkit-user-select: none;
    -webkit-touch-callout: none; -webkit-tap-highlight-color: transparent;
  }
  .pad[hidden] { display: none; }
  .pad .cross, .pad button { pointer-events: auto; touch-action: pan-y; }
  :host(:focus-within) .pad :is(.cross, button) { touch-action: none; }
  .pad .cross { display: grid; grid: 1fr auto 1fr / 1fr auto 1fr; margin: 8px; }
  .pad .cross.full { grid: repeat(3, var(--size)) / repeat(3, var(--size)); }
  .pad .cross:not(.full) button { width: calc(var(--size) * 1.25); height: calc(var(--size) * 1.25); margin: 2px; }
  .pad .buttons { display: flex; flex: 1; flex-flow: row-reverse wrap-reverse; gap: 8px; margin: 8px 0; }
  .pad .buttons:last-child { margin-right: 8px; }
  .pad button {
    display: grid; place-items: center; padding: 0; border: 2px solid #fff9; border-radius: 25%; background: #0007;
    color: #fff; font: bold 12px system-ui, sans-serif; text-transform: uppercase; opacity: 0.8;
  }
  .pad .buttons button {
    min-width: calc(var(--size) * 1.25); height: calc(var(--size) * 1.25); padding: 0 6px; border-radius: 99px;
  }
  .pad button.pressed { background: #fffc; color: #000; }
  .pad .cross button::after {
    content: ''; width: 40%; height: 40%; background: currentColor; forced-color-adjust: none;
    clip-path: polygon(10% 0, 100% 50%, 10% 100%); rotate: var(--turn);
  }
  .pad .left { grid-area: 2 / 1; --turn: 180deg; }
  .pad .right { grid-area: 2 / 3; --turn: 0deg; }
  .pad .up { grid-area: 1 / 2; --turn: 270deg; }
  .pad .down { grid-area: 3 / 2; --turn: 90deg; }
`;

type Events = HTMLElementEventMap;

interface Finger {
  /** The cross or the row of buttons that it came down on, and stays with. */
  group: HTMLElement;
  pressed: Element[];
}

function centreOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** By where the arms are on the screen, so that it holds in a game that the page has turned or scaled. */
function armsToward(cross: HTMLElement, { clientX, clientY }: PointerEvent): Element[] {
  const middle = centreOf(cross);
  const [x, y] = [clientX - middle.x, clientY - middle.y];
  const least = cross.classList.contains('full') ? ARM_COSINE : 0;
  return [...cross.children].filter((arm) => {
    const centre = centreOf(arm);
    const length = Math.hypot(centre.x - middle.x, centre.y - middle.y);
    const along = (x * (centre.x - middle.x) + y * (centre.y - middle.y)) / length;
    return along > Math.max(length * DEAD_ZONE, Math.hypot(x, y) * least);
  });
}

function buttonsUnder(row: HTMLElement, { clientX, clientY }: PointerEvent): Element[] {
  return [...row.children].filter((button) => {
    const { left, right, top, bottom } = button.getBoundingClientRect();
    return clientX >= left && clientX <= right && clientY >= top && clientY <= bottom;
  });
}

/** The buttons that stand in for a keyboard on a touch screen. */
class TouchPad {
  readonly element = part('div', 'pad', 'touch-pad');
  readonly #stage: Stage;
  readonly #fingers = new Map<number, Finger>();
  /** Kept by name, so that a button which appears does not take another from under a finger. */
  readonly #buttons = new Map<string, HTMLElement>();
  readonly #groups = new Map<string, HTMLElement>();
  #layoutKey = '';
  /** A laptop with a touch screen gets the pad at its first touch, and loses it again at a key. */
  #playsByTouch = matchMedia('(pointer: coarse)').matches;
  /** The finger that gave the game the focus. */
  #focusedBy: number | undefined;

  constructor(stage: Stage, signal: AbortSignal) {
    this.#stage = stage;
    const on = <Type extends keyof Events>(type: Type, listener: (event: Events[Type]) => void): void =>
      this.element.addEventListener(type, (event) => {
        // To the game's own listeners, this is a key and no touch on the picture.
        event.stopPropagation();
        listener(event);
      });
    on('pointerdown', (event) => this.#down(event));
    on('pointermove', (event) => this.#move(event));
    on('pointerup', (event) => this.#up(event));
    on('pointercancel', (event) => this.#up(event));
    on('click', (event) => event.detail || this.#tap(event.target as Element));
    // The focus stays on the picture, where Space is the game's.
    on('mousedown', (event) => event.preventDefault());
    on('contextmenu', (event) => event.preventDefault());
    stage.screen.addEventListener('pointerdown', ({ pointerType }) => {
      if (pointerType === 'touch') this.#noteDevice(true);
    }, { signal });
    stage.screen.addEventListener('keydown', () => this.#noteDevice(false), { signal });
    addEventListener('blur', () => this.letGo(), { signal });
  }

  readonly update = (): void => {
    const { game, isReady } = this.#stage;
    const hidden = !isReady || game.held || !(this.#playsByTouch || game.settings.touchControls === 'on');
    if (hidden !== this.element.hidden) {
      this.element.hidden = hidden;
      this.letGo();
    }
    const key = `${game.input.used.size} ${game.input.actionNames}`;
    if (key !== this.#layoutKey) this.#layOut();
    this.#layoutKey = key;
  };

  letGo(): void {
    this.#fingers.clear();
    this.#sendChanges();
  }

  #noteDevice(isTouch: boolean): void {
    this.#playsByTouch = isTouch;
    this.update();
  }

  #layOut(): void {
    const { crosses, buttons } = layoutOf(this.#stage.game);
    const groups = crosses.map((arms) => {
      const axes = new Set(arms.map(({ direction }) => direction === 'left' || direction === 'right'));
      return this.#group(arms[0].label.replace(/\w+$/, ''), axes.size > 1 ? 'cross full' : 'cross', arms);
    });
    // Between the first player's cross and the second's.
    groups.splice(1, 0, this.#group('buttons', 'buttons', buttons));
    arrange(this.element, groups);
    this.#sendChanges();
  }

  #group(key: string, className: string, controls: Control[]): HTMLElement {
    const group = this.#groups.get(key) ?? document.createElement('div');
    this.#groups.set(key, group);
    group.className = className;
    arrange(group, controls.map((control) => this.#buttons.get(control.name) ?? this.#createButton(control)));
    return group;
  }

  #createButton({ name, label, direction }: Control): HTMLElement {
    const button = part('button', direction ?? '', 'touch-button');
    button.value = name;
    button.tabIndex = -1;
    button[direction ? 'ariaLabel' : 'textContent'] = label;
    this.#buttons.set(name, button);
    return button;
  }

  #down(event: PointerEvent): void {
    const { element, screen } = this.#stage;
    const group = (event.target as Element).closest<HTMLElement>('.cross, .buttons');
    if (!group || event.button) return;
    if (event.isTrusted) group.setPointerCapture(event.pointerId);
    if (!element.matches(':focus-within')) this.#focusedBy = event.pointerId;
    screen.focus({ preventScroll: true });
    this.#fingers.set(event.pointerId, { group, pressed: [] });
    this.#move(event);
  }

  #move(event: PointerEvent): void {
    const finger = this.#fingers.get(event.pointerId);
    if (!finger) return;
    const isCross = finger.group.classList.contains('cross');
    const reached = (isCross ? armsToward : buttonsUnder)(finger.group, event);
    // A thumb that drifts off a button still means that button.
    if (isCross || reached.length) finger.pressed = reached;
    this.#sendChanges();
  }

  #up({ type, pointerId }: PointerEvent): void {
    // The browser took the touch to scroll the page, so the player was only passing by.
    if (type === 'pointercancel' && pointerId === this.#focusedBy) this.#stage.screen.blur();
    if (pointerId === this.#focusedBy) this.#focusedBy = undefined;
    this.#fingers.delete(pointerId);
    this.#sendChanges();
  }

  /** A screen reader's or a switch's click comes with no pointer. */
  #tap(button: Element): void {
    if (!(button instanceof HTMLButtonElement)) return;
    this.#stage.game.input.press('touch-click', ['', `!${button.value}`]);
    this.#stage.game.input.release('touch-click');
  }

  #sendChanges(): void {
    const { input } = this.#stage.game;
    const held = [...this.#fingers.values()].flatMap(({ pressed }) => pressed).filter((button) => button.isConnected);
    for (const [name, button] of this.#buttons) {
      if (button.classList.toggle('pressed', held.includes(button))) input.press(`touch ${name}`, ['', `!${name}`]);
      else input.release(`touch ${name}`);
    }
  }
}

export function attach(stage: Stage): () => void {
  const listening = new AbortController();
  const pad = new TouchPad(stage, listening.signal);
  // Over the whole element and not just the picture, so that a page can give it room with padding.
  stage.display.frame.after(pad.element);
  const remove = addOverlay(stage, pad.element, STYLES, pad.update);
  return () => {
    listening.abort();
    pad.letGo();
    remove();
  };
}
