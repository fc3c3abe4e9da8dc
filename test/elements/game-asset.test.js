import { expect } from 'chai';
import { override } from '../helpers/display.js';
import { expectWarning, fixture, mount, partsOf, record, sheet, until } from '../helpers/game.js';

const FOLDER = new URL('../assets', import.meta.url).pathname;

/** Answers every fetch by hand: gives the list of requests, each with its `answer(text)`. */
function holdFetches() {
  const requests = [];
  override(window, 'fetch', { value: (url) => new Promise((resolve) => requests.push({ url, answer: (text) => resolve(new Response(text)) })) });
  return requests;
}

describe('<game-asset>', () => {
  it('preloads an image, JSON and a font by name, under the base folder, with progress', async () => {
    const { game, level, text } = partsOf(fixture(`<game-canvas base="${FOLDER}"><game-asset name="hero" src="${sheet(4, ['red'])}"></game-asset>
      <game-asset id="level" name="level" src="level.json"></game-asset><game-asset name="Block" src="block.otf"></game-asset>
      <game-scene><game-text id="text" font="Block" text="ii"></game-text></game-scene></game-canvas>`).firstChild);
    const [progress, loads] = [record(game, 'progress'), record(game, 'assetload')];
    expect([level.loaded, game.assets.loaded]).to.eql([false, false]);
    await game.ready;
    expect([level.loaded, game.assets.loaded, game.assets.get('hero').width, game.assets.get('level'), Math.round(text.width)]).to.eql([true, true, 4, { coins: 3 }, 32]);
    expect(progress.map(({ loaded }) => loaded).slice(0, 3)).to.eql([1, 2, 3]);
    expect(progress.at(-1).loaded).to.equal(progress.at(-1).total);
    expect(loads.map(({ name }) => name)).to.have.members(['hero', 'level', 'Block']);
    level.remove();
    expect(game.assets.get('level')).to.equal(undefined);
  });

  it('fetches a file once for all the games of a page, and again only after none has used it', async () => {
    const requests = holdFetches();
    const markup = '<game-canvas><game-asset name="a" src="shared.json"></game-asset></game-canvas>';
    const mounting = [mount(markup), mount(markup)];
    await until(() => requests.length);
    requests[0].answer('[1]');
    const games = await Promise.all(mounting);
    games[0].remove();
    games[0] = await mount(markup);
    expect([requests.length, games[0].assets.get('a')]).to.eql([1, [1]]);
    games.forEach((game) => game.remove());
    await until(() => !games[0].isConnected);
    await new Promise((resolve) => setTimeout(resolve));
    const again = mount(markup);
    await until(() => requests.length === 2);
    requests[1].answer('[2]');
    expect((await again).assets.get('a')).to.eql([2]);
  });

  it('is ready all the same when files are missing or wrong, with a problem that names each', async () => {
    const game = await mount(`<game-canvas base="${FOLDER}"><game-asset name="a" src="none.json"></game-asset>
      <game-asset name="b" src="data:text/html,<!doctype html><h1>Oops"></game-asset><game-scene><game-sprite src="none.png"></game-sprite></game-scene></game-canvas>`);
    expectWarning('/assets/none.json', '404');
    expectWarning('name="b"', 'page');
    expectWarning('<game-sprite>', '/assets/none.png');
    expect(game.problems).to.have.length(3);
  });

  it('shows progress, starts without a file that stalls, and uses it if it comes after all', async () => {
    const requests = holdFetches();
    const { setTimeout: realTimeout } = window;
    let stall;
    override(window, 'setTimeout', { value: (action, time) => (time === 10_000 ? void (stall = action) : realTimeout(action, time)) });
    const game = fixture('<game-canvas><game-asset name="slow" src="slow.json"></game-asset></game-canvas>').firstChild;
    await until(() => requests.length && game.shadowRoot.querySelector('progress'));
    stall();
    await game.ready;
    expectWarning('slow.json has not come after 10 seconds');
    await until(() => !game.shadowRoot.querySelector('progress'));
    requests[0].answer('{"late":true}');
    await until(() => game.assets.get('slow')?.late);
  });
});
