import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { type Binding, bindingOf } from '../binding/binding.ts';
import type { GameCanvas } from '../game-canvas.ts';
import { iconButton, ICONS } from './icons.ts';
import type { Session } from './session.ts';

const SPEEDS = [0.05, 0.1, 0.25, 0.5, 1, 2];

/** Time, tools and undo. It writes live values only, so none of it shows in the copied HTML. */
export class Toolbar {
  readonly #session: Session;
  readonly #canvas: Binding;
  /** The game's own speed, while the inspector has set another. */
  #ownSpeed: number | undefined;

  constructor(session: Session) {
    this.#session = session;
    this.#canvas = bindingOf(session.stage.element)!;
    session.onClose(() => this.#ownSpeed === undefined || this.#canvas.write('timeScale', this.#ownSpeed));
  }

  render(): unknown {
    const session = this.#session;
    const { game: { paused, settings }, history, picking } = session;
    const element = session.stage.element as GameCanvas;
    const act = (action: () => void) => (): void => {
      action();
      session.changed();
    };
    const step = (): void => {
      element.pause();
      element.step();
    };
    const speeds = [...new Set([...SPEEDS, settings.timeScale])].sort((first, second) => first - second);
    return html`<div class="tools" role="group" aria-label="Tools">
      ${iconButton(ICONS.pick, 'Select in the picture', act(() => (session.picking = !picking)), { on: picking })}
      ${iconButton(ICONS.debug, 'Show colliders', act(() => this.#canvas.write('debug', !settings.debug)),
        { on: settings.debug })}
      <hr>
      ${iconButton(paused ? ICONS.play : ICONS.pause, paused ? 'Play' : 'Pause',
        act(() => (paused ? element.play() : element.pause())))}
      ${iconButton(ICONS.step, 'Step', act(step))}
      ${iconButton(ICONS.restart, 'Restart the scene', act(() => element.activeScene?.restart()))}
      <select aria-label="Speed" title="Speed" @change=${this.#setSpeed}>
        ${speeds.map((speed) => html`<option value=${speed}
          .selected=${live(speed === settings.timeScale)}>${speed}×</option>`)}
      </select>
      <hr>
      ${iconButton(ICONS.undo, 'Undo', () => session.select(history.undo()), { off: !history.canUndo })}
      ${iconButton(ICONS.redo, 'Redo', () => session.select(history.redo()), { off: !history.canRedo })}
    </div>`;
  }

  readonly #setSpeed = ({ target }: Event): void => {
    this.#ownSpeed ??= this.#session.game.settings.timeScale;
    this.#canvas.write('timeScale', (target as HTMLSelectElement).value);
    this.#session.changed();
  };
}
