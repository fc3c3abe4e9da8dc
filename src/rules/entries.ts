import type { Member } from '../game/member.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { matches } from '../values/selector.ts';
import { edgesPassed } from './boxes.ts';
import { collidersOf, sceneryProblem } from './checks.ts';
import type { Register } from './register.ts';
import { byRuleOrder, type Standing } from './rule-index.ts';
import { MAX_BROOD } from './runaways.ts';
import type { Firing, Runner } from './runner.ts';

/** A spawn's `enter` rules run inside the action that made it, down to this depth. Deeper ones wait their turn. */
const MAX_NESTING = 8;
/** Longer than any chain of spawns may be, so this is one that goes through `use` or a handler. */
const MAX_ROUNDS = 2 * MAX_BROOD;

/** Each member that came into play, with the target of the rule that spawned it. */
type Arrivals = Map<Member, Member | undefined>;

/** Runs `enter` rules. A node comes into play before it has its prefab's children, so they wait for a safe moment. */
export class Entries {
  readonly #register: Register;
  readonly #runner: Runner;
  readonly #waiting = new WeakMap<Scene, Arrivals>();
  #nesting = 0;
  #latest: Standing | undefined;

  constructor(register: Register, runner: Runner) {
    this.#register = register;
    this.#runner = runner;
  }

  note(node: SceneNode, spawner?: Member): void {
    const scene = node.scene!;
    (this.#waiting.get(scene) ?? this.#waiting.set(scene, new Map()).get(scene)!).set(node, spawner);
  }

  forget(node: SceneNode): void {
    this.#waiting.get(node.scene!)?.delete(node);
  }

  spawned(node: SceneNode, spawner: Member): void {
    for (const member of [node, ...node.descendants()]) {
      if (member.asNode()?.inPlay) this.note(member.asNode()!, spawner);
    }
    if (this.#nesting < MAX_NESTING) this.run(node.scene!);
  }

  /** The canvas, the scene and all that is in it come into play. `counts` can leave some rules out. */
  begin(scene: Scene, counts?: (standing: Standing) => boolean): void {
    this.#waiting.delete(scene);
    const members = [scene.game!, scene, ...scene.nodesInPlay()];
    this.#admit(scene, new Map(members.map((member) => [member, undefined])), counts);
    this.run(scene);
  }

  run(scene: Scene): void {
    for (let rounds = 0, arrivals; (arrivals = this.#waiting.get(scene)); rounds++) {
      if (rounds >= MAX_ROUNDS && this.#latest) {
        const cause = `what it does brings more into play, ${MAX_ROUNDS} times over. ` +
          'Give it an if that ends the chain.';
        this.#runner.runaways.stop(this.#latest.program, this.#latest.rule, cause);
      }
      // A map may bring in more as it is placed.
      scene.sync();
      this.#waiting.delete(scene);
      this.#admit(scene, arrivals);
    }
  }

  #admit(scene: Scene, arrivals: Arrivals, counts?: (standing: Standing) => boolean): void {
    const { index } = this.#register;
    const firings: Firing[] = [];
    this.#register.settle();
    for (const [self, other] of index.has('enter') ? arrivals : []) {
      index.about('enter', self, scene, this.#runner.finder, (standing) => {
        if (counts?.(standing) !== false) firings.push({ standing, self, other });
      });
    }
    this.#nesting++;
    for (const firing of firings.sort((first, second) => byRuleOrder(first.standing, second.standing))) {
      if (this.#runner.fireIfInPlay(firing, scene)) this.#latest = firing.standing;
    }
    this.#nesting--;
    scene.sync();
    for (const member of arrivals.keys()) if (member.asNode()?.inPlay) this.#lookAt(member.asNode()!, scene);
  }

  /** Its `enter` rules have put it where it starts from, and made it what it is to be. */
  #lookAt(node: SceneNode, scene: Scene): void {
    const { index } = this.#register;
    this.#runner.watches.lifeOf(node).beganInside = !edgesPassed(node);
    const problem = sceneryProblem(node);
    if (!problem) return;
    for (const { program, rule } of index.ownedBy(node)) {
      if (program.trigger.kind.startsWith('collision')) rule.owner.report(problem);
    }
    for (const [program, [standing]] of index.collisionsWithSelectors) {
      if (standing.holdsIn(scene) && matches(collidersOf(program), node.owner)) standing.rule.owner.report(problem);
    }
  }
}
