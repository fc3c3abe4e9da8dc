import type { Holder } from '../assets/cache.ts';
import { IMAGE_URL } from '../assets/fetching.ts';
import type { Animation, Frame, Sheet } from '../assets/sheet.ts';
import type { Picture } from '../render/draw-list.ts';
import { words } from '../values/reading.ts';
import { recall } from '../values/recall.ts';

/** The most frames that a grid may cut, and that one animation may play. */
export const MAX_FRAMES = 65_536;

export interface Grid {
  frameWidth: number;
  frameHeight: number;
  margin: number;
  spacing: number;
}

export interface GridSheet extends Sheet {
  readonly columns?: number;
}

/** What a sprite's `src` holds: one image, with the grids cut from it so far, or an atlas. */
export type Source = { picture: Picture; grids: Map<string, GridSheet> } | { atlas: Sheet; warnings: string[] };

/** One entry of `animations`. A frame is an index, a range, or a name in an atlas. */
export interface AnimationEntry {
  frames: string[];
  loops: boolean;
}

export async function readSource(url: string, image: string, loader: Holder): Promise<Source> {
  const path = url.replace(/[?#].*/, '');
  if (!/\.(json|xml)$/i.test(path)) {
    try {
      return { picture: await loader.picture(url), grids: new Map() };
    } catch (error) {
      if (IMAGE_URL.test(path)) throw error;
    }
  }
  const warnings: string[] = [];
  const { readAtlas } = await import('../formats/atlas.ts');
  return { atlas: await readAtlas(url, loader, (message) => warnings.push(message), image || undefined), warnings };
}

/** The source's frames, or undefined if the grid does not fit the image. `rows` is how many an unstated height makes. */
export function sheetOf(
  source: Source, { frameWidth, frameHeight, margin, spacing }: Grid, rows: number,
): GridSheet | undefined {
  if ('atlas' in source) return source.atlas;
  const { picture, grids } = source;
  const width = frameWidth || picture.width - margin * 2;
  const height = frameHeight || (picture.height - margin * 2 + spacing) / rows - spacing;
  const key = [width, height, margin, spacing].join();
  if (grids.has(key)) return grids.get(key);
  const columns = Math.floor((picture.width - margin + spacing) / (width + spacing));
  const count = columns * Math.floor((picture.height - margin + spacing) / (height + spacing));
  if (!(width >= 1 && height >= 1 && columns > 0 && count > 0 && count <= MAX_FRAMES)) return;
  const frames = Array.from({ length: count }, (_, index): Frame => {
    const x = margin + (index % columns) * (width + spacing);
    const y = margin + Math.floor(index / columns) * (height + spacing);
    const paint = { kind: 'image', picture, x, y, width, height, prepared: undefined } as const;
    return { name: '', paint, rotated: false, width, height, offsetX: 0, offsetY: 0 };
  });
  return recall(grids, key, () => ({ frames, columns, animations: new Map() }), 16);
}

export function readAnimations(text: string): Map<string, AnimationEntry> | undefined {
  const entries = new Map<string, AnimationEntry>();
  for (const entry of text.replace(/(\d)\s*[-–−]\s*(\d)/g, '$1-$2').split(/[,;]/)) {
    const [name, ...frames] = words(entry);
    const loops = frames.at(-1)?.toLowerCase() !== 'once';
    if (!loops) frames.pop();
    if (name && !frames.length) return;
    if (name) entries.set(name, { frames, loops });
  }
  return entries;
}

/** The index that a word means, or -1. */
export function frameIndex({ frames }: Sheet, word: string | number): number {
  if (/^\d+$/.test(String(word)) && Number(word) < frames.length) return Number(word);
  const exact = frames.findIndex(({ name }) => name === String(word));
  return exact < 0 ? frames.findIndex(({ name }) => name.replace(/\.\w+$/, '') === word) : exact;
}

/** An entry's frames on this sheet. Words that name none are passed to `missing`, and left out. */
export function resolveAnimation(sheet: Sheet, entry: AnimationEntry, missing: (word: string) => void): Animation {
  const frames: number[] = [];
  for (const word of entry.frames) {
    const ends = /^\d+-\d+$/.test(word) ? word.split('-') : [word, word];
    const [first, found] = ends.map((end) => frameIndex(sheet, end));
    if (first < 0 || found < 0) missing(word);
    const last = found < 0 ? sheet.frames.length - 1 : found;
    for (let count = 0; first >= 0 && count <= Math.abs(last - first) && frames.length < MAX_FRAMES; count++) {
      frames.push(last < first ? first - count : first + count);
    }
  }
  return { frames, loops: entry.loops };
}
