import type { Game } from './game.ts';
import { textOf } from './user-code.ts';
import type { Variable } from './variables.ts';

/**
 * Each variable is one entry of `localStorage`, so that damage to one costs no other:
 * `game-elements:["<game>","<scene>","<name>"]` holds `{"version":1,"value":…}`.
 */
const VERSION = 1;

/** Many sites tell their pages apart by the query alone, but the rest of a query is tracking that must not lose a score. */
const PAGE_PARAMETERS = /^(p|page_id|id|page|title|game)$/;

/** Tells this game from the site's others: by its page, and there by its id, else by its label and its place. */
function nameOf({ owner, settings, host }: Game): string {
  if (settings.storageKey) return settings.storageKey;
  const canvas = owner.element as Element;
  const address = new URL(host.markupUrl ?? location.href);
  const query = [...address.searchParams].filter(([name]) => PAGE_PARAMETERS.test(name)).map((pair) => `?${pair.join('=')}`);
  const page = address.pathname.replace(/\/index\.\w+$/, '/') + query.join('');
  if (canvas.id) return `${page} #${canvas.id}`;
  if (host.markupUrl) return page;
  const twins = [...(canvas.getRootNode() as Document).querySelectorAll(canvas.localName)]
    .filter((other) => !other.id && (other as { label?: string }).label === settings.label);
  return `${page} ${settings.label} ${Math.max(0, twins.indexOf(canvas))}`;
}

function keyOf({ game, scene, settings }: Variable): string {
  return `game-elements:${JSON.stringify([nameOf(game!), scene?.settings.name ?? '', settings.name])}`;
}

/** The stored record, null if there is none, or undefined if what is there is not ours to replace. */
function readRecord(key: string): { value: unknown } | null | undefined {
  const stored = localStorage.getItem(key);
  if (stored === null) return null;
  try {
    const record = JSON.parse(stored);
    return record.version === VERSION && 'value' in record ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Weakly, since a game that leaves the page says nothing to its variables. */
const persisting = new Set<WeakRef<Variable>>();
const keys = new WeakMap<Variable, string>();

/** Gives a new stored value to those that share its key. With an old high score, one of them would store a lower one. */
function spread(key: string | null, source?: Variable): void {
  for (const reference of persisting) {
    const variable = reference.deref();
    if (!variable) persisting.delete(reference);
    else if (variable !== source && keys.get(variable) === key) variable.restore?.();
  }
}

const spreadFromOtherPage = ({ key }: StorageEvent): void => spread(key);

/** Gives the variable its stored value, and stores each later one. */
export function persist(variable: Variable): void {
  if (!variable.settings.persist) return;
  const key = keyOf(variable);
  if (!keys.has(variable)) persisting.add(new WeakRef(variable));
  keys.set(variable, key);
  addEventListener('storage', spreadFromOtherPage);
  const report = (cause: string): void =>
    variable.owner.report(`"${variable.settings.name}" lasts only until the page closes: ${cause}`);

  const withRecord = (use: (record: { value: unknown } | null) => void): void => {
    try {
      const record = readRecord(key);
      if (record !== undefined) return use(record);
      report(`what is stored is damaged or from a later version, and is left as it is. To start afresh, remove ${key} from localStorage.`);
    } catch (error) {
      report(`storage is blocked or full (${textOf(error)}). Allow this site to store data, or free some space.`);
    }
  };

  variable.restore = () => {
    let found = false;
    withRecord((record) => {
      found = record !== null;
      if (record) variable.write('value', record.value);
    });
    return found;
  };
  variable.restore();
  // Read again before each write, since another tab may have put something there that this version cannot read.
  variable.save = (value) => {
    if (!isStorable(value)) {
      return report(`${textOf(value)} cannot be stored. Use numbers, text, true, false, or lists and objects of them.`);
    }
    withRecord(() => {
      const record = JSON.stringify({ version: VERSION, value });
      // A value that was just taken from storage must not echo back and forth.
      if (record === localStorage.getItem(key)) return;
      localStorage.setItem(key, record);
      spread(key, variable);
    });
  };
}

/** JSON turns NaN into null and drops undefined, which would replace a good value with a useless one. */
function isStorable(value: unknown): boolean {
  try {
    return value === null || !/^(null|undefined)$/.test(String(JSON.stringify(value)));
  } catch {
    return false;
  }
}
