import { canvasOf, demandNoProblems, mountGame } from '../page/game.js';
import { demand, nextPaint } from '../page/measure.js';
import { demandDrawn } from '../page/pixels.js';

function elements(tag, count, extra = '') {
  const place = (index) => `x="${(index % 100) * 8}" y="${Math.floor(index / 100) * 6}"`;
  return Array.from({ length: count }, (_, index) => `<${tag} ${place(index)} width="6" height="4"${extra}></${tag}>`);
}

async function timeToPaint(mount) {
  await nextPaint();
  const start = performance.now();
  await mount();
  await nextPaint();
  return performance.now() - start;
}

async function ours(count) {
  await import('game-elements');
  const markup = `<game-scene>${elements('game-prop', count, ' fill="gold"').join('')}</game-scene>`;
  return {
    async measure() {
      let game;
      const time = await timeToPaint(async () => (game = await mountGame(markup)));
      demandDrawn(canvasOf(game), (0.99 * count * 24) / (800 * 600));
      demandNoProblems(game);
      return time;
    },
  };
}

function bare(count) {
  customElements.define('bare-prop', class extends HTMLElement {
    static observedAttributes = ['x', 'y', 'width', 'height'];
    attributeChangedCallback(name, _, value) {
      this[name] = Number(value);
    }
  });
  const markup = elements('bare-prop', count).join('');
  return {
    async measure() {
      const time = await timeToPaint(() => (document.body.innerHTML = markup));
      demand(document.body.lastElementChild.height === 4, 'The elements were not upgraded');
      return time;
    },
  };
}

export default {
  what: '10,000 filled props, from `innerHTML` to the first frame, on a cold page',
  size: 10_000,
  pages: 9,
  target: { within: 2.5 },
  growth: { size: 1000, atMost: 13 },
  contenders: { ours, 'bare custom elements': bare },
};
