import { NONE } from './grid.ts';

/** One body's way through the solids, leg by leg. The solver keeps one for each depth of pushing, and reuses it. */
export class Move {
  body = NONE;
  /** How many moves are waiting for this one. */
  depth = 0;
  /** How many surfaces it has met. */
  leg = 0;
  /** What is left of the way. */
  x = 0;
  y = 0;
  /** The share of the step that is left. It is 0 for a move that takes no time, such as being pushed. */
  span = 0;
  /** The share of the step that comes after this move. */
  later = 0;
  /** A solid that the last look ahead found it inside: a fixed one if there is any, since that will not give way. */
  inside = NONE;
  /** Whether it is being pushed or carried, rather than going its own way. */
  isDriven = false;
  /** Whether it has pressed against a peer at a slant, as in a heap of balls. */
  isHemmed = false;
  /** How far its platform takes it in this step. */
  carryX = 0;
  carryY = 0;
  /** Against its gravity, and how strong that is. */
  upX = 0;
  upY = 0;
  weight = 0;

  /** What it has just hit, along which normal, and how far that travels in a whole step. */
  other = NONE;
  normalX = 0;
  normalY = 0;
  travelX = 0;
  travelY = 0;

  /** The surface that it slid along last, if it has not moved on since, and how far that has yet to advance. */
  lastNormalX = 0;
  lastNormalY = 0;
  lastAdvance = 0;

  /** How much of "up" the hit's normal has. */
  get upward(): number {
    return this.weight && this.normalX * this.upX + this.normalY * this.upY;
  }
}
