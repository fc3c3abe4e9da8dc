import type { Member } from '../game/member.ts';
import { TIME_ROUNDING } from '../scene/mover.ts';
import { ALL_EDGES, edgeBits, edgesPassed } from './boxes.ts';
import { evaluateNumber, holds } from './evaluate.ts';
import type { Context } from './names.ts';
import type { Expression } from './program.ts';
import type { Standing } from './rule-index.ts';

/** One stay in play of a node, a scene or the game. What rules knew of an earlier one is void. */
export interface Life {
  /** The scene's time when it came into play, or was last shown. */
  since: number;
  over: boolean;
  /** Some of it was in the scene before it first moved. */
  beganInside: boolean;
}

/** What one rule knows of one target from the steps before. */
export interface Watch {
  readonly life: Life;
  /** For a timer: the `since` that it counts from, and the scene's time when it is next due. */
  since: number;
  due: number;
  /** The condition held, or the box was outside. */
  wasTrue: boolean;
}

/** Decides when the triggers that have to be asked on each step fire: timers, conditions and `outside`. */
export class Watches {
  readonly #lives = new WeakMap<Member, Life>();

  lifeOf(member: Member): Life {
    return this.#lives.get(member) ?? this.begin(member, 0);
  }

  begin(member: Member, since: number): Life {
    const life = { since, over: false, beganInside: false };
    this.end(member);
    this.#lives.set(member, life);
    return life;
  }

  end(member: Member): void {
    const life = this.#lives.get(member);
    if (life) life.over = true;
  }

  /** Whether the rule fires for `context.self` in this step of that many seconds. */
  isDue(standing: Standing, context: Context, seconds: number): boolean {
    const { trigger, sides } = standing.program;
    const watch = this.#watchOf(standing, context);
    if (trigger.kind === 'after' || trigger.kind === 'every') {
      return this.#timeIsUp(watch, trigger.kind, trigger.time, context, seconds);
    }
    const { wasTrue } = watch;
    if (trigger.kind === 'condition') return (watch.wasTrue = holds(trigger.condition, context)) && !wasTrue;
    const node = context.self.asNode();
    const edges = node ? edgesPassed(node) : 0;
    watch.wasTrue = edges !== 0;
    return !wasTrue && edges !== 0 && (edges & (sides ? edgeBits(sides) : ALL_EDGES)) !== 0;
  }

  /** A rule that has just undone its own cause is ready again, even if that is back before the next look. */
  rearm(standing: Standing, context: Context): void {
    const { trigger } = standing.program;
    if ('time' in trigger) return;
    context.scene.sync();
    const node = context.self.asNode();
    if (node?.inPlay === false) return;
    this.#watchOf(standing, context).wasTrue = trigger.kind === 'condition'
      ? holds(trigger.condition, context)
      : edgesPassed(node!) !== 0;
  }

  #watchOf(standing: Standing, { self, game, scene }: Context): Watch {
    const { trigger, target } = standing.program;
    // The canvas's timers start with each scene. Its conditions outlast them, or "lives is 0" would fire in every one.
    const member = self === game && 'time' in trigger ? scene : self;
    const isSingle = !target && member === self;
    let watch = isSingle ? standing.watch : standing.watches?.get(member);
    if (watch && !watch.life.over) return watch;
    const life = this.lifeOf(member);
    watch = { life, since: NaN, due: Infinity, wasTrue: trigger.kind === 'outside' && !life.beganInside };
    if (isSingle) standing.watch = watch;
    else (standing.watches ??= new WeakMap()).set(member, watch);
    return watch;
  }

  #timeIsUp(watch: Watch, kind: 'after' | 'every', time: Expression, context: Context, seconds: number): boolean {
    const now = context.scene.time;
    if (watch.since !== watch.life.since) {
      const interval = evaluateNumber(time, context) ?? Infinity;
      const stepBegan = now - seconds;
      watch.since = watch.life.since;
      // A rule that comes too late for its target's moment counts from its own arrival.
      watch.due = (watch.since + interval < stepBegan ? stepBegan : watch.since) + interval;
    }
    if (now < watch.due - TIME_ROUNDING) return false;
    watch.due = kind === 'after' ? Infinity : Math.max(now, watch.due + (evaluateNumber(time, context) ?? Infinity));
    return true;
  }
}
