import type { SceneNode } from '../scene/node.ts';
import type { Transform } from '../values/mathematics.ts';

/** Back to front. */
export const byDepth = (first: SceneNode, second: SceneNode): number =>
  first.z - second.z || first.order - second.order;

/** Left, top, right and bottom of a box with a margin all round, once it is transformed. */
export function extentsOf(transform: Transform, width: number, height: number, margin: number): number[] {
  const { x, y } = transform.apply(width / 2, height / 2);
  const cosine = Math.abs(transform.cosine);
  const sine = Math.abs(transform.sine);
  const halfWidth = width / 2 + margin;
  const halfHeight = height / 2 + margin;
  const reachX = halfWidth * cosine + halfHeight * sine;
  const reachY = halfWidth * sine + halfHeight * cosine;
  return [x - reachX, y - reachY, x + reachX, y + reachY];
}
