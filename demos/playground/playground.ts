import '../../elements/index.ts';
import { isolateHistory } from '@codemirror/commands';
import { memberOf } from '../../elements/binding/binding.ts';
import type { Game } from '../../src/game/game.ts';
import { standalonePage } from './download.ts';
import { createEditor } from './editor.ts';
import { hashFor, isShared, markupIn } from './link.ts';
import { forgetStored, Preview } from './preview.ts';
import { showFindings } from './problems.ts';
import { starterMarkup, STARTERS } from './starters.ts';
import { attributeChange, tagsIn } from './tags.ts';

/** Milliseconds of rest in the typing after which the game runs again. */
const REST = 500;
const DRAFT = 'game-elements playground draft';
/** Marks the edits that the running game has already. */
const FROM_GAME = 'inspector';
const SWITCHES = ['debug', 'inspect'] as const;

const part = (id: string): HTMLElement => document.getElementById(id)!;
const say = (text: string): void => void (part('status').textContent = text);
const starter = part('starter') as HTMLSelectElement;

/** Set while the editor is ahead of the game, whose tag numbers then mean nothing. */
let pendingRun: number | undefined;
let openings = 0;

const editor = createEditor(part('editor'), ({ transactions }) => {
  keepDraft();
  if (transactions.every((transaction) => transaction.isUserEvent(FROM_GAME))) return;
  clearTimeout(pendingRun);
  pendingRun = setTimeout(run, REST);
});
const markup = (): string => editor.state.doc.toString();

const preview = new Preview(part('preview'), {
  findingsChanged() {
    if (pendingRun === undefined) showFindings(preview.findings, editor, part('summary'), part('problems'));
  },
  edited(index, attribute, value) {
    const tag = pendingRun === undefined && tagsIn(editor.state)[index];
    if (tag) editor.dispatch({ changes: attributeChange(tag, attribute, value, editor.state), userEvent: FROM_GAME });
  },
});

function run(): void {
  clearTimeout(pendingRun);
  pendingRun = undefined;
  // One that the markup itself switched on goes with the markup.
  const kept = SWITCHES.filter((name) => preview.game?.[name] && !preview.game.hasAttribute(name));
  const game = preview.run(markup(), tagsIn(editor.state));
  const showSwitches = (): void => SWITCHES.forEach((name) => (part(name).ariaPressed = String(game[name])));
  for (const name of kept) game[name] = true;
  memberOf<Game>(game).hooks.on('setting', showSwitches);
  showSwitches();
}

/** So that a reload loses no typing. Where storage is blocked, the playground works without. */
function keepDraft(): void {
  try {
    sessionStorage.setItem(DRAFT, JSON.stringify([location.hash, markup()]));
  } catch {
    say('This browser keeps no draft: share or download your game before you leave.');
  }
}

function readDraft(): string | undefined {
  try {
    const [hash, text] = JSON.parse(sessionStorage.getItem(DRAFT)!);
    return hash === location.hash && typeof text === 'string' ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Opens what the address names. It is an edit like any other, so Undo brings back what was there. */
async function open(draft?: string): Promise<void> {
  const { hash } = location;
  const opening = ++openings;
  const name = STARTERS.has(hash.slice(1)) ? hash.slice(1) : 'starter';
  starter.value = isShared(hash) ? '' : name;
  say('');
  const text = draft ?? await (isShared(hash) ? markupIn(hash) : starterMarkup(name)).catch((error: Error) => {
    say(error.message);
    return undefined;
  });
  if (opening !== openings || text === undefined) return;
  const { length } = editor.state.doc;
  editor.dispatch({
    changes: { from: 0, to: length, insert: text },
    selection: { anchor: 0 },
    scrollIntoView: true,
    annotations: isolateHistory.of('full'),
  });
  forgetStored();
  run();
}

async function share(): Promise<void> {
  history.replaceState(null, '', await hashFor(markup()));
  starter.value = '';
  keepDraft();
  try {
    await navigator.clipboard.writeText(location.href);
    say('The link is copied.');
  } catch {
    say('Copy the link from the address bar.');
  }
}

async function download(): Promise<void> {
  say('Packing…');
  const { page, title, missing } = await standalonePage(markup());
  const href = URL.createObjectURL(new Blob([page], { type: 'text/html' }));
  const name = `${title.toLowerCase().match(/[\p{L}\d]+/gu)?.slice(0, 6).join('-') ?? 'game'}.html`;
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  say(missing.length ? `Saved ${name} without ${missing.join(', ')}, which did not load.` : `Saved ${name}.`);
}

starter.append(
  Object.assign(new Option('A shared link', ''), { hidden: true }),
  ...[...STARTERS].map(([name, title]) => new Option(title, name)),
);
starter.addEventListener('change', () => (location.hash = starter.value));
addEventListener('hashchange', () => void open());
part('run').addEventListener('click', () => {
  run();
  preview.game?.focus();
});
for (const [id, action] of [['share', share], ['download', download]] as const) {
  part(id).addEventListener('click', () => void action().catch((error: Error) => say(error.message)));
}
for (const name of SWITCHES) {
  part(name).addEventListener('click', () => preview.game && (preview.game[name] = !preview.game[name]));
}
void open(readDraft());
