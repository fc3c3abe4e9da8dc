import type { Game } from '../game/game.ts';
import type { Member } from '../game/member.ts';
import type { SceneNode } from '../scene/node.ts';
import { matches, type Selector } from '../values/selector.ts';

const NO_NODES: ReadonlySet<SceneNode> = new Set();

/** Finds what one game's rules name, and remembers it so that no step has to search. */
export class Finder {
  readonly #game: Game;
  readonly #selections = new Map<Selector, ReadonlySet<SceneNode>>();
  /** Of what is no node in play. Null where there was none, as of `#searchedAt`. */
  readonly #members = new Map<string, Member | null>();
  #searchedAt = 0;

  constructor(game: Game) {
    this.#game = game;
  }

  /** The nodes in play in the active scene that match. */
  nodes(selector: Selector): ReadonlySet<SceneNode> {
    let nodes = this.#selections.get(selector);
    if (!nodes) {
      this.#selections.set(selector, (nodes = this.#game.director.active?.selections.of(selector) ?? NO_NODES));
    }
    return nodes;
  }

  /** A node that has just left play is still what it was, to the pair that it is in. */
  matches(selector: Selector, node: SceneNode): boolean {
    return node.inPlay ? this.nodes(selector).has(node) : matches(selector, node.owner);
  }

  /** The element with an id: a node in play, else any but a prefab. */
  byId(selector: Selector): Member | undefined {
    for (const node of this.nodes(selector)) return node;
    return this.find(selector[0][0], ({ owner }) => matches(selector, owner));
  }

  /** Rules are about to run: what they know may be out of date. */
  refresh(): void {
    this.#selections.clear();
    const { steps, stepping } = this.#game;
    // What is missing is looked for again only now and then, since that visits every element.
    if (stepping && steps - this.#searchedAt < 30 && this.#game.stats.nodes > 500) return;
    this.#searchedAt = steps;
    for (const [key, member] of this.#members) if (!member) this.#members.delete(key);
  }

  sceneChanged(): void {
    this.#selections.clear();
    this.#members.clear();
  }

  /** The one that fits, remembered under that key: the active scene's, else the canvas's, else another scene's. */
  find(key: string, fits: (member: Member) => boolean): Member | undefined {
    const game = this.#game;
    const known = this.#members.get(key);
    if (known === null) return;
    if (known?.game === game && fits(known)) return known;
    const all = [game, ...game.descendants()].filter((member) => !member.dormant && fits(member));
    const found = all.find(({ scene }) => scene === game.director.active) ?? all.find(({ scene }) => !scene) ??
      all.at(0);
    this.#members.set(key, found ?? null);
    return found;
  }
}
