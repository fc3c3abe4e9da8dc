/** Edits from one word to the other, where swapping two neighbours counts as one. */
function editDistance(from: string, to: string): number {
  const rows: number[][] = [];
  for (let row = 0; row <= from.length; row++) {
    const cells = (rows[row] = [row]);
    for (let column = 1; column <= to.length; column++) {
      if (!row) {
        cells[column] = column;
        continue;
      }
      const above = rows[row - 1];
      const swapped = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      cells[column] = Math.min(
        above[column] + 1,
        cells[column - 1] + 1,
        above[column - 1] + Number(from[row - 1] !== to[column - 1]),
        swapped ? rows[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return rows[from.length][to.length];
}

/** The candidate that `word` is most likely a misspelling of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = word.length > 4 ? 2 : 1;
  if (word.length > 64) return;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance > limit) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best;
}

/** The end of a message about an unknown name: the likely one, or else the choices, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const all = [...new Set(candidates)].filter(Boolean);
  const best = nearest(word, all);
  if (best) return ` Did you mean "${best}"?`;
  return all.length && all.length < 13 ? ` Use one of: ${all.join(', ')}.` : '';
}

/** A value as a message shows it. */
export function quoted(value: string): string {
  return `"${value.length > 80 ? `${value.slice(0, 80)}…` : value}"`;
}
