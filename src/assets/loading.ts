import { LoadProgressEvent } from '../game/events.ts';
import type { Game } from '../game/game.ts';
import type { Owner } from '../game/owner.ts';
import { send } from '../game/user-code.ts';

/** When no file has arrived for this long, the game starts without the rest. They still take effect if they come. */
export const STALL_SECONDS = 10;

/** What one game is waiting for. */
export class Loading {
  loaded = 0;
  total = 0;
  readonly #game: Game;
  readonly #waiting = new Map<string, { count: number; owner: Owner }>();
  readonly #whenIdle: (() => void)[] = [];
  #stallTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(game: Game) {
    this.#game = game;
  }

  get busy(): boolean {
    return this.#waiting.size > 0;
  }

  /** Holds the game's start until `work` is over. All work under one key counts as one file. */
  wait(work: Promise<unknown>, key: string, owner: Owner): void {
    let file = this.#waiting.get(key);
    if (!file) {
      this.#waiting.set(key, (file = { count: 0, owner }));
      this.total++;
      this.#progressed();
    }
    file.count++;
    void work.finally(() => {
      this.#game.invalidate();
      if (!--file.count && this.#waiting.get(key) === file) this.#finish(key);
    });
  }

  idle(): Promise<void> {
    return new Promise((resolve) => (this.busy ? this.#whenIdle.push(resolve) : resolve()));
  }

  #finish(key: string): void {
    this.#waiting.delete(key);
    this.#progressed();
    send(this.#game.owner, new LoadProgressEvent(++this.loaded, this.total));
    if (!this.busy) for (const resolve of this.#whenIdle.splice(0)) resolve();
  }

  #progressed(): void {
    this.#game.hooks.emit('loading');
    clearTimeout(this.#stallTimer);
    if (!this.busy) return;
    this.#stallTimer = setTimeout(() => {
      for (const [key, { owner }] of [...this.#waiting]) {
        const file = key.replace(/^\S+ /, '');
        if (this.#game.connected) {
          owner.report(`${file} has not come after ${STALL_SECONDS} seconds, so the game goes on without it. Check its server.`);
        }
        this.#finish(key);
      }
    }, STALL_SECONDS * 1000);
  }
}
