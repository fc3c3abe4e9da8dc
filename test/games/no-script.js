import { expect } from 'chai';
import { mountDemo } from '../helpers/game.js';

/** Mounts a demo with that seed, once it is seen to be one that can be pasted anywhere: no script and no blank line. */
export async function startWithoutScript(name, seed = 1) {
  const page = await (await fetch(`/demos/${name}/index.html`)).text();
  expect(page.match(/<script[^>]*>/g)).to.eql(['<script type="module" src="../../dist/game-elements.js">']);
  expect(/<game-canvas.*<\/game-canvas>/s.exec(page)[0]).to.not.match(/\n\s*\n|\son\w+=/);
  const parts = await mountDemo(name);
  parts.game.seed = seed;
  parts.game.restart();
  return { ...parts, vars: parts.game.vars };
}

/** The elements in play in the active scene that match. */
export const inPlay = (game, selector) => [...game.activeScene.querySelectorAll(selector)].filter(({ destroyed }) => !destroyed);

/** The one for which `measure` is least. */
export const least = (list, measure) => list.toSorted((first, second) => measure(first) - measure(second))[0];
