import { autocompletion } from '@codemirror/autocomplete';
import { html } from '@codemirror/lang-html';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter } from '@codemirror/lint';
import type { ViewUpdate } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';
import { complete } from './completion.ts';

const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '13px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--code)', lineHeight: '1.55' },
  // A wrapped tag hangs under its own start.
  '.cm-line': { paddingLeft: '9ch', textIndent: '-8ch' },
  '.cm-gutters': { border: 'none', background: 'var(--page)', color: '#8f8eb5' },
  '.cm-activeLine, .cm-activeLineGutter': { background: '#ffffff0a' },
  '.cm-selectionBackground': { background: '#3d4a85 !important' },
  '.cm-cursor': { borderColor: 'var(--accent)' },
  '.cm-tooltip': { border: '1px solid var(--line)', borderRadius: '6px', background: 'var(--panel)' },
  '.cm-diagnostic': { maxWidth: '60ch' },
}, { dark: true });

const colours = HighlightStyle.define([
  { tag: tags.tagName, color: '#c9a8ff' },
  { tag: tags.attributeName, color: 'var(--link)' },
  { tag: tags.attributeValue, color: 'var(--accent)' },
  { tag: [tags.angleBracket, tags.definitionOperator, tags.comment], color: '#9a99bd' },
]);

export function createEditor(parent: Element, changed: (update: ViewUpdate) => void): EditorView {
  return new EditorView({
    parent,
    extensions: [
      basicSetup,
      html(),
      autocompletion({ override: [complete] }),
      lintGutter(),
      theme,
      syntaxHighlighting(colours),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'The game\'s HTML', tabindex: '0' }),
      EditorView.updateListener.of((update) => update.docChanged && changed(update)),
    ],
  });
}
