import { textOf } from '../game/user-code.ts';
import type { Brush } from '../picture/brush.ts';
import type { Colour, RasterPaint } from '../render/draw-list.ts';
import { cssColour } from '../render/pictures.ts';
import { LOOK, SceneNode } from '../scene/node.ts';
import type { PropSettings } from '../scene/prop-settings.ts';
import { cssFont, layOut, LINE_HEIGHT, MAX_TEXT_LENGTH, type TextLayout } from './layout.ts';

export interface TextSettings extends PropSettings {
  text: string;
  font: string;
  size: number;
  align: 'left' | 'center' | 'right';
}

const VARIABLE = /\{\s*([\p{L}_][\p{L}\d_-]*)\s*\}/gu;

/** A node that shows text, with the game's variables filled in. */
export class TextNode extends SceneNode<TextSettings> {
  layout: TextLayout = { lines: [], widths: [], width: 0, height: 0 };
  /** What it says now. */
  shown = '';
  #font = { font: '', size: 0 };
  /** Each names all that the layout or the paint was made from, so that neither is made again for nothing. */
  #layoutKey = '';
  #paintKey = '';
  #paint: RasterPaint | undefined;
  #hasVariables = false;

  override get isScenery(): boolean {
    return true;
  }

  override get overhang(): number {
    const overflow = Math.max(0, this.layout.width - this.width, this.layout.height - this.height);
    return this.#font.size / 2 + this.settings.strokeWidth + overflow;
  }

  override joined(): void {
    super.joined();
    this.game!.texts.add(this);
  }

  override leaving(): void {
    this.game!.texts.delete(this);
    super.leaving();
  }

  variablesChanged(): void {
    if (this.#hasVariables) this.invalidate(LOOK);
  }

  fontsChanged(): void {
    this.#layoutKey = '';
    this.invalidate(LOOK);
  }

  override measure(): void {
    const { text, font, size } = this.settings;
    const limit = this.stated('width');
    this.#hasVariables = false;
    this.shown = (text || this.owner.content).replace(VARIABLE, (whole, name) => this.#valueOf(name) ?? whole);
    if (this.shown.length > MAX_TEXT_LENGTH) {
      this.owner.report(`Its text is cut at ${MAX_TEXT_LENGTH} characters. Show it a page at a time.`);
    }
    const key = [font, size, limit, this.shown].join('|');
    if (key !== this.#layoutKey) {
      this.#layoutKey = key;
      this.#paintKey = '';
      this.#font = cssFont(font, size);
      this.layout = layOut(this.shown.slice(0, MAX_TEXT_LENGTH), this.#font.font, this.#font.size, limit || Infinity);
    }
    this.width = limit ?? this.layout.width;
    this.height = this.stated('height') ?? this.layout.height;
  }

  protected override paintContent(brush: Brush): void {
    const { strokeWidth, align } = this.settings;
    const fill = this.game!.host.colour(this.settings.fill);
    const stroke = strokeWidth && this.game!.host.colour(this.settings.stroke);
    if (!this.shown || !(fill || stroke)) return;
    const key = [fill, stroke, strokeWidth, align, this.height].join();
    if (key !== this.#paintKey) this.#paint = this.#createPaint(fill, stroke);
    this.#paintKey = key;
    brush.add(this.#paint!, 0, 0, this.width, this.height);
  }

  #valueOf(name: string): string | undefined {
    const { game } = this;
    this.#hasVariables = true;
    if (game?.variables.has(name)) {
      const value = game.variables.get(name, this.scene);
      // 0.1 + 0.2 is shown as a player would write it.
      return textOf(typeof value === 'number' ? Number(value.toFixed(6)) : (value ?? ''));
    }
    if (game?.steps && this.scene === game.director.active) {
      this.owner.report(`There is no variable for {${name}}.${game.variables.cureFor(name)}`);
    }
  }

  #createPaint(fill: Colour, stroke: Colour): RasterPaint {
    const { lines, widths, width, height } = this.layout;
    const { font, size } = this.#font;
    const { strokeWidth, align } = this.settings;
    const share = align === 'left' ? 0 : align === 'center' ? 0.5 : 1;
    const boxWidth = this.width;
    const margin = Math.ceil(size / 2 + strokeWidth);
    return {
      kind: 'raster',
      left: Math.floor((boxWidth - width) * share) - margin,
      top: -margin,
      width: Math.ceil(width) + margin * 2 + 1,
      height: Math.ceil(height) + margin * 2,
      paint(context) {
        context.font = font;
        // Not the page's direction: `align` means the same on every page.
        context.direction = 'ltr';
        context.textAlign = 'left';
        context.lineJoin = 'round';
        // Drawn under the letters, so that only its outer half shows and they keep their weight.
        context.lineWidth = strokeWidth * 2;
        context.strokeStyle = cssColour(stroke);
        context.fillStyle = cssColour(fill);
        lines.forEach((line, index) => {
          const x = (boxWidth - widths[index]) * share;
          const y = Math.round((index * LINE_HEIGHT + 0.95) * size);
          if (stroke) context.strokeText(line, x, y);
          context.fillText(line, x, y);
        });
      },
    };
  }
}
