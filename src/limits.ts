/** The largest coordinate or size, in game pixels. */
export const MAX_COORDINATE = 10_000_000;
/** The largest speed along an axis, in game pixels a second. */
export const MAX_SPEED = 1_000_000;
/** The most nodes in one game. */
export const MAX_NODES = 200_000;
/** The deepest that nodes may nest. */
export const MAX_DEPTH = 64;
/** The most corners of one polygon or line. */
export const MAX_POINTS = 512;
/** The most collision groups in one game: each is a bit of a 32-bit mask. */
export const MAX_GROUPS = 32;
