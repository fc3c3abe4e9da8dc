// What a player could notice of a game. None of these reads the property that was edited.
import { key, picture, record, sheet } from '../helpers/game.js';

const round = (value) => Math.round(value * 10) / 10 + 0;

export const dataUrl = (content, type = 'application/json') =>
  `data:${type};base64,${btoa(typeof content === 'string' ? content : JSON.stringify(content))}`;

export const IMAGE = sheet(10, ['red', 'lime', 'blue'], ['yellow', 'white', 'black']);
export const OTHER_IMAGE = sheet(10, ['white', 'blue', 'red'], ['lime', 'red', 'yellow']);

/** What the canvas holds. It does not draw, so it also tells whether the game drew by itself. */
export function pixels({ game }) {
  const { data, width, height } = picture(game);
  return `${width}x${height} ${new Uint32Array(data.buffer).reduce((hash, pixel) => Math.imul(hash ^ pixel ^ (hash >>> 13), 16_777_619), 1)}`;
}

export const after = (steps, probe) => (parts) => {
  parts.game.step(steps);
  parts.game.redraw();
  return probe(parts);
};

export const both = (...probes) => (parts) => probes.map((probe) => probe(parts));

/** Where rays from the left and from above meet a collider. */
export function collider({ scene }) {
  const lines = Array.from({ length: 50 }, (_, index) => index * 2 + 0.5);
  const hits = lines.flatMap((at) => [scene.raycast(0, at, 200, at), scene.raycast(at, 0, at, 100)]);
  return hits.map((hit) => (hit ? round(hit.distance) : '')).join();
}

/** Where everything is after half a second. */
export function motion({ game }) {
  game.step(30);
  return [...game.querySelectorAll('#it, #ball, #post')].filter((node) => 'worldX' in node)
    .map((node) => [round(node.worldX), round(node.worldY), round(node.angle), node.destroyed].join());
}

export function collisions({ game, it }) {
  const events = record(it, 'collision');
  game.step(30);
  return events.map(({ other }) => other.id);
}

export const holding = (code, probe) => (parts) => {
  key(parts.game, 'keydown', code);
  const seen = probe(parts);
  key(parts.game, 'keyup', code);
  parts.game.step();
  return seen;
};

/** Lets a paused game go on for the length of the probe, for what only shows in play. */
export const inPlay = (probe) => (parts) => {
  const { paused } = parts.game;
  parts.game.play();
  const seen = probe(parts);
  parts.game.paused = paused;
  return seen;
};

export function stepsInHalfASecond({ game, display }) {
  display.frames(2);
  const { steps } = game;
  display.frames(30);
  return Math.round((game.steps - steps) / 5);
}

/** The samples come only when the tape is rendered, so this gives a function that reads them. */
export const sound = (start = ({ game }) => game.querySelector('game-sound').play()) => inPlay((parts) => {
  const { tape, game } = parts;
  const from = (tape.now += 0.1);
  start(parts);
  tape.now += 0.3;
  game.querySelector('game-sound').stop();
  tape.now += 0.05;
  return (heard) => [heard.peak(from + 0.03, from + 0.1), heard.peak(from + 0.2, from + 0.28)].map(round);
});

export const shadow = (selector, read = Boolean) => ({ game }) => read(game.shadowRoot.querySelector(selector));
