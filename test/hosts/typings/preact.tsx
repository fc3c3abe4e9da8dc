/** @jsxImportSource preact */
import 'game-elements/preact';

export const game = (
  <game-canvas width={320} pixelated class="wide">
    <game-scene walls="left right" onTick={(event) => event.dt}>
      <game-prop key="hero" x="50%" ref={(hero) => hero?.moveBy(1)} onCollision={(event) => event.side} />
      {/* @ts-expect-error -- no such shape */}
      <game-prop shape="square" />
      {/* @ts-expect-error -- not on or off */}
      <game-prop solid="very" />
      {/* @ts-expect-error -- no such field */}
      <game-prop onCollision={(event) => event.dt} />
    </game-scene>
  </game-canvas>
);
