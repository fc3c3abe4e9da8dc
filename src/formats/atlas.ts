import type { Loader } from '../assets/loader.ts';
import type { Animation, Frame, Sheet } from '../assets/sheet.ts';
import type { Picture } from '../render/draw-list.ts';
import { type AsepriteTag, listedAnimations, numberedAnimations, taggedAnimations } from './atlas-animations.ts';
import { describe, type Document, readDocument } from './document.ts';
import { checkLimit, MAX_ATLAS_PAGES } from './limits.ts';
import { flagIn, numberIn, type Numeric } from './fields.ts';
import { firstFound, placesOf, resolvePath, stemOf } from './paths.ts';
import { FileError, nameOf, readingFile, type Warn } from './problem.ts';
import { childrenNamed, type XmlElement } from './xml.ts';

/** A frame as Aseprite and TexturePacker write it. `frame.w` and `frame.h` are upright, even when it is rotated. */
interface JsonFrame {
  filename?: string;
  frame: { x: Numeric; y: Numeric; w: Numeric; h: Numeric };
  rotated?: boolean;
  spriteSourceSize?: { x: Numeric; y: Numeric };
  sourceSize?: { w: Numeric; h: Numeric };
  duration?: Numeric;
}

interface JsonAtlas {
  frames?: JsonFrame[] | Record<string, JsonFrame>;
  textures?: { image?: string; frames: JsonFrame[] | Record<string, JsonFrame> }[];
  animations?: Record<string, string[]>;
  meta?: { app?: string; image?: string; frameTags?: AsepriteTag[]; related_multi_packs?: string[] };
}

interface AtlasFile {
  readonly url: string;
  readonly atlas: JsonAtlas;
}

/**
 * Reads an Aseprite, TexturePacker, Starling or Kenney atlas, whatever its extension. An image gives a sheet of one
 * frame. `image` is the URL of a picture to use in place of the one that the atlas names.
 */
export async function readAtlas(url: string, loader: Loader, warn: Warn, image?: string): Promise<Sheet> {
  const document = await readDocument(url, loader, warn);
  if (document.kind === 'image') return wholeImage(url, loader);
  return readingFile(url, async () => {
    const warnOfFile: Warn = (message) => warn(`${nameOf(url)} ${message}`);
    const files = await withRelatedFiles({ url, atlas: atlasIn(document, url) }, loader, warn);
    const pages = files.map((file, index) => framesOf(file, loader, index ? undefined : image));
    const frames = (await Promise.all(pages)).flat();
    if (!frames.length) throw new FileError(url, 'is an atlas with no frames.');
    checkInsidePictures(frames, warnOfFile);
    return { frames, animations: animationsOf(files, frames, warnOfFile) };
  });
}

async function wholeImage(url: string, loader: Loader): Promise<Sheet> {
  const picture = await loader.picture(url).catch(() => {
    throw new FileError(url, 'is an image that is truncated or damaged.');
  });
  const frame = frameOf({ frame: { x: 0, y: 0, w: picture.width, h: picture.height } }, picture);
  return { frames: [frame], animations: new Map() };
}

function atlasIn(document: Document, url: string): JsonAtlas {
  if (document.kind === 'xml' && document.root.name.toLowerCase() === 'textureatlas') return fromXml(document.root);
  if (document.kind === 'json' && ('frames' in document.data || 'textures' in document.data)) {
    return inFileOrder(document.data as JsonAtlas, document.text);
  }
  const cure = document.kind === 'aseprite' ? ' In Aseprite, use Export Sprite Sheet with JSON Data.' : '';
  throw new FileError(url, `is not an image or an atlas: it is ${describe(document)}.${cure}`);
}

/** Starling gives the size as it lies on the sheet, and the trim with the opposite sign. */
function fromXml(root: XmlElement): JsonAtlas {
  const frames = childrenNamed(root, 'SubTexture').map(({ attributes }): JsonFrame => {
    const { name, x, y, width, height, frameX, frameY, frameWidth, frameHeight } = attributes;
    const rotated = flagIn(attributes.rotated);
    return {
      filename: name,
      frame: { x, y, w: rotated ? height : width, h: rotated ? width : height },
      rotated,
      spriteSourceSize: { x: 0 - numberIn(frameX, 'frameX', 0), y: 0 - numberIn(frameY, 'frameY', 0) },
      sourceSize: { w: frameWidth, h: frameHeight },
    };
  });
  return { frames, meta: { image: root.attributes.imagePath } };
}

/** Tags count frames in file order, but an object puts keys such as "10" and "9" in numeric order. */
function inFileOrder(atlas: JsonAtlas, text: string): JsonAtlas {
  if (!atlas.frames || Array.isArray(atlas.frames) || !/^\d+$/.test(Object.keys(atlas.frames)[0])) return atlas;
  const marked = text.replace(/([{,]\s*")(\d+"\s*:)/g, '$1\\u0000$2');
  const entries = Object.entries((JSON.parse(marked) as { frames: Record<string, JsonFrame> }).frames);
  return { ...atlas, frames: entries.map(([name, frame]) => ({ ...frame, filename: name.replace('\0', '') })) };
}

/** Each page of a multi-pack lists all the others, so only the first one's list is followed. */
async function withRelatedFiles(first: AtlasFile, loader: Loader, warn: Warn): Promise<AtlasFile[]> {
  const paths = first.atlas.meta?.related_multi_packs ?? [];
  checkLimit(paths.length + (first.atlas.textures?.length ?? 1), MAX_ATLAS_PAGES, 'pages');
  const others = paths.filter((path) => resolvePath(path, first.url) !== first.url.replace(/[?#].*/, ''));
  const read = async (url: string): Promise<AtlasFile> =>
    ({ url, atlas: atlasIn(await readDocument(url, loader, warn), url) });
  return [first, ...(await Promise.all(others.map((path) => firstFound(placesOf(path, first.url), read))))];
}

async function framesOf({ url, atlas }: AtlasFile, loader: Loader, override?: string): Promise<Frame[]> {
  const pages = atlas.textures ?? [{ image: atlas.meta?.image, frames: atlas.frames ?? [] }];
  const lists = pages.map(async ({ image, frames }, index) => {
    const places = override && !index ? [override] : imagePlaces(image, url, pages.length === 1);
    const picture = await firstFound(places, (place) => loader.picture(place));
    if (Array.isArray(frames)) return frames.map((frame) => frameOf(frame, picture));
    return Object.entries(frames).map(([filename, frame]) => frameOf({ ...frame, filename }, picture));
  });
  return (await Promise.all(lists)).flat();
}

/** Exports often name an image that is not there, while the real one is named after the atlas. */
function imagePlaces(image: string | undefined, url: string, onlyPage: boolean): string[] {
  const places = image ? placesOf(image, url) : [];
  const stem = stemOf(url).replace(/\.(?:ase|aseprite|png)$/i, '');
  if (stem && onlyPage) places.push(resolvePath(`${stem}.png`, url));
  if (!places.length) throw new Error('it names no image');
  return places;
}

function frameOf(entry: JsonFrame, picture: Picture): Frame {
  const { filename = '', frame, spriteSourceSize, sourceSize, duration } = entry;
  if (!frame) throw new Error(`the frame "${filename}" has no "frame" rectangle`);
  const number = (value: Numeric, field: string, fallback?: number): number =>
    numberIn(value, `${field} of ${filename}`, fallback);
  const rotated = flagIn(entry.rotated);
  const width = number(frame.w, 'width');
  const height = number(frame.h, 'height');
  return {
    name: String(filename),
    paint: {
      kind: 'image',
      picture,
      x: number(frame.x, 'x', 0),
      y: number(frame.y, 'y', 0),
      width: rotated ? height : width,
      height: rotated ? width : height,
      prepared: undefined,
    },
    rotated,
    width: number(sourceSize?.w, 'source width', 0) || width,
    height: number(sourceSize?.h, 'source height', 0) || height,
    offsetX: number(spriteSourceSize?.x, 'trim', 0),
    offsetY: number(spriteSourceSize?.y, 'trim', 0),
    seconds: Math.max(0, number(duration, 'duration', 0)) / 1000 || undefined,
  };
}

function checkInsidePictures(frames: Frame[], warn: Warn): void {
  const stray = frames.find(({ paint: { x, y, width, height, picture } }) =>
    Math.min(x, y, width, height) < 0 || x + width > picture.width || y + height > picture.height);
  if (!stray) return;
  const { width, height } = stray.paint.picture;
  warn(`has a frame "${stray.name}" that lies outside its image of ${width} by ${height}. Export both again.`);
}

function animationsOf(files: AtlasFile[], frames: Frame[], warn: Warn): Map<string, Animation> {
  const { meta } = files[0].atlas;
  if (meta?.frameTags || /aseprite/i.test(meta?.app ?? '')) {
    return taggedAnimations(meta?.frameTags ?? [], frames.length, warn);
  }
  const table = files.flatMap(({ atlas }) => Object.entries(atlas.animations ?? {}));
  return table.length ? listedAnimations(table, frames, warn) : numberedAnimations(frames);
}
