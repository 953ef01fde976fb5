import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Decider } from '../../../src-engine/monte-carlo/exercise/decider.ts';
import { sweep } from '../../../src-engine/monte-carlo/exercise/sweep.ts';
import { RECORD_BYTES, STOP } from '../../../src-engine/monte-carlo/kernel/layout.ts';
import { opportunitiesOf } from '../../../src-engine/pricing/loan/opportunities.ts';
import { prepareLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import { HULL_WHITE_MARKET, THREE_FACTOR_MARKET } from '../../support/markets.ts';
import { formsAt, plainSweep } from '../../support/plain-sweep.ts';
import { loanOf, simulationOf, sum } from '../../support/pricing.ts';

/** Notes all that the kernel is given on each date. */
function recordDates() {
  const dates = [];
  const { readFloor, decide } = Decider.prototype;
  let floor;
  onTestFinished(() => void vi.restoreAllMocks());
  vi.spyOn(Decider.prototype, 'readFloor').mockImplementation(function (paths, reading) {
    floor = formsAt(paths, this.gain);
    readFloor.call(this, paths, reading);
  });
  vi.spyOn(Decider.prototype, 'decide').mockImplementation(function (paths, index, reading, barrier, turnover) {
    dates.push({
      index,
      reading,
      barrier,
      turnover,
      floor,
      gain: formsAt(paths, this.gain),
      forward: formsAt(paths, this.forward),
    });
    floor = undefined;
    decide.call(this, paths, index, reading, barrier, turnover);
  });
  return dates;
}

describe.each([
  ['one factor', HULL_WHITE_MARKET, 'BBB'],
  ['three factors', THREE_FACTOR_MARKET, 'RISKFREE'],
  ['three factors and a random spread', THREE_FACTOR_MARKET, 'BBB'],
])('with %s, the kernel sweeps as plain TypeScript does', (_, market, rating) => {
  const simulation = simulationOf(market, 1024);

  test.each([
    {},
    { prepayment: '3-2-1', barrier: 0.01, cpr: 0.08 },
    { behaviour: 'threshold', barrier: 0.02 },
    { prepayment: 'YM1(24)' },
  ])('%j', (terms) => {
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
    const dates = recordDates();
    const { values, records } = sweep(live, simulation.curvesFor(live.credit), paths, opportunitiesOf(live, []));
    const plain = plainSweep(paths, dates, live.behaviour === 'optimal');
    const stopOf = (path) => paths.store.workspace.i32[(records + (path >> 2) * RECORD_BYTES + STOP) / 4 + (path & 3)];
    // Single precision may tip a decision that is as good as even.
    expect(plain.filter(({ stop }, path) => stop !== stopOf(path)).length).toBeLessThan(0.01 * plain.length);
    expect(sum(values) / values.length).toBeGreaterThan(10e-4);
    expect(Math.abs(sum(values) / values.length - sum(plain.map(({ value }) => value)) / plain.length)).toBeLessThan(
      0.1e-4,
    );
  });
});
