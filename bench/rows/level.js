import { bodyContenders } from '../page/bodies.js';
import { levelWorld } from '../page/worlds.js';

export default {
  what: 'One step of 200 bouncing boxes among 50,000 still 16 px blocks, 48 px apart',
  size: 50_000,
  target: { faster: 1.5 },
  growth: { size: 5000, atMost: 1.5 },
  contenders: bodyContenders(levelWorld, ['Phaser Arcade', 'Rapier', 'Matter']),
  slow: ['Rapier', 'Matter'],
};
