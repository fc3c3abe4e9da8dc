import { didYouMean, quoted } from '../values/suggest.ts';
import { type Layer, plainName } from './level.ts';

/** In words. */
const LONGEST_NAME = 16;

/** What a layer answers to: its own name, those of its groups, and `group/layer`. */
export function namesOf(layer: Layer): string[] {
  return [...layer.names, layer.names.join('/')];
}

export function isAmong(layer: Layer, names: readonly string[]): boolean {
  const wanted = names.map(plainName);
  return namesOf(layer).some((name) => wanted.includes(plainName(name)));
}

/**
 * The names in a list. Editors put spaces in names ("Tile Layer 1"), and people put spaces between them, so within
 * each part between commas the longest runs of words that are `known` count as names.
 */
export function readNames(written: string, known: readonly string[], unknown: (message: string) => void): string[] {
  const plain = new Set(known.map(plainName));
  if (written && plain.has(plainName(written))) return [written];
  return written.split(',').flatMap((part) => {
    const words = part.match(/[^\s"]+/g) ?? [];
    const names: string[] = [];
    const strays: string[] = [];
    while (words.length) {
      let count = Math.min(words.length, LONGEST_NAME);
      while (count && !plain.has(plainName(words.slice(0, count).join('')))) count--;
      (count ? names : strays).push(words.splice(0, count || 1).join(' '));
    }
    const stray = strays.join(' ');
    if (stray) unknown(`names ${quoted(stray)}, which is not a layer of the map.${didYouMean(stray, known)}`);
    return names;
  });
}
