import RAPIER from 'rapier';
import { centreOf, wallsAround } from '../page/worlds.js';

/** Rapier is tuned for metres, and its guide says to scale pixels down. */
const PIXELS_A_METRE = 16;

const metres = (pixels) => pixels / PIXELS_A_METRE;
const placed = (description, box) => description.setTranslation(metres(centreOf(box).x), metres(centreOf(box).y));
const cuboid = ({ width, height }) =>
  RAPIER.ColliderDesc.cuboid(metres(width / 2), metres(height / 2)).setRestitution(1).setFriction(0);

export async function bodies({ side, blocks, boxes }) {
  await RAPIER.init();
  const world = new RAPIER.World({ x: 0, y: 0 });
  for (const block of [...blocks, ...wallsAround({ side })]) world.createCollider(placed(cuboid(block), block));
  const moving = boxes.map((box) => {
    const description = placed(RAPIER.RigidBodyDesc.dynamic(), box).setLinvel(metres(box.vx), metres(box.vy));
    const body = world.createRigidBody(description.lockRotations());
    world.createCollider(cuboid(box), body);
    return body;
  });
  return {
    step: () => world.step(),
    centres: () =>
      moving.map((body) => body.translation()).map(({ x, y }) => ({ x: x * PIXELS_A_METRE, y: y * PIXELS_A_METRE })),
  };
}
