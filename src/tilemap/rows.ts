import { MAX_NODES } from '../limits.ts';
import { quoted } from '../values/suggest.ts';
import { sizedBox } from './geometry.ts';
import { type Level, type LevelObject, PLAIN_STYLE } from './level.ts';

/** What people type for an empty cell. Any other character that the legend lacks is likely a slip. */
const EMPTY = /^[._\-0·]$/;
const ENTRY = /^(?:\s*[=:]\s*|\s+)#?([^\s,;]+)\s*[,;]?\s*/;

type Report = (message: string) => void;

/** A level with one object for each character of `rows` that the legend names. */
export function levelOfRows(rows: string, legend: string, [width, height = width]: number[], report: Report): Level {
  const prefabs = readLegend(legend, report);
  const lines: string[] = rows.match(/\S+/g) ?? [];
  const isRagged = lines.some(({ length }) => length !== lines[0].length);
  if (isRagged && rows.trim().includes('\n') && /\S[ \t]+\S/.test(rows)) {
    report('rows has spaces inside a line, and each space ends a row. Type a dot for an empty cell.');
  }
  const objects: LevelObject[] = [];
  const unknown = new Set<string>();
  let columns = 0;
  for (const [row, line] of lines.entries()) {
    const characters = charactersOf(line);
    columns = Math.max(columns, characters.length);
    for (const [column, character] of characters.entries()) {
      const className = prefabs.get(character);
      if (className) objects.push({ ...CELL, className, x: column * width, y: row * height, width, height });
      else if (!EMPTY.test(character)) unknown.add(character);
      if (objects.length < MAX_NODES) continue;
      report(`rows is left out: it has ${MAX_NODES} things or more. Draw so large a level in an editor.`);
      return { bounds: sizedBox(0, 0), properties: {}, layers: [] };
    }
  }
  if (unknown.size) {
    const cure = 'Add each, as in legend="# wall, o coin", or type a dot for an empty cell.';
    report(`rows has ${quoted([...unknown].join(' '))}, which the legend does not name. ${cure}`);
  }
  const layer = { ...PLAIN_STYLE, kind: 'free', objects, stamps: [], dressing: false } as const;
  return { bounds: sizedBox(columns * width, lines.length * height), properties: {}, layers: [layer] };
}

const CELL = {
  id: '', name: '', properties: {}, shape: 'rect', anchorX: 0, anchorY: 0, sized: false, angle: 0, points: [],
  visible: true, flipX: false, flipY: false, outline: null, stamp: null,
} as const;

/** An emoji or an accented letter is one cell, however many code points it has. */
function charactersOf(text: string): string[] {
  if (/^[ -~]*$/.test(text) || !Intl.Segmenter) return [...text];
  return Array.from(new Intl.Segmenter().segment(text.normalize()), ({ segment }) => segment);
}

/** Character by character, since a comma or a sign may itself be a key. */
function readLegend(legend: string, report: Report): Map<string, string> {
  const prefabs = new Map<string, string>();
  for (let rest = legend.normalize().trim(); rest; ) {
    const [key] = charactersOf(rest.slice(0, 32));
    const entry = ENTRY.exec(rest.slice(key.length));
    if (!entry) {
      const cure = 'Expected a character and the id of a prefab, as in "# wall, o coin".';
      report(`legend is not understood from ${quoted(rest)} on. ${cure}`);
      break;
    }
    prefabs.set(key, entry[1]);
    rest = rest.slice(key.length + entry[0].length);
  }
  return prefabs;
}
