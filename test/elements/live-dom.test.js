import { expect } from 'chai';
import fc from 'fast-check';
import { boxOf, colourAt, fixture, mount, mountScene, partsOf, record } from '../helpers/game.js';

const prop = (properties) => Object.assign(document.createElement('game-prop'), properties);
let components = 0;

function component(markup) {
  const tag = `test-part-${components++}`;
  customElements.define(tag, class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = markup;
    }
  });
  return tag;
}

describe('the DOM as the scene graph', () => {
  it('steps an element that was added in the same task, and not one that was removed', async () => {
    const { game, scene } = await mountScene('');
    const added = scene.appendChild(prop({ vx: 60 }));
    game.step();
    added.remove();
    game.step();
    expect([added.x, game.stats.nodes]).to.eql([1, 0]);
  });

  it('keeps the live state of an element that moves to another parent, game or task', async () => {
    const { game, group, mover } = await mountScene('<game-prop id="group" x="100"></game-prop><game-prop id="mover" vx="60"></game-prop>');
    game.step(5);
    group.append(mover);
    game.step();
    expect([mover.x, mover.worldX]).to.eql([6, 106]);
    mover.remove();
    const other = await mountScene('');
    other.scene.append(mover);
    other.game.step();
    game.step();
    expect([mover.x, mover.worldX]).to.eql([7, 7]);
  });

  it('keeps a node in play, with its lifetime and its rules\' timers, when it moves to another parent', async () => {
    const { game, group, item } = await mountScene(`<game-var name="entries"></game-var><game-prop id="group" x="50"></game-prop>
      <game-prop id="item" lifetime="1" width="4" height="4" fill="red"><game-rule trigger="enter" do="add entries 1"></game-rule></game-prop>`);
    game.step(30);
    group.append(item);
    expect(boxOf(game)).to.eql([50, 0, 4, 4]);
    game.step(30);
    expect([item.destroyed, game.vars.entries]).to.eql([true, 1]);
  });

  it('keeps contacts through a reorder, and the whole game through a move', async () => {
    const { game, scene, box } = await mountScene(
      '<game-prop id="box" width="9" height="9" dynamic></game-prop><game-prop y="20" width="50" height="9" solid></game-prop>', 'gravity="900"');
    game.step(30);
    const events = record(game, 'collision', 'collisionend', 'sceneenter', 'ready');
    scene.append(box);
    fixture('').append(game);
    game.step(5);
    game.remove();
    await Promise.resolve();
    fixture('').append(game);
    game.step(5);
    expect([events, box.y, box.grounded]).to.eql([[], 11, true]);
  });

  it('looks through plain elements, shadow roots and slots, in the order that the page shows', async () => {
    const tag = component(`<game-prop x="10"><slot name="under"></slot>
      <game-prop width="8" height="8" fill="lime"></game-prop><div><slot></slot></div></game-prop>`);
    const { game, top } = await mountScene(`<p><${tag}>
      <game-prop id="top" width="4" height="4" fill="red"></game-prop>
      <game-prop slot="under" width="12" height="12" fill="blue"></game-prop></${tag}></p>`);
    expect(top.worldX).to.equal(10);
    expect([2, 6, 10].map((offset) => colourAt(game, 10 + offset, offset))).to.eql(['red', 'lime', 'blue']);
  });

  it('follows the text content of a text in a shadow root', async () => {
    const tag = component('<game-text>Hello</game-text>');
    const { game, scene } = await mountScene(`<${tag}></${tag}>`);
    scene.firstChild.shadowRoot.firstChild.firstChild.data = '';
    expect(boxOf(game)).to.equal(null);
  });

  it('plays light children inside a canvas that a component renders later', async () => {
    const host = fixture('<late-game><game-prop vx="60"></game-prop></late-game>').firstChild;
    await new Promise((resolve) => setTimeout(resolve));
    host.attachShadow({ mode: 'open' }).innerHTML = '<game-canvas paused><game-scene><slot></slot></game-scene></game-canvas>';
    const game = host.shadowRoot.firstChild;
    await game.ready;
    game.step();
    expect(host.firstChild.x).to.equal(1);
  });

  it('hands children to a subclass that is defined after them', async () => {
    const { child } = await mountScene('<late-ship x="30"><game-prop id="child" x="1"></game-prop></late-ship>');
    customElements.define('late-ship', class extends customElements.get('game-prop') {});
    expect(child.worldX).to.equal(31);
  });

  it('waits for a subclass of the scene that is defined after the toolkit', async () => {
    const game = fixture('<game-canvas><late-scene><game-prop></game-prop></late-scene></game-canvas>').firstChild;
    await Promise.resolve();
    customElements.define('late-scene', class extends customElements.get('game-scene') {});
    await game.ready;
    expect([game.activeScene, game.stats.nodes]).to.eql([game.firstChild, 1]);
  });

  it('enters a scene that comes after the start, and the next when that is removed', async () => {
    const game = await mount('<game-canvas></game-canvas>');
    expect(game.activeScene).to.equal(null);
    game.innerHTML = '<game-scene id="first" background="red"></game-scene><game-scene id="second" background="lime"></game-scene>';
    const { first, second } = partsOf(game);
    expect(game.activeScene).to.equal(first);
    first.remove();
    expect([game.activeScene, colourAt(game, 1, 1)]).to.eql([second, 'lime']);
  });

  it('survives a handler that removes the scene or the game in the middle of a step', async () => {
    for (const victim of ['scene', 'game']) {
      for (const type of ['tick', 'collision']) {
        const parts = await mountScene('<game-prop width="9" height="9" vx="1"></game-prop>'.repeat(3));
        parts.scene.addEventListener(type, () => parts[victim].remove());
        parts.game.step(2);
        expect(parts.game.steps).to.equal(2);
      }
    }
  });

  it('draws in document order after any series of insertions, moves and removals', async () => {
    const { game, scene } = await mountScene('');
    const edit = fc.record({ kind: fc.nat(3), subject: fc.nat(), place: fc.nat(), draws: fc.boolean() });
    fc.assert(fc.property(fc.array(edit, { maxLength: 40 }), (edits) => {
      scene.replaceChildren();
      const drawn = [];
      for (const { kind, subject, place, draws } of edits) {
        const all = [...scene.querySelectorAll('game-prop')];
        const element = kind < 2 || !all.length ? prop({ draw() { drawn.push(this); } }) : all[subject % all.length];
        const target = all[place % all.length];
        if (kind === 3) element.remove();
        else if (!target || element.contains(target)) scene.append(element);
        else target[['before', 'after', 'prepend', 'append'][subject % 4]](element);
        if (draws) game.step();
      }
      drawn.length = 0;
      game.redraw();
      expect(drawn).to.have.ordered.members([...scene.querySelectorAll('game-prop')]);
    }), { seed: 7, numRuns: 60 });
  });

  it('keeps two games apart', async () => {
    const markup = `<game-var name="score"></game-var><game-prop id="dot" prefab width="2" height="2" fill="red"></game-prop>
      <game-camera follow=".hero"></game-camera>`;
    const first = await mountScene(`${markup}<game-prop class="hero" x="900"></game-prop>`);
    const second = await mountScene(markup.replace('red', 'lime'));
    first.game.vars.score = 3;
    second.scene.spawn('dot');
    second.game.step();
    expect([second.game.vars.score, boxOf(second.game, 'lime')]).to.eql([0, [0, 0, 2, 2]]);
  });
});
