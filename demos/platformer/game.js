// The toolkit moves everything. This says what it means when the fox touches something.
const game = document.querySelector('game-canvas');
const [level, won] = game.querySelectorAll('game-scene');
const hero = game.querySelector('#hero');
const camera = game.querySelector('game-camera');
const flags = [...game.querySelectorAll('[use=flag]')];
const start = { x: hero.x, y: hero.y };


function collect(coin) {
  coin.destroy();
  game.vars.coins++;
  game.playSound('coin');
  level.spawn('sparkle', { x: coin.x, y: coin.y });
}

function meet(enemy, side) {
  if (side !== 'bottom') return tumble();
  enemy.destroy();
  hero.vy = -240;
  game.playSound('stomp');
  level.spawn(enemy.use === 'beetle' ? 'squashed' : 'sparkle', { x: enemy.x, y: enemy.y });
}

function bounce(spring) {
  hero.vy = -440;
  spring.animation = 'boing';
  game.playSound('jump');
}

function raise(flag) {
  if (flag.animation) return;
  flag.animation = 'wave';
  game.playSound('flag');
}

function tumble() {
  if (hero.hidden) return;
  game.vars.tumbles++;
  game.playSound('tumble');
  camera.shake(3);
  level.spawn('sparkle', { x: hero.x, y: hero.y - 7, scale: 2 });
  Object.assign(hero, { hidden: true, controls: '', vx: 0, vy: 0 });
  const { x, y } = flags.findLast((flag) => flag.animation) ?? start;
  level.delay(0.6, () => Object.assign(hero, { x, y, hidden: false, controls: 'platformer' }));
}

/** By the prefab that a thing uses, or else by its id. */
const MEANINGS = {
  coin: collect,
  beetle: meet,
  bee: meet,
  spring: bounce,
  flag: raise,
  spikes: tumble,
  water: tumble,
  home: () => game.pushScene('won'),
};

hero.addEventListener('collision', ({ other, side }) => MEANINGS[other.use || other.id]?.(other, side));

let wasGrounded = true;
level.tick = (dt) => {
  game.vars.seconds += dt;
  if (hero.grounded === wasGrounded) return;
  wasGrounded = hero.grounded;
  if (hero.grounded) game.querySelector('#dust').burst(6);
  else if (hero.vy < 0 && game.input.down('jump')) game.playSound('jump');
};

won.addEventListener('sceneenter', () => (game.vars.seconds = Math.round(game.vars.seconds)));
won.tick = () => game.input.pressed('jump') && game.restart();
