import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesIn, root } from '../../scripts/paths.mjs';

/** The README and every page under docs/. */
export const pages = ['README.md', ...filesIn('docs', '.md')].map((file) => ({ file, text: readFileSync(join(root, file), 'utf8') }));
