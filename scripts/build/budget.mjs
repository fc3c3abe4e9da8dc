import { gzipSync } from 'node:zlib';

/** The target for what a page with the five main elements downloads, in gzipped bytes. It is not met. */
export const BUDGET = 40_000;

/** What a test holds that download to meanwhile, so that it does not grow unseen. Lower it as the script shrinks. */
export const CEILING = 71_000;

export const gzippedSize = (contents) => gzipSync(contents).length;
