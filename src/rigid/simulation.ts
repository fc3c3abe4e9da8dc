import { type Body, type Shape, World } from 'planck';
import type { BodyDefinition, Environment } from '../collision/physics.ts';
import { NO_SLOT } from '../scene/motion.ts';
import type { Scene } from '../scene/scene.ts';
import type { Point } from '../values/mathematics.ts';
import { RigidBody } from './rigid-body.ts';
import { box } from './shapes.ts';
import { tune } from './tuning.ts';

/** Past this many contacts, dynamic bodies no longer meet each other: a heap in one place would hang the page. */
export const MAX_CONTACTS = 10_000;

/** How far a wall reaches beyond the scene. */
const WALL_REACH = 1e6;

export const WALL_SIDES = ['left', 'top', 'right', 'bottom'] as const;

const WALL: Omit<BodyDefinition, 'owner'> = {
  shape: 'rect', left: 0, top: 0, width: 0, height: 0, points: [], cosine: 1, sine: 0, offsetX: 0, offsetY: 0,
  solid: true, dynamic: false, jumpThrough: false, silent: true, controlled: false, lockX: false, lockY: false,
  bounce: 0, friction: 0, mass: 1, drag: 0, maxSpeed: Infinity, gravityScale: 0, groups: -1, mask: -1,
};

/** Each wall has a negative number for its slot, so that it makes a pair of its own. */
export const wallSlot = (side: number): number => -1 - side;

export const blocks = (first: BodyDefinition, second: BodyDefinition): boolean =>
  (first.dynamic && second.solid) || (second.dynamic && first.solid);

/** One run of the library's world, from the beginning of a scene to its restart, and the bodies in it. */
export class Simulation {
  readonly scene: Scene;
  readonly world: World;
  /** What is fastened to the world is fastened to this. */
  readonly ground: Body;
  readonly bodies = new Map<number, RigidBody>();
  /** It has not been stepped, so nothing in it sleeps. */
  isFresh = true;
  readonly #owners = new WeakMap<Body, RigidBody>();
  #room = '';

  constructor(scene: Scene) {
    tune();
    this.scene = scene;
    this.world = new World();
    this.ground = this.world.createBody();
  }

  /** Undefined for a body that code has added to the world itself. */
  find(body: Body): RigidBody | undefined {
    return this.#owners.get(body);
  }

  add(slot: number, definition: BodyDefinition, shapes?: Shape[]): RigidBody {
    const rigid = new RigidBody(this, slot, definition, shapes);
    this.bodies.set(slot, rigid);
    this.#owners.set(rigid.body, rigid);
    return rigid;
  }

  remove(slot: number): void {
    const rigid = this.bodies.get(slot);
    if (!rigid) return;
    rigid.wakeAround();
    this.world.destroyBody(rigid.body);
    this.bodies.delete(slot);
  }

  setEnvironment({ gravityX, gravityY, width, height, walls }: Environment): void {
    const gravity = this.world.getGravity();
    if (gravity.x !== gravityX || gravity.y !== gravityY) {
      for (const { body } of this.bodies.values()) body.setAwake(true);
    }
    this.world.setGravity({ x: gravityX, y: gravityY });
    const room = [width, height, walls].join();
    if (room === this.#room) return;
    this.#room = room;
    const reach = Math.max(width, height) + WALL_REACH;
    WALL_SIDES.forEach((name, side) => {
      const owner = wallSlot(side);
      const across = side < 2 ? -reach : reach + (side === 2 ? width : height);
      const centre = side % 2 ? { x: 0, y: across } : { x: across, y: 0 };
      this.remove(owner);
      if (walls.includes(name)) this.add(owner, { ...WALL, owner }, [box(reach, reach, centre)]).hasMoved = false;
    });
  }

  /** The unit vector against the gravity that a body feels; with none, toward the top of the scene. */
  upFor({ definition }: RigidBody): Point {
    const { x, y } = this.world.getGravity();
    const strength = Math.hypot(x, y) * Math.sign(definition.gravityScale);
    return strength ? { x: -x / strength, y: -y / strength } : { x: 0, y: -1 };
  }

  /** Whether the library is to keep two bodies apart. */
  mayTouch({ definition: first }: RigidBody, body: Body): boolean {
    const second = this.find(body)?.definition;
    if (!second) return true;
    if (!blocks(first, second)) return false;
    if (first.owner < 0 || second.owner < 0) return true;
    if (!(first.mask & second.groups && second.mask & first.groups)) return false;
    if (this.#isWithin(first.owner, second.owner) || this.#isWithin(second.owner, first.owner)) return false;
    return !(first.dynamic && second.dynamic && this.world.getContactCount() >= MAX_CONTACTS);
  }

  #isWithin(slot: number, ancestor: number): boolean {
    while (slot !== NO_SLOT && slot !== ancestor) slot = this.scene.motion.parent[slot];
    return slot === ancestor;
  }
}
