import type { Game } from '../game/game.ts';
import { effectBuffer, isEffect } from './effects.ts';
import { Mixer } from './mixer.ts';
import { mixers, type Sound } from './sound.ts';
import { Track } from './track.ts';

function mixerOf(game: Game): Mixer {
  if (!mixers.has(game)) mixers.set(game, new Mixer(game));
  return mixers.get(game)!;
}

/** Gives a sound that has joined a game its track. One that only moved within its game plays on. */
export function attach(sound: Sound): void {
  if (!sound.game) return;
  const mixer = mixerOf(sound.game);
  if (sound.track?.mixer !== mixer) {
    sound.track?.stop();
    sound.track = new Track(sound, mixer);
  }
  sound.track.joined();
  if (sound.wanted) sound.play();
}

/**
 * Says that the game may play this built-in effect, so that the player has the volume control and the first gesture
 * unlocks the audio. False if there is no such effect.
 */
export function expectEffect(game: Game, name: string): boolean {
  if (isEffect(name)) mixerOf(game).expectBuiltIn();
  return isEffect(name);
}

/** Plays a built-in effect that has no element. False if there is no such effect. */
export function playEffect(game: Game, name: string): boolean {
  if (!isEffect(name)) return false;
  const mixer = mixerOf(game);
  mixer.expectBuiltIn();
  if (!mixer.builtIns.has(name)) {
    mixer.builtIns.set(name, { buffer: effectBuffer(name), settings: { volume: 1, loop: false, music: false } });
  }
  mixer.play(mixer.builtIns.get(name)!);
  return true;
}
