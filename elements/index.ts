import { register } from './binding/element-class.ts';
import { GameAsset } from './game-asset.ts';
import { GameCamera } from './game-camera.ts';
import { GameCanvas } from './game-canvas.ts';
import { GameInput } from './game-input.ts';
import { GameJoint } from './game-joint.ts';
import { GameParticles } from './game-particles.ts';
import { GameProp } from './game-prop.ts';
import { GameRule } from './game-rule.ts';
import { GameScene } from './game-scene.ts';
import { GameSound } from './game-sound.ts';
import { GameSprite } from './game-sprite.ts';
import { GameText } from './game-text.ts';
import { GameTilemap } from './game-tilemap.ts';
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
  'game-sound': GameSound,
  'game-tilemap': GameTilemap,
  'game-rule': GameRule,
  'game-particles': GameParticles,
  'game-joint': GameJoint,
});

export {
  GameAsset, GameCamera, GameCanvas, GameInput, GameJoint, GameParticles, GameProp, GameRule, GameScene,
  GameSound, GameSprite, GameText, GameTilemap, GameVar,
};
export { CollisionEvent, TickEvent } from '../src/game/events.ts';
export { toDegrees, toRadians, Vector } from '../src/values/vector.ts';

export type { GameStateEvent, LoadProgressEvent, NamedEvent, ProblemEvent, VariableChangeEvent } from '../src/game/events.ts';
export type { Problem, Stats } from '../src/game/game.ts';
export type { InputState } from '../src/input/input.ts';
export type { GamePointerEvent } from '../src/input/pointer.ts';
export type { Timer } from '../src/scene/timers.ts';
export type { TweenOptions } from '../src/scene/tween.ts';
export type { MapObject, MapTile } from '../src/tilemap/content.ts';
export type { RaycastHit } from './game-scene.ts';
