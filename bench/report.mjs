// Judges figures against their targets and words them. A figure is `{ value }`, or `{ failure }` if its check failed.

const round = (value) => (value >= 100 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString('en', {
  maximumFractionDigits: 4,
});
const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;

export const wordFigure = ({ value, failure }, unit = '') => (failure ? 'FAILED' : `${round(value)} ${unit}`.trim());

function judgeTarget({ target, unit, references = [] }, ours, peers) {
  if ('atMost' in target) return { goal: `at most ${round(target.atMost)} ${unit}`, met: ours <= target.atMost };
  const rivals = Object.entries(peers).filter(([name]) => !references.includes(name));
  // A peer that failed might have been the fastest, so then there is no verdict.
  if (!rivals.length || rivals.some(([, figure]) => figure.failure)) return undefined;
  const best = Math.min(...rivals.map(([, figure]) => figure.value));
  if (target.within) {
    const goal = `within ${target.within}×`;
    return { found: `${times(ours / best)} the time`, goal, met: ours <= best * target.within };
  }
  const found = ours <= best ? `${times(best / ours)} faster` : `${times(ours / best)} slower`;
  const goal = target.faster === 1 ? 'faster' : `${target.faster}× faster`;
  return { found, goal, met: ours * target.faster <= best };
}

/** The verdicts on a row's `target` and `growth`, each `{ found, goal, met }` where it can be had. */
export function judge({ row, ours, smaller, peers }) {
  if (ours.failure) return {};
  const growth = smaller?.value && ours.value / smaller.value;
  return {
    target: row.target && judgeTarget(row, ours.value, peers),
    growth: growth && { found: times(growth), goal: `at most ${row.growth.atMost}×`, met: growth <= row.growth.atMost },
  };
}

export function wordVerdict(verdict) {
  if (!verdict) return '';
  return `${verdict.found ? `${verdict.found}; ` : ''}${verdict.goal}: ${verdict.met ? 'met' : '**missed**'}`;
}

export function markdownTable(results) {
  const lines = results.map((result) => {
    const { row, ours, peers } = result;
    const { target, growth } = judge(result);
    const others = Object.entries(peers).map(([name, figure]) => `${name} ${wordFigure(figure)}`).join(', ');
    return [row.name, row.what, wordFigure(ours, row.unit), others, wordVerdict(target), wordVerdict(growth)];
  });
  const heading = ['Row', 'Workload', 'Ours', 'Peers', 'Target', 'Growth'];
  return [heading, heading.map(() => '---'), ...lines].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** `page` with the text between its two marks replaced. */
export function replaceFigures(page, figures) {
  const marked = /(<!-- figures -->)[^]*(<!-- end of figures -->)/;
  if (!marked.test(page)) throw new Error('The page lacks the comments that mark where the figures go.');
  return page.replace(marked, (_, start, end) => `${start}\n${figures}\n${end}`);
}

/** The ids of the profile's nodes in the benchmark's own checks and waits. Parents come before their children. */
function untimedNodes(nodes) {
  const untimed = new Set();
  for (const { id, callFrame: { functionName, url }, children = [] } of nodes) {
    const isHarness = url.includes('/bench/') && /^(between|check|demand.*)$/.test(functionName);
    if (!isHarness && functionName !== '(idle)' && !untimed.has(id)) continue;
    for (const inside of [id, ...children]) untimed.add(inside);
  }
  return untimed;
}

/** The functions of a V8 CPU profile that took most time themselves, as lines to print. */
export function topFunctions({ nodes, samples }, count = 22) {
  const labels = new Map(nodes.map(({ id, callFrame: { functionName, url, lineNumber } }) => (
    [id, `${functionName || '(anonymous)'} ${url && `${url.split('/').pop()}:${lineNumber + 1}`}`]
  )));
  const untimed = untimedNodes(nodes);
  const busy = samples.filter((id) => !untimed.has(id)).map((id) => labels.get(id));
  const hits = new Map();
  for (const label of busy) hits.set(label, (hits.get(label) ?? 0) + 1);
  const top = [...hits].sort((first, second) => second[1] - first[1]).slice(0, count);
  return top.map(([label, hit]) => `${((hit / busy.length) * 100).toFixed(1).padStart(9)}%  ${label}`);
}
