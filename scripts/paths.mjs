import { fileURLToPath } from 'node:url';
import { existsSync, readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

/** The project's top folder. */
export const root = fileURLToPath(new URL('..', import.meta.url));

/** The files below `folder` whose names end in `ending`, sorted, as paths from the top folder with forward slashes. */
export function filesIn(folder, ending = '') {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true })
    .map((file) => `${folder}/${file.replaceAll(sep, '/')}`)
    .filter((file) => file.endsWith(ending) && !file.includes('/node_modules/'))
    .sort();
}
