import { expect, onTestFinished, test } from 'vitest';
import { scratchWorkspace } from '../../../src-engine/monte-carlo/kernel/workspace.ts';
import { ForwardDynamics } from '../../../src-engine/monte-carlo/paths/schemes/dynamics.ts';
import { checkParts } from '../../../src-engine/validation/checks/parts.ts';
import { CHECK_IDS, gatherChecks } from '../../../src-main/shared/labels/checks.ts';
import { CREDIT_MARKET, withRateModel } from '../../support/markets.ts';
import { chainMarket, JUMPS } from '../../support/migration.ts';
import { runOn } from '../../support/pricing.ts';

const market = withRateModel({ ...CREDIT_MARKET, credit: { B: CREDIT_MARKET.credit.B } }, { horizonYears: 5 });

function checked(file) {
  const run = runOn(file, 2048);
  return gatherChecks(checkParts(run.market).flatMap((part) => part(run)));
}
const failed = ({ checks }) => checks.filter(({ passed }) => !passed).map(({ id }) => id);

test('a sound model passes every check, and Euler’s scheme beside it shows negative spreads', () => {
  const results = checked({
    ...market,
    credit: { ...market.credit, AAA: { hazard: [['1Y', 2e-4]], volatility: 1.2 } },
  });
  expect(failed(results)).toEqual([]);
  expect(results.checks.map(({ id }) => id)).toEqual(CHECK_IDS.filter((id) => id !== 'migration'));
  const { cases } = results.checks.find(({ id }) => id === 'smallestSpread');
  expect(cases.find(({ label }) => /, Euler on .*defaultable/i.test(label)).figure).toBeLessThan(0);
});

test('so does one with migration and jumps', () => {
  const results = checked(chainMarket({ rateModel: { driver: JUMPS, horizonYears: 3 }, credit: { volatility: 0.4 } }));
  expect(results).toMatchObject({ passed: true, notApplicable: [] });
});

test('the checks fail when the default scheme’s drift is broken on purpose', () => {
  const { kernel } = scratchWorkspace();
  const { evolveForward } = kernel;
  onTestFinished(() => void Object.assign(kernel, { evolveForward }));
  // Each term of the drift is in proportion to the accrual.
  kernel.evolveForward = (step) => evolveForward({ ...step, accrual: 0 });
  expect(failed(checked(market))).toEqual(expect.arrayContaining(['riskFreeBonds', 'defaultableBonds', 'measures']));
});

test('so they do when the drift of the other schemes is', () => {
  // Not a spy, which would record millions of calls.
  const { weightedDrift } = ForwardDynamics.prototype;
  onTestFinished(() => void Object.assign(ForwardDynamics.prototype, { weightedDrift }));
  ForwardDynamics.prototype.weightedDrift = (_, out) => void out.fill(0);
  const results = checked(withRateModel(market, { scheme: 'functionalEuler' }));
  expect(results.passed).toBe(false);
  expect(failed(results)).toEqual(
    expect.arrayContaining(['riskFreeBonds', 'defaultableBonds', 'survival', 'measures', 'parity']),
  );
});
