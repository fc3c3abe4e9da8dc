import type { Member } from '../game/member.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import type { Finder } from './finder.ts';
import { isCollision } from './parse.ts';
import type { EventKind, Program } from './program.ts';
import type { Rule } from './rule.ts';
import type { Watch } from './watches.ts';

/** A rule that is in force. It remembers its place, since it may have to finish after its element has left. */
export class Standing {
  readonly rule: Rule;
  readonly program: Program;
  readonly container: Member;
  readonly parent: SceneNode | undefined;
  readonly scene: Scene | undefined;
  /** The text of its target and trigger: an edit of anything else leaves its timers running. */
  readonly aim: string;
  /** What it knows of its parent, or else of each node that its selector has matched. */
  watch: Watch | undefined;
  watches: WeakMap<Member, Watch> | undefined;
  removed = false;

  constructor(rule: Rule, program: Program) {
    this.rule = rule;
    this.program = program;
    this.container = rule.container!;
    this.parent = rule.parent;
    this.scene = rule.scene;
    this.aim = rule.settings.target + rule.settings.trigger;
  }

  holdsIn(scene: Scene): boolean {
    return !this.removed && (!this.scene || this.scene === scene) && this.parent?.inPlay !== false;
  }
}

export const byRuleOrder = (first: Standing, second: Standing): number => first.rule.order - second.rule.order;

/** Rules in document order, where adding and removing one costs nothing until the list is next read. */
class OrderedRules {
  #rules: Standing[] = [];
  hasRemoved = false;

  add(standing: Standing): void {
    this.#rules.push(standing);
  }

  /** What is added while this is gone through comes at its end. */
  get sorted(): readonly Standing[] {
    if (this.hasRemoved) this.#rules = this.#rules.filter(({ removed }) => !removed);
    this.hasRemoved = false;
    const rules = this.#rules;
    // An element that is moved among its siblings does not say so.
    for (let index = 1; index < rules.length; index++) {
      if (rules[index - 1].rule.order > rules[index].rule.order) return rules.sort(byRuleOrder);
    }
    return rules;
  }
}

type Copies = Map<Program, Set<Standing>>;

function addCopy(copies: Copies, standing: Standing): void {
  copies.set(standing.program, (copies.get(standing.program) ?? new Set<Standing>()).add(standing));
}

function removeCopy(copies: Copies, standing: Standing): void {
  const same = copies.get(standing.program);
  if (same?.delete(standing) && !same.size) copies.delete(standing.program);
}

/** The rules of one game, filed so that an event visits only those that could be about it. */
export class RuleIndex {
  /** Asked on each step: before its motion, and after its collisions. */
  readonly input = new OrderedRules();
  readonly polled = new OrderedRules();
  /** The collision rules of each text that has a selector, for telling when one is aimed at scenery. */
  readonly collisionsWithSelectors: Copies = new Map();
  readonly #kinds = new Set<string>();
  /** The event rules that are about their parent, by that parent. */
  readonly #own = new WeakMap<Member, Standing[]>();
  /** Those with a selector. A prefab's thousand copies of one rule are tested once. */
  readonly #aimed = new Map<string, Copies>();

  ownedBy(member: Member): readonly Standing[] {
    return this.#own.get(member) ?? [];
  }

  /** Whether there has ever been a rule with that trigger. */
  has(kind: Program['trigger']['kind']): boolean {
    return this.#kinds.has(kind);
  }

  add(standing: Standing): void {
    const { program, container } = standing;
    const { kind } = program.trigger;
    const list = this.#listFor(program);
    this.#kinds.add(kind);
    if (list) return list.add(standing);
    if (isCollision(program.trigger) && (program.target || program.with)) {
      addCopy(this.collisionsWithSelectors, standing);
    }
    if (!program.target) return void this.#own.set(container, [...(this.#own.get(container) ?? []), standing]);
    addCopy(this.#aimed.get(kind) ?? this.#aimed.set(kind, new Map()).get(kind)!, standing);
  }

  remove(standing: Standing): void {
    const { program, container, parent } = standing;
    const { kind } = program.trigger;
    const list = this.#listFor(program);
    standing.removed = true;
    removeCopy(this.collisionsWithSelectors, standing);
    // An instance that a handler destroyed may still have its last pair's rules to run. They go when it does.
    const mayFinish = parent?.destroyed && parent.owner.spawned;
    if (list) list.hasRemoved = true;
    else if (program.target) removeCopy(this.#aimed.get(kind)!, standing);
    else if (!mayFinish) this.#own.set(container, this.#own.get(container)!.filter((other) => other !== standing));
  }

  /** Visits the rules of that kind whose target is this member. */
  about(kind: EventKind, target: Member, scene: Scene, finder: Finder, visit: (standing: Standing) => void): void {
    const own = this.#own.get(target);
    if (own) for (const standing of own) if (standing.program.trigger.kind === kind) visit(standing);
    const node = target.asNode();
    const programs = node && this.#aimed.get(kind);
    if (!programs) return;
    for (const [program, copies] of programs) {
      if (finder.matches(program.target!, node)) {
        for (const standing of copies) if (standing.holdsIn(scene)) visit(standing);
      }
    }
  }

  #listFor({ trigger }: Program): OrderedRules | undefined {
    if ('input' in trigger) return this.input;
    return 'time' in trigger || trigger.kind === 'condition' || trigger.kind === 'outside' ? this.polled : undefined;
  }
}
