import type { Game } from '../game/game.ts';
import type { Member } from '../game/member.ts';

type Listener = (rule: Member, target: Member | undefined) => void;

const listeners = new WeakMap<Game, Listener[]>();

/**
 * Tells of each rule of the game that fires, just before its actions. The target is undefined where it is the scene or
 * the canvas. Returns the function that stops it.
 */
export function watchRules(game: Game, listener: Listener): () => void {
  const others = (): Listener[] => listeners.get(game)?.filter((known) => known !== listener) ?? [];
  listeners.set(game, [...others(), listener]);
  return () => void listeners.set(game, others());
}

export function announceFiring(game: Game, rule: Member, target: Member): void {
  const watching = listeners.get(game);
  if (watching) for (const listener of watching) listener(rule, target.asNode());
}
