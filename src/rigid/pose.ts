import type { Body } from 'planck';
import type { SceneNode } from '../scene/node.ts';
import { type Point, RADIANS_PER_DEGREE } from '../values/mathematics.ts';

/** Where the top left of a node's box is in the world, and its turn in radians. It is its body's origin too. */
export interface Pose extends Point {
  angle: number;
}

/** A pose that has been to a node's own terms and back differs by rounding, and has not changed. */
const ROUNDING = 1e-7;

export const shortestTurn = (radians: number): number => radians - 2 * Math.PI * Math.round(radians / (2 * Math.PI));

export const scaleOf = ({ cosine, sine }: { cosine: number; sine: number }): number => Math.hypot(cosine, sine);

export function isSamePose(first: Pose, second: Pose): boolean {
  const turn = shortestTurn(first.angle - second.angle);
  return Math.abs(first.x - second.x) + Math.abs(first.y - second.y) + Math.abs(turn) < ROUNDING;
}

export function poseOfBody(body: Body): Pose {
  const { x, y } = body.getPosition();
  return { x, y, angle: body.getAngle() };
}

export function poseOfNode(node: SceneNode): Pose {
  return { x: node.worldX + node.offsetX, y: node.worldY + node.offsetY, angle: Math.atan2(node.sine, node.cosine) };
}

/** Gives a kinematic body the velocity that takes it to a pose in one step. Tells whether it has any way to go. */
export function drive(body: Body, to: Pose, seconds: number): boolean {
  const from = poseOfBody(body);
  const rate = isSamePose(from, to) ? 0 : 1 / seconds;
  body.setLinearVelocity({ x: (to.x - from.x) * rate, y: (to.y - from.y) * rate });
  body.setAngularVelocity(shortestTurn(to.angle - from.angle) * rate);
  return rate > 0;
}

/** Sets a node's position and `angle` so that it has this pose. Its parent must be up to date. */
export function putNodeAt(node: SceneNode, { x, y, angle }: Pose): void {
  const { settings, cosine, sine, slot } = node;
  const { motion } = node.scene!;
  const turn = shortestTurn(angle - Math.atan2(sine, cosine));
  // A node turns about its pivot, so that point, unlike its corner, keeps its distance from the node's position.
  const pivotX = settings.pivot.meaning[0] * node.width;
  const pivotY = settings.pivot.meaning[1] * node.height;
  const reachX = pivotX * cosine - pivotY * sine;
  const reachY = pivotX * sine + pivotY * cosine;
  const shrink = Math.cos(turn) - 1;
  motion.x[slot] = x - node.offsetX + reachX * shrink - reachY * Math.sin(turn);
  motion.y[slot] = y - node.offsetY + reachX * Math.sin(turn) + reachY * shrink;
  motion.markMoved(slot);
  if (Math.abs(turn) > 1e-12) node.write('angle', (settings.angle + turn / RADIANS_PER_DEGREE) % 1e9);
  node.adoptWorldPosition();
}
