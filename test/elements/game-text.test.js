import { expect } from 'chai';
import { boxOf, cleanUps, expectWarning, mountScene, picture, until } from '../helpers/game.js';

describe('<game-text>', () => {
  it('draws in the current colour, inside the box that it measures', async () => {
    const { game, text } = await mountScene('<game-text id="text" x="10" y="10" size="30" text="Hgh"></game-text>', '', 'style="color: red"');
    const [x, y, width, height] = boxOf(game, 'red');
    const measured = text.measure();
    expect([text.width, text.height]).to.eql([measured.width, 37.5]);
    expect([x >= 10, y >= 10, x + width <= 10 + measured.width, y + height <= 48, width > measured.width * 0.7]).not.to.include(false);
  });

  it('shows its text content as text, and follows edits to it', async () => {
    const { game, text } = await mountScene('<game-text id="text">\n  One  &lt;b&gt;<br>two\n</game-text>');
    expect(text.measure().lines).to.eql(['One <b>', 'two']);
    const before = boxOf(game);
    text.textContent = '.';
    expect(boxOf(game)[2]).to.be.below(before[2] / 4);
  });

  it('wraps at its width, within a word only if it must', async () => {
    const { text } = await mountScene('<game-text id="text" font="monospace" size="10" text="aaaaa"></game-text>');
    text.width = text.measure().width + 1;
    text.text = 'aa bb cc ddddddd\ne';
    expect(text.measure().lines).to.eql(['aa bb', 'cc dd', 'ddddd', 'e']);
    expect(text.height).to.equal(50);
  });

  it('aligns in its width, and is placed by its anchor', async () => {
    const { game, text } = await mountScene('<game-text id="text" width="200" align="right" text="H"></game-text>');
    const middle = () => boxOf(game)[0] + boxOf(game)[2] / 2;
    expect(middle()).to.be.within(190, 198);
    text.align = 'center';
    expect(middle()).to.be.closeTo(100, 1);
    Object.assign(text, { width: null, align: null, x: '25%', y: '50%', anchor: 'center' });
    expect(middle()).to.be.closeTo(50, 1);
  });

  it('fills in variables as they change, and never reads their values as more of them', async () => {
    const { game, text } = await mountScene('<game-var name="high-score" value="3"></game-var><game-text id="text" text="{high-score} {who} {1}"></game-text>');
    game.vars['high-score'] = 0.1 + 0.2;
    game.vars.who = '{high-score}$&';
    expect(text.measure().lines).to.eql(['0.3 {high-score}$& {1}']);
  });

  it('names a variable that does not exist', async () => {
    const { game } = await mountScene('<game-var name="score"></game-var><game-text text="{scroe}"></game-text>');
    game.step(2);
    expectWarning('{scroe}', 'Did you mean "score"?');
  });

  it('takes a weight, a family with spaces, and an outline', async () => {
    const { game, plain, bold } = await mountScene(`<game-text id="plain" text="Wide" size="40" font="No Such 2P"></game-text>
      <game-text id="bold" text="Wide" size="40" font="bold No Such 2P" stroke="lime" stroke-width="3"></game-text>`);
    expect([plain.width > 60, bold.width > plain.width, Boolean(boxOf(game, 'lime'))]).to.eql([true, true, true]);
  });

  it('takes a font that is added after it has loaded', async () => {
    const { game, text } = await mountScene('<game-text id="text" font="Ready" text="iiii"></game-text>');
    const before = text.width;
    const face = await new FontFace('Ready', `url(${new URL('../assets/block.otf', import.meta.url)})`).load();
    document.fonts.add(face);
    cleanUps.push(() => document.fonts.delete(face));
    game.redraw();
    expect(text.width).to.be.above(before * 2);
  });

  it('wraps between whole characters', async () => {
    const characters = ['🇳🇴', '👩‍👩‍👧', '👍🏽', 'e\u0301'];
    const { text } = await mountScene(`<game-text id="text" width="1" text="${characters.join('')}"></game-text>`);
    expect(text.measure().lines).to.eql(characters);
  });

  it('goes on showing its own scene\'s variable while that waits under another', async () => {
    const { game, text } = await mountScene(`<game-var name="score" value="5"></game-var><game-text id="text" text="{score}"></game-text>
      </game-scene><game-scene name="bonus"><game-var name="score" value="0"></game-var>`);
    game.pushScene('bonus');
    game.vars.score++;
    expect([text.measure().lines, game.vars.score]).to.eql([['5'], 1]);
  });

  it('redraws by itself when a web font arrives late', async () => {
    const { game, text } = await mountScene('<game-text id="text" font="Late" text="iiii"></game-text>');
    const before = { width: text.width, pixels: picture(game).data.join() };
    const face = new FontFace('Late', `url(${new URL('../assets/block.otf', import.meta.url)})`);
    document.fonts.add(face);
    cleanUps.push(() => document.fonts.delete(face));
    await face.load();
    await until(() => picture(game).data.join() !== before.pixels);
    expect([before.width < 32, Math.round(text.width)]).to.eql([true, 64]);
  });
});
