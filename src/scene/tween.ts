import type { Member } from '../game/member.ts';
import { call, objectFor, textOf } from '../game/user-code.ts';
import { mix } from '../values/mathematics.ts';
import { seconds as secondsType } from '../values/types.ts';
import { didYouMean, quoted } from '../values/suggest.ts';
import { TIME_ROUNDING } from './mover.ts';

const EASINGS = {
  linear: (share: number): number => share,
  'ease-in': (share: number): number => share * share,
  'ease-out': (share: number): number => share * (2 - share),
  'ease-in-out': (share: number): number => share * share * (3 - 2 * share),
  /** Overshoots a little and comes back. */
  back: (share: number): number => 1 + (share - 1) ** 2 * (2.7 * share - 1),
};

export interface TweenOptions {
  /** Seconds of game time; 1 by default. */
  duration?: number | string;
  /** `linear` by default. A function takes the share of the time gone, from 0 to 1. */
  easing?: keyof typeof EASINGS | 'ease' | ((share: number) => number);
}

interface Track {
  from: unknown;
  to: unknown;
  /** What the property itself gives once it is at `to`: a percentage as pixels, say. */
  end: unknown;
}

/** The tween that last asked for each property of a member. An earlier one lets that property go. */
const claims = new WeakMap<Member, Map<string, Track>>();

function readEasing({ owner }: Member, easing: TweenOptions['easing'] = 'linear'): (share: number) => number {
  if (typeof easing === 'function') {
    return (share) => {
      call(owner, 'easing', () => (share = Number(easing(share))), 0);
      return share;
    };
  }
  const name = easing === 'ease' ? 'ease-in-out' : easing;
  if (Object.hasOwn(EASINGS, name)) return EASINGS[name];
  owner.report(`There is no easing named ${quoted(textOf(name))}.${didYouMean(textOf(name), Object.keys(EASINGS))}`);
  return EASINGS.linear;
}

function readTracks(member: Member, properties: object): Map<string, Track> {
  const { owner } = member;
  const tracks = new Map<string, Track>();
  for (const [name, value] of Object.entries(objectFor(owner, 'tween', properties, '{x: 50}') ?? {})) {
    const to = owner.parse(name, value);
    if (to === undefined) continue;
    const from = member.read(name);
    let end: unknown = to;
    if (typeof from === 'number' && typeof to === 'object') {
      member.write(name, to);
      end = member.read(name);
      owner.write(name, from);
    }
    tracks.set(name, { from, to, end });
  }
  return tracks;
}

function show(member: Member, name: string, { from, end }: Track, share: number): void {
  const node = member.asNode();
  if (typeof from === 'number' && typeof end === 'number') {
    const value = mix(from, end, share);
    // Not a teleport, so that a tweened platform carries its rider.
    if (node && (name === 'x' || name === 'y')) node.moveTo(name === 'x' ? value : node.x, name === 'y' ? value : node.y, false);
    else member.owner.write(name, value, true);
  } else if (/^(fill|stroke|tint|background)$/.test(name)) {
    const solid = (colour: unknown): unknown =>
      (colour === 'none' ? (name === 'tint' ? 'white' : 'transparent') : colour);
    member.owner.write(name, `color-mix(in srgb,${solid(from)},${solid(end)} ${Math.round(share * 100)}%)`, true);
  }
}

/** Numbers and colours change gradually, and anything else at the end. It resolves then, or when it is cut short. */
export function tween(member: Member, properties: object, given?: TweenOptions): Promise<void> {
  const { owner } = member;
  const options = objectFor(owner, 'tween', given, '{duration: 2}');
  owner.flush();
  const { scene } = member;
  const duration = secondsType.parse(options?.duration ?? 1);
  if (duration === undefined) {
    owner.report(`A tween's duration is ${quoted(textOf(options!.duration))}. Expected ${secondsType.expected}.`);
  }
  const ease = readEasing(member, options?.easing);
  const tracks = readTracks(member, properties);
  const claimed = claims.get(member) ?? new Map<string, Track>();
  claims.set(member, claimed);
  for (const [name, track] of tracks) claimed.set(name, track);

  return new Promise((resolve) => {
    let elapsed = 0;
    let hasEnded = false;
    // The scene that it has left may never step again.
    const endIfGone = (): void => {
      owner.flush();
      if (member.scene !== scene) end();
    };
    const end = (): void => {
      hasEnded = true;
      member.afterLeaving?.delete(endIfGone);
      resolve();
    };
    const advance = (seconds: number): boolean => {
      const cutShort = hasEnded || member.scene !== scene || member.asNode()?.destroyed;
      const isOver = (elapsed += seconds) >= (duration ?? 0) - TIME_ROUNDING;
      for (const [name, track] of cutShort ? [] : tracks) {
        if (claimed.get(name) !== track) continue;
        show(member, name, track, isOver ? 1 : ease(elapsed / duration!));
        if (isOver) member.write(name, track.to);
      }
      if (cutShort || isOver) end();
      return !hasEnded;
    };
    (member.afterLeaving ??= new Set()).add(endIfGone);
    if (scene && duration) scene.tweens.add({ advance, abandon: end });
    else advance(Infinity);
  });
}
