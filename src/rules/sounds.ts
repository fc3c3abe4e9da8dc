import { audio, EFFECT_NAMES, Sound } from '../audio/sound.ts';
import type { Game } from '../game/game.ts';
import type { Member } from '../game/member.ts';
import { call } from '../game/user-code.ts';
import { didYouMean, quoted } from '../values/suggest.ts';
import { type Context, reportOnce } from './names.ts';
import { partsOf } from './remains.ts';

const isEffect = (name: string): boolean => (EFFECT_NAMES as readonly string[]).includes(name.toLowerCase());
const soundNames = (members: Member[]): string[] =>
  members.flatMap((member) => (member instanceof Sound ? member.settings.name : []));

function missingSound(game: Game, name: string): string {
  const cure = didYouMean(name, [...soundNames(game.descendants()), ...EFFECT_NAMES]);
  return `There is no sound named ${quoted(name)}.${cure || ' Give a <game-sound> that name.'}`;
}

/** Has a built-in effect ready before its first play, or else reports a name that is no sound. */
export function prepareSound(rule: Member, name: string, members: Member[]): void {
  const game = rule.game!;
  if (soundNames(members).includes(name)) return;
  if (isEffect(name)) audio.use(game, ({ expectEffect }) => expectEffect(game, name.toLowerCase()));
  else rule.owner.report(missingSound(game, name));
}

export function playSound(name: string, context: Context): void {
  const { game, finder, self } = context;
  const isIt = (member: Member): boolean => member instanceof Sound && member.settings.name === name;
  // The target's own comes first, since each instance of a prefab has a copy under the same name.
  const sound = (self.asNode() && partsOf(self.asNode()!).find(isIt)) ?? finder.find(`sound ${name}`, isIt);
  if (sound) call(sound.owner, 'play()', () => (sound.owner.element as unknown as { play(): void }).play(), undefined);
  else if (isEffect(name)) audio.use(game, ({ playEffect }) => playEffect(game, name.toLowerCase()));
  else reportOnce(context, `sound ${name}`, () => missingSound(game, name));
}
