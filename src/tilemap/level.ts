// A level as every reader gives it: pictures and outlines in the map's pixels, free of any editor's format.

import { type Colour, type ImagePaint, NO_TINT, type Paint } from '../render/draw-list.ts';
import type { Box, Matrix } from './geometry.ts';
import type { Grid } from './grid.ts';

/** What the author attached in the editor. Colours are CSS colours, and files are absolute URLs. */
export type Properties = Readonly<Record<string, unknown>>;

/** A shape that may block. A rectangle is a polygon, and an ellipse is given by the four corners around it. */
export interface Outline {
  readonly shape: 'polygon' | 'line' | 'ellipse';
  readonly points: readonly number[];
  readonly properties: Properties;
}

export interface Tile {
  /** Its number in its tileset, or its IntGrid value. */
  readonly id: number;
  readonly className: string;
  readonly properties: Properties;
  readonly width: number;
  readonly height: number;
  /** Null when there is nothing to draw. */
  readonly paint: Paint | null;
  /** Each frame shows until this many seconds into the loop. Empty for a still tile. */
  readonly frames: readonly { readonly paint: Paint | null; readonly until: number }[];
  /** Its own collision shapes, from its top left. */
  readonly outlines: readonly Outline[];
}

/** A tile as it is laid down: the matrix takes its pixels to those of its cell or, if it is in none, of its layer. */
export interface Stamp extends Matrix {
  readonly tile: Tile;
  readonly opacity: number;
}

/** A Tiled object or an LDtk entity, in the pixels of its layer. */
export interface LevelObject {
  readonly id: number | string;
  readonly name: string;
  readonly className: string;
  readonly properties: Properties;
  readonly shape: 'rect' | 'ellipse' | 'polygon' | 'line' | 'point';
  /** The point that it turns about, and where that is in its box, in fractions. */
  readonly x: number;
  readonly y: number;
  readonly anchorX: number;
  readonly anchorY: number;
  readonly width: number;
  readonly height: number;
  /** The author gave it this size, and did not just get it with a tile or an entity. */
  readonly sized: boolean;
  readonly angle: number;
  /** Of a polygon or a line, from the top left of its box. */
  readonly points: readonly number[];
  readonly visible: boolean;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly outline: Outline | null;
  /** Its picture, which is among its layer's stamps too. */
  readonly stamp: Stamp | null;
}

/** All that a layer has apart from its content, with what its groups pass down already applied. */
export interface LayerStyle {
  /** Those of its groups, outermost first, then its own. */
  readonly names: readonly string[];
  readonly properties: Properties;
  readonly visible: boolean;
  readonly opacity: number;
  readonly tint: Colour;
  readonly blend: number;
  readonly x: number;
  readonly y: number;
  /** It is shifted by `(1 - parallax) * (the view's centre - origin)`. */
  readonly parallaxX: number;
  readonly parallaxY: number;
  readonly originX: number;
  readonly originY: number;
}

/** A rectangle of cells, row by row. It may begin at a negative column or row. */
export interface Cells {
  readonly column: number;
  readonly row: number;
  readonly columns: number;
  readonly rows: number;
  readonly values: Uint32Array;
}

export interface CellLayer extends LayerStyle {
  readonly kind: 'cells';
  readonly grid: Grid;
  /** 0 is empty, and any other value is one more than an index into `stamps`. */
  readonly cells: Cells;
  readonly stamps: readonly Stamp[];
  /** The classes that its tiles may have, whether or not this level uses them. */
  readonly classes: readonly string[];
}

/** Pictures and objects that keep to no grid. */
export interface FreeLayer extends LayerStyle {
  readonly kind: 'free';
  /** Back to front. */
  readonly stamps: readonly Stamp[];
  readonly objects: readonly LevelObject[];
  /** It only dresses a layer of the same name, and that one says what blocks. */
  readonly dressing: boolean;
}

export interface ImageLayer extends LayerStyle {
  readonly kind: 'image';
  /** A colour is a shape. */
  readonly paint: Paint;
  readonly width: number;
  readonly height: number;
  readonly repeatX: boolean;
  readonly repeatY: boolean;
}

export type Layer = CellLayer | FreeLayer | ImageLayer;

export interface Level {
  readonly bounds: Box;
  readonly properties: Properties;
  /** Back to front. */
  readonly layers: readonly Layer[];
}

export const PLAIN_STYLE: LayerStyle = {
  names: [], properties: {}, visible: true, opacity: 1, tint: NO_TINT, blend: 0,
  x: 0, y: 0, parallaxX: 1, parallaxY: 1, originX: 0, originY: 0,
};

export const BLANK_TILE: Tile = {
  id: 0, className: '', properties: {}, width: 0, height: 0, paint: null, frames: [], outlines: [],
};

/** All stamps are made here, so that the loop which draws them meets one kind of object. */
export function stampOf(tile: Tile, { a, b, c, d, x, y }: Matrix, opacity = 1): Stamp {
  return { a, b, c, d, x, y, tile, opacity };
}

export function regionOf(
  picture: ImagePaint['picture'], x = 0, y = 0, width = picture.width, height = picture.height,
): ImagePaint {
  return { kind: 'image', picture, x, y, width, height, prepared: undefined };
}

export function flatColour(fill: Colour): Paint {
  return { kind: 'shape', shape: 'rect', fill, stroke: 0, strokeWidth: 0, corner: 0, points: [] };
}

/** A layer that covers a box with a paint. */
export function backdrop(paint: Paint, { left, top, right, bottom }: Box): ImageLayer {
  const size = { width: right - left, height: bottom - top };
  return { ...PLAIN_STYLE, kind: 'image', paint, x: left, y: top, ...size, repeatX: false, repeatY: false };
}

/** Names from an editor match whatever their case and spacing: `jump-through`, `jumpThrough`, `Jump_through`. */
export function plainName(name: string): string {
  return name.normalize().toLowerCase().replace(/[\s_-]/g, '');
}
