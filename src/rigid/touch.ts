import type { Body, Contact, Fixture, WorldManifold } from 'planck';
import type { Point } from '../values/mathematics.ts';

export const dot = (first: Point, second: Point): number => first.x * second.x + first.y * second.y;

let manifold: WorldManifold | null | undefined;

/** One of the library's contacts as one of its two bodies feels it, where they are now. */
export class Touch {
  readonly body: Body;
  readonly other: Body;
  /** The other's part that it touches. */
  readonly fixture: Fixture;
  /** From the other toward the body. */
  readonly normal: Point;
  readonly point: Point;
  /** Negative where they overlap. */
  readonly gap: number;

  /** The contact must be touching. */
  constructor(contact: Contact, body: Body) {
    const { normal, points, separations, pointCount } = (manifold = contact.getWorldManifold(manifold ?? null)!);
    const isFirst = contact.getFixtureA().getBody() === body;
    const last = pointCount - 1;
    this.body = body;
    this.fixture = isFirst ? contact.getFixtureB() : contact.getFixtureA();
    this.other = this.fixture.getBody();
    this.normal = isFirst ? { x: -normal.x, y: -normal.y } : { x: normal.x, y: normal.y };
    this.point = { x: (points[0].x + points[last].x) / 2, y: (points[0].y + points[last].y) / 2 };
    this.gap = Math.min(separations[0], separations[last]);
  }

  get surfaceVelocity(): Point {
    return this.other.getLinearVelocityFromWorldPoint(this.point);
  }

  /** How fast the two surfaces slide along each other. */
  get slip(): number {
    return Math.abs(this.#speedAlong({ x: -this.normal.y, y: this.normal.x }));
  }

  /** How fast the body leaves the other. */
  get parting(): number {
    return this.#speedAlong(this.normal);
  }

  #speedAlong(direction: Point): number {
    return dot(this.body.getLinearVelocityFromWorldPoint(this.point), direction) - dot(this.surfaceVelocity, direction);
  }
}

/** A body within this many pixels of a surface rests on it. */
export const RESTING = 0.25;

/** All that a body rests against. */
export function touchesOf(body: Body, except?: Contact): Touch[] {
  const touches = [];
  for (let edge = body.getContactList(); edge; edge = edge.next) {
    const { contact } = edge;
    if (contact !== except && contact.isTouching() && contact.isEnabled()) touches.push(new Touch(contact, body));
  }
  return touches.filter(({ gap }) => gap < RESTING);
}
