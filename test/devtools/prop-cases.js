// A case is [the value to write, a probe, the markup that it needs]. See `markupOf` in attributes.test.js.
import { sheet } from '../helpers/game.js';
import { after, both, collider, collisions, dataUrl, holding, IMAGE, motion, OTHER_IMAGE, pixels, shadow } from './probes.js';

const layer = (name, data, y) => ({ type: 'tilelayer', name, width: 2, height: 2, data, offsety: y, visible: true, opacity: 1 });
export const MAP = dataUrl({
  type: 'map', orientation: 'orthogonal', width: 2, height: 2, tilewidth: 10, tileheight: 10,
  tilesets: [{ firstgid: 1, name: 'tiles', image: IMAGE, imagewidth: 30, imageheight: 20, tilewidth: 10, tileheight: 10, columns: 3, tilecount: 6 }],
  layers: [layer('ground', [1, 2, 0, 0], 0), layer('leaves', [0, 0, 3, 0], 0)],
});

const ldtkLevel = (identifier, uid, tile) => ({
  identifier, uid, iid: identifier, pxWid: 10, pxHei: 10, worldX: 0, worldY: 0, fieldInstances: [],
  layerInstances: [{
    __identifier: 'Tiles', __type: 'Tiles', __cWid: 1, __cHei: 1, __gridSize: 10, __opacity: 1, __pxTotalOffsetX: 0, __pxTotalOffsetY: 0,
    __tilesetDefUid: 1, layerDefUid: 2, visible: true, intGridCsv: [], autoLayerTiles: [], entityInstances: [],
    gridTiles: [{ px: [0, 0], src: [tile * 10, 0], f: 0, t: tile, a: 1 }],
  }],
});
const PROJECT = dataUrl({
  jsonVersion: '1.5.3', worlds: [], levels: [ldtkLevel('One', 3, 0), ldtkLevel('Two', 4, 1)],
  defs: {
    entities: [], layers: [{ uid: 2, identifier: 'Tiles', type: 'Tiles', gridSize: 10, intGridValues: [] }],
    tilesets: [{ uid: 1, identifier: 'Tiles', relPath: IMAGE, pxWid: 30, pxHei: 20, tileGridSize: 10, spacing: 0, padding: 0, customData: [], enumTags: [] }],
  },
});
const ATLAS = dataUrl({ frames: { a: { frame: { x: 0, y: 0, w: 20, h: 10 } } }, meta: { image: IMAGE } });

const BOX = 'x="40" y="40" width="30" height="20"';
const burst = (parts) => {
  parts.it.burst();
  return after(10, pixels)(parts);
};

/** For each kind of prop: attributes that make it show and collide, and how to see it. */
export const KINDS = {
  'game-prop': [`${BOX} fill="red"`, pixels],
  'game-sprite': [`${BOX} sensor src="${IMAGE}"`, pixels],
  'game-text': [`${BOX} sensor text="Hi" fill="red"`, pixels],
  'game-tilemap': [`x="40" y="40" src="${MAP}" solid-layers="ground"`, pixels],
  'game-particles': [`${BOX} sensor count="1" spread="0" variation="0" size="8" fill="red"`, burst],
};

const BALL = '<game-prop id="ball" x="45" y="20" width="8" height="8" vy="100" dynamic></game-prop>';
const RISING_BALL = '<game-prop id="ball" x="45" y="70" width="8" height="8" vy="-100" dynamic></game-prop>';
const FLOOR = '<game-prop y="60" width="200" height="10" solid></game-prop>';
const BACKDROP = '<game-prop width="200" height="100" fill="blue"></game-prop>';
const CAMERA = '<game-camera x="110" y="60"></game-camera>';
const FALLING = { own: 'dynamic', scene: 'gravity="400"' };

/** A cached child's own painting is not run again. */
function paintings({ game, child }) {
  let count = 0;
  child.draw = () => count++;
  for (let frame = 0; frame < 3; frame++) game.redraw();
  child.draw = undefined;
  return count;
}

/** The rows that every kind of prop has. */
export function propCases(look) {
  const body = both(look, collider);
  return {
    x: [70, body],
    y: [10, body],
    width: [50, body],
    height: [40, body],
    anchor: ['center', body],
    angle: [30, body],
    scale: [2, body],
    pivot: ['top left', body, { own: 'angle="30"' }],
    z: [1, look, { after: BACKDROP }],
    fixed: ['', body, { after: CAMERA, scene: 'width="400" height="400"' }],
    parallax: [0.5, look, { after: CAMERA, scene: 'width="400" height="400"' }],
    shape: ['ellipse', body],
    radius: [12, body, { without: 'width height' }],
    points: ['0 0, 30 0, 0 20', body, { own: 'shape="line" stroke="lime"' }],
    corner: [8, look, { own: 'stroke="lime"' }],
    fill: ['lime', look],
    stroke: ['lime', look],
    'stroke-width': [4, look, { own: 'stroke="lime"' }],
    opacity: [0.5, look],
    blend: ['add', look, { before: BACKDROP }],
    cache: ['', paintings, { inside: '<game-prop id="child" width="5" height="5"></game-prop>' }],
    hidden: ['', body],
    vx: [60, motion],
    vy: [60, motion],
    spin: [90, motion],
    drag: [2, motion, { own: 'vx="60"' }],
    'max-speed': [20, motion, { own: 'vx="60"' }],
    'gravity-scale': [0.5, motion, FALLING],
    path: ['80 0', motion],
    lifetime: [0.2, motion],
    solid: ['', motion, { after: BALL }],
    dynamic: ['', motion, FALLING],
    sensor: ['', both(collider, motion), { after: BALL }],
    'jump-through': ['', motion, { own: 'solid', without: 'sensor', after: RISING_BALL }],
    bounce: [1, motion, { own: 'solid', without: 'sensor', after: BALL }],
    friction: [1, motion, { own: 'solid', without: 'sensor', scene: 'gravity="900"', after: BALL.replace('vy="100"', 'vx="25" vy="200"') }],
    mass: [10, motion, { own: 'solid dynamic', after: BALL.replace('dynamic', 'solid dynamic') }],
    groups: ['ghosts', collisions, { after: BALL.replace('dynamic', 'mask="default"') }],
    mask: ['none', collisions, { after: BALL }],
    inset: [4, collider],
    silent: ['', collisions, { after: BALL }],
    controls: ['top-down', holding('ArrowRight', motion)],
    speed: [40, motion, { own: 'path="80 0"' }],
    jump: [20, after(3, holding('Space', motion)), { own: 'controls="platformer"', scene: 'gravity="400"', after: FLOOR }],
    'key-set': ['wasd', holding('ArrowRight', motion), { own: 'controls="top-down"' }],
    prefab: ['', body],
    use: ['pattern', body, { before: '<game-prop id="pattern" prefab scale="2"></game-prop>' }],
    label: ['Door', shadow('.labels', (labels) => labels?.querySelectorAll('button').length || labels?.textContent.trim() || 0)],
  };
}

/** Rows that a kind inherits and has no use for. The test holds these to changing nothing. */
export const UNUSED = {
  // It has a collider already.
  'game-prop': 'sensor',
  // Its box comes from its letters, and `stroke` outlines those.
  'game-text': 'radius corner',
  // Its size, look and solids come from its tiles, and it is never dynamic.
  'game-tilemap': 'width height shape radius points corner fill stroke stroke-width inset solid dynamic gravity-scale mass jump',
  // Its box is only where particles start.
  'game-particles': 'corner stroke stroke-width',
};

/** An animation that is taken away stops on the frame that it had reached. */
const animates = (parts) => after(1, pixels)(parts) !== after(10, pixels)(parts);
const GRID = 'frame-width="10" frame-height="10"';
const WALL = '<game-prop id="wall" prefab fill="red"></game-prop><game-prop id="sea" prefab fill="blue"></game-prop>';
const TYPED = { own: 'rows="##. .##" legend="# wall"', without: 'src solid-layers', before: WALL };

/** The rows that each kind adds or replaces. */
export const OWN_CASES = {
  'game-prop': {},
  'game-sprite': {
    fill: ['lime', pixels, { own: `src="${sheet(10, ['red', 'transparent'])}"` }],
    src: [OTHER_IMAGE, pixels],
    image: [OTHER_IMAGE, pixels, { own: `src="${ATLAS}"` }],
    'frame-width': [10, pixels],
    'frame-height': [10, pixels],
    margin: [4, pixels, { own: GRID }],
    spacing: [4, pixels, { own: `${GRID} frame="1"` }],
    frame: [2, pixels, { own: GRID }],
    animations: ['idle 0-5', animates, { own: `${GRID} controls="top-down"` }],
    animation: ['spin', animates, { own: `${GRID} animations="rest 0, spin 1-5"` }],
    fps: [20, after(10, pixels), { own: `${GRID} animations="spin 0-5" animation="spin"` }],
    'flip-x': ['', pixels],
    'flip-y': ['', pixels],
    tint: ['red', pixels],
    repeat: ['', pixels, { own: 'frame-width="20"' }],
    directions: ['up down', holding('ArrowDown', after(1, pixels)), { own: `${GRID} controls="top-down"` }],
  },
  'game-text': {
    text: ['Oh', pixels],
    font: ['bold monospace', pixels],
    size: [10, pixels],
    align: ['right', pixels],
  },
  'game-tilemap': {
    src: [MAP, both(pixels, collider), { without: 'solid-layers' }],
    level: ['Two', pixels, { own: `src="${PROJECT}"`, without: 'solid-layers' }],
    'solid-layers': ['leaves', collider],
    layers: ['ground', pixels],
    rows: ['#.#', pixels, TYPED],
    legend: ['# sea', pixels, TYPED],
    'tile-size': [8, pixels, TYPED],
  },
  'game-particles': {
    rate: [30, after(20, ({ it }) => it.particleCount), {}],
    count: [3, ({ it }) => (it.burst(), it.particleCount)],
    'particle-lifetime': [0.1, burst],
    spread: [0, burst, { own: 'count="9"' }],
    variation: [0, burst, { own: 'count="9"' }],
    size: [12, burst],
    'end-size': [40, burst],
    'end-opacity': [1, burst],
    src: [IMAGE, burst],
  },
};
