import { Chunk } from '../game/chunk.ts';
import { Member } from '../game/member.ts';

export type RuleSettings = Record<'target' | 'trigger' | 'with' | 'side' | 'if' | 'do', string>;

const rules = new Chunk('rules', () => import('./rulebook.ts'));

/** One `<game-rule>`. This is all of the rules that a page without any downloads. */
export class Rule extends Member<RuleSettings> {
  /** It came together with what it stands in, so that it is owed an `enter` if its code is late. */
  cameWithContainer = false;

  override joined(): void {
    this.cameWithContainer = !this.container!.hasStepped;
    this.changed();
  }

  override changed(): void {
    if (this.game) rules.use(this, ({ rulebookOf }) => this.game && rulebookOf(this.game).note(this));
  }

  override leaving(): void {
    rules.module?.rulebookOf(this.game!).note(this);
  }
}
