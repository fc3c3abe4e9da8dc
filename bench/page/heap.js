import { nextPaint } from './measure.js';

/** Bytes of JavaScript heap in use, typed arrays included, once all garbage is gone. */
export async function liveHeap() {
  // Elements are freed over several collections, since they span two heaps.
  for (let round = 0; round < 4; round++) {
    await nextPaint();
    await globalThis.gc({ type: 'major', execution: 'async' });
  }
  return performance.memory.usedJSHeapSize;
}
