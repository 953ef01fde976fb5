import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { type Estimate, exact } from '../../monte-carlo/estimate.ts';
import { type Flow, scaled, valueToday } from '../../monte-carlo/payoffs/claim.ts';
import { type European, priceEuropeans } from '../../monte-carlo/payoffs/european.ts';
import { partOf, type Run } from '../../monte-carlo/run.ts';
import { payerSwap, tenorAccruals } from '../../pricing/instruments/legs.ts';
import { BASIS_POINTS, type Case, compare, inBasisPoints } from './check.ts';
import { middleCredit, nodeName, nodeNear, withModel } from './variants.ts';

const YEARS = 10;
const [WEEK, QUARTER] = [8, 92];
/** In basis points of the notional, and as a share of the option. */
const [ALLOWANCE, RELATIVE_ALLOWANCE] = [0.05, 0.005];

interface TestOption extends European {
  readonly label: string;
}

/** Payer options at the money, halfway to ten years: on one period and on the rest, without default and with it. */
function testOptions(market: ResolvedMarket, credit: ResolvedCredit | undefined): TestOption[] {
  const { tenor } = modelOf(market);
  const end = nodeNear(market, YEARS);
  const start = end >> 1;
  if (start === 0) return [];
  const option = (name: string, last: number, defaultable: boolean): TestOption => {
    const periods = tenorAccruals(tenor, start, last);
    const swap = (strike: number): Flow[] =>
      payerSwap(periods, strike).map((flow) => (defaultable ? { ...flow, survives: flow.paid } : flow));
    const floating = valueToday(market, swap(0), credit);
    const flows = swap(floating / (floating - valueToday(market, swap(1), credit)));
    const label = `${name}, ${nodeName(market, start)} to ${nodeName(market, last)}`;
    return { label, expiry: tenor.dates[start]!, flows };
  };
  const riskFree = [option('Caplet', start + 1, false), option('Swaption', end, false)];
  if (credit === undefined) return riskFree;
  return [
    ...riskFree,
    option(`${credit.name} caplet`, start + 1, true),
    option(`${credit.name} loan option`, end, true),
  ];
}

/** Gives `work` the test options and a way to price contracts in basis points; nothing if the horizon has no room. */
function onTestOptions(
  market: ResolvedMarket,
  work: (options: TestOption[], price: (run: Run, contracts: readonly European[]) => Estimate[]) => Case[],
): Case[] {
  const borrower = middleCredit(market);
  const options = testOptions(market, borrower);
  if (options.length === 0) return [];
  return work(options, (run, contracts) => priceEuropeans(run, contracts, { borrower }).each.map(inBasisPoints));
}

const allowanceFor = ({ value }: Estimate): number => ALLOWANCE + RELATIVE_ALLOWANCE * value;

/** The horizon is cut to ten years: a numeraire decades away would bury any difference in noise. */
export function checkMeasures(run: Run): Case[] {
  const horizonYears = Math.min(run.market.market.rateModel.horizonYears, YEARS);
  const spot = withModel(run.market, { horizonYears, measure: 'spot' });
  const terminal = withModel(spot, { measure: 'terminal' });
  return onTestOptions(spot, (options, price) => {
    const expected = price({ ...partOf(run, 0, 0.3), market: spot }, options);
    const simulated = price({ ...partOf(run, 0.3, 1), market: terminal }, options);
    return options.map(({ label }, at) =>
      compare('measures', label, simulated[at]!, expected[at]!, allowanceFor(expected[at]!)),
    );
  });
}

export function checkParity(run: Run): Case[] {
  return onTestOptions(run.market, (options, price) => {
    const contracts = options.flatMap((call) => [
      call,
      { ...call, flows: scaled(call.flows, -1) },
      { ...call, obliged: true },
    ]);
    const values = price(run, contracts);
    return options.map(({ label, flows }, at) => {
      const [call, put, forward] = values.slice(3 * at) as [Estimate, Estimate, Estimate];
      const difference = { value: call.value - put.value, standardError: forward.standardError };
      const expected = valueToday(run.market, flows, middleCredit(run.market)) * BASIS_POINTS;
      return compare('parity', label, difference, exact(expected), allowanceFor(call));
    });
  });
}

export function checkSteps(run: Run): Case[] {
  return onTestOptions(run.market, (options, price) => {
    const weekly = price({ ...partOf(run, 0, 0.75), stepDays: WEEK }, options);
    const against = (name: string, values: Estimate[]): Case[] =>
      options.map(({ label }, at) =>
        compare('steps', `${label}, ${name}`, values[at]!, weekly[at]!, allowanceFor(weekly[at]!)),
      );
    const monthly = against('monthly', price(partOf(run, 0.75, 0.95), options));
    const quarterly = against('quarterly', price({ ...partOf(run, 0.95, 1), stepDays: QUARTER }, options));
    return [...monthly, ...quarterly.map((each) => ({ ...each, counts: false }))];
  });
}
