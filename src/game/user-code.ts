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
    code.call(owner.element, value);
  } catch (error) {
    reportException(owner, what, error);
  }
  running.owner = outer;
}

export function reportException(owner: Owner, what: string, error: unknown): void {
  owner.report(`Its ${what} threw ${textOf(error)}.`, error);
}

/** Any value as text, even one that refuses to be. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return typeof value;
  }
}
