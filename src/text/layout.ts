/** The height of a line, in font sizes. */
export const LINE_HEIGHT = 1.25;
/** Longer text is cut here, so that laying it out cannot hold up the page. */
export const MAX_TEXT_LENGTH = 20_000;

export interface TextLayout {
  lines: string[];
  widths: number[];
  width: number;
  height: number;
}

let ruler: CanvasRenderingContext2D | undefined;

/** A CSS font from a family that may have a weight or a style before it, or from a whole shorthand. */
export function cssFont(font: string, size: number): { font: string; size: number } {
  const ownSize = /([\d.]+)px/.exec(font);
  if (ownSize) return { font, size: Number(ownSize[1]) };
  const [, style, family] = /^((?:(?:bold|italic|oblique|normal|small-caps|[1-9]00)(?:\s+|$))*)(.*)$/is.exec(font)!;
  // Quoted, since a bare name such as Press Start 2P would make the browser drop the whole font.
  const families = family.split(',').map((name) => name.replace(/["'\\]/g, '').trim()).filter(Boolean)
    .map((name) => (/^[a-z-]+$/i.test(name) ? name : `"${name}"`));
  return { font: `${style} ${size}px ${[...families, 'sans-serif']}`, size };
}

/** As a reader counts them: a flag or a letter with its accents is one. */
function charactersOf(word: string): string[] {
  return Intl.Segmenter ? Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment) : [...word];
}

/** Breaks text into lines: at each line break, and at spaces (within a word only if it must) to stay in `limit`. */
export function layOut(text: string, font: string, size: number, limit: number): TextLayout {
  const context = (ruler ??= document.createElement('canvas').getContext('2d')!);
  context.font = font;
  const widthOf = (line: string): number => context.measureText(line).width;
  const fits = (line: string): boolean => limit === Infinity || widthOf(line.trimEnd()) <= limit;
  const lines: string[] = [];
  for (const paragraph of text.split(/\r?\n/)) {
    let line = '';
    const words = fits(paragraph) ? [paragraph] : paragraph.split(/(?<=[ -])/);
    for (const piece of words.flatMap((word) => (fits(word) ? word : charactersOf(word)))) {
      if (line && !fits(line + piece)) {
        lines.push(line.trimEnd());
        line = '';
      }
      line += piece;
    }
    lines.push(line);
  }
  const widths = lines.map(widthOf);
  return { lines, widths, width: Math.max(...widths), height: text ? lines.length * size * LINE_HEIGHT : 0 };
}
