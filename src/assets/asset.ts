import { NamedEvent } from '../game/events.ts';
import { Member } from '../game/member.ts';
import { send } from '../game/user-code.ts';
import type { Loader } from './loader.ts';

export interface AssetSettings {
  name: string;
  src: string;
}

/** A file that is loaded by name for the user's code. */
export class Asset extends Member<AssetSettings> {
  /** An image element, parsed JSON or a font face, once loaded. */
  content: unknown;

  override joined(): void {
    const { name, src } = this.settings;
    this.leaving();
    this.game!.assets.add(this);
    if (!src) return;
    const url = this.game!.host.resolve(src);
    const read = async (loader: Loader): Promise<unknown> =>
      (await import('./asset-reader.ts')).readAsset(url, name, loader);
    this.load(`asset:${name.replace(/ /g, '%20')} ${url}`, read, (content) => {
      this.content = content;
      send(this.owner, new NamedEvent('assetload', name));
    });
  }

  override leaving(): void {
    this.game!.assets.delete(this);
    this.holder?.release();
    this.holder = this.content = undefined;
  }

  override changed(): void {
    if (this.game) this.joined();
  }
}
