/* global $state */
import { flushSync, mount as mountComponent, unmount } from 'svelte';
import Game from './Game.svelte';

export function mount(holder, shown, oncollision) {
  const props = $state({ shown, oncollision });
  const component = mountComponent(Game, { target: holder, props });
  flushSync();
  return { update: (next) => flushSync(() => (props.shown = next)), unmount: () => unmount(component) };
}
