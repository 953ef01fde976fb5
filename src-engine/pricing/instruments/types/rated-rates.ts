import { z } from 'zod';
import { InputError } from '../../../errors.ts';
import { creditOf, type ResolvedCredit } from '../../../market/resolve.ts';
import { migrationNotices } from '../../../models/migration/report.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { type Estimate, exact } from '../../../monte-carlo/estimate.ts';
import { RatingChain, type RatingScale, ratingScaleOf, withoutMoves } from '../../../monte-carlo/paths/rating-chain.ts';
import { claimOf } from '../../../monte-carlo/payoffs/claim.ts';
import { simulate } from '../../../monte-carlo/payoffs/simulate.ts';
import type { Run } from '../../../monte-carlo/run.ts';
import { dateField, field, notionalField, optionalRatingField, rateField, ratingField, tenorNode } from '../fields.ts';
import { defineInstrument, type InstrumentType, runOf } from '../instrument.ts';

/** Tenor periods `first` up to but not including `end`. */
export interface Periods {
  readonly first: number;
  readonly end: number;
}

/**
 * For each payoff, the value of δ·payoff(rate) at the end of each period that the borrower survives, where the rate is that
 * of the rating that they have at its fixing.
 */
function priceOnRatedRates(
  run: Run,
  scale: RatingScale,
  { first, end }: Periods,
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

/** Without `migrates`, the borrower keeps today's rating until default. */
interface RatedTerms extends Periods {
  readonly notional: number;
  readonly strike: number;
  readonly migrates: boolean;
}

function scaleFor({ market }: Run, credit: ResolvedCredit, { migrates }: RatedTerms): RatingScale {
  return migrates ? ratingScaleOf(market, credit) : withoutMoves(ratingScaleOf(market, credit));
}

function noticesFor({ market }: Run, credit: ResolvedCredit, { end, migrates }: RatedTerms): { notices?: string[] } {
  return migrates ? migrationNotices(market, credit, modelOf(market).tenor.dates[end]!) : {};
}

/** `sign` is 1 for a cap and −1 for a floor. */
export function priceRatedOption(run: Run, credit: ResolvedCredit, terms: RatedTerms & { sign: number }): Estimate {
  const payoff = (rate: number): number => terms.notional * Math.max(terms.sign * (rate - terms.strike), 0);
  const [option] = priceOnRatedRates(run, scaleFor(run, credit, terms), terms, [payoff]);
  return { ...option!, ...noticesFor(run, credit, terms) };
}

const ON_TENOR = 'One of the model’s tenor dates.';

const shape = {
  notional: notionalField,
  strike: rateField('Strike', 0.05),
  start: dateField('Start', '1Y', ON_TENOR),
  maturity: dateField('Maturity', '5Y', ON_TENOR),
  rating: ratingField,
  migrates: field(z.boolean().default(true), {
    label: 'Follow the borrower’s rating',
    kind: 'flag',
    help: 'On: the rate of whichever rating the borrower has at each fixing. Off: always this rating’s rate and defaults.',
    example: true,
  }),
};

function periodsOf({ market }: Run, { start, maturity }: { start: string; maturity: string }): Periods {
  const [first, end] = [tenorNode(market, start, 'start'), tenorNode(market, maturity, 'maturity')];
  if (end <= first) throw new InputError(`maturity must come after the start, ${start}.`, 'maturity');
  return { first, end };
}

function option(type: string, label: string, sign: number, help: string): InstrumentType {
  return defineInstrument({ type, label, help, schema: z.strictObject(shape) }, (terms, pricing) => {
    const run = runOf(pricing);
    return priceRatedOption(run, creditOf(run.market, terms.rating), { ...terms, ...periodsOf(run, terms), sign });
  });
}

export const ratedCap = option(
  'ratedCap',
  'Cap on a rated rate',
  1,
  'Pays what a rating’s rate exceeds the strike by, for each period survived.',
);
export const ratedFloor = option(
  'ratedFloor',
  'Floor on a rated rate',
  -1,
  'Pays what a rating’s rate falls short of the strike by, for each period survived.',
);

function riskFreeSwap({ market }: Run, { notional, strike, first, end }: RatedTerms): Estimate[] {
  const { times, accruals } = modelOf(market).tenor;
  const annuity = accruals
    .slice(first, end)
    .reduce((sum, accrual, at) => sum + accrual * market.discount(times[first + at + 1]!), 0);
  const floating = market.discount(times[first]!) - market.discount(times[end]!);
  return [exact(notional * (floating - strike * annuity)), exact(notional * annuity)];
}

export const swap = defineInstrument(
  {
    type: 'swap',
    label: 'Swap',
    help: 'Receives each tenor period’s rate and pays the strike.',
    schema: z.strictObject({
      ...shape,
      rating: optionalRatingField('Rating', 'With it, the swap is on that rating’s rate and ends on default.'),
    }),
    figures: {
      fairRate: { label: 'Fair rate', unit: 'percent', help: 'The strike at which the swap is worth nothing.' },
    },
  },
  (given, pricing) => {
    const run = runOf(pricing);
    const terms = { ...given, ...periodsOf(run, given) };
    const credit = given.rating === undefined ? undefined : creditOf(run.market, given.rating);
    const legs = [(rate: number) => terms.notional * (rate - terms.strike), () => terms.notional];
    const [net, annuity] = credit
      ? priceOnRatedRates(run, scaleFor(run, credit, terms), terms, legs)
      : riskFreeSwap(run, terms);
    return {
      ...net!,
      fairRate: terms.strike + net!.value / annuity!.value,
      ...(credit && noticesFor(run, credit, terms)),
    };
  },
);
