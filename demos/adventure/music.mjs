// Writes this demo's tune: `node demos/adventure/music.mjs`.
import { writeFileSync } from 'node:fs';

const RATE = 11_025;
const BEAT = Math.round(RATE * 0.22);

/** One word a beat: semitones above the voice's base, or a dash that holds the note. */
const VOICES = [
  { base: 440, loudness: 0.5, notes: `0 - 3 5 7 - 5 3  5 - 3 0 -2 - - -  -4 - 0 3 8 - 7 5  7 - 2 5 7 - - -
                                      0 - 3 5 7 - 10 12  10 - 7 3 5 - - -  8 - 7 5 7 - 2 -  0 - - - - - - -` },
  { base: 220, loudness: 0.4, notes: `0 - 7 - 0 - 7 -  -2 - 5 - -2 - 5 -  -4 - 3 - -4 - 3 -  -5 - 2 - -5 - 2 -
                                      0 - 7 - 0 - 7 -  3 - 7 - -2 - 5 -  -4 - 3 - -5 - 2 -  0 - 7 - 0 - - -` },
];

const samples = new Float32Array(64 * BEAT);
for (const { base, loudness, notes } of VOICES) {
  let start = 0;
  for (const [, semitones, held] of notes.matchAll(/(-?\d+)((?:\s+-(?!\d))*)/g)) {
    const length = held.split('-').length * BEAT;
    for (let index = 0; index < length; index++) {
      const angle = (2 * Math.PI * base * 2 ** (semitones / 12) * index) / RATE;
      const envelope = Math.min(1, index / 80) * (1 - index / length);
      samples[start + index] += (Math.sin(angle) * 0.8 + Math.sin(angle * 3) * 0.2) * envelope * loudness;
    }
    start += length;
  }
}

// One channel of 8-bit samples.
const header = Buffer.from('RIFF....WAVEfmt ....................data....');
const fields = { 4: 36 + samples.length, 16: 16, 20: 0x10001, 24: RATE, 28: RATE, 32: 0x80001, 40: samples.length };
for (const [offset, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(offset));
const bytes = Uint8Array.from(samples, (sample) => 128 + Math.round(sample * 127));
writeFileSync(new URL('music.wav', import.meta.url), Buffer.concat([header, bytes]));
