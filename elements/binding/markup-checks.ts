import type { Game } from '../../src/game/game.ts';
import { attributeName } from '../../src/values/reading.ts';
import { didYouMean, nearest, quoted } from '../../src/values/suggest.ts';
import { type Binding, bindingOf } from './binding.ts';
import { announce, deliverProblems } from './problems.ts';

export const BLANK_LINE_CURE =
  'An editor may have closed an element early at a blank line: remove the blank lines, or load the game with src.';
const SPACE_CURE = 'It holds a no-break space: type a plain one.';
/** Milliseconds. */
const SCRIPT_PATIENCE = 2000;

/** What HTML allows on any element, and what frameworks leave there. */
const FOREIGN = new RegExp('^(id|class(name)?|style|slot|title|lang|dir|tabindex|role|part|is|key|ref|inert|translate|draggable|' +
  'contenteditable|hidden|autofocus|item\\w+|(data|aria|ng|v|x|hx|phx)-.*|on.*|[_@.?*[(].*|.*:.*)$');

/** What other engines and CSS call some of ours. */
const USUAL_GUESSES = new Map(Object.entries({
  color: 'fill', colour: 'fill', rotation: 'angle', visible: 'hidden', alpha: 'opacity', w: 'width', h: 'height',
}));

/** The toolkit's tags. */
export const tags: string[] = [];
const checkedTags = new WeakSet<Element>();

export const observedBy = (kind: unknown): string[] =>
  (kind as { observedAttributes?: string[] } | undefined)?.observedAttributes ?? [];

export function checkAttributes(binding: Binding): void {
  if (!binding.spawned) for (const name of binding.element.getAttributeNames()) checkAttribute(binding, name);
}

export function checkAttribute(binding: Binding, written: string): void {
  const { definition: { properties, propertyNames }, element, tag } = binding;
  if (properties.has(written) || FOREIGN.test(written)) return;
  // An editor's no-break space becomes part of the name that follows it.
  const name = written.replace(/[\s\u200b_-]/g, '');
  const value = element.getAttribute(written);
  if (properties.has(name)) return binding.attributeChanged(name, value);
  const known = propertyNames.map(attributeName);
  // A subclass may have attributes of its own.
  const isOwn = !tags.includes(tag) &&
    (written in element || !nearest(written, known) || observedBy(element.constructor).includes(written));
  if (value === null || !name || isOwn) return;
  const cure = /\s/.test(written) ? ` ${SPACE_CURE}` : didYouMean(USUAL_GUESSES.get(written) ?? written, known);
  binding.report(`It has no attribute named ${quoted(written)}.${cure || homeOf(written)}`);
}

/** Where an attribute that is no misspelling may belong. */
function homeOf(attribute: string): string {
  const homes = tags.filter((tag) => observedBy(customElements.get(tag)).includes(attribute));
  return homes.length ? ` It belongs on <${homes.join('> or <')}>.` : ' Your own values go in data-* attributes.';
}

/** Reports each element in or below `root` whose tag is nearly one of the toolkit's, or was left open. */
export function checkTags(game: Game, root: Element): void {
  for (const element of [root, ...root.querySelectorAll('*')]) {
    const tag = element.localName;
    const binding = bindingOf(element);
    if (binding) checkSelfClosing(binding);
    if (binding || customElements.get(tag) || checkedTags.has(element) || element.closest('[slot=hud]')) continue;
    checkedTags.add(element);
    const meant =
      nearest(tag.split(/\s/)[0], tags) ?? (element instanceof HTMLUnknownElement && nearest(`game-${tag}`, tags));
    if (meant) {
      announce(game, element, `There is no such tag. ${/\s/.test(tag) ? SPACE_CURE : `Did you mean <${meant}>?`}`);
    }
  }
}

/**
 * `<game-prop />` stays open and swallows its siblings, which the DOM cannot show. But then nothing follows it, not even
 * a line break, and its first child is indented no deeper than itself.
 */
export function checkSelfClosing(binding: Binding): void {
  const { firstElementChild, nextSibling, previousSibling } = binding.element;
  const holdsNodes = binding.member.asNode() || binding.member === binding.member.game;
  if (!firstElementChild || nextSibling || !holdsNodes || document.readyState === 'loading') return;
  const indentOf = (node: Node | null): string | undefined =>
    (node instanceof Text ? /\n[ \t]*$/.exec(node.data)?.[0] : undefined);
  const indent = indentOf(previousSibling);
  if (indent && indent === indentOf(firstElementChild.previousSibling)) {
    binding.report(`It seems to have swallowed the elements after it. HTML ignores the slash in "/>": write </${binding.tag}>.`);
  }
}

/**
 * Resolves a moment after the document has been read and its modules have run, when frameworks have had their turn to
 * render too. A script that is slow to come is not waited for long.
 */
export async function markupRead(): Promise<void> {
  const next = (type: string, limit?: number): Promise<unknown> => new Promise((resolve) => {
    document.addEventListener(type, resolve, { once: true });
    if (limit) setTimeout(resolve, limit);
  });
  if (document.readyState === 'loading') await next('readystatechange');
  // The state is "interactive" both before the modules have run and after.
  const [page] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (document.readyState === 'interactive' && page?.domContentLoadedEventStart === 0) {
    await next('DOMContentLoaded', SCRIPT_PATIENCE);
  }
  await new Promise((resolve) => setTimeout(resolve));
}

export function warnIfStillOutside(binding: Binding): void {
  void markupRead().then(() => {
    // An ancestor that is not defined yet may turn out to be a component with the canvas inside it.
    const mayFindHome = binding.element.parentElement?.closest(':not(:defined)');
    if (binding.member.game || !binding.element.isConnected || mayFindHome) return;
    binding.report(`It is outside any <game-canvas>, and does nothing. ${BLANK_LINE_CURE}`);
    deliverProblems(binding);
  });
}
