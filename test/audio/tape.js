import { cleanUps, mount, partsOf } from '../helpers/game.js';

export const RATE = 48_000;

/**
 * Puts an offline context in the place of the page's device until the test ends. The browser renders the real graph;
 * the test only says what time it is, and whether the device is allowed to run.
 */
export function record({ locked = false, seconds = 2 } = {}) {
  const tape = { now: 0, locked, contexts: [] };
  class Recorder extends OfflineAudioContext {
    #state = tape.locked ? 'suspended' : 'running';

    constructor() {
      super(1, RATE * seconds, RATE);
      tape.contexts.push(this);
    }

    get currentTime() {
      return tape.now;
    }

    get state() {
      return this.#state;
    }

    become(state) {
      this.#state = state;
      this.dispatchEvent(new Event('statechange'));
    }

    async resume() {
      await Promise.resolve();
      if (!tape.locked && this.#state !== 'running' && this.#state !== 'closed') this.become('running');
    }

    async close() {
      this.become('closed');
    }
  }
  const { AudioContext } = window;
  window.AudioContext = Recorder;
  cleanUps.push(() => (window.AudioContext = AudioContext));

  /** Renders, and gives the samples with ways to read them by time. */
  tape.listen = async () => {
    const context = tape.contexts.at(-1);
    const samples = context ? (await context.startRendering()).getChannelData(0) : new Float32Array(RATE * seconds);
    const between = (from = 0, to = seconds) => samples.subarray(from * RATE, to * RATE);
    return {
      samples,
      between,
      at: (...times) => times.map((time) => Math.round(samples[Math.round(time * RATE)] * 100) / 100 + 0),
      peak: (from, to) => between(from, to).reduce((most, sample) => Math.max(most, Math.abs(sample)), 0),
    };
  };
  return tape;
}

/** The URL of a WAV file whose sample at each time is `level`, or `level(time)`: what is heard then tells the gain. */
export function wave(level, seconds = 1) {
  const samples = Int16Array.from({ length: seconds * RATE }, (_, index) => 32_767 * (level.call ? level(index / RATE) : level));
  const words = (...values) => new Uint32Array(values);
  const format = [words(16), new Uint16Array([1, 1]), words(RATE, RATE * 2), new Uint16Array([2, 16])];
  const size = samples.byteLength;
  const url = URL.createObjectURL(new Blob(['RIFF', words(size + 36), 'WAVEfmt ', ...format, 'data', words(size), samples]));
  cleanUps.push(() => URL.revokeObjectURL(url));
  return url;
}

/** A running game whose time stands still but for `step()`. */
export async function playing(content, attributes = '') {
  const markup = `<game-canvas width="200" height="100" time-scale="0" ${attributes}>${content}</game-canvas>`;
  return partsOf(await mount(markup, { running: true }));
}
