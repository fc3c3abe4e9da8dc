import { Vector } from '../../dist/game-elements.js';

const game = document.querySelector('game-canvas');
const find = (selector) => game.querySelector(selector);

const SIGHT = 100;
const SAFE_SECONDS = 1.2;

/** Degrees clockwise from the right, as the hero's picture faces. */
let facing = 90;
let safeUntil = 0;

function swing(room, hero) {
  const { x, y } = game.input.axis;
  if (x || y) facing = Math.abs(y) > Math.abs(x) ? Math.sign(y) * 90 : x < 0 ? 180 : 0;
  if (!game.input.pressed('sword') || room.querySelector('.swing')) return;
  room.spawn('swing', { x: hero.x + 5, y: hero.y + 3, angle: facing, scale: 1.2 });
  find('#swish').play();
}

function chase(foe, hero) {
  const { x, y } = Vector.fromAngle(foe.angleTo(hero), foe.distanceTo(hero) < SIGHT ? foe.speed : 0);
  foe.vx = x;
  foe.vy = y;
}

function suffer(hero) {
  const isSafe = game.time < safeUntil;
  hero.opacity = isSafe ? 0.5 : 1;
  const foe = hero.touching.find((other) => other.matches('.foe'));
  if (!foe || isSafe) return;
  const { x, y } = Vector.fromAngle(hero.angleTo(foe), 20);
  foe.moveBy(x, y);
  safeUntil = game.time + SAFE_SECONDS;
  game.vars.hearts--;
  find('#ouch').play();
}

for (const room of game.querySelectorAll('.room')) {
  const hero = room.querySelector('[use=hero]');

  room.tick = () => {
    swing(room, hero);
    suffer(hero);
    for (const foe of room.querySelectorAll('.foe')) chase(foe, hero);
    if (game.input.pressed('menu')) game.pushScene('menu');
  };

  hero.addEventListener('collision', ({ other, normal }) => {
    if (!other.dataset.leadsTo) return;
    // A step back, since this is where the hero stands on coming home.
    hero.moveBy(normal.x * 12, normal.y * 12);
    game.goTo(other.dataset.leadsTo);
  });
}

// The menu. A mouse, a finger, Tab and a screen reader all arrive as a click.
const menu = find('[name=menu]');
const choices = [...menu.querySelectorAll('[use=choice]')];
const DEEDS = {
  resume: () => game.popScene(),
  tune: () => (game.musicVolume = game.musicVolume ? 0 : 1),
  again: () => game.restart(),
};
let chosen = 0;

function choose(index) {
  chosen = (index + choices.length) % choices.length;
  find('#marker').y = choices[chosen].y + 3;
}

choices.forEach((choice, index) => {
  choice.addEventListener('pointerenter', () => choose(index));
  choice.addEventListener('click', DEEDS[choice.id]);
});

menu.addEventListener('sceneenter', () => choose(0));
menu.tick = () => {
  const { input } = game;
  choose(chosen + input.pressed('down') - input.pressed('up'));
  if (input.pressed('sword')) DEEDS[choices[chosen].id]();
  else if (input.pressed('menu')) game.popScene();
};
