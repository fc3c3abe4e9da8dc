import { bodyContenders } from '../page/bodies.js';
import { clumpedWorld } from '../page/worlds.js';

export default {
  what: 'The swarm, twice as dense, in ten pens far apart in a 100,000 px world',
  size: 10_000,
  target: { faster: 6 },
  growth: { size: 1000, atMost: 13 },
  contenders: bodyContenders(clumpedWorld, ['Rapier', 'Phaser Arcade', 'Matter'], { silent: true }),
  slow: ['Matter'],
};
