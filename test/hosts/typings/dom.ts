import { GameProp, type GameScene } from 'game-elements';

const game = document.querySelector('game-canvas')!;
const hero: GameProp = document.createElement('game-sprite');
hero.x += game.random(10);
hero.addEventListener('collision', (event) => {
  const other: GameProp | GameScene = event.other;
  if (event.side === 'top' && other instanceof GameProp) other.destroy();
});
hero.addEventListener('click', (event) => event.worldX + event.button);
hero.addEventListener('keydown', (event) => event.code);
hero.addEventListener('my-own', (event) => event.type);
game.addEventListener('collision', (event) => event.normal.x);
game.addEventListener('progress', (event) => event.loaded / event.total);
game.activeScene?.addEventListener('tick', (event) => event.dt);

class Enemy extends GameProp {
  override tick(dt: number): void {
    this.addEventListener('collisionend', (event) => event.depth * dt);
  }
}
customElements.define('my-enemy', Enemy);

// @ts-expect-error -- no such shape
hero.shape = 'square';
// @ts-expect-error -- read-only
hero.grounded = true;
// @ts-expect-error -- no such side
hero.addEventListener('collision', (event) => event.side === 'up');
// @ts-expect-error -- a click on the canvas itself has no place in the world
game.addEventListener('click', (event) => event.worldX);
// @ts-expect-error -- a scene is no prop
document.createElement('game-scene').destroy();
