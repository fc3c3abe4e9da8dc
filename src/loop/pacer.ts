import type { Game } from '../game/game.ts';

/** After a long gap the game slows down rather than freeze the page to catch up. */
const MAX_CATCH_UP_STEPS = 5;
/** Frame times are rounded by browsers, so a step that is due within this share of its length is taken now. */
const SLACK = 0.01;

/** Turns a display's frames into one game's fixed steps. */
export class Pacer {
  /** How far the picture is from the last step but one (0) to the last (1). */
  progress = 1;
  readonly #game: Game;
  #lastFrame: number | undefined;
  #owedSteps = 0;
  #nextDraw = 0;
  #sample = { began: 0, time: 0, frames: 0 };

  constructor(game: Game) {
    this.#game = game;
  }

  /** The time until the next frame is not the game's. */
  rest(): void {
    this.#lastFrame = undefined;
    this.progress = 1;
  }

  /** Runs the steps that are due, and says whether to draw. */
  frame(now: number): boolean {
    const game = this.#game;
    const { stepRate, timeScale } = game.settings;
    if (this.#lastFrame === undefined) {
      this.#sample = { began: now, time: game.time, frames: 0 };
      // The picture last showed the present step, so it goes on from there and not from the one before.
      this.#owedSteps = 1;
      this.#lastFrame = this.#nextDraw = now;
    }
    game.stats.frameTime = Math.max(0, now - this.#lastFrame);
    this.#lastFrame = now;
    // A game that is meant to take many steps a frame may always take them.
    const limit = Math.max(MAX_CATCH_UP_STEPS, Math.min(100, Math.ceil((stepRate * timeScale) / 30)));
    this.#owedSteps = Math.min(limit + 1, this.#owedSteps + (game.stats.frameTime / 1000) * stepRate * timeScale);
    while (this.#owedSteps > 1 + SLACK && game.running) {
      this.#owedSteps--;
      game.step();
    }
    if (game.running) this.progress = Math.min(1, this.#owedSteps);
    return this.#drawIsDue(now);
  }

  #drawIsDue(now: number): boolean {
    const { settings, stats, time } = this.#game;
    if (now + 1 < this.#nextDraw) return false;
    const interval = settings.fps ? 1000 / settings.fps : 0;
    this.#nextDraw = Math.max(this.#nextDraw, now - interval) + interval;
    const seconds = (now - this.#sample.began) / 1000;
    if (seconds >= 1) {
      stats.fps = Math.round(this.#sample.frames / seconds);
      stats.rate = (time - this.#sample.time) / seconds;
      this.#sample = { began: now, time, frames: 0 };
    }
    this.#sample.frames++;
    return true;
  }
}
