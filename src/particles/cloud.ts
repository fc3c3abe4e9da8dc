import type { Game } from '../game/game.ts';
import { createRandom } from '../game/random.ts';
import type { Brush } from '../picture/brush.ts';
import { type ImagePaint, NO_TINT, type ShapePaint } from '../render/draw-list.ts';
import { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import type { Emitter } from './emitter.ts';
import { Swarm } from './swarm.ts';

/** White, since each particle's tint is its colour. */
const dot = (shape: 'rect' | 'circle'): ShapePaint =>
  ({ kind: 'shape', shape, fill: NO_TINT, stroke: 0, strokeWidth: 0, corner: 0, points: [], prepared: undefined });

const SQUARE = dot('rect');
const DISC = dot('circle');

/** What the emitters of one scene share. */
export class Sky {
  static readonly #all = new WeakMap<Scene, Sky>();
  static readonly #watched = new WeakSet<Game>();
  readonly clouds = new Set<Cloud>();
  /** Particles alive in all its clouds. */
  count = 0;
  /** A series of its own, so that sparks never change what `game.random()` gives. */
  random = Math.random;

  static of(scene: Scene): Sky {
    const game = scene.game!;
    if (!Sky.#all.has(scene)) Sky.#all.set(scene, new Sky().#reseed(game));
    if (!Sky.#watched.has(game)) Sky.#watch(game);
    return Sky.#all.get(scene)!;
  }

  static #watch(game: Game): void {
    Sky.#watched.add(game);
    game.hooks.on('begin', (scene) => {
      // The clouds of emitters that are still there were cleared with them.
      for (const cloud of Sky.of(scene).#reseed(game).clouds) if (cloud.emitter.scene !== scene) cloud.clear();
    });
    game.hooks.on('setting', (name) => {
      if (name === 'seed') for (const scene of game.director.scenes) Sky.of(scene).#reseed(game);
    });
  }

  #reseed({ settings }: Game): this {
    this.random = createRandom(settings.seed && `particles ${settings.seed}`);
    return this;
  }
}

/**
 * An emitter's particles in one scene. It is a node at the world's origin that is drawn at its emitter's depth but is
 * no member of the game, so it stays when the emitter moves or is destroyed. It has a slot only while it has particles.
 */
export class Cloud extends SceneNode {
  readonly emitter: Emitter;
  readonly sky: Sky;
  readonly swarm = new Swarm();
  image: ImagePaint | undefined;
  #counted = 0;

  constructor(emitter: Emitter, scene: Scene) {
    super(emitter.owner, Object.assign(Object.create(emitter.settings), { x: 0, y: 0, shape: 'rect' }));
    this.emitter = emitter;
    this.game = scene.game;
    this.scene = scene;
    this.sky = Sky.of(scene);
  }

  override get paintsFreely(): boolean {
    return true;
  }

  /** Moves its particles on by one step. */
  advance(seconds: number): void {
    const { gravityScale, drag } = this.emitter.settings;
    const [gravityX, gravityY] = this.scene!.settings.gravity.meaning;
    this.swarm.advance(seconds, gravityX * gravityScale, gravityY * gravityScale, drag);
    this.recount();
  }

  clear(): void {
    this.swarm.count = 0;
    this.recount();
  }

  /** Call after the swarm has gained or lost particles. */
  recount(): void {
    const { sky, swarm } = this;
    sky.count += swarm.count - this.#counted;
    this.#counted = swarm.count;
    if (swarm.count && !this.hasSlot) {
      this.slot = this.scene!.allocate(this);
      sky.clouds.add(this);
      this.mirror();
    } else if (!swarm.count && this.hasSlot) {
      this.#show(false);
      this.giveUpSlot();
      sky.clouds.delete(this);
    }
  }

  /** Takes its emitter's depth and look, as they are now or were last. */
  mirror(): void {
    const { z, order, fixed, parallax, opacity, hidden } = this.emitter;
    if (!this.hasSlot) return;
    if (order !== this.order) this.scene!.looks.index.reordered();
    this.z = z;
    this.order = order;
    this.fixed = fixed;
    this.parallax = parallax;
    this.opacity = opacity;
    this.#show(!hidden);
  }

  override paint(brush: Brush): void {
    const { shape, src, endOpacity } = this.emitter.settings;
    const { image } = this;
    if (!src) this.swarm.paint(brush, shape === 'circle' || shape === 'ellipse' ? DISC : SQUARE, 1, endOpacity);
    else if (image) this.swarm.paint(brush, image, image.height / image.width, endOpacity);
  }

  /** Only the picture is told that it is in play. Selectors and rules must never find it. */
  #show(shown: boolean): void {
    this.inPlay = shown;
    this.scene!.looks.update(this);
    this.inPlay = false;
    this.game!.invalidate();
  }
}
