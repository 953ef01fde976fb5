import { type Day, yearsBetween } from '../../dates/calendar.ts';
import type { ResolvedCredit } from '../../market/resolve.ts';
import { modelCurves } from '../../models/migration/model-curves.ts';
import { migratingIndex, ratingStack } from '../../models/migration/stack.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { type Estimate, exact } from '../../monte-carlo/estimate.ts';
import { RatingChain, ratingScaleOf } from '../../monte-carlo/paths/rating-chain.ts';
import { isRandom } from '../../monte-carlo/paths/schemes/levy-spreads.ts';
import { periodsTo } from '../../monte-carlo/payoffs/claim.ts';
import { simulate } from '../../monte-carlo/payoffs/simulate.ts';
import type { Run } from '../../monte-carlo/run.ts';
import { REPLICATES } from '../../monte-carlo/settings.ts';

/** Today's values of what is paid for each unit of survival to `date`, and of loss by then: default × (1 − recovery). */
export interface CreditTerm {
  readonly date: Day;
  readonly onSurvival?: number;
  readonly onLoss?: number;
}

/** Under migration, the chain is carried along the spreads' paths. Rates are independent, and need none. */
function simulated(run: Run, credit: ResolvedCredit, claims: readonly (readonly CreditTerm[])[]): Estimate[] {
  const { market } = run;
  const { tenor } = modelOf(market);
  const scale = ratingScaleOf(market, credit);
  const { survival } = modelCurves(ratingStack(market)!, scale.index);
  const until = Math.max(...claims.flat().map(({ date }) => date));
  const last = periodsTo(tenor, until, 'maturity');

  // A date between two nodes takes the share of that period's defaults that today's curve gives it.
  const weights = claims.map((terms) => {
    const byNode = Array.from({ length: last + 1 }, () => ({ onSurvival: 0, onLoss: 0 }));
    for (const { date, onSurvival = 0, onLoss = 0 } of terms) {
      const node = Math.max(periodsTo(tenor, date), 1);
      const [before, after] = [survival(tenor.times[node - 1]!), survival(tenor.times[node]!)];
      const later = before > after ? (before - survival(yearsBetween(market.today, date))) / (before - after) : 1;
      [1 - later, later].forEach((share, side) => {
        byNode[node - 1 + side]!.onSurvival += share * onSurvival;
        byNode[node - 1 + side]!.onLoss += share * onLoss;
      });
    }
    return byNode;
  });

  const plan = { dates: [tenor.dates[last - 1]!], until, spreads: scale.spreads };
  const settings = isRandom(scale.spreads) ? run.settings : { ...run.settings, paths: REPLICATES };
  return simulate({ ...run, settings }, plan, ({ paths }) => {
    const chain = new RatingChain(scale, paths.count);
    const values = weights.map((byNode) => new Float64Array(paths.count).fill(byNode[0]!.onSurvival));
    for (let period = 0; period < last; period++) {
      chain.fix(paths, period);
      chain.advance();
      values.forEach((value, claim) => {
        const { onSurvival, onLoss } = weights[claim]![period + 1]!;
        scale.ratings.forEach(({ recovery }, rating) => {
          const [alive, defaulted, lost] = [chain.alive[rating]!, chain.defaulted[rating]!, onLoss * (1 - recovery)];
          for (let path = 0; path < value.length; path++)
            value[path]! += onSurvival * alive[path]! + lost * defaulted[path]!;
        });
      });
    }
    return values;
  });
}

/** The value of each list of terms. For a credit that does not migrate, its curve gives them. */
export function priceCreditClaims(
  run: Run,
  credit: ResolvedCredit,
  claims: readonly (readonly CreditTerm[])[],
): Estimate[] {
  if (migratingIndex(run.market, credit) >= 0) return simulated(run, credit, claims);
  const valueOf = ({ date, onSurvival = 0, onLoss = 0 }: CreditTerm): number => {
    const survival = credit.survival(yearsBetween(run.market.today, date));
    return onSurvival * survival + onLoss * (1 - credit.recovery) * (1 - survival);
  };
  return claims.map((terms) => exact(terms.reduce((sum, term) => sum + valueOf(term), 0)));
}
