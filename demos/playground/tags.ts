import { ensureSyntaxTree, syntaxTree } from '@codemirror/language';
import type { ChangeSpec, EditorState } from '@codemirror/state';

export interface Span {
  from: number;
  to: number;
}

/** An opening tag in the editor. Its span is its name's. */
export interface Tag extends Span {
  name: string;
  attributes: (Span & { name: string; text: string })[];
}

export function tagsIn(state: EditorState): Tag[] {
  const tags: Tag[] = [];
  const textOf = ({ from, to }: Span): string => state.sliceDoc(from, to);
  (ensureSyntaxTree(state, state.doc.length, 2000) ?? syntaxTree(state)).iterate({
    enter({ name, node }) {
      const tagName = (name === 'OpenTag' || name === 'SelfClosingTag') && node.getChild('TagName');
      if (!tagName) return;
      const attributes = node.getChildren('Attribute').map((attribute) => ({
        from: attribute.from,
        to: attribute.to,
        name: textOf(attribute.firstChild ?? attribute).toLowerCase(),
        text: textOf(attribute),
      }));
      tags.push({ from: tagName.from, to: tagName.to, name: textOf(tagName).toLowerCase(), attributes });
    },
  });
  return tags;
}

/** The part of a tag that a problem's sentence is about: an attribute that it names, or a word that it quotes. */
export function culpritIn(tag: Tag, sentence: string): Span {
  const quoted = [...sentence.matchAll(/"([^"]+)"/g)].map(([, word]) => word);
  const named = tag.attributes.find(({ name }) => sentence.startsWith(`${name}=`)) ??
    tag.attributes.find(({ name }) => name === quoted[0]);
  if (named) return named;
  for (const word of quoted) {
    const holder = tag.attributes.find(({ name, text }) => text.includes(word, name.length));
    const from = holder && holder.from + holder.text.indexOf(word, holder.name.length);
    if (from) return { from, to: from + word.length };
  }
  return tag;
}

/** The tag of which the reader has left something out. */
export function tagLeftOut(tags: Tag[], sentence: string): Tag | undefined {
  const name = /<([^>]+)>/.exec(sentence)?.[1];
  const attribute = /^The attribute "([^"]+)"/.exec(sentence)?.[1];
  return tags.findLast((tag) =>
    tag.name === name && (!attribute || tag.attributes.some((each) => each.name === attribute)));
}

/** The change that gives a tag's attribute this value, or takes it away. */
export function attributeChange(tag: Tag, name: string, value: string | null, state: EditorState): ChangeSpec {
  const present = tag.attributes.find((attribute) => attribute.name === name);
  const written = value ? `${name}="${value.replace(/&/g, '&amp;').replace(/"/g, '&quot;')}"` : name;
  if (!present) return value === null ? [] : { from: (tag.attributes.at(-1) ?? tag).to, insert: ` ${written}` };
  if (value !== null) return { from: present.from, to: present.to, insert: written };
  return { from: tag.to + state.sliceDoc(tag.to, present.from).trimEnd().length, to: present.to };
}
