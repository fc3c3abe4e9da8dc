import type { Game } from '../game/game.ts';
import type { SceneNode } from '../scene/node.ts';
import { device, type DeviceUser } from './device.ts';
import { Sound } from './sound.ts';
import type { Track } from './track.ts';
import { isLasting, type Source, Voice } from './voice.ts';

/** An effect that could not begin within this many milliseconds is dropped: it would no longer match the picture. */
const LATEST_EFFECT = 500;
/** Past these, the oldest effect gives way to the new one. */
const MAX_PLAYS_OF_ONE = 16;
const MAX_VOICES = 64;
/** Copies that begin together only add up to one louder sound, and more than this would clip. */
const MAX_IN_UNISON = 4;

/** All that one game plays: whether each voice may sound now, and how loud. */
export class Mixer implements DeviceUser {
  readonly game: Game;
  readonly tracks = new Set<Track>();
  readonly builtIns = new Map<string, Source>();
  #voices: Voice[] = [];
  #expectsBuiltIn = false;

  constructor(game: Game) {
    this.game = game;
    const { hooks } = game;
    hooks.on('running', () => this.update());
    hooks.on('setting', (name) => /volume|muted/i.test(name) && this.update());
    for (const moment of ['start', 'restart', 'scene'] as const) hooks.on(moment, () => this.#sceneChanged());
    hooks.on('exit', (node) => this.#nodeLeftPlay(node));
  }

  get hasSound(): boolean {
    return this.#expectsBuiltIn || this.tracks.size > 0;
  }

  /** Whether the game has something in the music group, or else in the effects group. */
  hasGroup(music: boolean): boolean {
    return (!music && this.#expectsBuiltIn) || [...this.tracks].some(({ settings }) => settings.music === music);
  }

  expectBuiltIn(): void {
    if (this.#expectsBuiltIn) return;
    this.#expectsBuiltIn = true;
    this.update();
    this.game.invalidate();
  }

  isPlaying(source: Source): boolean {
    return this.#voices.some((voice) => voice.source === source && !this.#isOver(voice));
  }

  /** An effect played while the game stands still is dropped, unless it is `patient` or the game has yet to start. */
  play(source: Source, patient = false): void {
    const { game } = this;
    const lasting = isLasting(source);
    if (lasting ? this.isPlaying(source) : game.started && !game.running && !patient) return;
    // Plays that are still waiting would all begin at once, so only the newest is kept.
    this.#drop((voice) => this.#isOver(voice) || (voice.source === source && voice.startedAt === undefined));
    if (!this.#makeRoom(source)) return;
    const voice = new Voice(source, game.stepping ? game.steps : -1);
    this.#voices.push(voice);
    if (game.running) device.wake();
    this.#drive(voice);
  }

  /** Stops the voices of a source. With `spared`, those that it picks sound to their end. */
  stop(source: Source, spared?: (voice: Voice) => boolean): void {
    const own = this.#voices.filter((voice) => voice.source === source);
    for (const voice of own) voice.ringsOut = !isLasting(source) && Boolean(spared?.(voice));
    this.#drop((voice) => voice.source === source && !voice.ringsOut);
  }

  stopAll(): void {
    this.#drop(() => true);
  }

  update(): void {
    const { game } = this;
    this.#drop((voice) => this.#isOver(voice) || (game.started && !game.connected && !isLasting(voice.source)));
    const needsDevice = game.connected && (this.hasSound || this.#voices.length > 0);
    if (needsDevice) device.add(this);
    if (game.running && this.#voices.length) device.wake();
    for (const voice of this.#voices) this.#drive(voice);
    if (!needsDevice) device.remove(this);
  }

  unlocked(): void {
    this.#drop((voice) => !isLasting(voice.source) && voice.startedAt === undefined && voice.dueSince !== undefined);
  }

  /** Whether a voice was played by the step that is running or has just ended. */
  isFresh(voice: Voice): boolean {
    return voice.step === this.game.steps;
  }

  #drive(voice: Voice): void {
    const { game } = this;
    const { buffer, settings, scene } = voice.source;
    const { director } = game;
    const isCovered = scene && scene !== director.active && director.stack.includes(scene) && !voice.ringsOut;
    const isDue = game.running && !isCovered;
    const { volume, musicVolume, effectsVolume, muted } = game.settings;
    voice.dueSince = isDue ? (voice.dueSince ?? performance.now()) : undefined;
    if (!isDue || !buffer || !device.running) return voice.silence();
    voice.sound(device.running, muted ? 0 : volume * (settings.music ? musicVolume : effectsVolume) * settings.volume);
  }

  #isOver(voice: Voice): boolean {
    if (voice.startedAt !== undefined) return voice.finished;
    return !isLasting(voice.source) && performance.now() - (voice.dueSince ?? Infinity) > LATEST_EFFECT;
  }

  #makeRoom(source: Source): boolean {
    const voices = this.#voices;
    const own = voices.filter((voice) => voice.source === source);
    const now = device.running?.currentTime ?? -1;
    // By buffer, since each instance of a prefab has a source of its own.
    const inUnison = voices.filter((voice) => voice.startedAt === now && voice.source.buffer === source.buffer);
    if (!isLasting(source) && inUnison.length >= MAX_IN_UNISON) return false;
    if (own.length < MAX_PLAYS_OF_ONE && voices.length < MAX_VOICES) return true;
    const oldest = own.length < MAX_PLAYS_OF_ONE ? voices.find((voice) => !isLasting(voice.source)) : own[0];
    this.#drop((voice) => voice === oldest);
    if (!oldest) {
      this.game.owner.report(
        `At most ${MAX_VOICES} sounds loop at once, and more are left out. Stop those that are done.`,
      );
    }
    return oldest !== undefined;
  }

  #drop(isDropped: (voice: Voice) => boolean): void {
    this.#voices = this.#voices.filter((voice) => !isDropped(voice) || voice.silence());
  }

  #sceneChanged(): void {
    for (const voice of this.#voices) voice.ringsOut ||= this.isFresh(voice) && !isLasting(voice.source);
    for (const track of this.tracks) track.followScene();
    this.update();
  }

  #nodeLeftPlay({ children }: SceneNode): void {
    if (children) for (const child of children) if (child instanceof Sound) child.track?.fadeAway();
  }
}
