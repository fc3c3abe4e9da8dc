import { GROUND } from '../collision/cast.ts';
import type { Point } from '../values/mathematics.ts';
import type { RigidBody } from './rigid-body.ts';
import type { Simulation } from './simulation.ts';
import { dot, type Touch, touchesOf } from './touch.ts';

/** A body that leaves a surface more slowly than this, in pixels a second, has not jumped. */
const LEAVING = 1;

/**
 * One step of a body that a player or a path steers under gravity. Left to the library, it would have no grip: it would
 * slide down slopes, climb steep ones, fly off ramps and be left behind by lifts.
 */
export class Stride {
  readonly #rigid: RigidBody;
  readonly #up: Point;
  readonly #across: Point;
  /** The velocity of what it stands on, if it stands. */
  #carry: Point | undefined;

  constructor(simulation: Simulation, rigid: RigidBody, seconds: number) {
    const { body, node, definition } = rigid;
    const up = (this.#up = simulation.upFor(rigid));
    const across = (this.#across = { x: -up.y, y: up.x });
    const wanted = { x: node.vx, y: node.vy };
    const touches = touchesOf(body);
    const isSteep = ({ normal, other }: Touch): boolean =>
      dot(normal, up) > 0.01 && dot(normal, up) <= GROUND && !other.isDynamic();
    const isStopped = touches.some((touch) => isSteep(touch) && dot(touch.normal, across) * dot(wanted, across) < 0);
    const pace = isStopped ? 0 : dot(wanted, across);
    const climbOn = ({ normal }: Touch): number => (-pace * dot(normal, across)) / dot(normal, up);
    // Where two surfaces meet, it follows the one that rises more.
    const [ground] = touches.filter(({ normal }) => dot(normal, up) > GROUND).sort(
      (first, second) => climbOn(second) - climbOn(first),
    );
    this.#rigid = rigid;
    if (!ground || dot(wanted, up) > LEAVING) {
      if (isStopped) body.setLinearVelocity(this.#compose(0, dot(body.getLinearVelocity(), up)));
      return;
    }
    // Its weight presses straight into the surface, and so moves it nowhere along it.
    const weight = simulation.world.getGravity().length() * Math.abs(definition.gravityScale) * seconds;
    const { x, y } = this.#compose(pace, climbOn(ground));
    const carry = (this.#carry = ground.surfaceVelocity);
    body.setGravityScale(0);
    body.setLinearVelocity({ x: x + carry.x - ground.normal.x * weight, y: y + carry.y - ground.normal.y * weight });
  }

  /** Its own velocity after the step: on the ground, that is only its walk. */
  finish(): Point {
    const { body } = this.#rigid;
    const velocity = body.getLinearVelocity();
    const hasLanded = (touch: Touch): boolean => dot(touch.normal, this.#up) > GROUND && touch.parting < LEAVING;
    if (!this.#carry && !touchesOf(body).some(hasLanded)) return velocity;
    const walk = this.#compose(dot(velocity, this.#across) - (this.#carry ? dot(this.#carry, this.#across) : 0), 0);
    body.getLinearVelocity().setNum(walk.x, walk.y);
    return walk;
  }

  #compose(across: number, up: number): Point {
    return { x: this.#across.x * across + this.#up.x * up, y: this.#across.y * across + this.#up.y * up };
  }
}
