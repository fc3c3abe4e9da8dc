import { expect } from 'chai';
import fc from 'fast-check';
import { readMarkup } from '../../elements/canvas/source-reader.ts';
import { GameProp } from '../../elements/index.ts';

const BASE = `${location.origin}/games/one.html`;
const read = (markup) => readMarkup(markup, BASE);
const content = (markup) => read(markup).canvas.innerHTML;

customElements.define('my-enemy', class extends GameProp {
  static get observedAttributes() {
    return [...super.observedAttributes, 'mood'];
  }
});
customElements.define('my-widget', class extends HTMLElement {});

describe('reading markup from elsewhere', () => {
  it('keeps a game and its HUD as they were written', () => {
    const markup = '<game-scene name="a" walls=""><game-sprite id="b" class="c" src="d.png" data-worth="2" framewidth="8"></game-sprite>' +
      '<game-text text="a > b style=\'c\' <d/>">One<br>two</game-text><my-enemy x="1" mood="cross"></my-enemy></game-scene>' +
      '<p slot="hud" aria-live="polite" style="color: red;"><kbd>X</kbd><progress value="1" max="3"></progress></p>';
    const { canvas, leftOut } = read(markup);
    expect(canvas.innerHTML).to.equal(Object.assign(document.createElement('template'), { innerHTML: markup }).innerHTML);
    expect(leftOut).to.eql([]);
  });

  it('gives a canvas that plays once it is on the page', async () => {
    const { canvas } = read('<game-canvas paused width="50"><game-scene><game-prop vx="60"></game-prop></game-scene></game-canvas>');
    await document.body.appendChild(canvas).ready;
    canvas.step(60);
    expect([canvas.width, Math.round(canvas.querySelector('game-prop').x)]).to.eql([50, 60]);
    canvas.remove();
  });

  it('reads a closing slash and a no-break space as they were meant', () => {
    expect(content('<game-prop x="1"/><game-prop\u00a0x="2"\u00a0solid /><game-camera/><game-sprite src=a/></game-sprite>')).to.equal(
      '<game-prop x="1"></game-prop><game-prop x="2" solid=""></game-prop><game-camera></game-camera><game-sprite src="a/"></game-sprite>');
  });

  it('resolves links and images against the file, and makes a button submit nothing', () => {
    expect(content('<a href="two.html">a</a><a href="#top">b</a><button>c</button>')).to.equal(
      `<a href="${location.origin}/games/two.html">a</a><a href="#top">b</a><button type="button">c</button>`);
  });

  it('suggests the tag or the attribute that was meant', () => {
    expect(read('<game-porp></game-porp><game-prop widht="1"></game-prop>').leftOut.join()).to.match(/<game-prop>\?.*"width"\?/);
  });

  const REFUSED = {
    '<p>a<script>b()</script></p>': '<p>a</p>',
    '<p>a<style>* { color: red }</style></p>': '<p>a</p>',
    '<p><iframe srcdoc="a"></iframe><object data="a"></object><embed src="a"></p>': '<p></p>',
    '<p><svg onload="a()"><a href="javascript:a()">b</a></svg><math><mi>c</mi></math></p>': '<p></p>',
    '<div><template shadowrootmode="open"><b>a</b></template></div>': '<div></div>',
    '<form action="/a"><input name="localName"><input name="childNodes"></form>': '',
    '<img name="querySelectorAll" onerror="a()" srcset="b.png">': '<img>',
    '<a href=" jAva\tscript:a()">b</a>': '<a>b</a>',
    '<a href="&#106;avascript:a()">b</a>': '<a>b</a>',
    '<a href="data:text/html,a">b</a>': '<a>b</a>',
    '<game-sprite src="javascript:a()" oncollision="a()" is="my-widget"></game-sprite>': '<game-sprite></game-sprite>',
    '<button formaction="/a" form="b" popovertarget="c">d</button>': '<button type="button">d</button>',
    '<b hx-get="/a" data-hx-get="/a" x-init="a()" @click="a()" data-wp-on--click="a">c</b>': '<b>c</b>',
    '<my-widget src="a"><b>c</b></my-widget>': '<b>c</b>',
    '<game-canvas><game-canvas src="one.html"></game-canvas></game-canvas>': '',
    '<b style="background: url(a.png); color: red">c</b>': '<b style="color: red;">c</b>',
    '<b style="background: u\\72l(a.png); color: red">c</b>': '<b style="color: red;">c</b>',
    '<b style="position: fixed !important">c</b>': '<b style="position: absolute;">c</b>',
  };
  for (const [markup, kept] of Object.entries(REFUSED)) {
    it(`leaves out what it must of ${markup}`, () => {
      const { canvas, leftOut } = read(markup);
      expect(canvas.innerHTML).to.equal(kept);
      expect(leftOut).to.not.eql([]);
    });
  }

  it('never gives a script, a handler or a javascript: URL, whatever the pieces', () => {
    const piece = fc.constantFrom('<', '>', '/', '"', "'", '=', ' ', '\u00a0', '<!--', '-->', '<script>', '</script>', '<style>', '<svg>',
      '<a ', '<img ', '<b ', '<game-prop ', '<table>', '<noscript>', '<inert-script>', 'inert-', 'onclick=a', 'href=', 'style=', 'javascript:a');
    fc.assert(fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
      for (const element of read(pieces.join('')).canvas.querySelectorAll('*')) {
        expect(element.localName).to.match(/^(a|img|b|game-prop|table)$/);
        expect(element.getAttributeNames().filter((name) => !/^(href|style)$/.test(name))).to.eql([]);
        expect(element.protocol).to.not.equal('javascript:');
      }
    }), { seed: 5, numRuns: 500 });
  });

  it('reads a megabyte of tags that never end', () => {
    for (const piece of ['<a ', '<a b="', '<!--', '<script ', '<a b= ']) expect(content(piece.repeat(200_000)).length).to.be.below(100);
    expect(content(`<b${' '.repeat(1_000_000)}>a</b>`)).to.equal('<b>a</b>');
  });
});
