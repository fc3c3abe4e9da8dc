import { createRandom } from '../game/random.ts';
import { EFFECT_NAMES, type EffectName } from './sound.ts';

export const SAMPLE_RATE = 48_000;

/** The loudest sample of an effect: four at once still do not clip. */
const PEAK = 0.25;
/** Each note fades in and out for at least this long, since a wave that is cut off clicks. */
const EDGE_SECONDS = 0.003;

type Wave = 'square' | 'triangle' | 'noise';

/** A tone that dies away, gliding from one pitch in hertz to another. The pitch of noise is how often it changes. */
type Note = [wave: Wave, start: number, seconds: number, pitch: number, endPitch?: number];

const RECIPES: Record<EffectName, Note[]> = {
  coin: [['square', 0, 0.09, 1047], ['square', 0.06, 0.3, 1568]],
  jump: [['square', 0, 0.2, 220, 740]],
  hit: [['noise', 0, 0.1, 3000, 700], ['triangle', 0, 0.16, 240, 60]],
  shoot: [['square', 0, 0.17, 1500, 220]],
  explode: [['noise', 0, 0.7, 2400, 120], ['triangle', 0, 0.4, 110, 30]],
  win: [
    ['square', 0, 0.16, 523], ['square', 0.11, 0.16, 659], ['square', 0.22, 0.16, 784], ['square', 0.33, 0.6, 1047],
    ['triangle', 0.33, 0.6, 262],
  ],
  lose: [['square', 0, 0.24, 392], ['square', 0.2, 0.24, 311], ['square', 0.4, 0.6, 262, 175], [
    'triangle', 0.4, 0.6, 131, 87,
  ]],
  click: [['triangle', 0, 0.04, 1400, 800]],
};

const buffers = new Map<EffectName, AudioBuffer>();

export const isEffect = (name: string): name is EffectName => EFFECT_NAMES.includes(name as EffectName);

/** Undefined in a browser whose Web Audio is switched off. */
export function effectBuffer(name: EffectName): AudioBuffer | undefined {
  if (globalThis.AudioBuffer && !buffers.has(name)) {
    const samples = synthesise(RECIPES[name]);
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: SAMPLE_RATE });
    buffer.copyToChannel(samples, 0);
    buffers.set(name, buffer);
  }
  return buffers.get(name);
}

function synthesise(notes: Note[]): Float32Array<ArrayBuffer> {
  const samples = new Float32Array(
    Math.ceil(Math.max(...notes.map(([, start, seconds]) => start + seconds)) * SAMPLE_RATE),
  );
  for (const note of notes) addNote(samples, note);
  const loudest = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return samples.map((sample) => (sample * PEAK) / loudest);
}

function addNote(samples: Float32Array, [wave, start, seconds, pitch, endPitch = pitch]: Note): void {
  const first = Math.floor(start * SAMPLE_RATE);
  const length = Math.floor(seconds * SAMPLE_RATE);
  const sampleAt = oscillator(wave);
  let cycles = 0;
  for (let index = 0; index < length; index++) {
    const share = index / length;
    cycles += (pitch * (endPitch / pitch) ** share) / SAMPLE_RATE;
    samples[first + index] += sampleAt(cycles) * Math.min(1, index / SAMPLE_RATE / EDGE_SECONDS) * (1 - share) ** 1.5;
  }
}

function oscillator(wave: Wave): (cycles: number) => number {
  // Rounded at its corners: a true square's overtones fold back as a harsh whine.
  if (wave === 'square') return (cycles) => Math.tanh(3 * Math.sin(cycles * 2 * Math.PI)) * 0.7;
  if (wave === 'triangle') return (cycles) => Math.abs((cycles % 1) * 4 - 2) - 1;
  const random = createRandom('noise');
  let held = 0;
  let changes = -1;
  return (cycles) => {
    if (changes < Math.floor(cycles)) [held, changes] = [random() * 2 - 1, Math.floor(cycles)];
    return held;
  };
}
