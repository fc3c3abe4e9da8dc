import { autop } from '@wordpress/autop';
import { expect } from 'chai';
import DOMPurify from 'dompurify';
import { tags } from '../../elements/binding/markup-checks.ts';
import { cleanUps, fixture, key, picture } from '../helpers/game.js';

const DEMOS = ['brick-rules', 'stomp', 'asteroids', 'flap', 'pong'];
const KEYS = ['Space', 'ArrowRight', 'ArrowUp', 'KeyX', 'ArrowLeft', 'KeyW'];

const textAt = async (url) => (await fetch(url)).text();

/** The `settings` that the manual gives under a heading. */
async function settingsFor(heading) {
  const [, code] = new RegExp(`### ${heading}\\n[^]*?\`\`\`js\\n([^]*?)\`\`\``).exec(await textAt('/docs/hosts/cms.md'));
  return (await import(`data:text/javascript,${encodeURIComponent(`${code} export { settings };`)}`)).settings;
}

async function throughTinyMce(markup) {
  if (!window.tinymce) {
    const script = Object.assign(document.createElement('script'), { src: '/vendor/tinymce/tinymce.min.js' });
    await new Promise((resolve) => document.head.appendChild(script).addEventListener('load', resolve));
  }
  const target = fixture('<textarea></textarea>').firstChild;
  const [editor] = await window.tinymce.init({ target, license_key: 'gpl', ...(await settingsFor('TinyMCE')) });
  // Saved, opened again, and saved again.
  editor.setContent(markup);
  editor.setContent(editor.getContent());
  const saved = editor.getContent();
  editor.remove();
  return saved;
}

const HOSTS = {
  'wpautop': (markup) => autop(markup),
  'markdown-it': async (markup) => (await import('markdown-it')).default(await settingsFor('markdown-it')).render(markup),
  'DOMPurify': async (markup) => DOMPurify.sanitize(markup, await settingsFor('DOMPurify')),
  'TinyMCE': throughTinyMce,
};

/** Plays ten seconds with a fixed series of keys, and gives the game's state at each half second and its last picture. */
async function play(article, folder) {
  const holder = fixture(article);
  const game = holder.querySelector('game-canvas');
  Object.assign(game, { paused: true, seed: 'same', base: folder, storageKey: crypto.randomUUID(), muted: true });
  cleanUps.push(() => localStorage.clear());
  await game.ready;
  const states = [];
  for (let turn = 0; turn < 20; turn++) {
    const held = [KEYS[turn % 6], KEYS[turn % 4]];
    for (const code of held) key(game, 'keydown', code);
    game.step(29);
    for (const code of held) key(game, 'keyup', code);
    game.step();
    const nodes = [...game.querySelectorAll('game-prop, game-text, game-sprite')].map(({ worldX, worldY, destroyed }) => [worldX, worldY, destroyed]);
    states.push(JSON.stringify([game.scene, game.vars, nodes]));
  }
  game.redraw();
  const pixels = picture(game).data.reduce((hash, value) => (hash * 31 + value) | 0, 0);
  holder.remove();
  return { states, pixels };
}

for (const demo of DEMOS) {
  describe(`the ${demo} demo`, () => {
    const folder = `/demos/${demo}/`;
    let article;
    let original;

    before(async () => {
      article = `Some words before.\n\n${/<game-canvas[^]*<\/game-canvas>/.exec(await textAt(folder))[0]}\n\nSome words after.`;
      original = await play(article, folder);
      expect(new Set(original.states).size, 'states that the keys led to').to.be.above(5);
    });

    for (const [host, pass] of Object.entries(HOSTS)) {
      it(`plays the same after ${host}`, async () => expect(await play(await pass(article), folder)).to.eql(original));
    }

    it('plays the same through src', async () => {
      expect(await play(`<game-canvas src="${folder}"></game-canvas>`, '')).to.eql(original);
    });
  });
}

for (const host of ['DOMPurify', 'TinyMCE']) {
  describe(`the settings for ${host}`, () => {
    const parse = (markup) => Object.assign(document.createElement('template'), { innerHTML: markup }).content;
    const outline = (markup) => [...parse(markup).querySelectorAll(`${tags}, [slot]`)].map((element) =>
      [element.localName, Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]))]);

    it('keep every tag and attribute', async () => {
      const elementOf = (tag) => `<${tag} ${customElements.get(tag).observedAttributes.map((name) => `${name}="1"`).join(' ')} data-a="1"></${tag}>`;
      const markup = `<game-canvas><div slot="hud">Words</div>${tags.map(elementOf).join('')}</game-canvas>`;
      const names = (html) => outline(html).map(([tag, attributes]) => [tag, Object.keys(attributes).sort()]);
      expect(names(await HOSTS[host](markup))).to.eql(names(markup));
    });

    it('keep values as they are', async () => {
      const markup = '<game-canvas label="Go: now" background="#123"><game-scene name="menu" walls><game-sprite id="hero" src="art/a b.png" ' +
        'solid="false" hidden="false"></game-sprite><game-text text="Score: {score}" label="Score: now"></game-text></game-scene></game-canvas>';
      expect(outline(await HOSTS[host](markup))).to.eql(outline(markup));
    });

    it('drop a name that is a property of the document, as the manual warns', async () => {
      expect(outline(await HOSTS[host]('<game-scene name="title"></game-scene>'))).to.eql([['game-scene', {}]]);
    });

    it('let no handler or script through', async () => {
      const saved = await HOSTS[host]('<game-canvas onclick="a()"><game-prop onfocus="a()"></game-prop><script>a()</script></game-canvas>');
      expect(saved).to.include('<game-prop').and.not.include('a()');
    });
  });
}
