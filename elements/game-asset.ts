import { Asset, type AssetSettings } from '../src/assets/asset.ts';
import { text } from '../src/values/types.ts';
import { memberOf } from './binding/binding.ts';
import { BaseElement, elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';

const attributes = {
  /** What `game.assets.get` calls it, and a font's family name. */
  name: [text, ''],
  /** An image, JSON or a font. */
  src: [text, ''],
} satisfies Table<AssetSettings>;

/** A file that is loaded before the game starts. */
export class GameAsset extends elementClass(BaseElement, attributes, Asset) {
  /** Whether its file is there to be used. */
  get loaded(): boolean {
    return memberOf<Asset>(this).content !== undefined;
  }
}
