import { expect } from 'chai';
import {
  BLUE, box, difference, disposeSurfaces, flat, hasWebGL, image, live, mountSurface, RED, render, shape,
} from './drawing.js';
import { LOOKS, PLACINGS, UNDERLAY } from './looks.js';

(hasWebGL ? describe : describe.skip)('WebGL draws what Canvas 2D draws', () => {
  let canvas;
  let webgl;
  before(() => {
    canvas = mountSurface('canvas');
    webgl = mountSurface('webgl');
  });
  after(disposeSurfaces);

  /** Soft edges may differ, by less than half a pixel's worth. Nothing else may. */
  function expectSame(items, options, message, onEdges = 110) {
    const { worst, offEdges, painted } = difference(render(canvas, items, options), render(webgl, items, options));
    expect([canvas.name, webgl.name]).to.eql(['canvas', 'webgl']);
    expect(offEdges, `${message}, off the edges`).to.be.at.most(3);
    expect(worst, `${message}, on the edges`).to.be.at.most(onEdges);
    return painted;
  }

  for (const [look, paint] of Object.entries(LOOKS)) {
    it(`for ${look}, however it is placed`, () => {
      for (const [placing, item] of Object.entries(PLACINGS)) {
        const items = [UNDERLAY, { paint, ...item }];
        expect(expectSame([items[1]], {}, placing), placing).to.be.above(5);
        expectSame(items, {}, `${placing} over a shape`);
        if (item.blend) expectSame(items, { background: 0x8090a0ff }, `${placing} over a background`);
      }
    });
  }

  it('for pixel art, to the pixel', () => {
    for (const [placing, item] of Object.entries(PLACINGS).filter(([name]) => name !== 'turned')) {
      expectSame([UNDERLAY, { paint: LOOKS['a frame of a sheet'], ...item }], { pixelated: true }, placing, 3);
    }
  });

  it('for multiplied items that overlap on a clear canvas', () => {
    const paint = shape('rect', { fill: 0xc08040c0 });
    expectSame([0, 10, 20].map((x) => ({ paint, x, y: x, blend: 2 })), {}, 'multiplied', 3);
  });

  it('for passes with their own clip and background', () => {
    const passes = [
      { start: 0, x: 0, y: 0, width: 47.6, height: 96, background: BLUE },
      { start: 2, x: 47.6, y: 10.2, width: 48.4, height: 50, background: 0x00ff0080 },
    ];
    const items = ['a rectangle', 'a live paint', 'a frame of a sheet', 'a live paint']
      .map((name, index) => ({ paint: LOOKS[name], x: 30, y: 18 * index, scale: 2 }));
    expectSame(items, { passes }, 'passes', 3);
  });

  it('for live paints that erase and blend, among many other items', () => {
    const tile = image(flat(4, 4, 'gold'));
    const items = Array.from({ length: 500 }, (_, index) => ({
      x: index % 23 * 4,
      y: Math.floor(index / 23) * 4,
      paint: index % 40 ? tile : live((context) => {
        context.globalCompositeOperation = index % 80 ? 'destination-out' : 'difference';
        box(context, 'white', -9, -9, 14, 14);
      }),
    }));
    expectSame(items, { background: RED }, 'live', 3);
    expect(webgl.drawCalls).to.be.below(10);
  });

  it('for a polygon of 512 corners, small and large', () => {
    const points = Array.from({ length: 512 }, (_, index) => {
      const [angle, radius] = [index * Math.PI / 256, 36 + 8 * Math.sin(index * Math.PI / 32)];
      return [48 + radius * Math.cos(angle), 48 + radius * Math.sin(angle)];
    }).flat();
    const paint = shape('polygon', { fill: RED, points });
    expectSame([{ paint }], {}, 'small');
    expectSame([{ paint, scale: 3 }], { width: 288, height: 288 }, 'large');
  });
});
