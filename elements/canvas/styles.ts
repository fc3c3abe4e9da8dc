import { css } from '@lit/reactive-element';

/** The size comes from a sheet of each canvas's own. All that must hold is inside, where the page's rules cannot reach. */
export const styles = css`
  :host { display: block; width: fit-content; max-width: 100%; min-width: 0; min-height: 0; writing-mode: horizontal-tb; }
  :host([hidden]) { display: none; }
  .frame { position: relative; display: grid; width: 100%; height: 100%; overflow: clip; min-height: 0; }
  .picture, .screen, canvas, slot, .cover, img { position: absolute; left: 0; top: 0; width: 100%; height: 100%; }
  .pixelated { image-rendering: pixelated; }
  .screen { outline: 0; user-select: none; -webkit-user-select: none; -webkit-tap-highlight-color: transparent; }
  .screen:focus { touch-action: manipulation; }
  .screen.drags { touch-action: pan-y; }
  .screen.drags:focus { touch-action: none; }
  .screen:focus-visible::after {
    content: ''; position: absolute; inset: 0; border: 2px solid #fff; box-shadow: inset 0 0 0 2px #000;
  }
  slot { display: block; pointer-events: none; }
  ::slotted(*) { pointer-events: auto; }
  .cover { display: grid; place-items: center; padding: 0; border: 0; background: #0006; outline-offset: -3px; }
  .cover img { object-fit: cover; }
  button { cursor: pointer; }
  .cover svg { z-index: 1; width: 64px; border-radius: 50%; background: #000b; fill: #fff; box-shadow: 0 0 0 2px #fff; }
  progress { z-index: 1; width: 40%; }
  :host > i { display: none; forced-color-adjust: none; }
`;
