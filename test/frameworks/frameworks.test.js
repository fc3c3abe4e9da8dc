import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { colourAt, mount, partsOf } from '../helpers/game.js';
import { behavesAsInPlainHtml, COINS, start } from './behaviour.js';

const load = (name) => import(`/frameworks/${name}.js`);

for (const name of ['preact', 'vue', 'svelte']) describe(name, () => behavesAsInPlainHtml(() => load(name)));

for (const major of [18, 19]) {
  const app = `react-${major}`;

  describe(app, () => {
    it('is that version', async () => expect(parseInt((await load(app)).version)).to.equal(major));

    behavesAsInPlainHtml(() => load(app));

    const state = {
      isFromServer: true, scene: { walls: true }, hero: { x: 10, vx: 120, solid: false, maxSpeed: 500 }, coins: COINS.slice(0, 1),
    };
    const renderOnServer = () => executeServerCommand('render-on-server', { app, state });

    it('renders on a server to markup that plays by itself', async () => {
      const { game, hero } = partsOf(await mount(await renderOnServer()));
      expect([hero.x, hero.solid, hero.maxSpeed, colourAt(game, 55, 5)]).to.eql([10, false, 500, 'red']);
    });

    it('hydrates that markup without a mismatch, and then binds and listens', async () => {
      const markup = await renderOnServer();
      const { game, hero, heard, update } = await start(await load(app), state, markup);
      game.step(30);
      expect(heard).to.have.length(1);
      await update({ ...state, hero: { ...state.hero, x: 3, solid: true } });
      expect([hero.x, hero.solid]).to.eql([3, true]);
      await update({ ...state, hero: {} });
      expect([hero.x, hero.solid]).to.eql([0, false]);
    });
  });
}
