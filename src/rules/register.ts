import type { Game } from '../game/game.ts';
import { normalName } from '../input/input.ts';
import { recall } from '../values/recall.ts';
import { Checks } from './checks.ts';
import { parseRule } from './parse.ts';
import type { Program } from './program.ts';
import { RuleIndex, Standing } from './rule-index.ts';
import type { Rule } from './rule.ts';

/** Each keystroke in an editor is another text. */
const MAX_TEXTS = 5000;

/** Keeps a game's index of rules in step with its markup: reads each text once, and has it checked. */
export class Register {
  readonly index = new RuleIndex();
  readonly standings = new Map<Rule, Standing>();
  readonly #game: Game;
  readonly #texts = new Map<string, Program | string>();
  readonly #noted = new Set<Rule>();
  /** What the author wrote, in prefabs too. The copies in instances need no checks of their own. */
  readonly #written = new Map<Rule, Program>();
  readonly #awaitingFirstCheck = new Set<Rule>();
  readonly #awaitingFinalCheck = new Set<Rule>();

  constructor(game: Game) {
    this.#game = game;
  }

  /** The rule came, changed or is leaving. It is read later, when all its attributes have been set. */
  note(rule: Rule): void {
    if (!this.#noted.size) queueMicrotask(() => this.settle());
    this.#noted.add(rule);
  }

  /** Cheap when nothing has changed. */
  settle(): void {
    if (this.#noted.size) {
      this.#game.host.flush();
      for (const rule of this.#noted) if (this.#noted.delete(rule)) this.#file(rule);
    }
    if (this.#game.started) this.#check(this.#awaitingFirstCheck, false);
  }

  /** Call at the end of a step's rules. */
  finishChecks(): void {
    this.#check(this.#awaitingFinalCheck, true);
  }

  #file(rule: Rule): void {
    const before = this.standings.get(rule);
    if (before) this.index.remove(before);
    this.standings.delete(rule);
    this.#written.delete(rule);
    if (rule.game !== this.#game) return;
    const program = this.#read(rule);
    if (typeof program === 'string') return rule.owner.report(program);
    // Now, even in a prefab or a later scene, so that the first press is cancelled and the touch pad is whole.
    if ('input' in program.trigger) this.#game.input.use(normalName(program.trigger.input));
    if (!rule.owner.spawned) {
      this.#written.set(rule, program);
      this.#awaitingFirstCheck.add(rule);
      this.#awaitingFinalCheck.add(rule);
    }
    if (rule.dormant) return;
    const standing = new Standing(rule, program);
    if (before?.aim === standing.aim && (program.target || before.container === standing.container)) {
      standing.watch = before.watch;
      standing.watches = before.watches;
    }
    this.standings.set(rule, standing);
    this.index.add(standing);
  }

  #read({ settings }: Rule): Program | string {
    return recall(this.#texts, JSON.stringify(settings), () => parseRule(settings), MAX_TEXTS);
  }

  #check(rules: Set<Rule>, isFinal: boolean): void {
    if (!rules.size) return;
    const batch = [...rules];
    rules.clear();
    const checks = new Checks(this.#game, [...new Set(this.#written.values())], isFinal);
    for (const rule of batch) if (rule.game && this.#written.has(rule)) checks.check(rule, this.#written.get(rule)!);
  }
}
