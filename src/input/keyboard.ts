import type { Input } from './input.ts';

const MODIFIERS = ['ctrl', 'shift', 'alt', 'meta'] as const;

/** Whether the focused element has its own use for this key. */
function belongsToTarget(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  if (target.isContentEditable || target.matches('input,textarea,select')) return true;
  return (event.key === ' ' || event.key === 'Enter') && target.matches('button,a,summary');
}

/** Feeds `input` with the keys that reach `element`, which they do only while the focus is in it. */
export function listenToKeyboard(element: HTMLElement, input: Input, signal: AbortSignal): void {
  // From the event's flags, since a modifier may have gone down before the game had the focus.
  const readModifiers = (event: KeyboardEvent): void => {
    for (const name of MODIFIERS) {
      if (event[`${name}Key`] && input.keyboard) input.press(`key-${name}`, ['', name]);
      else input.release(`key-${name}`);
    }
  };

  element.addEventListener('keydown', (event) => {
    if (!input.keyboard || belongsToTarget(event)) return;
    // A digit's key keeps that name where Shift, or the keyboard's layout, makes it type something else.
    const names = [event.code || event.key, event.key, ...(/(?<=^Digit)\d/.exec(event.code) ?? [])];
    readModifiers(event);
    input.press(`key ${names[0]}`, names);
    // The browser's shortcuts keep working unless the game has asked for that very combination.
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (event.key !== 'Tab' && input.wants(names, isShortcut)) event.preventDefault();
  }, { signal });

  element.addEventListener('keyup', (event) => {
    input.release(`key ${event.code || event.key}`);
    readModifiers(event);
    // macOS sends no keyup for a key that is let go while Command is down.
    if (event.key === 'Meta') input.releaseAll('key ');
  }, { signal });

  element.addEventListener('focusout', () => input.releaseAll('key'), { signal });
  addEventListener('blur', () => input.releaseAll(), { signal });
}
