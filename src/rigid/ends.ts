import { byOrder } from '../game/member.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Point } from '../values/mathematics.ts';
import { didYouMean, quoted } from '../values/suggest.ts';
import type { Joint, JointSettings } from './joint.ts';

/** The props that a joint holds. With no `to`, it holds `from` to the world. */
export interface Ends {
  from: SceneNode;
  to: SceneNode | undefined;
}

const CENTRE = [0.5, 0.5];

/** The joint's props, or what is wrong as a sentence. */
export function findEnds(joint: Joint): Ends | string {
  const { settings, parent } = joint;
  const from = settings.from?.text ? findEnd(joint, 'from') : parent;
  const to = settings.to?.text ? findEnd(joint, 'to') : undefined;
  if (typeof from === 'string') return from;
  if (typeof to === 'string') return to;
  if (!from) return 'It holds nothing. Name a prop, as in from="#crate", or put the joint inside one.';
  if (from === to) {
    return 'Both of its ends are the same prop. Name another with to, or leave to out to fasten it to the world.';
  }
  return { from, to };
}

function findEnd(joint: Joint, end: 'from' | 'to'): SceneNode | string {
  const scene = joint.scene!;
  const { text, meaning } = joint.settings[end]!;
  const all = [...scene.selections.of(meaning)].sort(byOrder);
  let found: SceneNode[] = [];
  // The nearest first, so that each instance of a prefab joins its own parts.
  for (let scope = joint.parent; scope && !found.length; scope = scope.parent) {
    found = all.filter((node) => isWithin(node, scope));
  }
  if (!found.length) found = all;
  if (found.length > 1) {
    joint.owner.report(
      `${end}=${quoted(text)} matches ${found.length} props, and only the first is held. Name one by its id.`,
    );
  }
  if (found.length) return found[0];
  const ids = scene.nodesInPlay().flatMap(({ owner }) => (owner.id ? `#${owner.id}` : []));
  const hint = didYouMean(text, ids).replace(/ Use one.*/, '') || ' Use a selector, such as "#crate".';
  return `${end}=${quoted(text)} matches no prop in this scene.${hint}`;
}

function isWithin(node: SceneNode | undefined, ancestor: SceneNode): boolean {
  return node !== undefined && (node === ancestor || isWithin(node.parent, ancestor));
}

const pointOf = (node: SceneNode, [across, down]: number[]): Point =>
  node.transform().apply(across * node.width, down * node.height);

/**
 * The two points of the world where a joint is fastened now. For a pin or a weld they are one, unless both are stated.
 */
export function anchorsOf({ type, fromAnchor, toAnchor, x, y }: JointSettings, { from, to }: Ends): [Point, Point] {
  const start = pointOf(from, fromAnchor?.meaning ?? CENTRE);
  const stated = { x: x ?? start.x, y: y ?? start.y };
  const end = to ? pointOf(to, toAnchor?.meaning ?? CENTRE) : stated;
  const hasPoint = x !== null || y !== null;
  if (type === 'distance' || type === 'spring' || (fromAnchor && (to ? toAnchor : hasPoint))) return [start, end];
  if (hasPoint || fromAnchor || !to) return [stated, stated];
  if (toAnchor) return [end, end];
  // The smaller prop is the wheel or the nail. Two of a size are links of a chain.
  const share = (Math.sign(from.width * from.height - to.width * to.height) + 1) / 2;
  const point = { x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share };
  return [point, point];
}
