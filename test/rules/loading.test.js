import { expect } from 'chai';
import { cleanUps, until } from '../helpers/game.js';
import { box, play, rule } from './helpers.js';

const isLoaded = () => performance.getEntriesByType('resource').some(({ name }) => name.includes('rulebook'));

describe('the code of rules', () => {
  // First in its file, while nothing has loaded it.
  it('loads on first use, and an enter that it came too late for still fires', async () => {
    performance.setResourceTimingBufferSize(2000);
    const { game, scene, vars } = await play(box('class="old"'));
    game.step();
    expect(isLoaded()).to.equal(false);
    scene.insertAdjacentHTML('beforeend', box('x="50"', rule('enter', 'add n 1')) + rule('enter', 'add n 10', { target: '.old' }));
    await until(() => (game.step(), vars.n));
    game.step();
    expect([vars.n, isLoaded()]).to.eql([1, true]);
  });

  it('asks nothing of the DOM in a step, for a thousand nodes with rules of their own and rules aimed at them', async () => {
    const rules = (more) => rule('collision', 'add n 1', { with: '.bee', ...more }) + rule('every 100ms', 'add n 0', more) +
      rule('self.x more than #queen.x + count(.bee)', 'hide', more) + rule('outside', 'hide', more) + rule('press jump', 'hide', more);
    const { game, scene, vars } = await play(box('id="queen" x="3000"') + box('prefab id="bee" class="bee"', rules()) + rules({ target: '.bee' }),
      'width="4000" height="6000"');
    for (let index = 0; index < 1000; index++) scene.spawn('bee', { x: (index % 2) * 15, y: (index >> 1) * 11, vx: index % 2 ? 0 : 30 });
    game.step(2);
    let calls = 0;
    for (const name of ['getAttribute', 'matches', 'querySelector', 'querySelectorAll', 'closest']) {
      const original = Element.prototype[name];
      cleanUps.push(() => (Element.prototype[name] = original));
      Element.prototype[name] = function counted(...values) {
        calls++;
        return original.apply(this, values);
      };
    }
    game.step(20);
    expect([calls, vars.n]).to.eql([0, 2000]);
  });
});
