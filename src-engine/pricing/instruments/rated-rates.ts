import { modelOf } from '../../models/rates/market-model.ts';
import type { Estimate } from '../../monte-carlo/estimate.ts';
import { RatingChain, type RatingScale } from '../../monte-carlo/paths/rating-chain.ts';
import { claimOf } from '../../monte-carlo/payoffs/claim.ts';
import { simulate } from '../../monte-carlo/payoffs/simulate.ts';
import type { Run } from '../../monte-carlo/run.ts';
import type { TenorPeriods } from './terms.ts';

/**
 * For each payoff, the value of δ·payoff(rate) at the end of each period that the borrower survives, where the rate is that
 * of the rating that they have at its fixing.
 */
export function priceOnRatedRates(
  run: Run,
  scale: RatingScale,
  { first, end }: TenorPeriods,
  payoffs: readonly ((rate: number) => number)[],
): Estimate[] {
  const { market } = run;
  const { dates, accruals } = modelOf(market).tenor;
  return simulate(run, { dates: dates.slice(first, end), until: dates[end]!, spreads: scale.spreads }, (reader) => {
    const chain = new RatingChain(scale, reader.paths.count);
    const values = payoffs.map(() => new Float64Array(reader.paths.count));
    const weights = chain.alive.map((row) => row.slice());

    const collect = (period: number): void => {
      const [accrual, rates] = [accruals[period]!, reader.paths.rates.forward(period)];
      const worth = reader.value(claimOf(market, [{ amount: accrual, paid: dates[period + 1]! }]));
      payoffs.forEach((payoff, claim) => {
        weights.forEach((row, rating) => {
          const [alive, growth] = [chain.alive[rating]!, chain.growths[rating]!];
          for (let path = 0; path < row.length; path++) {
            row[path] = alive[path]! * payoff(((1 + accrual * rates[path]!) * growth[path]! - 1) / accrual);
          }
        });
        chain.carry(weights);
        const value = values[claim]!;
        for (const row of weights)
          for (let path = 0; path < row.length; path++) value[path]! += row[path]! * worth[path]!;
      });
    };
    for (let period = 0; period < end; period++) {
      reader.moveTo(dates[period]!);
      chain.fix(reader.paths, period);
      if (period >= first) collect(period);
      chain.advance();
    }
    return values;
  });
}
