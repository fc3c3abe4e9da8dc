import type { Member } from '../../src/game/member.ts';
import { attributeName } from '../../src/values/reading.ts';
import type { Binding } from '../binding/binding.ts';

export const bindingFor = (member: Member): Binding => member.owner as Binding;

/** The attributes that tell one element from the next, best first. */
const TELLING = ['name', 'action', 'trigger', 'text', 'use', 'data-spawned', 'label', 'src'];

/** What follows its tag in the tree: `#hero`, `.coin`, or whatever else says most about it. */
export function nameOf({ element }: Binding): string {
  const identity = element.id ? `#${element.id}` : [...element.classList].map((name) => `.${name}`).join('');
  return identity || (TELLING.map((name) => element.getAttribute(name)).find(Boolean) ?? '');
}

export const shortTag = ({ tag }: Binding): string => tag.replace(/^game-/, '');

export const titleOf = (binding: Binding): string => `${shortTag(binding)} ${nameOf(binding)}`.trim();

/** A value as a person would write it. */
export function spell(value: unknown): string {
  return typeof value === 'number' ? String(Math.round(value * 100) / 100) : String(value ?? '');
}

/** Its own start value as text, whether an attribute or a framework's property gave it, or null for none. */
export function startText({ element, definition, starts }: Binding, attribute: string): string | null {
  const written = element.getAttribute(attribute);
  const name = definition.properties.get(attribute);
  if (!name || starts[name] === undefined) return written;
  const isAsWritten = written !== null && String(definition.table[name][0].parse(written)) === String(starts[name]);
  return isAsWritten ? written : String(starts[name]);
}

/** Writes an attribute, or takes a start value away however it was given. */
export function writeStart(binding: Binding, attribute: string, text: string | null): void {
  const { element, definition } = binding;
  const name = definition.properties.get(attribute);
  // A template leaves `frameWidth` as `framewidth`, which would contradict the new value.
  if (name && name.toLowerCase() !== attributeName(name)) element.removeAttribute(name.toLowerCase());
  if (text !== null) element.setAttribute(attribute, text);
  else if (element.hasAttribute(attribute)) element.removeAttribute(attribute);
  else if (name) binding.setStartFrom(name, null);
}
