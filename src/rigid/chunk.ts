import { Chunk } from '../game/chunk.ts';

export const rigid = new Chunk('rigid-body', () => import('./index.ts'));
