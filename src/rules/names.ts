import type { Game } from '../game/game.ts';
import type { Member } from '../game/member.ts';
import type { Scene } from '../scene/scene.ts';
import { attributeName, readNumber } from '../values/reading.ts';
import { didYouMean, nearest, quoted } from '../values/suggest.ts';
import type { Finder } from './finder.ts';
import type { Name, PropertyName, Value, VariableName } from './program.ts';

/** What one firing of a rule is about. */
export interface Context {
  readonly game: Game;
  readonly scene: Scene;
  readonly finder: Finder;
  readonly rule: Member;
  readonly self: Member;
  readonly other: Member | undefined;
}

/** With the attributes and `data-*`, these are all that a name can reach. */
const READ_ONLY = {
  node: ['worldX', 'worldY', 'grounded', 'touching', 'destroyed'],
  sprite: ['frameCount', 'animationNames'],
  game: ['time', 'steps'],
};
export const SUBTRACTION_CURE = ' Subtraction needs spaces around the minus.';

interface Property {
  name: string;
  writable: boolean;
}

/** By the list of names that all elements of one tag share. */
const propertiesByTag = new WeakMap<readonly string[], Map<string, Property>>();

function propertiesOf(member: Member): Map<string, Property> {
  const { propertyNames } = member.owner;
  let properties = propertiesByTag.get(propertyNames);
  if (properties) return properties;
  propertiesByTag.set(propertyNames, (properties = new Map()));
  const readOnly = [
    ...(member.asNode() ? READ_ONLY.node : []),
    ...(propertyNames.includes('animations') ? READ_ONLY.sprite : []),
    ...(propertyNames.includes('stepRate') ? READ_ONLY.game : []),
  ];
  for (const name of [...propertyNames, ...readOnly]) {
    properties.set(name.toLowerCase(), { name, writable: !readOnly.includes(name) });
  }
  return properties;
}

/** Why that element's value cannot be read, or written, if it cannot. */
export function propertyProblem(name: PropertyName, member: Member, writing: boolean): string | undefined {
  const properties = propertiesOf(member);
  const property = properties.get(name.key);
  if (name.isData || (property && (property.writable || !writing))) return;
  if (property) return `${quoted(name.text)} can only be read. Set an attribute, such as x, or a data-* value.`;
  const known = [...properties.values()].map((each) => attributeName(each.name));
  const meant = nearest(name.property, known);
  let cure = meant
    ? ` Did you mean "${meant}"?`
    : ` Your own values go in data-* attributes, as in "data-${name.property}".`;
  if (/-\d|-$/.test(name.property) || properties.has(name.property.split('-')[0]) && !meant) cure = SUBTRACTION_CURE;
  return `In ${quoted(name.text)}, a <${member.owner.tag}> has no ${quoted(name.property)}.${cure}`;
}

export function missingVariable(game: Game, { text, nearTrigger }: VariableName): string {
  if (nearTrigger) return `${quoted(text)} is no trigger and no variable. Did you mean "${nearTrigger}"?`;
  const meant = nearest(text, game.variables.names());
  // Any two short names are one letter apart.
  let cure = meant && text.length > 2
    ? ` Did you mean "${meant}"?`
    : ` Declare it with <game-var name=${quoted(text)}>, or put text in quotes ('${text}'), or write self.${text} for a property.`;
  if (text.includes('-') && game.variables.has(text.split('-')[0])) cure = SUBTRACTION_CURE;
  return `There is no variable named ${quoted(text)}.${cure}`;
}

export function missingId(game: Game, id: string): string {
  const members = game.descendants();
  if (members.some(({ owner, dormant }) => dormant && `#${owner.id}` === id)) {
    return `${quoted(id)} is a prefab or part of one, which is never in play. Give it a class: ` +
      'its instances match that.';
  }
  const cure = didYouMean(id, [game, ...members].map(({ owner }) => owner.id && `#${owner.id}`));
  return `There is no element ${quoted(id)} in this game.${cure || ' Give one that id.'}`;
}

/** Undefined, and a problem, where there is no such element. */
function holderOf({ holder, text }: PropertyName, context: Context): Member | undefined {
  if (holder === 'self') return context.self;
  const member = holder === 'other' ? context.other : context.finder.byId(holder);
  if (member) return member;
  if (holder === 'other') {
    context.rule.owner.report(`${quoted(text)} has no value, since no rule spawned the target. ` +
      'Aim the rule at spawned nodes only.');
  } else reportOnce(context, holder[0][0], () => missingId(context.game, holder[0][0]));
}

const reported = new WeakMap<object, Set<string>>();

/** For the messages that take a search to word, which must not be repeated on each step. */
export function reportOnce({ rule, game }: Context, word: string, describe: () => string): void {
  const key = rule.owner.spawned ? game : rule;
  const words = reported.get(key) ?? reported.set(key, new Set()).get(key)!;
  if (!words.has(word) && words.add(word)) rule.owner.report(describe());
}

/** Only numbers, text, true and false come out, so that no rule ever holds an element or a function. */
function plain(value: unknown): Value | undefined {
  if (typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean') return value;
  return Array.isArray(value) ? value.length : undefined;
}

/** An attribute is text, whatever it stands for. One that is absent counts from 0. */
function dataValue(value: unknown): Value | undefined {
  if (typeof value !== 'string') return plain(value ?? 0);
  const text = value.trim();
  if (/^(|true|false)$/i.test(text)) return text.toLowerCase() !== 'false';
  const amount = readNumber(text);
  return Number.isFinite(amount) ? amount : value;
}

/** Undefined where it has no value. If that is a mistake, it is reported. */
export function readName(name: Name, context: Context): Value | undefined {
  const { game } = context;
  if (name.kind === 'variable') {
    const value = game.variables.get(name.text);
    if (value === undefined && !game.variables.has(name.text)) {
      reportOnce(context, name.text, () => missingVariable(game, name));
    }
    return plain(value);
  }
  const member = holderOf(name, context);
  if (!member) return;
  if (name.isData) return dataValue(member.owner.readData(name.key));
  const property = propertiesOf(member).get(name.key);
  if (!property) return void reportOnce(context, name.text, () => propertyProblem(name, member, false)!);
  return plain(property.writable ? member.read(property.name) : Reflect.get(member.owner.element, property.name));
}

/** Always a live value, and never a start value. */
export function writeName(name: Name, value: Value, context: Context): void {
  const { game } = context;
  const { variables } = game;
  if (name.kind === 'variable') {
    if (!variables.has(name.text)) reportOnce(context, name.text, () => missingVariable(game, name));
    return variables.set(name.text, value);
  }
  const member = holderOf(name, context);
  if (!member) return;
  if (name.isData) return member.owner.writeData(name.key, value);
  const property = propertiesOf(member).get(name.key);
  if (property?.writable) member.owner.write(property.name, value);
  else reportOnce(context, name.text, () => propertyProblem(name, member, true)!);
}
