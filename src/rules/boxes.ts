import type { Side } from '../game/events.ts';
import { hasSize } from '../scene/body.ts';
import type { SceneNode } from '../scene/node.ts';

/** A node that is nothing itself, and stands for its descendants. */
export const isGroup = (node: SceneNode): boolean => !node.isScenery && !node.hasBody && !hasSize(node);

const EDGES: Record<Side, number> = { top: 1, right: 2, bottom: 4, left: 8 };
export const ALL_EDGES = 15;

export const edgeBits = (sides: Side[]): number => sides.reduce((bits, side) => bits | EDGES[side], 0);

/** The edges of its scene that the whole of a node's box lies beyond, as bits: 0 while any of it is in. */
export function edgesPassed(node: SceneNode): number {
  if ((node.width > 0 && node.height > 0) || !node.children || hasSize(node)) return edgesPassedByBox(node);
  let common = ALL_EDGES;
  let any = 0;
  for (const member of node.descendants()) {
    const part = member.asNode();
    if (!part?.inPlay || !hasSize(part)) continue;
    const edges = edgesPassedByBox(part);
    if (!edges) return 0;
    common &= edges;
    any |= edges;
  }
  // Parts beyond different edges span a box that still crosses the scene.
  return any ? common : edgesPassedByBox(node);
}

function edgesPassedByBox(node: SceneNode): number {
  const { width, height, cosine, sine, scene, game } = node;
  const x = node.worldX + node.offsetX + (width * cosine - height * sine) / 2;
  const y = node.worldY + node.offsetY + (width * sine + height * cosine) / 2;
  const reachX = (Math.abs(width * cosine) + Math.abs(height * sine)) / 2;
  const reachY = (Math.abs(width * sine) + Math.abs(height * cosine)) / 2;
  const right = node.fixed ? game!.viewWidth : scene!.width;
  const bottom = node.fixed ? game!.viewHeight : scene!.height;
  // A box that only touches an edge is out, but a point on it is in.
  return (y < 0 && y + reachY <= 0 ? EDGES.top : 0) | (x > right && x - reachX >= right ? EDGES.right : 0) |
    (y > bottom && y - reachY >= bottom ? EDGES.bottom : 0) | (x < 0 && x + reachX <= 0 ? EDGES.left : 0);
}
