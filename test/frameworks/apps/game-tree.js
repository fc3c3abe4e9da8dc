/** The game that every app shows, for the frameworks that build a tree by calls. `listen` gives the props that hear a collision. */
export function gameTree(h, { canvas, scene, hero, camera, coins }, listen) {
  return h('game-canvas', { width: 200, height: 100, paused: true, ...canvas },
    h('game-scene', scene,
      h('game-prop', { id: 'hero', width: 10, height: 10, ...hero, ...listen }),
      h('game-camera', { id: 'camera', ...camera }),
      coins.map(({ id, fill }) => h('game-prop', { key: id, id, className: 'coin', x: 50, width: 10, height: 10, fill }))));
}
