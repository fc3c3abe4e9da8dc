import type { SceneNode } from './node.ts';

/** A jump pressed this long before landing still happens. */
const BUFFER_SECONDS = 0.12;
/** So does one pressed this long after walking off a ledge. */
const LEDGE_SECONDS = 0.1;
/** What is left of the rise when the key is let go early. */
const RELEASED_RISE = 0.45;

/** Left, right, up, down and jump. */
const KEY_SETS = {
  '': ['left', 'right', 'up', 'down', 'jump'],
  arrows: ['arrowleft', 'arrowright', 'arrowup', 'arrowdown', 'arrowup'],
  wasd: ['keya', 'keyd', 'keyw', 'keys', 'keyw'],
};

/** Turns the player's input into one node's velocity. */
export class Controls {
  /** Where the player is steering, from -1 to 1, even against a wall. */
  x = 0;
  y = 0;
  readonly #node: SceneNode;
  readonly #keys: string[];
  #sincePress = Infinity;
  #sinceGround = Infinity;
  #rising = false;

  constructor(node: SceneNode) {
    const { controls, keySet } = node.settings;
    const [left, right, up, down, jump] = (this.#keys = KEY_SETS[keySet]);
    this.#node = node;
    const used = {
      '': [], platformer: [left, right, jump], horizontal: [left, right], vertical: [up, down],
      'top-down': [left, right, up, down], pointer: ['pointer'],
    };
    // Now rather than on the first step, so that the first key press does not scroll the page.
    for (const name of used[controls]) node.game!.input.use(name);
  }

  steer(seconds: number): void {
    const node = this.#node;
    const { controls, speed } = node.settings;
    const { input } = node.game!;
    const [left, right, up, down] = this.#keys;
    if (controls === 'pointer') return this.#chasePointer(seconds);
    this.x = controls === 'vertical' ? 0 : input.along(left, right);
    if (controls === 'platformer') return node.setVelocity(this.x * speed, this.#jump(seconds));
    this.y = controls === 'horizontal' ? 0 : input.along(up, down);
    // A diagonal is no faster than a straight line.
    const pace = speed / Math.max(1, Math.hypot(this.x, this.y));
    node.setVelocity(this.x * pace, this.y * pace);
  }

  #chasePointer(seconds: number): void {
    const node = this.#node;
    const { input } = node.game!;
    const { centre } = node;
    const target = input.pointerInView && (node.fixed ? input.pointerInView : input.pointer);
    const x = target ? target.x - centre.x : 0;
    const y = target ? target.y - centre.y : 0;
    const distance = Math.hypot(x, y);
    const rate = distance < 1e-6 ? 0 : Math.min(node.settings.speed / distance, 1 / seconds);
    this.x = rate && x / distance;
    this.y = rate && y / distance;
    node.setVelocity(x * rate, y * rate);
  }

  /** Returns the vertical velocity for this step. */
  #jump(seconds: number): number {
    const node = this.#node;
    const { input } = node.game!;
    const key = this.#keys[4];
    const gravity = node.scene!.settings.gravity.meaning[1] * node.settings.gravityScale;
    const downward = Math.sign(gravity);
    let { vy } = node;
    if (vy * downward >= 0) this.#rising = false;
    this.#sincePress = input.pressed(key) ? 0 : this.#sincePress + seconds;
    this.#sinceGround = !this.#rising && node.scene!.grounded(node) ? 0 : this.#sinceGround + seconds;

    if (this.#sincePress <= BUFFER_SECONDS && this.#sinceGround <= LEDGE_SECONDS && gravity && node.settings.jump) {
      this.#sincePress = this.#sinceGround = Infinity;
      this.#rising = true;
      // Half a step of gravity on top, which stepping would otherwise take off the height.
      vy = -downward * Math.sqrt(2 * Math.abs(gravity) * node.settings.jump) - (gravity * seconds) / 2;
    } else if (this.#rising && !input.down(key)) {
      this.#rising = false;
      vy *= RELEASED_RISE;
    }
    return vy;
  }
}
