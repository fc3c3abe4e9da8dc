import { Member } from '../game/member.ts';
import type { Game } from '../game/game.ts';
import { type ActionSettings, normalName } from './input.ts';

/** The list of every key only serves messages, so a game neither waits for it nor minds if it fails to come. */
export function withNames(check: (names: typeof import('./names.ts')) => void): void {
  import('./names.ts').then(check, () => {});
}

/** One `<game-input>`. In a scene, it holds while that scene is active. */
export class Action extends Member<ActionSettings> {
  #stopFollowing: (() => void) | undefined;

  override joined(): void {
    const game = this.game!;
    if (this.dormant) return;
    game.actions.add(this);
    this.#stopFollowing = game.hooks.on('scene', () => rebind(game));
    this.changed();
  }

  override leaving(): void {
    this.#stopFollowing?.();
    this.game!.actions.delete(this);
    rebind(this.game!);
  }

  override changed(): void {
    if (!this.game) return;
    rebind(this.game);
    withNames(({ checkKeys }) => checkKeys(this));
  }
}

function rebind({ actions, director, input }: Game): void {
  const bindings = [...actions]
    .filter(({ scene, settings }) => settings.action && (!scene || scene === director.active))
    .map(({ settings }) => settings);
  input.bind(bindings);
  for (const { action } of bindings) input.use(normalName(action));
}
