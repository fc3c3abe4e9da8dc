// Everything that an item can look like, and every way to place it.
import { box, image, live, picture, raster, shape } from './drawing.js';

const fill = 0xe08030ff;
const stroke = 0x2060c0c0;
const concave = [0, 0, 40, 0, 40, 30, 20, 8, 0, 30];
const pentagram = [20, 0, 32, 36, 1, 14, 39, 14, 8, 36];

const sheet = picture(48, 16, (context) => {
  box(context, 'magenta', 0, 0, 48, 16);
  context.clearRect(16, 0, 16, 16);
  box(context, '#f80', 16, 0, 9, 7);
  box(context, '#0a6', 25, 0, 7, 12);
  box(context, '#20408080', 16, 9, 7, 7);
});

function scribble(context) {
  box(context, 'teal', 2, 2, 20, 12);
  context.fillStyle = 'crimson';
  context.font = '16px sans-serif';
  context.fillText('Ag', 14, 24);
}

export const LOOKS = {
  'a frame of a sheet': image(sheet, 16, 0, 16, 16),
  'a rectangle': shape('rect', { fill }),
  'a stroked rectangle': shape('rect', { fill, stroke, strokeWidth: 5 }),
  'an outlined rectangle': shape('rect', { stroke }),
  'round corners': shape('rect', { fill, corner: 8 }),
  'corners larger than the box': shape('rect', { fill, stroke, strokeWidth: 3, corner: 99 }),
  'a circle': shape('circle', { fill }),
  'a stroked circle': shape('circle', { fill, stroke, strokeWidth: 6 }),
  'an ellipse': shape('ellipse', { fill }),
  'a stroked ellipse': shape('ellipse', { fill, stroke, strokeWidth: 4 }),
  'a concave polygon': shape('polygon', { fill, points: concave }),
  'a stroked polygon': shape('polygon', { fill, stroke, strokeWidth: 4, points: concave }),
  'a polygon that crosses itself': shape('polygon', { fill, points: pentagram }),
  'a bent line': shape('line', { stroke, strokeWidth: 3, points: concave }),
  'a level line with a fill alone': shape('line', { fill, strokeWidth: 2, points: [0, 5, 40, 5] }),
  'a raster': raster(40, 30, scribble),
  'a live paint': live(scribble),
};

export const PLACINGS = {
  'on whole pixels': { x: 20, y: 20 },
  'on fractions': { x: 20.3, y: 20.5 },
  'zoomed': { x: 10.7, y: 12.2, scale: 1.37 },
  'zoomed by a half': { x: 10, y: 12, scale: 1.5 },
  'shrunk': { x: 20, y: 20, scale: 0.6 },
  'tiny': { x: 20, y: 20, scale: 0.3 },
  'flipped across': { x: 70.4, y: 20, scaleX: -1.5, scaleY: 1.5 },
  'flipped down': { x: 20, y: 70, scaleX: 2, scaleY: -2 },
  'stretched': { x: 8, y: 20, scaleX: 2, scaleY: 0.8 },
  'turned': { x: 40, y: 8, angle: 33, scale: 1.2 },
  'turned a quarter': { x: 60.3, y: 20.6, angle: 90, scale: 1.37 },
  'turned a half': { x: 70, y: 70, angle: 180 },
  'tinted': { x: 20, y: 20, tint: 0x80ff40c0 },
  'faded': { x: 20, y: 20, opacity: 0.4 },
  'added': { x: 20, y: 20, blend: 1 },
  'multiplied': { x: 20, y: 20, blend: 2, opacity: 0.8 },
  'screened': { x: 20, y: 20, blend: 3 },
};

/** Lies partly under each look, for the blend modes. */
export const UNDERLAY = { paint: shape('rect', { fill: 0x608040e0 }), x: 0, y: 26, width: 96, height: 12 };
