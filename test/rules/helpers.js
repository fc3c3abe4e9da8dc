import { expect } from 'chai';
import { mountScene, takeWarnings } from '../helpers/game.js';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('"', '&quot;');

/** The markup of a rule. `more` holds its other attributes. */
export function rule(trigger, actions, more = {}) {
  const attributes = Object.entries({ trigger, do: actions, ...more }).map(([name, text]) => `${name}="${escaped(text)}"`);
  return `<game-rule ${attributes.join(' ')}></game-rule>`;
}

/** The markup of a prop 10 by 10. */
export const box = (attributes, content = '') => `<game-prop ${attributes} width="10" height="10">${content}</game-prop>`;
export const variable = (name, value = 0) => `<game-var name="${name}" value="${value}"></game-var>`;

/** A scene with a number `n` and a text `log` of its own. Gives what `mountScene` does, and `vars`. */
export async function play(content, sceneAttributes, canvasAttributes) {
  const parts = await mountScene(variable('n') + variable('log', '') + content, sceneAttributes, canvasAttributes);
  return { ...parts, vars: parts.game.vars };
}

/** The game has exactly one problem since the last call, and it holds each of these. */
export function expectProblem(game, ...parts) {
  const messages = game.problems.splice(0).map(({ message }) => message);
  expect(messages, messages.join('\n')).to.have.length(1);
  for (const part of parts) expect(messages[0]).to.include(part);
  expect(takeWarnings()).to.have.length(1);
}
