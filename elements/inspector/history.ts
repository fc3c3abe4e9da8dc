import type { Binding } from '../binding/binding.ts';
import { startText, writeStart } from './elements.ts';

const MAX_EDITS = 500;

/** Null stands for no attribute. */
export type Values = Record<string, string | null>;

interface Edit {
  binding: Binding;
  before: Values;
  after: Values;
  gesture: unknown;
}

/** Makes the inspector's edits, and takes them back. */
export class EditHistory {
  #done: Edit[] = [];
  #undone: Edit[] = [];

  get canUndo(): boolean {
    return this.#done.length > 0;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  /** Writes that share a `gesture`, such as those of one drag, are undone as one. */
  write(binding: Binding, values: Values, gesture?: unknown): void {
    const last = this.#done.at(-1);
    const goesOn = gesture !== undefined && last?.gesture === gesture && last.binding === binding;
    const edit: Edit = goesOn ? last : { binding, before: {}, after: {}, gesture };
    for (const attribute in values) {
      if (!(attribute in edit.before)) edit.before[attribute] = startText(binding, attribute);
    }
    Object.assign(edit.after, values);
    apply(binding, values);
    if (goesOn || Object.keys(values).every((attribute) => values[attribute] === edit.before[attribute])) return;
    this.#done = [...this.#done.slice(1 - MAX_EDITS), edit];
    this.#undone = [];
  }

  /** Takes back a gesture that was called off, and forgets it. */
  cancel(gesture: unknown): void {
    if (this.#done.at(-1)?.gesture !== gesture) return;
    this.undo();
    this.#undone.pop();
  }

  /** Gives the element that changed. */
  undo(): Binding | undefined {
    return move(this.#done, this.#undone, (edit) => edit.before);
  }

  redo(): Binding | undefined {
    return move(this.#undone, this.#done, (edit) => edit.after);
  }
}

function apply(binding: Binding, values: Values): void {
  for (const attribute in values) writeStart(binding, attribute, values[attribute]);
}

function move(from: Edit[], to: Edit[], valuesOf: (edit: Edit) => Values): Binding | undefined {
  let edit = from.pop();
  // An element that has left the game has nothing to take back.
  while (edit && !edit.binding.member.game) edit = from.pop();
  if (!edit) return undefined;
  edit.gesture = undefined;
  apply(edit.binding, valuesOf(edit));
  to.push(edit);
  return edit.binding;
}
