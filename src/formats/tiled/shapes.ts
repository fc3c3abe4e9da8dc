import {
  arc, chain, cornersOf, type Matrix, rotation, sizedBox, transformed, translation,
} from '../../tilemap/geometry.ts';
import type { Outline, Properties } from '../../tilemap/level.ts';
import { numberIn } from '../fields.ts';
import type { TiledObject } from './schema.ts';

/** On an isometric map, objects count `tileHeight` units to a cell along both axes. This takes them to pixels. */
export function isometricProjection(tileWidth: number, tileHeight: number, rows: number): Matrix {
  const across = tileWidth / tileHeight / 2;
  return { a: across, b: 0.5, c: -across, d: 0.5, x: rows * tileWidth / 2, y: 0 };
}

/** The pixel that an object's x and y name. */
export function positionOf(object: TiledObject, projection: Matrix): number[] {
  return transformed([numberIn(object.x, 'x', 0), numberIn(object.y, 'y', 0)], projection);
}

/** An object's shape in pixels from its position, before it is turned. Empty for a point or a text. */
export function ownPoints(object: TiledObject, projection: Matrix): number[] {
  return transformed(flatPoints(object), { ...projection, x: 0, y: 0 });
}

export function outlineOf(object: TiledObject, projection: Matrix, properties: Properties): Outline | null {
  const points = ownPoints(object, projection);
  if (points.length < (object.polyline ? 4 : 6)) return null;
  const [x, y] = positionOf(object, projection);
  return {
    shape: object.polyline ? 'line' : object.ellipse ? 'ellipse' : 'polygon',
    points: transformed(points, chain(rotation(numberIn(object.rotation, 'rotation', 0)), translation(x, y))),
    properties,
  };
}

function flatPoints(object: TiledObject): number[] {
  const corners = object.polygon ?? object.polyline;
  if (corners) return corners.flatMap(({ x, y }) => [numberIn(x, 'points'), numberIn(y, 'points')]);
  const [width, height] = [numberIn(object.width, 'width', 0), numberIn(object.height, 'height', 0)];
  if (object.point || object.text || !(width > 0 && height > 0)) return [];
  return object.capsule ? capsule(width, height) : cornersOf(sizedBox(width, height));
}

function capsule(width: number, height: number): number[] {
  const radius = Math.min(width, height) / 2;
  const start = width > height ? 0.25 : 0.5;
  return [
    ...arc(radius, radius, radius, radius, start, start + 0.5),
    ...arc(width - radius, height - radius, radius, radius, start + 0.5, start + 1),
  ];
}
