// Every generated file, as its text by its path from the top folder.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../paths.mjs';
import { descriptions, htmlData, manifest } from './editor-data.mjs';
import { reference } from './reference.mjs';
import { typings } from './typings.mjs';

/** Those that are committed, because they are read without a build. */
export const committedFiles = (elements) => ({ ...reference(elements), 'elements/descriptions.ts': descriptions(elements) });

/** Those that the build adds to the package. */
export const packageFiles = (elements) => ({
  ...typings(elements),
  'custom-elements.json': manifest(elements),
  'lib/vscode.html-custom-data.json': htmlData(elements),
});

export function writeFiles(files, folder = root) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}
