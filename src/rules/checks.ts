import type { Game } from '../game/game.ts';
import type { Member } from '../game/member.ts';
import { inputProblem } from '../input/names.ts';
import type { SceneNode } from '../scene/node.ts';
import { matches, type Selector } from '../values/selector.ts';
import { nearest, quoted } from '../values/suggest.ts';
import { findScene, missingScene, needsNode } from './actions.ts';
import { missingId, missingVariable, propertyProblem } from './names.ts';
import { isCollision } from './parse.ts';
import type { Name, Program, PropertyName, VariableName } from './program.ts';
import type { Rule } from './rule.ts';
import { prepareSound } from './sounds.ts';

type Found = (string | undefined | false)[];

/** Why a collision rule can never hear of this node, if it cannot. */
export function sceneryProblem(node: SceneNode): string | undefined {
  if (node.collides && !node.settings.fixed) return;
  const { id, tag } = node.owner;
  const name = `<${tag}${id ? ` id="${id}"` : ''}>`;
  return node.collides
    ? `It is aimed at ${name}, which is fixed to the view and so never collides. Remove fixed.`
    : `It is aimed at ${name}, which is scenery and has no collider. Give that sensor, solid or dynamic.`;
}

/** The selectors of a collision rule that single nodes out. A bare tag is bound to match some scenery too. */
export function collidersOf({ trigger, target, with: others }: Program): Selector {
  if (!isCollision(trigger)) return [];
  return [...(target ?? []), ...(others?.selector ?? [])].filter((parts) => parts.some((part) => /^[#.]/.test(part)));
}

/**
 * Holds rules against the rest of their game, so that a wrong name is found before the rule first fires. One is made
 * for each batch of rules, and searches the game once for each text.
 */
export class Checks {
  readonly #game: Game;
  readonly #members: Member[];
  readonly #programs: Program[];
  /** Code has had its chance to set variables and `data-*` values. Before that, only a likely slip is a problem. */
  readonly #isFinal: boolean;
  readonly #found = new Map<Program, Found>();

  constructor(game: Game, programs: Program[], isFinal: boolean) {
    this.#game = game;
    this.#members = [game, ...game.descendants()];
    this.#programs = programs;
    this.#isFinal = isFinal;
  }

  check(rule: Rule, program: Program): void {
    if (!this.#found.has(program)) this.#found.set(program, this.#checkText(rule, program));
    const found = [...this.#found.get(program)!, ...(program.target ? [] : checkParent(rule, program))];
    for (const message of found) if (message) rule.owner.report(message);
  }

  #checkText(rule: Rule, program: Program): Found {
    const game = this.#game;
    const { trigger, actions, names, selectors } = program;
    for (const action of actions) if (action.kind === 'play') prepareSound(rule, action.word, this.#members);
    return [
      'input' in trigger && inputProblem(game, trigger.input),
      ...selectors.flat(2).map((part) => this.#checkPart(part)),
      ...[program.target, program.with?.selector, ...actions.map((action) => 'subject' in action && action.subject)]
        .map((selector) => typeof selector === 'object' && this.#checkNodes(selector)),
      ...names.map((name) =>
        (name.kind === 'variable' ? this.#checkVariable(name) : this.#checkProperty(name, program))),
      ...actions.map((action) =>
        (action.kind === 'goto' && !findScene(game, action.word) && missingScene(game, action.word)) ||
        (action.kind === 'spawn' && !game.findPrefab(action.prefab, rule.scene) && game.missingPrefab(action.prefab))),
      isCollision(trigger) && this.#checkColliders(program.target),
      isCollision(trigger) && this.#checkColliders(program.with?.selector),
    ];
  }

  #matching(selector: Selector): Member[] {
    return this.#members.filter(({ owner }) => matches(selector, owner));
  }

  /** Selectors are live, so one that matches nothing yet is a problem only where it looks like a slip. */
  #checkPart(part: string): string | undefined {
    const found = this.#matching([[part]]);
    if (found.length) {
      return part[0] === '#' && found.every(({ dormant }) => dormant) ? missingId(this.#game, part) : undefined;
    }
    const known = new Set(this.#members.flatMap(({ owner }) => {
      const classes = String((owner.element as { className?: string }).className).split(/\s+/);
      return [owner.tag, owner.id && `#${owner.id}`, ...classes.map((name) => name && `.${name}`)];
    }));
    // One letter is all of a short name, and no slip.
    const meant = nearest(part, [...known].filter((other) => other.length > 3 || other.slice(1) === part.slice(1)));
    const differsInNumber = meant?.replace(/\d+/g, '') === part.replace(/\d+/g, '');
    if (!meant || differsInNumber) return;
    return part[0] === '#'
      ? missingId(this.#game, part)
      : `Nothing in this game matches ${quoted(part)}. Did you mean "${meant}"?`;
  }

  #checkNodes(selector: Selector): string | undefined {
    const found = this.#matching(selector);
    if (!found.length || found.some((member) => member.asNode())) return;
    const written = quoted(selector.map((parts) => parts.join('')).join(', '));
    return `${written} is a <${found[0].owner.tag}>, and a selector matches only nodes. ` +
      'Reach its values by name, as in "set #camera.zoom 2".';
  }

  #checkColliders(selector: Selector | undefined): string | undefined {
    // A prefab may leave it to its instances to be solid. They are looked at as they come into play.
    const problems = this.#matching(selector ?? []).flatMap((member) => (member.dormant ? [] : (member.asNode() ?? [])))
      .map(sceneryProblem);
    return problems.every(Boolean) ? problems[0] : undefined;
  }

  #checkVariable(name: VariableName): string | undefined {
    const { variables } = this.#game;
    if (variables.has(name.text)) return;
    const isSlip = name.nearTrigger ?? nearest(name.text, variables.names());
    return this.#isFinal || isSlip ? missingVariable(this.#game, name) : undefined;
  }

  #checkProperty(name: PropertyName, program: Program): string | undefined {
    if (name.isData) return this.#isFinal ? this.#checkData(name) : undefined;
    if (name.holder === 'self' && !program.target) return;
    const selector = name.holder === 'self'
      ? program.target
      : name.holder === 'other' ? program.with?.selector : name.holder;
    const holders = selector && !(name.holder === 'other' && program.with?.walls)
      ? this.#matching(selector)
      : this.#members.toSorted((first, second) => Number(!first.asNode()) - Number(!second.asNode()));
    const oneOfEachTag = [...new Map(holders.map((member) => [member.owner.tag, member])).values()];
    const problems = oneOfEachTag.map((member) => propertyProblem(name, member, isWritten(name, program)));
    return problems.every(Boolean) ? problems[0] : undefined;
  }

  #checkData({ key, text }: PropertyName): string | undefined {
    const sets = ({ actions }: Program): boolean =>
      actions.some((action) => 'name' in action && 'key' in action.name && action.name.key === key);
    if (this.#programs.some(sets) || this.#members.some(({ owner }) => owner.readData(key) !== undefined)) return;
    return `${quoted(text)} is always 0, since nothing in this game has ${key}. ` +
      `Check its spelling, or give it a start value: ${key}="0".`;
  }
}

const isWritten = (name: Name, { actions }: Program): boolean =>
  actions.some((action) => 'name' in action && action.name === name);

/** For a rule whose target is what it stands in. */
function checkParent({ container, parent, dormant }: Rule, program: Program): Found {
  const { trigger, names, actions } = program;
  const onSelf = actions.find((action) => 'subject' in action && action.subject === 'self');
  const word = trigger.kind === 'outside' ? trigger.kind : onSelf?.kind;
  return [
    parent ? !dormant && isCollision(trigger) && sceneryProblem(parent) : word && needsNode(word, container!),
    ...names.map((name) => name.kind === 'property' && name.holder === 'self' &&
      propertyProblem(name, container!, isWritten(name, program))),
  ];
}
