import { Member } from '../game/member.ts';
import type { Written } from '../values/reading.ts';
import type { Selector } from '../values/selector.ts';
import { rigid } from './chunk.ts';
import type { Link } from './link.ts';

export interface JointSettings {
  type: 'pin' | 'distance' | 'spring' | 'weld';
  from: Written<Selector> | null;
  to: Written<Selector> | null;
  fromAnchor: Written<number[]> | null;
  toAnchor: Written<number[]> | null;
  x: number | null;
  y: number | null;
  length: number | null;
  frequency: number;
  damping: number;
}

/** A `<game-joint>`. Its link does the work, once the rigid-body code has come. */
export class Joint extends Member<JointSettings> {
  link: Link | undefined;

  override joined(): void {
    rigid.use(this, ({ Link }) => this.game && !this.dormant && (this.link ??= new Link(this)));
  }

  override leaving(): void {
    this.link?.dispose();
    this.link = undefined;
  }

  override changed(name: string): void {
    this.link?.changed(name);
  }

  override restarted(): void {
    this.link?.reset();
  }
}
