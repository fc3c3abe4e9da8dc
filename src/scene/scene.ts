import { Collider } from '../collision/collider.ts';
import type { Environment, Physics } from '../collision/physics.ts';
import { TickEvent } from '../game/events.ts';
import { byOrder, Member } from '../game/member.ts';
import { call, send } from '../game/user-code.ts';
import { Variable } from '../game/variables.ts';
import { Looks } from '../picture/looks.ts';
import { rigid } from '../rigid/chunk.ts';
import type { RigidPhysics } from '../rigid/physics.ts';
import type { Written } from '../values/reading.ts';
import { Cameras } from './cameras.ts';
import { contactEvents } from './contact-events.ts';
import { grown, Motion } from './motion.ts';
import type { Mover } from './mover.ts';
import { type SceneNode, SHAPE } from './node.ts';
import { Selections } from './selections.ts';
import { SlotSet } from './slot-set.ts';
import { Tasks } from './timers.ts';

export interface SceneSettings {
  name: string;
  width: number | null;
  height: number | null;
  walls: Written<Environment['walls']>;
  gravity: Written<number[]>;
  background: string;
  cell: number;
  keep: boolean;
  transition: '' | 'fade';
  physics: 'arcade' | 'rigid';
}

/** One world: its nodes, the lists that a step goes through, and the step itself. */
export class Scene extends Member<SceneSettings> {
  readonly motion = new Motion();
  physics: Physics & Partial<Pick<RigidPhysics, 'bodyAt'>> = this.createCollider();
  /** By slot. A node that has left stays here until its last contacts have ended. */
  readonly nodes: (SceneNode | undefined)[] = [];
  /** By slot: it has, or once had, a parent or a child to keep in step with. */
  linked = new Uint8Array(0);
  /** By slot: its node's `hasBody`, for the loop that must not visit nodes. */
  embodied = new Uint8Array(0);
  readonly looks = new Looks(this);
  readonly cameras = new Cameras(this);
  readonly selections = new Selections(this);
  readonly timers = new Tasks();
  readonly tweens = new Tasks();
  readonly tickers = new Set<SceneNode>();
  readonly movers = new Set<Mover>();
  /** Slots that only move by their velocity. */
  readonly drifters = new SlotSet();
  /** Advanced after each step's collisions, when a node knows whether it has landed. */
  readonly animated = new Set<{ animate(seconds: number): void }>();
  readonly staleNodes: SceneNode[] = [];
  /** The far corner of each tile map, for a scene that states no size. */
  readonly maps = new Map<SceneNode, { width: number; height: number }>();
  /** Steps ever taken, and seconds since it began. */
  steps = 0;
  time = 0;
  /** Counts up through the game's entries; 0 until it is first entered. */
  enteredAt = 0;
  #hasBegun = false;
  readonly #released: number[] = [];
  readonly #contactEvents = contactEvents(this);

  get width(): number {
    return this.bound('width') ?? this.game?.viewWidth ?? 0;
  }

  get height(): number {
    return this.bound('height') ?? this.game?.viewHeight ?? 0;
  }

  /** The size that it or its tile maps state. */
  bound(side: 'width' | 'height'): number | undefined {
    return this.settings[side] ?? (this.maps.size ? Math.max(...[...this.maps.values()].map((map) => map[side])) : undefined);
  }

  override read(name: string): unknown {
    if (name === 'walls' && this.settings.walls.meaning.length % 4 === 0) return this.settings.walls.meaning.length > 0;
    if (name !== 'width' && name !== 'height') return super.read(name);
    this.owner.flush();
    return this[name];
  }

  override changed(name: string): void {
    if (name === 'width' || name === 'height') this.resized();
    else this.#setEnvironment();
    if (name === 'physics') this.#choosePhysics();
  }

  override joined(): void {
    this.scene = this;
    this.game!.director.add(this);
    this.#setEnvironment();
    this.#choosePhysics();
  }

  override leaving(): void {
    this.game!.director.remove(this);
  }

  createCollider(): Physics {
    return new Collider(this.motion, (message) => this.owner.report(message));
  }

  /** Hands every body to another physics. */
  usePhysics(physics: Physics): void {
    this.physics = physics;
    this.#setEnvironment();
    for (const node of this.nodesInPlay()) {
      node.hasBody = false;
      node.invalidate(SHAPE);
    }
    this.sync();
    physics.begin();
  }

  /** Its size or the view's may have changed, and with them every percentage. */
  resized(): void {
    this.#setEnvironment();
    for (const node of this.nodes) {
      if (node?.scene !== this) continue;
      const { x, y, width, height } = node.settings;
      if ([x, y, width, height].some((length) => length instanceof Object)) node.invalidate(SHAPE);
    }
  }

  /** A slot for a node, or for one more body of that node. */
  allocate(node: SceneNode): number {
    const slot = this.motion.allocate();
    if (slot >= this.linked.length) {
      this.linked = grown(this.linked, this.motion.capacity);
      this.embodied = grown(this.embodied, this.motion.capacity);
      this.looks.grow(this.motion.capacity);
    }
    this.nodes[slot] = node;
    return slot;
  }

  release(slot: number): void {
    this.linked[slot] = this.embodied[slot] = 0;
    this.#released.push(slot);
  }

  nodesInPlay(): SceneNode[] {
    const inPlay = (node: SceneNode | undefined, slot: number): node is SceneNode =>
      node?.scene === this && node.inPlay && node.slot === slot;
    return this.nodes.filter(inPlay).sort(byOrder);
  }

  grounded(node: SceneNode): boolean {
    return node.hasBody && this.physics.grounded(node.slot);
  }

  /** Applies every change made so far to the markup and to its nodes. Cheap when there are none. */
  sync(): void {
    this.game?.host.flush();
    const { staleNodes } = this;
    if (!staleNodes.length) return;
    // Taken off the list first, since a problem found on the way runs the page's listeners, which may sync again.
    for (let batch; (batch = staleNodes.splice(0)).length;) {
      for (const node of batch) {
        if (!node.stale || node.scene !== this) continue;
        let top = node;
        for (let above = node.parent; above; above = above.parent) if (above.stale) top = above;
        top.refresh();
      }
    }
  }

  /** It is entered. Unless it is only resumed, all that is in it now counts as not having moved. */
  begin(): void {
    this.sync();
    if (this.#hasBegun) return;
    this.#hasBegun = true;
    this.physics.begin();
    this.#free(this.#released.splice(0));
    this.cameras.advance(Infinity);
    this.game!.hooks.emit('begin', this);
  }

  restart(): void {
    this.sync();
    for (const { owner, container } of this.descendants()) {
      if (owner.spawned && !container!.owner.spawned) owner.remove();
    }
    this.game!.host.flush();
    this.timers.clear();
    this.tweens.clear();
    this.time = 0;
    this.#hasBegun = false;
    this.owner.restore();
    for (const member of this.descendants()) {
      if (!(member instanceof Variable && member.settings.persist)) member.owner.restore();
      if (member.game) member.restarted();
    }
  }

  step(seconds: number): void {
    const { hooks } = this.game!;
    this.#beginStep(seconds);
    this.#tick(seconds);
    hooks.emit('input', seconds);
    this.#move(seconds);
    this.#collide(seconds);
    for (const thing of this.animated) thing.animate(seconds);
    this.timers.advance(seconds);
    hooks.emit('rules', seconds);
    this.sync();
    if (this.game) this.cameras.advance(seconds);
  }

  #beginStep(seconds: number): void {
    this.sync();
    this.looks.noteMoves();
    this.motion.settle();
    this.steps++;
    this.time += seconds;
  }

  #tick(seconds: number): void {
    const { owner } = this;
    send(owner, new TickEvent(seconds, this.game!.steps));
    // A copy: what is spawned in a tick has its first in the next step.
    for (const member of [this, ...this.tickers]) {
      const { tick } = member.owner.element;
      if (typeof tick === 'function' && member.asNode()?.inPlay !== false) call(member.owner, 'tick()', tick, seconds);
    }
  }

  #move(seconds: number): void {
    this.tweens.advance(seconds);
    this.sync();
    this.#drift(seconds);
    for (const mover of this.movers) mover.advance(seconds);
    this.sync();
  }

  #drift(seconds: number): void {
    const { motion, physics, nodes, embodied, linked } = this;
    const { slots } = this.drifters;
    motion.drift(slots, seconds);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      if (embodied[slot]) physics.moved(slot, false);
      if (linked[slot]) nodes[slot]!.adoptWorldPosition();
    }
  }

  #collide(seconds: number): void {
    const { motion, linked, physics } = this;
    physics.solve(seconds);
    for (let index = 0, count = motion.movedCount; index < count; index++) {
      const node = linked[motion.moved[index]] ? this.nodes[motion.moved[index]] : undefined;
      if (node?.hasBody && node.dynamic) node.adoptWorldPosition();
    }
    this.sync();
    const released = this.#released.splice(0);
    physics.report(this.#contactEvents);
    this.#free(released);
  }

  #free(slots: number[]): void {
    for (const slot of slots) {
      this.nodes[slot] = undefined;
      this.motion.release(slot);
    }
  }

  #choosePhysics(): void {
    if (this.game && (this.settings.physics === 'rigid' || rigid.module)) {
      rigid.use(this, ({ choosePhysics }) => choosePhysics(this));
    }
  }

  #setEnvironment(): void {
    const { gravity, walls, cell } = this.settings;
    const [gravityX, gravityY] = gravity.meaning;
    this.physics.setEnvironment({ gravityX, gravityY, width: this.width, height: this.height, walls: walls.meaning, cell });
  }
}
