const game = document.querySelector('game-canvas');
const form = document.querySelector('form');
const graph = document.querySelector('#graph').getContext('2d');
const { count, prefab, events, renderer } = form.elements;

const FRAME_AT_60_HZ = 1000 / 60;
const BAR_WIDTH = 5;

const specks = [];
const history = [];
let collisions = 0;
let countedSince = performance.now();

const show = (id, value) => (document.getElementById(id).textContent = value.toLocaleString('en'));

/** The hue follows the starting place, so the picture begins as a rainbow and is stirred from there. */
function spawnSpeck() {
  const x = game.random(0, game.width - 12);
  const y = game.random(0, game.height - 12);
  const colour = `hsl(${160 + Math.floor((x / game.width) * 12) * 20} 90% 66%)`;
  return game.activeScene.spawn(prefab.value, {
    x,
    y,
    vx: game.random(-60, 60),
    vy: game.random(-60, 60),
    silent: events.value === 'silent',
    [prefab.value === 'sprite' ? 'tint' : 'fill']: colour,
  });
}

function setCount(wanted) {
  while (specks.length > wanted) specks.pop().destroy();
  while (specks.length < wanted) specks.push(spawnSpeck());
  show('count', wanted);
}

function applyChoice({ target }) {
  if (target.name === 'prefab') setCount(0);
  if (target.name === 'events') for (const speck of specks) speck.silent = events.value === 'silent';
  if (target.name === 'renderer') game.renderer = renderer.value;
  setCount(count.valueAsNumber);
}

function drawGraph() {
  const { width, height } = graph.canvas;
  const scale = (height * 0.8) / FRAME_AT_60_HZ;
  const style = getComputedStyle(graph.canvas);
  const paint = (colour, ...box) => {
    graph.fillStyle = style.getPropertyValue(colour);
    graph.fillRect(...box);
  };
  graph.clearRect(0, 0, width, height);
  history.forEach(({ stepTime, drawTime }, age) => {
    const x = width - (age + 1) * BAR_WIDTH;
    paint('--step', x, height, BAR_WIDTH - 1, -stepTime * scale);
    paint('--draw', x, height - stepTime * scale, BAR_WIDTH - 1, -drawTime * scale);
  });
  paint('--quiet', 0, height * 0.2, width, 2);
}

function sampleTimings() {
  history.unshift({ ...game.stats });
  history.splice(graph.canvas.width / BAR_WIDTH);
  drawGraph();
}

function showFigures() {
  const recent = history.slice(0, 10);
  const mean = (name) => `${(recent.reduce((sum, stats) => sum + stats[name], 0) / recent.length).toFixed(1)} ms`;
  show('step', mean('stepTime'));
  show('draw', mean('drawTime'));
  show('fps', Math.round(game.stats.fps));
  show('events', Math.round((collisions * 1000) / (performance.now() - countedSince)));
  show('renderer', game.stats.renderer === 'webgl' ? 'WebGL' : 'Canvas 2D');
  show('calls', game.stats.drawCalls);
  collisions = 0;
  countedSince = performance.now();
}

await customElements.whenDefined('game-canvas');
await game.ready;
game.addEventListener('collision', () => collisions++);
form.addEventListener('input', applyChoice);
setCount(count.valueAsNumber);
setInterval(sampleTimings, 100);
setInterval(showFigures, 500);
