import { Chunk } from '../game/chunk.ts';
import type { Brush } from '../picture/brush.ts';
import { SceneNode } from '../scene/node.ts';
import type { PropSettings } from '../scene/prop-settings.ts';
import type { Written } from '../values/reading.ts';
import type { MapContent } from './content.ts';

export interface TilemapSettings extends PropSettings {
  src: string;
  level: string;
  solidLayers: string;
  layers: string;
  rows: string;
  legend: string;
  tileSize: Written<number[]>;
}

const code = new Chunk('tile map', () => import('./content.ts'));

/** The node of a tile map. Every page downloads this, so it only hands on to its content, which loads on first use. */
export class Tilemap extends SceneNode<TilemapSettings> {
  content: MapContent | undefined;

  override get paintsFreely(): boolean {
    return true;
  }

  override get dynamic(): boolean {
    return false;
  }

  override joined(): void {
    super.joined();
    code.use(this, ({ MapContent }) => (this.content ??= new MapContent(this)));
  }

  override leaving(): void {
    super.leaving();
    this.content?.dispose();
    this.content = undefined;
  }

  override changed(name: string): void {
    super.changed(name);
    this.content?.changed(name);
  }

  override restarted(): void {
    super.restarted();
    this.content?.restarted();
  }

  override refresh(inherited?: number): void {
    super.refresh(inherited);
    this.content?.refreshed();
  }

  override measure(): void {
    this.width = this.content?.width ?? 0;
    this.height = this.content?.height ?? 0;
  }

  override updateBody(): void {
    this.content?.updateBodies();
  }

  override moveTo(x: number, y: number, teleported: boolean): void {
    super.moveTo(x, y, teleported);
    this.content?.moved(teleported);
  }

  override followParent(teleported: boolean): void {
    super.followParent(teleported);
    this.content?.moved(teleported);
  }

  override adoptWorldPosition(): void {
    super.adoptWorldPosition();
    this.content?.moved(false);
  }

  protected override paintContent(brush: Brush): void {
    this.content?.paint(brush);
  }
}
