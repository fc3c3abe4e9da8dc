import type { Game } from '../../src/game/game.ts';
import { COLOURS } from './debug-colours.ts';

const LINE = 13;
const PADDING = 5;
/** Milliseconds for which the figures stand still, so that they can be read. */
const HOLD = 250;

/** The timings and the legend, in the picture's bottom left corner, since games keep their scores at the top. */
export class Readout {
  readonly #game: Game;
  #lines: string[] = [];
  #readAt = -Infinity;

  constructor(game: Game) {
    this.#game = game;
  }

  /** In CSS pixels. */
  draw(context: CanvasRenderingContext2D, pictureHeight: number): void {
    if (!this.#game.running || performance.now() - this.#readAt > HOLD) this.#read();
    context.font = '10px ui-monospace, Menlo, Consolas, monospace';
    context.textBaseline = 'middle';
    const widthOf = (text: string): number => context.measureText(text).width;
    const width = Math.max(...[...this.#lines, Object.keys(COLOURS).join(' ')].map(widthOf));
    const height = (this.#lines.length + 1) * LINE + PADDING;
    const top = pictureHeight - height;
    context.fillStyle = '#000b';
    context.fillRect(0, top, width + PADDING * 2, height);
    const middleOf = (line: number): number => top + (PADDING + LINE) / 2 + line * LINE;
    context.fillStyle = '#eee';
    this.#lines.forEach((text, line) => context.fillText(text, PADDING, middleOf(line)));
    let left = PADDING;
    for (const [word, colour] of Object.entries(COLOURS)) {
      context.fillStyle = colour;
      context.fillText(word, left, middleOf(this.#lines.length));
      left += widthOf(`${word} `);
    }
  }

  #read(): void {
    const { frameTime, stepTime, drawTime, fps, nodes, drawn, renderer } = this.#game.stats;
    this.#readAt = performance.now();
    this.#lines = [
      `frame ${frameTime.toFixed(1)} ms  step ${stepTime.toFixed(2)} ms  draw ${drawTime.toFixed(2)} ms`,
      `${this.#game.paused ? 'paused' : `${fps} fps`}  ${nodes} nodes  ${drawn} drawn  ${renderer}`,
    ];
  }
}
