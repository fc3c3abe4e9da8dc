// Times one contender of one row, inside its page.

const WARM_UP = { runs: 3000, fewest: 3, milliseconds: 1000 };
/** For an engine that is slow until it is compiled, and so gets few runs in that time. */
const LONGER_WARM_UP = { runs: 40, fewest: 0, milliseconds: 2500 };
/** One turn at being timed. Contenders take turns, so that a machine that changes pace slows them all alike. */
const TURN = { runs: 100, fewest: 1, milliseconds: 150 };
/** Untimed, before each turn: the others have just had the caches, and are still collecting their garbage. */
const RUN_UP = { runs: 500, fewest: 1, milliseconds: 80 };

/** Shorter samples would show the clock's steps, so quick runs are timed several together. */
const SHORTEST_SAMPLE = 0.25;

export function median(values) {
  const sorted = values.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Lets the browser do what it does between frames. */
export const nextTask = () => scheduler.yield();

export const nextPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export function demand(condition, failure) {
  if (!condition) throw new Error(failure);
}

async function sample(trial, { runs, fewest, milliseconds }, batch) {
  const times = [];
  const end = performance.now() + milliseconds;
  while (times.length < fewest || (times.length < runs && performance.now() < end)) {
    let spent = 0;
    for (let count = 0; count < batch; count++) {
      const start = performance.now();
      trial.run();
      spent += performance.now() - start;
      trial.between?.();
    }
    times.push(spent / batch);
    await nextTask();
  }
  return times;
}

/** Sets the contender up and warms it. Each `turn` gives more samples, and `check` throws unless the work was done. */
export async function prepare(rowName, contenderName, size) {
  const { default: row } = await import(`../rows/${rowName}.js`);
  const trial = await row.contenders[contenderName](size);
  if (trial.measure) return { isOnce: true, turn: async () => [await trial.measure()], check() {} };
  // A row whose frames wait for a rasteriser gets too few in that time to be compiled, so it asks for a number.
  const warmUp = await sample(trial, { ...WARM_UP, fewest: trial.warmRuns ?? WARM_UP.fewest }, 1);
  if (!trial.warmRuns && warmUp.length < LONGER_WARM_UP.runs) await sample(trial, LONGER_WARM_UP, 1);
  const batch = Math.min(20, Math.ceil(SHORTEST_SAMPLE / median(warmUp.slice(-20))));
  trial.begin?.();
  return {
    async turn() {
      await sample(trial, RUN_UP, 1);
      return sample(trial, { ...TURN, fewest: trial.turnRuns ?? TURN.fewest }, batch);
    },
    check: () => trial.check(),
  };
}
