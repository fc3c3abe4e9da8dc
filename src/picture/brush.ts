import { BLEND_MODES, type Colour, DrawList, NO_TINT, type Paint } from '../render/draw-list.ts';
import type { SceneNode } from '../scene/node.ts';
import { type Box, type Point, Transform } from '../values/mathematics.ts';

/** What a node paints with: it takes the node's own pixels, and adds to a draw list. */
export class Brush {
  list = new DrawList();
  /** From the node's own pixels to the list's. */
  readonly transform = new Transform();
  opacity = 1;
  blend = 0;
  /** The part of the list that can be seen. */
  clip: Box = { x: -1e9, y: -1e9, width: 2e9, height: 2e9 };
  /** From the world to the list, for what stays behind in the world when its node moves. */
  world = new Transform();
  /** The world point at the centre of the view. */
  viewCentre: Point = { x: 0, y: 0 };
  /** How far the frame is from the last step but one (0) to the last (1). */
  progress = 1;

  /** The part of the node's own pixels that can be seen. */
  get visible(): Box {
    return this.transform.undoBox(this.clip);
  }

  /** Has the node paint, under the transform that is set. */
  paintNode(node: SceneNode, opacity = node.opacity): void {
    this.opacity = opacity;
    this.blend = BLEND_MODES.indexOf(node.settings.blend);
    node.paint(this);
  }

  add(paint: Paint, x: number, y: number, width: number, height: number, tint: Colour = NO_TINT): void {
    this.addTurned(paint, 1, 0, 0, 1, x, y, width, height, tint);
  }

  /** The same, through a matrix of its own, as for `setTransform`. */
  addTurned(
    paint: Paint, a: number, b: number, c: number, d: number, x: number, y: number,
    width: number, height: number, tint: Colour = NO_TINT,
  ): void {
    const { transform } = this;
    const { cosine, sine } = transform;
    this.list.add(
      paint,
      a * cosine - b * sine, a * sine + b * cosine, c * cosine - d * sine, c * sine + d * cosine,
      transform.x + x * cosine - y * sine, transform.y + x * sine + y * cosine,
      width, height, this.opacity, tint, this.blend,
    );
  }
}
