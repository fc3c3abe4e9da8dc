import { expect } from 'chai';

// Lit says that it is in development mode unless it believes that it has already.
globalThis.litIssuedWarnings = new Set(['dev-mode']);

/** The arguments of each `console.warn` and `console.error` that no test has claimed. */
export const warnings = [];
/** Run after the test, last first. */
export const cleanUps = [];

/** Claims every warning so far, and gives their texts. */
export function takeWarnings() {
  return warnings.splice(0).map(([message]) => String(message));
}

/** Claims the one warning that has all of these parts (text or patterns), and gives its arguments. */
export function expectWarning(...parts) {
  const has = (message, part) => (part instanceof RegExp ? part.test(message) : message.includes(part));
  const found = warnings.filter(([message]) => parts.every((part) => has(String(message), part)));
  expect(found, `one warning with ${parts.join(' and ')} in:\n${warnings.map(([message]) => message).join('\n')}\n`).to.have.length(1);
  return warnings.splice(warnings.indexOf(found[0]), 1)[0];
}
