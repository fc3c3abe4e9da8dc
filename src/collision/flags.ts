// What a body is. One integer a body holds all of these, so that the hot loops decide on one read.
export const PRESENT = 1;
export const SOLID = 2;
/** Not silent. */
export const LOUD = 4;
export const DYNAMIC = 8;
export const JUMP_THROUGH = 16;
export const CONTROLLED = 32;
export const LOCK_X = 64;
export const LOCK_Y = 128;
/** A circle. */
export const CIRCLE = 256;
/** Rolls down a slope where other shapes stand. */
export const ROLLS = 512;
/** Has drag or a top speed. */
export const DAMPED = 1024;
/** Its groups or its mask are empty, so it meets walls alone. */
export const INERT = 2048;
export const WALL = 4096;
export const DEFINITION = 8191;
/** Both solid and dynamic. Two such bodies are peers: they push each other. */
export const CRATE = SOLID | DYNAMIC;

// What has happened to it.
/** Has moved, changed or been added since the scene began. */
export const MOVED = 1 << 13;
export const AWAKE = 1 << 14;
/** In the list of bodies that the solver visits. */
export const QUEUED = 1 << 15;
/** Went nowhere in its last step. */
export const STALLED = 1 << 16;
/** Was put where it is, perhaps deep inside solids. */
export const PLACED = 1 << 17;
/** In the list of bodies whose contacts the next report looks at. */
export const LISTED = 1 << 18;
/** Its path in this step is not a straight line, and has been searched leg by leg. */
export const BENT = 1 << 19;
/** A solid that was moved after the solver ran, and has yet to carry and push. */
export const LATE = 1 << 20;
/** Is pushing another body, which must not push it back. */
export const PUSHING = 1 << 21;

// Sets of the kinds by which the grid keeps bodies apart, so that a search never visits those it has no use for.
// Each hexadecimal digit holds quiet, solid, loud, and loud and solid: for fixed, awake and sleeping bodies.
export const FIXED_KINDS = 0x00f;
export const SOLID_KINDS = 0xaaa;
export const LOUD_KINDS = 0xccc;
export const SLEEPING_KINDS = 0xf00;
export const AWAKE_QUIET_KIND = 0x010;
export const MEETING_KINDS = 0xfff;
export const INERT_KIND = 0x1000;
export const ALL_KINDS = 0x1fff;

export function kindOf(flags: number): number {
  if (flags & INERT) return INERT_KIND;
  return 1 << (((flags & (SOLID | LOUD)) >> 1) + (flags & AWAKE ? 4 : flags & DYNAMIC));
}

/** The kinds with which a body makes a pair that somebody hears of. */
export function heardKinds(flags: number): number {
  return flags & INERT ? 0 : flags & LOUD ? MEETING_KINDS : LOUD_KINDS;
}
