import type { Member } from '../game/member.ts';
import type { SceneNode } from '../scene/node.ts';
import { quoted } from '../values/suggest.ts';
import type { Context } from './names.ts';
import type { Program } from './program.ts';

/** The most nodes, at one time or made in one step, that were spawned by their own kind. */
export const MAX_BROOD = 1000;
/** The most spawns in one step for touching what the same prefab made. They lie in a heap, where every pair is dear. */
export const MAX_ECHOES = 60;
/** The most that rules spawn in one step. */
export const MAX_SPAWNS = 20_000;
/** The most times in a row that rules end a scene which has only just begun. */
export const MAX_HASTY_CHANGES = 30;

/** The prefabs that led to a spawned node, its own among them. */
type Ancestry = readonly SceneNode[];

/** Notices the rules that feed themselves, and stops them before they freeze the page. */
export class Runaways {
  /** By text, so that the copies in a prefab's instances stop as one. */
  readonly stopped = new Set<Program>();
  readonly #ancestries = new WeakMap<Member, Ancestry>();
  readonly #brood = new Set<SceneNode>();
  #bred = 0;
  #echoes = 0;
  #spawned = 0;
  #hastyChanges = 0;
  #stepsInScene = 0;

  stepBegan(): void {
    this.#bred = this.#echoes = this.#spawned = 0;
    if (++this.#stepsInScene > 1) this.#hastyChanges = 0;
  }

  sceneChanged(): void {
    this.#stepsInScene = 0;
  }

  /** A scene that is played afresh gives its rules another chance, unless that is the very trouble. */
  sceneBegan(): void {
    this.#bred = this.#echoes = this.#spawned = 0;
    if (!this.#hastyChanges) this.stopped.clear();
  }

  left(node: SceneNode): void {
    this.#brood.delete(node);
  }

  /** Makes the instance, unless that would be one too many. */
  spawn(prefab: SceneNode, program: Program, context: Context, make: () => SceneNode): SceneNode | undefined {
    const causes = [...this.#ancestryOf(context.self), ...this.#ancestryOf(context.other)];
    const breeds = causes.includes(prefab);
    const id = quoted(prefab.owner.id);
    const echoes =
      breeds && program.trigger.kind.startsWith('collision') && !this.#ancestryOf(context.self).includes(prefab);
    if (echoes && ++this.#echoes > MAX_ECHOES) {
      this.#removeBrood();
      return this.stop(program, context.rule, `each ${id} touches the target, which spawns another. ` +
        'Say with="…" what the target must hit, or give the prefab mask="none".');
    }
    if (breeds && (this.#brood.size >= MAX_BROOD || ++this.#bred > MAX_BROOD)) {
      this.#removeBrood();
      return this.stop(program, context.rule, `each ${id} leads to another, and there were ${MAX_BROOD} of them. ` +
        'Limit it, as with if="count(.rock) less than 50".');
    }
    if (++this.#spawned > MAX_SPAWNS) {
      return this.stop(program, context.rule, `${id} came after ${MAX_SPAWNS} spawns in one step. ` +
        'Spawn fewer at a time.');
    }
    const node = make();
    this.#ancestries.set(node, [...new Set([prefab, ...causes])]);
    if (breeds && node.inPlay) this.#brood.add(node);
    return node;
  }

  allowsSceneChange(program: Program, context: Context): boolean {
    const { trigger } = program;
    if ('input' in trigger || trigger.kind === 'click') this.#hastyChanges = 0;
    else if (this.#stepsInScene <= 1 && ++this.#hastyChanges > MAX_HASTY_CHANGES) {
      this.stop(program, context.rule, `it ends a scene as soon as that begins, ${MAX_HASTY_CHANGES} times in a ` +
        'row. Give it a trigger or an if that does not hold at the start.');
      return false;
    }
    return true;
  }

  /** Left in place, they would all be touching each other on every step. */
  #removeBrood(): void {
    for (const node of [...this.#brood]) node.destroy();
  }

  #ancestryOf(member: Member | undefined): Ancestry {
    let top = member;
    while (top?.parent) top = top.parent;
    return (top && this.#ancestries.get(top)) ?? [];
  }

  stop(program: Program, rule: Member, cause: string): undefined {
    this.stopped.add(program);
    rule.owner.report(`It ran away and is stopped: ${cause}`);
  }
}
