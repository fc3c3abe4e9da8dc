import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { definitionOf } from '../../elements/binding/element-class.ts';
import { tags } from '../../elements/binding/markup-checks.ts';
import { attributeName } from '../../src/values/reading.ts';
import { override } from '../helpers/display.js';
import { boxOf, expectWarning, holdKeys, mountScene, mouseAt, record, takeWarnings, until } from '../helpers/game.js';
import { click, enter, inspecting, press } from './inspector.js';

const CRATE = '<game-prop id="crate" x="40" y="30" width="40" height="30" fill="red"></game-prop>';

async function withCrate(markup = CRATE, ...attributes) {
  const parts = await inspecting(markup, ...attributes);
  await mouseAt(parts.game, 50, 40, 'click');
  return parts;
}

const tab = (panel, name) => [...panel.querySelectorAll('[role=tab]')].find(({ textContent }) => textContent.includes(name));

describe('the inspector\'s fields', () => {
  it('are every row of each element\'s table', async () => {
    const inner = tags.filter((tag) => !/canvas|scene/.test(tag));
    const { find, texts, selected } = await inspecting(inner.map((tag) => `<${tag}></${tag}>`).join(''));
    takeWarnings();
    find('.tree').focus();
    for (const tag of ['game-canvas', 'game-scene', ...inner]) {
      const rows = definitionOf(customElements.get(tag)).propertyNames.map(attributeName);
      expect(selected()).to.equal(tag);
      expect(texts('.field label')).to.have.members(['id', 'class', ...rows]);
      await press('ArrowDown');
    }
  });

  it('show the start value beside the live one', async () => {
    const { game, field, live, button, find } = await withCrate(CRATE.replace('fill', 'vx="60" fill'));
    await click(button('Step'));
    await click(button('Step'));
    expect([game.steps, field('x').value, live('x')]).to.eql([2, '40', '42']);
    expect([field('speed').value, field('speed').placeholder]).to.eql(['', '100']);
    expect(find('.differs').closest('.field').dataset.attribute).to.equal('x');
  });

  it('write text, switches and keywords as attributes, and remove what is emptied', async () => {
    const { game, crate, field } = await withCrate();
    await enter(field('fill'), 'blue');
    await enter(field('x'), '');
    await click(field('solid'));
    field('controls').focus();
    await press('ArrowDown');
    expect(crate.outerHTML).to.equal('<game-prop id="crate" y="30" width="40" height="30" fill="blue" solid="" controls="platformer"></game-prop>');
    expect(boxOf(game, 'blue')).to.eql([0, 30, 40, 30]);
  });

  it('refuse a bad value with what was expected, and Escape brings back the good one', async () => {
    const { crate, field, texts } = await withCrate();
    await enter(field('width'), 'wide');
    expect(texts('.refusal')[0]).to.match(/^Expected pixels/);
    await press('Escape');
    expect([crate.getAttribute('width'), field('width').value, texts('.refusal')]).to.eql(['40', '40', []]);
  });

  it('step a number with the arrows, and keep what is being typed while the game draws', async () => {
    const { game, crate, field } = await withCrate();
    field('opacity').focus();
    await press('ArrowDown', 'ArrowDown');
    field('x').focus();
    await press('Shift+ArrowUp');
    field('x').select();
    await sendKeys({ type: '12' });
    game.redraw();
    expect([crate.getAttribute('opacity'), crate.getAttribute('x'), field('x').value]).to.eql(['0.8', '50', '12']);
  });

  it('undo and redo, back to a start value that a property gave', async () => {
    const { crate, field, button } = await withCrate();
    crate.angle = 15;
    await until(() => field('angle').value === '15');
    await enter(field('angle'), '45');
    await enter(field('z'), '3');
    await press('Control+KeyZ');
    await click(button('Undo'));
    expect([crate.angle, crate.hasAttribute('z'), field('angle').value, button('Undo').ariaDisabled]).to.eql([15, false, '15', 'true']);
    await click(button('Redo'));
    expect(crate.angle).to.equal(45);
  });

  it('can switch off what a prefab switches on, and lead to the prefab', async () => {
    const { crate, field, find, selected } = await withCrate(`<game-prop id="box" prefab solid mass="4"></game-prop>${CRATE.replace('fill', 'use="box" fill')}`);
    expect([field('solid').checked, field('mass').placeholder]).to.eql([true, '4']);
    await click(field('solid'));
    expect([crate.solid, crate.getAttribute('solid')]).to.eql([false, 'false']);
    await click(find('.aside button'));
    expect(selected()).to.equal('game-prop #box');
  });
});

describe('the inspector\'s tree', () => {
  it('is walked, opened and closed by keyboard, and follows the markup', async () => {
    const { scene, group, find, texts, selected } = await inspecting(`<game-prop id="group"><div>${CRATE}</div></game-prop>`);
    find('.tree').focus();
    await press('End', 'ArrowRight', 'ArrowRight');
    expect(selected()).to.equal('game-prop #crate');
    await press('ArrowLeft', 'ArrowLeft');
    expect(texts('[role=treeitem]')).to.eql(['canvas', 'scene active', 'prop #group']);
    scene.insertAdjacentHTML('afterbegin', '<game-var name="lives" value="3"></game-var>');
    group.remove();
    await until(() => texts('[role=treeitem]').at(-1) === 'var lives 3');
    expect(selected()).to.equal('game-canvas');
  });

  it('holds a few dozen rows for 10,000 nodes, and reaches the last by key, by search and from the picture', async () => {
    const crowd = Array.from({ length: 10_000 }, (_, index) => `<game-prop id="p${index}" x="${300 + index * 3}" width="2" height="2"></game-prop>`);
    const { game, panel, find, texts, selected } = await inspecting(crowd.toSpliced(5000, 0, CRATE).join(''));
    const isInSight = () => {
      const [row, list] = [find('[role=treeitem][aria-selected=true]'), find('.tree')].map((element) => element.getBoundingClientRect());
      return row.top >= list.top - 1 && row.bottom <= list.bottom + 1;
    };
    find('.tree').focus();
    await press('End');
    expect([selected(), isInSight()]).to.eql(['game-prop #p9999', true]);
    await mouseAt(game, 50, 40, 'click');
    expect([selected(), isInSight()]).to.eql(['game-prop #crate', true]);
    expect(panel.querySelectorAll('[role=treeitem]').length).to.be.below(50);
    find('.filter').focus();
    await sendKeys({ type: '#p7777' });
    expect(texts('[role=treeitem]')).to.eql(['prop #p7777']);
  });
});

describe('the inspector\'s panel', () => {
  it('plays, pauses and slows the game, and gives its speed back on closing', async () => {
    const { game, button } = await inspecting(CRATE);
    await click(button('Play'));
    await until(() => game.steps > 0);
    await click(button('Pause'));
    button('Speed').focus();
    await press('ArrowUp', 'ArrowUp');
    expect([game.paused, game.timeScale]).to.eql([true, 0.25]);
    expect(game.toHTML()).not.to.match(/time-scale|paused/);
    await click(button('Close the inspector'));
    expect([game.timeScale, game.hasAttribute('inspect'), game.shadowRoot.querySelector('.inspector, .inspector-picker')]).to.eql([1, false, null]);
  });

  it('lists recent collisions and fired rules, counts repeats, and selects what they name', async () => {
    const { game, panel, find, texts, selected } = await inspecting(`${CRATE}
      <game-prop id="ball" x="20" y="40" width="10" height="10" vx="120"></game-prop>
      <game-rule target="#ball" trigger="every 0.1s" do="add self.z 1"></game-rule>`);
    game.step(18);
    await click(tab(panel, 'Events'));
    const [rule, hit] = texts('.events li');
    expect(rule).to.equal('18 rule every 0.1s → add self.z 1 on prop #ball ×3');
    expect(hit).to.match(/^6 hit prop #ball and prop #crate right$/);
    await click(find('.events button'));
    await click(tab(panel, 'Attributes'));
    expect(selected()).to.equal('game-rule every 0.1s');
  });

  it('lists the problems as text, as they come', async () => {
    const { crate, panel, texts, find } = await inspecting(CRATE);
    tab(panel, 'Attributes').focus();
    await press('ArrowLeft');
    expect(texts('.empty')).to.eql(['No problems.']);
    crate.setAttribute('fill', '<img src=x>');
    expectWarning('fill=');
    await until(() => find('.problems'));
    expect(texts('.problems li')[0]).to.include('<game-prop id="crate"> fill="<img src=x>" is ignored.');
    expect([texts('.count'), find('img')]).to.eql([['1'], null]);
  });

  it('copies toHTML(), or offers it to be copied where the page may not', async () => {
    const { game, field, find, panel } = await withCrate();
    const copied = [];
    await enter(field('x'), '77');
    override(navigator, 'clipboard', { value: { writeText: async (text) => copied.push(text) } });
    await click(find('.copy'));
    expect(copied).to.eql([game.toHTML()]);
    expect(copied[0]).to.include('x="77"');
    override(navigator, 'clipboard', { value: undefined });
    await click(find('.copy'));
    expect(panel.activeElement.value).to.equal(game.toHTML());
  });

  it('keeps its keys and clicks from the game and from the page', async () => {
    const { game, find } = await inspecting(CRATE);
    const heard = record(game, 'keydown', 'click', 'pointerdown');
    await click(find('.hint'));
    await holdKeys('ArrowLeft');
    game.step();
    expect([game.input.down('left'), heard]).to.eql([false, []]);
  });

  it('takes no room on the page, covers no game that it can avoid, and outlives a move of the canvas', async () => {
    const { game } = await mountScene(CRATE);
    game.parentNode.style.cssText = 'overflow: hidden; transform: translateX(1px)';
    const layout = () => JSON.stringify([game.getBoundingClientRect(), document.documentElement.scrollHeight, document.body.scrollWidth]);
    const before = layout();
    game.inspect = true;
    await until(() => game.shadowRoot.querySelector('.inspector:popover-open'));
    const host = game.shadowRoot.querySelector('.inspector');
    const { left, bottom } = host.getBoundingClientRect();
    expect(layout()).to.equal(before);
    expect(left).to.be.above(game.getBoundingClientRect().right);
    expect(bottom).to.be.at.most(innerHeight);
    host.shadowRoot.querySelector('.grip').focus();
    await press('ArrowRight');
    game.parentNode.append(game);
    game.redraw();
    expect(host.getBoundingClientRect().left).to.equal(left + 32);
  });

  it('has nothing that axe-core objects to', async () => {
    await import('axe-core/axe.min.js');
    const { game, panel } = await withCrate();
    for (const name of ['Attributes', 'Events', 'Problems']) {
      await click(tab(panel, name));
      const { violations } = await window.axe.run(game);
      expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].failureSummary} ${nodes[0].html}`)).to.eql([]);
    }
  });
});
