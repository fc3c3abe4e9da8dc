import { expect } from 'chai';
import { GameProp, TickEvent, toDegrees, toRadians, Vector } from '../../elements/index.ts';
import { boxOf, expectWarning, mountScene, record, until } from '../helpers/game.js';

describe('tick and draw', () => {
  it('tick runs before the physics, with the step\'s length, and stops when taken away', async () => {
    const { game, scene, prop } = await mountScene('<game-prop id="prop"></game-prop>');
    const [events, above] = [record(scene, 'tick'), record(game, 'tick')];
    prop.tick = (dt) => (prop.vx += 1 / dt);
    game.step(2);
    prop.tick = null;
    game.step();
    expect([prop.x, above, events.map(({ dt, steps }) => [dt, steps])]).to.eql([5, [], [[1 / 60, 1], [1 / 60, 2], [1 / 60, 3]]]);
    expect(events[0]).to.be.instanceOf(TickEvent);
  });

  it('refuses a step inside a step', async () => {
    const { game, prop } = await mountScene('<game-prop id="prop"></game-prop>');
    prop.tick = () => game.step();
    game.step();
    expectWarning('inside a step');
    expect(game.steps).to.equal(1);
  });

  customElements.define('test-dial', class extends GameProp {
    length = 0;
    tick() {
      this.length += 5;
    }
    draw(context) {
      context.fillStyle = 'red';
      context.fillRect(0, 0, this.length, 2);
      context.save();
      context.translate(500, 0);
    }
  });

  for (const renderer of ['canvas', 'webgl']) {
    it(`a subclass ticks, and draws from its top left in order with other nodes, under renderer="${renderer}"`, async () => {
      const { game, dial } = await mountScene(`<test-dial id="dial" x="20" y="20" width="4" height="4" anchor="center" scale="2"></test-dial>
        <game-prop x="16" y="10" width="5" height="20" fill="lime"></game-prop>`, '', `renderer="${renderer}"`);
      game.step(3);
      expect([boxOf(game, 'red'), boxOf(game, 'lime')]).to.eql([[21, 16, 25, 4], [16, 10, 5, 20]]);
      dial.destroy();
      game.step();
      expect([dial.length, boxOf(game, 'red')]).to.eql([15, null]);
    });

    it(`cache leaves a child with its own parallax where it is without it, under renderer="${renderer}"`, async () => {
      const { game, layer, far } = await mountScene(`<game-prop id="layer" cache>
        <game-prop id="far" x="120" width="10" height="10" fill="red"></game-prop>
        </game-prop><game-camera x="200" y="50"></game-camera>`, '', `renderer="${renderer}"`);
      const seen = [[layer, { cache: true }], [far, { parallax: 0.5 }], [layer, { cache: false }], [layer, { cache: true }], [far, { parallax: 1 }]]
        .map(([element, values]) => (Object.assign(element, values), boxOf(game, 'red')));
      expect(seen).to.eql([20, 70, 70, 70, 20].map((x) => [x, 0, 10, 10]));
    });

    it(`cache draws a subtree once, wherever it moves, and again after an edit, under renderer="${renderer}"`, async () => {
      const { game, layer, child, art } = await mountScene(`<game-prop id="layer" cache x="10" vx="60">
        <game-prop id="child" x="5" width="4" height="4" fill="red"></game-prop><game-prop id="art" y="10" width="4" height="4"></game-prop></game-prop>`, '', `renderer="${renderer}"`);
      let draws = 0;
      art.draw = (context) => (draws++, context.fillRect(0, 0, 4, 4));
      const places = [1, 2, 3].map(() => (game.step(), boxOf(game, 'red')[0]));
      expect([places, draws, game.stats.drawn, boxOf(game, 'black')]).to.eql([[16, 17, 18], 1, 1, [13, 10, 4, 4]]);
      child.x = 50;
      expect(boxOf(game, 'red')[0]).to.equal(63);
      child.destroy();
      expect(boxOf(game, 'red')).to.equal(null);
      layer.cache = false;
      expect(boxOf(game, 'black')).to.eql([13, 10, 4, 4]);
    });
  }
});

describe('timers', () => {
  it('ring on game time, and can be paused, resumed and cancelled', async () => {
    const { game, scene } = await mountScene('');
    const rings = [];
    scene.delay(0.5, () => rings.push(`once ${game.steps}`));
    const timer = scene.every('200ms', () => rings.push(game.steps));
    game.step(30);
    timer.pause();
    game.step(100);
    timer.resume();
    game.step(6);
    timer.cancel();
    game.step(100);
    expect(rings).to.eql([12, 24, 'once 30', 136]);
  });

  it('ring on every nth step without drifting', async () => {
    const { game, scene } = await mountScene('');
    const rings = [];
    scene.every(3 / game.stepRate, () => rings.push(game.steps));
    game.step(3000);
    expect(rings).to.eql(Array.from({ length: 1000 }, (_, index) => index * 3 + 3));
  });

  it('ring at most once a step, survive an exception, and refuse a bad time', async () => {
    const { game, scene } = await mountScene('');
    let rings = 0;
    scene.every(0, () => (rings++, undefined.x));
    scene.delay('soon', () => (rings += 100));
    game.step(3);
    expectWarning('every() callback threw');
    expectWarning('delay("soon")', 'Expected seconds');
    expect(rings).to.equal(3);
  });
});

describe('tweens', () => {
  it('change numbers, percentages and colours on game time, and resolve at the end', async () => {
    const { game, prop } = await mountScene('<game-prop id="prop" width="4" height="4" fill="black"></game-prop>');
    const done = prop.tween({ x: '50%', y: 40, fill: 'white', solid: true }, { duration: '500ms' });
    game.step(15);
    expect([Math.round(prop.x), Math.round(prop.y), prop.solid, boxOf(game, '128,128,128,255')]).to.eql([50, 20, false, [50, 20, 4, 4]]);
    game.step(15);
    await done;
    expect([prop.x, prop.y, prop.fill, prop.solid]).to.eql([100, 40, 'white', true]);
  });

  it('ease by name or by function, and a later one takes over a property', async () => {
    const { game, prop } = await mountScene('<game-prop id="prop"></game-prop>');
    prop.tween({ x: 100, z: 100 }, { easing: 'ease-in' });
    prop.tween({ y: 100, z: -100 }, { easing: Math.sqrt });
    game.step(15);
    expect([prop.x, prop.y, prop.z].map((value) => Number(value.toFixed(2)))).to.eql([6.25, 50, -50]);
  });

  it('resolve when cut short by destroy or by a restart', async () => {
    const { game, scene, first, second } = await mountScene('<game-prop id="first"></game-prop><game-prop id="second"></game-prop>');
    const done = [first, second].map((prop) => prop.tween({ x: 60 }));
    first.destroy();
    game.step();
    await done[0];
    scene.restart();
    await done[1];
    game.step(9);
    expect([first.x, second.x]).to.eql([0, 0]);
  });

  it('resolve with no further step when the prop leaves its scene, and go on when it moves within it', async () => {
    const props = ['first', 'second', 'third'].map((id) => `<game-prop id="${id}"></game-prop>`);
    const { game, scene, first, second, third } = await mountScene(props.join(''));
    const ended = [];
    for (const prop of [first, second, third]) prop.tween({ x: 60 }).then(() => ended.push(prop.id));
    game.appendChild(document.createElement('game-scene')).append(first);
    second.remove();
    scene.appendChild(document.createElement('game-prop')).append(third);
    await until(() => ended.length > 1);
    expect(ended).to.have.members(['first', 'second']);
    scene.append(first);
    game.step(60);
    expect([first.x, second.x, third.x]).to.eql([0, 0, 60]);
  });

  it('carry a rider, and name a bad property or easing', async () => {
    const { game, lift, rider } = await mountScene(`<game-prop id="lift" y="10" width="30" height="5" solid></game-prop>
      <game-prop id="rider" width="10" height="10" dynamic></game-prop>`, 'gravity="900"');
    game.step(2);
    lift.tween({ x: 60, opactiy: 0 }, { easing: 'lineer' });
    expectWarning('Did you mean "opacity"?');
    expectWarning('Did you mean "linear"?');
    game.step(60);
    expect(rider.x).to.be.closeTo(60, 1.1);
  });
});

describe('vectors and angles', () => {
  it('do their sums without changing', () => {
    const vector = new Vector(3, 4);
    const other = { x: 3, y: 1 };
    const results = [vector.add(other), vector.subtract(other), vector.multiply(2), vector.divide(2), vector.normalize(), new Vector().normalize(), Vector.fromAngle(90, 2), vector];
    expect(results.map(({ x, y }) => [x, y])).to.eql([[6, 5], [0, 3], [6, 8], [1.5, 2], [0.6, 0.8], [0, 0], [0, 2], [3, 4]]);
    expect([vector.magnitude, vector.dot(other), vector.distanceTo(other), vector.angleTo(other), new Vector(-1, 0).angle]).to.eql([5, 13, 3, -90, 180]);
    expect([toRadians(180), toDegrees(Math.PI / 2)]).to.eql([Math.PI, 90]);
  });
});
