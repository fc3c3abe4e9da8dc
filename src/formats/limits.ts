/** The largest map, tileset or atlas file. */
export const MAX_FILE_BYTES = 128 * 1024 * 1024;
/** The most cells in the rectangle around one layer. At four bytes each, it also bounds what a layer unpacks to. */
export const MAX_LAYER_CELLS = 4096 * 4096;
/** The most cells in all the layers of one map. */
export const MAX_MAP_CELLS = 2 * MAX_LAYER_CELLS;
/** The most different tiles in one layer, where each way of flipping one counts. */
export const MAX_TILE_KINDS = 65_536;
/** The most objects, entities and freely placed tiles in one map. */
export const MAX_PLACED = 1_000_000;
/** The most bodies that one map's solids may come to, once merged. */
export const MAX_BODIES = 500_000;
/** The deepest that the elements of an XML file, or the groups of a map, may nest. */
export const MAX_NESTING = 128;
/** The most frames that one animation may unroll to. */
export const MAX_ANIMATION_FRAMES = 100_000;
/** The most pixels in an `.aseprite` image and the layers of its first frame, together. */
export const MAX_IMAGE_PIXELS = 8192 * 8192;
/** The most files that one atlas may span. */
export const MAX_ATLAS_PAGES = 256;

/** Refuses an amount past its limit. Call it before the memory is spent. */
export function checkLimit(amount: number, limit: number, what: string): void {
  if (amount > limit) {
    throw new Error(`it has ${amount.toLocaleString('en')} ${what}, and the limit is ${limit.toLocaleString('en')}`);
  }
}
