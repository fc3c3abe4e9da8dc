// Nodes that look alike share their numbers on the way to the screen. Each must still show as itself.
import { expect } from 'chai';
import { seeded } from '../collision/world.js';
import { mountScene, picture, sheet } from '../helpers/game.js';
import { difference, RENDERERS } from './drawing.js';

/** Each differs from the plain sprite in one respect. */
const LOOKS = [
  {}, {}, {}, { frame: 1 }, { tint: 'gray' }, { opacity: 0.5 }, { blend: 'add' }, { flipX: true }, { width: 12 },
  { height: 3 }, { angle: 90 }, { anchor: 'center' }, { scale: 2 }, { hidden: true },
];
const PLAIN = { frame: 0, tint: null, opacity: 1, blend: null, flipX: false, width: null, height: null, angle: 0,
  anchor: null, scale: 1, hidden: false };

/** With any parallax a node paints itself, and shares nothing. This much moves it by no pixel. */
const UNSHARED = 'parallax="0.999999999"';

describe('sprites that look alike, or nearly', () => {
  for (const renderer of RENDERERS) {
    it(`show as they do when each paints itself, through many edits: ${renderer}`, async () => {
      const src = sheet(4, ['red', 'blue', 'lime', 'gold']);
      const cameras = '<game-camera viewport="0 0 100 100" x="50" y="50"></game-camera>' +
        '<game-camera viewport="100 0 100 100" x="60" y="40" zoom="2"></game-camera>';
      const mount = (extra) => mountScene(
        `<game-sprite src="${src}" frame-width="8" frame-height="4" ${extra}></game-sprite>`.repeat(600) + cameras,
        '', `renderer="${renderer}" pixelated`,
      );
      const games = [(await mount('')).game, (await mount(UNSHARED)).game];
      const random = seeded(3);
      for (let round = 0; round < 6; round++) {
        const edits = Array.from({ length: 600 }, () => (!round || random() < 0.2) && {
          ...PLAIN, ...LOOKS[Math.floor(random(0, LOOKS.length))],
          x: Math.floor(random(-20, 120)), y: Math.floor(random(-20, 120)),
        });
        for (const game of games) {
          game.querySelectorAll('game-sprite').forEach((sprite, index) => Object.assign(sprite, edits[index]));
          game.redraw();
        }
        const { worst, painted } = difference(...games.map(picture));
        expect(painted).to.be.above(5000);
        expect(worst, `round ${round}`).to.be.below(2);
      }
    });
  }
});
