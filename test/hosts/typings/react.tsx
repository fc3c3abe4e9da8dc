import type { GameProp } from 'game-elements/react';
import { useRef } from 'react';

export function Game({ lives }: { lives: number[] }) {
  const hero = useRef<GameProp>(null);
  return (
    <game-canvas width={320} height="180" pixelated className="wide" onvarchange={(event) => event.oldValue}>
      <game-scene walls gravity={[0, 900]}>
        <game-prop ref={hero} x="50%" y={4} solid={false} controls="platformer" max-speed="none" data-kind="hero"
          oncollision={(event) => event.side === 'top' && event.currentTarget.destroy()} tick={(dt) => dt * 2} />
        {lives.map((life) => <game-sprite key={life} src="heart.png" frameWidth={8} frame-height="8px" fill={null} />)}
        {/* @ts-expect-error -- no such shape */}
        <game-prop shape="square" />
        {/* @ts-expect-error -- not a number */}
        <game-prop x="left" />
        {/* @ts-expect-error -- no such attribute */}
        <game-prop colour="red" />
        {/* @ts-expect-error -- React would listen for "Collision" */}
        <game-prop onCollision={() => {}} />
        {/* @ts-expect-error -- no such field */}
        <game-prop oncollision={(event) => event.dt} />
      </game-scene>
    </game-canvas>
  );
}
