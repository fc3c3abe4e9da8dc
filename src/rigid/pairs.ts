import type { Contact as LibraryContact } from 'planck';
import { type BodyDefinition, type Contact, type ContactListener, WALLS } from '../collision/physics.ts';
import type { RigidBody } from './rigid-body.ts';
import { blocks, wallSlot } from './simulation.ts';
import type { Touch } from './touch.ts';

/** Two owners that touch or may, and the contact that began them. */
interface Pair {
  readonly first: number;
  /** A wall's own negative slot, where the contact has `WALLS`. */
  readonly second: number;
  contact: Contact;
  /** The grid finds that they overlap. */
  overlapping: boolean;
  /** How many of the library's contacts hold them apart, and the two bodies of the latest. */
  pressing: number;
  bodies?: [RigidBody, RigidBody];
  /** They were held apart at some moment of this step, if only for a rebound. */
  struck: boolean;
  announced: boolean;
}

/** An owner, by the definition of one of its bodies, and how many it has. */
export interface Presence {
  definition: BodyDefinition;
  bodies: number;
}

const keyOf = (first: number, second: number): number =>
  (Math.min(first, second) + 4) * 2 ** 26 + Math.max(first, second);

/** The wall that has this normal. */
const wallOf = ({ normalX, normalY }: Contact): number =>
  wallSlot(Math.abs(normalX) > Math.abs(normalY) ? (normalX > 0 ? 0 : 2) : normalY > 0 ? 1 : 3);

/** Makes one series of events from two sources: the library for pairs that block, and the grid for all others. */
export class Pairs {
  readonly #owners: ReadonlyMap<number, Presence>;
  readonly #pairs = new Map<number, Pair>();
  readonly #pressing = new Map<LibraryContact, Pair>();
  /** How many joints let each pair overlap. */
  readonly #joined = new Map<number, number>();

  /** Hears the grid. */
  readonly overlaps: ContactListener = {
    began: (contact) => {
      const pair = this.#pairFor(contact.first, contact.second === WALLS ? wallOf(contact) : contact.second, contact);
      if (!pair.announced && !pair.struck && !pair.pressing) pair.contact = { ...contact };
      pair.overlapping = true;
    },
    ended: (contact) => {
      const pair = this.#pairs.get(keyOf(contact.first, contact.second === WALLS ? wallOf(contact) : contact.second));
      if (pair) pair.overlapping = false;
    },
  };

  constructor(owners: ReadonlyMap<number, Presence>) {
    this.#owners = owners;
  }

  join(first: number, second: number, change: 1 | -1): void {
    const key = keyOf(first, second);
    const count = (this.#joined.get(key) ?? 0) + change;
    if (count) this.#joined.set(key, count);
    else this.#joined.delete(key);
  }

  areJoined(first: number, second: number): boolean {
    return this.#joined.size > 0 && this.#joined.has(keyOf(first, second));
  }

  isPressing(contact: LibraryContact): boolean {
    return this.#pressing.has(contact);
  }

  press(libraryContact: LibraryContact, { normal, point, gap }: Touch, mover: RigidBody, other: RigidBody): void {
    if (this.#pressing.has(libraryContact)) return;
    const [first, second] = [mover.definition.owner, other.definition.owner];
    const contact = {
      first, second: Math.max(second, WALLS), normalX: normal.x, normalY: normal.y, depth: Math.max(0, -gap),
        pointX: point.x, pointY: point.y,
    };
    const pair = this.#pairFor(first, second, contact);
    if (!pair.announced && !pair.struck) pair.contact = contact;
    pair.pressing++;
    pair.bodies = [mover, other];
    pair.struck = true;
    this.#pressing.set(libraryContact, pair);
  }

  release(contact: LibraryContact): void {
    const pair = this.#pressing.get(contact);
    if (pair) pair.pressing--;
    this.#pressing.delete(contact);
  }

  touching(slot: number): number[] {
    const pairs = [...this.#pairs.values()].filter(
      ({ first, second, announced }) => announced && (first === slot || second === slot),
    );
    return pairs.map(({ first, second }) => (first === slot ? Math.max(second, WALLS) : first));
  }

  announce(listener: ContactListener): void {
    const ended: Pair[] = [];
    const begun: Pair[] = [];
    for (const [key, pair] of this.#pairs) {
      const touches = this.#touches(pair);
      if (touches !== pair.announced) (touches ? begun : ended).push(pair);
      if (!touches && !pair.overlapping && !pair.pressing) this.#pairs.delete(key);
      pair.announced &&= touches;
      pair.struck = false;
    }
    for (const pair of ended) if (this.#isHeard(pair)) listener.ended(pair.contact);
    // What a body crossed comes before what stopped it.
    for (const pair of begun.sort((first, second) => Number(Boolean(first.bodies)) - Number(Boolean(second.bodies)))) {
      pair.announced = this.#isPresent(pair);
      if (pair.announced && this.#isHeard(pair)) listener.began(pair.contact);
    }
  }

  #pairFor(first: number, second: number, contact: Contact): Pair {
    const key = keyOf(first, second);
    if (!this.#pairs.has(key)) {
      this.#pairs.set(key, {
        first, second, contact, overlapping: false, pressing: 0, struck: false, announced: false,
      });
    }
    return this.#pairs.get(key)!;
  }

  #touches(pair: Pair): boolean {
    if (!this.#isPresent(pair)) return false;
    if (pair.struck || pair.pressing) return pair.bodies!.some(({ hasMoved }) => hasMoved);
    if (!pair.overlapping) return false;
    const first = this.#owners.get(pair.first)!.definition;
    if (pair.second < 0) return !first.dynamic;
    const second = this.#owners.get(pair.second)!.definition;
    // The grid sweeps in a straight line, which may cut a corner that a body went round.
    return !blocks(first, second) || first.jumpThrough || second.jumpThrough;
  }

  #isPresent({ first, second }: Pair): boolean {
    return Boolean(this.#owners.get(first)?.bodies && (second < 0 || this.#owners.get(second)?.bodies));
  }

  #isHeard({ first, second }: Pair): boolean {
    return [first, second].some((owner) => this.#owners.get(owner)?.definition.silent === false);
  }
}
