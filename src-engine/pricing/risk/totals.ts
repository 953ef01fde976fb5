// A book's risk is its loans', added up as amounts.
import { baselShocks, type ShockSizes } from '../../market/shocks.ts';
import { type ExactSums, exactSums, readerOf } from '../exact-sums.ts';
import type { Book, Figures, Risk, Totals } from '../results.ts';
import { exposureOf, relativeTo } from './figures.ts';
import { KEY_YEARS, SHIFTS_BP } from './scenarios.ts';
import { NO_SPREAD, type SolvedSpread } from './spread.ts';

const STRAINED =
  'Some shocks take rates below the floor that the rate model’s displacement sets. In those, rates were given the ' +
  'same volatility in basis points as today.';

/** A book's option-adjusted spread: undefined where it has no price, and null where no spread gives that price. */
export type BookSpread = SolvedSpread | null | undefined;

/** What a book's own risk figures are made from. */
export interface RiskSummary {
  readonly sums: ExactSums;
  /** Whether any scenario took rates outside the model. */
  readonly strained: boolean;
  readonly spread: BookSpread;
}

/** In the order in which `withRiskTotals` reads them. */
export function riskSums(loans: readonly (Figures & Risk)[]): ExactSums {
  return exactSums(loans, (loan) => {
    const [exposure, face] = [exposureOf(loan), loan.balance + loan.undrawn];
    const amounts = [loan.duration * exposure, loan.convexity * exposure, loan.dv01, loan.spreadDuration * exposure];
    for (const duration of Object.values(loan.keyRateDurations)) amounts.push(duration * exposure);
    amounts.push(loan.volatilitySensitivity, loan.barrierSensitivity, loan.turnoverSensitivity);
    for (const { value, valueWithoutOption, firstYearCpr = 0 } of loan.shifts)
      amounts.push(value, valueWithoutOption, firstYearCpr * face);
    for (const { value, valueWithoutOption, change } of loan.shocks) amounts.push(value, valueWithoutOption, change);
    return amounts;
  });
}

function withRiskTotals(totals: Totals, sums: ExactSums, sizes: ShockSizes): Totals {
  const [next, face] = [readerOf(sums), totals.balance + totals.undrawn];
  const relative = (): number => relativeTo(totals, next());
  const risk: Risk = {
    duration: relative(),
    convexity: relative(),
    dv01: next(),
    spreadDuration: relative(),
    keyRateDurations: Object.fromEntries(KEY_YEARS.map((years) => [`${years}Y`, relative()])),
    volatilitySensitivity: next(),
    barrierSensitivity: next(),
    turnoverSensitivity: next(),
    shifts: SHIFTS_BP.map((bp) => ({
      bp,
      value: next(),
      valueWithoutOption: next(),
      firstYearCpr: next() / (face || 1),
    })),
    shocks: baselShocks(sizes).map(({ name }) => ({ name, value: next(), valueWithoutOption: next(), change: next() })),
  };
  return { ...totals, ...risk, shockSet: sizes.name };
}

export function withRiskSummary(
  { totals, notices }: Pick<Book, 'totals' | 'notices'>,
  { sums, strained, spread }: RiskSummary,
  sizes: ShockSizes,
): Pick<Book, 'totals' | 'notices'> {
  return {
    totals: { ...withRiskTotals(totals, sums, sizes), ...(spread && { optionAdjustedSpread: spread.spread }) },
    notices: [
      ...notices,
      ...(strained ? [STRAINED] : []),
      ...(spread === null ? [NO_SPREAD] : (spread?.notices ?? [])),
    ],
  };
}
