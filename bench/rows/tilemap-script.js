import { ourTilemap, phaserTilemap, tilemapContender } from '../page/tilemap.js';

export default {
  what: 'Script time to step and draw a scrolling 1,000 by 1,000 map of two layers and 100 boxes, under WebGL',
  size: 1000,
  target: { faster: 1 },
  growth: { size: 100, atMost: 1.5 },
  contenders: {
    ours: tilemapContender(ourTilemap, 'webgl', false),
    'Phaser': tilemapContender(phaserTilemap(false), 'webgl', false),
    'Phaser GPU layer': tilemapContender(phaserTilemap(true), 'webgl', false),
  },
};
