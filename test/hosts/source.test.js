import { expect } from 'chai';
import {
  boxOf, colourAt, expectWarning, fixture, mount, nextFrame, partsOf, record, takeWarnings, until,
} from '../helpers/game.js';
import { newFolder, openPage, serve, square } from './served.js';

const scene = (content, name = 'one') => `<game-scene name="${name}">${content}</game-scene>`;
const box = (fill, more = '') => `<game-prop id="box" x="10" y="20" width="30" height="40" fill="${fill}" ${more}></game-prop>`;

describe('<game-canvas src>', () => {
  let folder;
  beforeEach(async () => {
    folder = newFolder();
    await serve(`${folder}red.svg`, square('red'));
  });
  const file = (markup, options, name = 'game.html') => serve(folder + name, markup, options);
  const load = async (markup, attributes = '', options = {}) =>
    mount(`<game-canvas src="${await file(markup, options)}" ${attributes}></game-canvas>`);

  it('plays a fragment', async () => {
    const game = await load(`<game-var name="lives" value="3"></game-var>${scene(box('red', 'vx="60"'))}`);
    game.step(10);
    expect(boxOf(game, 'red')).to.eql([20, 20, 30, 40]);
    expect(game.vars.lives).to.equal(3);
  });

  it('is ready only with the file and the files that it names, which resolve against it', async () => {
    await serve(`${folder}late.svg`, '', { held: true });
    const game = fixture(`<game-canvas paused src="${await file(scene('<game-sprite src="late.svg"></game-sprite>'))}"></game-canvas>`).firstChild;
    const events = record(game, 'ready', 'sceneenter');
    await until(() => game.querySelector('game-sprite'));
    await nextFrame();
    expect(events).to.eql([]);
    await serve(`${folder}late.svg`, square('lime'));
    await game.ready;
    expect(events.map(({ type }) => type)).to.eql(['sceneenter', 'ready']);
    expect(colourAt(game, 5, 5)).to.equal('lime');
  });

  it('resolves against the place that a redirect led to', async () => {
    const location = await file(scene('<game-sprite src="red.svg"></game-sprite>'));
    const game = await mount(`<game-canvas src="${await serve(`${newFolder()}old`, '', { status: 302, headers: { location } })}"></game-canvas>`);
    expect(colourAt(game, 5, 5)).to.equal('red');
  });

  it('takes the canvas of a whole page, with the attributes that the host does not state', async () => {
    const game = await load(`<!doctype html><title>A game</title><link rel="stylesheet" href="a.css"><style>p { color: red }</style>
      <script type="module" src="game-elements.js"></script><main><h1>A game</h1>
      <game-canvas id="theirs" width="100" height="80" pixelated scene="two" style="--brand: blue; width: 1px">
        ${scene('')}${scene(box('var(--brand)'), 'two')}
      </game-canvas></main>`, 'height="90" pixelated="false"');
    expect([game.width, game.height, game.pixelated, game.scene, game.id]).to.eql([100, 90, false, 'two', '']);
    expect([game.offsetWidth, game.hasAttribute('width'), game.querySelector('h1')]).to.eql([100, false, null]);
    expect(colourAt(game, 15, 25)).to.equal('blue');
    game.removeAttribute('height');
    expect(game.height).to.equal(80);
  });

  it('picks one of several canvases by the hash', async () => {
    const path = await file(`<game-canvas>${scene('')}</game-canvas><game-canvas id="b">${scene('', 'two')}</game-canvas>`);
    expect((await mount(`<game-canvas src="${path}#b"></game-canvas>`)).scene).to.equal('two');
  });

  it('resolves each poster against the page or the file that names it', async () => {
    const markup = `<game-canvas click-to-play poster="red.svg">${scene('')}</game-canvas>`;
    for (const [attributes, path] of [['', `${folder}red.svg`], ['poster="test/render/red.svg"', '/test/render/red.svg']]) {
      const game = await load(markup, attributes);
      await game.updateComplete;
      expect(game.shadowRoot.querySelector('img').src).to.equal(location.origin + path);
    }
  });

  it('reads a data: URL, and keeps the HUD of the host', async () => {
    const game = await mount(`<game-canvas src="data:text/html,${encodeURIComponent(scene(box('red')))}"><b slot="hud">Mine</b></game-canvas>`);
    expect(colourAt(game, 15, 25)).to.equal('red');
    expect(game.querySelector('b').assignedSlot).to.not.equal(null);
  });

  it('reports a bad value of the file\'s canvas on the host', async () => {
    const game = await load(`<game-canvas width="wide">${scene('')}</game-canvas>`);
    expect(expectWarning('width="wide"')[1]).to.equal(game);
  });

  describe('when it changes', () => {
    it('swaps the game and its attributes, and is ready anew', async () => {
      const game = await load(`<game-canvas width="100" scene="one" pixelated><p slot="hud">Old</p>${scene(box('red'))}</game-canvas>`);
      game.vars.left = 1;
      game.src = await file(`<game-canvas width="50">${scene('<game-sprite src="red.svg"></game-sprite>', 'new')}</game-canvas>`, {}, 'next.html');
      await game.ready;
      expect([game.width, game.pixelated, game.scene, game.children.length, game.vars.left]).to.eql([50, false, 'new', 1, undefined]);
      expect(boxOf(game)).to.eql([0, 0, 10, 10]);
    });

    it('shows the last one asked for, whichever comes first', async () => {
      const game = await load(scene(''));
      game.src = await file('', { held: true }, 'slow.html');
      game.src = await file(scene('', 'quick'), {}, 'quick.html');
      await game.ready;
      await file(scene('', 'slow'), {}, 'slow.html');
      await nextFrame();
      expect([game.scene, game.children.length]).to.eql(['quick', 1]);
    });

    it('empties when it is removed, and loads when it is first set', async () => {
      const game = await load(`<game-canvas width="100">${scene(box('red'))}</game-canvas>`);
      game.removeAttribute('src');
      expect([game.children.length, game.width, boxOf(game)]).to.eql([0, 640, null]);
      const empty = await mount('<game-canvas></game-canvas>');
      empty.setAttribute('src', `${folder}game.html`);
      await empty.ready;
      expect(colourAt(empty, 15, 25)).to.equal('red');
    });

    it('plays on when the next file fails, and can try that again', async () => {
      const game = await load(scene(''));
      game.src = await file('', { status: 503 }, 'next.html');
      await game.ready;
      expectWarning('next.html', '503');
      expect(game.scene).to.equal('one');
      game.src = await file(scene('', 'two'), {}, 'next.html');
      await game.ready;
      expect(game.scene).to.equal('two');
    });
  });

  describe('reports, and is ready all the same, on', () => {
    const cases = {
      'a missing file': [scene(''), { status: 404 }, '404'],
      'an error page': ['<!doctype html><title>Oops</title><form><input name="password"></form>', {}, 'holds no game'],
      'the host page itself': ['<game-canvas src="game.html"></game-canvas>', {}, 'holds no game'],
      'an empty file': ['', {}, 'holds no game'],
      'a file that is not text': [[0x89, 0x50, 0x4e, 0x47, 0, 0xff, 0x3c, 0x61], {}, 'holds no game'],
    };
    for (const [name, [markup, options, cause]] of Object.entries(cases)) {
      it(name, async () => {
        const game = await load(markup, '', options);
        expectWarning('game.html', cause);
        expect([game.problems.length, game.children.length]).to.eql([1, 0]);
      });
    }

    it('a file over the limit', async () => {
      await mount(`<game-canvas src="${URL.createObjectURL(new Blob([new Uint8Array(17 * 2 ** 20)]))}"></game-canvas>`);
      expectWarning('over 16 MB');
    });
  });

  describe('reads a file saved', () => {
    const markup = (head, word) => `${head}\r\n${scene(`<game-text id="word"\r\ntext="${word}"></game-text>`)}`;
    const codes = (text) => [...text].map((letter) => letter.charCodeAt(0));
    const russian = '\xe4\xe0';
    const cases = {
      'as UTF-8 with a mark': [markup('\ufeff', 'é'), 'é'],
      'as UTF-8, though labelled otherwise': [markup('<meta charset="iso-8859-1">', 'é'), 'é', 'text/html; charset=iso-8859-1'],
      'as UTF-16': [codes(markup('\ufeff', 'é♥')).flatMap((code) => [code & 255, code >> 8]), 'é♥'],
      'in the encoding that it declares': [codes(markup('<meta charset="windows-1251">', russian)), 'да', 'text/html; charset=utf-8'],
      'in the encoding that its server declares': [codes(markup('', russian)), 'да', 'text/html; charset=windows-1251'],
      'with entities, and served as plain text': [markup('', '&eacute;&hearts;&#33;'), 'é♥!', 'text/plain'],
    };
    for (const [name, [bytes, word, type = 'text/html']] of Object.entries(cases)) {
      it(name, async () => expect(partsOf(await load(bytes, '', { headers: { 'content-type': type } })).word.text).to.equal(word));
    }

    it('as Windows-1252 with no label, and says so', async () => {
      expect(partsOf(await load(codes(markup('', 'é!')))).word.text).to.equal('é!');
      expectWarning('game.html', 'Save it as UTF-8');
    });
  });

  it('keeps its state when it is moved, or put back later', async () => {
    const game = await load(scene(box('red', 'vx="60"')));
    const holder = game.parentNode;
    game.step(10);
    holder.append(game);
    game.step(10);
    game.remove();
    await nextFrame();
    holder.append(game);
    await nextFrame();
    expect([game.children.length, Math.round(partsOf(game).box.x)]).to.eql([1, 30]);
  });

  it('has its game once in a cloned page', async () => {
    const game = await load(`<div><p slot="hud">Score</p>${scene('<game-sprite src="red.svg"></game-sprite>')}</div>`);
    for (const clone of [fixture('').appendChild(game.cloneNode(true)), fixture(game.outerHTML).firstChild]) {
      await clone.ready;
      expect([...clone.children].map(({ localName }) => localName)).to.eql(['p', 'game-scene']);
      expect(colourAt(clone, 5, 5)).to.equal('red');
    }
  });

  it('gives toHTML() a game that stands alone, with its edits', async () => {
    const game = await load(`<game-canvas width="100">${scene('<game-sprite id="hero" src="red.svg"></game-sprite>')}</game-canvas>`);
    partsOf(game).hero.setAttribute('x', '20');
    expect(game.toHTML()).to.equal(
      `<game-canvas width="100" base="${folder}">${scene('<game-sprite id="hero" src="red.svg" x="20"></game-sprite>')}</game-canvas>`);
    expect(boxOf(await mount(game.toHTML()), 'red')).to.eql([20, 0, 10, 10]);
  });

  it('runs nothing that the file holds, and says what it left out', async () => {
    window.ran = [];
    const game = await load(`<game-canvas onclick="ran.push(1)">${scene(box('red', 'onclick="ran.push(2)"'))}
      <script>ran.push(3)</script>
      <p slot="hud"><a href="javascript:ran.push(4)">Go</a><img src="red.svg" onload="ran.push(5)"></p></game-canvas>`);
    await game.querySelector('img').decode();
    for (const element of game.querySelectorAll('*')) element.click();
    await nextFrame();
    expect(window.ran).to.eql([]);
    expect(takeWarnings()).to.have.length(5);
    expect(colourAt(game, 15, 25)).to.equal('red');
  });

  describe('under a Content Security Policy', () => {
    async function openUnder(policy) {
      await file(`<!doctype html><base href="/elsewhere/"><style>p { color: red }</style><script src="a.js"></script>
        <game-canvas style="--a: red"><p slot="hud" style="margin: 7px">&hearts;</p>${scene('<game-sprite src="red.svg"></game-sprite>')}</game-canvas>`);
      const page = await openPage('<script type="module" src="/dist/game-elements.js"></script><game-canvas src="game.html"></game-canvas>',
        { folder, headers: { 'content-security-policy': `default-src 'self'; base-uri 'none'; require-trusted-types-for 'script'; ${policy}` } });
      const game = page.document.querySelector('game-canvas');
      await game.ready;
      await nextFrame();
      return { page, game };
    }

    it('violates nothing', async () => {
      const { page, game } = await openUnder('');
      expect(page.complaints).to.eql([]);
      expect([colourAt(game, 5, 5), page.getComputedStyle(game.querySelector('p')).marginTop]).to.eql(['red', '7px']);
    });

    it('needs just two policy names', async () => {
      expect((await openUnder('trusted-types lit-html game-elements')).page.complaints).to.eql([]);
    });

    it('names the policy that is missing', async function () {
      if (!window.trustedTypes) this.skip();
      expect((await openUnder('trusted-types lit-html')).game.problems[0].message).to.include('Add game-elements to its trusted-types');
    });
  });
});
