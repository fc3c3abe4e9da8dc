import type { BodyDefinition } from '../collision/physics.ts';
import type { SceneNode } from './node.ts';

const NO_POINTS: readonly number[] = [];
/** Filled anew for each node: the physics copies it. */
const body = {} as BodyDefinition;

/** The corners of a polygon or a line, and none for other shapes. A line with no points crosses its box. */
export function outlineOf({ settings, width, height, owner }: SceneNode): readonly number[] {
  const { shape } = settings;
  const points = settings.points.meaning;
  if (shape === 'line') return points.length > 2 ? points : [0, 0, width, height];
  if (shape !== 'polygon') return NO_POINTS;
  if (points.length > 4) return points;
  owner.report(`A polygon needs three points or more, and points is "${settings.points}". Try points="0 20, 10 0, 20 20".`);
  return [0, 0, width, 0, width, height, 0, height];
}

/** Whether it is more than a group. */
export function hasSize({ settings, width, height }: SceneNode): boolean {
  const { shape, points } = settings;
  if (shape === 'line' || shape === 'polygon') return points.meaning.length > 2 || width + height > 0;
  return width > 0 && height > 0;
}

/** The share of the scene's gravity that it feels, if it is dynamic. */
export function gravityShare({ settings }: SceneNode): number {
  return settings.controls && settings.controls !== 'platformer' ? 0 : settings.gravityScale;
}

/** A hero that only wraps its sprite falls through the floor, a solid group stops nothing, and a fill does not show. */
function reportMissingSize(node: SceneNode): undefined {
  const { settings, scene, game, owner, children = [] } = node;
  const side = settings.width === null ? 'width' : 'height';
  // A size of 0 that is stated is meant: it may be about to grow.
  if (node.isScenery || settings[side] !== null || Object.hasOwn(settings, 'radius')) return;
  const falls = node.dynamic && gravityShare(node) * scene!.settings.gravity.meaning[1];
  if ((settings.solid || falls) && [...children].some((child) => child.asNode())) {
    owner.report('It has no size, so it is a group and meets nothing. Give it a width and a height: its children do not.');
  } else if (game!.host.colour(settings.fill) && !node.paintsFreely) {
    owner.report(`It has no ${side}, so its fill does not show. Give it a width and a height, a radius, or points.`);
  }
}

/** Its collider, valid until the next call, or undefined if it has no size. */
export function bodyOf(node: SceneNode): BodyDefinition | undefined {
  const { settings, game, owner } = node;
  const [top, right, bottom, left] = settings.inset.meaning;
  const width = node.width - left - right;
  const height = node.height - top - bottom;
  const isInset = Boolean(top || right || bottom || left);
  if (!hasSize(node)) return reportMissingSize(node);
  if (!(node.cosine || node.sine)) return;
  if (isInset && (width <= 0 || height <= 0)) {
    return void owner.report(`inset="${settings.inset}" leaves no collider in a box of ${node.width} by ${node.height}. Make it smaller.`);
  }
  const points = outlineOf(node);
  body.owner = node.slot;
  body.shape = settings.shape;
  body.left = left;
  body.top = top;
  body.width = width;
  body.height = height;
  body.points = isInset
    ? points.map((value, index) =>
      (index & 1 ? top + (value * height) / (node.height || 1) : left + (value * width) / (node.width || 1)))
    : points;
  body.cosine = node.cosine;
  body.sine = node.sine;
  body.offsetX = node.offsetX;
  body.offsetY = node.offsetY;
  body.solid = settings.solid || settings.jumpThrough;
  body.dynamic = node.dynamic;
  body.jumpThrough = settings.jumpThrough;
  body.silent = settings.silent;
  body.controlled = Boolean(settings.controls || settings.path.meaning.length);
  body.lockX = settings.controls === 'vertical';
  body.lockY = settings.controls === 'horizontal';
  body.bounce = settings.bounce;
  body.friction = settings.friction;
  body.mass = settings.mass;
  body.drag = settings.drag;
  body.maxSpeed = settings.maxSpeed;
  body.gravityScale = gravityShare(node);
  // An empty list is the default. `none` is how to say none.
  body.groups = settings.groups.meaning.length ? game!.groupBits(settings.groups.meaning, owner) : 1;
  body.mask = settings.mask.meaning.length ? game!.groupBits(settings.mask.meaning, owner) : -1;
  return body;
}
