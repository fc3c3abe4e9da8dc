import type { Loader } from '../assets/loader.ts';
import type { Scene } from '../scene/scene.ts';
import { effectBuffer, isEffect, SAMPLE_RATE } from './effects.ts';
import type { Mixer } from './mixer.ts';
import type { Sound, SoundSettings } from './sound.ts';
import { isLasting, type Source } from './voice.ts';

async function decode(url: string, loader: Loader): Promise<AudioBuffer> {
  const bytes = await loader.bytes(url);
  if (!globalThis.OfflineAudioContext) throw new Error(`${url} cannot be played, since this browser has no Web Audio.`);
  // Offline, so that loading needs no device and no gesture. Decoding takes its bytes away, so it gets a copy.
  return new OfflineAudioContext(1, 1, SAMPLE_RATE).decodeAudioData(bytes.slice().buffer).catch(() => {
    const isPage = /^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 200)));
    const cause = isPage
      ? 'is a web page, not a sound. Check the path'
      : 'is not a sound that this browser reads. Save it as MP3 or WAV';
    throw new Error(`${url.length > 300 ? `${url.slice(0, 60)}…` : url} ${cause}.`);
  });
}

/** The working side of one `<game-sound>`: its buffer, and when its place in the game starts and stops it. */
export class Track implements Source {
  readonly mixer: Mixer;
  readonly settings: SoundSettings;
  buffer: AudioBuffer | undefined;
  readonly #sound: Sound;
  /** Its game has started, its scene is being played, and its prop is in play. */
  #onStage = false;
  /** The URL or the effect that the buffer is, or will be. */
  #origin = '';

  constructor(sound: Sound, mixer: Mixer) {
    this.#sound = sound;
    this.mixer = mixer;
    this.settings = sound.settings;
  }

  get scene(): Scene | undefined {
    return this.#sound.scene;
  }

  get playing(): boolean {
    return this.buffer !== undefined || this.mixer.game.loading.busy ? this.mixer.isPlaying(this) : false;
  }

  joined(): void {
    this.mixer.tracks.add(this);
    this.#load();
    this.mixer.update();
    this.followScene();
  }

  leaving(): void {
    const sound = this.#sound;
    this.mixer.tracks.delete(this);
    if (sound.owner.spawned) this.fadeAway();
    // Not at once, since an element that is only being moved leaves too.
    queueMicrotask(() => {
      if (!sound.game && !sound.owner.spawned) this.stop();
      this.#onStage &&= sound.game !== undefined;
      this.mixer.update();
    });
  }

  changed(name: string): void {
    if (!this.#sound.game) return;
    if (name === 'src' || name === 'effect' || name === 'name') this.#load();
    if (name === 'autoplay' && this.#onStage && !this.playing) this.#autoplay();
    this.mixer.update();
  }

  restarted(): void {
    this.fadeAway();
  }

  play(patient = false): void {
    const { game, owner } = this.#sound;
    // A spawned prop's last effect may be played just after the prop was destroyed.
    if (!game && (!owner.spawned || isLasting(this))) return;
    if (this.#origin) this.mixer.play(this, patient);
    else owner.report('It has nothing to play. Give it a file with src, or a built-in sound such as effect="coin".');
  }

  stop(): void {
    this.mixer.stop(this);
  }

  /** Its prop has left play, or its scene restarts: music and loops stop, and effects sound to their end. */
  fadeAway(): void {
    this.#onStage = false;
    this.mixer.stop(this, () => true);
  }

  followScene(): void {
    const { dormant, scene, parent } = this.#sound;
    const { started, director } = this.mixer.game;
    const inScene = !scene || director.stack.includes(scene);
    const wasOnStage = this.#onStage;
    this.#onStage = started && inScene && !dormant && parent?.inPlay !== false;
    // The effect that goes with leaving, as in "play win; goto won", would otherwise never be heard.
    if (!inScene && director.active) this.mixer.stop(this, (voice) => voice.ringsOut && this.mixer.isFresh(voice));
    if (this.#onStage && !wasOnStage) this.#autoplay();
  }

  #autoplay(): void {
    // What is spawned while a paused game is stepped must not all sound when it goes on.
    if (this.settings.autoplay) this.play(!this.#sound.owner.spawned || !this.scene?.time);
  }

  #load(): void {
    const sound = this.#sound;
    const { src, effect, name } = this.settings;
    const origin = src ? sound.game!.host.resolve(src) : effect || (isEffect(name) ? name : '');
    if (origin !== this.#origin) {
      const goesOn = origin && isLasting(this) &&
        (this.#origin ? this.mixer.isPlaying(this) : this.#onStage && this.settings.autoplay);
      this.stop();
      this.#origin = origin;
      this.buffer = isEffect(origin) ? effectBuffer(origin) : undefined;
      if (goesOn) this.play();
    }
    if (src) return sound.load(`sound ${origin}`, (loader) => decode(origin, loader), (buffer) => this.#loaded(buffer));
    sound.holder?.release();
    sound.holder = undefined;
  }

  #loaded(buffer: AudioBuffer): void {
    this.buffer = buffer;
    this.mixer.update();
  }
}
