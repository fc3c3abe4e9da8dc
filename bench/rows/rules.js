import { demandNoProblems, mountGame } from '../page/game.js';
import { demand } from '../page/measure.js';

const RULES = `
  <game-rule trigger="outside" do="set self.x 0"></game-rule>
  <game-rule trigger="every 2s" do="add rounds 1"></game-rule>
  <game-rule trigger="self.y less than 0" do="destroy"></game-rule>
  <game-rule trigger="press fire" do="destroy"></game-rule>
  <game-rule trigger="collision" do="destroy"></game-rule>`;

async function ours(size) {
  const game = await mountGame(`<game-var name="rounds"></game-var><game-scene width="2400" height="${size}">
    <game-prop prefab id="mote" width="4" height="4" vx="60" mask="none">${RULES}</game-prop></game-scene>`);
  for (let index = 0; index < size; index++) game.activeScene.spawn('mote', { x: (index * 37) % 2400, y: index });
  return {
    run: () => game.step(),
    check() {
      demandNoProblems(game);
      demand(game.vars.rounds === size * Math.floor(game.steps / 120), `${game.vars.rounds} timers fired in ${game.steps} steps.`);
      demand([...game.querySelectorAll('[data-spawned=mote]')].every(({ x }) => x <= 2401), 'Some were not brought back.');
    },
  };
}

export default {
  what: 'One step of 10,000 drifting instances, each with five rules of its own: `outside`, a timer, a condition, a key and a collision',
  size: 10_000,
  target: { atMost: 8 },
  growth: { size: 1000, atMost: 20 },
  contenders: { ours },
};
