import type { ShapeName } from '../collision/physics.ts';
import type { BLEND_MODES } from '../render/draw-list.ts';
import type { Length, Written } from '../values/reading.ts';

/** The live values of a node. Null stands for "worked out from the rest". */
export interface PropSettings {
  /** For `x`, `y`, `vx` and `vy`, read the node's own accessors: these hold only a percentage. */
  x: Length;
  y: Length;
  width: Length | null;
  height: Length | null;
  anchor: Written<number[]>;
  angle: number;
  scale: number;
  pivot: Written<number[]>;
  z: number;
  fixed: boolean;
  parallax: number;
  shape: ShapeName;
  radius: number;
  points: Written<number[]>;
  corner: number;
  fill: string;
  stroke: string;
  strokeWidth: number;
  opacity: number;
  blend: (typeof BLEND_MODES)[number];
  cache: boolean;
  hidden: boolean;
  vx: number;
  vy: number;
  spin: number;
  drag: number;
  maxSpeed: number;
  gravityScale: number;
  path: Written<number[]>;
  lifetime: number;
  solid: boolean;
  dynamic: boolean;
  sensor: boolean;
  jumpThrough: boolean;
  bounce: number;
  friction: number;
  mass: number;
  groups: Written<string[]>;
  mask: Written<string[]>;
  inset: Written<number[]>;
  silent: boolean;
  controls: '' | 'platformer' | 'top-down' | 'horizontal' | 'vertical' | 'pointer';
  speed: number;
  jump: number;
  keySet: '' | 'arrows' | 'wasd';
  prefab: boolean;
  use: string;
  label: string;
}
