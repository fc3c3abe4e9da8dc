import { Actor, CollisionType, Engine, vec } from 'excalibur';
import { centreOf, wallsAround } from '../page/worlds.js';

const actorOf = (box, collisionType) =>
  new Actor({ ...centreOf(box), width: box.width, height: box.height, collisionType });

/** The arcade solver only stops bodies, so they bounce from a handler, as in Excalibur's Breakout tutorial. */
function bounce(actor) {
  let { x, y } = actor.vel;
  actor.on('collisionstart', ({ contact }) => {
    const normal = contact.colliderA.owner === actor ? contact.normal : contact.normal.negate();
    if (normal.x * x > 0) x = -x;
    if (normal.y * y > 0) y = -y;
    actor.vel = vec(x, y);
  });
}

export async function bodies({ side, blocks, boxes }) {
  const engine = new Engine({ width: 800, height: 600, suppressPlayButton: true, suppressConsoleBootMessage: true });
  await engine.start();
  engine.stop();
  for (const block of [...blocks, ...wallsAround({ side })]) engine.add(actorOf(block, CollisionType.Fixed));
  const moving = boxes.map((box) => Object.assign(actorOf(box, CollisionType.Active), { vel: vec(box.vx, box.vy) }));
  for (const actor of moving) {
    bounce(actor);
    engine.add(actor);
  }
  return {
    step: () => engine.currentScene.update(engine, 1000 / 60),
    centres: () => moving.map(({ pos }) => ({ x: pos.x, y: pos.y })),
  };
}
