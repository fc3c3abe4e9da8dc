import { bodyContenders } from '../page/bodies.js';
import { crowdWorld } from '../page/worlds.js';

export default {
  what: 'One step of 10,000 bouncing 8 px boxes in a walled 2,400 px square, with a `collision` listener',
  size: 10_000,
  target: { faster: 2 },
  growth: { size: 1000, atMost: 13 },
  contenders: bodyContenders(crowdWorld, ['Rapier', 'Phaser Arcade', 'Matter', 'Excalibur', 'LittleJS']),
  slow: ['Matter', 'Excalibur', 'LittleJS'],
};
