import type { Body } from 'planck';
import { GROUND } from '../collision/cast.ts';
import type { BodyDefinition, ContactListener, Environment, Physics, RayHit } from '../collision/physics.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import { Pairs, type Presence } from './pairs.ts';
import { drive, isSamePose, poseOfBody, poseOfNode, putNodeAt, shortestTurn } from './pose.ts';
import type { RigidBody } from './rigid-body.ts';
import { MAX_CONTACTS, Simulation } from './simulation.ts';
import { Surfaces } from './surfaces.ts';
import { dot, touchesOf } from './touch.ts';
import { POSITION_ITERATIONS, tune, VELOCITY_ITERATIONS } from './tuning.ts';
import { Stride } from './walking.ts';

const CROWDED = `More than ${MAX_CONTACTS} pairs of rigid bodies are close together, so some pass through each ` +
  'other. Spread them out, or use fewer.';
const REMADE = 'so the rigid bodies were made anew from their props';
const NOT_A_NUMBER = `Its body, or one that it touches, was given a value that is not a number, ${REMADE}. ` +
  'Check what is passed to body.';
const THREW = `A step of planck threw, ${REMADE}. Check the listeners on its world.`;

const depthOf = (node: SceneNode | undefined): number => (node ? 1 + depthOf(node.parent) : 0);

/**
 * Rigid-body physics. The library moves dynamic bodies and keeps them out of solids. The arcade grid, to which nothing
 * here is dynamic, answers queries and finds the pairs that do not block.
 */
export class RigidPhysics implements Physics {
  readonly collider: Physics;
  simulation!: Simulation;
  pairs!: Pairs;
  /** What must be brought up to date just before each step: the joints. */
  readonly followers = new Set<{ follow(seconds: number): void }>();
  readonly #scene: Scene;
  readonly #definitions = new Map<number, BodyDefinition>();
  readonly #owners = new Map<number, Presence>();
  readonly #dynamic = new Set<RigidBody>();
  /** Solids that the scene is moving. */
  readonly #driven = new Set<RigidBody>();
  #environment: Environment | undefined;
  /** The scene is being told where dynamic bodies went, and what it says of them in return is only an echo. */
  #writingBack = false;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.collider = scene.createCollider();
    this.#startAfresh();
  }

  /** The library's body for a slot, with all that has been written to its prop. */
  bodyAt(slot: number): Body | null {
    const rigid = this.simulation.bodies.get(slot);
    if (rigid?.definition.dynamic) rigid.sendVelocity();
    return rigid?.body ?? null;
  }

  setEnvironment(environment: Environment): void {
    this.collider.setEnvironment((this.#environment = environment));
    this.simulation.setEnvironment(environment);
  }

  setBody(slot: number, given: Readonly<BodyDefinition>): void {
    const definition = { ...given };
    const before = this.#definitions.get(slot);
    if (before) this.#owners.get(before.owner)!.bodies--;
    this.#owners.set(definition.owner, { definition, bodies: (this.#owners.get(definition.owner)?.bodies ?? 0) + 1 });
    this.#definitions.set(slot, definition);
    this.collider.setBody(slot, { ...definition, dynamic: false });
    const rigid = this.simulation.bodies.get(slot);
    if (!definition.solid && !definition.dynamic) return this.#removeRigid(slot);
    if (!rigid) return this.#addRigid(slot, definition);
    rigid.redefine(definition);
    this.#enlist(rigid);
    const { cosine, sine, offsetX, offsetY } = before!;
    const sameTurn = cosine === definition.cosine && sine === definition.sine;
    if (sameTurn && offsetX === definition.offsetX && offsetY === definition.offsetY) return;
    // A solid that is turned by the game pushes what it meets. One that is edited, resized or flipped does not.
    const turn = Math.abs(shortestTurn(rigid.poseInScene().angle - rigid.pose.angle));
    this.#follow(rigid, !this.#scene.game?.stepping || !turn || turn > Math.PI / 2);
  }

  removeBody(slot: number): void {
    const definition = this.#definitions.get(slot);
    if (!definition) return;
    this.#owners.get(definition.owner)!.bodies--;
    this.#definitions.delete(slot);
    this.collider.removeBody(slot);
    this.#removeRigid(slot);
  }

  moved(slot: number, teleported: boolean): void {
    const rigid = this.simulation.bodies.get(slot);
    this.collider.moved(slot, teleported && !this.#writingBack);
    if (rigid) this.#follow(rigid, teleported);
  }

  /** Velocities are compared before each step instead, since `spin` is written with no word to the physics. */
  wake(): void {}

  begin(): void {
    this.collider.begin();
    // A new world, since the order in which the old one came to hold its bodies would decide how the next run goes.
    if (!this.simulation.isFresh) this.#startAfresh();
    for (const rigid of this.simulation.bodies.values()) rigid.hasMoved = false;
  }

  solve(seconds: number): void {
    for (const rigid of this.#driven) if (!drive(rigid.body, rigid.poseInScene(), seconds)) this.#driven.delete(rigid);
    for (const follower of this.followers) follower.follow(seconds);
    const strides = this.#prepare(seconds);
    if (!this.#stepWorld(seconds)) return this.#startAfresh();
    for (const rigid of this.#driven) this.#arrive(rigid);
    this.#writeBack(strides);
    if (this.simulation.world.getContactCount() >= MAX_CONTACTS) this.#scene.owner.report(CROWDED);
  }

  report(listener: ContactListener): void {
    this.collider.report(this.pairs.overlaps);
    this.pairs.announce(listener);
  }

  sweep(slot: number, deltaX: number, deltaY: number): void {
    const definition = this.#definitions.get(slot);
    if (!definition) return;
    this.collider.setBody(slot, definition);
    this.collider.sweep(slot, deltaX, deltaY);
    this.collider.setBody(slot, { ...definition, dynamic: false });
    this.simulation.bodies.get(slot)?.teleport();
  }

  grounded(slot: number): boolean {
    const rigid = this.simulation.bodies.get(slot);
    if (!rigid?.definition.dynamic) return false;
    const up = this.simulation.upFor(rigid);
    return touchesOf(rigid.body).some(({ normal }) => dot(normal, up) > GROUND);
  }

  touching(slot: number): number[] {
    const isQuiet = this.#definitions.get(slot)?.silent;
    return [...new Set([...this.pairs.touching(slot), ...(isQuiet ? this.collider.touching(slot) : [])])];
  }

  overlaps(first: number, second: number): boolean {
    return this.collider.overlaps(first, second);
  }

  at(x: number, y: number): number[] {
    return this.collider.at(x, y);
  }

  within(x: number, y: number, width: number, height: number): number[] {
    return this.collider.within(x, y, width, height);
  }

  raycast(fromX: number, fromY: number, toX: number, toY: number): RayHit | null {
    return this.collider.raycast(fromX, fromY, toX, toY);
  }

  #startAfresh(): void {
    this.simulation = new Simulation(this.#scene);
    this.pairs = new Pairs(this.#owners);
    new Surfaces(this.simulation, this.pairs);
    this.#dynamic.clear();
    this.#driven.clear();
    if (this.#environment) this.simulation.setEnvironment(this.#environment);
    for (const [slot, definition] of this.#definitions) {
      if (definition.solid || definition.dynamic) this.#addRigid(slot, definition);
    }
  }

  #addRigid(slot: number, definition: BodyDefinition): void {
    this.#enlist(this.simulation.add(slot, definition));
  }

  #removeRigid(slot: number): void {
    const rigid = this.simulation.bodies.get(slot)!;
    this.#dynamic.delete(rigid);
    this.#driven.delete(rigid);
    this.simulation.remove(slot);
  }

  #enlist(rigid: RigidBody): void {
    if (rigid.definition.dynamic) this.#dynamic.add(rigid);
    else this.#dynamic.delete(rigid);
    if (!rigid.body.isKinematic() && this.#driven.delete(rigid)) rigid.teleport();
  }

  /** The scene has moved or turned a body. */
  #follow(rigid: RigidBody, teleported: boolean): void {
    if (rigid.definition.dynamic && this.#writingBack) return;
    if (teleported || rigid.definition.dynamic) return rigid.teleport();
    rigid.body.setType('kinematic');
    rigid.hasMoved = true;
    this.#driven.add(rigid);
  }

  #prepare(seconds: number): Map<RigidBody, Stride> {
    const strides = new Map<RigidBody, Stride>();
    const hasGravity = this.simulation.world.getGravity().lengthSquared() > 0;
    for (const rigid of this.#dynamic) {
      const falls = hasGravity && rigid.definition.gravityScale !== 0;
      rigid.sendVelocity();
      rigid.prepare(seconds);
      rigid.hasMoved ||= falls;
      if (falls && rigid.definition.controlled) strides.set(rigid, new Stride(this.simulation, rigid, seconds));
    }
    return strides;
  }

  /** Tells whether the world is still sound. One value that is not a number spreads to all that it touches. */
  #stepWorld(seconds: number): boolean {
    const { world } = this.simulation;
    let error: unknown;
    this.simulation.isFresh = false;
    tune(world.getGravity().length(), seconds);
    try {
      world.step(seconds, VELOCITY_ITERATIONS, POSITION_ITERATIONS);
    } catch (thrown) {
      error = thrown;
    }
    const broken = [...this.#dynamic].find(({ isFinite }) => !isFinite);
    if (broken) broken.node.owner.report(NOT_A_NUMBER);
    else if (error) this.#scene.owner.report(THREW, error);
    return !broken && !error;
  }

  /** The library caps how fast a body turns, so a driven one may have fallen short. */
  #arrive(rigid: RigidBody): void {
    const pose = (rigid.pose = rigid.poseInScene());
    if (!isSamePose(pose, poseOfBody(rigid.body))) rigid.body.setTransform(pose, pose.angle);
  }

  #writeBack(strides: Map<RigidBody, Stride>): void {
    const levels: RigidBody[][] = [];
    for (const rigid of this.#dynamic) {
      const hasMoved = rigid.receivePose();
      rigid.receiveVelocity(strides.get(rigid)?.finish() ?? rigid.body.getLinearVelocity());
      if (hasMoved || rigid.node.parent) (levels[depthOf(rigid.node)] ??= []).push(rigid);
    }
    this.#writingBack = true;
    // Parents first: a dynamic child is placed in its parent's terms, and must not be dragged round with it.
    levels.forEach((level) => {
      for (const { node, pose, slot } of level) {
        if (!node.hasBody || isSamePose(pose, poseOfNode(node))) continue;
        putNodeAt(node, pose);
        this.collider.moved(slot, false);
      }
      this.#scene.sync();
    });
    this.#writingBack = false;
  }
}
