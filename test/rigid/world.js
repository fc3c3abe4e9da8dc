import { mountScene } from '../helpers/game.js';

export const FLOOR = '<game-prop id="floor" x="-1000" y="400" width="4000" height="50" solid></game-prop>';

export const prop = (id, attributes, content = '') => `<game-prop id="${id}" ${attributes}>${content}</game-prop>`;

export const crate = (id, x, y, attributes = '') => prop(id, `x="${x}" y="${y}" width="32" height="32" solid dynamic ${attributes}`);

export const rigidScene = (content, attributes = 'gravity="900"') => mountScene(content, `physics="rigid" ${attributes}`);

/** What an element is told from now on, as "+other side" for a collision and "-other" for its end. */
export function log(element) {
  const lines = [];
  const nameOf = ({ id }) => id || 'wall';
  element.addEventListener('collision', ({ target, other, side }) => target === element && lines.push(`+${nameOf(other)} ${side}`));
  element.addEventListener('collisionend', ({ target, other }) => target === element && lines.push(`-${nameOf(other)}`));
  return lines;
}

/** Steps one at a time, and gives what `read` gives after each. */
export const trace = (game, steps, read) => Array.from({ length: steps }, () => (game.step(), read()));
