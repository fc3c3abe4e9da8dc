import { expect } from 'chai';
import {
  BLUE, box, colourAt, coloursIn, disposeSurfaces, flat, hasWebGL, image, listOf, live, mountSurface, pixelsOf, raster,
  RED, render, shape,
} from './drawing.js';

const best = hasWebGL ? 'webgl' : 'canvas';
const withWebGL = hasWebGL ? it : it.skip;
const scene = () => [{ paint: image(flat(8, 8, 'red')) }, { paint: shape('rect', { fill: BLUE }), x: 20 }];
const once = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
const nextTask = () => new Promise((resolve) => setTimeout(resolve));
const hex = (number) => `#${number.toString(16).padStart(6, '0')}`;

/** The same server under its other name is another origin. */
async function foreignImage() {
  const url = new URL('red.svg', import.meta.url);
  url.hostname = url.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
  const source = Object.assign(new Image(), { src: url });
  await source.decode();
  return source;
}

describe('a surface', () => {
  afterEach(disposeSurfaces);

  it('follows its choice at any time, and keeps its place on the page', () => {
    const surface = mountSurface('canvas');
    for (const choice of ['canvas', 'webgl', 'canvas', 'webgl']) {
      surface.choice = choice;
      expect(coloursIn(render(surface, scene()))).to.eql([RED, 0, BLUE]);
      expect(surface.name).to.equal(choice === 'webgl' ? best : 'canvas');
      expect([...document.querySelectorAll('[part=canvas]')]).to.eql([surface.canvas]);
    }
  });

  const cards = { 'Google SwiftShader': 'canvas', 'llvmpipe (LLVM 15)': 'canvas', 'Apple M2': 'webgl' };
  for (const [name, expected] of Object.entries(cards)) {
    withWebGL(`takes ${expected} by itself on ${name}`, async () => {
      // A page asks only once, so each case needs its own copy of the module.
      const { Surface } = await import(`../../src/render/surface.ts?${encodeURIComponent(name)}`);
      const { getParameter } = WebGL2RenderingContext.prototype;
      const { getContext } = HTMLCanvasElement.prototype;
      const surface = new Surface(() => {});
      WebGL2RenderingContext.prototype.getParameter = function (key) {
        return key === this.RENDERER ? 'WebKit WebGL' : key === 0x9246 ? name : getParameter.call(this, key);
      };
      HTMLCanvasElement.prototype.getContext = function (kind, options) {
        return getContext.call(this, kind, { ...options, failIfMajorPerformanceCaveat: false });
      };
      try {
        const loading = surface.prepare();
        expect(!!loading, 'whether it loads the WebGL renderer').to.equal(expected === 'webgl');
        await loading;
        surface.draw(listOf(scene()));
        expect(surface.name).to.equal(expected);
      } finally {
        WebGL2RenderingContext.prototype.getParameter = getParameter;
        HTMLCanvasElement.prototype.getContext = getContext;
        surface.dispose();
      }
    });
  }

  it('draws with Canvas 2D until the WebGL renderer has loaded, then asks to draw again', async () => {
    const { Surface } = await import('../../src/render/surface.ts?unloaded');
    let asked = 0;
    const surface = Object.assign(new Surface(() => asked++), { choice: 'webgl' });
    expect(coloursIn(render(surface, scene()))).to.eql([RED, 0, BLUE]);
    expect(surface.name).to.equal('canvas');
    await surface.prepare();
    expect(coloursIn(render(surface, scene()))).to.eql([RED, 0, BLUE]);
    expect([surface.name, asked]).to.eql([best, 1]);
    surface.dispose();
  });

  it('can still be read in a later frame', async () => {
    const surface = mountSurface('webgl');
    surface.draw(listOf(scene()));
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    expect(coloursIn(pixelsOf(surface.canvas))).to.eql([RED, 0, BLUE]);
  });

  it('frees its context when disposed, and starts afresh', () => {
    const surface = mountSurface('webgl');
    for (let round = 0; round < 12; round++) {
      expect(coloursIn(render(surface, scene()))).to.eql([RED, 0, BLUE]);
      expect(surface.name).to.equal(best);
      const gl = surface.canvas.getContext('webgl2');
      surface.dispose();
      expect(gl?.isContextLost()).to.equal(hasWebGL || undefined);
    }
    expect(surface.canvas.isConnected).to.equal(true);
  });

  withWebGL('draws the same picture before, while and after its context is lost', async () => {
    let asked = 0;
    const surface = mountSurface('webgl', () => asked++);
    const items = scene();
    const before = render(surface, items).data;
    const { canvas } = surface;
    const control = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    control.loseContext();
    await once(canvas, 'webglcontextlost');
    expect(render(surface, items).data).to.eql(before);
    expect([surface.name, asked]).to.eql(['canvas', 1]);
    await nextTask();
    control.restoreContext();
    await once(canvas, 'webglcontextrestored');
    expect(render(surface, items).data).to.eql(before);
    expect([surface.name, asked]).to.eql(['webgl', 2]);
  });

  const foreignPaints = {
    'an image': (source) => image({ source, width: 8, height: 8, tainted: true }),
    'a raster': (source) => raster(8, 8, (context) => context.drawImage(source, 0, 0)),
    'a live paint': (source) => live((context) => context.drawImage(source, 0, 0)),
  };
  for (const [name, paintOf] of Object.entries(foreignPaints)) {
    it(`shows a picture from another origin in ${name}`, async () => {
      const paint = paintOf(await foreignImage());
      const surface = mountSurface('webgl');
      surface.draw(listOf(scene()));
      surface.draw(listOf([{ paint, tint: 0xff00ffff }]));
      expect([surface.name, surface.canvas.isConnected]).to.eql(['canvas', true]);
      // No script may read the pixels now, and only a canvas that the picture was drawn on says so.
      expect(() => surface.canvas.toDataURL()).to.throw(DOMException).with.property('name', 'SecurityError');
    });
  }

  withWebGL('draws 500 small pictures, six large ones, shapes and rasters with one call', () => {
    const surface = mountSurface('webgl');
    const items = Array.from({ length: 500 }, (_, index) => ({
      paint: image(flat(index < 6 ? 600 : 3 + index % 20, 3 + index % 13, hex(index * 30_000))),
      x: index % 25 * 2, y: Math.floor(index / 25) * 2, width: 2, height: 2,
    }));
    const others = [shape('circle', { fill: RED }), raster(8, 8, (context) => box(context, 'red', 0, 0, 8, 8))];
    const pixels = render(surface, [...others.map((paint) => ({ paint, y: 50 })), ...items], { pixelated: true });
    expect(items.map(({ x, y }) => colourAt(pixels, x, y))).to.eql(items.map((_, index) => index * 30_000 * 256 + 255));
    expect(surface.drawCalls).to.equal(1);
  });

  withWebGL('keeps the order across more textures than one call reads', () => {
    const surface = mountSurface('webgl');
    const paints = Array.from({ length: 20 }, (_, index) => image(flat(600, 8, hex(index + 1))));
    const items = [...paints, ...paints].map((paint, x) => ({ paint, x }));
    const pixels = render(surface, items);
    expect(items.map(({ x }) => colourAt(pixels, x, 0) >>> 8)).to.eql(items.map(({ x }) => x % 20 + 1));
    expect(surface.drawCalls).to.equal(5);
  });

  withWebGL('takes back the space of paints that are drawn no more, and keeps the others', () => {
    const surface = mountSurface('webgl');
    const kept = { paint: image(flat(8, 8, 'red')) };
    render(surface, [kept]);
    const gl = surface.canvas.getContext('webgl2');
    const { createTexture, deleteTexture } = gl;
    let made = 0;
    let deleted = 0;
    gl.createTexture = () => ++made && createTexture.call(gl);
    gl.deleteTexture = (texture) => ++deleted && deleteTexture.call(gl, texture);
    for (let frame = 0; frame < 120; frame++) {
      const paint = raster(500, 500, (context) => box(context, 'blue', 0, 0, 9, 9));
      surface.draw(listOf([kept, { paint, x: 20 }]));
    }
    expect(made).to.be.above(25);
    expect(made - deleted).to.be.below(12);
    expect(coloursIn(pixelsOf(surface.canvas))).to.eql([RED, 0, BLUE]);
  });
});
