import { expect } from 'chai';
import { GameProp } from '../../elements/index.ts';
import { boxOf, expectWarning, fixture, mount, mountScene, partsOf, record, sheet } from '../helpers/game.js';

const COIN = `<game-prop id="coin" class="loot" prefab width="6" height="6" fill="red" vx="60" data-worth="5">
  <game-prop width="2" height="2" fill="lime"></game-prop></game-prop>`;

describe('prefabs', () => {
  it('are dormant', async () => {
    const { game, scene, coin } = await mountScene(COIN);
    game.step(5);
    expect([coin.x, boxOf(game), scene.at(1, 1)]).to.eql([0, null, []]);
  });

  it('spawn with their values, classes, data and children, under the given properties', async () => {
    const { game, scene } = await mountScene(COIN);
    const coin = scene.spawn('coin', { x: '20', 'stroke-width': 3, 'data-worth': 7 });
    expect([coin.parentNode, coin.id, coin.prefab, coin.matches('.loot'), coin.dataset.worth, coin.strokeWidth]).to.eql([scene, '', false, true, '7', 3]);
    game.step();
    expect([boxOf(game, 'red'), boxOf(game, 'lime')]).to.eql([[21, 0, 6, 6], [21, 0, 2, 2]]);
    coin.destroy();
    expect([coin.isConnected, coin.destroyed, boxOf(game), game.stats.nodes]).to.eql([false, true, null, 2]);
  });

  it('in the canvas serve every scene, with their images there at once', async () => {
    const game = await mount(`<game-canvas><game-sprite id="tile" prefab src="${sheet(4, ['blue'])}"></game-sprite><game-scene></game-scene></game-canvas>`);
    expect([game.activeScene.spawn('tile').width, boxOf(game, 'blue')]).to.eql([4, [0, 0, 4, 4]]);
  });

  it('are used without writing attributes, and the user\'s own values win', async () => {
    const { game, scene, user } = await mountScene(`<game-prop id="user" use="coin" x="9" fill="blue"></game-prop>${COIN}<game-camera follow=".loot" y="50"></game-camera>`);
    expect([user.width, user.dataset.worth, user.getAttributeNames(), user.children.length]).to.eql([6, '5', ['id', 'use', 'x', 'fill'], 1]);
    expect([user.matches('.loot'), user.matches('.gem'), user.use, scene.spawn('coin', { hidden: true }).use]).to.eql([true, false, 'coin', 'coin']);
    expect(boxOf(game, 'blue')).to.eql([97, 47, 6, 6]);
    user.firstChild.destroy();
    expect(user.children).to.have.length(0);
    scene.restart();
    expect(user.children).to.have.length(1);
    expect(game.toHTML()).to.include('fill="blue"></game-prop>');
    user.removeAttribute('use');
    expect([user.width, user.vx, user.children.length]).to.eql([0, 0, 0]);
    expectWarning('It has no width');
  });

  it('pass on their edits, and build on each other', async () => {
    const { game, scene, coin } = await mountScene(`${COIN}<game-prop id="big" prefab use="coin" width="12"></game-prop>`);
    const big = scene.spawn('big');
    coin.setAttribute('height', '9');
    coin.setAttribute('width', '1');
    coin.firstElementChild.setAttribute('fill', 'white');
    expect([boxOf(game, 'red'), boxOf(game, 'white'), big.className]).to.eql([[0, 0, 12, 9], [0, 0, 2, 2], 'loot']);
    coin.firstElementChild.remove();
    expect(boxOf(game, 'white')).to.equal(null);
  });

  it('give their code to their instances, and may be subclasses', async () => {
    customElements.define('test-mine', class extends GameProp {
      speed = 7;
      width = 1;
      fuse = 1;
      static observedAttributes = [...GameProp.observedAttributes, 'worth'];
    });
    const { game, scene, mine } = await mountScene('<test-mine id="mine" prefab width="8" worth="5"></test-mine>');
    mine.tick = function tick() {
      this.x += this.speed * this.fuse;
    };
    const spawned = scene.spawn(mine, { fuse: 2 });
    game.step();
    expect([spawned.localName, spawned.x, spawned.width, spawned.getAttribute('worth'), mine.x]).to.eql(['test-mine', 14, 8, '5', 0]);
  });

  it('collide when spawned onto something still', async () => {
    const { game, scene, zone } = await mountScene('<game-prop id="dot" prefab width="2" height="2"></game-prop><game-prop id="zone" width="9" height="9"></game-prop>');
    const events = record(zone, 'collision');
    scene.spawn('dot');
    game.step(2);
    expect(events).to.have.length(1);
  });

  it('name what is missing, and never write markup or handlers from properties', async () => {
    const { scene, late } = await mountScene(`${COIN}<game-prop id="late" use="gem"></game-prop>`);
    expectWarning('id="late"', 'no prefab with the id "gem"');
    expect(scene.spawn('cion')).to.equal(null);
    expectWarning('"cion"', 'Did you mean "coin"?');
    expect(scene.spawn('coin', { innerHTML: '<b>' }).querySelector('b')).to.equal(null);
    expectWarning('no property named "innerHTML"');
    scene.insertAdjacentHTML('beforeend', '<game-prop id="gem" prefab width="3"></game-prop>');
    expect(late.width).to.equal(3);
  });

  it('stop at one that uses or holds itself', async () => {
    const { game, scene } = await mountScene(`<game-prop id="a" prefab use="b"></game-prop><game-prop id="b" prefab use="a"></game-prop>
      <game-prop id="c" prefab><game-prop use="c"></game-prop></game-prop>`);
    expectWarning('leads back');
    scene.spawn('a');
    scene.spawn('c');
    expectWarning('would never end');
    expect(game.stats.nodes).to.be.below(10);
  });

  it('do not bring spawned elements back in a cloned page', async () => {
    const { game, scene } = await mountScene(`${COIN}<game-prop id="user" use="coin"></game-prop>`, '', 'paused');
    scene.spawn('coin');
    const clone = partsOf(fixture(game.outerHTML).firstChild);
    await clone.game.ready;
    expect([clone.scene.children.length, clone.user.children.length]).to.eql([2, 1]);
  });
});
