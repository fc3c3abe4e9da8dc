import type { Animation, Frame } from '../assets/sheet.ts';
import { checkLimit, MAX_ANIMATION_FRAMES } from './limits.ts';
import { countIn, type Numeric } from './fields.ts';
import type { Warn } from './problem.ts';

export interface AsepriteTag {
  name: string;
  from: Numeric;
  to: Numeric;
  direction?: string;
  repeat?: Numeric;
}

/** Aseprite's tags. Of two with one name the first counts. */
export function taggedAnimations(tags: AsepriteTag[], frameCount: number, warn: Warn): Map<string, Animation> {
  const animations = new Map<string, Animation>();
  for (const tag of tags) {
    const from = countIn(tag.from, 'from', 0);
    const to = countIn(tag.to, 'to', from);
    if (to >= frameCount) {
      warn(`has a tag "${tag.name}" that ends at frame ${to}, but only ${frameCount} frames. Export all the frames.`);
    } else if (!animations.has(tag.name)) {
      animations.set(tag.name, unroll(tag, Array.from({ length: to - from + 1 }, (_, step) => from + step)));
    }
  }
  return animations;
}

function unroll(tag: AsepriteTag, forward: number[]): Animation {
  const direction = tag.direction ?? 'forward';
  const pass = direction.endsWith('reverse') ? forward.toReversed() : forward;
  const bounces = direction.startsWith('pingpong') && pass.length > 1;
  const passes = countIn(tag.repeat, 'repeat', 0, 0);
  if (!passes) return { frames: bounces ? [...pass, ...pass.slice(1, -1).reverse()] : pass, loops: true };

  checkLimit(passes * pass.length, MAX_ANIMATION_FRAMES, `frames in the tag "${tag.name}" with its repeats`);
  // A ping-pong counts each way as a pass, and does not show the frame at a turn twice.
  const frames = Array.from({ length: passes }, (_, index) =>
    bounces && index ? (index % 2 ? pass.toReversed() : pass).slice(1) : pass);
  return { frames: frames.flat(), loops: false };
}

/** TexturePacker's table of frame names. */
export function listedAnimations(
  table: [string, string[]][], frames: readonly Frame[], warn: Warn,
): Map<string, Animation> {
  const indices = new Map(frames.map((frame, index) => [frame.name, index]));
  const animations = new Map<string, Animation>();
  for (const [name, members] of table) {
    const missing = members.find((member) => !indices.has(member));
    if (missing !== undefined) warn(`has an animation "${name}" with a frame "${missing}" that is not in the atlas.`);
    const found = members.flatMap((member) => indices.get(member) ?? []);
    if (found.length) animations.set(name, { frames: found, loops: true });
  }
  return animations;
}

/** Where a file lists no animations, `walk1.png`, `walk2.png` and `walk10.png` make `walk`, in that order. */
export function numberedAnimations(frames: readonly Frame[]): Map<string, Animation> {
  const series = new Map<string, { index: number; number: number }[]>();
  frames.forEach((frame, index) => {
    const match = /^(.*[^\d\s_\-./(])[\s_\-./(]*(\d+)\)?(?:\.[a-z]\w*)?$/i.exec(frame.name);
    if (!match) return;
    if (!series.has(match[1])) series.set(match[1], []);
    series.get(match[1])?.push({ index, number: Number(match[2]) });
  });
  const animations = new Map<string, Animation>();
  for (const [name, members] of series) {
    members.sort((first, second) => first.number - second.number);
    if (members.length > 1) animations.set(name, { frames: members.map(({ index }) => index), loops: true });
  }
  return animations;
}
