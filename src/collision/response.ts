import { GROUND } from './cast.ts';
import { CONTROLLED, DYNAMIC, LOCK_X, LOCK_Y, ROLLS } from './flags.ts';
import { NONE } from './grid.ts';
import type { Move } from './move.ts';
import type { Space } from './space.ts';

// The directions in which a body can be blocked.
const LEFT = 1;
const RIGHT = 2;
const UP = 4;
const DOWN = 8;

/** A blow that is slower than gravity makes a body in this many steps is only its weight. */
const LEANING = 2;

/** The directions that a surface with this normal blocks. */
function blockedBy(normalX: number, normalY: number): number {
  const across = normalX > GROUND ? LEFT : normalX < -GROUND ? RIGHT : 0;
  return across | (normalY > GROUND ? UP : normalY < -GROUND ? DOWN : 0);
}

/** What a hit does to velocities and to the rest of a move: bounce, friction, mass, slopes and standing. */
export class Response {
  /** The length of the step. */
  seconds = 1 / 60;
  readonly #space: Space;
  /** Where `chooseWayOut` puts its answer. */
  #outX = 0;
  #outY = 0;

  constructor(space: Space) {
    this.#space = space;
  }

  /** The moving body has hit something that does not yield to it. */
  deflect(move: Move): void {
    const { body, other, normalX, normalY } = move;
    const { motion, flags, blocked } = this.#space;
    // A ball that rattles in a closing gap would gain speed at every hit.
    const surface = move.leg > 1 && this.#space.material[body].bounce ? 0 : this.#surfaceSpeed(move);
    if (move.travelX || move.travelY) move.isDriven = true;
    const approach = surface - motion.vx[body] * normalX - motion.vy[body] * normalY;
    // The velocity is that of the middle of the step. Bouncing that of the moment of the hit keeps a ball's height.
    const lag = move.weight * move.upward * this.seconds * (0.5 - move.span);
    const bounce = flags[body] & CONTROLLED ? 0 : this.#bounce(move, approach + lag);
    if (bounce) {
      const change = (approach + lag) * (1 + bounce);
      this.#accelerate(move, normalX, normalY, change);
      this.#rub(move, change, 0);
      return this.slide(move);
    }
    const stands = move.upward > GROUND;
    // What carries a body adds its own motion, so the body's velocity must not hold that too.
    const carried = stands && !(flags[other] & DYNAMIC);
    const change = Math.max(0, carried ? approach - surface : approach);
    if (stands && !(flags[body] & ROLLS)) this.#stand(move, carried);
    else this.#stop(move, change);
    this.#rub(move, change, 0);
    this.slide(move);
    blocked[body] |= blockedBy(normalX, normalY);
    if (stands) this.#land(body, other);
  }

  /** Two peers have met: they share the blow by mass, as far as each is free to move. Tells whether the other is. */
  exchange(move: Move): boolean {
    const { body, other, normalX, normalY } = move;
    const space = this.#space;
    const { motion, flags, blocked, material } = space;
    const { vx, vy } = motion;
    const approach = (vx[other] - vx[body]) * normalX + (vy[other] - vy[body]) * normalY;
    const bounce = this.#bounce(move, approach);
    const leans = this.#leans(move, approach);
    if (!bounce && normalX && normalY) move.isHemmed = true;
    if (bounce) {
      // What a body is already leaving cannot hold it against a blow: the rebound would gain energy.
      blocked[body] &= ~blockedBy(vx[body], vy[body]);
      blocked[other] &= ~blockedBy(vx[other], vy[other]);
    }
    const otherX = leans ? 0 : normalX * this.#yielding(other, LOCK_X, normalX > 0 ? LEFT : RIGHT);
    const otherY = leans ? 0 : normalY * this.#yielding(other, LOCK_Y, normalY > 0 ? UP : DOWN);
    const ownX = normalX * this.#yielding(body, LOCK_X, normalX > 0 ? RIGHT : LEFT);
    const ownY = normalY * this.#yielding(body, LOCK_Y, normalY > 0 ? DOWN : UP);
    const givesWay = !!(otherX || otherY);
    const yielding = (ownX + otherX) * normalX + (ownY + otherY) * normalY;
    if (approach > 0 && yielding) {
      const ownInverseMass = material[body].inverseMass;
      const otherInverseMass = material[other].inverseMass;
      // The floor under `yielding` keeps a glancing blow between two blocked bodies from shooting one of them away.
      const impulse = approach / Math.max(yielding, Math.min(ownInverseMass, otherInverseMass) / 2);
      const given = impulse * (flags[other] & CONTROLLED ? 1 : 1 + bounce);
      this.#accelerate(move, ownX, ownY, impulse * (flags[body] & CONTROLLED ? 1 : 1 + bounce));
      vx[other] -= otherX * given;
      vy[other] -= otherY * given;
      if (this.#rub(move, impulse * ownInverseMass, otherInverseMass) || givesWay) space.wake(other);
    } else if (approach > 0) {
      this.#stop(move, approach);
    }
    if (bounce) return givesWay;
    // Being blocked passes along a row or up a stack, so the whole of it holds after one pass, whatever the masses.
    blocked[body] |= blocked[other] & blockedBy(normalX, normalY);
    blocked[other] |= blocked[body] & blockedBy(-normalX, -normalY);
    if (move.upward > GROUND) this.#land(body, other);
    else if (move.upward < -GROUND && material[other].gravityScale) this.#land(other, body);
    return givesWay;
  }

  /** Turns the rest of the way along the surface, if it still leads into it. */
  slide(move: Move): void {
    const { normalX, normalY, lastNormalX, lastNormalY, lastAdvance } = move;
    const advance = (move.travelX * normalX + move.travelY * normalY) * move.span;
    const depth = advance - move.x * normalX - move.y * normalY;
    if (depth <= 0) return;
    this.#chooseWayOut(move);
    move.x += this.#outX * depth;
    move.y += this.#outY * depth;
    if (move.x * lastNormalX + move.y * lastNormalY < lastAdvance - 1e-9) this.#wedge(move, advance);
    move.lastNormalX = normalX;
    move.lastNormalY = normalY;
    move.lastAdvance = advance;
  }

  /** Picks the direction in which a surface moves the body, scaled to clear one pixel along the normal. */
  #chooseWayOut(move: Move): void {
    const { normalX, normalY, upX, upY, upward } = move;
    const flags = this.#space.flags[move.body];
    let x = normalX;
    let y = normalY;
    if (upward > GROUND && !(flags & ROLLS)) {
      // Straight up: it neither drifts down a slope nor slows on it.
      x = upX;
      y = upY;
    } else if (upward > 0 && flags & CONTROLLED) {
      // Straight back: a player cannot climb what is too steep to stand on.
      x -= upX * upward;
      y -= upY * upward;
    }
    if (flags & LOCK_X) x = 0;
    if (flags & LOCK_Y) y = 0;
    const clears = x * normalX + y * normalY;
    this.#outX = clears > 1e-4 ? x / clears : normalX;
    this.#outY = clears > 1e-4 ? y / clears : normalY;
  }

  /** Sliding along one surface leads back into the last: the only way left follows the corner that they make. */
  #wedge(move: Move, advance: number): void {
    const { body, normalX, normalY, lastNormalX, lastNormalY, lastAdvance, upX, upY } = move;
    const { motion, blocked } = this.#space;
    const cross = normalX * lastNormalY - normalY * lastNormalX;
    const { vx, vy } = motion;
    // Nothing gives way in a crush. The body keeps its way along the gap, and the solid that moves comes to overlap it.
    const crushed = Math.abs(cross) < 0.01;
    const along = move.x * lastNormalY - move.y * lastNormalX;
    move.x = crushed ? along * lastNormalY : (advance * lastNormalY - lastAdvance * normalY) / cross;
    move.y = crushed ? -along * lastNormalX : (lastAdvance * normalX - advance * lastNormalX) / cross;
    if (crushed) move.span = 0;
    else if (vx[body] * lastNormalX + vy[body] * lastNormalY < 0) vx[body] = vy[body] = 0;
    const opposed = (normalX * upY - normalY * upX) * (lastNormalX * upY - lastNormalY * upX) < 0;
    if (move.weight && opposed && move.upward + lastNormalX * upX + lastNormalY * upY > 0) {
      blocked[body] |= blockedBy(upX, upY);
      this.#land(body, move.other);
    }
  }

  /** How fast the surface that was hit comes toward the body. */
  #surfaceSpeed({ body, other, normalX, normalY, travelX, travelY, carryX, carryY }: Move): number {
    const { motion, flags, carrier } = this.#space;
    if (flags[other] & DYNAMIC) return motion.vx[other] * normalX + motion.vy[other] * normalY;
    const travel = travelX * normalX + travelY * normalY;
    if (other === carrier[body]) return 0;
    // A rider's velocity is relative to its platform, so a wall that travels with it gives it none.
    const carry = Math.max(0, carryX * normalX + carryY * normalY);
    return (carryX || carryY ? Math.max(0, travel - carry) : travel) / this.seconds;
  }

  /** The pair's bounce, or 0 if gravity would undo the rebound within about a step, so that bouncing ends. */
  #bounce(move: Move, approach: number): number {
    const { material, flags } = this.#space;
    const larger = Math.max(material[move.body].bounce, material[move.other].bounce);
    // In a heap, weight presses along every slanting contact.
    const pressed = flags[move.other] & DYNAMIC && move.upward ? 1 : Math.abs(move.upward);
    return approach * larger > 1.5 * move.weight * pressed * this.seconds ? larger : 0;
  }

  /** Mere weight shifts nothing, so that a heap comes to rest and sleeps rather than simmering. */
  #leans({ body, upward, weight, isDriven }: Move, approach: number): boolean {
    if (!upward || approach >= LEANING * weight * this.seconds) return false;
    return upward > GROUND || !(isDriven || this.#space.flags[body] & CONTROLLED);
  }

  #yielding(body: number, lock: number, direction: number): number {
    const { flags, blocked, material } = this.#space;
    return flags[body] & lock || blocked[body] & direction ? 0 : material[body].inverseMass;
  }

  /** Changes the velocity, and the rest of the way with it. */
  #accelerate(move: Move, directionX: number, directionY: number, amount: number): void {
    const { motion, flags } = this.#space;
    const x = flags[move.body] & LOCK_X ? 0 : directionX * amount;
    const y = flags[move.body] & LOCK_Y ? 0 : directionY * amount;
    motion.vx[move.body] += x;
    motion.vy[move.body] += y;
    move.x += x * move.span * this.seconds;
    move.y += y * move.span * this.seconds;
  }

  #stop(move: Move, approach: number): void {
    const { vx, vy } = this.#space.motion;
    this.#chooseWayOut(move);
    vx[move.body] += this.#outX * approach;
    vy[move.body] += this.#outY * approach;
  }

  /** Ends a fall and keeps the walk, so that the top of a ramp launches nothing. */
  #stand({ body, other, upX, upY }: Move, carried: boolean): void {
    const { vx, vy } = this.#space.motion;
    const fall = (carried ? 0 : vx[other] * upX + vy[other] * upY) - vx[body] * upX - vy[body] * upY;
    if (fall <= 0) return;
    vx[body] += upX * fall;
    vy[body] += upY * fall;
  }

  /** Friction: takes from the sliding speed in proportion to how much the hit took from the approach. */
  #rub(move: Move, pressure: number, otherInverseMass: number): boolean {
    const { body, other } = move;
    const { motion, flags, material } = this.#space;
    const grip = Math.max(material[body].friction, material[other].friction) * pressure;
    if (!grip || flags[body] & CONTROLLED) return false;
    const { vx, vy } = motion;
    const level = move.upward > GROUND && !(flags[body] & ROLLS);
    const alongX = level ? -move.upY : -move.normalY;
    const alongY = level ? move.upX : move.normalX;
    const surface = flags[other] & DYNAMIC ? vx[other] * alongX + vy[other] * alongY : 0;
    const slip = surface - vx[body] * alongX - vy[body] * alongY;
    // The last pixel a second is not shared, or it would creep up and down a stack for ever.
    const holds = flags[other] & (CONTROLLED | LOCK_X | LOCK_Y) || Math.abs(slip) < 1;
    const share = holds ? 0 : otherInverseMass / material[body].inverseMass;
    const change = Math.max(-grip, Math.min(grip, slip / (1 + share)));
    this.#accelerate(move, alongX, alongY, change);
    vx[other] -= alongX * change * share;
    vy[other] -= alongY * change * share;
    return change * share !== 0;
  }

  #land(body: number, other: number): void {
    const { ground, carrier, flags } = this.#space;
    ground[body] = other;
    carrier[body] = flags[other] & DYNAMIC ? (ground[other] === NONE ? NONE : carrier[other]) : other;
  }
}
