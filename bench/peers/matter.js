import { centreOf, wallsAround } from '../page/worlds.js';

// Matter ships no ES module.
await new Promise((onload, onerror) => {
  const src = import.meta.resolve('matter');
  document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
});
const { Bodies, Body, Composite, Engine, Resolver } = globalThis.Matter;

const rectangle = (box, options) => Bodies.rectangle(centreOf(box).x, centreOf(box).y, box.width, box.height, options);

export function bodies({ side, blocks, boxes }) {
  // Below this speed Matter does not bounce, and by default every box here is below it.
  Resolver._restingThresh = 0.001;
  const engine = Engine.create({ gravity: { x: 0, y: 0 } });
  const still = [...blocks, ...wallsAround({ side })].map((block) => rectangle(block, { isStatic: true }));
  const moving = boxes.map((box) => {
    const body = rectangle(box, { restitution: 1, friction: 0, frictionAir: 0, frictionStatic: 0, inertia: Infinity });
    Body.setVelocity(body, { x: box.vx / 60, y: box.vy / 60 });
    return body;
  });
  Composite.add(engine.world, [...still, ...moving]);
  return {
    step: () => Engine.update(engine, 1000 / 60),
    centres: () => moving.map(({ position }) => ({ ...position })),
  };
}
