import type { Game } from '../../src/game/game.ts';
import { LOOK } from '../../src/scene/node.ts';
import { TextNode } from '../../src/text/text.ts';
import { bindingOf } from '../binding/binding.ts';
import { checkAttribute, checkTags } from '../binding/markup-checks.ts';

/** Sees the edits that custom elements are not told of: text content, unknown tags and unknown attributes. */
export class MarkupWatcher {
  readonly #game: Game;
  readonly #observer = new MutationObserver((records) => this.#read(records));

  constructor(game: Game) {
    this.#game = game;
  }

  /** The canvas, and each element that a shadow root hides from it. */
  watch(root: Element): void {
    this.#observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  stop(): void {
    this.#observer.disconnect();
  }

  /** Applies the edits made so far, without waiting for the observer's turn. */
  catchUp(): void {
    this.#read(this.#observer.takeRecords());
  }

  #read(records: MutationRecord[]): void {
    for (const { target, attributeName, addedNodes } of records) {
      const binding = bindingOf(target);
      if (attributeName) {
        if (!binding?.spawned) binding?.liveData?.delete(attributeName);
        if (binding) checkAttribute(binding, attributeName);
        continue;
      }
      this.#contentChanged(target);
      if (!this.#game.started) continue;
      for (const node of addedNodes) {
        if (node instanceof Element && (!bindingOf(node) || node.firstElementChild)) checkTags(this.#game, node);
      }
    }
  }

  #contentChanged(target: Node | null): void {
    while (target && !bindingOf(target)) target = target.parentNode;
    const member = bindingOf(target)?.member;
    if (!(member instanceof TextNode)) return;
    // A prefab's instances show its text too.
    for (const text of member.dormant ? this.#game.texts : [member]) text.invalidate(LOOK);
    this.#game.invalidate();
  }
}
