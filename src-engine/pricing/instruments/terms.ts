// What the terms of several instruments share.
import { z } from 'zod';
import { type Day, formatDate, parseDate } from '../../dates/calendar.ts';
import { InputError } from '../../errors.ts';
import { LARGEST_AMOUNT } from '../../loans/field-types.ts';
import { loanSchema } from '../../loans/loan.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { migratingIndex } from '../../models/migration/stack.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { periodsTo } from '../../monte-carlo/payoffs/claim.ts';

const NOT_A_RATE = 'must be a fraction from -0.2 to 1, such as 0.05 for 5%';

export const notional = z.number().positive().max(LARGEST_AMOUNT);
export const rateSchema = z.number().min(-0.2, NOT_A_RATE).max(1, NOT_A_RATE);
export const ratingSchema = z.string().min(1);

/** A loan inside an instrument, with any of a tape's fields. */
export const innerLoanSchema = z.strictObject({ ...loanSchema.shape, id: loanSchema.shape.id.default('loan') });

/** Runs `work`, and places any field that it blames under `loan`. */
export function withinLoan<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.field?.startsWith('rateModel')) throw error;
    throw new InputError(error.message, error.field === undefined ? 'loan' : `loan.${error.field}`);
  }
}

/** The date of `name`, which may not come before the valuation date. */
export function comingDate({ today }: ResolvedMarket, text: string, name: string): Day {
  const date = parseDate(text, name);
  if (date < today) throw new InputError(`${name} is before the valuation date, ${formatDate(today)}.`, name);
  return date;
}

/** The tenor node that the date of `name` is. */
export function tenorNode(market: ResolvedMarket, text: string, name: string): number {
  const { tenor } = modelOf(market);
  const date = comingDate(market, text, name);
  const node = periodsTo(tenor, date, name);
  if (tenor.dates[node] === date) return node;
  const [before, after] = [formatDate(tenor.dates[node - 1]!), formatDate(tenor.dates[node]!)];
  throw new InputError(`${name} must be one of the model’s tenor dates; the nearest are ${before} and ${after}.`, name);
}

/** Tenor periods `first` up to but not including `end`. */
export interface TenorPeriods {
  readonly first: number;
  readonly end: number;
}

export function periodsBetween(
  market: ResolvedMarket,
  { start, maturity }: { start: string; maturity: string },
): TenorPeriods {
  const [first, end] = [tenorNode(market, start, 'start'), tenorNode(market, maturity, 'maturity')];
  if (end <= first) throw new InputError(`maturity must come after the start, ${start}.`, 'maturity');
  return { first, end };
}

export function periodFrom(market: ResolvedMarket, { fixing }: { fixing: string }): TenorPeriods {
  const first = tenorNode(market, fixing, 'fixing');
  if (first < modelOf(market).tenor.accruals.length) return { first, end: first + 1 };
  throw new InputError('fixing is the model’s horizon, where no period starts.', 'fixing');
}

/** For a product that reads a rating's own spreads, in a market where that rating can change. */
export function migrationNotice(market: ResolvedMarket, credit: ResolvedCredit): string[] {
  if (migratingIndex(market, credit) < 0) return [];
  return ['The borrower’s spread follows the rating’s own curve and volatility: changes of rating are left out.'];
}
