import { expect } from 'chai';
import { memberOf } from '../../elements/binding/binding.ts';
import { FrameComposer } from '../../src/picture/frame.ts';
import { boxOf, colourAt, coloursAt, expectWarning, fixture, mountScene, picture, sheet } from '../helpers/game.js';

/** One plain red particle's worth of attributes: no chance, and no fading. */
const EXACT = 'fill="red" spread="0" variation="0" end-opacity="1"';
const emitter = (attributes) => `<game-particles id="sparks" ${attributes}></game-particles>`;
const pixelsOf = (game) => (game.redraw(), picture(game).data.join());

describe('particles', () => {
  it('fly at their speed along the emitter\'s angle, and end with their lifetime', async () => {
    const { game, sparks } = await mountScene(emitter(`x="50" y="20" speed="60" angle="90" particle-lifetime="0.5" ${EXACT}`));
    expect(boxOf(game)).to.equal(null);
    sparks.burst(3);
    expect(boxOf(game, 'red')).to.eql([48, 18, 4, 4]);
    game.step(29);
    expect([sparks.particleCount, boxOf(game, 'red')]).to.eql([3, [48, 47, 4, 4]]);
    game.step();
    expect([sparks.particleCount, boxOf(game)]).to.eql([0, null]);
  });

  it('stream at their rate, whatever the step rate, and are neither elements nor colliders', async () => {
    for (const stepRate of [30, 144]) {
      const { game, scene, sparks } = await mountScene(emitter('width="20" height="20" rate="25" particle-lifetime="9"'), '', `step-rate="${stepRate}"`);
      game.step(stepRate * 2);
      expect([sparks.particleCount, game.stats.nodes, game.querySelectorAll('*').length]).to.eql([50, 1, 2]);
      expect(scene.within(0, 0, 200, 100)).to.eql([]);
      sparks.rate = 0;
      game.step(stepRate);
      expect(sparks.particleCount).to.equal(50);
    }
  });

  it('leave from all over the emitter\'s box, or fan out by their spread and variation', async () => {
    const box = await mountScene(emitter(`x="20" y="30" width="100" height="40" angle="90" speed="0" size="2" ${EXACT}`), '', 'seed="1"');
    box.sparks.burst(5000);
    expect(boxOf(box.game)).to.eql([19, 29, 102, 42]);
    const fan = await mountScene(emitter('x="20" y="50" speed="120" spread="60" size="2" end-opacity="1"'), '', 'seed="1"');
    fan.sparks.burst(5000);
    fan.game.step(30);
    boxOf(fan.game).forEach((value, index) => expect(value).to.be.closeTo([45, 19, 36, 62][index], 1));
  });

  it('stay behind in the world, in an unbroken trail, and scroll with the camera', async () => {
    const { game, ship, camera } = await mountScene(`<game-camera id="camera" x="100" y="50"></game-camera>
      <game-prop id="ship" x="20" y="50" vx="1200">${emitter(`rate="600" speed="0" ${EXACT}`)}</game-prop>`);
    game.step(5);
    expect(boxOf(game, 'red')).to.eql([20, 48, 102, 4]);
    expect(new Set(coloursAt(game, ...Array.from({ length: 100 }, (_, x) => [x + 20, 50])))).to.eql(new Set(['red']));
    ship.y = 0;
    camera.x = 110;
    expect(boxOf(game, 'red')).to.eql([10, 48, 102, 4]);
  });

  it('fall and slow as a dynamic prop does', async () => {
    const motion = 'anchor="center" y="10" gravity-scale="0.5" drag="1"';
    const { game, sparks } = await mountScene(`${emitter(`x="10" ${motion} ${EXACT}`)}
      <game-prop x="10" ${motion} vx="100" width="4" height="4" fill="blue" dynamic z="-1"></game-prop>`, 'gravity="600"');
    sparks.burst(1);
    game.step(40);
    expect(boxOf(game, 'red')).to.eql(boxOf(game));
    expect(boxOf(game, 'red')[1]).to.be.above(50);
  });

  it('fade and grow over their life, and keep the colour that they left with', async () => {
    const { game, sparks } = await mountScene(emitter('x="50" y="50" speed="0" size="10" end-size="30" fill="red"'));
    sparks.burst(1);
    game.step(30);
    expect(boxOf(game)).to.eql([40, 40, 20, 20]);
    Object.assign(sparks, { x: 150, fill: 'blue', shape: 'circle' });
    sparks.burst(1);
    const [old, young, corner] = coloursAt(game, [50, 50], [150, 50], [41, 41]);
    expect(old).to.match(/^255,0,0,12[78]$/);
    expect([young, corner]).to.eql(['blue', 'clear']);
  });

  it('show an image at its own size or the one given, and report one that is missing', async () => {
    const { game, sparks } = await mountScene(emitter(`x="50" y="50" src="${sheet(4, ['lime', 'blue'])}"`), '', 'pixelated');
    sparks.burst(1);
    expect([boxOf(game, 'lime'), boxOf(game, 'blue')]).to.eql([[46, 48, 4, 4], [50, 48, 4, 4]]);
    sparks.size = 16;
    sparks.burst(1);
    expect(boxOf(game)).to.eql([42, 46, 16, 8]);
    await mountScene(emitter('src="/no/spark.png"'));
    expectWarning('<game-particles', '/no/spark.png');
  });

  it('are drawn at the emitter\'s depth, hidden with it, and in the view if it is fixed', async () => {
    const { game, sparks } = await mountScene(`<game-camera x="900" y="900"></game-camera>${emitter(`x="50" y="50" fixed ${EXACT}`)}
      <game-prop x="50" width="50" height="100" fill="blue" fixed></game-prop>`);
    sparks.burst();
    expect([sparks.particleCount, ...coloursAt(game, [49, 50], [51, 50])]).to.eql([20, 'red', 'blue']);
    sparks.z = 1;
    expect(colourAt(game, 51, 50)).to.equal('red');
    sparks.hidden = true;
    expect(boxOf(game, 'red')).to.equal(null);
  });

  it('are drawn between two steps', async () => {
    const { game, sparks } = await mountScene(emitter(`x="10" y="50" speed="600" ${EXACT}`));
    sparks.burst(1);
    game.step(2);
    const leftAt = (progress) => new FrameComposer(memberOf(game)).compose(200, 100, progress).items[0];
    expect([0, 0.25, 1].map(leftAt)).to.eql([18, 20.5, 28]);
  });

  it('repeat under a seed, also after a restart, and leave game.random() alone', async () => {
    const run = async (seed, rate) => {
      const { game, scene } = await mountScene(emitter(`x="100" y="50" rate="${rate}" fill="red"`), '', `seed="${seed}"`);
      game.step(30);
      return { game, scene, pixels: pixelsOf(game), next: game.random() };
    };
    const [first, same, other, none] = [await run(1, 99), await run(1, 99), await run(2, 99), await run(1, 0)];
    expect([same.pixels === first.pixels, other.pixels === first.pixels]).to.eql([true, false]);
    expect(first.next).to.equal(none.next);
    first.scene.restart();
    expect(boxOf(first.game)).to.equal(null);
    first.game.step(30);
    expect(pixelsOf(first.game) === same.pixels).to.equal(true);
  });

  for (const kind of ['authored', 'spawned']) {
    for (const order of ['before', 'after']) {
      it(`are seen to their end when they burst ${order} their ${kind} prop is destroyed, and go on a restart`, async () => {
        const parts = await mountScene(`<game-prop id="rock" x="50" y="50" ${kind === 'spawned' ? 'prefab' : ''}>
          ${emitter(`speed="60" ${EXACT}`)}</game-prop>`);
        const { game, scene } = parts;
        const explode = () => {
          const rock = kind === 'spawned' ? scene.spawn('rock') : parts.rock;
          const actions = [() => rock.firstElementChild.burst(5), () => rock.destroy()];
          scene.delay(0, () => (order === 'before' ? actions : actions.reverse()).forEach((action) => action()));
          game.step(31);
          expect(boxOf(game, 'red')).to.eql([78, 48, 4, 4]);
        };
        explode();
        scene.restart();
        expect(boxOf(game)).to.equal(null);
        explode();
        game.step(30);
        expect([boxOf(game), memberOf(scene).animated.size]).to.eql([null, 0]);
      });
    }
  }

  it('stop streaming when destroyed, and never stream from a prefab', async () => {
    const { game, sparks, pattern } = await mountScene(`${emitter('rate="60"')}<game-particles id="pattern" prefab rate="60"></game-particles>`);
    game.step(10);
    sparks.destroy();
    pattern.burst();
    game.step(10);
    expect([sparks.particleCount, pattern.particleCount]).to.eql([10, 0]);
    game.restart();
    game.step(5);
    expect(sparks.particleCount).to.equal(5);
  });

  it('burst when asked before the game is ready', async () => {
    const game = fixture(`<game-canvas paused><game-scene>${emitter('')}</game-scene></game-canvas>`).firstChild;
    game.querySelector('#sparks').burst(7);
    await game.ready;
    expect(game.querySelector('#sparks').particleCount).to.equal(7);
  });

  it('keep to their limits, and refuse a count that is no number', async () => {
    const { game, scene, sparks } = await mountScene(emitter('') + '<game-particles rate="540000"></game-particles>'.repeat(5));
    sparks.burst('many');
    expectWarning('count="many"');
    sparks.burst(1e6);
    expectWarning('emitter holds at most 10000');
    game.step();
    expectWarning('scene holds at most 50000');
    expect([...scene.children].reduce((sum, { particleCount }) => sum + particleCount, 0)).to.equal(50_000);
  });

  it('look the same under both renderers', async function () {
    const pictures = [];
    for (const renderer of ['webgl', 'canvas']) {
      const { game } = await mountScene(`${emitter('x="40" y="50" rate="60" size="8" fill="orange" shape="circle" blend="add"')}
        <game-particles x="100" y="50" rate="60" end-size="9" fill="lime"></game-particles>
        <game-particles x="160" y="50" rate="60" src="${sheet(4, ['red', 'blue'])}"></game-particles>`,
      'background="black"', `seed="3" renderer="${renderer}"`);
      game.step(40);
      game.redraw();
      if (game.stats.renderer !== renderer) this.skip();
      pictures.push(picture(game).data);
    }
    const [first, second] = pictures;
    expect(first.filter((value, index) => index % 4 < 3 && value > 40).length).to.be.above(2000);
    expect(first.filter((value, index) => Math.abs(value - second[index]) > 40).length).to.be.below(100);
  });
});
