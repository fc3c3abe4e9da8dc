/** @jsxImportSource vue */
import 'game-elements/vue';
import type { GlobalComponents } from 'vue';

/** What Vue's language tools check a template against. */
type Props = InstanceType<GlobalComponents['game-prop']>['$props'];

export const good: Props = { 'x': '50%', 'max-speed': 10, 'class': ['a'], 'onCollision': (event) => event.side };
// @ts-expect-error -- no such shape
export const bad: Props = { shape: 'square' };

export const game = (
  <game-canvas width={320} pixelated>
    <game-prop key="hero" x={4} onCollision={(event) => event.side} />
    {/* @ts-expect-error -- not a number */}
    <game-prop x="left" />
    {/* @ts-expect-error -- no such field */}
    <game-prop onCollision={(event) => event.dt} />
  </game-canvas>
);
