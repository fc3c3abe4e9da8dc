import { quoted } from '../values/suggest.ts';
import type { Owner } from './owner.ts';

/**
 * Whose handler or callback is running. It is one for the page, since a handler in one game may write to another,
 * and no write made by a handler is a start value.
 */
export const running: { owner: Owner | undefined } = { owner: undefined };

/** Sends a game event. The browser reports a listener's exception itself, and goes on. */
export function send(owner: Owner, event: Event): void {
  const outer = running.owner;
  running.owner = owner;
  owner.element.dispatchEvent(event);
  running.owner = outer;
}

/** Calls the user's code on the owner's element, so that an exception is a problem and the step goes on. */
export function call<Value>(owner: Owner, what: string, code: (value: Value) => unknown, value: Value): void {
  const outer = running.owner;
  running.owner = owner;
  try {
    const result = code.call(owner.element, value);
    if (result instanceof Promise) result.catch((error) => reportException(owner, what, error));
  } catch (error) {
    reportException(owner, what, error);
  }
  running.owner = outer;
}

export function reportException(owner: Owner, what: string, error: unknown): void {
  owner.report(`Its ${what} threw ${textOf(error)}.`, error);
}

/** An optional argument of named values, or nothing if it is given as a bare one. */
export function objectFor<Given>(owner: Owner, method: string, given: Given, example: string): Given | undefined {
  if (typeof (given ?? {}) === 'object') return given;
  owner.report(`${method}() ignores ${quoted(textOf(given))}. Expected an object, such as ${example}.`);
}

/** Any value as text, even one that refuses to be. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return typeof value;
  }
}
