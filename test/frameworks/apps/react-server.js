import process from 'node:process';
import { renderToString } from 'react-dom/server';
import '../../../elements/index.ts';
import { app } from './react-game.js';

process.stdout.write(renderToString(app(JSON.parse(process.argv[2]), () => {})));
