/** Each browser lets audio begin on a different one of these. */
const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'click', 'keydown'];

export interface DeviceUser {
  /** The device has begun or ceased to run. */
  update(): void;
  /** The player has just let audio begin: what was asked for until now is in the past. */
  unlocked(): void;
}

/** The page's one AudioContext. It is made when it is first wanted, and closed when its last user has gone. */
class Device {
  #context: AudioContext | undefined;
  readonly #users = new Set<DeviceUser>();
  #listening: AbortController | undefined;
  /** A gesture has asked it to run, and it has yet to. */
  #unlocking = false;

  /** The context, while it can be heard. */
  get running(): AudioContext | undefined {
    return this.#context?.state === 'running' ? this.#context : undefined;
  }

  add(user: DeviceUser): void {
    this.#users.add(user);
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    // Captured, so that it runs before the handler that plays a sound, and no handler can stop it.
    for (const type of GESTURES) {
      addEventListener(type, () => this.#gesture(), { signal, capture: true, passive: true });
    }
    document.addEventListener('visibilitychange', () => this.#context && this.wake(), { signal });
  }

  remove(user: DeviceUser): void {
    if (!this.#users.delete(user) || this.#users.size) return;
    this.#listening!.abort();
    this.#context?.close().catch(() => {});
    this.#context = this.#listening = undefined;
    this.#unlocking = false;
  }

  /** Starts it, if the browser allows that now. */
  wake(): void {
    if (!this.#listening || this.running) return;
    if (!this.#context || this.#context.state === 'closed') this.#open();
    // Before any gesture the browser would only refuse, with a warning each time.
    if (!this.running && navigator.userActivation?.hasBeenActive !== false) this.#context?.resume().catch(() => {});
  }

  #open(): void {
    try {
      this.#context = new AudioContext();
    } catch {
      // Web Audio is switched off, and the game is played without sound.
      return;
    }
    this.#context.addEventListener('statechange', () => this.#stateChanged(), { signal: this.#listening!.signal });
    // A context may be running from its first moment, with no event to say so.
    if (this.running) this.#stateChanged();
  }

  #stateChanged(): void {
    this.#unlocking = false;
    for (const user of this.#users) user.update();
  }

  #gesture(): void {
    if (this.running) return;
    if (!this.#unlocking) for (const user of this.#users) user.unlocked();
    // A touch that has only begun, or Escape, lets nothing start.
    this.#unlocking ||= navigator.userActivation?.isActive !== false;
    this.wake();
  }
}

export const device = new Device();
