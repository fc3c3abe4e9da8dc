import type { DrawList } from '../render/draw-list.ts';
import { Blocks } from './blocks.ts';
import {
  type Box, chain, contains, intersects, inverse, type Matrix, scaling, transformedBox, translation, union,
} from './geometry.ts';
import { cellsIn, cellX, cellY, valueAt, walkCells } from './grid.ts';
import {
  type CellLayer, type FreeLayer, type ImageLayer, type Layer, type Stamp, stampOf, type Tile,
} from './level.ts';
import { type MapView, Pen } from './pen.ts';
import { boxOfStamp, StampIndex } from './stamp-index.ts';

/** Many cells that shrink below this many canvas pixels are thinned out, to bound the cost of a far view. */
const LEAST_CELL = 2;
const MANY_CELLS = 16_384;

/** Draws one layer, at a cost that depends on how much of it is in view, and finds the tile at a point of it. */
export class LayerView {
  readonly layer: Layer;
  /** What a cell's tile may cover, from the top left of the cell: large tiles overhang. */
  readonly #reach: Box;
  readonly #index: StampIndex;
  readonly #blocks: Blocks | undefined;
  readonly #shows: boolean;

  /** Stamps in `taken` belong to objects that have become elements. */
  constructor(layer: Layer, taken: ReadonlySet<Stamp>) {
    this.layer = layer;
    this.#reach = union(layer.kind === 'cells' ? layer.stamps.map(boxOfStamp) : []);
    this.#index = new StampIndex(layer.kind === 'free' ? layer.stamps.filter((stamp) => !taken.has(stamp)) : []);
    this.#blocks = layer.kind === 'cells' && Blocks.suit(layer) ? new Blocks(layer) : undefined;
    this.#shows = layer.visible && (layer.kind === 'image' || layer.stamps.some(({ tile }) => tile.paint));
  }

  draw(list: DrawList, view: MapView): void {
    const { layer } = this;
    if (!this.#shows) return;
    const matrix = chain(offsetOf(layer, view, list.pixelated), view.matrix);
    const area = transformedBox(view.clip, inverse(matrix));
    // At a scale of 0 there is nothing to see, and no inverse.
    if (!Number.isFinite(area.right - area.left + area.bottom - area.top)) return;
    const pen = new Pen(list, view, layer, matrix);
    if (layer.kind === 'cells') this.#drawCells(layer, area, pen);
    else if (layer.kind === 'image') drawImage(layer, area, pen);
    else this.#index.within(area, (stamp) => pen.stamp(stamp, 0, 0));
  }

  /** The topmost tile at a point of the map. A tile in a cell counts for that cell alone. */
  tileAt(mapX: number, mapY: number): Tile | null {
    const { layer } = this;
    const [x, y] = [mapX - layer.x, mapY - layer.y];
    if (layer.kind === 'image') return null;
    return layer.kind === 'cells' ? tileInCell(layer, x, y) : this.#freeTileAt(layer, x, y);
  }

  #freeTileAt(layer: FreeLayer, x: number, y: number): Tile | null {
    let tile: Tile | null = null;
    const point = { left: x, top: y, right: x + 1e-6, bottom: y + 1e-6 };
    if (!layer.dressing) this.#index.within(point, (stamp) => (tile = stamp.tile));
    return tile;
  }

  #drawCells(layer: CellLayer, area: Box, pen: Pen): void {
    const { grid, cells, stamps } = layer;
    const reach = this.#reach;
    const left = area.left - reach.right;
    const top = area.top - reach.bottom;
    const right = area.right - reach.left;
    const bottom = area.bottom - reach.top;
    const range = cellsIn(grid, cells, { left, top, right, bottom });
    if (range.left > range.right || range.top > range.bottom) return;
    const stride = Math.ceil(LEAST_CELL / (pen.scale * Math.max(grid.width, grid.height)));
    if (this.#blocks?.draw(range, pen)) return;
    const count = (range.right - range.left) * (range.bottom - range.top);
    if (stride > 1 && pen.scale < 1 && count > MANY_CELLS) return drawThinned(layer, range, stride, pen);
    walkCells(grid, range, (column, row) => {
      const value = valueAt(cells, column, row);
      if (!value) return;
      const x = cellX(grid, column, row);
      const y = cellY(grid, column, row);
      if (x > left && x < right && y > top && y < bottom) pen.stamp(stamps[value - 1], x, y);
    });
  }
}

function offsetOf(layer: Layer, { matrix, clip }: MapView, pixelated: boolean): Matrix {
  if (layer.parallaxX === 1 && layer.parallaxY === 1) return translation(layer.x, layer.y);
  const centre = chain(translation((clip.left + clip.right) / 2, (clip.top + clip.bottom) / 2), inverse(matrix));
  const shiftX = (centre.x - layer.originX) * (1 - layer.parallaxX);
  const shiftY = (centre.y - layer.originY) * (1 - layer.parallaxY);
  const snap = pixelated ? Math.round : Number;
  return translation(layer.x + snap(shiftX), layer.y + snap(shiftY));
}

/** One cell in every `stride` along each axis, drawn that many times as large. */
function drawThinned({ grid, cells, stamps }: CellLayer, range: Box, stride: number, pen: Pen): void {
  const enlarged: Stamp[] = [];
  // Counted from the layer's first cell, so that the picture does not shimmer as the view moves.
  const firstColumn = range.left - (range.left - cells.column) % stride;
  for (let row = range.top - (range.top - cells.row) % stride; row <= range.bottom; row += stride) {
    for (let column = firstColumn; column <= range.right; column += stride) {
      const value = valueAt(cells, column, row);
      if (!value) continue;
      enlarged[value] ??= stampOf(stamps[value - 1].tile, chain(stamps[value - 1], scaling(stride, stride)));
      pen.stamp(enlarged[value], cellX(grid, column, row), cellY(grid, column, row));
    }
  }
}

function drawImage({ paint, width, height, repeatX, repeatY }: ImageLayer, area: Box, pen: Pen): void {
  // From very far away the copies are stretched, since there would be more of them than pixels.
  const stretch = Math.max(1, Math.ceil(LEAST_CELL * 4 / (pen.scale * Math.max(width, height))));
  const [stepX, stepY] = [repeatX ? width * stretch : width, repeatY ? height * stretch : height];
  const own = scaling(stepX / width, stepY / height);
  for (const top of copies(repeatY, stepY, area.top, area.bottom)) {
    for (const left of copies(repeatX, stepX, area.left, area.right)) {
      const box = { left, top, right: left + stepX, bottom: top + stepY };
      if (intersects(box, area)) pen.add(paint, own, left, top, width, height, 1);
    }
  }
}

function copies(repeats: boolean, step: number, from: number, to: number): number[] {
  if (!repeats) return [0];
  const first = Math.floor(from / step);
  return Array.from({ length: Math.ceil(to / step) - first }, (_, index) => (first + index) * step);
}

function tileInCell({ grid, cells, stamps }: CellLayer, x: number, y: number): Tile | null {
  let tile: Tile | null = null;
  const range = cellsIn(grid, cells, { left: x - grid.width, top: y - grid.height, right: x, bottom: y });
  walkCells(grid, range, (column, row) => {
    if (!contains(grid.outline, x - cellX(grid, column, row), y - cellY(grid, column, row))) return;
    tile = stamps[valueAt(cells, column, row) - 1]?.tile ?? null;
  });
  return tile;
}
