import type { Game } from '../game/game.ts';
import type { Member } from '../game/member.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { type Consequences, perform } from './actions.ts';
import { holds } from './evaluate.ts';
import { Finder } from './finder.ts';
import { announceFiring } from './firing.ts';
import type { Context } from './names.ts';
import type { Standing } from './rule-index.ts';
import { Runaways } from './runaways.ts';
import { Watches } from './watches.ts';

/** One rule that is to run for one target. */
export interface Firing {
  readonly standing: Standing;
  readonly self: Member;
  readonly other?: Member;
}

/** Runs the rules whose triggers have fired. */
export class Runner {
  readonly finder: Finder;
  readonly watches = new Watches();
  readonly runaways = new Runaways();
  readonly #game: Game;
  readonly #spawned: (node: SceneNode, spawner: Member) => void;
  readonly #sceneChanges = new Map<unknown, () => void>();

  constructor(game: Game, spawned: (node: SceneNode, spawner: Member) => void) {
    this.#game = game;
    this.#spawned = spawned;
    this.finder = new Finder(game);
  }

  contextOf({ rule }: Standing, scene: Scene, self: Member, other?: Member): Context {
    return { game: this.#game, scene, finder: this.finder, rule, self, other };
  }

  /** Returns whether its actions ran. */
  fire({ standing, self, other }: Firing, scene: Scene): boolean {
    const game = this.#game;
    const { program, rule } = standing;
    const { stopped } = this.runaways;
    if (stopped.has(program) || scene !== game.director.active) return false;
    const context = this.contextOf(standing, scene, self, other);
    if (program.condition && !holds(program.condition, context)) return false;
    announceFiring(game, rule, self);
    const consequences = this.#consequencesOf(standing, context);
    for (const action of program.actions) {
      // A handler of one of its events may have taken the scene away.
      if (!stopped.has(program) && scene.game) perform(action, context, consequences);
    }
    game.invalidate();
    return true;
  }

  fireIfInPlay(firing: Firing, scene: Scene): boolean {
    return firing.self.asNode()?.inPlay !== false && this.fire(firing, scene);
  }

  /** Held back so that a click's actions, like a step's, all happen in the scene that they began in. */
  changeScenes(): void {
    if (!this.#sceneChanges.size) return;
    const changes = [...this.#sceneChanges.values()];
    this.#sceneChanges.clear();
    for (const change of changes) change();
  }

  #consequencesOf({ program }: Standing, context: Context): Consequences {
    return {
      spawn: (prefab, make) => {
        const node = this.runaways.spawn(prefab, program, context, make);
        if (node?.inPlay) this.#spawned(node, context.self);
      },
      changeScene: (key, change) => {
        if (!this.#sceneChanges.has(key) && this.runaways.allowsSceneChange(program, context)) {
          this.#sceneChanges.set(key, change);
        }
      },
      shown: (node) => (this.watches.lifeOf(node).since = context.scene.time),
    };
  }
}
