import { createElement, StrictMode, useEffect, useRef, version } from 'react';
import { gameTree } from './game-tree.js';

function Game({ state, onCollision }) {
  const hero = useRef(null);
  // React 18 cannot listen to a custom element's events by a prop, and React 19 skips such props when it hydrates.
  const needsEffect = version.startsWith('18.') || state.isFromServer;
  useEffect(() => {
    if (!needsEffect) return undefined;
    const element = hero.current;
    element.addEventListener('collision', onCollision);
    return () => element.removeEventListener('collision', onCollision);
  }, [needsEffect, onCollision]);
  return gameTree(createElement, state, needsEffect ? { ref: hero } : { ref: hero, oncollision: onCollision });
}

export const app = (state, onCollision) => createElement(StrictMode, null, createElement(Game, { state, onCollision }));
