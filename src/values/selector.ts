import type { Identity } from '../game/owner.ts';

/** A comma list of compounds. Each compound is its parts as written: `game-prop`, `#hero`, `.coin`. */
export type Selector = readonly (readonly string[])[];

const PART = /[#.]?[^\s#.,>+~*:[\]()"']+/g;

export function readSelector(text: string): Selector | undefined {
  const compounds: string[][] = [];
  for (const entry of text ? text.split(',') : []) {
    const parts = entry.match(PART);
    if (parts?.join('') !== entry.trim()) return;
    compounds.push(parts);
  }
  return compounds;
}

function matchesPart(part: string, identity: Identity): boolean {
  if (part[0] === '#') return identity.id === part.slice(1);
  return part[0] === '.' ? identity.hasClass(part.slice(1)) : identity.tag === part.toLowerCase();
}

export function matches(selector: Selector, identity: Identity): boolean {
  return selector.some((parts) => parts.every((part) => matchesPart(part, identity)));
}
