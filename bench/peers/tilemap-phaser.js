import * as Phaser from 'phaser';
import { startPhaser } from './phaser.js';

/** `onGpu` takes the layers that Phaser draws with one shader each, which need WebGL and a single tileset. */
export async function tilemap({ map, image, boxes }, renderer, onGpu) {
  const { scene, canvas, frame } = await startPhaser({
    type: renderer === 'webgl' ? Phaser.WEBGL : Phaser.CANVAS,
    // Its GPU layer needs more than one texture at a time.
    render: { pixelArt: true, antialiasGL: false, maxTextures: onGpu ? -1 : 1 },
    physics: { default: 'arcade', arcade: { fixedStep: false } },
  });
  scene.textures.addImage('tiles', image);
  scene.cache.tilemap.add('level', { format: Phaser.Tilemaps.Formats.TILED_JSON, data: map });
  const level = scene.make.tilemap({ key: 'level' });
  const tileset = level.addTilesetImage('tiles');
  const [, walls] = ['ground', 'walls'].map((name) => level.createLayer(name, tileset, 0, 0, onGpu));
  walls.setCollisionByExclusion([-1]);

  const zones = boxes.map(({ x, y }) => new Phaser.GameObjects.Zone(scene, x + 4, y + 4, 8, 8));
  const moving = scene.physics.add.group({ bounceX: 1, bounceY: 1 }).addMultiple(zones);
  boxes.forEach(({ vx, vy }, index) => zones[index].body.setVelocity(vx, vy));
  scene.physics.add.collider(moving, walls);
  return {
    canvas,
    frame,
    scrollTo: (x, y) => scene.cameras.main.centerOn(x, y),
    centres: () => zones.map(({ x, y }) => ({ x, y })),
  };
}
