// The cases of the elements that are no props. Here the markup is whole, and the edited element has the id "it".
import { wave } from '../audio/tape.js';
import { after, dataUrl, holding, IMAGE, inPlay, motion, pixels, shadow, sound, stepsInHalfASecond } from './probes.js';

/** An image's address, once it has loaded or failed, so that a failure is told within its own test. */
const settledSource = (image) => image.decode().catch(() => {}).then(() => image.src);

const RED = '<game-prop id="post" x="40" y="40" width="20" height="20" fill="red"></game-prop>';
const BALL = '<game-prop id="ball" x="100" y="60" width="10" height="10" vx="300" vy="200" dynamic fill="lime"></game-prop>';

const game = (content, attributes = '') => `<game-canvas ${attributes} width="200" height="100" seed="1">${content}</game-canvas>`;
const scene = (content, attributes = '') => `<game-scene ${attributes}>${content}</game-scene>`;
const tag = (name, attributes = '') => `<${name} id="it" ${attributes}></${name}>`;

const canvas = (content = scene(RED), attributes = '') => game(content, `id="it" ${attributes}`);
/** A function, since the file is freed after each test. */
const canvasWithSound = (attributes = '') => () => canvas(`<game-sound src="${wave(0.8)}" ${attributes}></game-sound>`);

function drawsInHalfASecond({ post, display }) {
  let count = 0;
  display.frames(12);
  post.draw = () => count++;
  display.frames(30);
  post.draw = undefined;
  return Math.round(count / 5);
}

/** Two rolls after a restart, which are the same only under a seed. */
function repeatsItself({ game }) {
  const roll = () => (game.restart(), game.random());
  return roll() === roll();
}

/** The names under which a new score is stored. */
function storedNames({ game }) {
  localStorage.clear();
  game.vars.best += 1;
  const names = Object.keys(localStorage);
  localStorage.clear();
  return names.map((name) => name.includes('"mine"'));
}

const canvasCases = {
  width: [120, pixels, canvas()],
  height: [60, pixels, canvas()],
  fit: ['expand', pixels, canvas(scene(RED), 'style="width: 300px; height: 100px"')],
  pixelated: ['', pixels, canvas(scene(RED.replace('x="40"', 'x="40.5" angle="0"') + `<game-sprite src="${IMAGE}" scale="3"></game-sprite>`))],
  background: ['blue', pixels, canvas()],
  scene: ['two', pixels, canvas(scene(RED) + scene('', 'name="two" background="lime"'))],
  paused: ['', stepsInHalfASecond, canvas()],
  'click-to-play': ['', shadow('[part=play]'), canvas()],
  poster: [IMAGE, shadow('.cover img', (image) => image?.src), canvas(scene(RED), 'click-to-play')],
  'step-rate': [120, inPlay(stepsInHalfASecond), canvas()],
  fps: [10, inPlay(drawsInHalfASecond), canvas()],
  'time-scale': [0.5, inPlay(stepsInHalfASecond), canvas()],
  seed: [7, repeatsItself, canvas()],
  renderer: ['webgl', shadow('canvas', (element) => Boolean(element.getContext('2d'))), canvas()],
  volume: [0.5, sound(), canvasWithSound()],
  'music-volume': [0.5, sound(), canvasWithSound('music')],
  'effects-volume': [0.5, sound(), canvasWithSound()],
  muted: ['', sound(), canvasWithSound()],
  'sound-controls': ['on', shadow('[part=sound-controls]'), canvas()],
  label: ['Pong', shadow('[role=application]', (screen) => screen.ariaLabel), canvas()],
  cursor: ['crosshair', shadow('canvas', (element) => getComputedStyle(element).cursor), canvas()],
  'touch-controls': ['on', shadow('[part=touch-button]'), canvas(scene(RED.replace('fill', 'controls="top-down" fill')))],
  src: [dataUrl(scene(RED), 'text/html'), pixels, canvas('')],
  base: ['/test/devtools/', shadow('.cover img', settledSource), canvas(scene(RED), 'click-to-play poster="square.svg"')],
  'storage-key': ['mine', storedNames, canvas('<game-var name="best" persist></game-var>')],
  debug: ['', ({ game }) => game.shadowRoot.querySelector('canvas').getContext('2d').getImageData(40, 50, 1, 1).data.join(), canvas(scene(RED), 'renderer="canvas"')],
  inspect: ['', shadow('.inspector'), canvas()],
};

const inScene = (content, attributes = '') => game(scene(content, `id="it" ${attributes}`) + scene('', 'name="other"'));
const leaveAndReturn = (probe) => (parts) => {
  parts.game.step(5);
  parts.game.next();
  parts.game.previous();
  parts.game.redraw();
  return probe(parts);
};
const TIPPING = '<game-prop id="ball" x="52" y="20" width="30" height="10" dynamic solid></game-prop>' + RED.replace('fill', 'solid fill');

function reachableByName({ game }) {
  game.next();
  game.goTo('level');
  return game.activeScene.id;
}

const sceneCases = {
  name: ['level', reachableByName, game(scene('', 'id="it"') + scene('', 'name="level"'))],
  width: [150, motion, inScene(BALL, 'walls')],
  height: [80, motion, inScene(BALL, 'walls')],
  walls: ['', motion, inScene(BALL)],
  gravity: [500, motion, inScene(BALL)],
  background: ['blue', pixels, inScene(RED)],
  // The size of a cell changes no collision. The debug overlay shows it, above its timings.
  cell: [30, shadow('canvas', (element) => element.getContext('2d').getImageData(0, 0, 200, 50).data.join()),
    game(scene('<game-prop x="40" y="10" width="4" height="4"></game-prop>', 'id="it"'), 'debug renderer="canvas"')],
  keep: ['', leaveAndReturn(motion), inScene(BALL)],
  transition: ['fade', leaveAndReturn(pixels), inScene(RED)],
  physics: ['rigid', (parts) => (motion(parts), parts.ball.angle > 5), inScene(TIPPING, 'gravity="900"')],
};

const camera = (attributes = '', before = '') => game(scene(RED + BALL.replace(/vx.*dynamic/, 'vx="60"') + before + tag('game-camera', attributes)));
const still = (attributes, before = '') => game(scene(RED + before + tag('game-camera', attributes)));

/** A camera that stops following stays where it is, so its travel tells and its place does not. */
function cameraTravel({ game, it }) {
  const before = it.toView(0, 0).x;
  game.step(10);
  return Math.round(it.toView(0, 0).x - before);
}

const cameraCases = {
  x: [80, pixels, still()],
  y: [40, pixels, still()],
  zoom: [1.5, pixels, still()],
  angle: [30, pixels, still()],
  follow: ['#ball', cameraTravel, camera()],
  deadzone: [40, after(10, pixels), camera('follow="#ball"')],
  smoothing: [0.5, after(10, pixels), camera('follow="#ball"')],
  active: ['', pixels, still('x="80"', '<game-camera></game-camera>')],
  viewport: ['50 0 100 100', pixels, still()],
};

const shownVariable = (attributes) => game(tag('game-var', attributes) + '<game-var name="score" value="1"></game-var>' +
  scene('<game-text text="{score}"></game-text>'));

const variableCases = {
  name: ['score', pixels, shownVariable('value="5"')],
  value: [7, pixels, shownVariable('name="score"')],
  persist: ['', storedNames, game(tag('game-var', 'name="best"'))],
};

const walker = (attributes) => game(tag('game-input', attributes) + scene(RED.replace('fill', 'controls="top-down" fill')));

const inputCases = {
  action: ['right', holding('KeyL', motion), walker('keys="KeyL"')],
  keys: ['KeyL', holding('KeyL', motion), walker('action="right"')],
};

const LEVEL = dataUrl({ coins: 3 });
const assetCases = {
  name: ['level', ({ game }) => game.assets.get('level'), game(tag('game-asset', `src="${LEVEL}"`))],
  src: [LEVEL, ({ game }) => game.assets.get('level'), game(tag('game-asset', 'name="level"'))],
};

const aSound = (attributes = '', seconds = 1, rest = '') => () =>
  game(scene(tag('game-sound', `${attributes} src="${wave(0.8, seconds)}"`) + rest), 'music-volume="0.5"');
const fire = holding('KeyX', ({ game }) => game.step());

const soundCases = {
  name: ['bang', sound(fire), aSound('', 1, '<game-sound name="bang" effect="hit" volume="0"></game-sound><game-rule trigger="press fire" do="play bang"></game-rule>')],
  src: [() => wave(0.4), sound(), game(tag('game-sound', 'effect="click"'))],
  effect: ['win', sound(), game(tag('game-sound'))],
  volume: [0.5, sound(), aSound()],
  loop: ['', sound(), aSound('', 0.15)],
  music: ['', sound(), aSound()],
  autoplay: ['', sound(({ game, it }) => (it.stop(), game.restart())), aSound()],
};

const CRASH = '<game-prop id="ball" x="10" y="45" width="10" height="10" vx="100"></game-prop>' + RED;
const rule = (attributes) => game(`<game-var name="hits"></game-var>${scene(CRASH + tag('game-rule', attributes))}`);
const hits = ({ game }) => (game.step(30), game.vars.hits);
const COUNTING = 'target="#ball" trigger="collision" do="add hits 1"';

const ruleCases = {
  target: ['#post, #ball', hits, rule('trigger="after 0.2s" do="add hits 1"')],
  trigger: ['collision', hits, rule(COUNTING)],
  with: ['.coin', hits, rule(COUNTING)],
  side: ['top', hits, rule(COUNTING)],
  if: ['hits more than 0', hits, rule(COUNTING)],
  do: ['add hits 2', hits, rule(COUNTING)],
};

const HANGING = '<game-prop id="ball" x="90" y="40" width="20" height="10" dynamic solid></game-prop>' + RED.replace('fill', 'solid mask="none" fill');
const joint = (attributes) => game(scene(HANGING + tag('game-joint', attributes), 'physics="rigid" gravity="600"'));
const ROD = 'type="distance" from="#ball" to="#post"';
const SPRING = 'type="spring" from="#ball" x="100" y="10"';

const jointCases = {
  type: ['weld', motion, joint('from="#ball" x="90" y="40"')],
  from: ['#ball', motion, joint('type="weld"')],
  to: ['#post', motion, joint('type="distance" from="#ball" x="100" y="10"')],
  'from-anchor': ['top left', motion, joint(ROD)],
  'to-anchor': ['top right', motion, joint(ROD)],
  x: [70, motion, joint(SPRING)],
  y: [20, motion, joint('type="distance" from="#ball" x="60" y="10"')],
  length: [30, motion, joint(ROD)],
  frequency: [5, motion, joint(SPRING)],
  damping: [1, motion, joint(SPRING)],
};

export const OTHER_CASES = {
  'game-canvas': canvasCases,
  'game-scene': sceneCases,
  'game-camera': cameraCases,
  'game-var': variableCases,
  'game-input': inputCases,
  'game-asset': assetCases,
  'game-sound': soundCases,
  'game-rule': ruleCases,
  'game-joint': jointCases,
};
