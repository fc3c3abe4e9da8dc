import { expect } from 'chai';
import { holdKeys, mountScene, record } from '../helpers/game.js';

const prop = (attributes) => `<game-prop ${attributes}></game-prop>`;
const box = (x, y, width, height, rest = '') => prop(`x="${x}" y="${y}" width="${width}" height="${height}" ${rest}`);
const typesOf = (events) => events.map(({ type }) => type);
const listen = (element) => record(element, 'collision', 'collisionend');

function stayGrounded(game, rider, steps) {
  for (let step = 0; step < steps; step++) {
    game.step();
    expect(rider.grounded, `step ${step}`).to.equal(true);
  }
}

describe('collision, written as elements', () => {
  for (const shape of ['rect', 'circle']) {
    it(`stops a fast ${shape} at a thin wall, after it crosses a prop that is not solid`, async () => {
      const { game, bullet, wall, coin } = await mountScene(
        box(0, 2, 4, 4, `id="bullet" dynamic vx="6000" shape="${shape}"`) +
          box(150, 0, 8, 8, 'id="coin"') + box(450, 0, 2, 50, 'id="wall" solid'),
      );
      const [atCoin, atWall] = [listen(coin), listen(wall)];
      game.step(30);
      expect([bullet.x, typesOf(atCoin), typesOf(atWall)]).to.eql([446, ['collision', 'collisionend'], ['collision']]);
      expect(atWall[0]).to.deep.include({ other: bullet, side: 'left', normal: { x: 1, y: 0 },
        point: { x: 450, y: 4 } });
    });
  }

  it('slides a box over 100 flush blocks', async () => {
    const blocks = Array.from({ length: 100 }, (_, index) => box(index * 16, 16, 16, 16, 'solid')).join('');
    const { game, slider } = await mountScene(blocks + box(0, 0, 16, 16, 'id="slider" dynamic vx="120"'),
      'gravity="1000"');
    const events = record(slider, 'collision');
    stayGrounded(game, slider, 600);
    expect(slider.x).to.be.closeTo(1200, 1e-6);
    expect([...new Set(events.map(({ side }) => side))]).to.eql(['bottom']);
  });

  it('stacks five crates', async () => {
    const crates = [2, 0, 4, 1, 3].map((level) => box(0, 50 - 40 * level, 32, 32, `id="crate${level}" solid dynamic`));
    const { game, crate4 } = await mountScene(crates.join(''), 'gravity="1000" walls="bottom"');
    game.step(600);
    expect([crate4.y, crate4.vy]).to.eql([-60, 0]);
  });

  it('lets a bullet that destroys itself hit one of three enemies', async () => {
    const { game, bullet } = await mountScene(box(20, 0, 9, 9).repeat(3) + box(0, 0, 4, 4, 'id="bullet" vx="300"'));
    const hits = record(bullet, 'collision');
    bullet.addEventListener('collision', () => bullet.destroy());
    game.step(10);
    expect(hits).to.have.length(1);
  });

  it('tells a plate once that its crate has left the DOM', async () => {
    const { game, plate, crate } = await mountScene(
      box(0, 16, 40, 4, 'id="plate" solid') + box(0, 0, 16, 16, 'id="crate" solid dynamic'), 'gravity="900"');
    const events = listen(plate);
    game.step(30);
    crate.remove();
    game.step(30);
    expect(typesOf(events)).to.eql(['collision', 'collisionend']);
  });

  for (const path of ['0 0, 50 0', '0 0, 0 50']) {
    it(`carries a player on a lift along ${path}`, async () => {
      const { game, hero, lift } = await mountScene(
        box(0, 16, 200, 8, `id="lift" solid path="${path}" speed="100"`) +
          box(10, 0, 12, 16, 'id="hero" controls="platformer" speed="60"'), 'gravity="1000"');
      game.step(10);
      const place = hero.x - lift.x;
      stayGrounded(game, hero, 200);
      expect(hero.x - lift.x).to.be.closeTo(place, 1e-6);
      game.focus();
      await holdKeys('ArrowRight');
      stayGrounded(game, hero, 60);
      expect(hero.x - lift.x - place).to.be.closeTo(60, 6);
      await holdKeys('Space');
      game.step(10);
      expect([hero.grounded, hero.y < lift.y - 30]).to.eql([false, true]);
    });
  }

  it('walks a player down a slope of 45 degrees, and stands one on a box turned by 30', async () => {
    const { game, hero, idler } = await mountScene(
      prop('shape="polygon" points="0 0, 40 0, 340 300, 0 300" solid') +
        box(0, -16, 12, 16, 'id="hero" controls="platformer" speed="120" key-set="arrows"') +
        box(500, 50, 200, 20, 'solid angle="30"') +
          box(590, 0, 12, 16, 'id="idler" controls="platformer" key-set="wasd"'),
      'gravity="1000"');
    game.step(2);
    game.focus();
    await holdKeys('ArrowRight');
    stayGrounded(game, hero, 120);
    expect(hero.y).to.be.above(150);
    expect([idler.x, idler.grounded]).to.eql([590, true]);
  });

  it('turns a child with its parent, and pushes with it', async () => {
    const { game, ball } = await mountScene(
      `<game-prop x="100" y="50" spin="180">${box(0, -2, 60, 4, 'solid')}</game-prop>` +
        box(120, 70, 6, 6, 'id="ball" dynamic shape="circle"'));
    game.step(30);
    expect(ball.x).to.be.below(110);
  });
});
