import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { mouseAt } from '../helpers/game.js';
import { arrowFor, playUntil, startDemo, tap } from './player.js';

const VERTICAL = ['ArrowUp', 'ArrowDown'];

describe('the adventure demo', () => {
  let game, door, block, gate, chest, music;

  beforeEach(async () => ({ game, door, block, gate, chest, music } = await startDemo('adventure')));

  const hero = () => game.activeScene.querySelector('[use=hero]');
  const nearest = (selector) => [...game.activeScene.querySelectorAll(selector)]
    .sort((first, second) => hero().distanceTo(first) - hero().distanceTo(second))[0];
  const sword = () => (game.steps % 12 < 6 ? ['Space'] : []);

  function toward(target) {
    const quarter = Math.round(hero().angleTo(target) / 90);
    return ['ArrowRight', 'ArrowDown', 'ArrowLeft', 'ArrowUp'].at(quarter);
  }

  /** Follows `keys`, but stops to fight what comes near. */
  const warily = (keys) => () => {
    const foe = nearest('.foe');
    if (foe && hero().distanceTo(foe) < 28) return [toward(foe), ...sword()];
    const bush = nearest('.bush');
    return [...keys(), ...(bush && hero().distanceTo(bush) < 20 ? sword() : [])];
  };

  async function walkTo(x, y) {
    const room = game.scene;
    const keys = () => [...arrowFor(x - hero().x, 1.5), ...arrowFor(y - hero().y, 1.5, VERTICAL)];
    await playUntil(game, warily(keys), () => game.scene !== room || !keys().length, 1200);
  }

  async function fetchTheKey() {
    await walkTo(270, 119);
    await walkTo(330, 119);
    expect(game.scene).to.equal('pond');
    await walkTo(130, 111);
    await walkTo(253, 111);
    expect(game.vars.keys).to.equal(1);
    await walkTo(210, 111);
    await walkTo(-20, 111);
    expect(game.scene).to.equal('glade');
    expect(hero().x, 'where the glade was left').to.be.above(280);
  }

  async function openTheGate() {
    await walkTo(147, 120);
    await walkTo(100, 115);
    await walkTo(96, block.y + 3);
    const push = () => (Math.abs(block.y + 3 - hero().y) > 3 ? arrowFor(block.y + 3 - hero().y, 0, VERTICAL) : ['ArrowRight']);
    await playUntil(game, warily(push), () => gate.hidden, 1200);
    await walkTo(147, 70);
    await walkTo(147, 0);
  }

  it('is played from the glade to the treasure, and then again', async function () {
    this.timeout(240_000);
    await fetchTheKey();
    await walkTo(147, 119);
    await walkTo(147, 0);
    expect([game.scene, door.destroyed, game.vars.keys]).to.deep.equal(['hall', true, 0]);
    await openTheGate();
    expect([game.scene, chest.hidden]).to.deep.equal(['vault', true]);
    await playUntil(game, warily(() => (nearest('.foe') ? [toward(nearest('.foe'))] : [])), () => !chest.hidden, 3000);
    await playUntil(game, () => [toward(chest)], () => game.scene === 'end');
    expect(game.vars.result).to.equal('The treasure is yours!');
    await tap(game, 'Space');
    expect([game.scene, door.destroyed, game.vars.hearts]).to.deep.equal(['glade', false, 4]);
    expect(game.problems).to.deep.equal([]);
  });

  it('has as many gems as it says', () => {
    const rows = [...game.querySelectorAll('game-tilemap')].map((map) => map.getAttribute('rows')).join();
    expect(game.querySelector('[name=end]').innerHTML).to.include(`of ${rows.match(/g/g).length} gems`);
  });

  it('keeps the door shut without the key', async () => {
    await walkTo(147, 110);
    await playUntil(game, ['ArrowUp'], () => game.steps > 200);
    expect([game.scene, Math.round(hero().y)]).to.deep.equal(['glade', 52]);
  });

  it('ends when a slime has taken every heart', async () => {
    await walkTo(200, 119);
    await playUntil(game, [], () => game.scene === 'end', 1200);
    expect([game.vars.result, game.vars.hearts]).to.deep.equal(['You fell', 0]);
  });

  it('holds the room under its menu, which the arrows, the mouse and Tab all work', async () => {
    await walkTo(200, 119);
    const slime = nearest('.foe');
    await tap(game, 'Escape');
    const { x } = slime;
    await tap(game, 'ArrowDown');
    await tap(game, 'Space');
    expect([game.scene, slime.x, game.musicVolume, music.playing]).to.deep.equal(['menu', x, 0, true]);
    await mouseAt(game, 160, 104, 'click');
    expect(game.musicVolume).to.equal(1);
    game.redraw();
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Enter' });
    game.step(5);
    expect(game.scene).to.equal('glade');
    expect(slime.x).to.be.below(x);
  });
});
