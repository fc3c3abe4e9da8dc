import type { ImagePaint } from '../../render/draw-list.ts';
import { chain, type Matrix, rotation, scaling, translation } from '../../tilemap/geometry.ts';
import { BLANK_TILE, type Outline, regionOf, type Tile } from '../../tilemap/level.ts';
import { describe, type Document } from '../document.ts';
import { colourIn, countIn, numberIn } from '../fields.ts';
import type { MapFiles } from '../map-files.ts';
import { tilesetFromXml } from './from-xml.ts';
import { propertiesOf } from './properties.ts';
import type { TiledTile, TiledTileset } from './schema.ts';
import { isometricProjection, outlineOf } from './shapes.ts';

export const FLIP_X = 0x80000000;
export const FLIP_Y = 0x40000000;
/** On a hexagonal map this is a turn by 60 degrees. */
const FLIP_DIAGONAL = 0x20000000;
const TURN_120 = 0x10000000;
const ID_BITS = 0x0fffffff;

/** The tiles of one tileset. Each is made when first used, so that a collection loads only the images that show. */
export class Tileset {
  readonly definition: TiledTileset;
  readonly #url: string;
  readonly #files: MapFiles;
  readonly #entries = new Map<number, TiledTile>();
  readonly #tiles = new Map<number, Promise<Tile>>();

  constructor(definition: TiledTileset, url: string, files: MapFiles) {
    this.definition = definition;
    this.#url = url;
    this.#files = files;
    const { tiles = [], tileproperties = {}, tilepropertytypes } = definition;
    for (const [key, tile] of Object.entries(tiles)) this.#entries.set(Number(tile.id ?? key), tile);
    for (const [key, properties] of Object.entries(tileproperties)) {
      const entry = this.#entries.get(Number(key));
      this.#entries.set(Number(key), { ...entry, properties, propertytypes: tilepropertytypes?.[key] });
    }
    if (definition.image) countIn(definition.tilewidth, 'tilewidth', 1);
    if (definition.image) countIn(definition.tileheight, 'tileheight', 1);
  }

  tile(id: number): Promise<Tile> {
    const tile = this.#tiles.get(id) ?? this.#make(id);
    this.#tiles.set(id, tile);
    return tile;
  }

  async #make(id: number): Promise<Tile> {
    const entry = this.#entries.get(id) ?? {};
    const [paint, frames] = await Promise.all([this.#paint(id), this.#frames(entry)]);
    const { tilewidth, tileheight } = this.definition;
    const width = paint?.width ?? numberIn(entry.width ?? entry.imagewidth ?? tilewidth, 'tilewidth', 0);
    const height = paint?.height ?? numberIn(entry.height ?? entry.imageheight ?? tileheight, 'tileheight', 0);
    const properties = propertiesOf(entry, this.#url);
    const className = entry.type || entry.class || '';
    return { id, className, properties, width, height, paint, frames, outlines: this.#outlines(entry, height) };
  }

  async #frames({ animation = [] }: TiledTile): Promise<Tile['frames']> {
    const paints = await Promise.all(animation.map(({ tileid }) => this.#paint(countIn(tileid, 'tileid', 0))));
    let elapsed = 0;
    const frames = animation.map(({ duration }, index) => {
      elapsed += Math.max(0, numberIn(duration, 'duration', 0));
      return { paint: paints[index], until: elapsed / 1000 };
    });
    return elapsed ? frames : [];
  }

  async #paint(id: number): Promise<ImagePaint | null> {
    const entry = this.#entries.get(id);
    const { image, transparentcolor } = entry?.image ? entry : this.definition;
    if (!image) return this.#lacks(id);
    const picture = await this.#files.picture(image, this.#url, colourIn(transparentcolor, 'transparentcolor'));
    if (!picture) return null;
    if (!entry?.image) return this.#cut(picture, id);
    const [x, y] = [numberIn(entry.x, 'x', 0), numberIn(entry.y, 'y', 0)];
    const [width, height] = [numberIn(entry.width, 'width', 0), numberIn(entry.height, 'height', 0)];
    return regionOf(picture, x, y, width || picture.width, height || picture.height);
  }

  #cut(picture: ImagePaint['picture'], id: number): ImagePaint | null {
    const { definition } = this;
    const [width, height] = [Number(definition.tilewidth), Number(definition.tileheight)];
    const [margin, spacing] = [numberIn(definition.margin, 'margin', 0), numberIn(definition.spacing, 'spacing', 0)];
    // The ids were given out when the file was saved, so its count of columns holds even if the image has grown since.
    const savedWidth = numberIn(definition.imagewidth, 'imagewidth', 0) || picture.width;
    const fitting = Math.floor((savedWidth - margin + spacing) / (width + spacing));
    const columns = numberIn(definition.columns, 'columns', 0) || fitting;
    const x = margin + (id % columns) * (width + spacing);
    const y = margin + Math.floor(id / columns) * (height + spacing);
    const inside = x + width <= picture.width && y + height <= picture.height;
    return inside ? regionOf(picture, x, y, width, height) : this.#lacks(id);
  }

  #lacks(id: number): null {
    const message = `uses tiles that the tileset "${this.definition.name ?? ''}" has no picture for`;
    this.#files.warn(message, `, such as tile ${id}. Is its image the right one?`);
    return null;
  }

  #outlines({ objectgroup }: TiledTile, tileHeight: number): Outline[] {
    const { grid } = this.definition;
    let projection = translation(0, 0);
    if (grid?.orientation === 'isometric') {
      const height = countIn(grid.height, 'height', 1);
      const onBase = translation(0, tileHeight - height);
      projection = chain(isometricProjection(countIn(grid.width, 'width', 1), height, 1), onBase);
    }
    const shapes = objectgroup?.objects ?? [];
    return shapes.flatMap((shape) => outlineOf(shape, projection, propertiesOf(shape, this.#url)) ?? []);
  }
}

/** A tile, with the tileset that says how it is laid down. */
export interface FoundTile {
  readonly tile: Tile;
  readonly definition: TiledTileset;
}

/** The tilesets of a map or a template, which share one range of global ids. */
export class Tilesets {
  readonly #ranges: { first: number; tileset: Promise<Tileset | null> }[];
  readonly #files: MapFiles;

  constructor(references: TiledTileset[], base: string, files: MapFiles) {
    const read = (document: Document, url: string): Tileset => new Tileset(tilesetIn(document), url, files);
    this.#files = files;
    this.#ranges = references.map((reference) => ({
      first: countIn(reference.firstgid, 'firstgid', 1, 1),
      tileset: reference.source
        ? files.optional('a tileset', reference.source, base, read)
        : Promise.resolve(new Tileset(reference, base, files)),
    })).sort((one, other) => one.first - other.first);
  }

  /** Resolves once every tileset has loaded or been warned of. */
  async settled(): Promise<void> {
    await Promise.all(this.#ranges.map(({ tileset }) => tileset));
  }

  /** A tile that cannot be found is blank, but it is there: a solid layer keeps its walls. */
  async find(gid: number): Promise<FoundTile> {
    const id = gid & ID_BITS;
    const range = this.#ranges.findLast(({ first }) => first <= id);
    if (!range) this.#files.warn('uses tiles that belong to no tileset', `, such as tile ${id}.`);
    const tileset = await range?.tileset;
    if (!range || !tileset) return { tile: BLANK_TILE, definition: {} };
    return { tile: await tileset.tile(id - range.first), definition: tileset.definition };
  }
}

export function isEmpty(gid: number): boolean {
  return !(gid & ID_BITS);
}

function tilesetIn(document: Document): TiledTileset {
  if (document.kind === 'xml' && document.root.name === 'tileset') return tilesetFromXml(document.root);
  if (document.kind === 'json' && 'tilewidth' in document.data && !('layers' in document.data)) {
    return document.data as TiledTileset;
  }
  throw new Error(`it is not a tileset but ${describe(document)}`);
}

/** Takes a tile's pixels into a box of the given size whose bottom left is at 0, 0, flipped as its id says. */
export function layDown(found: FoundTile, gid: number, width: number, height: number, hexagonal: boolean): Matrix {
  const { tile, definition: { fillmode, tileoffset } } = found;
  let [across, down] = [tile.width && width / tile.width, tile.height && height / tile.height];
  if (fillmode === 'preserve-aspect-fit') across = down = Math.min(across, down);
  const mirror = scaling(gid & FLIP_X ? -1 : 1, gid & FLIP_Y ? -1 : 1);
  const swapped = !hexagonal && gid & FLIP_DIAGONAL;
  const degrees = hexagonal ? (gid & FLIP_DIAGONAL ? 60 : 0) + (gid & TURN_120 ? 120 : 0) : 0;
  return chain(
    translation(-tile.width / 2, -tile.height / 2),
    scaling(across, down),
    swapped ? { a: 0, b: 1, c: 1, d: 0, x: 0, y: 0 } : scaling(1, 1),
    mirror,
    rotation(degrees),
    swapped ? translation(height / 2, -width / 2) : translation(width / 2, -height / 2),
    translation(numberIn(tileoffset?.x, 'tileoffset', 0) * across, numberIn(tileoffset?.y, 'tileoffset', 0) * down),
  );
}
