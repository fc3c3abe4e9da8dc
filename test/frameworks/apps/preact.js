import { h, render } from 'preact';
import { gameTree } from './game-tree.js';

export function mount(holder, state, onCollision) {
  const update = (next) => render(gameTree(h, next, { onCollision }), holder);
  update(state);
  return { update, unmount: () => render(null, holder) };
}
