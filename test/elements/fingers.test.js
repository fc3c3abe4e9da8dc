import { executeServerCommand } from '@web/test-runner-commands';
import { expect } from 'chai';
import { mountScene, record, until } from '../helpers/game.js';

const BUTTONS = `<game-prop id="walk" width="50" height="50"></game-prop>
  <game-prop id="fire" x="100" width="90" height="50"></game-prop>`;

/** Each finger is an id and a place on the picture. One that is to lift is named in a `touchEnd`. */
function fingers(game, type, ...all) {
  const { left, top } = game.getBoundingClientRect();
  const touchPoints = all.map(([id, x, y]) => ({ id, x: left + x, y: top + y }));
  return executeServerCommand('fingers', { type, touchPoints });
}

describe('a second finger', () => {
  const FIRST = [1, 20, 20];
  const SECOND = [2, 120, 20];

  /** Holds one button while `play` works the other. Gives the events until the second finger had left. */
  async function whileHolding(test, play) {
    const { game, walk, fire } = await mountScene(BUTTONS);
    const [held, other] = [walk, fire].map((button) => record(button, 'click', 'pointerenter', 'pointerleave'));
    // A game keeps its gestures from the page once it reads the pointer.
    void game.input.pointer;
    if (!(await fingers(game, 'touchStart', FIRST))) test.skip();
    await fingers(game, 'touchStart', FIRST, SECOND);
    await play(game);
    await until(() => other.at(-1)?.type === 'pointerleave');
    const seen = [held, other].map((events) => events.map(({ type, viewX }) => `${type} ${Math.round(viewX)}`));
    await fingers(game, 'touchEnd');
    return seen;
  }

  it('clicks with a tap, and leaves the first finger on what it holds', async function () {
    const seen = await whileHolding(this, (game) => fingers(game, 'touchEnd', SECOND));
    expect(seen).to.eql([['pointerenter 20'], ['pointerenter 120', 'click 120', 'pointerleave 120']]);
  });

  it('does not click with a drag', async function () {
    const [, other] = await whileHolding(this, async (game) => {
      await fingers(game, 'touchMove', FIRST, [2, 170, 20]);
      await fingers(game, 'touchEnd', [2, 170, 20]);
    });
    expect(other).to.eql(['pointerenter 120', 'pointerleave 170']);
  });
});
