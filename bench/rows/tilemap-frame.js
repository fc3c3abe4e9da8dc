import { ourTilemap, phaserTilemap, tilemapContender } from '../page/tilemap.js';

export default {
  what: 'A step and a frame of a scrolling 1,000 by 1,000 map until the pixels can be read, with `renderer="auto"`',
  size: 1000,
  target: { faster: 1 },
  growth: { size: 100, atMost: 1.5 },
  contenders: {
    ours: tilemapContender(ourTilemap, 'auto', true),
    'Phaser Canvas': tilemapContender(phaserTilemap(false), 'canvas', true),
    'Phaser WebGL': tilemapContender(phaserTilemap(false), 'webgl', true),
    'Phaser GPU layer': tilemapContender(phaserTilemap(true), 'webgl', true),
  },
  slow: ['Phaser WebGL', 'Phaser GPU layer'],
};
