import { Box, Circle, Polygon, type Shape } from 'planck';
import { convexParts, type Points } from '../collision/outline.ts';
import type { BodyDefinition } from '../collision/physics.ts';
import type { Point } from '../values/mathematics.ts';
import { SLOP } from './tuning.ts';

/** The library keeps polygons this far apart, so a box is made that much smaller and comes to rest flush. */
const MARGIN = 1.5 * SLOP;

/** The library's shapes for a collider, in the node's own pixels times its scale. */
export function shapesOf(definition: BodyDefinition, scale: number): Shape[] {
  const { shape, left, top, width, height } = definition;
  const centre = { x: (left + width / 2) * scale, y: (top + height / 2) * scale };
  if (shape === 'circle' || (shape === 'ellipse' && width === height)) {
    return [new Circle(centre, Math.max(SLOP, (Math.min(width, height) * scale) / 2))];
  }
  if (shape === 'rect') return [box((width * scale) / 2, (height * scale) / 2, centre)];
  return convexParts(definition, scale).filter((part) => part.length > 1).map((part) => convexShape(part, scale));
}

export const box = (halfWidth: number, halfHeight: number, centre: Point, angle = 0): Shape =>
  new Box(Math.max(SLOP, halfWidth - MARGIN), Math.max(SLOP, halfHeight - MARGIN), centre, angle);

function convexShape(part: Points, scale: number): Shape {
  const all = Array.from({ length: part.length / 2 }, (_, index) => ({
    x: part[index * 2] * scale, y: part[index * 2 + 1] * scale,
  }));
  const corners = trueCorners(all);
  return corners.length > 2 ? new Polygon(corners) : sliver(all);
}

const distance = (from: Point, to: Point): number => Math.hypot(to.x - from.x, to.y - from.y);

/** Without repeated points and those on a straight line, on which the library's search for a hull may never end. */
function trueCorners(points: Point[]): Point[] {
  const corners = points.filter((point, index) => !index || distance(point, points[index - 1]) > 0);
  for (let index = corners.length - 1; index >= 0 && corners.length > 2; index--) {
    const before = corners.at(index - 1)!;
    const after = corners[(index + 1) % corners.length];
    const { x, y } = corners[index];
    const bulge = Math.abs((after.x - before.x) * (y - before.y) - (after.y - before.y) * (x - before.x));
    if (bulge <= (distance(before, after) * SLOP) / 2) corners.splice(index, 1);
  }
  return corners;
}

/** A piece of a line, or a polygon with no area. A thin box, since the library's edges have no mass and never meet. */
function sliver(points: Point[]): Shape {
  const furthestFrom = (from: Point): Point =>
    points.reduce((best, point) => (distance(from, point) > distance(from, best) ? point : best));
  const from = furthestFrom(points[0]);
  const to = furthestFrom(from);
  const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  return box(distance(from, to) / 2, 0, middle, Math.atan2(to.y - from.y, to.x - from.x));
}
