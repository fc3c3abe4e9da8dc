import { css, html, nothing, render } from 'lit';
import { mixers } from '../../src/audio/sound.ts';
import type { Stage } from './stage.ts';

type Volume = 'volume' | 'musicVolume' | 'effectsVolume';

const styles = css`
  .sound {
    position: absolute; top: 4px; right: 4px; display: flex; flex-direction: row-reverse; align-items: flex-start;
    border-radius: 14px; background: #000a; color: #fff; opacity: 0.6; direction: ltr;
    font: 12px/28px system-ui, sans-serif; letter-spacing: normal; text-transform: none;
  }
  .sound:hover, .sound:focus-within { background: #000d; opacity: 1; }
  .sound button {
    width: 28px; height: 28px; padding: 5px; border: 0; border-radius: 50%; background: none; color: inherit;
  }
  .sound :focus-visible { outline: 2px solid; outline-offset: -2px; color: inherit; }
  .sound svg {
    display: block; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round;
  }
  .sound .speaker { fill: currentColor; }
  .volumes { padding-left: 12px; }
  /* Out of sight rather than hidden, so that Tab and screen readers still reach the sliders. */
  .sound:not(:hover, :focus-within) .volumes { position: absolute; right: 0; clip-path: inset(50%); }
  .volumes label { display: flex; gap: 8px; align-items: center; justify-content: space-between; }
  .volumes input { width: 80px; height: 24px; margin: 0; accent-color: #fff; cursor: pointer; }
`;

/** The player's mute button and volume sliders, over the picture's top right corner. */
export function attach(stage: Stage): () => void {
  const { game, display, screen } = stage;
  const root = stage.element.shadowRoot!;
  const panel = Object.assign(document.createElement('div'), { className: 'sound', role: 'group', ariaLabel: 'Sound' });
  let shown = '';

  const slider = (name: Volume, label: string): unknown => html`<label>${label}<input
    type="range" min="0" max="100" step="5" .value=${String(Math.round(game.settings[name] * 100))}
    @input=${({ target }: Event) => setVolume(name, (target as HTMLInputElement).valueAsNumber / 100)}></label>`;

  const setVolume = (name: Volume, value: number): void => {
    game.owner.write(name, value);
    if (value) game.owner.write('muted', false);
  };

  const toggleMute = (): void => game.owner.write('muted', !game.settings.muted);

  const show = (): void => {
    const { muted, volume, musicVolume, effectsVolume } = game.settings;
    const mixer = mixers.get(game);
    const hasBoth = mixer?.hasGroup(true) && mixer.hasGroup(false);
    const state = [muted, volume, musicVolume, effectsVolume, hasBoth].join();
    if (state === shown) return;
    shown = state;
    render(html`
      <button type="button" aria-label="Mute" aria-pressed=${muted} @click=${toggleMute}>
        <svg viewBox="0 0 18 18" aria-hidden="true">
          <path class="speaker" d="M2 7h2.5L8 4v10l-3.5-3H2z"/>
          <path d=${muted || !volume ? 'M12 7l4 4m0-4l-4 4' : 'M11 6.5a3.5 3.5 0 0 1 0 5M13.5 4a7 7 0 0 1 0 10'}/>
        </svg>
      </button>
      <div class="volumes">
        ${slider('volume', 'Volume')}
        ${hasBoth ? [slider('musicVolume', 'Music'), slider('effectsVolume', 'Effects')] : nothing}
      </div>`, panel);
  };

  // After a click the keys go back to the game. Otherwise Space, meant as a jump, would press the button again.
  panel.addEventListener('click', ({ detail }) => detail && screen.focus({ preventScroll: true }));
  panel.part.add('sound-controls');
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, styles.styleSheet!];
  display.picture.append(panel);
  show();
  stage.afterDraw.add(show);
  const stop = game.hooks.on('setting', show);
  return () => {
    stop();
    stage.afterDraw.delete(show);
    panel.remove();
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== styles.styleSheet);
  };
}
