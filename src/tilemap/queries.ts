// What a tile map tells the game's own code.

import { objectsOf } from './instances.ts';
import type { LayerView } from './layer-view.ts';
import type { Level, LevelObject, Properties } from './level.ts';
import { isAmong } from './names.ts';

export interface MapTile {
  /** Its number in its tileset, or its IntGrid value. */
  readonly id: number;
  /** Its class in Tiled, or the name of its IntGrid value. */
  readonly class: string;
  readonly layer: string;
  readonly properties: Properties;
}

export interface MapObject {
  readonly id: number | string;
  readonly name: string;
  readonly class: string;
  readonly layer: string;
  readonly shape: LevelObject['shape'];
  /** The top left of its box, before it is turned by `angle` as its editor turns it. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly angle: number;
  /** Of a polygon or a line: x, y, x, y… from the top left of its box. */
  readonly points: readonly number[];
  readonly properties: Properties;
}

export function describeObjects(level: Level): MapObject[] {
  return objectsOf(level).map(({ object, layer }) => {
    const { id, name, className, shape, width, height, angle, points, properties } = object;
    const place = { x: layer.x + object.x - object.anchorX * width, y: layer.y + object.y - object.anchorY * height };
    const names = { name, class: className, layer: layer.names.at(-1) ?? '' };
    return { id, ...names, shape, ...place, width, height, angle, points, properties };
  });
}

/** A layer with parallax is not where it seems to be, so it is only searched by name. */
export function topmostTile(views: LayerView[], x: number, y: number, name: string): MapTile | null {
  for (const view of views.toReversed()) {
    const { layer } = view;
    const isSearched = name ? isAmong(layer, [name]) : layer.parallaxX === 1 && layer.parallaxY === 1;
    const tile = isSearched && view.tileAt(x, y);
    if (!tile) continue;
    return { id: tile.id, class: tile.className, layer: layer.names.at(-1) ?? '', properties: tile.properties };
  }
  return null;
}
