import type { Colour, ShapePaint } from '../render/draw-list.ts';
import { hasSize, outlineOf } from '../scene/body.ts';
import type { SceneNode } from '../scene/node.ts';
import { recall } from '../values/recall.ts';

/** The last paint of each fill, so that nodes which look alike share one, and with it a style in the draw list. */
const lastOfFill = new Map<Colour, ShapePaint>();

/** The node's shape, or undefined if it shows none. */
export function shapePaintOf(node: SceneNode): ShapePaint | undefined {
  const { shape, strokeWidth, corner } = node.settings;
  const { host } = node.game!;
  const fill = host.colour(node.settings.fill);
  // A line has no inside, so whichever colour it is given is meant for its stroke.
  const stroke = strokeWidth && (host.colour(node.settings.stroke) || (shape === 'line' ? fill : 0));
  if (!(fill || stroke) || !hasSize(node)) return;
  const points = outlineOf(node);
  const last = lastOfFill.get(fill);
  const isAlike =
    last?.shape === shape && last.stroke === stroke && last.strokeWidth === strokeWidth && last.corner === corner &&
    last.points === points;
  if (isAlike) return last;
  const paint: ShapePaint = { kind: 'shape', shape, fill, stroke, strokeWidth, corner, points, prepared: undefined };
  lastOfFill.delete(fill);
  return recall(lastOfFill, fill, () => paint);
}

/** Whether a point in the node's own pixels is on its shape. */
export function shapeContains(node: SceneNode, x: number, y: number): boolean {
  const { width, height } = node;
  const { shape, strokeWidth } = node.settings;
  if (shape === 'rect') return x >= 0 && y >= 0 && x < width && y < height;
  if (shape === 'circle') return Math.hypot(x - width / 2, y - height / 2) <= Math.min(width, height) / 2;
  if (shape === 'ellipse') return Math.hypot(x / width - 0.5, y / height - 0.5) <= 0.5;
  const points = outlineOf(node);
  let inside = false;
  for (let index = shape === 'line' ? 2 : 0; index < points.length; index += 2) {
    const fromX = points.at(index - 2)! - x;
    const fromY = points.at(index - 1)! - y;
    const alongX = points[index] - x - fromX;
    const alongY = points[index + 1] - y - fromY;
    if (shape === 'line') {
      const share = Math.max(0, Math.min(1, -(fromX * alongX + fromY * alongY) / (alongX ** 2 + alongY ** 2 || 1)));
      // Nobody can hit a hairline.
      inside ||= Math.hypot(fromX + alongX * share, fromY + alongY * share) <= Math.max(2, strokeWidth / 2);
    } else if (fromY > 0 !== fromY + alongY > 0 && fromX - (alongX * fromY) / alongY > 0) inside = !inside;
  }
  return inside;
}
