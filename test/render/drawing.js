// Builds draw lists by hand, and reads back what a surface made of them.
import { DrawList, NO_TINT } from '../../src/render/draw-list.ts';
import { Surface } from '../../src/render/surface.ts';

const probe = document.createElement('canvas').getContext('webgl2');
export const hasWebGL = !!probe;
export const textureLimit = probe?.getParameter(probe.MAX_TEXTURE_SIZE) ?? 8192;
probe?.getExtension('WEBGL_lose_context').loseContext();

await Object.assign(new Surface(() => {}), { choice: 'webgl' }).prepare();

export const RENDERERS = hasWebGL ? ['canvas', 'webgl'] : ['canvas'];
export const [RED, GREEN, BLUE, WHITE, BLACK] = [0xff0000ff, 0x00ff00ff, 0x0000ffff, 0xffffffff, 0x000000ff];

export function picture(width, height, paint) {
  const source = Object.assign(document.createElement('canvas'), { width, height });
  paint(source.getContext('2d'));
  return { source, width, height, tainted: false };
}

export function box(context, colour, x, y, width, height) {
  context.fillStyle = colour;
  context.fillRect(x, y, width, height);
}

export const flat = (width, height, colour) => picture(width, height, (it) => box(it, colour, 0, 0, width, height));
export const image = (picture, x = 0, y = 0, width = picture.width, height = picture.height) =>
  ({ kind: 'image', picture, x, y, width, height });
export const shape = (shape, look) =>
  ({ kind: 'shape', shape, fill: 0, stroke: 0, strokeWidth: 1, corner: 0, points: [], ...look });
export const raster = (width, height, paint) => ({ kind: 'raster', left: 0, top: 0, width, height, paint });
export const live = (paint) => ({ kind: 'live', paint });

/** An item is `{paint, x, y, width, height, angle, scale, scaleX, scaleY, opacity, tint, blend}`. */
export function listOf(items, { width = 96, height = 96, pixelated = false, background = 0, passes } = {}) {
  const list = Object.assign(new DrawList(), { width, height, pixelated });
  list.passes = passes ?? [{ start: 0, x: 0, y: 0, width, height, background }];
  for (const item of items) {
    const { paint, x = 0, y = 0, angle = 0, scale = 1, scaleX = scale, scaleY = scale } = item;
    const [cos, sin] = [Math.cos(angle * Math.PI / 180), Math.sin(angle * Math.PI / 180)];
    list.add(
      paint, cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x, y,
      item.width ?? paint.width ?? 40, item.height ?? paint.height ?? 30,
      item.opacity ?? 1, item.tint ?? NO_TINT, item.blend ?? 0,
    );
  }
  return list;
}

const surfaces = [];

/** A surface on the page, until `disposeSurfaces`. */
export function mountSurface(choice, invalidate = () => {}) {
  const surface = Object.assign(new Surface(invalidate), { choice });
  document.body.append(surface.canvas);
  surfaces.push(surface);
  return surface;
}

export function disposeSurfaces() {
  for (const surface of surfaces.splice(0)) {
    surface.dispose();
    surface.canvas.remove();
  }
}

export function pixelsOf(canvas) {
  const { width, height } = canvas;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, width, height);
}

export function render(surface, items, options) {
  surface.draw(listOf(items, options));
  return pixelsOf(surface.canvas);
}

export const colourAt = ({ data, width }, x, y) => new DataView(data.buffer).getUint32((y * width + x) * 4);

/** The different colours in a rectangle. */
export function coloursIn(pixels, left = 0, top = 0, width = pixels.width, height = pixels.height) {
  const colours = new Set();
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) colours.add(colourAt(pixels, x, y));
  }
  return [...colours];
}

/**
 * How two pictures differ, in levels of premultiplied colour: the most in any pixel, the most in a pixel that is
 * on no edge of the first, how many pixels are far apart, and how many the first has painted.
 */
export function difference(first, second) {
  const { width, height } = first;
  const level = ({ data }, at) => (at & 3) === 3 ? data[at] : data[at] * data[at | 3] / 255;
  const result = { worst: 0, offEdges: 0, far: 0, painted: 0 };
  let lastFar = -1;
  for (let at = 0; at < first.data.length; at++) {
    if ((at & 3) === 3 && first.data[at]) result.painted++;
    const apart = Math.abs(level(first, at) - level(second, at));
    result.worst = Math.max(result.worst, apart);
    if (apart > 80 && lastFar !== (lastFar = at >> 2)) result.far++;
    if (apart <= result.offEdges) continue;
    const neighbours = [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((x) => at + (y * width + x) * 4))
      .filter((other) => other >= 0 && other < width * height * 4).map((other) => level(first, other));
    if (Math.max(...neighbours) - Math.min(...neighbours) < 4) result.offEdges = apart;
  }
  return result;
}
