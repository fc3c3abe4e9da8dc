import { expect } from 'chai';
import { boxOf, colourAt, coloursAt, expectWarning, holdKeys, mountScene, record, sheet, until } from '../helpers/game.js';

const STRIP = sheet(4, ['red', 'lime', 'blue', 'yellow', 'white']);
const QUARTERS = sheet(4, ['red', 'lime'], ['blue', 'white']);

const sprite = (attributes, src = STRIP) => `<game-sprite id="sprite" src="${src}" ${attributes}></game-sprite>`;
const corners = (game) => coloursAt(game, [1, 1], [6, 1], [1, 6], [6, 6]);

describe('<game-sprite>', () => {
  it('takes the size of its image or frame, unless it states one', async () => {
    const { game, sprite: element } = await mountScene(sprite(''));
    expect([element.width, element.height, element.frameCount]).to.eql([20, 4, 1]);
    Object.assign(element, { frameWidth: 4, frame: 2 });
    expect([boxOf(game, 'blue'), element.frameCount]).to.eql([[0, 0, 4, 4], 5]);
    Object.assign(element, { width: 900, height: 900, x: -300, y: -300 });
    expect(boxOf(game, 'blue')).to.eql([0, 0, 200, 100]);
  });

  it('cuts a grid with a margin and spacing', async () => {
    const black = Array(5).fill('black');
    const src = sheet(2, black, ['black', 'red', 'black', 'lime', 'black'], black, ['black', 'blue', 'black', 'white', 'black'], black);
    const { game, sprite: element } = await mountScene(sprite('frame-width="2" frame-height="2" margin="2" spacing="2" frame="3"', src));
    expect([element.frameCount, boxOf(game, 'white'), boxOf(game, 'black')]).to.eql([4, [0, 0, 2, 2], null]);
  });

  it('flips, turns and tints', async () => {
    const { game, sprite: element } = await mountScene(sprite('flip-x', QUARTERS));
    expect(corners(game)).to.eql(['lime', 'red', 'white', 'blue']);
    Object.assign(element, { flipX: false, flipY: true });
    expect(corners(game)).to.eql(['blue', 'white', 'red', 'lime']);
    Object.assign(element, { flipY: false, angle: 90, tint: 'yellow' });
    expect(corners(game)).to.eql(['black', 'red', 'yellow', 'lime']);
  });

  it('repeats over its box, cut at the edge, at a cost that goes by the view', async () => {
    const { game, sprite: element } = await mountScene(sprite('repeat width="19" height="10"', QUARTERS));
    expect([boxOf(game), coloursAt(game, [13, 1], [18, 1], [18, 5], [13, 9])]).to.eql([[0, 0, 19, 10], ['lime', 'red', 'blue', 'lime']]);
    Object.assign(element, { x: -80_000, width: 1e6, height: 1e6 });
    expect([colourAt(game, 193, 97), game.stats.drawn]).to.eql(['red', 25 * 13]);
  });

  it('keeps pixel art crisp when pixelated', async () => {
    const { game } = await mountScene(sprite('width="80" height="80" x="0.4"', QUARTERS), '', 'pixelated');
    expect([boxOf(game, 'red'), boxOf(game, 'white')]).to.eql([[0, 0, 40, 40], [40, 40, 40, 40]]);
  });

  it('loops an animation at its fps, and does not start again when it is set to the same', async () => {
    const { game, sprite: element } = await mountScene(sprite('frame-width="4" animations="idle 0, walk 3-1 4" animation="walk" fps="20"'));
    const seen = Array.from({ length: 5 }, () => {
      const colour = colourAt(game, 1, 1);
      element.animation = 'walk';
      game.step(3);
      return colour;
    });
    expect([seen, element.animationNames]).to.eql([['yellow', 'blue', 'lime', 'white', 'yellow'], ['idle', 'walk']]);
  });

  it('stops on the last frame of a once animation, sends finish once, and plays it again when told', async () => {
    const { game, sprite: element } = await mountScene(sprite('frame-width="4" animations="die 1-2 once" animation="die"'));
    const events = record(game, 'finish');
    game.step(11);
    expect(events).to.have.length(0);
    game.step(60);
    expect([element.frame, events.map(({ name }) => name)]).to.eql([2, ['die']]);
    element.animation = 'die';
    expect(element.frame).to.equal(1);
  });

  it('picks its animation and its facing inside controls, until animation is set', async () => {
    const { game, sprite: element } = await mountScene(`<game-prop x="99" y="96" width="4" height="4" controls="platformer">
      ${sprite('frame-width="4" animations="idle 0, walk 1, jump 2, fall 3, win 4"')}</game-prop>`, 'gravity="900" walls');
    const after = async (steps, ...keys) => (await holdKeys(...keys), game.step(steps), [element.animation, element.frame, element.flipX]);
    game.focus();
    expect(await after(2)).to.eql(['idle', 0, false]);
    expect(await after(1, 'ArrowLeft')).to.eql(['walk', 1, true]);
    expect(await after(1, 'Space')).to.eql(['jump', 2, true]);
    expect(await after(25, 'Space', 'ArrowRight')).to.eql(['fall', 3, false]);
    element.animation = 'win';
    expect(await after(40)).to.eql(['win', 4, false]);
  });

  it('walks the row of its direction, and stands in it', async () => {
    const src = sheet(4, ['red', 'black'], ['lime', 'black'], ['blue', 'black'], ['white', 'yellow']);
    const { game } = await mountScene(sprite('frame-width="4" directions="down left right up" controls="top-down" speed="0"', src));
    const after = async (steps, ...keys) => (await holdKeys(...keys), game.step(steps), colourAt(game, 1, 1));
    game.focus();
    expect([await after(1), await after(1, 'ArrowLeft'), await after(1, 'ArrowRight')]).to.eql(['red', 'lime', 'blue']);
    expect([await after(7, 'ArrowUp'), await after(1)]).to.eql(['yellow', 'white']);
  });

  it('has a collider only when it asks for one', async () => {
    const { scene, sprite: element } = await mountScene(sprite(''));
    expect(scene.at(1, 1)).to.eql([]);
    element.solid = true;
    expect(scene.at(1, 1)).to.eql([element]);
  });

  it('shows the image that was set last', async () => {
    const { game, sprite: element } = await mountScene(sprite(''));
    element.src = sheet(4, ['blue']);
    element.src = sheet(6, ['yellow']);
    await until(() => game.assets.loaded);
    expect(boxOf(game, 'yellow')).to.eql([0, 0, 6, 6]);
  });

  it('still carries what stands on it while a new image is on its way', async () => {
    const box = '<game-prop id="box" y="16" width="4" height="4" dynamic></game-prop>';
    const { game, sprite: floor, box: rider } = await mountScene(sprite('y="20" solid') + box, 'gravity="900"');
    floor.src = sheet(7, ['teal']);
    game.step(30);
    expect([game.assets.loaded, floor.width, rider.y]).to.eql([false, 20, 16]);
    await until(() => game.assets.loaded);
    expect(floor.width).to.equal(7);
    floor.src = '';
    expect(floor.width).to.equal(0);
  });

  it('says which frame, animation or grid is wrong, and shows what it can', async () => {
    const { game } = await mountScene([
      sprite('frame-width="4" frame="9"'), sprite('frame-width="4" animations="walk 1-2" animation="wlak"'),
      sprite('frame-width="4" animations="run 3-4000000000" animation="run"'), sprite('frame-width="99" y="20"'),
    ].join(''));
    game.step(30);
    expectWarning('no frame "9"', '0 to 4');
    expectWarning('"wlak"', 'Did you mean "walk"?');
    expectWarning('no frame "3-4000000000"');
    expectWarning('99 by 4', '20 by 4');
    expect(colourAt(game, 18, 21)).to.equal('white');
  });
});
