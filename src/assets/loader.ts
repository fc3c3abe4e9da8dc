import type { Picture } from '../render/draw-list.ts';

/**
 * How a reader gets at files, by absolute URL. Both go through the page's shared cache, count toward the game's
 * progress, and reject (also when a file stalls) with an error whose message names the URL and the cause.
 */
export interface Loader {
  bytes(url: string): Promise<Uint8Array<ArrayBuffer>>;
  picture(url: string): Promise<Picture>;
}
