import type { PropSettings } from '../src/scene/prop-settings.ts';
import type { MapObject, MapTile } from '../src/tilemap/content.ts';
import { Tilemap, type TilemapSettings } from '../src/tilemap/tilemap.ts';
import { list, pixels, prose, readAll, text } from '../src/values/types.ts';
import { elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';
import { GameProp, nodeOf } from './game-prop.ts';

const cellSize = list('one or two sizes in pixels', (written) =>
  readAll(written, pixels(0.01, 100_000), (count) => count === 1 || count === 2));

const attributes = {
  /** A Tiled map or an LDtk project. */
  src: [text, ''],
  /** Which level of an LDtk project, by name or by number from 0, or the name of a whole world. */
  level: [text, ''],
  /** The layers, groups or IntGrid values that block, with commas between them. */
  solidLayers: [text, ''],
  /** The only layers or groups that it uses; by default, all. */
  layers: [text, ''],
  /** A level typed as rows of characters, with white space between the rows. */
  rows: [prose, ''],
  /** The prefab for each character of `rows`: `# wall, o coin`. */
  legend: [prose, ''],
  /** The size of a cell of `rows`, or its width and height. */
  tileSize: [cellSize, 16],
} satisfies Table<Omit<TilemapSettings, keyof PropSettings>>;

/** A level, from an editor's file or typed in rows. Its objects become prefabs, and its tiles are not elements. */
export class GameTilemap extends elementClass(GameProp, attributes, Tilemap) {
  /** The custom properties of the map, or the fields of the level. */
  get properties(): Readonly<Record<string, unknown>> {
    return nodeOf<Tilemap>(this).content?.properties ?? {};
  }

  /** Every object or entity in the file, whether or not it became a prefab, in the map's pixels. */
  get objects(): MapObject[] {
    return nodeOf<Tilemap>(this).content?.objects ?? [];
  }

  /** The topmost tile at a point of the world, in the named layer or in any, or null. */
  tileAt(x: number, y: number, layer = ''): MapTile | null {
    return nodeOf<Tilemap>(this).content?.tileAt(+x, +y, String(layer)) ?? null;
  }
}
