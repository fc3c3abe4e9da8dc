const game = document.querySelector('game-canvas');
const [court, end] = game.querySelectorAll('game-scene');
const paddle = game.querySelector('#paddle');
const hint = game.querySelector('#hint');
const chips = game.querySelector('#chips');
const camera = game.querySelector('game-camera');

/** A digit is a frame of bricks.png. */
const WALLS = [
  ['..00000000..', '..11111111..', '..22222222..', '..33333333..'],
  ['.....66.....', '...555555...', '.4444..4444.', '...333333...', '.....66.....'],
  ['.00..55..00.', '.11.6666.11.', '.22.6..6.22.', '.33.6666.33.', '.44......44.'],
];
const COLOURS = ['#e8504f', '#f59342', '#ffd95c', '#7bd35a', '#58b8f0', '#c77be8', '#8a8fb0', '#8a8fb0'];
const STONE = 6;
const CRACKED_STONE = 7;
const WIDEST_ANGLE = 62;
const GIFTS = [widenPaddle, splitBalls];

/** The ball that waits on the paddle. */
let waiting;
let streak = 0;
let narrowing;

const all = (selector) => [...court.querySelectorAll(selector)];
const speedOf = (ball) => Math.hypot(ball.vx, ball.vy);

/** `degrees` counts clockwise from straight up. */
function send(ball, degrees, speed) {
  ball.vx = Math.sin((degrees * Math.PI) / 180) * speed;
  ball.vy = -Math.cos((degrees * Math.PI) / 180) * speed;
}

function buildWall() {
  WALLS[game.vars.wall - 1].forEach((bricks, row) => [...bricks].forEach((frame, column) => {
    if (frame !== '.') court.spawn('brick', { frame, x: 16 + column * 24, y: 34 + row * 9 });
  }));
  newBall();
}

function newBall() {
  waiting = court.spawn('ball', { x: paddle.x, y: paddle.y - 4 });
  hint.hidden = false;
}

function serve() {
  send(waiting, paddle.vx < 0 ? -25 : 25, 120 + game.vars.wall * 12);
  waiting = undefined;
  streak = 0;
  hint.hidden = true;
}

function returnBall(ball) {
  const offCentre = Math.max(-1, Math.min(1, (ball.x - paddle.x) / (paddle.width / 2)));
  send(ball, offCentre * WIDEST_ANGLE, Math.min(speedOf(ball) + 3, 200));
  streak = 0;
}

function hit(brick) {
  Object.assign(chips, { x: brick.x, y: brick.y, fill: COLOURS[brick.frame] }).burst(14);
  game.playSound('brick');
  if (brick.frame === STONE) return void (brick.frame = CRACKED_STONE);
  const middle = { x: brick.x + 12, y: brick.y + 4 };
  const points = ++streak * 10;
  brick.destroy();
  game.vars.score += points;
  court.spawn('points', { ...middle, text: points });
  if (game.random() < 0.2) court.spawn('gift', { ...middle, frame: game.randomInt(0, GIFTS.length - 1) });
  if (all('.brick').length) return;
  game.playSound('win');
  if (game.vars.wall === WALLS.length) return finish('All clear!');
  game.vars.wall++;
  court.restart();
}

function lose(ball) {
  ball.destroy();
  if (all('.ball').length) return;
  camera.shake(3);
  game.playSound('lose');
  if (--game.vars.lives) newBall();
  else finish('Game over');
}

function finish(result) {
  game.vars.result = result;
  game.pushScene('end');
}

function widenPaddle() {
  paddle.src = 'wide-paddle.png';
  narrowing?.cancel();
  narrowing = court.delay(12, () => (paddle.src = 'paddle.png'));
}

function splitBalls() {
  const [ball] = all('.ball');
  if (ball === waiting) return;
  for (const degrees of [-35, 35]) send(court.spawn('ball', { x: ball.x, y: ball.y }), degrees, speedOf(ball));
}

court.addEventListener('collision', ({ target, other, side }) => {
  if (target.matches('.gift') && other === paddle) {
    GIFTS[target.frame]();
    target.destroy();
    game.playSound('gift');
  }
  if (!target.matches('.ball') || target === waiting) return;
  if (other.solid && !other.matches('.brick')) game.playSound('bounce');
  if (other === paddle && side !== 'top') returnBall(target);
  else if (other.matches('.brick')) hit(other);
  else if (other.id === 'pit') lose(target);
});

court.tick = () => {
  // A corner can leave a ball flying almost level, and the player waiting.
  for (const ball of all('.ball')) if (ball !== waiting && Math.abs(ball.vy) < 35) ball.vy = ball.vy < 0 ? -35 : 35;
  if (!waiting) return;
  waiting.x = paddle.x;
  if (game.input.pressed('serve')) serve();
};

game.addEventListener('pointermove', ({ pointerType }) => {
  if (pointerType === 'mouse' && game.activeScene === court) paddle.moveBy(game.input.pointer.x - paddle.x);
});

end.tick = () => game.input.pressed('serve') && game.restart();

// Entering a scene again clears away all that was spawned in it.
await game.ready;
buildWall();
court.addEventListener('sceneenter', buildWall);
