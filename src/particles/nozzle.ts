import { type ImagePaint, NO_TINT } from '../render/draw-list.ts';
import { TIME_ROUNDING } from '../scene/mover.ts';
import { cosineOf, RADIANS_PER_DEGREE, sineOf, Transform } from '../values/mathematics.ts';
import { Cloud } from './cloud.ts';
import type { Emitter } from './emitter.ts';
import type { Batch } from './swarm.ts';

/** The most particles alive at once, of one emitter and in one scene. */
export const MAX_PARTICLES = 10_000;
export const MAX_SCENE_PARTICLES = 50_000;

const DEFAULT_SIZE = 4;

/** The working side of one `<game-particles>`: when particles leave it, from where, and how fast. */
export class Nozzle {
  readonly #emitter: Emitter;
  #cloud: Cloud | undefined;
  #image: ImagePaint | undefined;
  /** From the emitter's own pixels to the world, as it is or last was. */
  readonly #place = new Transform();
  /** The part of a particle that the stream has earned and not yet given off. */
  #due = 0;
  /** The step in which it left its scene. */
  #leftAt = -1;

  constructor(emitter: Emitter) {
    this.#emitter = emitter;
  }

  get alive(): number {
    return this.#cloud?.swarm.count ?? 0;
  }

  joined(): void {
    const emitter = this.#emitter;
    const { scene, dormant, owed } = emitter;
    if (this.#cloud && (this.#cloud.scene !== scene || dormant)) {
      this.#cloud.clear();
      this.#cloud.scene!.animated.delete(this);
      this.#cloud = undefined;
    }
    if (scene && !dormant) this.#cloud ??= new Cloud(emitter, scene);
    this.#load();
    this.#schedule();
    emitter.owed = 0;
    // Once the markup that it came with has been placed, since that may decide where it is.
    if (owed) queueMicrotask(() => this.burst(owed));
  }

  leaving(): void {
    this.#emitter.transform(this.#place);
    this.#leftAt = this.#emitter.game!.steps;
  }

  changed(name: string): void {
    if (name === 'src' && this.#emitter.game) this.#load();
    if (name === 'rate') this.#schedule();
  }

  restarted(): void {
    this.#due = 0;
    this.#cloud?.clear();
    this.#schedule();
  }

  refreshed(): void {
    this.#cloud?.mirror();
  }

  burst(count: number): void {
    const emitter = this.#emitter;
    const game = this.#cloud?.scene!.game;
    emitter.owner.flush();
    // In "destroy; burst", a spawned emitter has left its scene a moment ago.
    if (!game || (!emitter.game && this.#leftAt !== game.steps)) return;
    if (emitter.game) emitter.update();
    this.#emit(Math.round(count));
    this.#schedule();
  }

  animate(seconds: number): void {
    const { inPlay, settings, order } = this.#emitter;
    const cloud = this.#cloud!;
    cloud.advance(seconds);
    if (order !== cloud.order) cloud.mirror();
    if (inPlay && settings.rate) {
      const count = Math.floor((this.#due += settings.rate * seconds) + TIME_ROUNDING);
      this.#due -= count;
      this.#emit(count, seconds);
    }
    this.#schedule();
  }

  /** An emitter with nothing to do costs nothing in a step. */
  #schedule(): void {
    const { inPlay, settings } = this.#emitter;
    const animated = this.#cloud?.scene!.animated;
    if (this.alive || (inPlay && settings.rate)) animated?.add(this);
    else animated?.delete(this);
  }

  /** Gives off particles, evenly over the last `seconds` and along the way that the emitter came in them. */
  #emit(wanted: number, seconds = 0): void {
    const emitter = this.#emitter;
    const { settings, slot, hasSlot } = emitter;
    if (!wanted || emitter.hidden || !settings.particleLifetime) return;
    const cloud = this.#cloud!;
    const { random } = cloud.sky;
    const { motion } = cloud.scene!;
    const place = hasSlot ? emitter.transform(this.#place) : this.#place;
    const scale = Math.hypot(place.cosine, place.sine);
    const aim = Math.atan2(place.sine, place.cosine);
    const backX = seconds && motion.previousX[slot] - motion.x[slot];
    const backY = seconds && motion.previousY[slot] - motion.y[slot];
    const batch = this.#batch(scale);
    const box = this.#unturned(place);
    for (let left = this.#room(wanted), count = left; left--;) {
      const ago = left / count;
      const { x, y } = box.apply(random() * emitter.width, random() * emitter.height);
      const direction = aim + (random() - 0.5) * settings.spread * RADIANS_PER_DEGREE;
      const speed = settings.speed * scale * (1 - random() * settings.variation);
      const vx = Math.cos(direction) * speed;
      const vy = Math.sin(direction) * speed;
      cloud.swarm.add(x + backX * ago, y + backY * ago, vx, vy, seconds * ago, batch);
    }
    cloud.recount();
    cloud.game!.invalidate();
  }

  /** Its own `angle` only aims: rain that is aimed down still falls from a level strip. */
  #unturned({ cosine, sine, x, y }: Transform): Transform {
    const { settings: { angle, pivot }, width, height } = this.#emitter;
    const [pivotX, pivotY] = [pivot.meaning[0] * width, pivot.meaning[1] * height];
    return new Transform().set(cosine, sine, x, y).nest(cosineOf(-angle), sineOf(-angle), pivotX, pivotY).nest(
      1, 0, -pivotX, -pivotY,
    );
  }

  #batch(scale: number): Batch {
    const { size, endSize, particleLifetime, src, fill } = this.#emitter.settings;
    const startSize = size ?? this.#image?.width ?? DEFAULT_SIZE;
    const tint = src ? NO_TINT : this.#cloud!.game!.host.colour(fill);
    return { lifetime: particleLifetime, size: startSize * scale, endSize: (endSize ?? startSize) * scale, tint };
  }

  /** How many of those wanted fit within the limits. */
  #room(wanted: number): number {
    const { swarm, sky, scene } = this.#cloud!;
    const cure = 'and more are left out. Lower rate, count or particle-lifetime.';
    const room = Math.min(wanted, MAX_PARTICLES - swarm.count);
    const sceneRoom = Math.min(room, MAX_SCENE_PARTICLES - sky.count);
    if (sceneRoom < room) scene!.owner.report(`A scene holds at most ${MAX_SCENE_PARTICLES} particles, ${cure}`);
    else if (room < wanted) this.#emitter.owner.report(`An emitter holds at most ${MAX_PARTICLES} particles, ${cure}`);
    return sceneRoom;
  }

  #load(): void {
    const emitter = this.#emitter;
    const url = emitter.settings.src && emitter.game!.host.resolve(emitter.settings.src);
    const use = (image?: ImagePaint): void => {
      this.#image = image;
      if (this.#cloud) this.#cloud.image = image;
    };
    use();
    emitter.holder?.release();
    emitter.holder = undefined;
    if (!url) return;
    emitter.load<ImagePaint>(`particle ${url}`, async (loader) => {
      const picture = await loader.picture(url);
      return { kind: 'image', picture, x: 0, y: 0, width: picture.width, height: picture.height, prepared: undefined };
    }, use);
  }
}
