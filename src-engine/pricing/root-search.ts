export interface Search {
  readonly start: number;
  /** A guess at the function's slope, which is never 0. Its sign must be right. */
  readonly slope: number;
  readonly least: number;
  readonly most: number;
  /** The search ends when a step is smaller than this. */
  readonly tolerance: number;
}

const MOST_STEPS = 60;

/**
 * Finds where a monotone function is 0, or gives undefined if that is outside the bounds. It yields each point that it
 * wants and is sent the value, so one search serves a loan on this thread and a book across workers. It takes secant
 * steps, and halves the bracket when they leave it, since a simulated value has small jumps.
 */
export function* rootSearch({
  start,
  slope,
  least,
  most,
  tolerance,
}: Search): Generator<number, number | undefined, number> {
  let [below, above] = [-Infinity, Infinity];
  let x = Math.min(Math.max(start, least), most);
  let value = yield x;
  let secant = slope;
  for (let steps = 0; value !== 0 && steps < MOST_STEPS; steps++) {
    if (value / slope < 0) below = x;
    else above = x;
    if (below === most || above === least) return undefined;
    let next = Math.min(Math.max(x - value / secant, least), most);
    if (!(next >= below && next <= above) || steps > MOST_STEPS / 4)
      next = (Math.max(below, least) + Math.min(above, most)) / 2;
    if (Math.abs(next - x) < tolerance && next > least && next < most) return next;
    const nextValue = yield next;
    const measured = (nextValue - value) / (next - x);
    secant = measured / slope > 0 ? measured : secant / 4;
    [x, value] = [next, nextValue];
  }
  return value === 0 || (below >= least && above <= most) ? x : undefined;
}

/** Takes a search to its end on this thread. */
export function runSearch<Result>(steps: Generator<number, Result, number>, f: (x: number) => number): Result {
  let step = steps.next();
  while (!step.done) step = steps.next(f(step.value));
  return step.value;
}

export function findRoot(f: (x: number) => number, search: Search): number | undefined {
  return runSearch(rootSearch(search), f);
}
