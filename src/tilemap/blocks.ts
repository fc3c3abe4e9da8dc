import type { ImagePaint } from '../render/draw-list.ts';
import { type Box, translation } from './geometry.ts';
import { type CellLayer, regionOf, type Stamp } from './level.ts';
import { paintedPicture } from './painted.ts';
import type { Pen } from './pen.ts';
import { boxOfStamp } from './stamp-index.ts';

/** The most pixels along the side of a block. Painting one must take a small part of a frame. */
const SIDE = 256;
/** Larger cells gain nothing, and smaller ones make a block slow to paint. */
const CELL_SIZES = { least: 8, most: 64 };
/** A wider view than this is drawn tile by tile, since its blocks would take too much memory. */
const MOST_IN_VIEW = 96;
/** How many views' worth of blocks are kept, for a camera that turns back, or for several cameras. */
const VIEWS_KEPT = 3;
const IN_PLACE = translation(0, 0);

interface Placed {
  readonly stamp: Stamp;
  /** The top left of its cell, from that of the block. */
  readonly x: number;
  readonly y: number;
}

interface Block {
  readonly paint: ImagePaint | undefined;
  /** The tiles that are not in the picture. */
  readonly loose: Placed[];
}

/** Draws a layer in square blocks of cells, each painted once as it comes into view, so a frame has few items. */
export class Blocks {
  readonly #layer: CellLayer;
  readonly #columns: number;
  readonly #rows: number;
  /** The one used longest ago is first. */
  readonly #kept = new Map<number, Block>();
  #room = 0;

  /** Tiles must keep to their cells, pixel for pixel. Their order then makes no difference. */
  static suit({ grid, stamps }: CellLayer): boolean {
    const { layout, width, height } = grid;
    const fits = (stamp: Stamp): boolean => {
      const { left, top, right, bottom } = boxOfStamp(stamp);
      const isExact = [stamp.a, stamp.b, stamp.c, stamp.d, stamp.x, stamp.y].every(Number.isInteger);
      return isExact && left >= 0 && top >= 0 && right <= width && bottom <= height;
    };
    const isMiddling = Math.min(width, height) >= CELL_SIZES.least && Math.max(width, height) <= CELL_SIZES.most;
    return layout === 'orthogonal' && isMiddling && stamps.every(fits);
  }

  constructor(layer: CellLayer) {
    this.#layer = layer;
    this.#columns = Math.floor(SIDE / layer.grid.width);
    this.#rows = Math.floor(SIDE / layer.grid.height);
  }

  /** Draws a range of cells, or says that it will not. */
  draw(range: Box, pen: Pen): boolean {
    const { cells, grid } = this.#layer;
    const [left, right] = [range.left, range.right].map((at) => Math.floor((at - cells.column) / this.#columns));
    const [top, bottom] = [range.top, range.bottom].map((at) => Math.floor((at - cells.row) / this.#rows));
    const count = (right - left + 1) * (bottom - top + 1);
    // Enlarged with smoothing, tiles would blend inside a block and not across its edge, which would then show.
    if (count > MOST_IN_VIEW || (!pen.pixelated && pen.scale > 1)) return false;
    this.#room = Math.max(this.#room, count * VIEWS_KEPT);
    for (let row = top * this.#rows; row <= bottom * this.#rows; row += this.#rows) {
      for (let column = left * this.#columns; column <= right * this.#columns; column += this.#columns) {
        const { paint, loose } = this.#blockAt(column, row);
        const x = (cells.column + column) * grid.width;
        const y = (cells.row + row) * grid.height;
        if (paint) pen.add(paint, IN_PLACE, x, y, paint.width, paint.height, 1);
        for (const placed of loose) pen.stamp(placed.stamp, x + placed.x, y + placed.y);
      }
    }
    return true;
  }

  /** By its first cell, counted from the layer's. */
  #blockAt(column: number, row: number): Block {
    const key = row * this.#layer.cells.columns + column;
    const block = this.#kept.get(key) ?? this.#make(column, row);
    this.#kept.delete(key);
    this.#kept.set(key, block);
    if (this.#kept.size > this.#room) this.#kept.delete(this.#kept.keys().next().value!);
    return block;
  }

  #make(firstColumn: number, firstRow: number): Block {
    const { cells, grid, stamps } = this.#layer;
    const columns = Math.min(this.#columns, cells.columns - firstColumn);
    const rows = Math.min(this.#rows, cells.rows - firstRow);
    const all: Placed[] = [];
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        const value = cells.values[(firstRow + row) * cells.columns + firstColumn + column];
        if (value) all.push({ stamp: stamps[value - 1], x: column * grid.width, y: row * grid.height });
      }
    }
    const still = all.filter(isStill);
    // Without a GPU, filling the empty part of a sparse block costs more than drawing its few tiles.
    if (still.length * 2 < columns * rows) return { paint: undefined, loose: all };
    const picture = paintedPicture(columns * grid.width, rows * grid.height, (context) => paintTiles(context, still));
    return { paint: regionOf(picture), loose: all.filter((placed) => !isStill(placed)) };
  }
}

function isStill({ stamp: { tile: { paint, frames } } }: Placed): boolean {
  return paint?.kind === 'image' && !paint.picture.tainted && !frames.length;
}

function paintTiles(context: CanvasRenderingContext2D, tiles: Placed[]): void {
  context.imageSmoothingEnabled = false;
  for (const { stamp, x, y } of tiles) {
    const { picture, x: sourceX, y: sourceY, width, height } = stamp.tile.paint as ImagePaint;
    context.setTransform(stamp.a, stamp.b, stamp.c, stamp.d, x + stamp.x, y + stamp.y);
    context.drawImage(picture.source, sourceX, sourceY, width, height, 0, 0, width, height);
  }
}
