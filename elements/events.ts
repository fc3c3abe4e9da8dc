import type {
  CollisionEvent, GameStateEvent, LoadProgressEvent, NamedEvent, ProblemEvent, TickEvent, VariableChangeEvent,
} from '../src/game/events.ts';
import type { GamePointerEvent } from '../src/input/pointer.ts';
import type { GameProp } from './game-prop.ts';
import type { GameScene } from './game-scene.ts';

/**
 * Every event that a game sends. The listener types, the manifest and the reference are generated from this.
 * `sentTo` names the tag that gets it, and with that every tag built on that one.
 */
export interface GameEvents {
  /** The markup is read, its files have loaded or failed, and the first scene is entered. @sentTo game-canvas */
  ready: GameStateEvent;
  /** One more of the game's files has loaded or failed. @sentTo game-canvas */
  progress: LoadProgressEvent;
  /** The game is no longer paused. @sentTo game-canvas */
  play: GameStateEvent;
  /** The game was paused. @sentTo game-canvas */
  pause: GameStateEvent;
  /** Something went wrong, and was added to `problems`. @sentTo game-canvas @bubbles */
  problem: ProblemEvent;
  /** A variable has a new value. @sentTo game-canvas @bubbles */
  varchange: VariableChangeEvent;
  /** A rule ran `emit`; `name` is its word. @sentTo game-canvas @bubbles */
  signal: NamedEvent;
  /** It became the active scene. @sentTo game-scene @bubbles */
  sceneenter: NamedEvent;
  /** It is no longer the active scene. @sentTo game-scene @bubbles */
  sceneexit: NamedEvent;
  /** A step begins, before its physics. @sentTo game-scene */
  tick: TickEvent;
  /** It began to touch another prop, or a wall. @sentTo game-prop @bubbles */
  collision: CollisionEvent<GameProp | GameScene>;
  /** It parted from another prop or a wall, or one of the two left play. @sentTo game-prop @bubbles */
  collisionend: CollisionEvent<GameProp | GameScene>;
  /** It was clicked, as the topmost node under the pointer. @sentTo game-prop @bubbles @pointer */
  click: GamePointerEvent;
  /** A button or a finger went down on it. @sentTo game-prop @bubbles @pointer */
  pointerdown: GamePointerEvent;
  /** A button or a finger came up on it. @sentTo game-prop @bubbles @pointer */
  pointerup: GamePointerEvent;
  /** The pointer came over it or one of its descendants. @sentTo game-prop @pointer */
  pointerenter: GamePointerEvent;
  /** The pointer left it and its descendants. @sentTo game-prop @pointer */
  pointerleave: GamePointerEvent;
  /** An animation marked `once` reached its end; `name` is the animation's. @sentTo game-sprite @bubbles */
  finish: NamedEvent;
  /** Its file has loaded. @sentTo game-asset @bubbles */
  assetload: NamedEvent;
}
