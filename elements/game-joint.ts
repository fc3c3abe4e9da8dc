import { MAX_COORDINATE } from '../src/limits.ts';
import { Joint, type JointSettings } from '../src/rigid/joint.ts';
import { keyword, number, pixels, place, ratio, selector } from '../src/values/types.ts';
import { BaseElement, elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';

const attributes = {
  /** A `pin` is a hinge, `distance` a rod, a `spring` stretches, and a `weld` makes two props one. */
  type: [keyword('pin', 'distance', 'spring', 'weld'), 'pin'],
  /** A selector for the prop at one end; by default, the prop that the joint stands in. */
  from: [selector, null],
  /** A selector for the prop at the other end; by default, the world. */
  to: [selector, null],
  /** The point of the `from` prop's box that it is fastened to. */
  fromAnchor: [place, null],
  /** The point of the `to` prop's box that it is fastened to. */
  toAnchor: [place, null],
  /** The point of the world where a pin is, or where a joint with no `to` ends. */
  x: [pixels(-MAX_COORDINATE), null],
  /** The y of that point. */
  y: [pixels(-MAX_COORDINATE), null],
  /** The length of a rod, or of a spring at rest; by default, how far apart its ends start. */
  length: [pixels(), null],
  /** How stiff a spring is, in swings a second. */
  frequency: [number(0.01, 30), 2],
  /** How soon a spring settles, from 0 for never to 1 for without a swing. */
  damping: [ratio(0, 10), 0.2],
} satisfies Table<JointSettings>;

/** Fastens two props together, or one to the world, in a scene with `physics="rigid"`. */
export class GameJoint extends elementClass(BaseElement, attributes, Joint) {}
