import { Chunk } from '../game/chunk.ts';
import { SceneNode } from '../scene/node.ts';
import type { PropSettings } from '../scene/prop-settings.ts';
import type { Nozzle } from './nozzle.ts';

export interface EmitterSettings extends PropSettings {
  rate: number;
  count: number;
  particleLifetime: number;
  spread: number;
  variation: number;
  size: number | null;
  endSize: number | null;
  endOpacity: number;
  src: string;
}

const particles = new Chunk('particles', () => import('./nozzle.ts'));

/** A `<game-particles>`. Its nozzle does the work, once that code has come. */
export class Emitter extends SceneNode<EmitterSettings> {
  nozzle: Nozzle | undefined;
  /** Particles that were asked for before it had a nozzle. */
  owed = 0;

  override get isScenery(): boolean {
    return true;
  }

  override joined(): void {
    super.joined();
    particles.use(this, ({ Nozzle }) => (this.nozzle ??= new Nozzle(this)).joined());
  }

  override leaving(): void {
    this.nozzle?.leaving();
    super.leaving();
  }

  override changed(name: string): void {
    super.changed(name);
    this.nozzle?.changed(name);
  }

  override restarted(): void {
    super.restarted();
    this.nozzle?.restarted();
  }

  override refresh(inherited?: number): void {
    super.refresh(inherited);
    this.nozzle?.refreshed();
  }

  burst(count = this.settings.count): void {
    if (this.nozzle) this.nozzle.burst(count);
    else this.owed += count;
  }

  /** Its fill and its shape are its particles'. */
  protected override paintContent(): void {}
}
