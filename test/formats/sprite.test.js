import { expect } from 'chai';
import { boxOf, coloursAt, mountScene, sheet } from '../helpers/game.js';

const image = sheet(4, ['red', 'lime', 'blue']);
const urlOf = (text) => `data:text/plain,${encodeURIComponent(text)}`;
const sprite = (atlas, attributes = '') => mountScene(`<game-sprite id="hero" src="${urlOf(atlas)}" ${attributes}></game-sprite>`);

describe('<game-sprite> with an atlas', () => {
  it("plays a tag in its direction, for each frame's own time", async () => {
    const frames = [100, 200, 100].map((duration, index) => ({ frame: { x: index * 4, y: 0, w: 4, h: 4 }, duration }));
    const frameTags = [{ name: 'swing', from: 0, to: 2, direction: 'pingpong' }];
    const { game, hero } = await sprite(JSON.stringify({ frames, meta: { image, frameTags } }), 'animation="swing"');
    const seen = [3, 6, 6, 6, 6, 6, 6].map((steps) => (game.step(steps), coloursAt(game, [1, 1])[0]));
    expect(seen).to.eql(['red', 'lime', 'lime', 'blue', 'lime', 'lime', 'red']);
    expect([hero.frameCount, hero.animationNames]).to.eql([3, ['swing']]);
  });

  const turned = (path) => `<TextureAtlas imagePath="${path}"><SubTexture name="post" x="0" y="0" width="8" height="4"
    rotated="true" frameX="-1" frameY="-2" frameWidth="10" frameHeight="12"/></TextureAtlas>`;

  it('stands a rotated frame upright in its untrimmed box, and flips it in that box', async () => {
    const { game, hero } = await sprite(turned(image), 'frame="post"');
    expect([hero.width, hero.height, boxOf(game, 'lime'), boxOf(game, 'red')]).to.eql([10, 12, [1, 2, 4, 4], [1, 6, 4, 4]]);
    hero.flipX = true;
    expect(boxOf(game, 'lime')).to.eql([5, 2, 4, 4]);
  });

  it('takes `image` in place of the picture that the atlas names', async () => {
    const { game } = await sprite(turned('missing.png'), `image="${sheet(8, ['blue'])}"`);
    expect(boxOf(game, 'blue')).to.eql([1, 2, 4, 8]);
  });
});
