// Rewrites all that is made from the attribute tables: the reference, the descriptions, and the package's typings and data.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describeElements } from './generate/describe.mjs';
import { committedFiles, packageFiles, writeFiles } from './generate/outputs.mjs';
import { root } from './paths.mjs';

const elements = await describeElements();
const files = { ...committedFiles(elements), ...packageFiles(elements) };
// An element that is gone must not leave its page behind.
rmSync(join(root, 'docs/reference'), { recursive: true, force: true });
writeFiles(files);
console.log(`Wrote ${Object.keys(files).length} files for ${elements.length} elements.`);
