import { cleanUps } from './warnings.js';

/** Takes over `requestAnimationFrame` until the test ends, so that the test is the display. Call it before mounting. */
export function manualDisplay() {
  const real = { requestAnimationFrame, cancelAnimationFrame };
  const waiting = new Map();
  let handles = 0;
  let now = 1000;
  window.requestAnimationFrame = (callback) => (waiting.set(++handles, callback), handles);
  window.cancelAnimationFrame = (handle) => waiting.delete(handle);
  cleanUps.push(async () => {
    // Games that were just removed give up their frame request in a microtask.
    await Promise.resolve();
    Object.assign(window, real);
  });
  return {
    get requests() {
      return waiting.size;
    },
    /** Shows `count` frames, each that many milliseconds after the last. */
    frames(count, milliseconds = 1000 / 60, afterEach = () => {}) {
      for (let frame = 0; frame < count; frame++) {
        now += milliseconds;
        const callbacks = [...waiting.values()];
        waiting.clear();
        for (const callback of callbacks) callback(now);
        afterEach(frame);
      }
    },
  };
}

/** Replaces a property until the test ends. */
export function override(object, name, descriptor) {
  const before = Object.getOwnPropertyDescriptor(object, name);
  Object.defineProperty(object, name, { configurable: true, ...descriptor });
  cleanUps.push(() => (before ? Object.defineProperty(object, name, before) : delete object[name]));
}
