import { MAX_SPEED } from '../limits.ts';
import { gravityShare } from './body.ts';
import { Controls } from './controls.ts';
import type { SceneNode } from './node.ts';
import { PathWalker } from './path.ts';

/** A sum of steps falls short of the time that it stands for by no more than this. */
export const TIME_ROUNDING = 1e-9;

/** All that moves a node besides the physics and plain drifting: controls, a path, spin, a lifetime. */
export class Mover {
  controls: Controls | undefined;
  readonly #node: SceneNode;
  #path: PathWalker | undefined;
  #age = 0;

  constructor(node: SceneNode) {
    this.#node = node;
  }

  /** Puts the node on the cheapest list that moves it properly, or on none. */
  static assign(node: SceneNode): void {
    const { settings, inPlay, dynamic } = node;
    const { movers, drifters } = node.scene!;
    const movesItself = !(dynamic && node.hasBody) && (dynamic || node.vx !== 0 || node.vy !== 0);
    const onlyDrifts = !dynamic && !node.parent && !settings.drag && settings.maxSpeed === Infinity;
    const isBusy = settings.controls || settings.path.meaning.length || settings.spin || settings.lifetime;
    const needsMover = inPlay && Boolean(isBusy || (movesItself && !onlyDrifts));
    drifters.toggle(node.slot, inPlay && movesItself && !needsMover);
    if (needsMover) {
      movers.add((node.mover ??= new Mover(node)));
      node.mover.#equip();
    } else if (node.mover) {
      movers.delete(node.mover);
      node.mover = undefined;
    }
  }

  changed(name: string): void {
    if (name === 'lifetime') this.#age = 0;
    if (name === 'path') this.#path = undefined;
    if (name === 'controls' || name === 'keySet') this.controls = undefined;
    if (name === 'x' || name === 'y') this.#path?.restartFrom(name);
  }

  advance(seconds: number): void {
    const node = this.#node;
    const { settings } = node;
    const isTurnedByPhysics = node.dynamic && node.hasBody && node.scene!.physics.bodyAt;
    if (settings.spin && !isTurnedByPhysics) node.write('angle', (settings.angle + settings.spin * seconds) % 1e9);
    this.controls?.steer(seconds);
    const walked = !this.controls && this.#path?.walk(seconds);
    if (!walked && !(node.dynamic && node.hasBody)) this.#coast(seconds);
    this.#age += seconds;
    if (settings.lifetime && this.#age >= settings.lifetime - TIME_ROUNDING) node.destroy();
  }

  #equip(): void {
    const node = this.#node;
    if (node.settings.controls) this.controls ??= new Controls(node);
    if (node.settings.path.meaning.length) this.#path ??= new PathWalker(node);
  }

  /** Motion that nothing stops. A dynamic node comes here when it has no collider: hidden, fixed or sizeless. */
  #coast(seconds: number): void {
    const node = this.#node;
    const { drag, maxSpeed } = node.settings;
    const pull = node.dynamic ? gravityShare(node) * seconds : 0;
    const [gravityX, gravityY] = node.scene!.settings.gravity.meaning;
    const decay = Math.exp(-drag * seconds);
    const vx = (node.vx + gravityX * pull) * decay;
    const vy = (node.vy + gravityY * pull) * decay;
    const cap = Math.min(1, Math.min(maxSpeed, MAX_SPEED) / (Math.hypot(vx, vy) || 1));
    node.setVelocity(vx * cap, vy * cap);
    node.moveTo(node.x + node.vx * seconds, node.y + node.vy * seconds, false);
  }
}
