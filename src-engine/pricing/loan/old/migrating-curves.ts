import { yearsBetween } from '../../../dates/calendar.ts';
import { dailyCurve } from '../../../market/daily-curve.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../../market/resolve.ts';
import { modelCurves } from '../../../models/migration/model-curves.ts';
import { migratingIndex, ratingStack } from '../../../models/migration/stack.ts';
import type { LoanCurves } from '../live-loan.ts';

type CreditCurves = Omit<LoanCurves, 'discount'>;

const known = new WeakMap<ResolvedCredit, CreditCurves>();

/** Survival and recovery by date under the market's migration; undefined for a credit that does not migrate. */
export function migratingCurves(market: ResolvedMarket, credit: ResolvedCredit): CreditCurves | undefined {
  const index = migratingIndex(market, credit);
  if (index >= 0 && !known.has(credit)) {
    const { today } = market;
    const { survival, recovery } = modelCurves(ratingStack(market)!, index);
    known.set(credit, {
      today,
      survival: dailyCurve(survival, today),
      recovery: (from, to) => recovery(yearsBetween(today, from), yearsBetween(today, to)),
    });
  }
  return index < 0 ? undefined : known.get(credit);
}
