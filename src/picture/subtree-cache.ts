import { paintItems } from '../render/canvas-painter.ts';
import type { RasterPaint } from '../render/draw-list.ts';
import type { SceneNode } from '../scene/node.ts';
import { Transform } from '../values/mathematics.ts';
import { Brush } from './brush.ts';
import { byDepth, extentsOf } from './depth.ts';

/** The picture of a `cache` node and its descendants, made again only when one of them changes. */
export class SubtreeCache {
  readonly #root: SceneNode;
  #paint: RasterPaint | undefined;

  constructor(root: SceneNode) {
    this.#root = root;
  }

  clear(): void {
    this.#paint = undefined;
  }

  paint(brush: Brush): void {
    const paint = (this.#paint ??= this.#record(brush.list.pixelated));
    const seen = brush.visible;
    const { left, top, width, height } = paint;
    if (!(left < seen.x + seen.width && top < seen.y + seen.height && left + width > seen.x && top + height > seen.y)) {
      return;
    }
    brush.opacity = this.#root.opacity;
    brush.blend = 0;
    brush.add(paint, 0, 0, this.#root.width, this.#root.height);
  }

  #record(pixelated: boolean): RasterPaint {
    const root = this.#root;
    const brush = new Brush();
    const whole = root.transform();
    const back = new Transform().set(whole.cosine, whole.sine, 0, 0).undo(1, 0);
    const origin = whole.undo(0, 0);
    const bounds = [Infinity, Infinity, -Infinity, -Infinity];
    const nodes = [root, ...root.descendants()].flatMap((member) => member.asNode() ?? []);
    brush.list.pixelated = pixelated;
    for (const node of nodes.filter((node) => node.inPlay && !node.hidden && node.cachedBy === root).sort(byDepth)) {
      const own = node.transform();
      brush.transform.set(back.x, back.y, origin.x, origin.y).nest(own.cosine, own.sine, own.x, own.y);
      // A draw() on a group says nothing of where it paints, so it gets the scene.
      const { width, height } = node.paintsFreely && !node.width ? root.scene! : node;
      const { count } = brush.list;
      brush.paintNode(node, node.opacity / root.opacity);
      if (brush.list.count === count) continue;
      extentsOf(brush.transform, width, height, node.overhang).forEach(
        (edge, index) => (bounds[index] = (index < 2 ? Math.min : Math.max)(bounds[index], edge)));
    }
    const left = Math.floor(bounds[0]);
    const top = Math.floor(bounds[1]);
    return {
      kind: 'raster', left, top, width: Math.ceil(bounds[2]) - left, height: Math.ceil(bounds[3]) - top,
      paint: (context) => paintItems(context, brush.list),
    };
  }
}
