import type { Body } from 'planck';
import { MAX_COORDINATE, MAX_SPEED } from '../src/limits.ts';
import { BLEND_MODES } from '../src/render/draw-list.ts';
import { SceneNode } from '../src/scene/node.ts';
import { moveBy, overlaps } from '../src/scene/probing.ts';
import type { PropSettings } from '../src/scene/prop-settings.ts';
import { tween, type TweenOptions } from '../src/scene/tween.ts';
import { type Point, RADIANS_PER_DEGREE } from '../src/values/mathematics.ts';
import {
  boolean, colour, coordinate, degrees, edges, fraction, keyword, names, number, pixels, place, points, prose, ratio,
  seconds, size, speed, text, type ValueType, velocity,
} from '../src/values/types.ts';
import { bindingOf, memberOf } from './binding/binding.ts';
import { acceptCode, BaseElement, elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';
import { elementsOf } from './game-scene.ts';

const speedLimit: ValueType<number> = {
  ...speed,
  parse: (value) => (/^(infinity|none)$/i.test(String(value)) ? Infinity : speed.parse(value)),
};

const attributes = {
  /** From the left of the parent's box to its anchor. */
  x: [coordinate, 0],
  /** From the top of the parent's box to its anchor. */
  y: [coordinate, 0],
  /** The width of its box. With no size it is a group. */
  width: [size, null],
  /** The height of its box. */
  height: [size, null],
  /** The point of its box that `x` and `y` name. */
  anchor: [place, 'top left'],
  /** Degrees clockwise about the pivot. */
  angle: [degrees, 0],
  /** How much larger it is drawn and collides, about the pivot. */
  scale: [ratio(-1000, 1000), 1],
  /** The point of its box that it turns and scales about. */
  pivot: [place, 'center'],
  /** Higher is drawn later, and ties go by document order. It adds to its parent's. */
  z: [number(-1e10, 1e10), 0],
  /** Places it in the view, whatever the camera does. It does not collide. */
  fixed: [boolean, false],
  /** How much it scrolls with the camera: 0 not at all, 1 with the world. */
  parallax: [ratio(-100, 100), 1],
  /** What is drawn in its box, and what collides. */
  shape: [keyword('rect', 'circle', 'ellipse', 'polygon', 'line'), 'rect'],
  /** Gives it a box twice this wide and high. */
  radius: [pixels(0, MAX_COORDINATE / 2), 0],
  /** The corners of a polygon or a line, as x y pairs. They set its default size. */
  points: [points, ''],
  /** The radius of a rectangle's corners, as drawn. */
  corner: [pixels(), 0],
  /** The colour inside its shape. */
  fill: [colour, 'none'],
  /** The colour of its outline. */
  stroke: [colour, 'none'],
  /** The width of its outline. */
  strokeWidth: [pixels(0, 10_000), 1],
  /** From 0, unseen, to 1. */
  opacity: [fraction, 1],
  /** How it mixes with what is behind it. */
  blend: [keyword(...BLEND_MODES), 'normal'],
  /** Draws it and its descendants once, and again only when one of them changes. */
  cache: [boolean, false],
  /** Takes it out of drawing and collision. It still moves and runs rules. */
  hidden: [boolean, false],
  /** Pixels a second to the right. */
  vx: [velocity, 0],
  /** Pixels a second downward. */
  vy: [velocity, 0],
  /** Degrees a second, clockwise. */
  spin: [degrees, 0],
  /** How fast its velocity dies away: by a factor of e to this power each second. */
  drag: [number(0, MAX_SPEED), 0],
  /** The most pixels a second that it moves. */
  maxSpeed: [speedLimit, 'none'],
  /** The share of the scene's gravity that it feels, if dynamic. */
  gravityScale: [ratio(-1000, 1000), 1],
  /** Offsets from its start, as x y pairs, walked back and forth at `speed`. */
  path: [points, ''],
  /** Seconds until it is destroyed; 0 for never. */
  lifetime: [seconds, 0],
  /** It blocks dynamic props. */
  solid: [boolean, false],
  /** It feels gravity, and solids stop it. */
  dynamic: [boolean, false],
  /** Gives scenery a collider that does not block. */
  sensor: [boolean, false],
  /** It is solid from above only. */
  jumpThrough: [boolean, false],
  /** The share of its speed that is kept in a rebound. A pair takes the larger. */
  bounce: [fraction, 0],
  /** How much it resists sliding. */
  friction: [number(0, 1000), 0],
  /** How hard it is to push, if both solid and dynamic. */
  mass: [number(0.000_001, 1e12), 1],
  /** The collision groups that it is in. */
  groups: [names, 'default'],
  /** The collision groups that it meets, or `all`, or `none`. */
  mask: [names, 'all'],
  /** How much smaller than its box the collider is: one to four lengths, as for a CSS margin. */
  inset: [edges, 0],
  /** It is sent no collision events, which is for swarms. */
  silent: [boolean, false],
  /** How the player steers it. It implies `dynamic`. */
  controls: [keyword('', 'platformer', 'top-down', 'horizontal', 'vertical', 'pointer'), ''],
  /** Pixels a second, under its controls or along its path. */
  speed: [speed, 100],
  /** The height of a platformer's jump, in pixels. */
  jump: [pixels(0, 100_000), 48],
  /** Its own half of the keyboard, for two players. Up then jumps. */
  keySet: [keyword('', 'arrows', 'wasd'), ''],
  /** It is dormant: a pattern for `spawn` and `use`. */
  prefab: [boolean, false],
  /** The id of the prefab that it takes its values, classes and children from. */
  use: [text, ''],
  /** Its name for keyboards and screen readers, which can then reach it. */
  label: [prose, ''],
} satisfies Table<PropSettings>;

export interface GameProp {
  /** Your code for each step, by assignment or in a subclass. */
  tick?(dt: number): void;
  /** Your painting, from the top left of its box. */
  draw?(context: CanvasRenderingContext2D): void;
}

/** The element's node, up to date. */
export function nodeOf<Kind extends SceneNode = SceneNode>(element: GameProp): Kind {
  const node = memberOf<Kind>(element);
  node.update();
  return node;
}

const nodeOrPoint = (other: GameProp | Point): SceneNode | Point =>
  (bindingOf(other)?.member.asNode() ? nodeOf(other as GameProp) : other);

/** A thing in a scene: a shape, a body, a zone or a group. */
export class GameProp extends elementClass(BaseElement, attributes, SceneNode) {
  /** Where the point that `x` names is in the world. */
  get worldX(): number {
    return nodeOf(this).worldX;
  }

  /** Where the point that `y` names is in the world. */
  get worldY(): number {
    return nodeOf(this).worldY;
  }

  /** Whether something solid holds it up. */
  get grounded(): boolean {
    const node = nodeOf(this);
    return node.scene?.grounded(node) ?? false;
  }

  /** The elements that it touches. */
  get touching(): GameProp[] {
    const { scene, slot, inPlay } = nodeOf(this);
    return inPlay ? elementsOf(scene, scene!.physics.touching(slot)) : [];
  }

  /** In a rigid scene, the planck body of a solid or dynamic prop, in game pixels and radians. Otherwise null. */
  get body(): Body | null {
    const { scene, slot, hasBody } = nodeOf(this);
    return (hasBody && scene!.physics.bodyAt?.(slot)) || null;
  }

  /** Whether it is out of play until its scene restarts. */
  get destroyed(): boolean {
    return memberOf<SceneNode>(this).destroyed;
  }

  /** Takes it and its descendants out of play. Only a spawned element leaves the DOM. */
  destroy(): void {
    memberOf<SceneNode>(this).destroy();
  }

  /** Moves it at once, meeting what lies on the way. Solids stop a dynamic prop. */
  moveBy(dx: number, dy = 0): void {
    const node = nodeOf(this);
    if (node.hasNumbers('moveBy', [dx, dy])) moveBy(node, +dx, +dy);
  }

  /** Whether its shape overlaps another prop's, or holds a point of the world, right now. Scenery counts too. */
  overlaps(other: GameProp | Point): boolean {
    return overlaps(nodeOf(this), nodeOrPoint(other));
  }

  /** Pixels from its centre to another prop's, or to a point of the world. */
  distanceTo(other: GameProp | Point): number {
    const { x, y } = this.#offsetTo(other);
    return Math.hypot(x, y);
  }

  /** Degrees clockwise from the right, from its centre to another prop's or to a point of the world. */
  angleTo(other: GameProp | Point): number {
    const { x, y } = this.#offsetTo(other);
    return Math.atan2(y, x) / RADIANS_PER_DEGREE;
  }

  /** Changes properties gradually, on game time. It resolves at the end, or when it is cut short. */
  tween(properties: Record<string, unknown>, options?: TweenOptions): Promise<void> {
    return tween(nodeOf(this), properties, options);
  }

  #offsetTo(other: GameProp | Point): Point {
    const from = nodeOf(this).centre;
    const target = nodeOrPoint(other);
    const to = target instanceof SceneNode ? target.centre : target;
    return { x: to?.x - from.x, y: to?.y - from.y };
  }
}

acceptCode(GameProp);
