import type { Scene } from '../scene/scene.ts';
import type { SoundSettings } from './sound.ts';

/** A change of loudness is spread over about this long, since a sudden one clicks. */
const FADE_SECONDS = 0.015;

/** What can be played: a sound's track, or a built-in effect with no element. */
export interface Source {
  /** Undefined until its file has come. */
  readonly buffer: AudioBuffer | undefined;
  readonly settings: Pick<SoundSettings, 'volume' | 'loop' | 'music'>;
  readonly scene?: Scene;
}

/** Music and loops wait for as long as it takes to be heard. An effect belongs to its moment. */
export const isLasting = ({ settings }: Source): boolean => settings.loop || settings.music;

/** One play of a source. It can fall silent and go on later from the same place. */
export class Voice {
  readonly source: Source;
  /** The step in which it was played, or -1 if that was between steps. */
  readonly step: number;
  /** It is an effect that sounds to its end, whatever becomes of its scene. */
  ringsOut = false;
  /** Since when, in the page's milliseconds, it has been due. Undefined while it waits for its game to run. */
  dueSince: number | undefined;
  /** The device's time when it last began to sound. */
  startedAt: number | undefined;
  /** Seconds into the buffer at that time. */
  #offset = 0;
  #player: AudioBufferSourceNode | undefined;
  #gain: GainNode | undefined;
  #level = 0;

  constructor(source: Source, step: number) {
    this.source = source;
    this.step = step;
  }

  get finished(): boolean {
    return this.#player !== undefined && this.#position >= this.#player.buffer!.duration;
  }

  get #position(): number {
    const { context, loop, buffer } = this.#player!;
    const position = this.#offset + context.currentTime - this.startedAt!;
    return loop ? position % buffer!.duration : position;
  }

  /** Begins, goes on after a silence, or takes up a change of level or of `loop`. */
  sound(context: BaseAudioContext, level: number): void {
    const { loop } = this.source.settings;
    if (this.#player && (this.#player.context !== context || this.#player.loop !== loop)) this.silence();
    if (!this.#player) this.#start(context, level);
    if (level !== this.#level) this.#fadeTo(level);
  }

  silence(): void {
    const player = this.#player;
    if (!player) return;
    this.#offset = this.#position;
    this.#fadeTo(0);
    player.stop(player.context.currentTime + FADE_SECONDS);
    this.#player = this.#gain = undefined;
  }

  #start(context: BaseAudioContext, level: number): void {
    const { buffer, settings } = this.source;
    // From its start it keeps its attack. From the middle it has to fade in.
    this.#level = this.#offset ? 0 : level;
    const gain = (this.#gain = new GainNode(context, { gain: this.#level }));
    const player = (this.#player = new AudioBufferSourceNode(context, { buffer, loop: settings.loop }));
    player.connect(gain).connect(context.destination);
    player.onended = () => gain.disconnect();
    this.startedAt = context.currentTime;
    player.start(this.startedAt, this.#offset);
  }

  #fadeTo(level: number): void {
    const { gain, context } = this.#gain!;
    const now = context.currentTime;
    gain.cancelScheduledValues(now);
    // Played and silenced in one instant, it must not be heard at all.
    if (now === this.startedAt && !(this.#offset && level)) gain.setValueAtTime(level, now);
    else gain.setTargetAtTime(level, now, FADE_SECONDS / 6).setValueAtTime(level, now + FADE_SECONDS);
    this.#level = level;
  }
}
