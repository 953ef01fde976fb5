import { formatDate } from '../../dates/calendar.ts';
import type { Loan } from '../../loans/loan.ts';
import { creditSchema } from '../../market/credit.ts';
import { continuousRate } from '../../market/curve.ts';
import { type ResolvedMarket, resolveMarket } from '../../market/resolve.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import type { Estimate } from '../../monte-carlo/estimate.ts';
import type { Run } from '../../monte-carlo/run.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../monte-carlo/settings.ts';
import { Simulation } from '../../pricing/loan/simulation.ts';
import { prepareLoan, valueLoan } from '../../pricing/loan/valuation.ts';
import { loanBounds } from '../duality/loan-bound.ts';
import { BASIS_POINTS, type Case, compare } from './check.ts';
import { middleCredit, nodeName, nodeNear, withModel } from './variants.ts';

const YEARS = 10;
const MANY_PATHS = 16_384;
const FEWER_PATHS = [256, DEFAULT_SETTINGS.paths, 4096];
/** In basis points of the balance, and as a share of the right. */
const [ALLOWANCE, RELATIVE_ALLOWANCE] = [2, 0.01];

interface TestLoan {
  readonly market: ResolvedMarket;
  readonly loan: Loan;
  readonly label: string;
}

/** An open bullet near its fair rate, to a middling rating. Its amount makes every value a number of basis points. */
function testLoan(given: ResolvedMarket): TestLoan {
  const credit = middleCredit(given);
  if (credit === undefined) {
    const riskFree = creditSchema.parse({ hazard: [['1Y', 0]] });
    return testLoan(resolveMarket({ ...given.market, credit: { 'Risk-free': riskFree } }));
  }
  const { dates, times } = modelOf(given).tenor;
  const end = nodeNear(given, YEARS);
  const spread = (1 - credit.recovery) * continuousRate(credit.survival, 0, times[end]!) + credit.marginTo(dates[end]!);
  const loan: Loan = {
    id: 'test',
    principal: BASIS_POINTS,
    rate: continuousRate(given.discount, 0, times[end]!) + spread,
    start: formatDate(given.today),
    maturity: formatDate(dates[end]!),
    frequency: 'quarterly',
    amortization: 'bullet',
    rating: credit.name,
  };
  return { market: given, loan, label: `${nodeName(given, end)} open ${credit.name} loan` };
}

function rightToCancel({ market, loan }: TestLoan, settings: Settings): Estimate {
  const { borrowerOptionValue, standardError } = valueLoan(new Simulation(market, settings), { row: 1, loan });
  return { value: borrowerOptionValue, standardError };
}

const allowanceFor = ({ value }: Estimate): number => ALLOWANCE + RELATIVE_ALLOWANCE * Math.abs(value);

/** Fewer paths than a valuation has by default are only shown. */
export function checkPaths({ market, settings, progress }: Run): Case[] {
  const test = testLoan(market);
  const expected = rightToCancel(test, { ...settings, paths: MANY_PATHS });
  return FEWER_PATHS.map((paths) => {
    progress?.(1 - FEWER_PATHS.at(-1)! / MANY_PATHS);
    const label = `${test.label}, ${paths.toLocaleString('en')} paths`;
    const simulated = rightToCancel(test, { ...settings, paths });
    return {
      ...compare('paths', label, simulated, expected, allowanceFor(expected)),
      counts: paths >= DEFAULT_SETTINGS.paths,
    };
  });
}

/** The bound needs Brownian paths and one rating, so jumps and migration are switched off for it, and the label says so. */
export function checkDualityGap(run: Run): Case[] {
  const { migration, ...withoutMigration } = run.market.market;
  const simplified = migration !== undefined || withoutMigration.rateModel.driver !== undefined;
  const test = testLoan(withModel({ ...run.market, market: withoutMigration }, { driver: undefined }));
  const { market } = test;
  const { upper } = loanBounds({ ...run, market }, prepareLoan(new Simulation(market, run.settings), test.loan));
  const value = rightToCancel(test, run.settings);
  const label = test.label + (simplified ? ', without jumps or migration' : '');
  return [compare('dualityGap', label, upper, value, allowanceFor(value))];
}
