import type { Game } from '../../src/game/game.ts';
import { type Binding, bindingOf } from '../binding/binding.ts';
import type { Stage } from '../canvas/stage.ts';
import { EditHistory, type Values } from './history.ts';

/** What happens in the inspector is neither the game's input nor the page's. */
const KEPT_EVENTS = ('keydown keyup keypress click dblclick auxclick contextmenu pointerdown pointermove pointerup ' +
  'mousedown mouseup touchstart touchend wheel input beforeinput').split(' ');

/** They outlast the panel, so that closing it loses no undo. */
const histories = new WeakMap<Stage, EditHistory>();

/** What the parts of one open inspector share. */
export class Session {
  readonly stage: Stage;
  readonly game: Game;
  /** Aborted when the inspector closes. */
  readonly signal: AbortSignal;
  readonly history: EditHistory;
  /** Called after each thing that the user does. */
  readonly listeners = new Set<() => void>();
  /** Whether the pointer selects in the picture, rather than plays. */
  picking = true;
  #selected: Binding | undefined;

  constructor(stage: Stage, signal: AbortSignal) {
    this.stage = stage;
    this.game = stage.game;
    this.signal = signal;
    this.history = histories.get(stage) ?? new EditHistory();
    histories.set(stage, this.history);
  }

  /** The canvas, where nothing else is selected or that has left the game. */
  get selected(): Binding {
    return this.#selected?.member.game === this.game ? this.#selected : bindingOf(this.stage.element)!;
  }

  select(binding: Binding | undefined): void {
    if (binding) this.#selected = binding;
    this.changed();
  }

  edit(binding: Binding, values: Values, gesture?: unknown): void {
    this.history.write(binding, values, gesture);
    this.changed();
  }

  changed(): void {
    if (this.signal.aborted) return;
    this.stage.catchUp();
    for (const listener of this.listeners) listener();
  }

  onClose(action: () => void): void {
    this.signal.addEventListener('abort', action);
  }

  afterDraw(listener: () => void): void {
    this.stage.afterDraw.add(listener);
    this.onClose(() => this.stage.afterDraw.delete(listener));
  }

  /** A shadow root in `parent` for one part of the inspector, until that closes. */
  createRoot(parent: Node, className: string, sheet: CSSStyleSheet): ShadowRoot {
    const host = Object.assign(document.createElement('div'), { className });
    const root = host.attachShadow({ mode: 'open' });
    root.adoptedStyleSheets = [sheet];
    host.addEventListener('keydown', (event) => this.#undoByKey(event));
    for (const type of KEPT_EVENTS) host.addEventListener(type, (event) => event.stopPropagation(), { passive: true });
    parent.appendChild(host);
    this.onClose(() => host.remove());
    return root;
  }

  #undoByKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    // Text that is still being typed has the browser's own undo.
    const field = event.composedPath()[0];
    if (field instanceof HTMLInputElement && field.type !== 'checkbox' && field.value !== field.defaultValue) return;
    event.preventDefault();
    this.select(key === 'y' || event.shiftKey ? this.history.redo() : this.history.undo());
  }
}
