import type { Picture } from '../render/draw-list.ts';

export const IMAGE_URL = /^data:image|\.(png|jpe?g|gif|webp|avif|svg|bmp)([?#]|$)/i;

const shortened = (url: string): string => (url.length > 300 ? `${url.slice(0, 60)}…` : url);

export async function fetchBytes(url: string): Promise<Uint8Array<ArrayBuffer>> {
  let cause: string;
  try {
    const response = await fetch(url);
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
    cause = `the server answered ${response.status}. Check the path`;
  } catch {
    cause = 'the request failed. Check the path; a file on another site needs CORS, and a page opened from disk needs a server';
  }
  throw new Error(`${shortened(url)} did not load: ${cause}.`);
}

function loadImage(url: string, crossOrigin: string | null): Promise<Picture> {
  return new Promise((resolve, reject) => {
    const source = new Image();
    source.crossOrigin = crossOrigin;
    source.onload = () =>
      resolve({ source, width: source.width, height: source.height, tainted: !crossOrigin && isForeign(url) });
    source.onerror = () => reject(new Error(`${shortened(url)} did not load as an image. Check the path and the file.`));
    source.src = url;
  });
}

const isForeign = (url: string): boolean => /^(https?|file):/.test(url) && !url.startsWith(`${location.origin}/`);

export function fetchPicture(url: string): Promise<Picture> {
  if (!isForeign(url) || url.startsWith('file:')) return loadImage(url, null);
  // With CORS it can go to WebGL. Most media hosts send no such header, and their images must show all the same.
  return loadImage(url, 'anonymous').catch(() => loadImage(url, null));
}
