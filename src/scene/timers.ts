import { TIME_ROUNDING } from './mover.ts';

/** What `delay` and `every` return. */
export interface Timer {
  readonly paused: boolean;
  pause(): void;
  resume(): void;
  cancel(): void;
}

/** Something that runs on a scene's time until it says that it is over, or the scene restarts. */
export interface Task {
  /** Returns whether it goes on. */
  advance(seconds: number): boolean;
  abandon?(): void;
}

export class Tasks {
  readonly #tasks = new Set<Task>();

  add(task: Task): void {
    this.#tasks.add(task);
  }

  advance(seconds: number): void {
    if (!this.#tasks.size) return;
    // A copy, so that a task which starts another cannot keep this step going.
    for (const task of [...this.#tasks]) if (this.#tasks.has(task) && !task.advance(seconds)) this.#tasks.delete(task);
  }

  clear(): void {
    for (const task of this.#tasks) task.abandon?.();
    this.#tasks.clear();
  }
}

/** Runs `action` after `interval` seconds of the tasks' time, and if it `repeats`, at most once a step from then on. */
export function startTimer(tasks: Tasks, interval: number, repeats: boolean, action: () => void): Timer {
  let remaining = interval;
  let cancelled = false;
  const timer = {
    paused: false,
    pause: (): void => void (timer.paused = true),
    resume: (): void => void (timer.paused = false),
    cancel: (): void => void (cancelled = true),
  };
  tasks.add({
    advance(seconds) {
      if (cancelled || timer.paused || (remaining -= seconds) > TIME_ROUNDING) return !cancelled;
      remaining = Math.max(0, remaining + interval);
      action();
      return repeats;
    },
  });
  return timer;
}
