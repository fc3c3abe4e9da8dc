import { Collider } from '../../src/collision/collider.ts';
import { WALL } from '../../src/collision/flags.ts';
import { WALLS } from '../../src/collision/physics.ts';
import type { Space } from '../../src/collision/space.ts';
import type { RigidPhysics } from '../../src/rigid/physics.ts';
import type { Scene } from '../../src/scene/scene.ts';

export interface BodyPair {
  body: number;
  other: number;
}

/** Rigid physics keeps a grid collider for its sensors and queries. */
export function colliderOf({ physics }: Scene): Collider {
  return physics instanceof Collider ? physics : ((physics as RigidPhysics).collider as Collider);
}

/** The touching pairs that these bodies are in. */
export function ownPairs({ space, contacts }: Collider, bodies: number[]): BodyPair[] {
  const owners = new Set(bodies.map((body) => space.owner[body]));
  return [...new Set([...owners].flatMap((owner) => contacts.pairs.of(owner)))];
}

/** Another physics tells only which nodes touch, so this gives each pair of their bodies, touching or not. */
export function foreignPairs({ physics }: Scene, { flags, owner }: Space, bodies: number[]): BodyPair[] {
  const bodiesOf = new Map<number, number[]>([[WALLS, [...flags.keys()].filter((body) => flags[body] & WALL)]]);
  for (const body of bodies) (bodiesOf.get(owner[body]) ?? bodiesOf.set(owner[body], []).get(owner[body])!).push(body);
  return bodies.filter((body) => owner[body] === body).flatMap((body) => physics.touching(body)
    .flatMap((partner) => bodiesOf.get(partner) ?? [])
    .filter((other) => other > body || owner[other] !== other || flags[other] & WALL)
    .map((other) => ({ body, other })));
}
