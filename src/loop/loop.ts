/** Something that the loop serves. It returns whether it wants the next frame too. */
export type FrameCallback = (milliseconds: number) => boolean;

/** Where frames come from: the display, or a test's hand. */
export interface Clock {
  request(callback: (milliseconds: number) => void): number;
  cancel(handle: number): void;
}

/** Serves any number of games from one frame request, and makes none while no game wants one. */
export class Loop {
  readonly #clock: Clock;
  readonly #callbacks = new Set<FrameCallback>();
  #handle: number | undefined;

  constructor(clock: Clock) {
    this.#clock = clock;
  }

  add(callback: FrameCallback): void {
    this.#callbacks.add(callback);
    this.#handle ??= this.#clock.request(this.#frame);
  }

  remove(callback: FrameCallback): void {
    this.#callbacks.delete(callback);
    if (this.#callbacks.size || this.#handle === undefined) return;
    this.#clock.cancel(this.#handle);
    this.#handle = undefined;
  }

  readonly #frame = (milliseconds: number): void => {
    this.#handle = this.#clock.request(this.#frame);
    for (const callback of [...this.#callbacks]) {
      try {
        if (this.#callbacks.has(callback) && !callback(milliseconds)) this.remove(callback);
      } catch (error) {
        // One game's fault must not stop the others.
        reportError(error);
      }
    }
  };
}

export const pageLoop = new Loop({
  request: (callback) => requestAnimationFrame(callback),
  cancel: (handle) => cancelAnimationFrame(handle),
});
