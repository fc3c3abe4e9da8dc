import { ourSprites, peerSprites, spriteContender } from '../page/sprites.js';

export default {
  what: 'Those sprites until the pixels can be read back, with `renderer="auto"`',
  size: 10_000,
  target: { faster: 1 },
  growth: { size: 1000, atMost: 13 },
  contenders: {
    ours: spriteContender(ourSprites, 'auto', true),
    'Phaser Canvas': spriteContender(peerSprites('phaser'), 'canvas', true),
    'Phaser WebGL': spriteContender(peerSprites('phaser'), 'webgl', true),
    PixiJS: spriteContender(peerSprites('pixi'), 'webgl', true),
    'a bare `drawImage` loop': spriteContender(peerSprites('bare'), 'canvas', true),
  },
  slow: ['Phaser WebGL', 'PixiJS'],
  references: ['a bare `drawImage` loop'],
};
