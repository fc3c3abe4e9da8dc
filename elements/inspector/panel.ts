import { html, nothing, render } from 'lit';
import type { Binding } from '../binding/binding.ts';
import type { GameCanvas } from '../game-canvas.ts';
import { Fields } from './fields.ts';
import { icon, iconButton, ICONS } from './icons.ts';
import { Log } from './log.ts';
import { ARROWS } from './picker.ts';
import { Placement } from './placement.ts';
import type { Session } from './session.ts';
import { panelStyles } from './styles.ts';
import { Toolbar } from './toolbar.ts';
import { Tree } from './tree.ts';

const TABS = ['Attributes', 'Events', 'Problems'] as const;
/** Milliseconds between two renders while the game runs. */
const INTERVAL = 125;

/** The floating panel, and when it is rendered. */
export class Panel {
  readonly #session: Session;
  readonly #root: ShadowRoot;
  readonly #placement: Placement;
  readonly #toolbar: Toolbar;
  readonly #tree: Tree;
  readonly #fields: Fields;
  readonly #log: Log;
  #tab: (typeof TABS)[number] = 'Attributes';
  #folded = false;
  #renderedAt = 0;
  #rendering = false;
  #status = '';
  /** Markup that the clipboard would not take, shown to be copied by hand. */
  #uncopied = '';

  constructor(session: Session) {
    const { stage, game, signal } = session;
    this.#session = session;
    this.#root = session.createRoot(stage.element.shadowRoot!, 'inspector', panelStyles.styleSheet!);
    this.#placement = new Placement(this.#root.host as HTMLElement, stage.element, signal);
    this.#toolbar = new Toolbar(session);
    this.#tree = new Tree(session);
    this.#fields = new Fields(session);
    this.#log = new Log(session);
    session.listeners.add(() => this.#update());
    session.afterDraw(() => (!game.running || performance.now() - this.#renderedAt > INTERVAL) && this.#update());
    stage.element.addEventListener('problem', () => game.invalidate(), { signal });
    this.#root.addEventListener('focusout', () => (this.#status = ''));
  }

  #update(): void {
    // Taking away a field that is being typed in commits it, which asks for a render in the middle of this one.
    if (this.#rendering) return this.#session.game.invalidate();
    this.#rendering = true;
    try {
      render(this.#render(), this.#root);
      this.#placement.show();
      if (this.#tree.scrollToSelection(this.#root)) render(this.#render(), this.#root);
    } finally {
      this.#rendering = false;
      this.#renderedAt = performance.now();
    }
  }

  #render(): unknown {
    const { grab, drag, drop, nudge } = this.#placement;
    const folded = this.#folded;
    // It takes the focus itself, or a click on its background would hand the keys to the game.
    return html`<section class=${folded ? 'folded' : ''} tabindex="-1" aria-label="Inspector">
      <div class="title" @pointerdown=${grab} @pointermove=${drag} @lostpointercapture=${drop}>
        <button type="button" class="icon grip" aria-label="Move the inspector with the arrow keys"
          @keydown=${nudge}>${icon(ICONS.grip)}</button>
        <h2>Inspector</h2>
        <span class="note">step ${this.#session.game.steps}</span>
        <button type="button" class="copy" @click=${() => this.#copy()}>Copy HTML</button>
        ${iconButton(folded ? ICONS.unfold : ICONS.fold, folded ? 'Unfold' : 'Fold', () => this.#fold())}
        ${iconButton(ICONS.close, 'Close the inspector', () => this.#close())}
      </div>
      ${this.#toolbar.render()}
      <div class="body">
        ${this.#tree.render()}
        <div role="tablist" aria-label="Details" @keydown=${(event: KeyboardEvent) => this.#switchByKey(event)}>
          ${TABS.map((tab) => this.#renderTab(tab))}
        </div>
        <div class="details" role="tabpanel" aria-label=${this.#tab} tabindex="0">${this.#renderDetails()}</div>
      </div>
      ${this.#uncopied ? html`<input class="markup" readonly aria-label="The game's HTML" .value=${this.#uncopied}
        @copy=${(event: ClipboardEvent) => this.#copyByHand(event)} @blur=${() => (this.#uncopied = '')}>` : nothing}
      <p class="hint"><span role="status">${this.#status}</span>${this.#status ? '' : this.#hint}</p>
    </section>`;
  }

  get #hint(): string {
    if (!this.#session.picking) return this.#fields.hint || 'The pointer plays the game.';
    return this.#fields.hint || 'Click the picture to select. Drag to move or resize; Shift snaps to 8.';
  }

  #renderTab(tab: (typeof TABS)[number]): unknown {
    const count = tab === 'Problems' ? this.#session.game.problems.length : 0;
    const choose = (): void => {
      this.#tab = tab;
      this.#update();
    };
    return html`<button type="button" role="tab" aria-selected=${tab === this.#tab}
      tabindex=${tab === this.#tab ? 0 : -1}
      @click=${choose}>${tab}${count ? html` <span class="count">${count}</span>` : nothing}</button>`;
  }

  #renderDetails(): unknown {
    if (this.#tab === 'Attributes') return this.#fields.render();
    return this.#tab === 'Events' ? this.#log.renderEvents() : this.#log.renderProblems();
  }

  #switchByKey(event: KeyboardEvent): void {
    const direction = ARROWS.get(event.key)?.x;
    if (!direction) return;
    event.preventDefault();
    const index = (TABS.indexOf(this.#tab) + direction + TABS.length) % TABS.length;
    const tab = this.#root.querySelectorAll<HTMLElement>('[role=tab]')[index];
    tab.focus();
    tab.click();
  }

  #fold(): void {
    this.#folded = !this.#folded;
    this.#update();
  }

  #close(): void {
    const { stage, game } = this.#session;
    stage.screen.focus({ preventScroll: true });
    stage.element.removeAttribute('inspect');
    (game.owner as Binding).setStartFrom('inspect', null);
  }

  async #copy(): Promise<void> {
    const markup = (this.#session.stage.element as GameCanvas).toHTML();
    try {
      await navigator.clipboard.writeText(markup);
      this.#status = 'Copied the game\'s HTML.';
      this.#update();
    } catch {
      // A page on plain http has no clipboard, and a frame may be refused it.
      this.#uncopied = markup;
      this.#update();
      const field = this.#root.querySelector<HTMLInputElement>('.markup');
      field?.focus();
      field?.select();
      this.#status = 'This page may not use the clipboard. Press Ctrl+C or ⌘C to copy.';
      this.#update();
    }
  }

  /** The field shows one line, and the clipboard gets the line breaks too. */
  #copyByHand(event: ClipboardEvent): void {
    event.preventDefault();
    event.clipboardData!.setData('text/plain', this.#uncopied);
  }
}
