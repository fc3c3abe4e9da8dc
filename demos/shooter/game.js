import { GameProp, GameSprite, Vector } from '../../dist/game-elements.js';

/** What all that flies here has in common. */
class Craft extends GameSprite {
  /** Seconds since it appeared. */
  age = 0;

  constructor() {
    super();
    this.addEventListener('collision', ({ other }) => this.meet(other));
  }

  get game() {
    return this.closest('game-canvas');
  }

  get scene() {
    return this.closest('game-scene');
  }

  tick(dt) {
    this.age += dt;
  }

  meet() {}

  /** True on one step in each `interval` seconds. */
  isDue(interval, dt) {
    return this.age % interval < dt;
  }

  blast(count) {
    this.scene.spawn('blast', { x: this.x, y: this.y }).burst(count);
  }

  /** Ends the game, once the last explosion has been seen. */
  finish(result, sound) {
    const { game, scene } = this;
    if (game.vars.result) return;
    game.vars.result = result;
    game.playSound(sound);
    scene.delay(1.2, () => game.pushScene('end'));
  }
}

class Ship extends Craft {
  #reloading = 0;
  #safe = 0;

  tick(dt) {
    this.#reloading -= dt;
    this.#safe -= dt;
    this.opacity = this.#safe > 0 ? 0.4 : 1;
    if (this.game.input.down('fire') && this.#reloading <= 0) this.#fire();
  }

  #fire() {
    const { guns } = this.game.vars;
    this.#reloading = 0.18;
    for (let gun = 0; gun < guns; gun++) {
      const offset = gun - (guns - 1) / 2;
      this.scene.spawn('shot', { x: this.x + 10, y: this.y + offset * 5, vy: offset * 24 });
    }
    this.game.playSound('shoot');
  }

  meet(other) {
    if (!(other instanceof Enemy || other instanceof Plasma) || this.#safe > 0) return;
    this.#safe = 1.5;
    this.blast(20);
    this.game.playSound('hit');
    this.scene.querySelector('game-camera').shake(4);
    if (--this.game.vars.shields) return;
    this.finish('Shot down', 'lose');
    this.destroy();
  }
}

class Shot extends Craft {
  tick() {
    if (this.x > this.scene.width) this.destroy();
  }

  meet(other) {
    if (!(other instanceof Enemy)) return;
    other.damage();
    this.destroy();
  }
}

class Plasma extends Craft {
  meet(other) {
    if (other instanceof Ship) this.destroy();
  }
}

class Upgrade extends Craft {
  meet(other) {
    if (!(other instanceof Ship)) return;
    this.game.vars.guns = Math.min(3, this.game.vars.guns + 1);
    this.game.vars.score += 50;
    this.game.playSound('upgrade');
    this.destroy();
  }
}

class Enemy extends Craft {
  health = 1;
  worth = 10;

  tick(dt) {
    super.tick(dt);
    if (this.x < -20) this.destroy();
  }

  damage() {
    this.tint = '#ff6060';
    this.tween({ tint: 'white' }, { duration: 0.15 });
    if (--this.health === 0) this.explode();
  }

  explode() {
    this.game.vars.score += this.worth;
    this.blast(this.width * 2);
    this.game.playSound('explode');
    this.destroy();
  }

  /** Fires at the ship, or that many degrees to one side of it. */
  fire(aside = 0) {
    const plasma = this.scene.spawn('plasma', { x: this.x - this.width / 2, y: this.y });
    const { x, y } = Vector.fromAngle(plasma.angleTo(this.scene.querySelector('#ship')) + aside, plasma.speed);
    plasma.vx = x;
    plasma.vy = y;
  }
}

class Drone extends Enemy {}

class Weaver extends Enemy {
  worth = 20;

  tick(dt) {
    this.vy = Math.cos(this.x / 22) * 70;
    super.tick(dt);
  }
}

class Gunner extends Enemy {
  health = 5;
  worth = 50;

  tick(dt) {
    if (this.age > 1 && this.isDue(1.5, dt)) this.fire();
    super.tick(dt);
  }

  explode() {
    this.scene.spawn('upgrade', { x: this.x, y: this.y });
    super.explode();
  }
}

class Boss extends Enemy {
  static HEALTH = 90;
  health = Boss.HEALTH;
  worth = 1000;

  tick(dt) {
    super.tick(dt);
    this.vx = (270 - this.x) * 1.5;
    this.vy = Math.cos(this.age * 0.8) * 44;
    const fan = this.health > Boss.HEALTH / 2 ? [-22, 0, 22] : [-40, -20, 0, 20, 40];
    if (this.isDue(1.4, dt)) for (const aside of fan) this.fire(aside);
  }

  draw(context) {
    context.fillStyle = '#3b3558';
    context.fillRect(0, -6, this.width, 2);
    context.fillStyle = '#7bd35a';
    context.fillRect(0, -6, Math.ceil((this.width * this.health) / Boss.HEALTH), 2);
  }

  explode() {
    for (const plasma of this.scene.querySelectorAll('patrol-plasma')) plasma.destroy();
    this.scene.querySelector('game-camera').shake(6, 1);
    this.finish('Sector clear!', 'win');
    this.blast(200);
    super.explode();
  }
}

class Stars extends GameProp {
  #stars = Array.from({ length: 60 }, () => ({
    x: Math.random() * 330, y: Math.floor(Math.random() * 180), depth: Math.random(),
  }));

  draw(context) {
    const { time } = this.closest('game-canvas');
    for (const { x, y, depth } of this.#stars) {
      context.fillStyle = `rgb(201 205 224 / ${0.2 + depth * 0.5})`;
      context.fillRect(Math.round(320 - ((x + time * (8 + depth ** 3 * 120)) % 330)), y, depth > 0.8 ? 3 : 1, 1);
    }
  }
}

/** The second at which each wave comes, its prefab, and the heights of its craft, first to last. */
const WAVES = [
  [2, 'drone', [90, 90, 90, 90]],
  [5, 'drone', [40, 52, 64, 76, 88]],
  [7, 'drone', [150, 138, 126, 114, 102]],
  [10, 'gunner', [90]],
  [13, 'weaver', [50, 50, 50, 50, 50]],
  [16, 'weaver', [130, 130, 130, 130, 130]],
  [19, 'gunner', [40, 140]],
  [22, 'drone', [90, 70, 110, 50, 130, 30, 150]],
  [25, 'weaver', [60, 120, 60, 120, 60, 120, 60, 120]],
  [28, 'gunner', [50, 90, 130]],
  [30, 'drone', [30, 150, 50, 130, 70, 110, 90]],
  [37, 'boss', [90]],
];

/** Unseen. Its clock is a variable of the scene, so a restart winds it back. */
class Mission extends GameProp {
  tick(dt) {
    const { vars, activeScene } = this.closest('game-canvas');
    const before = vars.clock;
    vars.clock += dt;
    for (const [, prefab, heights] of WAVES.filter(([second]) => second > before && second <= vars.clock)) {
      heights.forEach((y, place) => activeScene.spawn(prefab, { x: 345 + place * 20, y }));
    }
  }
}

const CLASSES = {
  mission: Mission, stars: Stars, ship: Ship, shot: Shot, plasma: Plasma, upgrade: Upgrade,
  drone: Drone, weaver: Weaver, gunner: Gunner, boss: Boss,
};
for (const [name, kind] of Object.entries(CLASSES)) customElements.define(`patrol-${name}`, kind);
