/** A generator of numbers from 0 up to 1. The same seed gives the same series in every browser; no seed, a new one. */
export function createRandom(seed: string): () => number {
  let state = seed ? 0 : Math.random() * 2 ** 32;
  for (const letter of seed) state = Math.imul(state ^ letter.codePointAt(0)!, 0x01000193);
  return () => {
    // A Weyl sequence through an integer mixer: every state is visited, and near seeds give unrelated series.
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
  };
}
