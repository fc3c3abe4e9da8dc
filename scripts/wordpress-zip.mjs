// Packs the WordPress plugin, with the built script and the list of tags for KSES.
import { writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describeElements } from './generate/describe.mjs';
import { PLUGIN_ZIP, pluginFiles } from './wordpress/plugin.mjs';
import { zip } from './wordpress/zip.mjs';

writeFileSync(PLUGIN_ZIP, zip(pluginFiles(await describeElements())));
console.log(`Wrote ${basename(PLUGIN_ZIP)}.`);
