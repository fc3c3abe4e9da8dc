import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import * as toolkit from '../../lib/elements/index.js';
import { root } from '../../scripts/paths.mjs';
import { pages } from './manual.mjs';

/** What the platform and Lit call, which users do not. */
const CALLBACKS = /^(constructor|\w+Callback|dataset|matches|removeAttribute|createRenderRoot)$/;

const codeIn = (text) => [...text.matchAll(/`([^`\n]+)`/g)].map(([, code]) => code).join(' ');
const mentions = (text, name) => new RegExp(`(?<![\\w-])${name}(?![\\w-])`).test(codeIn(text));
const hyphenated = (name) => name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase();
const textOf = (file) => pages.find((page) => page.file === file)?.text ?? '';
const wholeManual = pages.map(({ text }) => text).join('\n');

test('every export is in the manual', () => {
  assert.deepEqual(Object.keys(toolkit).filter((name) => !mentions(wholeManual, name)), []);
});

for (const [name, { prototype }] of Object.entries(toolkit).filter(([key]) => key.startsWith('Game'))) {
  test(`every attribute, property and method of ${name} is on its reference page`, () => {
    const page = textOf(`docs/reference/${hyphenated(name)}.md`);
    // The class has the methods, and the one that it extends has the attributes.
    const members = [prototype, Object.getPrototypeOf(prototype)].flatMap(Object.getOwnPropertyNames).filter((key) => !CALLBACKS.test(key));
    assert.ok(members.length > 1);
    assert.deepEqual(members.filter((member) => !mentions(page, member) && !mentions(page, hyphenated(member))), []);
  });
}

test('every member of Vector is in the manual', () => {
  const members = Object.getOwnPropertyNames(toolkit.Vector.prototype).filter((key) => !CALLBACKS.test(key));
  assert.deepEqual(members.filter((member) => !mentions(textOf('docs/code.md'), member)), []);
});

test('every link within the project leads to a file, and to a heading if it names one', () => {
  const broken = [];
  for (const { file, text } of pages) {
    for (const [link, path, heading] of text.matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([\w-]+))?\)/g)) {
      const target = path ? join(dirname(file), path) : file;
      const headings = [...textOf(target).matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replace(/[^\w -]/g, '').replace(/ /g, '-'));
      if (!existsSync(join(root, target)) || (heading && !headings.includes(heading))) broken.push(`${file} ${link}`);
    }
  }
  assert.deepEqual(broken, []);
});
