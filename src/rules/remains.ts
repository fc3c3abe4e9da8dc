import type { Member } from '../game/member.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Point } from '../values/mathematics.ts';

/**
 * A spawned node that is destroyed soon loses its parent and its children, while the actions after `destroy` need both.
 */
const remains = new WeakMap<Member, { centre: Point; parts: Member[] }>();

export function destroy(node: SceneNode): void {
  if (node.inPlay && node.owner.spawned && (node.parent || node.children)) {
    remains.set(node, { centre: centreOf(node), parts: node.descendants() });
  }
  node.destroy();
}

/** Where it is in the world, or last was. */
export function centreOf(node: SceneNode): Point {
  if (node.inPlay) node.update();
  return remains.get(node)?.centre ?? node.centre;
}

/** What is inside it, or last was. */
export function partsOf(node: SceneNode): Member[] {
  return (remains.get(node)?.parts ?? node.descendants()).filter(({ dormant }) => !dormant);
}
