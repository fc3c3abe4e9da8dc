import { expect } from 'chai';
import { COLOURS } from '../../elements/canvas/debug-colours.ts';
import { override } from '../helpers/display.js';
import { boxIn, mount, partsOf, picture } from '../helpers/game.js';

async function debugged(content, sceneAttributes = '') {
  return partsOf(await mount(`<game-canvas debug width="400" height="300"><game-scene ${sceneAttributes}>${content}</game-scene></game-canvas>`));
}

/** The box around a colour of the legend, above the legend itself. Lines are two pixels wide, so it is one larger all round. */
function boxOf(game, meaning) {
  game.redraw();
  const channels = [...COLOURS[meaning].matchAll(/\w\w/g)].map(([hex]) => parseInt(hex, 16));
  const { data, width } = picture(game);
  return boxIn({ data, width, height: 240 }, meaning === 'velocity' ? 'white' : [...channels, 255].join());
}

describe('the debug overlay', () => {
  it('outlines solid, dynamic and sensor colliders apart, and leaves scenery and hidden props alone', async () => {
    const { game } = await debugged(`
      <game-prop x="10" y="10" width="40" height="20" solid></game-prop>
      <game-prop x="100" y="10" width="40" height="40" inset="10" dynamic solid></game-prop>
      <game-prop x="200" y="10" width="40" height="20" angle="90"></game-prop>
      <game-prop x="300" y="100" width="40" height="20" solid hidden></game-prop>
      <game-text x="300" y="150" text="Scenery"></game-text>`);
    expect(boxOf(game, 'solid')).to.eql([9, 9, 42, 22]);
    expect(boxOf(game, 'dynamic')).to.eql([109, 19, 22, 22]);
    expect(boxOf(game, 'sensor')).to.eql([209, 0, 22, 41]);
  });

  it('follows the camera, and draws its dead zone', async () => {
    const { game } = await debugged(`<game-prop x="1000" y="1000" width="20" height="20" solid>
      <game-camera zoom="2" deadzone="50 30"></game-camera></game-prop>`);
    expect(boxOf(game, 'solid')).to.eql([179, 129, 42, 42]);
    expect(boxOf(game, 'dead zone')).to.eql([149, 119, 102, 62]);
  });

  it('shows a velocity as the way that its body will go in a fifth of a second', async () => {
    const { game } = await debugged('<game-prop x="40" y="40" width="20" height="20" vx="500"></game-prop>');
    const [left, , width] = boxOf(game, 'velocity');
    expect(left).to.equal(50);
    expect(width).to.be.closeTo(100, 2);
  });

  for (const physics of ['arcade', 'rigid']) {
    it(`marks a contact where the bodies touch now, and only while they do, under ${physics} physics`, async () => {
      const { game, crate } = await debugged(`<game-prop y="100" width="400" height="20" solid></game-prop>
        <game-prop id="crate" x="20" y="70" width="20" height="20" vx="100" dynamic></game-prop>`, `gravity="900" physics="${physics}"`);
      expect(boxOf(game, 'contact')).to.equal(null);
      game.step(60);
      const [left, top, width, height] = boxOf(game, 'contact');
      expect(crate.x).to.be.above(100);
      expect(left + width / 2).to.be.closeTo(crate.x + 10, 3);
      expect(100).to.be.within(top, top + height);
      crate.y = 10;
      game.step(2);
      expect(boxOf(game, 'contact')).to.equal(null);
    });
  }

  it('draws the cell that holds a body, and no empty one', async () => {
    const { game } = await debugged('<game-prop x="110" y="60" width="4" height="4"></game-prop>', 'cell="50"');
    game.redraw();
    const { data, width } = picture(game);
    expect(boxIn({ data, width, height: 240 })).to.eql([99, 49, 52, 52]);
  });

  it('writes the frame, step and draw timings', async () => {
    const { game } = await debugged('');
    const written = [];
    override(CanvasRenderingContext2D.prototype, 'fillText', { value: (text) => written.push(text) });
    game.step();
    const { stepTime, drawTime } = game.stats;
    game.redraw();
    expect(written[0]).to.equal(`frame 0.0 ms  step ${stepTime.toFixed(2)} ms  draw ${drawTime.toFixed(2)} ms`);
  });

  it('changes nothing in the game, and leaves nothing behind', async () => {
    const balls = Array.from({ length: 30 }, (_, index) => `<game-prop x="${index * 13}" y="${index * 7}" radius="6" shape="circle"
      vx="${index * 9}" bounce="0.5" dynamic solid></game-prop>`).join('');
    const games = [(await debugged(balls, 'walls gravity="500"')).game, (await debugged(balls, 'walls gravity="500"')).game];
    games[1].removeAttribute('debug');
    for (let step = 0; step < 90; step++) for (const game of games) game.step(1, game.redraw());
    const [watched, unwatched] = games.map((game) => [...game.querySelectorAll('game-prop')].map(({ x, y }) => [x, y]));
    expect(watched).to.eql(unwatched);
    expect(boxIn(picture(games[1]))).to.equal(null);
  });
});
