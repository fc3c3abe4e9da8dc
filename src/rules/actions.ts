import { NamedEvent } from '../game/events.ts';
import type { Game } from '../game/game.ts';
import type { Member } from '../game/member.ts';
import { call, send } from '../game/user-code.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { didYouMean, quoted } from '../values/suggest.ts';
import { add, evaluate, evaluateNumber } from './evaluate.ts';
import { type Context, readName, writeName } from './names.ts';
import type { Action, Subject } from './program.ts';
import { centreOf, destroy, partsOf } from './remains.ts';
import { playSound } from './sounds.ts';

/** What actions ask of the rules as a whole. */
export interface Consequences {
  /** Calls `make` unless the rule has run away, and then runs the instance's `enter` rules. */
  spawn(prefab: SceneNode, make: () => SceneNode): void;
  /** Held until the rules that are running are done. Of the changes with one key, one is made. */
  changeScene(key: unknown, change: () => void): void;
  /** Its timers start again. */
  shown(node: SceneNode): void;
}

type Of<Kind> = Action & { kind: Kind };

export function perform(action: Action, context: Context, consequences: Consequences): void {
  const { game, scene } = context;
  const { director } = game;
  switch (action.kind) {
    case 'set':
    case 'add':
      return assign(action, context);
    case 'destroy':
      return nodesOf(action, context).forEach(destroy);
    case 'hide':
    case 'show':
      for (const node of nodesOf(action, context)) {
        if (node.settings.hidden !== (action.kind === 'hide')) node.write('hidden', action.kind === 'hide');
        if (action.kind === 'show') consequences.shown(node);
      }
      return;
    case 'burst':
      return nodesOf(action, context).forEach((node) => burst(node, context));
    case 'spawn':
      return spawn(action as Of<'spawn'>, context, consequences);
    case 'goto': {
      const next = findScene(game, action.word);
      if (!next) return context.rule.owner.report(missingScene(game, action.word));
      return consequences.changeScene(next, () => director.goTo(next));
    }
    case 'next':
      return consequences.changeScene(action.kind, () => director.goBy(1));
    case 'restart':
      return consequences.changeScene(action.kind, () => director.restartScene(scene));
    case 'restart game':
      return consequences.changeScene(action.kind, () => director.restartGame());
    case 'play':
      return playSound(action.word, context);
    case 'shake':
      return scene.cameras.shake(action.strength && evaluateNumber(action.strength, context));
    case 'emit':
      return send(game.owner, new NamedEvent('signal', action.word));
  }
}

export const findScene = ({ director }: Game, name: string): Scene | undefined =>
  director.scenes.find(({ settings }) => settings.name === name);

export function missingScene({ director }: Game, name: string): string {
  const cure = didYouMean(name, [...director.scenes.map(({ settings }) => settings.name), 'next']);
  return `There is no scene named ${quoted(name)}.${cure || ' Give a <game-scene> that name.'}`;
}

export const needsNode = (word: string, { owner }: Member): string =>
  `"${word}" needs a node, but the rule's target is the <${owner.tag}> that it stands in. ` +
    'Give it a target, or put it inside a prop.';

function assign({ kind, name, value }: Of<'set' | 'add'>, context: Context): void {
  let result = evaluate(value, context);
  if (kind === 'add' && result !== undefined) {
    const before = readName(name, context) ?? (name.kind === 'variable' ? 0 : undefined);
    result = before === undefined ? undefined : add(before, result, name, context);
  }
  if (result !== undefined) writeName(name, result, context);
}

function nodesOf(
  { kind, subject }: { kind: string; subject: Subject }, { finder, rule, self, other }: Context,
): SceneNode[] {
  if (typeof subject !== 'string') return [...finder.nodes(subject)];
  // The other may be a wall, which takes no notice.
  const node = (subject === 'self' ? self : other)?.asNode();
  if (!node && subject === 'self') rule.owner.report(needsNode(kind, self));
  return node ? [node] : [];
}

/** An emitter bursts, and any other node stands for the emitters inside it. */
function burst(node: SceneNode, { rule }: Context): void {
  const elementOf = ({ owner }: Member): { burst?(): void } => owner.element as object;
  const isEmitter = (member: Member): boolean => typeof elementOf(member).burst === 'function';
  const emitters = isEmitter(node) ? [node] : partsOf(node).filter(isEmitter);
  for (const emitter of emitters) call(emitter.owner, 'burst()', () => elementOf(emitter).burst!(), undefined);
  if (!emitters.length && node.game) {
    rule.owner.report(`"burst" found no particles in a <${node.owner.tag}>. ` +
      'Put a <game-particles> inside it, or name one, as in "burst #sparks".');
  }
}

function spawn(action: Of<'spawn'>, context: Context, consequences: Consequences): void {
  const { game, scene, rule } = context;
  const prefab = game.findPrefab(action.prefab, scene);
  if (!prefab) return rule.owner.report(game.missingPrefab(action.prefab));
  if (!action.at) return consequences.spawn(prefab, () => spawnAtTarget(prefab, context));
  const [x, y] = action.at.map((value) => evaluate(value, context));
  if (x !== undefined && y !== undefined) consequences.spawn(prefab, () => game.host.spawn(scene, prefab, { x, y }));
}

/** Centre on centre. Where the target is no node, the prefab keeps its own place. */
function spawnAtTarget(prefab: SceneNode, { game, scene, self }: Context): SceneNode {
  const target = self.asNode();
  if (!target) return game.host.spawn(scene, prefab);
  const isInView = target.fixed && !prefab.settings.fixed;
  const here = centreOf(target);
  const centre = isInView ? scene.cameras.toWorld(here.x, here.y) : here;
  prefab.update();
  const [anchorX, anchorY] = prefab.settings.anchor.meaning;
  // Worked out beforehand, since a move after it has been placed would be drawn as motion.
  const node = game.host.spawn(scene, prefab,
    { x: centre.x + (anchorX - 0.5) * prefab.width, y: centre.y + (anchorY - 0.5) * prefab.height });
  scene.sync();
  const { x, y } = node.centre;
  if (node.inPlay && Math.hypot(centre.x - x, centre.y - y) > 1e-6) {
    node.moveTo(node.x + centre.x - x, node.y + centre.y - y, true);
  }
  return node;
}
