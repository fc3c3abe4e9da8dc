import { Contact, type Fixture, Polygon } from 'planck';
import { GROUND } from '../collision/cast.ts';
import type { Pairs } from './pairs.ts';
import type { RigidBody } from './rigid-body.ts';
import type { Simulation } from './simulation.ts';
import { dot, RESTING, Touch, touchesOf } from './touch.ts';

/** The least friction on top of a platform that travels, so that it carries what lies on it. */
const CARRYING_FRICTION = 5;
/**
 * The least friction between two bodies in a stack that slip by fewer pixels a second than this. With none at all, the
 * slightest tilt squeezes a crate out of a tower.
 */
const STACKING_FRICTION = 0.2;
const STACKING_SLIP = 15;
/** Two normals whose product is above this are the same. */
const ALIGNED = 0.999_99;

/** Decides, for each of the library's contacts in each step, whether it blocks and how it grips and rebounds. */
export class Surfaces {
  readonly #simulation: Simulation;
  readonly #pairs: Pairs;

  constructor(simulation: Simulation, pairs: Pairs) {
    this.#simulation = simulation;
    this.#pairs = pairs;
    simulation.world.on('pre-solve', (contact) => this.#judge(contact));
    simulation.world.on('end-contact', (contact) => {
      pairs.release(contact);
      // The library uses the object again, for another pair.
      Reflect.deleteProperty(contact, 'initConstraint');
    });
  }

  #judge(contact: Contact): void {
    const first = this.#simulation.find(contact.getFixtureA().getBody());
    const second = this.#simulation.find(contact.getFixtureB().getBody());
    if (!first || !second) return;
    const firstMoves = first.definition.dynamic && second.definition.solid &&
      !(first.definition.jumpThrough && second.definition.dynamic);
    const [mover, other] = firstMoves ? [first, second] : [second, first];
    const touch = new Touch(contact, mover.body);
    if (this.#passes(contact, touch, mover, other)) {
      contact.setEnabled(false);
      return this.#pairs.release(contact);
    }
    this.#setMaterial(contact, touch, mover, other);
    if (!mover.definition.solid && other.definition.dynamic) spare(contact, other === first ? 'A' : 'B');
    this.#pairs.press(contact, touch, mover, other);
  }

  #passes(contact: Contact, touch: Touch, mover: RigidBody, other: RigidBody): boolean {
    if (this.#pairs.areJoined(mover.slot, other.slot)) return true;
    if (other.definition.jumpThrough && !this.#landsOn(contact, touch, mover, other)) return true;
    return !other.definition.dynamic && isSeam(contact, touch);
  }

  #landsOn(contact: Contact, touch: Touch, mover: RigidBody, platform: RigidBody): boolean {
    if (dot(touch.normal, this.#simulation.upFor(mover)) <= GROUND) return false;
    if (this.#pairs.isPressing(contact)) return true;
    // Only a dynamic platform is not swept against, and so may be sunk into by up to a step's fall.
    const sunk = platform.definition.dynamic ? -touch.parting / this.#simulation.scene.game!.settings.stepRate : 0;
    return touch.parting < 1 && touch.gap > -RESTING - Math.max(0, sunk);
  }

  #setMaterial(contact: Contact, touch: Touch, mover: RigidBody, other: RigidBody): void {
    const [own, theirs] = [mover.definition, other.definition];
    const hasWeight = this.#simulation.world.getGravity().lengthSquared() > 0;
    const upward = hasWeight ? dot(touch.normal, this.#simulation.upFor(mover)) : 0;
    const steered = own.controlled || (theirs.controlled && theirs.dynamic);
    const standsSteered = (own.controlled && upward > GROUND) ||
      (theirs.controlled && theirs.dynamic && upward < -GROUND);
    const nothingRebounds = own.controlled && !(theirs.dynamic && !theirs.controlled && own.solid);
    contact.setFriction(steered ? 0 : Math.max(own.friction, theirs.friction, leastFriction(touch, upward)));
    contact.setRestitution(standsSteered || nothingRebounds ? 0 : Math.max(own.bounce, theirs.bounce));
  }
}

/** What two surfaces grip by even with no `friction`. `upward` is how far the surface faces against gravity. */
function leastFriction(touch: Touch, upward: number): number {
  const { other } = touch;
  if (other.isDynamic()) return Math.abs(upward) > GROUND && touch.slip < STACKING_SLIP ? STACKING_FRICTION : 0;
  const travels = other.getLinearVelocity().x !== 0 && !other.getAngularVelocity();
  return upward > GROUND && travels ? CARRYING_FRICTION : 0;
}

/**
 * Whether the body has met the corner of something that lies wholly under a surface that it rests on: the seam between
 * two flush blocks, which would trip it.
 */
function isSeam(contact: Contact, touch: Touch): boolean {
  if (!touch.body.getContactList()?.next) return false;
  return touchesOf(touch.body, contact).some((rest) =>
    !rest.other.isDynamic() && dot(rest.normal, touch.normal) < ALIGNED && isOnFace(rest) &&
      liesUnder(touch.fixture, rest));
}

/** A corner is no surface: what lies beyond it can be met. */
function isOnFace({ fixture, other, normal }: Touch): boolean {
  const shape = fixture.getShape();
  const ownNormal = other.getLocalVector(normal);
  return shape instanceof Polygon && shape.m_normals.some((face) => dot(face, ownNormal) >= ALIGNED);
}

function liesUnder(fixture: Fixture, { point, normal, gap }: Touch): boolean {
  const shape = fixture.getShape();
  const body = fixture.getBody();
  const level = dot(point, normal) - gap / 2 + RESTING / 2;
  return shape instanceof Polygon &&
    shape.m_vertices.every((corner) => dot(body.getWorldPoint(corner), normal) < level);
}

/**
 * Makes one side of a contact immovable, for a body that is blocked but blocks nothing itself. The library has no call
 * for that, so this clears the masses that it copies into the contact for its solver.
 */
function spare(contact: Contact, side: 'A' | 'B'): void {
  if (Object.hasOwn(contact, 'initConstraint')) return;
  Reflect.set(contact, 'initConstraint', (...values: unknown[]): void => {
    Reflect.apply(Reflect.get(Contact.prototype, 'initConstraint'), contact, values);
    for (const field of ['v_invMass', 'v_invI', 'p_invMass', 'p_invI']) Reflect.set(contact, field + side, 0);
  });
}
