import { type Contact, type ContactListener, WALLS } from '../collision/physics.ts';
import { CollisionEvent } from '../game/events.ts';
import type { Member } from '../game/member.ts';
import { send } from '../game/user-code.ts';
import type { SceneNode } from './node.ts';
import type { Scene } from './scene.ts';

function tell(target: SceneNode, other: Member, began: boolean, contact: Contact, sign: number): void {
  if (target.settings.silent) return;
  // Adding zero turns -0 into 0.
  const normal = { x: contact.normalX * sign + 0, y: contact.normalY * sign + 0 };
  const point = { x: contact.pointX, y: contact.pointY };
  send(target.owner, new CollisionEvent(began ? 'collision' : 'collisionend', other.owner.element, normal, contact.depth, point));
}

/**
 * Reads all that the events will need of these nodes. In one short loop the processor fetches it all at once, while
 * between two events it would wait for each piece in turn. The sum only keeps the reads from being optimised away.
 */
function fetchNodes({ nodes }: Scene, contacts: readonly Contact[]): number {
  let sum = 0;
  for (let index = 0; index < contacts.length * 2; index++) {
    const { first, second } = contacts[index >> 1];
    const node = nodes[index & 1 && second !== WALLS ? second : first];
    if (node) sum += node.order + +node.settings.silent + +!node.owner.element.dispatchEvent;
  }
  return sum;
}

/** Turns the physics' contacts into events on both elements, and then gives the rules their turn. */
export function contactEvents(scene: Scene): ContactListener {
  const announce = (began: boolean, contact: Contact): void => {
    const { game } = scene;
    if (!game) return;
    const first = scene.nodes[contact.first]!;
    const second = contact.second === WALLS ? undefined : scene.nodes[contact.second]!;
    const secondLeads = second && second.order < first.order;
    if (secondLeads) tell(second, first, began, contact, -1);
    tell(first, second ?? scene, began, contact, 1);
    if (second && !secondLeads) tell(second, first, began, contact, -1);
    game.hooks.emit('collision', began, first, second, contact);
    // What a handler hid or removed must not begin the next pair.
    scene.sync();
  };
  return {
    expect: (contacts) => fetchNodes(scene, contacts),
    began: (contact) => announce(true, contact),
    ended: (contact) => announce(false, contact),
  };
}
