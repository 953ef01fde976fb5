// Caps, floors and swaps on the model's own tenor periods.
import { z } from 'zod';
import { isoDateSchema } from '../../../dates/calendar.ts';
import { creditOf, type ResolvedCredit, type ResolvedMarket } from '../../../market/resolve.ts';
import { fourierOptions } from '../../../models/jumps/fourier.ts';
import { migratingIndex, migrationNotices } from '../../../models/migration/stack.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import type { Tenor } from '../../../models/rates/tenor.ts';
import { type Estimate, exact } from '../../../monte-carlo/estimate.ts';
import { type RatingScale, ratingScaleOf, withoutMoves } from '../../../monte-carlo/paths/rating-chain.ts';
import { onSurvival, valueToday } from '../../../monte-carlo/payoffs/claim.ts';
import { type European, priceEuropeans } from '../../../monte-carlo/payoffs/european.ts';
import type { Run } from '../../../monte-carlo/run.ts';
import { type Instrument, instrument } from '../instrument.ts';
import { payerSwap, tenorAccruals } from '../legs.ts';
import { priceOnRatedRates } from '../rated-rates.ts';
import { notional, periodFrom, periodsBetween, rateSchema, ratingSchema, type TenorPeriods } from '../terms.ts';

const shape = { notional, strike: rateSchema, rating: ratingSchema.optional() };
const span = { start: isoDateSchema, maturity: isoDateSchema };
const rated = { notional, strike: rateSchema, ...span, rating: ratingSchema, migrates: z.boolean().default(true) };

interface Strip extends TenorPeriods, z.output<z.ZodObject<typeof shape>> {
  /** Without it, the borrower keeps today's rating until default. */
  readonly migrates?: boolean;
}

/** At its fixing, δ·(L − K) paid a period later is worth 1 − (1 + δK)·P, and so with Lᵈ and Pᵈ. */
export function optionOnPeriod({ dates, accruals }: Tenor, period: number, strike: number, amount: number): European {
  const [expiry, end] = [dates[period]!, dates[period + 1]!];
  return { expiry, flows: [onSurvival(amount, expiry), onSurvival(-amount * (1 + accruals[period]! * strike), end)] };
}

function scaleOf(market: ResolvedMarket, credit: ResolvedCredit, migrates = false): RatingScale {
  return migrates ? ratingScaleOf(market, credit) : withoutMoves(ratingScaleOf(market, credit));
}

/** The `payoffs` of the rate of a borrower with `credit`, and what there is to say of their migration. */
function priceRated(
  run: Run,
  credit: ResolvedCredit,
  strip: Strip,
  payoffs: readonly ((rate: number) => number)[],
): Estimate[] {
  const { market } = run;
  const notices = strip.migrates && migrationNotices(market, credit, modelOf(market).tenor.dates[strip.end]!);
  return priceOnRatedRates(run, scaleOf(market, credit, strip.migrates), strip, payoffs).map((each) => ({
    ...each,
    ...notices,
  }));
}

/** `sign` is 1 for a cap and −1 for a floor. Unless `migrates` is given, the rating migrates where the market's does. */
function priceStrip(run: Run, strip: Strip, sign: number): Estimate {
  const [{ market }, { strike, rating, first, end }] = [run, strip];
  const borrower = rating === undefined ? undefined : creditOf(market, rating);
  if (borrower && (strip.migrates !== undefined || migratingIndex(market, borrower) >= 0)) {
    const payoff = (rate: number): number => strip.notional * Math.max(sign * (rate - strike), 0);
    return priceRated(run, borrower, { migrates: true, ...strip }, [payoff])[0]!;
  }
  const option = (_: unknown, at: number): European =>
    optionOnPeriod(modelOf(market).tenor, first + at, strike, sign * strip.notional);
  return priceEuropeans(run, Array.from({ length: end - first }, option), { borrower }).total;
}

const onePeriod = (sign: number): Instrument =>
  instrument({ ...shape, fixing: isoDateSchema }, (terms, run) =>
    priceStrip(run, { ...terms, ...periodFrom(run.market, terms) }, sign),
  );
const manyPeriods = (sign: number): Instrument =>
  instrument({ ...shape, ...span }, (terms, run) =>
    priceStrip(run, { ...terms, ...periodsBetween(run.market, terms) }, sign),
  );
const onRatedRate = (sign: number): Instrument =>
  instrument(rated, (terms, run) => priceStrip(run, { ...terms, ...periodsBetween(run.market, terms) }, sign));

export const [caplet, floorlet] = [onePeriod(1), onePeriod(-1)];
export const [cap, floor] = [manyPeriods(1), manyPeriods(-1)];
export const [ratedCap, ratedFloor] = [onRatedRate(1), onRatedRate(-1)];

function riskFreeSwap({ market }: Run, strip: Strip): Estimate[] {
  const periods = tenorAccruals(modelOf(market).tenor, strip.first, strip.end);
  const valueAt = (strike: number): number => strip.notional * valueToday(market, payerSwap(periods, strike));
  return [exact(valueAt(strip.strike)), exact(valueAt(0) - valueAt(1))];
}

export const swap = instrument({ ...rated, rating: shape.rating }, (terms, run) => {
  const strip = { ...terms, ...periodsBetween(run.market, terms) };
  const legs = [(rate: number) => terms.notional * (rate - terms.strike), () => terms.notional];
  const [net, annuity] =
    terms.rating === undefined
      ? riskFreeSwap(run, strip)
      : priceRated(run, creditOf(run.market, terms.rating), strip, legs);
  return { ...net!, fairRate: terms.strike + net!.value / annuity!.value };
});

export const fourierCaplet = instrument(
  { notional, strike: rateSchema, fixing: isoDateSchema, rating: shape.rating },
  (terms, { market }) => {
    const { first } = periodFrom(market, terms);
    const spreads = terms.rating === undefined ? [] : scaleOf(market, creditOf(market, terms.rating)).spreads;
    const { forward, caplets, floorlets } = fourierOptions(market, spreads, first, [terms.strike]);
    return { ...exact(terms.notional * caplets[0]!), floorlet: terms.notional * floorlets[0]!, forward };
  },
);
