import { setDiagnostics } from '@codemirror/lint';
import type { EditorView } from 'codemirror';
import type { Finding } from './preview.ts';
import { culpritIn, tagLeftOut, tagsIn } from './tags.ts';

/** Underlines each finding in the editor, and lists it as a button that leads there. */
export function showFindings(findings: Finding[], editor: EditorView, summary: Element, list: Element): void {
  const tags = findings.length ? tagsIn(editor.state) : [];
  const diagnostics = findings.map(({ sentence, tag: index }) => {
    const tag = index === undefined ? tagLeftOut(tags, sentence) : tags[index];
    const { from, to } = tag ? culpritIn(tag, sentence) : { from: 0, to: 0 };
    return { from, to, message: sentence, severity: 'error' as const };
  }).sort((first, second) => first.from - second.from);
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
  const count = findings.length === 1 ? '1 problem' : `${findings.length || 'No'} problems`;
  if (summary.textContent !== count) summary.textContent = count;
  list.replaceChildren(...diagnostics.map(({ from, to, message }) => {
    const item = document.createElement('li');
    const button = item.appendChild(document.createElement('button'));
    button.textContent = `Line ${editor.state.doc.lineAt(from).number}: ${message}`;
    button.addEventListener('click', () => {
      const { length } = editor.state.doc;
      const selection = { anchor: Math.min(from, length), head: Math.min(to, length) };
      editor.dispatch({ selection, scrollIntoView: true });
      editor.focus();
    });
    return item;
  }));
}
