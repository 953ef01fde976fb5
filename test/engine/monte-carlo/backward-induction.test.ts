import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { backwardInduction } from '../../../src-engine/monte-carlo/exercise/backward-induction.ts';
import { memoryFor } from '../../../src-engine/monte-carlo/exercise/memory.ts';
import { payoffOf } from '../../../src-engine/pricing/loan/prepayment-dates.ts';
import { prepareLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import { HULL_WHITE_MARKET, THREE_FACTOR_MARKET } from '../../support/markets.ts';
import { coefficientsAt, plainInduction } from '../../support/plain-induction.ts';
import { loanOf, simulationOf, sum } from '../../support/pricing.ts';

/** Notes all that the kernel is given on each date. */
function recordDates({ bond, paths, memory }) {
  const dates = [];
  const { kernel } = paths.store.workspace;
  const { decide } = kernel;
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(kernel, 'decide').mockImplementation((date, state) => {
    const index = bond.exerciseDates.length - 1 - dates.length;
    const [gain, forward, floor] = ['gain', 'forward', 'floor'].map((pair) =>
      coefficientsAt(paths, memory.ratings[0][pair]),
    );
    const reading = paths.store.readingOf(bond.exerciseDates[index].date);
    dates.push({
      index,
      reading,
      barrier: date.lowestBarrier,
      turnover: date.turnover,
      lead: date.lead,
      gain,
      forward,
      floor: date.floorRecords ? floor : undefined,
    });
    decide(date, state);
  });
  return dates;
}

describe.each([
  ['one factor', HULL_WHITE_MARKET, 'BBB'],
  ['three factors', THREE_FACTOR_MARKET, 'RISKFREE'],
  ['three factors and a random spread', THREE_FACTOR_MARKET, 'BBB'],
])('with %s, the kernel decides as plain TypeScript does', (_, market, rating) => {
  const simulation = simulationOf(market, 1024);

  test.each([
    [{}, false],
    [{}, true],
    [{ frequency: 'monthly' }, false],
    [{ prepayment: '3-2-1', barrier: 0.01, cpr: 0.08 }, false],
    [{ behaviour: 'threshold', barrier: 0.02 }, false],
    [{ prepayment: 'YM1(24)' }, false],
  ])('%j, smooth: %s', (terms, smooth) => {
    const live = prepareLoan(
      simulation,
      loanOf({
        rate: rating === 'BBB' ? 0.056 : 0.044,
        start: '2026-07-09',
        termMonths: 72,
        frequency: 'quarterly',
        amortization: 'bullet',
        rating,
        ...terms,
      }),
    );
    const paths = simulation.pathsFor(live);
    const problem = {
      bond: payoffOf(live, [], [], simulation.precision.spacing),
      curves: simulation.curvesFor(live.credit),
      paths,
      memory: memoryFor(paths),
      smooth,
    };
    const dates = recordDates(problem);
    const { costs, issuerValue } = backwardInduction(problem);
    const plain = plainInduction(paths, dates, problem.bond.optimal, smooth);
    const exercises = (path, k) =>
      new Uint8Array(paths.store.workspace.f32.buffer)[problem.memory.decisionsOn(k) + path] > 0;
    const stopOf = (path) => dates.findLast(({ index }) => exercises(path, index))?.index ?? dates.length;
    // Single precision may tip a decision that is as good as even.
    expect(plain.filter(({ stop }, path) => stop !== stopOf(path)).length).toBeLessThan(0.01 * plain.length);
    const value = problem.bond.optimal ? issuerValue : sum(costs) / costs.length;
    expect(value).toBeGreaterThan(10e-4);
    expect(Math.abs(value - sum(plain.map((path) => path.value)) / plain.length)).toBeLessThan(0.1e-4);
  });
});
