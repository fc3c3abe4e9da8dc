import type { ShapeName } from '../collision/physics.ts';
import { flagIn } from '../formats/fields.ts';
import { checkLimit, MAX_BODIES } from '../formats/limits.ts';
import { MAX_POINTS } from '../limits.ts';
import {
  arc, boundsOf, type Box, cornersOf, type Matrix, sizedBox, transformed, translation,
} from './geometry.ts';
import { cellX, cellY, valueAt } from './grid.ts';
import {
  type CellLayer, type FreeLayer, type Layer, type Level, type LevelObject, type Outline, plainName, type Properties,
  type Stamp,
} from './level.ts';
import { namesOf } from './names.ts';

/** Edges this close are taken to meet: editors store positions with a few decimals. */
const SLACK = 1e-3;
const NO_POINTS: readonly number[] = [];

/** One still body, in the map's pixels. */
export interface Solid extends Box {
  readonly shape: ShapeName;
  readonly points: readonly number[];
  readonly jumpThrough: boolean;
}

/** What a layer, a tile or a shape says of itself. Where it says nothing, what holds it decides. */
interface Blocking {
  readonly solid: boolean | undefined;
  readonly jumpThrough: boolean | undefined;
}

/**
 * What blocks in a level, as few bodies as merging rectangles gives. `names` are those of layers, groups and IntGrid
 * values that block, and `*` is every tile layer. Objects in `taken` have become elements.
 */
export function solidsOf(level: Level, names: readonly string[], taken: ReadonlySet<LevelObject>): Solid[] {
  const chosen = new Set(names.map(plainName));
  const solids = new Solids();
  for (const layer of level.layers) {
    if (layer.kind === 'image' || (layer.kind === 'free' && layer.dressing && isChosen(layer, chosen))) continue;
    const own = blockingOf(layer.properties);
    const blocking = { ...own, solid: isChosen(layer, chosen) || own.solid };
    // Single tiles do not block where the player cannot see them, or sees them elsewhere.
    const inPlace = layer.visible && layer.parallaxX === 1 && layer.parallaxY === 1;
    if (blocking.solid === false || !(blocking.solid || inPlace)) continue;
    if (layer.kind === 'cells') addCells(solids, layer, blocking, chosen);
    else addFree(solids, layer, blocking, taken);
  }
  return solids.merged();
}

/** All that may stand in `names`, as the level spells it. */
export function solidNames(level: Level): string[] {
  return [...new Set(level.layers.flatMap((layer) => {
    const classes = layer.kind === 'cells' ? layer.classes : [];
    return layer.kind === 'image' ? [] : [...namesOf(layer), ...classes];
  }))].filter(Boolean);
}

function isChosen(layer: CellLayer | FreeLayer, chosen: Set<string>): boolean {
  if (chosen.has('*') && (layer.kind === 'cells' || !layer.objects.length)) return true;
  return namesOf(layer).some((name) => chosen.has(plainName(name)));
}

function blockingOf(properties: Properties): Blocking {
  const flag = (name: string): boolean | undefined => {
    const key = Object.keys(properties).find((key) => plainName(key) === name);
    return key === undefined ? undefined : flagIn(properties[key]);
  };
  const jumpThrough = flag('jumpthrough');
  return { solid: flag('solid') || jumpThrough || flag('solid'), jumpThrough };
}

function within(outer: Blocking, properties: Properties): Blocking {
  const own = blockingOf(properties);
  return { solid: own.solid ?? outer.solid, jumpThrough: own.jumpThrough ?? outer.jumpThrough };
}

/** A tile's own shapes, which block unless something says otherwise. */
function shapesOf(stamp: Stamp, blocking: Blocking): Solid[] {
  return stamp.tile.outlines.flatMap((outline) => {
    const { solid = true, jumpThrough } = within(blocking, outline.properties);
    return solid ? solidOf(outline, stamp, jumpThrough) : [];
  });
}

function addCells(solids: Solids, layer: CellLayer, layerBlocking: Blocking, chosen: Set<string>): void {
  const { grid, cells } = layer;
  const cell = { shape: 'polygon', points: grid.outline, properties: {} } as const;
  const pieces = layer.stamps.map((stamp) => {
    const { className, properties, outlines } = stamp.tile;
    const solid = chosen.has(plainName(className)) || layerBlocking.solid;
    const blocking = within({ ...layerBlocking, solid }, properties);
    if (outlines.length) return shapesOf(stamp, blocking);
    return blocking.solid ? solidOf(cell, translation(0, 0), blocking.jumpThrough) : [];
  });
  if (!pieces.some((list) => list.length)) return;
  for (let row = cells.row; row < cells.row + cells.rows; row++) {
    for (let column = cells.column; column < cells.column + cells.columns; column++) {
      const value = valueAt(cells, column, row);
      if (!value) continue;
      for (const piece of pieces[value - 1]) {
        solids.add(piece, layer.x + cellX(grid, column, row), layer.y + cellY(grid, column, row));
      }
    }
  }
}

function addFree(solids: Solids, layer: FreeLayer, layerBlocking: Blocking, taken: ReadonlySet<LevelObject>): void {
  const add = (pieces: Solid[], { x, y }: Layer): void => pieces.forEach((piece) => solids.add(piece, x, y));
  if (!layer.objects.length) {
    for (const stamp of layer.stamps) add(stampSolids(stamp, within(layerBlocking, stamp.tile.properties)), layer);
  }
  for (const object of layer.objects) {
    if (taken.has(object)) continue;
    const { outline, stamp, visible, properties } = object;
    const blocking = within(layerBlocking, properties);
    if (stamp && (visible || blocking.solid)) add(stampSolids(stamp, blocking), layer);
    else if (outline && blocking.solid) add(solidOf(outline, translation(0, 0), blocking.jumpThrough), layer);
  }
}

function stampSolids(stamp: Stamp, blocking: Blocking): Solid[] {
  const { outlines, width, height } = stamp.tile;
  if (outlines.length) return shapesOf(stamp, blocking);
  if (!blocking.solid) return [];
  return solidOf({ shape: 'polygon', points: cornersOf(sizedBox(width, height)) }, stamp, blocking.jumpThrough);
}

/** The simplest bodies that an outline makes once it has been through a matrix: one, except for a very long line. */
function solidOf(outline: Pick<Outline, 'shape' | 'points'>, matrix: Matrix, jumpThrough = false): Solid[] {
  const points = transformed(outline.points, matrix);
  const box = boundsOf(points);
  const make = (shape: ShapeName, points: readonly number[]): Solid => ({ ...box, shape, points, jumpThrough });
  if (outline.shape === 'line') return splitLine(points).map((part) => make('line', part));
  if (!(box.right > box.left && box.bottom > box.top)) return [];
  if (isUprightBox(points)) {
    const round = Math.abs(box.right - box.left - (box.bottom - box.top)) < SLACK;
    return [make(outline.shape === 'polygon' ? 'rect' : round ? 'circle' : 'ellipse', NO_POINTS)];
  }
  checkLimit(points.length / 2, MAX_POINTS, 'corners in one solid polygon');
  if (outline.shape === 'polygon') return [make('polygon', points)];
  const [x, y, acrossX, acrossY, , , downX, downY] = points;
  const frame = { a: acrossX - x, b: acrossY - y, c: downX - x, d: downY - y, x, y };
  return [make('polygon', transformed(arc(0.5, 0.5, 0.5, 0.5, 0, 1).slice(2), frame))];
}

function splitLine(points: number[]): number[][] {
  const step = (MAX_POINTS - 1) * 2;
  const length = Math.ceil((points.length - 2) / step);
  return Array.from({ length }, (_, part) => points.slice(part * step, (part + 1) * step + 2));
}

function isUprightBox(points: number[]): boolean {
  const same = (first: number, second: number): boolean => Math.abs(points[first] - points[second]) < SLACK;
  if (points.length !== 8) return false;
  const beginsAcross = same(1, 3) && same(2, 4) && same(5, 7) && same(6, 0);
  return beginsAcross || (same(0, 2) && same(3, 5) && same(4, 6) && same(7, 1));
}

/** Collects solids, and merges the rectangles among them. */
class Solids {
  readonly #boxes: Solid[] = [];
  readonly #others: Solid[] = [];

  add(piece: Solid, x: number, y: number): void {
    const { shape, jumpThrough } = piece;
    const [left, top, right, bottom] = [piece.left + x, piece.top + y, piece.right + x, piece.bottom + y];
    const points = piece.points.length ? transformed(piece.points, translation(x, y)) : NO_POINTS;
    const solid = { left, top, right, bottom, shape, points, jumpThrough };
    if (shape !== 'rect') this.#others.push(solid);
    // Cells come row by row, so most of a large map is merged here and never stored.
    else if (!extendRight(this.#boxes.at(-1), solid)) this.#boxes.push(solid);
    checkLimit(this.#boxes.length + this.#others.length, MAX_BODIES, 'separate solid pieces or more');
  }

  /** Rows first, so that a floor is one body for as far as it is flat. */
  merged(): Solid[] {
    const byRow = (one: Solid, other: Solid): number =>
      one.top - other.top || one.bottom - other.bottom || one.left - other.left;
    const byColumn = (one: Solid, other: Solid): number =>
      one.left - other.left || one.right - other.right || one.top - other.top;
    const rows = absorb(this.#boxes.sort(byRow), extendRight);
    return absorb(rows.sort(byColumn), extendDown).concat(this.#others);
  }
}

function absorb(sorted: Solid[], extend: (into: Solid | undefined, next: Solid) => boolean): Solid[] {
  const kept: Solid[] = [];
  for (const solid of sorted) if (!extend(kept.at(-1), solid)) kept.push(solid);
  return kept;
}

function extendRight(into: Solid | undefined, next: Solid): boolean {
  if (into?.jumpThrough !== next.jumpThrough || into.top !== next.top || into.bottom !== next.bottom) return false;
  if (next.left < into.left || next.left > into.right + SLACK) return false;
  into.right = Math.max(into.right, next.right);
  return true;
}

/** Jump-through tiles stay apart, since each one's top is a step to stand on. */
function extendDown(into: Solid | undefined, next: Solid): boolean {
  if (!into || into.jumpThrough || next.jumpThrough) return false;
  if (into.left !== next.left || into.right !== next.right || next.top > into.bottom + SLACK) return false;
  into.bottom = Math.max(into.bottom, next.bottom);
  return true;
}
