import { expect } from 'chai';
import { paintItems } from '../../src/render/canvas-painter.ts';
import {
  BLACK, BLUE, box, colourAt, coloursIn, disposeSurfaces, flat, GREEN, image, listOf, live, mountSurface, picture,
  pixelsOf, raster, RED, render, RENDERERS, shape, textureLimit, WHITE,
} from './drawing.js';

const channels = (colour) => [24, 16, 8, 0].map((shift) => colour >>> shift & 255);

function expectNear(actual, expected) {
  channels(actual).forEach((level, index) => expect(level).to.be.closeTo(channels(expected)[index], 3));
}

/** A green frame with red all around it. */
const framed = () => image(picture(24, 24, (context) => {
  box(context, 'red', 0, 0, 24, 24);
  box(context, 'lime', 8, 8, 8, 8);
}), 8, 8, 8, 8);

function floorOf(paint, zoom, offset, look) {
  const step = 8 * zoom;
  return Array.from({ length: 196 }, (_, index) =>
    ({ paint, x: index % 14 * step - offset, y: Math.floor(index / 14) * step - offset, scale: zoom, ...look }));
}

for (const renderer of RENDERERS) {
  describe(`the picture from ${renderer}`, () => {
    let surface;
    const draw = (items, options) => {
      const pixels = render(surface, items, options);
      expect(surface.name).to.equal(renderer);
      return pixels;
    };
    before(() => void (surface = mountSurface(renderer)));
    after(disposeSurfaces);

    it('has the size of the list, and nothing of the last frame', () => {
      draw([], { background: RED });
      expect(coloursIn(draw([]))).to.eql([0]);
      expect(draw([], { width: 50, height: 20 })).to.include({ width: 50, height: 20 });
    });

    it('outlasts a frame with no size', () => {
      surface.draw(listOf([{ paint: live(() => {}) }], { width: 0, height: 0 }));
      expect(coloursIn(draw([], { background: RED }))).to.eql([RED]);
    });

    it('shows no seam and no neighbouring frame in flush tiles at zoom 1.37', () => {
      const paints = [framed(), shape('rect', { fill: GREEN }), raster(8, 8, (it) => box(it, 'lime', 0, 0, 8, 8))];
      for (const paint of paints) {
        for (const offset of [0, 0.25, 0.5, 0.54, 0.9, 3.46]) {
          for (const pixelated of [false, true]) {
            const tiles = floorOf(paint, 1.37, offset, { width: 8, height: 8 });
            expect(coloursIn(draw(tiles, { pixelated })), `${paint.kind} at ${offset}`).to.eql([GREEN]);
          }
        }
      }
    });

    it('does not overlap translucent tiles, nor part those that are flipped or turned a quarter', () => {
      for (const look of [{}, { scaleX: -1.37 }, { angle: 90 }, { angle: 180 }]) {
        expect(coloursIn(draw(floorOf(framed(), 1.37, 0.5, { ...look, opacity: 0.5 })))).to.have.length(1);
      }
    });

    it('shows no neighbouring frame around a turned, enlarged sprite', () => {
      const colours = coloursIn(draw([{ paint: framed(), x: 48, y: 4, angle: 40, scale: 7 }], { background: BLACK }));
      expect(colours).to.include(GREEN);
      expect(colours.filter((colour) => colour >>> 24)).to.eql([]);
    });

    it('draws each of 2,304 translucent items once, over one background', () => {
      const paint = shape('rect', { fill: 0xff000080 });
      const items = Array.from({ length: 2304 }, (_, index) =>
        ({ paint, x: index % 48 * 2, y: Math.floor(index / 48) * 2, width: 2, height: 2 }));
      const colours = coloursIn(draw(items, { background: BLUE }));
      expect(colours).to.have.length(1);
      expectNear(colours[0], 0x80007fff);
    });

    it('keeps a rectangle thinner than a pixel in sight', () => {
      const pixels = draw([{ paint: shape('rect', { fill: RED }), x: 10.1, width: 0.2 }]);
      expect([9, 10, 11].map((x) => colourAt(pixels, x, 5))).to.eql([0, RED, 0]);
    });

    it('averages an image that is shown much smaller', () => {
      const stripes = picture(256, 256, (context) => {
        box(context, 'black', 0, 0, 256, 256);
        for (let x = 0; x < 256; x += 4) box(context, 'white', x, 0, 1, 256);
      });
      for (const colour of coloursIn(draw([{ paint: image(stripes), scale: 0.09 }]), 0, 0, 23, 23)) {
        expectNear(colour, 0x404040ff);
      }
    });

    it('tints translucent pixels by multiplying', () => {
      const items = [{ paint: image(flat(8, 8, '#80ff0080')), tint: 0xff80ffff }];
      expectNear(colourAt(draw(items, { background: BLACK }), 4, 4), 0x404000ff);
    });

    it('keeps shapes and rasters sharp at scale 40', () => {
      const square = shape('polygon', { fill: RED, points: [0, 0, 1, 0, 1, 1, 0, 1] });
      for (const paint of [square, raster(2, 2, (context) => box(context, 'red', 0, 0, 1, 1))]) {
        draw([{ paint }]);
        const pixels = draw([{ paint, scale: 40 }]);
        expect([39, 40].map((x) => colourAt(pixels, x, 20))).to.eql([RED, 0]);
      }
    });

    it('keeps a frame of an SVG image sharp when it is enlarged', async () => {
      const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"><path d="M2 0h1v2H2z" fill="red"/></svg>';
      const source = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
      await source.decode();
      const pixels = draw([{ paint: image({ source, width: 4, height: 2 }, 2, 0, 2, 2), width: 40, scale: 2 }]);
      expect([0, 39, 40].map((x) => colourAt(pixels, x, 1))).to.eql([RED, RED, 0]);
    });

    it('paints a raster once while it moves and turns, and seldom while it zooms', () => {
      let painted = 0;
      const paint = raster(600, 600, (context) => {
        painted++;
        box(context, 'red', 0, 0, 20, 20);
      });
      for (let frame = 0; frame < 5; frame++) draw([{ paint, x: frame * 0.3, angle: frame * 7 }]);
      expect(painted).to.equal(1);
      for (let frame = 1; frame <= 50; frame++) surface.draw(listOf([{ paint, scale: 1 + frame / 100 }]));
      expect(painted).to.be.below(12);
      for (let frame = 0; frame < 30; frame++) surface.draw(listOf([{ paint, scale: 1.5 }]));
      expect(coloursIn(pixelsOf(surface.canvas)), 'exact once the zoom rests').to.eql([RED, 0]);
    });

    it('places the edges of huge things exactly', () => {
      const size = 4_000_000;
      const huge = [
        { paint: shape('rect', { fill: RED }), x: 50 - size, y: -size / 2 },
        { paint: shape('rect', { fill: RED, corner: 9 }), x: 50 - size, y: -size / 2 },
        { paint: image(flat(2, 2, 'red')), x: 50 - size, y: -size / 2 },
        { paint: raster(size, size, (context) => box(context, 'red', 0, 0, size, size)), x: 50 - size, y: -size / 2 },
        { paint: shape('circle', { fill: RED }), x: 50 - 20_000, y: 48 - 10_000, width: 20_000, height: 20_000 },
      ];
      for (const item of huge) {
        const pixels = draw([{ width: size, height: size, ...item }]);
        expect([48, 51].map((x) => colourAt(pixels, x, 48))).to.eql([RED, 0]);
      }
    });

    it('shows an image wider than any texture, in its place in the order', () => {
      const width = textureLimit + 100;
      const paint = image(picture(width, 8, (context) => box(context, 'blue', width - 50, 0, 50, 8)));
      const pixels = draw([{ paint, x: 60 - width }, { paint: shape('rect', { fill: RED }), x: 40 }]);
      expect([9, 10, 39, 40].map((x) => colourAt(pixels, x, 4))).to.eql([0, BLUE, BLUE, RED]);
    });

    it('draws nothing, and goes on, for what has no size or no number', () => {
      const paints = [framed(), raster(8, 8, (it) => box(it, 'red', 0, 0, 8, 8)), shape('rect', { fill: RED }),
        shape('circle', { fill: RED, stroke: RED }), shape('polygon', { fill: RED, points: [0, 0, 9, 0, 0, 9] })];
      const items = paints.flatMap((paint) => [{ paint, scale: 0 }, { paint, x: NaN }, { paint, opacity: 0 }]);
      items.push({ paint: shape('line', { stroke: RED }) }, { paint: raster(0, 0, () => {}) });
      for (const item of items) {
        const pixels = draw([item, { paint: shape('rect', { fill: BLUE }), x: 50 }]);
        expect(coloursIn(pixels), JSON.stringify(item, ['paint', 'kind', 'shape', 'scale'])).to.eql([0, BLUE]);
      }
    });

    it('starts each live paint afresh, whatever the last one left', () => {
      const messy = live((context) => {
        context.restore();
        context.restore();
        context.save();
        context.rect(0, 0, 1, 1);
        context.clip();
        context.save();
        Object.assign(context, { globalAlpha: 0.1, fillStyle: 'red', shadowColor: 'red', shadowOffsetX: 5 });
        context.scale(9, 9);
      });
      const bare = live((context) => context.fillRect(0, 0, 96, 10));
      const white = shape('rect', { fill: WHITE });
      const items = [{ paint: white, y: 20 }, { paint: messy }, { paint: bare }, { paint: white, y: 60 }];
      const passes = [{ start: 0, x: 0, y: 0, width: 50, height: 96, background: 0 }];
      for (let frame = 0; frame < 2; frame++) {
        const pixels = draw(items, { passes });
        expect(coloursIn(pixels)).to.eql([BLACK, 0, WHITE]);
        expect([[49, 5], [50, 5], [20, 70]].map((at) => colourAt(pixels, ...at))).to.eql([BLACK, 0, WHITE]);
      }
    });
  });
}

describe('paintItems', () => {
  it('draws under the transform of the context without seams, and leaves the context as it was', () => {
    const { source } = picture(96, 96, (context) => {
      context.setTransform(1.37, 0, 0, 1.37, 10, 0);
      paintItems(context, listOf(floorOf(framed(), 1, 0)));
      expect(context.getTransform().e).to.equal(10);
    });
    expect(coloursIn(pixelsOf(source), 0, 0, 10)).to.eql([0]);
    expect(coloursIn(pixelsOf(source), 10, 0, 86)).to.eql([GREEN]);
  });
});
