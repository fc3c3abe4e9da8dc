import { expect } from 'chai';
import { manualDisplay } from '../helpers/display.js';
import { boxIn, boxOf, coloursAt, mountScene, mouseAt, picture } from '../helpers/game.js';

const HERO = '<game-prop id="hero" x="495" y="495" width="10" height="10" fill="red"></game-prop>';

describe('<game-camera>', () => {
  it('centres on x and y, zooms, turns, and converts both ways', async () => {
    const { game, camera } = await mountScene(`${HERO}<game-camera id="camera" x="490" y="500" zoom="2" angle="90"></game-camera>`);
    expect([boxOf(game), camera.toView(500, 500), camera.toWorld(100, 30)]).to.eql([[90, 20, 20, 20], { x: 100, y: 30 }, { x: 500, y: 500 }]);
    camera.moveBy(10, 0);
    expect([camera.x, camera.y, camera.bounds]).to.eql([490, 510, { x: 465, y: 460, width: 50, height: 100 }]);
  });

  it('follows the centre of the prop that it is in, and not its angle', async () => {
    const { game, hero, camera } = await mountScene(HERO.replace('</', '<game-camera id="camera"></game-camera></'));
    Object.assign(hero, { vx: 60, angle: 90 });
    game.step(10);
    expect([camera.x, camera.y, camera.toView(520, 500)]).to.eql([510, 500, { x: 110, y: 50 }]);
  });

  it('follows a selector live, and stays put when its target is gone', async () => {
    const { game, scene, camera } = await mountScene(`<game-camera id="camera" follow=".lead"></game-camera>
      <game-prop id="scout" class="lead" prefab x="700"></game-prop>`);
    expect(camera.x).to.equal(100);
    const scout = scene.spawn('scout', { x: 300 });
    game.step();
    scout.destroy();
    game.step();
    expect(camera.x).to.equal(300);
  });

  it('follows the first match in the document, whichever came into play first', async () => {
    const { scene, camera } = await mountScene('<game-prop class="lead" x="900"></game-prop><game-camera id="camera" follow=".lead"></game-camera>');
    scene.insertAdjacentHTML('afterbegin', '<game-prop class="lead" x="500"></game-prop>');
    expect(camera.toWorld(100, 0).x).to.equal(500);
  });

  it('lets its target move in the dead zone', async () => {
    const { game, hero, camera } = await mountScene(`${HERO}<game-camera id="camera" follow="#hero" deadzone="40 20"></game-camera>`);
    Object.assign(hero, { x: 495 + 15, y: 495 + 15 });
    game.step();
    expect([camera.x, camera.y]).to.eql([500, 505]);
  });

  for (const rate of [30, 120]) {
    it(`starts on its target and smooths by time, at ${rate} steps a second`, async () => {
      const { game, hero, camera } = await mountScene(`${HERO}<game-camera id="camera" follow="#hero" smoothing="0.5"></game-camera>`, '', `step-rate="${rate}"`);
      expect(camera.x).to.equal(500);
      hero.x += 100;
      game.step(rate / 2);
      expect(camera.x).to.be.closeTo(600 - 100 / Math.E, 1e-6);
    });
  }

  it('stays inside a scene that states its size, and centres one that is smaller than its view', async () => {
    const { game, camera } = await mountScene(`${HERO}<game-camera id="camera" follow="#hero"></game-camera>`, 'width="520" height="60"');
    expect([camera.x, camera.y]).to.eql([420, 30]);
    camera.zoom = 2;
    game.step();
    expect([camera.x, camera.y]).to.eql([470, 35]);
  });

  it('uses the first camera, or the one last made active', async () => {
    const { game, second, third } = await mountScene(`${HERO}<game-camera x="500" y="500"></game-camera>
      <game-prop><game-camera id="second" follow=".none" x="510" y="500"></game-camera></game-prop><game-camera id="third" x="520" y="500"></game-camera>`);
    const seen = [() => {}, () => (third.active = true), () => (second.active = true)].map((change) => (change(), boxOf(game)[0]));
    expect(seen).to.eql([95, 75, 85]);
  });

  it('leaves fixed nodes alone and scrolls others by their parallax', async () => {
    const { game } = await mountScene(`<game-prop fixed x="5" width="4" height="4" fill="red"></game-prop>
      <game-prop parallax="0.5"><game-prop x="250" width="4" height="4" fill="lime"></game-prop></game-prop><game-camera x="500"></game-camera>`);
    expect([boxOf(game, 'red'), boxOf(game, 'lime')]).to.eql([[5, 0, 4, 4], [50, 0, 4, 4]]);
  });

  it('splits the screen, clips each part, draws fixed nodes once, and points into the part under the pointer', async () => {
    const { game } = await mountScene(`<game-prop x="-500" y="-500" width="1000" height="1000" fill="red"></game-prop>
      <game-prop x="990" y="-10" width="20" height="20" fill="lime"></game-prop><game-prop fixed x="98" width="4" height="4" fill="white"></game-prop>
      <game-camera x="0" y="0" viewport="0 0 50% 100%"></game-camera><game-camera x="1000" y="0" viewport="100 0 100 100"></game-camera>`);
    expect(['red', 'lime', 'white'].map((colour) => boxOf(game, colour))).to.eql([[0, 0, 100, 100], [140, 40, 20, 20], [98, 0, 4, 4]]);
    await mouseAt(game, 160, 50);
    expect(game.input.pointer).to.include({ x: 1010, y: 0 });
  });

  it('draws a minimap over the main view', async () => {
    const { game } = await mountScene(`${HERO}<game-camera x="500" y="500" zoom="0.4" viewport="160 0 40 40"></game-camera>
      <game-camera x="500" y="500" zoom="30"></game-camera>`, 'background="blue"');
    expect(coloursAt(game, [100, 50], [165, 5], [180, 20])).to.eql(['red', 'blue', 'red']);
  });

  it('shakes the picture within its strength, for its time, and uses no random number of the game', async () => {
    const { game, camera } = await mountScene(`${HERO}<game-camera id="camera" follow="#hero"></game-camera>`, '', 'seed="1"');
    const roll = game.random();
    game.seed = '1';
    camera.shake(8, 0.2);
    const offsets = Array.from({ length: 13 }, () => (game.step(), Math.abs(boxOf(game)[0] - 95)));
    expect(Math.max(...offsets)).to.be.within(4, 8);
    expect([offsets.at(-1), camera.x, game.random()]).to.eql([0, 500, roll]);
  });

  for (const width of [10, 13]) {
    it(`keeps a target ${width} px wide on one screen pixel at 37 px/s when pixelated, while the world moves by whole pixels`, async () => {
      const display = manualDisplay();
      const { game } = await mountScene(`<game-prop x="30.3" y="30" width="4" height="4" fill="lime"></game-prop>
        <game-prop x="0.2" width="${width}" height="9" vx="37" fill="red"><game-camera></game-camera></game-prop>`, '', 'pixelated style="width: 400px"');
      const places = new Set();
      game.play();
      display.frames(50, 1000 / 144, () => {
        const drawn = picture(game);
        places.add(boxIn(drawn, 'red').join());
        expect(boxIn(drawn, 'lime')[0] % 2).to.equal(0);
      });
      expect([...places]).to.have.length(1);
    });
  }
});

describe('culling', () => {
  it('draws only what is in view, as nodes move, rest, grow and go', async () => {
    const row = Array.from({ length: 300 }, (_, index) => `<game-prop x="${index * 50}" width="10" height="10" fill="blue"></game-prop>`);
    const { game, camera, hero } = await mountScene(`${row.join('')}${HERO}<game-camera id="camera" x="5120"></game-camera>`);
    const seen = () => [boxOf(game, 'red')?.[0], game.stats.drawn];
    expect(seen()).to.eql([undefined, 4]);
    Object.assign(hero, { x: 5030, y: 20 });
    expect(seen()).to.eql([10, 5]);
    game.step(800);
    expect(seen()).to.eql([10, 5]);
    Object.assign(hero, { x: 0, width: 9000 });
    camera.x = 8020;
    expect(seen()).to.eql([0, 5]);
    hero.remove();
    expect(seen()).to.eql([undefined, 4]);
  });

  it('keeps a stroke or a turned corner that reaches into view', async () => {
    const { game } = await mountScene(`<game-prop x="-24" width="20" height="20" stroke="red" stroke-width="12"></game-prop>
      <game-prop x="210" y="20" width="4" height="60" angle="90" fill="lime"></game-prop>`);
    expect([boxOf(game, 'red')[2], boxOf(game, 'lime')[2]]).to.eql([2, 18]);
  });
});
