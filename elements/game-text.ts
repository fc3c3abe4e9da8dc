import type { PropSettings } from '../src/scene/prop-settings.ts';
import { TextNode, type TextSettings } from '../src/text/text.ts';
import { colour, keyword, pixels, prose, text } from '../src/values/types.ts';
import { elementClass } from './binding/element-class.ts';
import type { Table } from './binding/table.ts';
import { GameProp, nodeOf } from './game-prop.ts';

const attributes = {
  /** What it says, with `{name}` for a variable; by default, its text content. */
  text: [prose, ''],
  /** The colour of its letters. */
  fill: [colour, 'currentColor'],
  /** A font family, which may follow a weight or a style: `bold Georgia`. */
  font: [text, 'sans-serif'],
  /** The font size in pixels. */
  size: [pixels(0.1, 2000), 16],
  /** How its lines sit in its box. It wraps at `width`. */
  align: [keyword('left', 'center', 'right'), 'left'],
} satisfies Table<Omit<TextSettings, Exclude<keyof PropSettings, 'fill'>>>;

/** Scenery that shows text. */
export class GameText extends elementClass(GameProp, attributes, TextNode) {
  /** The size of its text as it is laid out now, and its lines. */
  measure(): { width: number; height: number; lines: string[] } {
    const node = nodeOf<TextNode>(this);
    // Its text content may have changed in this very task.
    node.changed('text');
    node.update();
    const { width, height, lines } = node.layout;
    return { width, height, lines: [...lines] };
  }
}
