import { Collider } from '../../src/collision/collider.ts';
import { Motion } from '../../src/scene/motion.ts';

export const STEP = 1 / 60;

const DEFAULTS = {
  shape: 'rect', left: 0, top: 0, width: 16, height: 16, points: [], solid: false, dynamic: false, jumpThrough: false,
  silent: false, controlled: false, lockX: false, lockY: false, bounce: 0, friction: 0, mass: 1, drag: 0,
  maxSpeed: Infinity, gravityScale: 1, groups: 1, mask: -1, angle: 0, scale: 1,
};

/** A repeatable source of numbers from `low` to `high`. */
export function seeded(seed) {
  return (low = 0, high = 1) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return low + (seed / 2 ** 32) * (high - low);
  };
}

/** A prop with nothing but a body. It turns and scales about its centre. */
class Prop {
  constructor(world, { x = 0, y = 0, vx = 0, vy = 0, spin = 0, parent, ...options }) {
    const { motion } = world;
    this.world = world;
    this.slot = motion.allocate();
    this.spin = spin;
    motion.x[this.slot] = x;
    motion.y[this.slot] = y;
    motion.vx[this.slot] = vx;
    motion.vy[this.slot] = vy;
    if (parent) motion.parent[this.slot] = parent.slot;
    this.options = { ...DEFAULTS, owner: this.slot };
    this.change(options);
  }

  get x() { return this.world.motion.x[this.slot]; }
  get y() { return this.world.motion.y[this.slot]; }
  get vx() { return this.world.motion.vx[this.slot]; }
  get vy() { return this.world.motion.vy[this.slot]; }
  get grounded() { return this.world.physics.grounded(this.slot); }
  get touching() { return this.world.physics.touching(this.slot); }

  change(options) {
    const { angle, scale, width, height } = Object.assign(this.options, options);
    const cosine = scale * Math.cos((angle * Math.PI) / 180);
    const sine = scale * Math.sin((angle * Math.PI) / 180);
    const offsetX = width / 2 - (width / 2) * cosine + (height / 2) * sine;
    const offsetY = height / 2 - (width / 2) * sine - (height / 2) * cosine;
    this.definition = { ...this.options, cosine, sine, offsetX, offsetY };
    this.world.physics.setBody(this.slot, this.definition);
  }

  drive(vx = this.vx, vy = this.vy) {
    this.world.motion.vx[this.slot] = vx;
    this.world.motion.vy[this.slot] = vy;
    this.world.physics.wake(this.slot);
    if (!this.options.dynamic) this.world.movers.add(this);
  }

  place(x, y, teleported = true) {
    this.world.motion.x[this.slot] = x;
    this.world.motion.y[this.slot] = y;
    this.world.physics.moved(this.slot, teleported);
  }

  remove() {
    this.world.movers.delete(this);
    this.world.physics.removeBody(this.slot);
  }
}

/** Drives a collider in the order that a scene does, and keeps what it reports. */
export class World {
  motion = new Motion();
  overloads = [];
  physics = new Collider(this.motion, (message) => this.overloads.push(message));
  movers = new Set();
  began = [];
  ended = [];
  steps = 0;
  onBegan = () => {};
  afterSolve = () => {};

  constructor(environment = {}) {
    this.environment = { gravityX: 0, gravityY: 0, width: 640, height: 360, walls: [], cell: 0 };
    this.set(environment);
  }

  set(environment) {
    this.physics.setEnvironment(Object.assign(this.environment, environment));
  }

  add(options) {
    const prop = new Prop(this, options);
    if (!options.dynamic && (options.vx || options.vy || options.spin)) this.movers.add(prop);
    return prop;
  }

  solid(x, y, width, height, options) {
    return this.add({ x, y, width, height, solid: true, ...options });
  }

  dynamic(x, y, width, height, options) {
    return this.add({ x, y, width, height, dynamic: true, ...options });
  }

  crate(x, y, size, options) {
    return this.dynamic(x, y, size, size, { solid: true, ...options });
  }

  /** `before` runs at the start of each step, where a scene runs ticks and controls. */
  step(count = 1, before = () => {}) {
    if (!this.steps) this.physics.begin();
    for (let index = 0; index < count; index++) {
      this.steps++;
      this.motion.settle();
      before(index);
      for (const prop of this.movers) {
        if (prop.vx || prop.vy) prop.place(prop.x + prop.vx * STEP, prop.y + prop.vy * STEP, false);
        if (prop.spin) prop.change({ angle: prop.options.angle + prop.spin * STEP });
      }
      this.physics.solve(STEP);
      this.afterSolve();
      this.physics.report({
        began: (contact) => {
          this.began.push({ ...contact, step: this.steps });
          this.onBegan(contact);
        },
        ended: (contact) => this.ended.push({ ...contact, step: this.steps }),
      });
    }
  }

  /** The contacts that a prop began, each with the normal turned toward it and the other's slot. */
  hitsOf({ slot }) {
    return this.began
      .filter(({ first, second }) => first === slot || second === slot)
      .map((contact) => {
        const sign = contact.first === slot ? 1 : -1;
        const normal = [contact.normalX * sign + 0, contact.normalY * sign + 0];
        return { ...contact, other: sign > 0 ? contact.second : contact.first, normal };
      });
  }

  /** How many pairs began, and how many ended. */
  get counts() {
    return [this.began.length, this.ended.length];
  }
}

export const ALL_WALLS = ['top', 'right', 'bottom', 'left'];
