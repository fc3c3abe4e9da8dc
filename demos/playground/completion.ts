import {
  type Completion, type CompletionContext, type CompletionResult, snippetCompletion, startCompletion,
} from '@codemirror/autocomplete';
import { definitionOf } from '../../elements/binding/element-class.ts';
import { tags } from '../../elements/binding/markup-checks.ts';
import type { Definition } from '../../elements/binding/table.ts';
import { descriptionOf } from '../../elements/descriptions.ts';
import { attributeName } from '../../src/values/reading.ts';

/** The tag that is still open at the cursor: its name, its finished attributes, and the start of one more. */
const OPEN_TAG = /<([\w-]*)((?:\s+[\w-]+(?:=(?:"[^"]*"|'[^']*'))?)*?)(?:\s+([\w-]*)(?:=["']([^"']*))?)?$/;
const LOOK_BACK = 4000;

const COLOURS = 'none white black gold tomato orange seagreen skyblue royalblue orchid tan'.split(' ');

const describe = (tag: string, attribute?: string): string => descriptionOf(tag, attribute).replace(/`/g, '');

/** Tags, attributes and values, all from the attribute tables. */
export function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const [, tag, finished, attribute, value] = OPEN_TAG.exec(state.sliceDoc(Math.max(0, pos - LOOK_BACK), pos)) ?? [];
  const ending = (word: string, options: Completion[]): CompletionResult =>
    ({ from: pos - word.length, options, validFor: /^[\w-]*$/ });
  if (tag === undefined) return null;
  if (attribute === undefined) {
    return finished ? null : ending(tag, tags.map((label) => ({ label, type: 'type', info: describe(label) })));
  }
  if (!tags.includes(tag)) return null;
  const definition = definitionOf(customElements.get(tag));
  if (value !== undefined) {
    return ending(/[\w-]*$/.exec(value)![0], valuesOf(definition, attribute, state.doc.toString()));
  }
  if (!attribute && !explicit) return null;
  const rest = /^[^<>]*/.exec(state.sliceDoc(pos, pos + LOOK_BACK))![0];
  const present = `${finished} ${rest}`.replace(/=("[^"]*"|'[^']*')/g, '').split(/\s+/);
  return ending(attribute, attributesOf(tag, definition).filter(({ label }) => !present.includes(label)));
}

function attributesOf(tag: string, { table }: Definition): Completion[] {
  const own = Object.entries(table).map(([name, [type, fallback]]) => {
    const label = attributeName(name);
    const completion = { label, type: 'property', detail: String(fallback ?? ''), info: describe(tag, label) };
    return type.kind === 'boolean' ? { ...completion, detail: '' } : withValue(completion);
  });
  return [...own, ...['id', 'class'].map((label) => withValue({ label, type: 'property' }))];
}

/** Leaves the cursor between the quotes, and offers what may go there. */
function withValue(completion: Completion): Completion {
  const insert = snippetCompletion(`${completion.label}="\${}"`, completion)
    .apply as Exclude<Completion['apply'], string | undefined>;
  return {
    ...completion,
    apply(view, ...rest) {
      insert(view, ...rest);
      startCompletion(view);
    },
  };
}

function valuesOf({ table, properties }: Definition, attribute: string, markup: string): Completion[] {
  const type = table[properties.get(attribute) ?? '']?.[0];
  const prefabs = (): string[] => (markup.match(/<game-[^<>]*\sprefab\b[^<>]*/g) ?? [])
    .flatMap((tag) => /\sid="([^"]+)"/.exec(tag)?.[1] ?? []);
  const words = attribute === 'use' ? prefabs() : type?.kind === 'colour' ? COLOURS : (type?.options ?? []);
  return words.filter(Boolean).map((label) => ({ label, type: 'enum' }));
}
