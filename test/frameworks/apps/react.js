import { act } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { app } from './react-game.js';

export { version } from 'react';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

export async function mount(holder, state, onCollision) {
  let root;
  await act(async () => {
    if (holder.firstChild) root = hydrateRoot(holder, app(state, onCollision), { onRecoverableError: console.error });
    else (root = createRoot(holder)).render(app(state, onCollision));
  });
  return {
    update: (next) => act(async () => root.render(app(next, onCollision))),
    unmount: () => act(async () => root.unmount()),
  };
}
