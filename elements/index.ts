import { register } from './binding/element-class.ts';
import { GameAsset } from './game-asset.ts';
import { GameCamera } from './game-camera.ts';
import { GameCanvas } from './game-canvas.ts';
import { GameInput } from './game-input.ts';
import { GameProp } from './game-prop.ts';
import { GameScene } from './game-scene.ts';
import { GameSprite } from './game-sprite.ts';
import { GameText } from './game-text.ts';
import { GameVar } from './game-var.ts';

register({
  'game-canvas': GameCanvas,
  'game-scene': GameScene,
  'game-prop': GameProp,
  'game-sprite': GameSprite,
  'game-camera': GameCamera,
  'game-text': GameText,
  'game-var': GameVar,
  'game-input': GameInput,
  'game-asset': GameAsset,
});

export { GameAsset, GameCamera, GameCanvas, GameInput, GameProp, GameScene, GameSprite, GameText, GameVar };
export { CollisionEvent, TickEvent } from '../src/game/events.ts';
export { toDegrees, toRadians, Vector } from '../src/values/vector.ts';

export type { GameStateEvent, LoadProgressEvent, NamedEvent, ProblemEvent, VariableChangeEvent } from '../src/game/events.ts';
export type { Problem, Stats } from '../src/game/game.ts';
export type { InputState } from '../src/input/input.ts';
export type { GamePointerEvent } from '../src/input/pointer.ts';
export type { Timer } from '../src/scene/timers.ts';
export type { TweenOptions } from '../src/scene/tween.ts';
export type { RaycastHit } from './game-scene.ts';
