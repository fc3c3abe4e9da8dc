// Tells a test which demos there are, so that a new one is covered without being listed anywhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/paths.mjs';

function holdsGame(name) {
  const page = join(root, 'demos', name, 'index.html');
  return existsSync(page) && readFileSync(page, 'utf8').includes('<game-canvas');
}

export default {
  name: 'demo-list',
  executeCommand({ command }) {
    if (command === 'demo-list') return readdirSync(join(root, 'demos')).filter(holdsGame);
  },
};
