/** The slot of a node that is in no scene, and the parent of one that stands directly in its scene. */
export const NO_SLOT = -1;

type Column = Float64Array | Float32Array | Int32Array | Uint32Array | Uint8Array;

/** A copy of `column` with room for `length` values. */
export function grown<Type extends Column>(column: Type, length: number): Type {
  const larger = new (column.constructor as new (length: number) => Type)(length);
  larger.set(column);
  return larger;
}

/**
 * Where every node of one scene is and how fast it goes, one flat array a value, so that a step
 * over thousands of nodes touches no object. The scene graph, the collider and the painter all
 * index it by the same slot. The arrays are replaced when they grow: keep none across `allocate`.
 */
export class Motion {
  capacity = 0;
  /** How many slots are known to be coming, so that the arrays need not grow a dozen times on the way there. */
  expected = 0;
  /** The world position of the point that the node's `x` and `y` name. */
  x = new Float64Array(0);
  y = new Float64Array(0);
  /** The position when this step began. Only drawing reads it, to interpolate. */
  previousX = new Float64Array(0);
  previousY = new Float64Array(0);
  /** Pixels a second. For a dynamic body, along the world's axes. */
  vx = new Float64Array(0);
  vy = new Float64Array(0);
  /** The slot of the nearest ancestor, or `NO_SLOT`. */
  parent = new Int32Array(0);
  /** The first `movedCount` entries are the slots that moved since `settle`, each once. */
  moved = new Int32Array(0);
  movedCount = 0;
  hasMoved = new Uint8Array(0);
  #used = 0;
  readonly #free: number[] = [];

  allocate(): number {
    const slot = this.#free.pop() ?? this.#used++;
    if (slot >= this.capacity) this.#grow();
    this.x[slot] = this.y[slot] = this.previousX[slot] = this.previousY[slot] = 0;
    this.vx[slot] = this.vy[slot] = 0;
    this.parent[slot] = NO_SLOT;
    return slot;
  }

  release(slot: number): void {
    this.#free.push(slot);
  }

  /** Whoever writes `x` or `y` calls this, so that still nodes never need to be visited. */
  markMoved(slot: number): void {
    if (this.hasMoved[slot]) return;
    this.hasMoved[slot] = 1;
    this.moved[this.movedCount++] = slot;
  }

  /** Moves slots by their velocities, in a loop that calls nothing. */
  drift(slots: readonly number[], seconds: number): void {
    const { x, y, vx, vy, moved, hasMoved } = this;
    let { movedCount } = this;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      x[slot] += vx[slot] * seconds;
      y[slot] += vy[slot] * seconds;
      if (!hasMoved[slot]) moved[movedCount++] = slot;
      hasMoved[slot] = 1;
    }
    this.movedCount = movedCount;
  }

  /** Begins a step: what moved in the last one is now where it starts from. */
  settle(): void {
    const { moved, hasMoved, x, y, previousX, previousY, movedCount } = this;
    for (let index = 0; index < movedCount; index++) {
      const slot = moved[index];
      previousX[slot] = x[slot];
      previousY[slot] = y[slot];
      hasMoved[slot] = 0;
    }
    this.movedCount = 0;
  }

  #grow(): void {
    const capacity = (this.capacity = Math.max(Math.ceil(this.capacity * 1.5), this.expected) + 64);
    this.x = grown(this.x, capacity);
    this.y = grown(this.y, capacity);
    this.previousX = grown(this.previousX, capacity);
    this.previousY = grown(this.previousY, capacity);
    this.vx = grown(this.vx, capacity);
    this.vy = grown(this.vy, capacity);
    this.parent = grown(this.parent, capacity);
    this.moved = grown(this.moved, capacity);
    this.hasMoved = grown(this.hasMoved, capacity);
  }
}
