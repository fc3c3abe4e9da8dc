import { ourSprites, peerSprites, spriteContender } from '../page/sprites.js';

export default {
  what: 'Script time to step and draw 10,000 moving 16 px sprites in 800 by 600, under WebGL',
  size: 10_000,
  target: { faster: 2 },
  growth: { size: 1000, atMost: 13 },
  contenders: {
    ours: spriteContender(ourSprites, 'webgl', false),
    PixiJS: spriteContender(peerSprites('pixi'), 'webgl', false),
    Phaser: spriteContender(peerSprites('phaser'), 'webgl', false),
  },
};
