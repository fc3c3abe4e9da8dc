import type { Game } from '../game/game.ts';
import { didYouMean, quoted } from '../values/suggest.ts';
import { effectBuffer, isEffect } from './effects.ts';
import { Mixer } from './mixer.ts';
import { EFFECT_NAMES, mixers, type Sound } from './sound.ts';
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

/**
 * Plays the sound of that name: the active scene's, else the canvas's, else another scene's, else the built-in effect.
 */
export function playNamed(game: Game, name: string): void {
  const tracks = [...mixerOf(game).tracks];
  const named = tracks.filter(({ settings }) => settings.name === name);
  const track = named.find(({ scene }) => scene === game.director.active) ?? named.find(({ scene }) => !scene) ??
    named[0];
  if (track) return track.play();
  if (playEffect(game, name)) return;
  const hint = didYouMean(name, [...tracks.map(({ settings }) => settings.name), ...EFFECT_NAMES]);
  game.owner.report(`There is no sound named ${quoted(name)}.${hint || ' Give a <game-sound> that name.'}`);
}
