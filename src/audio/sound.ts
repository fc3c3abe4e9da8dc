import { Chunk } from '../game/chunk.ts';
import type { Game } from '../game/game.ts';
import { Member } from '../game/member.ts';
import type { Mixer } from './mixer.ts';
import type { Track } from './track.ts';

export const EFFECT_NAMES = ['coin', 'jump', 'hit', 'shoot', 'explode', 'win', 'lose', 'click'] as const;

export type EffectName = (typeof EFFECT_NAMES)[number];

export interface SoundSettings {
  name: string;
  src: string;
  effect: EffectName | '';
  volume: number;
  loop: boolean;
  music: boolean;
  autoplay: boolean;
}

export const audio = new Chunk('sound', () => import('./index.ts'));

/** A game is here from its first sound on. */
export const mixers = new WeakMap<Game, Mixer>();

/** A `<game-sound>`. Its track does the work, once the audio code has come. */
export class Sound extends Member<SoundSettings> {
  track: Track | undefined;
  /** It was played before it had a track. */
  wanted = false;

  override joined(): void {
    audio.use(this, ({ attach }) => attach(this));
  }

  override leaving(): void {
    this.track?.leaving();
  }

  override changed(name: string): void {
    this.track?.changed(name);
  }

  override restarted(): void {
    this.track?.restarted();
  }

  play(): void {
    this.wanted = !this.track;
    this.track?.play();
  }

  stop(): void {
    this.wanted = false;
    this.track?.stop();
  }
}

export function stopSounds(game: Game): void {
  for (const member of game.descendants()) if (member instanceof Sound) member.stop();
  mixers.get(game)?.stopAll();
}
