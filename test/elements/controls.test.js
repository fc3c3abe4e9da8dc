import { expect } from 'chai';
import { holdKeys, mountScene, mouseAt } from '../helpers/game.js';

async function controlled(attributes, others = '', sceneAttributes = 'gravity="900" walls height="200"') {
  const parts = await mountScene(`<game-prop id="hero" ${attributes} x="50" y="50" width="10" height="10"></game-prop>${others}`, sceneAttributes);
  parts.game.focus();
  return parts;
}

function highestRise({ game, hero }, steps = 60) {
  const start = hero.y;
  return start - Math.min(...Array.from({ length: steps }, () => (game.step(), hero.y)));
}

describe('controls="platformer"', () => {
  for (const rate of [30, 60, 144]) {
    it(`jumps as high as jump says at ${rate} steps a second, and once for one press`, async () => {
      const parts = await controlled('controls="platformer" jump="60" y="190"');
      parts.game.stepRate = rate;
      parts.game.step(5);
      await holdKeys('Space');
      expect(highestRise(parts, rate)).to.be.closeTo(60, 0.2);
      expect(highestRise(parts, rate)).to.equal(0);
    });
  }

  it('jumps lower when the key is let go early', async () => {
    const parts = await controlled('controls="platformer" y="190"');
    await holdKeys('Space');
    parts.game.step(3);
    await holdKeys();
    highestRise(parts, 6);
    expect(190 - parts.hero.y).to.be.within(12, 24);
    expect(highestRise(parts)).to.be.below(1);
  });

  for (const [height, jumps] of [[2, true], [60, false]]) {
    it(`${jumps ? 'keeps' : 'forgets'} a jump pressed ${height} px before landing`, async () => {
      const { game, hero } = await controlled(`controls="platformer" y="${190 - height}"`);
      await holdKeys('Space');
      const speeds = Array.from({ length: 40 }, () => (game.step(), hero.vy));
      expect(Math.min(...speeds) < -200).to.equal(jumps);
    });
  }

  for (const [late, jumps] of [[3, true], [10, false]]) {
    it(`${jumps ? 'forgives' : 'refuses'} a jump ${late} steps after a ledge, and gives no second one`, async () => {
      const { game, hero } = await controlled('controls="platformer"', '<game-prop y="60" width="60" height="9" solid></game-prop>');
      await holdKeys('ArrowRight');
      do game.step();
      while (hero.grounded);
      game.step(late - 1);
      await holdKeys('Space');
      game.step();
      expect(hero.vy < 0).to.equal(jumps);
      await holdKeys();
      game.step();
      const { vy } = hero;
      await holdKeys('Space');
      game.step();
      expect(hero.vy).to.be.above(vy);
    });
  }

  it('never rebounds', async () => {
    const { game, hero } = await controlled('controls="platformer" bounce="1"');
    const speeds = Array.from({ length: 90 }, () => (game.step(), hero.vy));
    expect([Math.min(...speeds), hero.grounded]).to.eql([0, true]);
  });

  it('gives each of two players their own keys, where up jumps', async () => {
    const { game, hero, rival } = await controlled('controls="platformer" key-set="arrows" y="190" speed="60"',
      '<game-prop id="rival" x="100" y="190" width="10" height="10" controls="platformer" key-set="wasd" speed="60"></game-prop>');
    await holdKeys('ArrowLeft', 'KeyW', 'Space');
    game.step(10);
    expect([Math.round(hero.x), hero.y, rival.x, rival.y < 170]).to.eql([40, 190, 100, true]);
  });
});

describe('the other controls', () => {
  for (const [controls, expected] of [['top-down', [92, 92]], ['horizontal', [110, 50]], ['vertical', [50, 110]]]) {
    it(`${controls} moves at speed on its own axes, with no gravity, and stops with the keys`, async () => {
      const { game, hero } = await controlled(`controls="${controls}" speed="60"`);
      await holdKeys('KeyD', 'ArrowDown');
      game.step(60);
      await holdKeys();
      game.step(10);
      expect([hero.x, hero.y].map(Math.round)).to.eql(expected);
    });
  }

  it('horizontal is not pushed off its line', async () => {
    const { game, hero } = await controlled('controls="horizontal" solid',
      '<game-prop x="50" width="10" height="10" solid dynamic mass="100"></game-prop>');
    game.step(120);
    expect(hero.y).to.equal(50);
  });

  it('pointer waits for the pointer, goes to it at speed, and is stopped by solids', async () => {
    const { game, hero } = await controlled('controls="pointer" speed="60"', '<game-prop x="120" width="4" height="100" solid></game-prop>');
    game.step(5);
    expect([hero.x, hero.y]).to.eql([50, 50]);
    await mouseAt(game, 95, 55);
    game.step(20);
    expect(hero.x).to.be.closeTo(70, 0.01);
    game.step(60);
    expect(hero.x).to.be.closeTo(90, 0.01);
    await mouseAt(game, 180, 55);
    game.step(120);
    expect(hero.x).to.be.closeTo(110, 0.01);
  });
});
