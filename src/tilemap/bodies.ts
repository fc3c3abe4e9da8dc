import type { BodyDefinition, Physics } from '../collision/physics.ts';
import { bodyOf } from '../scene/body.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import type { Solid } from './solids.ts';

/** A map's solids in the physics: a slot each, all at the map's position, and all reported as the map. */
export class MapBodies {
  readonly #node: SceneNode;
  readonly #scene: Scene;
  #solids: readonly Solid[] = [];
  readonly #slots: number[] = [];
  /** The physics that has them, and what they shared when it got them. */
  #physics: Physics | undefined;
  #shared = '';

  constructor(node: SceneNode) {
    this.#node = node;
    this.#scene = node.scene!;
  }

  replace(solids: readonly Solid[]): void {
    this.#remove();
    this.#solids = solids;
    for (const slot of this.#slots.splice(0)) this.#scene.release(slot);
  }

  /** Brings the physics up to date with the node. That is cheap when nothing that they depend on has changed. */
  update(): void {
    const node = this.#node;
    const shared = this.#solids.length && node.inPlay && !node.hidden && !node.fixed && bodyOf(node);
    if (!shared) return this.#remove();
    const description = Object.values(shared).join('|');
    if (description === this.#shared && this.#physics === this.#scene.physics) return;
    this.#shared = description;
    this.#physics = this.#scene.physics;
    while (this.#slots.length < this.#solids.length) this.#slots.push(this.#scene.allocate(node));
    this.#define({ ...shared, solid: !node.settings.sensor }, this.#physics);
  }

  moved(teleported: boolean): void {
    const { worldX, worldY } = this.#node;
    const { x, y } = this.#scene.motion;
    if (!this.#physics || (x[this.#slots[0]] === worldX && y[this.#slots[0]] === worldY)) return;
    for (const slot of this.#slots) {
      this.#place(slot);
      this.#physics.moved(slot, teleported);
    }
  }

  #define(body: BodyDefinition, physics: Physics): void {
    const allJumpThrough = body.jumpThrough;
    this.#solids.forEach(({ shape, points, left, top, right, bottom, jumpThrough }, index) => {
      body.shape = shape;
      body.points = points;
      body.left = left;
      body.top = top;
      body.width = right - left;
      body.height = bottom - top;
      body.jumpThrough = body.solid && (jumpThrough || allJumpThrough);
      this.#place(this.#slots[index]);
      physics.setBody(this.#slots[index], body);
    });
  }

  #place(slot: number): void {
    const { motion } = this.#scene;
    const own = this.#node.slot;
    motion.x[slot] = motion.previousX[slot] = motion.x[own];
    motion.y[slot] = motion.previousY[slot] = motion.y[own];
    motion.vx[slot] = motion.vx[own];
    motion.vy[slot] = motion.vy[own];
  }

  #remove(): void {
    if (this.#physics) for (const slot of this.#slots) this.#physics.removeBody(slot);
    this.#physics = undefined;
  }
}
