import { z } from 'zod';
import { InputError } from '../../../errors.ts';
import { creditOf } from '../../../market/resolve.ts';
import { migratingIndex } from '../../../models/migration/stack.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import type { Tenor } from '../../../models/rates/tenor.ts';
import type { Estimate } from '../../../monte-carlo/estimate.ts';
import { onSurvival } from '../../../monte-carlo/payoffs/claim.ts';
import { type European, priceEuropeans } from '../../../monte-carlo/payoffs/european.ts';
import type { Run } from '../../../monte-carlo/run.ts';
import { dateField, notionalField, optionalRatingField, rateField, tenorNode } from '../fields.ts';
import { defineInstrument, type InstrumentType, runOf } from '../instrument.ts';
import { priceRatedOption } from './rated-rates.ts';

const ON_TENOR = 'One of the model’s tenor dates: the valuation date plus whole tenor periods.';

const shape = {
  notional: notionalField,
  strike: rateField('Strike', 0.04),
  rating: optionalRatingField('Rating', 'With it, the option is on that borrower’s rate and is paid only on survival.'),
};

/** Options on the rates of tenor periods `first` up to but not including `end`. `sign` is 1 for caps, −1 for floors. */
export interface Strip extends z.output<z.ZodObject<typeof shape>> {
  readonly sign: number;
  readonly first: number;
  readonly end: number;
}

/** At its fixing, δ·(L − K) paid a period later is worth 1 − (1 + δK)·P, and so with Lᵈ and Pᵈ. */
export function optionOnPeriod({ dates, accruals }: Tenor, period: number, strike: number, amount: number): European {
  const [expiry, end] = [dates[period]!, dates[period + 1]!];
  return { expiry, flows: [onSurvival(amount, expiry), onSurvival(-amount * (1 + accruals[period]! * strike), end)] };
}

function priceStrip(run: Run, { notional, strike, rating, sign, first, end }: Strip): Estimate {
  const { tenor } = modelOf(run.market);
  const borrower = rating === undefined ? undefined : creditOf(run.market, rating);
  if (borrower && migratingIndex(run.market, borrower) >= 0) {
    return priceRatedOption(run, borrower, { notional, strike, sign, first, end, migrates: true });
  }
  const options = Array.from({ length: end - first }, (_, at) =>
    optionOnPeriod(tenor, first + at, strike, sign * notional),
  );
  return priceEuropeans(run, options, { borrower }).total;
}

function onePeriod(type: string, label: string, sign: number, help: string): InstrumentType {
  const schema = z.strictObject({ ...shape, fixing: dateField('Fixing', '3Y', ON_TENOR) });
  return defineInstrument({ type, label, help, schema }, (terms, pricing) => {
    const run = runOf(pricing);
    const first = tenorNode(run.market, terms.fixing, 'fixing');
    if (first === modelOf(run.market).tenor.accruals.length) {
      throw new InputError('fixing is the model’s horizon, where no period starts.', 'fixing');
    }
    return priceStrip(run, { ...terms, sign, first, end: first + 1 });
  });
}

function manyPeriods(type: string, label: string, sign: number, help: string): InstrumentType {
  const dates = { start: dateField('Start', '1Y', ON_TENOR), maturity: dateField('Maturity', '5Y', ON_TENOR) };
  return defineInstrument({ type, label, help, schema: z.strictObject({ ...shape, ...dates }) }, (terms, pricing) => {
    const run = runOf(pricing);
    const first = tenorNode(run.market, terms.start, 'start');
    const end = tenorNode(run.market, terms.maturity, 'maturity');
    if (end <= first) throw new InputError(`maturity must come after the start, ${terms.start}.`, 'maturity');
    return priceStrip(run, { ...terms, sign, first, end });
  });
}

export const caplet = onePeriod('caplet', 'Caplet', 1, 'Pays what one period’s rate exceeds the strike by.');
export const floorlet = onePeriod(
  'floorlet',
  'Floorlet',
  -1,
  'Pays what one period’s rate falls short of the strike by.',
);
export const cap = manyPeriods('cap', 'Cap', 1, 'A caplet on each tenor period from the start to maturity.');
export const floor = manyPeriods('floor', 'Floor', -1, 'A floorlet on each tenor period from the start to maturity.');
