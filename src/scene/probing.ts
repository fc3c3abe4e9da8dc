import { shapeContains } from '../picture/shapes.ts';
import type { Point } from '../values/mathematics.ts';
import { bodyOf } from './body.ts';
import { SceneNode } from './node.ts';

/** Moves a node by that much of its parent's pixels, sweeping. */
export function moveBy(node: SceneNode, deltaX: number, deltaY: number): void {
  node.game?.invalidate();
  if (!node.hasBody || !node.dynamic) return node.moveTo(node.x + deltaX, node.y + deltaY, false);
  const { cosine = 1, sine = 0 } = node.frame ?? {};
  node.scene!.physics.sweep(node.slot, deltaX * cosine - deltaY * sine, deltaX * sine + deltaY * cosine);
  node.adoptWorldPosition();
}

/** Whether a node overlaps another, or holds a point. Neither needs a collider, but both must be shown and in play. */
export function overlaps(node: SceneNode, other: SceneNode | Point): boolean {
  if (!node.inPlay || node.hidden || !other) return false;
  if (!(other instanceof SceneNode)) {
    const { x, y } = node.transform().undo(other.x, other.y);
    return shapeContains(node, x, y);
  }
  const { physics } = node.scene!;
  if (other === node || other.scene !== node.scene || !other.inPlay || other.hidden) return false;
  // Scenery is lent a collider for the question. It meets nothing, so it leaves no contact behind.
  const lent = [node, other].filter((one) => {
    const body = !one.collides || one.fixed ? bodyOf(one) : undefined;
    if (body) physics.setBody(one.slot, { ...body, solid: false, dynamic: false, silent: true, groups: 0, mask: 0 });
    return body;
  });
  const result = physics.overlaps(node.slot, other.slot);
  for (const { slot } of lent) physics.removeBody(slot);
  return result;
}
