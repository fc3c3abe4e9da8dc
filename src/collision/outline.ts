import type { BodyDefinition } from './physics.ts';

/** x, y, x, y… */
export type Points = readonly number[];

/** A self-crossing polygon is exact up to this many crossings, and filled a little too generously past them. */
const MAX_CROSSINGS = 256;

const decomposed = new WeakMap<Points, Points[]>();

/** The convex parts of a shape, in the node's own pixels. */
export function convexParts({ shape, points, left, top, width, height }: BodyDefinition, scale: number): Points[] {
  if (shape === 'rect') return [[left, top, left + width, top, left + width, top + height, left, top + height]];
  if (shape === 'line') return segments(points);
  if (shape !== 'polygon') return [ellipse(left + width / 2, top + height / 2, width / 2, height / 2, scale)];
  if (!decomposed.has(points)) decomposed.set(points, isConvex(points) ? [points] : trapezoids(points));
  return decomposed.get(points)!;
}

function segments(points: Points): Points[] {
  const parts = [];
  for (let index = 0; index + 3 < points.length; index += 2) parts.push(points.slice(index, index + 4));
  return parts;
}

/** A multiple of four corners keeps the box exact; more of them keep a large ellipse within a fraction of a pixel. */
function ellipse(x: number, y: number, radiusX: number, radiusY: number, scale: number): Points {
  const corners = 4 * Math.min(24, 5 + Math.ceil(Math.sqrt(Math.max(radiusX, radiusY) * scale)));
  const points = [];
  for (let corner = 0; corner < corners; corner++) {
    const angle = (2 * Math.PI * corner) / corners;
    points.push(x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle));
  }
  return points;
}

/** Convex means that no edge has corners on both of its sides. */
function isConvex(points: Points): boolean {
  return segments([...points, points[0], points[1]]).every(([fromX, fromY, toX, toY]) => {
    let sides = 0;
    for (let index = 0; index < points.length; index += 2) {
      const side = (toX - fromX) * (points[index + 1] - fromY) - (toY - fromY) * (points[index] - fromX);
      if (side) sides |= side > 0 ? 1 : 2;
    }
    return sides < 3;
  });
}

function heightAt([fromX, fromY, toX, toY]: Points, x: number): number {
  return fromY + ((toY - fromY) * (x - fromX)) / (toX - fromX);
}

/** The x of every corner and of every place where two edges cross, in order. */
function cuts(edges: Points[]): number[] {
  const found = new Set(edges.flatMap((edge) => [edge[0], edge[2]]));
  const most = found.size + MAX_CROSSINGS;
  edges.forEach((edge, index) => {
    for (const other of edges.slice(0, index)) {
      const left = Math.max(Math.min(edge[0], edge[2]), Math.min(other[0], other[2]));
      const right = Math.min(Math.max(edge[0], edge[2]), Math.max(other[0], other[2]));
      const before = heightAt(edge, left) - heightAt(other, left);
      const after = heightAt(edge, right) - heightAt(other, right);
      if (left < right && before * after < 0 && found.size < most) {
        found.add(left + ((right - left) * before) / (before - after));
      }
    }
  });
  return [...found].sort((first, second) => first - second);
}

/**
 * Cuts a polygon into upright strips, filled by the non-zero rule as a canvas fills it.
 * Unlike ear clipping, this needs no valid polygon to finish.
 */
function trapezoids(points: Points): Points[] {
  const edges = segments([...points, points[0], points[1]]).filter((edge) => edge[0] !== edge[2]);
  const strips: { top: Points; bottom: Points; left: number; right: number }[] = [];
  const latestUnder = new Map<Points, (typeof strips)[number]>();
  cuts(edges).forEach((right, index, all) => {
    const left = all[index - 1] ?? right;
    const middle = (left + right) / 2;
    const crossing = edges.filter((edge) => edge[0] < middle !== edge[2] < middle);
    let winding = 0;
    let top: Points;
    for (const edge of crossing.sort((first, second) => heightAt(first, middle) - heightAt(second, middle))) {
      if (!winding) top = edge;
      winding += edge[0] < middle ? 1 : -1;
      if (winding) continue;
      const latest = latestUnder.get(top!);
      if (latest?.bottom === edge && latest.right === left) latest.right = right;
      else latestUnder.set(top!, strips[strips.push({ top: top!, bottom: edge, left, right }) - 1]);
    }
  });
  return strips.map(({ top, bottom, left, right }) => [
    left, heightAt(top, left), right, heightAt(top, right),
    right, heightAt(bottom, right), left, heightAt(bottom, left),
  ]);
}
