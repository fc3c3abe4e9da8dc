await customElements.whenDefined('game-canvas');

const game = document.querySelector('game-canvas');
const { input } = game;

/** The furthest that the sling is pulled, in pixels, and the speed that each of them gives. */
const FULL_PULL = 64;
const SPEED_PER_PIXEL = 12.5;
const LEAST_PULL = 12;
const RELOAD_SECONDS = 0.7;

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

const aim = { angle: -0.5, pull: 48 };
/** Where the pointer went down, while it is held. */
let grip;
let loadedAt = 0;

const along = (distance) => ({ x: Math.cos(aim.angle) * distance, y: Math.sin(aim.angle) * distance });

function aimByKeys(seconds) {
  aim.angle = clamp(aim.angle + input.axis.y * seconds * 0.8, -1.45, 0.4);
  aim.pull = clamp(aim.pull - input.axis.x * seconds * 36, LEAST_PULL, FULL_PULL);
}

/** Tells whether the sling has been pulled and let go. */
function aimByPointer() {
  const { x, y } = input.pointer;
  if (input.pressed('mouse0')) grip = { x, y };
  if (!grip) return false;
  const pull = Math.hypot(grip.x - x, grip.y - y) / 1.5;
  if (pull >= LEAST_PULL) Object.assign(aim, { angle: Math.atan2(grip.y - y, grip.x - x), pull: Math.min(pull, FULL_PULL) });
  if (input.down('mouse0')) return false;
  grip = undefined;
  return pull >= LEAST_PULL;
}

function shoot(sling) {
  const { x: vx, y: vy } = along(aim.pull * SPEED_PER_PIXEL);
  game.activeScene.spawn('stone', { x: sling.x, y: sling.y, vx, vy, spin: 240 });
  game.querySelector('#twang').play();
  game.vars.shots++;
  loadedAt = game.time + RELOAD_SECONDS;
}

function stroke(context, colour, width, ...points) {
  Object.assign(context, { strokeStyle: colour, lineWidth: width, lineCap: 'round', lineJoin: 'round' });
  context.beginPath();
  for (const { x, y } of points) context.lineTo(x, y);
  context.stroke();
}

function disc(context, colour, { x, y }, radius) {
  context.fillStyle = colour;
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

function drawFlight(context) {
  const gravity = Number(game.activeScene.gravity);
  for (let dot = 1; dot <= 12; dot++) {
    const time = dot / 30;
    const { x, y } = along(aim.pull * SPEED_PER_PIXEL * time);
    disc(context, `rgb(255 247 232 / ${1 - dot / 14})`, { x, y: y + (gravity * time * (time + 1 / 60)) / 2 }, 2.5);
  }
}

const sling = game.querySelector('#meadow .sling');

sling.tick = function (seconds) {
  aimByKeys(seconds);
  const released = aimByPointer() || input.pressed('shoot');
  if (released && game.time >= loadedAt) shoot(this);
};

sling.draw = (context) => {
  const wait = Math.max(0, loadedAt - game.time) / RELOAD_SECONDS;
  // The empty pouch quivers, and is then drawn back for the next stone.
  const pouch = along(wait > 0.4 ? Math.sin(wait * 40) * 14 * wait : -aim.pull * (1 - wait / 0.4));
  const [left, right, fork] = [{ x: -15, y: -6 }, { x: 15, y: -6 }, { x: 0, y: 36 }];
  stroke(context, '#7a2f3a', 3, right, pouch);
  for (const [colour, width] of [['#6b3f2a', 10], ['#c98a54', 7]]) {
    stroke(context, colour, width, left, { x: -13, y: 18 }, fork, { x: 13, y: 18 }, right);
    stroke(context, colour, width, fork, { x: 0, y: 73 });
  }
  if (wait <= 0.4) context.drawImage(game.assets.get('stone'), pouch.x - 10, pouch.y - 10, 20, 20);
  stroke(context, '#b0434e', 3, left, pouch);
  if (!wait) drawFlight(context);
};

/** A joint shows nothing itself. These all run from a point of the world to the prop that they stand in. */
game.querySelector('#meadow .ropes').draw = (context) => {
  for (const joint of game.activeScene.querySelectorAll('game-joint[x]')) {
    const { body, width, height } = joint.parentElement;
    const end = body?.getWorldPoint({ x: width * ({ left: 0, right: 1 }[joint.fromAnchor] ?? 0.5), y: height / 2 });
    if (!end) continue;
    const coil = Array.from({ length: joint.type === 'spring' ? 19 : 0 }, (_, turn) => ({
      x: joint.x + ((end.x - joint.x) * (turn + 1)) / 21 + (turn % 2 ? 5 : -5),
      y: joint.y + ((end.y - joint.y) * (turn + 1)) / 21,
    }));
    stroke(context, '#d9d4ee', coil.length ? 1.5 : 3, joint, ...coil, end);
  }
};

/** Things knock as loudly as they hit. */
game.addEventListener('collision', ({ target, other }) => {
  const knock = game.querySelector('#knock');
  const speed = Math.hypot(target.vx - other.vx, target.vy - other.vy) + Math.abs(target.spin) / 4;
  if (speed < 90 || knock.playing) return;
  knock.volume = Math.min(1, speed / 400);
  knock.play();
});

game.addEventListener('sceneenter', () => (grip = undefined));
