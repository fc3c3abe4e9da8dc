// The part of compare-levels.mjs that runs in the page. It uses real elements, and throws when a check fails.

/** Two pixels differ visibly when a channel of their premultiplied colours is further apart than this. */
const VISIBLE = 8;

function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value != null) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

function pixelsOf(source) {
  const context = new OffscreenCanvas(source.width, source.height).getContext('2d');
  context.drawImage(source, 0, 0);
  return context.getImageData(0, 0, source.width, source.height).data;
}

/** Puts one node in a game of its own, and hands `look` the canvas straight after drawing. */
async function show(node, { width, height, renderer }, look) {
  const attributes = { width, height, renderer, fit: 'none', pixelated: '', paused: '' };
  const game = element('game-canvas', attributes, element('game-scene', {}, node));
  document.body.append(game);
  try {
    await game.ready;
    game.redraw();
    if (game.problems.length) throw new Error(game.problems[0].message);
    if (renderer && game.stats.renderer !== renderer) throw new Error(`It drew with ${game.stats.renderer}`);
    return look(game.shadowRoot.querySelector('canvas'));
  } finally {
    game.remove();
  }
}

function demandDrawn(canvas) {
  if (!pixelsOf(canvas).some(Boolean)) throw new Error('Nothing was drawn');
  return {};
}

export function loadAtlas({ src, frames, animations }) {
  const sprite = element('game-sprite', { src });
  return show(sprite, {}, (canvas) => {
    if (sprite.frameCount !== frames) throw new Error(`It has ${sprite.frameCount} frames, not ${frames}`);
    const missing = Object.keys(animations).find((name) => !sprite.animationNames.includes(name));
    if (missing) throw new Error(`It lacks the animation ${missing}`);
    return demandDrawn(canvas);
  });
}

const tilemapOf = ({ src, level, originX, originY }) =>
  element('game-tilemap', { src, level, x: -(originX ?? 0), y: -(originY ?? 0) });

export function loadMap(map) {
  return show(tilemapOf(map), map, demandDrawn);
}

export async function compareMap(map, save) {
  const reference = await createImageBitmap(await (await fetch(map.ref)).blob());
  return show(tilemapOf(map), map, (canvas) => {
    if (canvas.width !== reference.width || canvas.height !== reference.height) {
      throw new Error(`It is ${canvas.width} by ${canvas.height}, not ${reference.width} by ${reference.height}`);
    }
    return { share: differingShare(pixelsOf(canvas), pixelsOf(reference), map), picture: save && canvas.toDataURL() };
  });
}

function differingShare(ours, theirs, { kind, width, ignoreRects = [] }) {
  const skipped = new Uint8Array(ours.length / 4);
  for (const { x, y, width: across, height } of ignoreRects) {
    for (let row = y; row < y + height; row++) skipped.fill(1, row * width + x, row * width + x + across);
  }
  const level = (pixels, at, channel) => (channel < 3 ? pixels[at + channel] / 255 : 1) * pixels[at + 3];
  let [drawn, differing] = [0, 0];
  for (let at = 0; at < ours.length; at += 4) {
    // LDtk's exports have a background of their own, so only what opaque tiles cover can be compared.
    const counts = kind === 'ldtk' ? ours[at + 3] === 255 : ours[at + 3] || theirs[at + 3];
    if (!counts || skipped[at / 4]) continue;
    drawn++;
    const differs = (channel) => Math.abs(level(ours, at, channel) - level(theirs, at, channel)) > VISIBLE;
    differing += [0, 1, 2, 3].some(differs);
  }
  if (drawn < (kind === 'ldtk' ? skipped.length / 10 : 1)) throw new Error(`Only ${drawn} pixels could be compared`);
  return differing / drawn;
}
