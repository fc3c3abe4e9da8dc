import * as Phaser from 'phaser';
import { advance, launch } from '../page/sprites.js';
import { centreOf } from '../page/worlds.js';

/** Multisampling and a shader for many textures make a software rasteriser several times slower, to no purpose here. */
const SETTINGS = { banner: false, audio: { noAudio: true }, render: { antialiasGL: false, maxTextures: 1 } };

/** A started scene whose own loop is stopped. `frame` runs one whole step and draw of the game. */
export async function startPhaser(config) {
  const scene = await new Promise((resolve) => {
    const scene = { create() { resolve(this); } };
    new Phaser.Game({ width: 800, height: 600, ...SETTINGS, ...config, scene });
  });
  scene.game.loop.stop();
  let time = 0;
  return { scene, canvas: scene.game.canvas, frame: () => scene.game.step((time += 1000 / 60), 1000 / 60) };
}

/** Groups, since only they are searched through Arcade's trees. Only the physics is timed. */
export async function bodies({ side, blocks, boxes }) {
  const arcade = { width: side, height: side, fixedStep: false };
  const { scene } = await startPhaser({ type: Phaser.HEADLESS, physics: { default: 'arcade', arcade } });
  const { add, world } = scene.physics;
  const zoneOf = (box) => new Phaser.GameObjects.Zone(scene, centreOf(box).x, centreOf(box).y, box.width, box.height);
  const zones = boxes.map(zoneOf);
  const moving = add.group({ bounceX: 1, bounceY: 1, collideWorldBounds: true }).addMultiple(zones);
  boxes.forEach(({ vx, vy }, index) => zones[index].body.setVelocity(vx, vy));
  add.collider(moving, moving);
  if (blocks.length) add.collider(moving, add.staticGroup().addMultiple(blocks.map(zoneOf)));
  return {
    step() {
      world.update(0, 1000 / 60);
      world.postUpdate();
    },
    centres: () => zones.map(({ x, y }) => ({ x, y })),
  };
}

/** Images, which Phaser's documentation recommends over sprites for what is not animated. */
export async function sprites(starts, image, renderer) {
  const { scene, canvas, frame } = await startPhaser({ type: renderer === 'webgl' ? Phaser.WEBGL : Phaser.CANVAS });
  scene.textures.addImage('ball', image);
  const moving = starts.map((start) => launch(scene.add.image(0, 0, 'ball').setOrigin(0), start));
  scene.events.on('update', () => advance(moving));
  return { canvas, frame, moving };
}
