import type { Game } from '../game/game.ts';
import type { Member } from '../game/member.ts';
import type { Scene } from '../scene/scene.ts';
import type { Context } from './names.ts';
import type { Program, Trigger } from './program.ts';
import type { Standing } from './rule-index.ts';
import type { Runner } from './runner.ts';

type Probe = { -readonly [Key in keyof Context]: Context[Key] };

// Both loops count the rules first: one that comes on the way has its first turn in the next step.

/** Fires the rules whose key or button says so in this step. */
export function pollInput(rules: readonly Standing[], scene: Scene, runner: Runner): void {
  const game = scene.game!;
  const answers = new Map<Program, boolean>();
  for (let index = 0, count = rules.length; index < count; index++) {
    const standing = rules[index];
    const { program, container } = standing;
    let isOn = answers.get(program);
    if (isOn === undefined) answers.set(program, (isOn = ask(game, program.trigger)));
    if (!isOn || !standing.holdsIn(scene)) continue;
    for (const self of program.target ? [...runner.finder.nodes(program.target)] : [container]) {
      runner.fireIfInPlay({ standing, self }, scene);
    }
  }
}

function ask({ input }: Game, trigger: Trigger): boolean {
  if (trigger.kind === 'hold') return input.down(trigger.input);
  if (trigger.kind === 'press') return input.pressed(trigger.input);
  return trigger.kind === 'release' && input.released(trigger.input);
}

/** Fires the timers, conditions and `outside` rules that are due. A target for which none is costs no allocation. */
export function pollWatches(rules: readonly Standing[], scene: Scene, runner: Runner, seconds: number): void {
  if (!rules.length) return;
  const { watches, finder } = runner;
  const probe: Probe = runner.contextOf(rules[0], scene, scene);
  const due: Member[] = [];
  for (let index = 0, count = rules.length; index < count; index++) {
    const standing = rules[index];
    const { target } = standing.program;
    if (!standing.holdsIn(scene)) continue;
    probe.rule = standing.rule;
    // All its targets are asked before it fires for any, since its actions change the selection.
    if (target) {
      for (probe.self of finder.nodes(target)) if (watches.isDue(standing, probe, seconds)) due.push(probe.self);
    } else {
      probe.self = standing.container;
      if (watches.isDue(standing, probe, seconds)) due.push(probe.self);
    }
    if (!due.length) continue;
    for (probe.self of due.splice(0)) {
      runner.fireIfInPlay({ standing, self: probe.self }, scene);
      watches.rearm(standing, probe);
    }
    scene.sync();
  }
}
