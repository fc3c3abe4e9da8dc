import { type Body, type Fixture, type Joint, PrismaticJoint, type Shape, Vec2 } from 'planck';
import type { BodyDefinition } from '../collision/physics.ts';
import { MAX_SPEED } from '../limits.ts';
import type { SceneNode } from '../scene/node.ts';
import { type Point, RADIANS_PER_DEGREE } from '../values/mathematics.ts';
import { isSamePose, type Pose, poseOfBody, scaleOf } from './pose.ts';
import { shapesOf } from './shapes.ts';
import type { Simulation } from './simulation.ts';

/** A change to any of these takes new fixtures. */
const FIXTURE_FIELDS = [
  'owner', 'shape', 'left', 'top', 'width', 'height', 'solid', 'dynamic', 'jumpThrough', 'controlled', 'lockX', 'lockY',
  'mass', 'groups', 'mask',
] as const;

function haveSameFixtures(first: BodyDefinition, second: BodyDefinition): boolean {
  const samePoints = first.points === second.points || first.points.join() === second.points.join();
  return samePoints && Math.abs(scaleOf(first) - scaleOf(second)) < 1e-9 &&
    FIXTURE_FIELDS.every((field) => first[field] === second[field]);
}

/** A solid or dynamic collider in the library's world, or a wall. */
export class RigidBody {
  /** Negative for a wall. */
  readonly slot: number;
  readonly body: Body;
  definition: BodyDefinition;
  /** The pose on which the scene and the library last agreed. */
  pose: Pose;
  /** It has moved, changed or been added since the scene began. */
  hasMoved = true;
  readonly #simulation: Simulation;
  /** The velocity on which they last agreed. What differs from it in the scene has been written since. */
  readonly #agreed = { vx: NaN, vy: NaN, spin: NaN };
  /** Holds it to one axis, for `horizontal` and `vertical` controls. */
  #rail: Joint | null = null;

  constructor(simulation: Simulation, slot: number, definition: BodyDefinition, shapes?: Shape[]) {
    this.#simulation = simulation;
    this.slot = slot;
    this.definition = definition;
    this.pose = this.poseInScene();
    this.body = simulation.world.createBody({ position: this.pose, angle: this.pose.angle });
    this.#build(shapes);
  }

  get node(): SceneNode {
    return this.#simulation.scene.nodes[this.slot]!;
  }

  get isFinite(): boolean {
    const { body } = this;
    return Number.isFinite(
      body.getPosition().lengthSquared() + body.getLinearVelocity().lengthSquared() + body.getAngle(),
    );
  }

  poseInScene(): Pose {
    const { x, y } = this.#simulation.scene.motion;
    const { offsetX, offsetY, cosine, sine } = this.definition;
    return { x: (x[this.slot] ?? 0) + offsetX, y: (y[this.slot] ?? 0) + offsetY, angle: Math.atan2(sine, cosine) };
  }

  redefine(definition: BodyDefinition): void {
    const before = this.definition;
    this.definition = definition;
    if (!haveSameFixtures(before, definition)) this.#build();
    else if (before.gravityScale !== definition.gravityScale || before.friction !== definition.friction) {
      this.wakeAround();
    }
  }

  /** Puts it where the scene has it, meeting nothing on the way. */
  teleport(): void {
    const pose = this.poseInScene();
    if (isSamePose(pose, this.pose)) return;
    this.wakeAround();
    this.body.setTransform((this.pose = pose), pose.angle);
    this.hasMoved = true;
    this.wakeAround();
    this.#layRail();
  }

  /** The library does not notice that a sleeper has lost its support, or has had something put inside it. */
  wakeAround(): void {
    if (this.#simulation.isFresh) return;
    for (let fixture = this.body.getFixtureList(); fixture; fixture = fixture.getNext()) {
      const { lowerBound, upperBound } = fixture.getAABB(0);
      const area = { lowerBound: Vec2.clone(lowerBound), upperBound: Vec2.clone(upperBound) };
      this.#simulation.world.queryAABB(area, (other) => (other.getBody().setAwake(true), true));
    }
  }

  /**
   * Hands the library whatever was written to `vx`, `vy` and `spin`. The rest is as code may have left it on the body.
   */
  sendVelocity(): void {
    const { vx, vy, settings } = this.node;
    const { body } = this;
    const agreed = this.#agreed;
    if (vx === agreed.vx && vy === agreed.vy && settings.spin === agreed.spin) return;
    const { x, y } = body.getLinearVelocity();
    body.setLinearVelocity({ x: vx === agreed.vx ? x : vx, y: vy === agreed.vy ? y : vy });
    if (settings.spin !== agreed.spin) body.setAngularVelocity(settings.spin * RADIANS_PER_DEGREE);
    body.setAwake(true);
    Object.assign(agreed, { vx, vy, spin: settings.spin });
  }

  /** Sets what acts on an awake dynamic body in the coming step. */
  prepare(seconds: number): void {
    const { body } = this;
    const { drag, gravityScale, width, height, lockX, lockY } = this.definition;
    // The library divides by 1 + damping × seconds, and this makes that the exponential decay that `drag` is.
    const damping = Math.expm1(Math.min(drag * seconds, 50)) / seconds;
    body.setLinearDamping(damping);
    body.setAngularDamping(damping);
    body.setGravityScale(gravityScale);
    const { x, y } = body.getLinearVelocity();
    const gravity = this.#simulation.world.getGravity();
    const [pullX, pullY] = [gravity.x * gravityScale * seconds, gravity.y * gravityScale * seconds];
    const capped = this.#capped({ x: lockX ? 0 : x + pullX, y: lockY ? 0 : y + pullY });
    if (capped.x !== x + pullX || capped.y !== y + pullY) {
      body.getLinearVelocity().setNum(capped.x - pullX, capped.y - pullY);
    }
    // Every body is swept against still ones. Sweeping against dynamic ones is slow, so only the fast do.
    body.setBullet(Math.hypot(capped.x, capped.y) * seconds > (Math.min(width, height) * scaleOf(this.definition)) / 2);
  }

  /** Writes `vx`, `vy` and `spin` after a step. */
  receiveVelocity(velocity: Point): void {
    const { motion } = this.#simulation.scene;
    const { x, y } = this.#capped(velocity);
    const agreed = this.#agreed;
    // Adding zero turns -0 into 0.
    motion.vx[this.slot] = agreed.vx = x + 0;
    motion.vy[this.slot] = agreed.vy = y + 0;
    this.node.settings.spin = agreed.spin = this.body.getAngularVelocity() / RADIANS_PER_DEGREE + 0;
  }

  /** Takes up the library's pose, and tells whether that is a new one. */
  receivePose(): boolean {
    const pose = poseOfBody(this.body);
    if (isSamePose(pose, this.pose)) return false;
    this.pose = pose;
    return (this.hasMoved = true);
  }

  #capped(velocity: Point): Point {
    const share = Math.min(this.definition.maxSpeed, MAX_SPEED) / Math.hypot(velocity.x, velocity.y);
    return share < 1 ? { x: velocity.x * share, y: velocity.y * share } : velocity;
  }

  #build(shapes = shapesOf(this.definition, scaleOf(this.definition))): void {
    const { body } = this;
    const { dynamic, controlled, mass } = this.definition;
    const velocity = body.getLinearVelocity().clone();
    for (let fixture; (fixture = body.getFixtureList());) body.destroyFixture(fixture);
    body.setType(dynamic ? 'dynamic' : 'static');
    for (const shape of shapes) {
      body.createFixture(shape).shouldCollide = (other: Fixture): boolean =>
        this.#simulation.mayTouch(this, other.getBody());
    }
    body.setFixedRotation(controlled);
    if (dynamic) this.#weigh(mass);
    // Moving the centre of mass of a turning body has changed this.
    body.setLinearVelocity(velocity);
    Object.assign(this.#agreed, { vx: NaN, vy: NaN, spin: NaN });
    this.hasMoved = true;
    this.wakeAround();
    this.#layRail();
  }

  /** Spreads the mass evenly over its shapes. */
  #weigh(mass: number): void {
    const setDensity = (density: number): void => {
      for (let fixture = this.body.getFixtureList(); fixture; fixture = fixture.getNext()) fixture.setDensity(density);
      this.body.resetMassData();
    };
    setDensity(1);
    setDensity(mass / this.body.getMass());
  }

  #layRail(): void {
    const { world, ground } = this.#simulation;
    const { lockX, lockY, dynamic } = this.definition;
    if (this.#rail) world.destroyJoint(this.#rail);
    const axis = { x: Number(lockY), y: Number(lockX) };
    this.#rail = dynamic && (lockX || lockY)
      ? world.createJoint(new PrismaticJoint({}, ground, this.body, this.body.getWorldCenter(), axis))
      : null;
  }
}
