import { bodyContenders } from '../page/bodies.js';
import { mixedWorld } from '../page/worlds.js';

export default {
  what: 'The swarm among seven floors 2,040 px wide, with 50 of its boxes 64 px wide',
  size: 10_000,
  target: { faster: 6 },
  growth: { size: 1000, atMost: 13 },
  contenders: bodyContenders(mixedWorld, ['Rapier', 'Phaser Arcade', 'Matter'], { silent: true }),
  slow: ['Matter'],
};
