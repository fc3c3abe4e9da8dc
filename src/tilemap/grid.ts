import { type Box, cornersOf, inverse, type Matrix, scaling, sizedBox, transformedBox } from './geometry.ts';
import type { Cells } from './level.ts';

/** Where the cells of a layer lie, and in which order they are drawn. */
export interface Grid {
  readonly layout: 'orthogonal' | 'isometric' | 'stagger-x' | 'stagger-y';
  /** The box around one cell, and the cell's outline in that box. */
  readonly width: number;
  readonly height: number;
  readonly outline: readonly number[];
  /** From a column and a row to the top left of that box, before any stagger. */
  readonly lattice: Matrix;
  /** Every other column moves down by `shiftY`, or every other row right by `shiftX`: the odd ones if this is 1. */
  readonly shifted: number;
  readonly shiftX: number;
  readonly shiftY: number;
  /** An orthogonal grid may be drawn from the right, or from the bottom. */
  readonly leftward: boolean;
  readonly upward: boolean;
}

export function orthogonalGrid(width: number, height: number, leftward = false, upward = false): Grid {
  const outline = cornersOf(sizedBox(width, height));
  const lattice = scaling(width, height);
  return { layout: 'orthogonal', width, height, outline, lattice, shifted: 0, shiftX: 0, shiftY: 0, leftward, upward };
}

/** The left corner of the last of `rows` lies at x = 0. */
export function isometricGrid(width: number, height: number, rows: number): Grid {
  const [across, down] = [width / 2, height / 2];
  return {
    ...orthogonalGrid(width, height),
    layout: 'isometric',
    outline: [across, 0, width, down, across, height, 0, down],
    lattice: { a: across, b: down, c: -across, d: down, x: (rows - 1) * across, y: 0 },
  };
}

/** Hexagons whose sides along the staggered axis are `side` long, or diamonds when that is 0. */
export function staggeredGrid(tileWidth: number, tileHeight: number, side: number, axis: string, odd: boolean): Grid {
  // Tiled keeps these on whole pixels, so an odd size loses one.
  const [width, height] = [Math.max(2, tileWidth & ~1), Math.max(2, tileHeight & ~1)];
  const [across, down] = [width / 2, height / 2];
  const grid = { ...orthogonalGrid(width, height), shifted: Number(odd) };
  const slant = ((axis === 'x' ? width : height) - side) >> 1;
  const step = Math.max(1, slant + side);
  const end = step + slant;
  const diamond = [across, 0, width, down, across, height, 0, down];
  if (axis === 'x') {
    const outline = side ? [slant, 0, step, 0, end, down, step, height, slant, height, 0, down] : diamond;
    return { ...grid, layout: 'stagger-x', outline, lattice: scaling(step, height), shiftY: down };
  }
  const outline = side ? [across, 0, width, slant, width, step, across, end, 0, step, 0, slant] : diamond;
  return { ...grid, layout: 'stagger-y', outline, lattice: scaling(width, step), shiftX: across };
}

export function cellX({ lattice, shifted, shiftX }: Grid, column: number, row: number): number {
  return lattice.x + lattice.a * column + lattice.c * row + ((row & 1) === shifted ? shiftX : 0);
}

export function cellY({ lattice, shifted, shiftY }: Grid, column: number, row: number): number {
  return lattice.y + lattice.b * column + lattice.d * row + ((column & 1) === shifted ? shiftY : 0);
}

/** The pixels that a rectangle of cells covers. */
export function pixelsOf(grid: Grid, { column, row, columns, rows }: Omit<Cells, 'values'>): Box {
  const last = { left: column, top: row, right: column + columns - 1, bottom: row + rows - 1 };
  const box = transformedBox(last, grid.lattice);
  box.right += grid.width + (rows > 1 ? grid.shiftX : 0);
  box.bottom += grid.height + (columns > 1 ? grid.shiftY : 0);
  return box;
}

/** The first and last columns and rows among `cells` whose boxes may have their top left in `area`. */
export function cellsIn(grid: Grid, cells: Cells, area: Box): Box {
  const unshifted = { ...area, left: area.left - grid.shiftX, top: area.top - grid.shiftY };
  const { left, top, right, bottom } = transformedBox(unshifted, inverse(grid.lattice));
  return {
    left: Math.max(Math.floor(left), cells.column),
    top: Math.max(Math.floor(top), cells.row),
    right: Math.min(Math.ceil(right), cells.column + cells.columns - 1),
    bottom: Math.min(Math.ceil(bottom), cells.row + cells.rows - 1),
  };
}

export function valueAt(cells: Cells, column: number, row: number): number {
  return cells.values[(row - cells.row) * cells.columns + column - cells.column];
}

type Visit = (column: number, row: number) => void;

/** Visits a range of cells from the back to the front. */
export function walkCells(grid: Grid, range: Box, visit: Visit): void {
  if (grid.layout === 'isometric') walkDiagonals(range, visit);
  else if (grid.layout === 'stagger-x') walkHalfRows(range, grid.shifted, visit);
  else walkRows(range, grid, visit);
}

function walkRows({ left, top, right, bottom }: Box, { leftward, upward }: Grid, visit: Visit): void {
  for (let down = 0; down <= bottom - top; down++) {
    const row = upward ? bottom - down : top + down;
    for (let across = 0; across <= right - left; across++) visit(leftward ? right - across : left + across, row);
  }
}

/** Cells with one sum of column and row lie side by side on the screen. */
function walkDiagonals({ left, top, right, bottom }: Box, visit: Visit): void {
  for (let sum = left + top; sum <= right + bottom; sum++) {
    const last = Math.min(right, sum - top);
    for (let column = Math.max(left, sum - bottom); column <= last; column++) visit(column, sum - column);
  }
}

/** A row's raised columns lie behind its lowered ones. */
function walkHalfRows({ left, top, right, bottom }: Box, shifted: number, visit: Visit): void {
  const firstLowered = (left & 1) === shifted ? 0 : 1;
  for (let row = top; row <= bottom; row++) {
    for (let column = left + 1 - firstLowered; column <= right; column += 2) visit(column, row);
    for (let column = left + firstLowered; column <= right; column += 2) visit(column, row);
  }
}
