import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { mountScene, mouseAt, nextFrame } from '../helpers/game.js';

/** A paused game with its inspector open. Gives what `mountScene` gives, with ways into the panel. */
export async function inspecting(content, sceneAttributes = '', canvasAttributes = '') {
  const parts = await mountScene(content, sceneAttributes, `inspect ${canvasAttributes}`);
  const panel = parts.game.shadowRoot.querySelector('.inspector').shadowRoot;
  const find = (selector) => panel.querySelector(selector);
  return {
    ...parts,
    panel,
    find,
    texts: (selector) => [...panel.querySelectorAll(selector)].map(textOf),
    button: (label) => find(`[aria-label="${label}"]`),
    field: (attribute) => find(`#field-${attribute}`),
    live: (attribute) => textOf(find(`[data-attribute="${attribute}"] .live`)),
    selected: () => textOf(find('h3')),
  };
}

const textOf = (element) => element.textContent.trim().replace(/\s+/g, ' ');

/** With the real mouse. */
export async function click(element) {
  element.scrollIntoView({ block: 'nearest' });
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
  await nextFrame();
}

/** From one point of the picture through the others, with the real mouse. */
export async function drag(game, from, ...way) {
  await mouseAt(game, ...from, 'down');
  for (const point of way) await mouseAt(game, ...point);
  await sendMouse({ type: 'up' });
}

export async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key });
}

/** Replaces a field's text with the real keyboard, and commits it. */
export async function enter(field, text) {
  field.focus();
  field.select();
  await (text ? sendKeys({ type: text }) : press('Backspace'));
  await press('Enter');
}

export const attributesOf = (element, names) => names.split(' ').map((name) => element.getAttribute(name)).join(' ');
