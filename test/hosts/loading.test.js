import { expect } from 'chai';
import { boxOf, nextFrame, until } from '../helpers/game.js';
import { newFolder, openPage, serve } from './served.js';

const MODULE = '<script type="module" src="/dist/game-elements.js"></script>';

/** A game with a place for a script at each point where the parser could meet one. */
const gameWith = ({ before = '', inCanvas = '', inScene = '', inProp = '', after = '' }) => `${before}
  <game-canvas width="100" height="100" paused>${inCanvas}
    <game-scene gravity="900">
      <game-prop id="crate" use="box" x="10">${inProp}
        <game-camera x="50" y="50" follow="#floor"></game-camera>
      </game-prop>${inScene}
      <game-prop id="floor" y="45" width="100" height="10" solid></game-prop>
    </game-scene>
    <game-prop id="box" prefab width="10" height="10" fill="red" dynamic></game-prop>
  </game-canvas>${after}`;

async function expectToPlay(page) {
  const game = page.document.querySelector('game-canvas');
  await game.ready;
  game.step(60);
  expect(boxOf(game, 'red')).to.eql([10, 35, 10, 10]);
  return game;
}

describe('loading the script', () => {
  let classicUrl;
  let classic;
  before(async () => {
    classicUrl = URL.createObjectURL(await (await fetch('/dist/game-elements.classic.js')).blob());
    // A classic script runs at the very point where it stands.
    classic = `<script src="${classicUrl}"></script>`;
  });

  for (const place of ['before', 'inCanvas', 'inScene', 'inProp', 'after']) {
    it(`plays the same with the script ${place}`, async () => {
      const page = await openPage(gameWith({ [place]: classic }));
      await expectToPlay(page);
      expect(page.complaints).to.eql([]);
    });
  }

  it('plays the same with two copies, of either kind', async () => {
    for (const scripts of [{ before: classic, inScene: classic }, { before: MODULE, after: classic }]) {
      const page = await openPage(gameWith(scripts));
      await expectToPlay(page);
      expect(page.complaints).to.eql([]);
    }
  });

  it('counts listeners and properties from long before it came', async () => {
    const page = await openPage(gameWith({}).replace(' x="10"', ''));
    const crate = page.document.querySelector('#crate');
    const heard = [];
    crate.x = '10';
    crate.addEventListener('collision', ({ other }) => heard.push(other.id));
    page.document.head.append(Object.assign(page.document.createElement('script'), { src: classicUrl }));
    await until(() => page.customElements.get('game-canvas'));
    await expectToPlay(page);
    expect([heard, page.complaints]).to.eql([['floor'], []]);
  });

  describe('with a second module that is slow to come', () => {
    const LISTENER = "document.addEventListener('sceneenter', () => (window.heard = true));";

    /** Gives the page once the toolkit has run, while the module is still held back. */
    async function openHeld() {
      const folder = newFolder();
      await serve(`${folder}slow.js`, '', { held: true });
      const opened = openPage(gameWith({ before: `${classic}<script type="module" src="slow.js"></script>` }), { folder });
      const page = () => document.querySelector('iframe')?.contentWindow;
      await until(() => page()?.document.readyState === 'interactive' && page().customElements.get('game-canvas'));
      return { page: page(), release: () => serve(`${folder}slow.js`, LISTENER).then(() => opened) };
    }

    it('waits for it, so that it hears the first scene', async () => {
      const { page, release } = await openHeld();
      // The turns in which a game that did not wait would start.
      for (let turn = 0; turn < 3; turn++) await new Promise((resolve) => page.setTimeout(resolve));
      await release();
      await expectToPlay(page);
      expect(page.heard).to.equal(true);
    });

    it('starts without it in the end', async () => {
      const { page, release } = await openHeld();
      await expectToPlay(page);
      await release();
      expect(page.heard).to.equal(undefined);
    });
  });

  it('finds a self-closed tag even when it ran before the parser got there', async () => {
    const page = await openPage(`${classic}<game-canvas>\n <game-scene>\n  <game-prop id="a" />\n  <game-prop id="b" />\n </game-scene>\n</game-canvas>\n`);
    await page.document.querySelector('game-canvas').ready;
    expect(page.complaints).to.have.length(1);
    expect(page.complaints[0]).to.include('id="a"').and.include('</game-prop>');
  });

  it('warns of a tag that another script has taken, and plays with the rest', async () => {
    const taken = '<script>customElements.define("game-text", class extends HTMLElement {})</script>';
    const page = await openPage(gameWith({ before: taken + classic, inScene: '<game-text>Theirs</game-text>' }));
    await expectToPlay(page);
    expect(page.complaints).to.have.length(1);
    expect(page.complaints[0]).to.include('<game-text> is already defined');
  });

  it('throws nothing when the canvas tag itself is taken', async () => {
    const page = await openPage(gameWith({ before: `<script>customElements.define("game-canvas", class extends HTMLElement {})</script>${classic}` }));
    await until(() => page.complaints.length > 1);
    expect(page.complaints[0]).to.include('<game-canvas> is already defined');
    expect(page.complaints.slice(1).filter((complaint) => !complaint.includes('outside any <game-canvas>'))).to.eql([]);
  });

  it('violates no strict Content Security Policy, with every part of the canvas in use', async () => {
    const page = await openPage(`${MODULE}
      <game-canvas click-to-play poster="/test/render/red.svg" cursor="/test/render/red.svg" touch-controls="on" sound-controls="on" debug inspect>
        <game-var name="best" persist></game-var><game-sound name="coin" effect="coin"></game-sound><p slot="hud">Best</p>
        <game-scene transition="fade">
          <game-sprite src="/test/render/red.svg" label="Hero" controls="top-down"></game-sprite>
          <game-prop id="wall" prefab fill="red"></game-prop><game-tilemap rows="#." legend="# wall"></game-tilemap>
          <game-text label="Best" text="{best}"></game-text><game-rule trigger="enter" do="play coin"></game-rule>
        </game-scene>
      </game-canvas>`, { headers: { 'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'" } });
    const game = page.document.querySelector('game-canvas');
    await game.ready;
    game.play();
    await until(() => game.steps > 5);
    expect(game.toHTML()).to.include('<game-rule');
    await nextFrame();
    expect(page.complaints).to.eql([]);
    // The policy is in force, and the page would have heard of it.
    page.document.body.setAttribute('style', 'color: red');
    await until(() => page.complaints.length);
  });
});
