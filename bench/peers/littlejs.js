import { engineInit, EngineObject, engineStep, setEngineManualStep, setHeadlessMode, vec2 } from 'littlejs';
import { centreOf, wallsAround } from '../page/worlds.js';

/** LittleJS measures in tiles, and speeds in tiles a frame. */
const TILE = 16;

function objectOf(box, fields) {
  const { x, y } = centreOf(box);
  const object = new EngineObject(vec2(x / TILE, y / TILE), vec2(box.width / TILE, box.height / TILE));
  object.setCollision(true, true, false);
  return Object.assign(object, { restitution: 1, ...fields });
}

export async function bodies({ side, blocks, boxes }) {
  setHeadlessMode(true);
  setEngineManualStep(true);
  await engineInit();
  for (const block of [...blocks, ...wallsAround({ side })]) objectOf(block, { mass: 0 });
  const moving = boxes.map((box) => objectOf(box, { velocity: vec2(box.vx, box.vy).scale(1 / TILE / 60) }));
  return { step: () => engineStep(), centres: () => moving.map(({ pos }) => pos.scale(TILE)) };
}
