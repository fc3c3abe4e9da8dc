import { html, nothing } from 'lit';

export const ICONS = {
  pick: 'M3.5 2.5l9.5 5-4.2 1.3L7 13z',
  play: 'M5 3l8 5-8 5z',
  pause: 'M5.5 3.5v9m5-9v9',
  step: 'M3.5 3.5l6 4.5-6 4.5zm9 0v9',
  restart: 'M3 8a5 5 0 1 0 1.7-3.7L3 6m0-3v3h3',
  debug: 'M2.5 5.5v-3h3m5 0h3v3m0 5v3h-3m-5 0h-3v-3M6 6h4v4H6z',
  undo: 'M6 3L3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10 3l3 3-3 3m3-3H6.5a3.5 3.5 0 0 0 0 7H9',
  close: 'M4.5 4.5l7 7m0-7l-7 7',
  fold: 'M4 10l4-4 4 4',
  unfold: 'M4 6l4 4 4-4',
  branch: 'M6 4.5L9.5 8 6 11.5',
  grip: 'M6 4v.1M10 4v.1M6 8v.1M10 8v.1M6 12v.1M10 12v.1',
};

export const icon = (path: string): unknown =>
  html`<svg viewBox="0 0 16 16" aria-hidden="true"><path d=${path} /></svg>`;

/** A button that cannot act still takes the focus, which it would otherwise drop in the middle of a series of undos. */
export function iconButton(
  path: string, label: string, action: () => void, state: { on?: boolean; off?: boolean } = {}
): unknown {
  return html`<button type="button" class="icon" title=${label} aria-label=${label} aria-pressed=${state.on ?? nothing}
    aria-disabled=${state.off || nothing} @click=${action}>${icon(path)}</button>`;
}
