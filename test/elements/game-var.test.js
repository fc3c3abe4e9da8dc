import { expect } from 'chai';
import { override } from '../helpers/display.js';
import { cleanUps, expectWarning, fixture, mount, mountScene, partsOf, record, until } from '../helpers/game.js';

describe('<game-var>', () => {
  it('holds a number, a truth or text, as game.vars and as its own value', async () => {
    const { game, lives } = await mountScene(`<game-var id="lives" name="lives" value=" 3 "></game-var><game-var name="won" value="False"></game-var>
      <game-var name="who" value="“Ada”"></game-var><game-var name="score"></game-var>`);
    expect({ ...game.vars }).to.eql({ lives: 3, won: false, who: 'Ada', score: 0 });
    game.vars.lives--;
    expect([lives.value, lives.getAttribute('value'), game.vars.constructor]).to.eql([2, ' 3 ', undefined]);
    lives.setAttribute('value', '9');
    expect(game.vars.lives).to.equal(9);
  });

  it('sends varchange for a change, and for nothing else', async () => {
    const { game } = await mountScene('<game-var name="score"></game-var>');
    const events = record(game.parentNode, 'varchange');
    Object.assign(game.vars, { score: 0, fresh: 1 });
    game.vars.score = 5;
    expect(events.map(({ name, value, oldValue }) => [name, value, oldValue])).to.eql([['fresh', 1, undefined], ['score', 5, 0]]);
  });

  it('belongs to its scene before the canvas, and can still be read from the next scene', async () => {
    const { game } = partsOf(await mount(`<game-canvas><game-var name="a" value="1"></game-var>
      <game-scene><game-var name="a" value="2"></game-var><game-var name="b" value="3"></game-var></game-scene><game-scene></game-scene></game-canvas>`));
    expect(game.vars.a).to.equal(2);
    game.next();
    expect([game.vars.a, game.vars.b]).to.eql([1, 3]);
  });
});

describe('persist', () => {
  const KEY = 'game-elements:["test-game","","best"]';
  const BEST = '<game-var name="best" value="1" persist></game-var><game-scene></game-scene>';
  const open = (attributes = 'storage-key="test-game"') => mount(`<game-canvas ${attributes}>${BEST}</game-canvas>`);
  const forget = () => Object.keys(localStorage).filter((key) => key.endsWith('"best"]') && /test-game|"\/ /.test(key)).forEach((key) => localStorage.removeItem(key));
  beforeEach(() => cleanUps.push(forget));

  it('writes version 1 of the format, and nothing before a change', async () => {
    const game = await open();
    expect(localStorage.getItem(KEY)).to.equal(null);
    game.vars.best = 42;
    expect(localStorage.getItem(KEY)).to.equal('{"version":1,"value":42}');
  });

  it('reads version 1 by the time it is ready, and keeps it through restarts', async () => {
    localStorage.setItem(KEY, '{"version":1,"value":{"level":"2","stars":[3]}}');
    const game = await open();
    game.restart();
    game.activeScene.restart();
    expect(game.vars.best).to.eql({ level: '2', stars: [3] });
  });

  it('is one value for the games that share its key, on this page or another', async () => {
    const games = [await open(), await open(), await open('storage-key="test-game-2"')];
    const changes = record(games[0], 'varchange');
    const values = () => games.map(({ vars }) => vars.best);
    games[0].vars.best = { stars: 10 };
    expect([values(), changes.length]).to.eql([[{ stars: 10 }, { stars: 10 }, 1], 1]);
    fixture('<iframe></iframe>').firstChild.contentWindow.localStorage.setItem(KEY, '{"version":1,"value":12}');
    await until(() => changes.length > 1);
    expect(values()).to.eql([12, 12, 1]);
  });

  it('is not replaced by the start value that a framework sets again', async () => {
    localStorage.setItem(KEY, '{"version":1,"value":42}');
    const game = await open();
    game.querySelector('game-var').setAttribute('value', '1');
    expect([game.vars.best, localStorage.getItem(KEY)]).to.eql([42, '{"version":1,"value":42}']);
  });

  it('keeps the games of one page apart, with or without ids, under keys that stay as they are', async () => {
    const kinds = ['', '', 'id="third"', 'label="Fourth"'];
    const games = [];
    for (const attributes of kinds) games.push(await open(attributes));
    games.forEach((game, index) => (game.vars.best = 10 + index));
    games.forEach((game) => game.remove());
    const values = [];
    for (const attributes of kinds) values.push((await open(attributes)).vars.best);
    expect(values).to.eql([10, 11, 12, 13]);
    expect(Object.keys(localStorage)).to.include.members(['/  0', '/  1', '/ #third', '/ Fourth 0'].map((name) => `game-elements:["${name}","","best"]`));
  });

  for (const stored of ['{"version":1,"val', '{"version":2,"value":7}', 'null', '']) {
    it(`plays on over the stored text ${stored || 'that is empty'}, and leaves it as it is`, async () => {
      localStorage.setItem(KEY, stored);
      const game = await open();
      game.vars.best += 1;
      expectWarning('"best"', 'left as it is', KEY);
      expect([game.vars.best, localStorage.getItem(KEY)]).to.eql([2, stored]);
    });
  }

  it('plays on when storage is blocked', async () => {
    override(window, 'localStorage', { get() { throw new DOMException('Denied', 'SecurityError'); } });
    const game = await open();
    game.vars.best = 5;
    expectWarning('blocked or full', 'Denied');
    expect(game.vars.best).to.equal(5);
  });

  it('plays on when storage is full, and stores again when it can', async () => {
    const game = await open();
    override(Storage.prototype, 'setItem', { value() { throw new DOMException('Full', 'QuotaExceededError'); } });
    game.vars.best = 5;
    expectWarning('blocked or full');
    cleanUps.pop()();
    game.vars.best = 6;
    expect(JSON.parse(localStorage.getItem(KEY)).value).to.equal(6);
  });

  it('does not replace a good value with one that cannot be stored', async () => {
    const game = await open();
    game.vars.best = 5;
    game.vars.best = NaN;
    expectWarning('NaN cannot be stored');
    expect(JSON.parse(localStorage.getItem(KEY)).value).to.equal(5);
  });
});
