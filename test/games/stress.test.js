import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';

describe('the stress demo', () => {
  let frame;
  let game;
  const find = (selector) => frame.contentDocument.querySelector(selector);
  const specks = (tag = '') => [...game.querySelectorAll(`game-scene > ${tag}:not([spin])`)];

  function whenChanged(element) {
    return new Promise((resolve) => new MutationObserver(resolve).observe(element, { childList: true }));
  }

  async function pressOnSlider(...keys) {
    find('[name=count]').focus();
    for (const press of keys) await sendKeys({ press });
    game.step();
  }

  beforeEach(async () => {
    frame = Object.assign(document.createElement('iframe'), { src: '/demos/stress/', width: 790, height: 590 });
    await new Promise((resolve) => document.body.appendChild(frame).addEventListener('load', resolve));
    if (!find('#count').textContent) await whenChanged(find('#count'));
    game = find('game-canvas');
    game.pause();
  });

  afterEach(() => {
    const messages = game.problems.map(({ message }) => message);
    frame.remove();
    expect(messages).to.eql([]);
  });

  it('holds as many elements as its slider says, and keeps them inside', async () => {
    expect(specks().length).to.equal(4000);
    await pressOnSlider('Home', 'ArrowRight', 'ArrowRight');
    expect([specks().length, find('#count').textContent]).to.eql([300, '300']);
    game.step(300);
    expect(specks().filter(({ x, y }) => x < -0.1 || y < -0.1 || x > 1195.1 || y > 795.1).length).to.equal(0);
  });

  it('changes shape, sends events when asked, and shows timings', async () => {
    await pressOnSlider('Home', 'ArrowRight');
    find('[value=sprite]').click();
    find('[value=sent]').click();
    let heard = 0;
    game.addEventListener('collision', ({ target }) => (heard += target.localName === 'game-sprite'));
    game.step(300);
    expect(specks('game-sprite').length).to.equal(200);
    expect(heard).to.be.above(20);
    await whenChanged(find('#step'));
    expect(find('#step').textContent).to.match(/^\d+\.\d ms$/);
  });
});
