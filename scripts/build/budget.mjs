import { gzipSync } from 'node:zlib';

/** The most gzipped bytes that a page with the five main elements may download. */
export const BUDGET = 40_000;

export const gzippedSize = (contents) => gzipSync(contents).length;
