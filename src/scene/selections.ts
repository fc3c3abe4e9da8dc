import { recall } from '../values/recall.ts';
import { matches, type Selector } from '../values/selector.ts';
import { type SceneNode, toggle } from './node.ts';
import type { Scene } from './scene.ts';

interface Selection {
  selector: Selector;
  nodes: Set<SceneNode>;
}

/** The nodes in play that match each selector in use, kept up as nodes come and go so that no step searches. */
export class Selections {
  readonly #scene: Scene;
  /** Bounded: each keystroke in an editor is a new selector, and each one kept is a test for every new node. */
  readonly #known = new Map<string, Selection>();

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** A live set, in the order in which its nodes came into play. Ask again in each step rather than keep it. */
  of(selector: Selector): ReadonlySet<SceneNode> {
    const select = (): Selection => (
      { selector, nodes: new Set(this.#scene.nodesInPlay().filter((node) => matches(selector, node.owner))) }
    );
    return recall(this.#known, selector.join('|'), select).nodes;
  }

  /** The node came into play, left it, or changed its id or classes. */
  update(node: SceneNode): void {
    if (!this.#known.size) return;
    for (const { selector, nodes } of this.#known.values()) {
      toggle(nodes, node, node.inPlay && matches(selector, node.owner));
    }
  }
}
