import { bodyContenders } from '../page/bodies.js';
import { crowdWorld } from '../page/worlds.js';

const PEERS = ['Rapier', 'Phaser Arcade', 'Matter', 'Excalibur', 'LittleJS'];

export default {
  what: 'The crowd, all `silent`',
  size: 10_000,
  target: { faster: 6 },
  growth: { size: 1000, atMost: 13 },
  contenders: bodyContenders(crowdWorld, PEERS, { silent: true }),
  slow: ['Matter', 'Excalibur', 'LittleJS'],
};
