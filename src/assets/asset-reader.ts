import { readDocument } from '../formats/document.ts';
import { IMAGE_URL } from './fetching.ts';
import type { Loader } from './loader.ts';

const FONT_START = /^(wOF[F2]|OTTO|true|\0[^]\0\0)/;

/** An image element, parsed JSON or a font face, by what the file holds. A font is added to the page under `name`. */
export async function readAsset(url: string, name: string, loader: Loader): Promise<unknown> {
  const image = async (): Promise<unknown> => (await loader.picture(url)).source;
  // Not fetched to be sniffed, since an image on another site loads without CORS and a fetch does not.
  if (IMAGE_URL.test(url)) return image();
  const bytes = await loader.bytes(url).catch((error) => image().then(() => undefined, () => Promise.reject(error)));
  if (!bytes) return image();
  if (FONT_START.test(String.fromCharCode(...bytes.subarray(0, 4)))) return readFont(url, name, bytes);
  const document = await readDocument(url, loader, () => {});
  if (document.kind === 'json') return document.data;
  return image().catch(() => {
    throw new Error(`${url} is not an image, JSON or a font. Check the path and the file.`);
  });
}

async function readFont(url: string, name: string, bytes: Uint8Array<ArrayBuffer>): Promise<FontFace> {
  const font = await new FontFace(name, bytes).load().catch(() => {
    throw new Error(`${url} is a damaged font. Export it again.`);
  });
  document.fonts.add(font);
  return font;
}
