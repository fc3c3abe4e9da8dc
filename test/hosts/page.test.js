import { autop } from '@wordpress/autop';
import { expect } from 'chai';
import {
  boxOf, cleanUps, colourAt, expectWarning, fixture, mount, mountScene, mouseAt, nextFrame, partsOf, picture, record, takeWarnings, until,
} from '../helpers/game.js';

const RED_BOX = '<game-prop id="box" x="10" y="20" width="30" height="40" fill="red"></game-prop>';

describe('in a host page', () => {
  it('draws at the right size when it is shown after starting in display: none', async () => {
    const holder = fixture(`<div style="display: none; width: 100px"><game-canvas width="200" height="100"><game-scene>${RED_BOX}</game-scene></game-canvas></div>`);
    const game = holder.querySelector('game-canvas');
    await game.ready;
    holder.firstChild.style.display = 'block';
    await until(() => game.steps > 0 && picture(game).width === 100);
    expect([game.offsetWidth, game.offsetHeight, boxOf(game, 'red')]).to.eql([100, 50, [5, 10, 15, 20]]);
  });

  it('does not bring back what was spawned when a cloned page is restored', async () => {
    const { game, scene } = await mountScene(`<game-prop id="ship" prefab width="5" height="5" fill="red"><game-prop class="gun"></game-prop></game-prop>
      <game-prop id="placed" use="ship" x="50"></game-prop>`, '', 'paused');
    scene.spawn('ship', { x: 10 });
    game.step();
    // Turbo keeps a clone, and htmx the text.
    for (const restored of [fixture('').appendChild(game.cloneNode(true)), fixture(game.outerHTML).firstChild]) {
      await restored.ready;
      expect(boxOf(restored, 'red')).to.eql([50, 0, 5, 5]);
      expect([restored.querySelectorAll('game-prop').length, restored.querySelectorAll('#placed > .gun').length]).to.eql([4, 1]);
    }
  });

  describe('after wpautop has met a blank line', () => {
    const FALLING = '<game-prop id="crate" width="10" height="10" dynamic></game-prop>';
    const FLOOR = '<game-prop id="floor" y="50" width="100" height="10" solid></game-prop>';
    const gameOf = (content) => `<game-canvas>\n<game-scene gravity="900">\n${content}\n</game-scene>\n</game-canvas>`;

    it('plays on with the props that are still in the canvas, and names the cause', async () => {
      const { game, crate, floor } = partsOf(await mount(autop(`<div>${gameOf(`${FALLING}\n\n${FLOOR}`).replace('\n', '\n\n')}</div>`)));
      expect(floor.parentElement.closest('game-scene, game-canvas')).to.equal(game);
      game.step(60);
      expect(crate.y).to.be.closeTo(40, 0.1);
      expectWarning('id="floor"', 'blank line', 'src');
    });

    it('plays what is left when the whole canvas was closed, and names the cause', async () => {
      const { game, crate, floor } = partsOf(await mount(autop(gameOf(`${FALLING}\n\n${FLOOR}`))));
      await new Promise((resolve) => setTimeout(resolve));
      game.step(60);
      expect([floor, crate.y > 100]).to.eql([undefined, true]);
      expectWarning('id="floor"', 'outside any', 'blank line', 'src');
    });
  });

  describe('with a slash for an end tag', () => {
    it('says which prop swallowed its siblings', async () => {
      await mountScene('\n  <game-prop id="a" />\n  <game-prop id="b"></game-prop>\n  <game-prop id="c" />\n');
      expectWarning('id="a"', '"/>"', '</game-prop>');
    });

    it('says that a canvas swallowed the page', async () => {
      await mount('\n<game-canvas />\n<p>The rest of the article</p>\n');
      expectWarning('"/>"', '</game-canvas>');
    });

    it('reads what follows an element that holds nothing as its siblings', async () => {
      const { game } = await mountScene(`<game-var name="a" />${RED_BOX}`);
      expect(colourAt(game, 15, 25)).to.equal('red');
      expectWarning('<game-var', '"/>"');
    });

    it('says nothing of true nesting, indented or not', async () => {
      await mountScene('\n<game-prop>\n<game-prop></game-prop>\n</game-prop>\n  <game-prop>\n    <game-prop></game-prop></game-prop>');
      expect(takeWarnings()).to.eql([]);
    });
  });

  describe('with names as editors leave them', () => {
    it('reads camelCase and underscores', async () => {
      const { a } = await mountScene('<game-sprite id="a" frameWidth="8" frame_height="4"></game-sprite>');
      expect([a.frameWidth, a.frameHeight]).to.eql([8, 4]);
    });

    it('reads an attribute after a no-break space', async () => {
      const { game, a } = await mountScene('<game-prop id="a"\u00a0x="3" \u00a0max-speed="4"\u00a0solid y="5"\u00a0></game-prop>');
      game.restart();
      expect([a.x, a.maxSpeed, a.solid, a.y]).to.eql([3, 4, true, 5]);
    });

    it('names a no-break space that it cannot read past', async () => {
      await mountScene('<game-prop id="a" solid\u00a0dynamic></game-prop><game-prop id="b"\u00a0class="c"></game-prop><game-prop\u00a0x="1"></game-prop>');
      for (const part of ['id="a"', 'id="b"', 'no such tag']) expectWarning(part, 'no-break space');
    });
  });

  describe('under the page\'s own styles', () => {
    const STYLES = {
      'a reset': '* { margin: 0; padding: 0; border: 0; box-sizing: border-box; min-width: 0 } canvas, .frame { display: none }',
      'rules for everything': `* { box-sizing: border-box !important; font: italic 30px/3 serif !important; letter-spacing: 9px !important;
        word-spacing: 9px !important; text-align: center !important; text-transform: uppercase !important; position: relative !important;
        transition: all 9s !important; max-width: 100% !important; image-rendering: pixelated !important }`,
      'padding and borders on everything': '* { padding: 7px !important; border: 3px solid !important }',
      'all: unset': 'game-canvas, game-canvas * { all: unset } div { width: 200px }',
      'display: block on everything': 'body * { display: block !important }',
      'right to left': 'html { direction: rtl }',
      'vertical writing': 'body div { writing-mode: vertical-rl }',
    };

    async function play() {
      const { game, box } = await mountScene(`${RED_BOX}<game-text x="60" y="10" width="130" fill="blue" text="Coins: 12! (a+b)"></game-text>`);
      const clicks = record(box, 'pointerdown');
      await nextFrame();
      await mouseAt(game, 12, 22, 'click');
      game.redraw();
      const { width, height, data } = picture(game);
      game.parentNode.remove();
      return { width, height, clicks: clicks.map(({ worldX, worldY }) => [worldX, worldY].map(Math.round)), pixels: data.join() };
    }

    let plain;
    before(async () => (plain = await play()));

    for (const [name, rules] of Object.entries(STYLES)) {
      it(`is the same game with ${name}`, async () => {
        const style = document.head.appendChild(Object.assign(document.createElement('style'), { textContent: rules }));
        cleanUps.push(() => style.remove());
        const { pixels, ...rest } = await play();
        expect(rest).to.eql({ width: 200, height: 100, clicks: [[12, 22]] });
        expect(pixels === plain.pixels, 'the same picture').to.equal(true);
      });
    }
  });
});
