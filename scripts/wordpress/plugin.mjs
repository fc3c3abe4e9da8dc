import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLASSIC, ENTRY } from '../build/bundle.mjs';
import { ksesList } from '../generate/kses.mjs';
import { filesIn, root } from '../paths.mjs';

export const PLUGIN_ZIP = join(root, 'game-elements-wordpress.zip');

const read = (path) => readFileSync(join(root, path));

/** The plugin's files by their paths in its zip. dist/ must be built. */
export function pluginFiles(elements) {
  const scripts = filesIn('dist').filter((path) => !path.endsWith(CLASSIC));
  const main = read('integrations/wordpress/game-elements.php').toString()
    .replace('%VERSION%', JSON.parse(read('package.json')).version)
    .replace('%BUILD%', createHash('sha256').update(read(`dist/${ENTRY}`)).digest('hex').slice(0, 10));
  const files = [['game-elements.php', main], ['allowed-tags.php', ksesList(elements)], ...scripts.map((path) => [path, read(path)])];
  return Object.fromEntries(files.map(([path, content]) => [`game-elements/${path}`, content]));
}
