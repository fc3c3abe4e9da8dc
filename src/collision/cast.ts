import { CIRCLE, DYNAMIC, JUMP_THROUGH, SOLID, WALL } from './flags.ts';
import { NONE, WORK_LIMIT } from './grid.ts';
import type { Contact } from './physics.ts';
import { Piece } from './piece.ts';
import { NEAR, SKIN, type Space } from './space.ts';

/** A surface is ground when its normal has this much of "up" in it: slopes to about 50 degrees. */
export const GROUND = 0.64;

/**
 * Moves one shape along a straight line and tells where it meets another. It is the only test between shapes:
 * an overlap is a cast that goes nowhere, and a ray is a cast of a point.
 *
 * Two convex pieces overlap while no axis separates them, so each axis clips the span of time in which they can.
 * The results are fields, valid until the next test, so that nothing is allocated.
 */
export class Cast {
  /** When the shapes meet, as a share of the move. */
  time = 0;
  /** When they overlap by the skin. It orders hits, so that a floor comes before the corner of the next tile. */
  order = 0;
  /** When the pieces that overlapped from the start have parted, or 0 if none did. */
  exit = 0;
  /** From the other shape toward the moving one. If they overlap from the start, it is the shortest way out. */
  normalX = 0;
  normalY = 0;
  /** The distance along the normal at the start: negative for an overlap. */
  gap = 0;
  /** Against the gravity that the moving body feels, or up the screen if it feels none. */
  upX = 0;
  upY = -1;
  /** The length of that gravity. */
  weight = 0;
  /** Set to pass over what the shape overlaps and is not going deeper into. Aiming clears it. */
  onlyClosing = false;

  readonly #space: Space;
  #body = NONE;
  #x = 0;
  #y = 0;
  /** The moving shape's position and move, relative to the other's. */
  #offsetX = 0;
  #offsetY = 0;
  #moveX = 0;
  #moveY = 0;
  #skin = 0;
  // The span and the axes of the two pieces in hand.
  #enter = 0;
  #leave = 0;
  #axisX = 0;
  #axisY = 0;
  #axisGap = 0;
  readonly #ownPlain = [new Piece()];
  readonly #otherPlain = [new Piece()];
  #pieces = this.#ownPlain;
  #ownPiece = this.#ownPlain[0];
  #otherPiece = this.#otherPlain[0];
  #left = 0;
  #top = 0;
  #right = 0;
  #bottom = 0;
  #isBox = true;

  constructor(space: Space) {
    this.#space = space;
  }

  /** Takes a body as the moving shape, as if it were at x, y. */
  aim(body: number, x: number, y: number): void {
    const { extent, gravityX, gravityY, gravity, material, flags, pieces } = this.#space;
    const pull = gravity && material[body].gravityScale;
    this.weight = Math.abs(gravity * pull);
    this.upX = pull ? (-gravityX * pull) / this.weight : 0;
    this.upY = pull ? (-gravityY * pull) / this.weight : -1;
    this.onlyClosing = false;
    this.#body = body;
    this.#x = x;
    this.#y = y;
    this.#left = extent[body * 4];
    this.#top = extent[body * 4 + 1];
    this.#right = extent[body * 4 + 2];
    this.#bottom = extent[body * 4 + 3];
    this.#isBox = !pieces[body] && !(flags[body] & CIRCLE);
    this.#pieces = pieces[body] ?? this.#ownPlain;
  }

  /** Moves the moving shape. */
  shift(x: number, y: number): void {
    this.#x += x;
    this.#y += y;
  }

  /** Takes a box, or a point, as the moving shape. */
  aimBox(x: number, y: number, width: number, height: number): void {
    this.onlyClosing = false;
    this.#body = NONE;
    this.#x = x;
    this.#y = y;
    this.#left = Math.min(0, width);
    this.#top = Math.min(0, height);
    this.#right = Math.max(0, width);
    this.#bottom = Math.max(0, height);
    this.#isBox = true;
    this.#pieces = this.#ownPlain;
  }

  /** Fills the grid's `found` with the walls and the bodies of some kinds near a move, and gives their number. */
  search(kinds: number, moveX: number, moveY: number): number {
    const { grid } = this.#space;
    // A long diagonal move is searched in stretches, since its bounding box is mostly far from it.
    const size = 64 + this.#right - this.#left + this.#bottom - this.#top;
    const isLong = Math.abs(moveX) >= size && Math.abs(moveY) >= size;
    const stretches = isLong ? Math.min(256, Math.floor(Math.min(Math.abs(moveX), Math.abs(moveY)) / size) + 1) : 1;
    const stepX = moveX / stretches;
    const stepY = moveY / stretches;
    const reachX = Math.abs(stepX) / 2 + NEAR;
    const reachY = Math.abs(stepY) / 2 + NEAR;
    grid.foundCount = 0;
    for (let stretch = 0; stretch < stretches; stretch++) {
      const x = this.#x + stepX * (stretch + 0.5);
      const y = this.#y + stepY * (stretch + 0.5);
      grid.area[0] = x - reachX + this.#left;
      grid.area[1] = y - reachY + this.#top;
      grid.area[2] = x + reachX + this.#right;
      grid.area[3] = y + reachY + this.#bottom;
      this.#space.search(kinds, this.#body);
    }
    return grid.foundCount;
  }

  /**
   * Whether the moving shape comes to overlap a body by more than `skin`.
   * Meanwhile that body travels, and ends where it is now.
   */
  meets(other: number, moveX = 0, moveY = 0, travelX = 0, travelY = 0, skin = SKIN): boolean {
    const { motion, flags, pieces } = this.#space;
    this.#offsetX = this.#x - motion.x[other] + travelX;
    this.#offsetY = this.#y - motion.y[other] + travelY;
    this.#moveX = moveX - travelX;
    this.#moveY = moveY - travelY;
    this.#skin = skin;
    this.order = Infinity;
    this.exit = 0;
    if (this.#isBox && !pieces[other] && !(flags[other] & CIRCLE)) this.#testBoxes(other);
    else this.#testShapes(other);
    return this.order < Infinity;
  }

  /** Whether the last hit is one that stops the moving body, given that both are solid enough. */
  isStopped(other: number): boolean {
    const { flags } = this.#space;
    const upward = this.normalX * this.upX + this.normalY * this.upY;
    if (flags[other] & JUMP_THROUGH) return upward > GROUND && this.gap > -NEAR;
    return !(flags[this.#body] & JUMP_THROUGH && flags[other] & DYNAMIC) || (upward < -GROUND && this.gap > -NEAR);
  }

  /** Whether the moving body, where it stands, overlaps another, or rests against it and one blocks the other. */
  touches(other: number): boolean {
    const { flags } = this.#space;
    const own = flags[this.#body];
    if (!((own & DYNAMIC && flags[other] & SOLID) || (own & SOLID && flags[other] & DYNAMIC))) return this.meets(other);
    if (!this.meets(other, 0, 0, 0, 0, -NEAR)) return false;
    if (this.gap < -SKIN) return true;
    // Corner to corner is near, but no touch: pressing them together would meet nothing.
    return this.meets(other, -2 * NEAR * this.normalX, -2 * NEAR * this.normalY) && this.isStopped(other);
  }

  /** The last hit's normal, depth and point. The point is the middle of what the facing sides share. */
  describe(other: number, moveX: number, moveY: number): Omit<Contact, 'first' | 'second'> {
    const { normalX, normalY, time } = this;
    if (this.#isBox) this.#fillOwn();
    if (!this.#space.pieces[other]) this.#otherPiece = this.#piecesOf(other)[0];
    const own = this.#isBox ? this.#ownPlain[0] : this.#ownPiece;
    const piece = this.#otherPiece;
    const apart = (this.#offsetX + this.#moveX * time) * normalY - (this.#offsetY + this.#moveY * time) * normalX;
    const high = Math.min(own.faceEnd(-normalX, -normalY, 1), piece.faceEnd(normalX, normalY, -1) - apart);
    const low = -Math.min(own.faceEnd(-normalX, -normalY, -1), piece.faceEnd(normalX, normalY, 1) + apart);
    const along = (low + high) / 2;
    const out = own.reach(-normalX, -normalY);
    return {
      normalX: normalX + 0,
      normalY: normalY + 0,
      depth: Math.max(0, -this.gap, -this.gap - this.#moveX * normalX - this.#moveY * normalY),
      pointX: this.#x + moveX * time - normalX * out + normalY * along,
      pointY: this.#y + moveY * time - normalY * out - normalX * along,
    };
  }

  #fillOwn(): void {
    const round = this.#body !== NONE && (this.#space.flags[this.#body] & CIRCLE) !== 0;
    this.#ownPlain[0].fill(this.#left, this.#top, this.#right, this.#bottom, round);
  }

  #piecesOf(other: number): Piece[] {
    const { extent, flags, pieces } = this.#space;
    const at = other * 4;
    if (pieces[other]) return pieces[other];
    this.#otherPlain[0].fill(extent[at], extent[at + 1], extent[at + 2], extent[at + 3], (flags[other] & CIRCLE) !== 0);
    return this.#otherPlain;
  }

  #testBoxes(other: number): void {
    const { extent } = this.#space;
    this.#open();
    this.#clip(0, -1, extent[other * 4 + 1] - this.#bottom - this.#offsetY);
    this.#clip(0, 1, this.#offsetY + this.#top - extent[other * 4 + 3]);
    this.#clip(-1, 0, extent[other * 4] - this.#right - this.#offsetX);
    this.#clip(1, 0, this.#offsetX + this.#left - extent[other * 4 + 2]);
    this.#keep();
  }

  #testShapes(other: number): void {
    const { grid, flags } = this.#space;
    if (grid.work > WORK_LIMIT * (flags[other] & DYNAMIC ? 1 : 4) && !(flags[other] & WALL)) return;
    if (this.#pieces === this.#ownPlain) this.#fillOwn();
    const others = this.#piecesOf(other);
    for (const own of this.#pieces) {
      for (const piece of others) {
        if (this.#testPieces(own, piece) && this.#keep()) {
          this.#ownPiece = own;
          this.#otherPiece = piece;
        }
      }
    }
    grid.work += this.#pieces.length * others.length * 4;
  }

  #testPieces(own: Piece, piece: Piece): boolean {
    this.#open();
    // The bounds come first, because they part most pieces at little cost.
    const mayMeet =
      this.#clip(0, -1, piece.top - own.bottom - this.#offsetY) &&
      this.#clip(0, 1, this.#offsetY + own.top - piece.bottom) &&
      this.#clip(-1, 0, piece.left - own.right - this.#offsetX) &&
      this.#clip(1, 0, this.#offsetX + own.left - piece.right);
    if (!mayMeet) return false;
    this.#space.grid.work += (own.points.length + piece.points.length) * (own.axes.length + piece.axes.length) >> 1;
    return (
      (own === this.#ownPlain[0] || this.#clipEdges(own, piece, own.axes)) &&
      (piece === this.#otherPlain[0] || this.#clipEdges(own, piece, piece.axes)) &&
      (!(own.radius || piece.radius) || this.#clipCorners(own, piece))
    );
  }

  #clipEdges(own: Piece, piece: Piece, axes: number[]): boolean {
    for (let index = 0; index < axes.length; index += 2) {
      const x = axes[index];
      const y = axes[index + 1];
      if (!this.#clipAlong(own, piece, x, y) || !this.#clipAlong(own, piece, -x, -y)) return false;
    }
    return true;
  }

  /** A circle has no edges. Its axes run from each corner to its centre: where that starts, enters and leaves. */
  #clipCorners(own: Piece, piece: Piece): boolean {
    const moveX = this.#moveX;
    const moveY = this.#moveY;
    const squared = moveX * moveX + moveY * moveY;
    const radius = own.radius + piece.radius;
    for (let mine = 0; mine < own.points.length; mine += 2) {
      for (let theirs = 0; theirs < piece.points.length; theirs += 2) {
        const x = this.#offsetX + own.points[mine] - piece.points[theirs];
        const y = this.#offsetY + own.points[mine + 1] - piece.points[theirs + 1];
        if (!this.#clipToward(own, piece, x, y)) return false;
        if (!squared) continue;
        const nearest = -(x * moveX + y * moveY) / squared;
        const missBy = (x + moveX * nearest) ** 2 + (y + moveY * nearest) ** 2;
        const half = Math.sqrt(Math.max(0, radius * radius - missBy) / squared);
        for (let side = -1; side < 2; side += 2) {
          const time = nearest + side * half;
          if (!this.#clipToward(own, piece, x + moveX * time, y + moveY * time)) return false;
        }
      }
    }
    // A path that only grazes is parted by the axis across it.
    return this.#clipToward(own, piece, moveY, -moveX) && this.#clipToward(own, piece, -moveY, moveX);
  }

  #clipToward(own: Piece, piece: Piece, x: number, y: number): boolean {
    const length = Math.sqrt(x * x + y * y);
    return length < 1e-9 || this.#clipAlong(own, piece, x / length, y / length);
  }

  #clipAlong(own: Piece, piece: Piece, x: number, y: number): boolean {
    return this.#clip(x, y, this.#offsetX * x + this.#offsetY * y - own.reach(-x, -y) - piece.reach(x, y));
  }

  #open(): void {
    this.#enter = -Infinity;
    this.#leave = Infinity;
  }

  /** Narrows the span to when an axis does not separate the pieces, and tells whether any of it is left. */
  #clip(axisX: number, axisY: number, gap: number): boolean {
    const closing = -(this.#moveX * axisX + this.#moveY * axisY);
    const clearance = gap + this.#skin;
    if (closing < 0) this.#leave = Math.min(this.#leave, clearance / closing);
    // An axis on which they already overlap ranks by its depth, below zero, so the shallowest is the way out.
    const enter = clearance < 0 ? clearance : closing > 0 ? clearance / closing : Infinity;
    if (enter > this.#enter) {
      this.#enter = enter;
      this.#axisX = axisX;
      this.#axisY = axisY;
      this.#axisGap = gap;
    }
    return this.#enter <= 1 && this.#enter < this.#leave;
  }

  /** Makes the pieces in hand the result, if they meet and do so before any others. */
  #keep(): boolean {
    const enter = this.#enter;
    if (!(enter <= 1 && enter < this.#leave)) return false;
    if (enter < 0) this.exit = Math.max(this.exit, this.#leave);
    const closing = -(this.#moveX * this.#axisX + this.#moveY * this.#axisY);
    if (enter >= this.order || (this.onlyClosing && closing < 1e-9)) return false;
    this.order = enter;
    this.normalX = this.#axisX;
    this.normalY = this.#axisY;
    this.gap = this.#axisGap;
    this.time = enter > 0 && this.gap > 0 ? Math.min(1, this.gap / closing) : 0;
    return true;
  }
}
