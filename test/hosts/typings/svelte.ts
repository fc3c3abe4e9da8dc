import 'game-elements/svelte';
import type { SvelteHTMLElements } from 'svelte/elements';

/** What Svelte's language tools check a template against. */
type Props = SvelteHTMLElements['game-prop'];

export const good: Props = { 'x': '50%', 'solid': true, 'oncollision': (event) => event.side, 'on:click': (event) => event.worldX };
// @ts-expect-error -- no such shape
export const badValue: Props = { shape: 'square' };
// @ts-expect-error -- no such attribute
export const badName: Props = { colour: 'red' };
// @ts-expect-error -- no such field
export const badField: Props = { oncollision: (event) => event.dt };
