import { z } from 'zod';
import { addMonths, type Day, monthsToReach, rollMonths, yearsBetween } from '../../dates/calendar.ts';
import { InputError } from '../../errors.ts';
import type { WorkingLine } from '../clauses/kind.ts';
import type { Redemption } from '../clauses/redemption.ts';
import { HIGHEST_RATE, LOWEST_RATE } from '../rate-fields.ts';

const compensationSchema = z.object({
  /** Compounded as often as the loan pays. */
  reinvestmentRate: z.number(),
  /** A year, as a share of the balance. */
  savedRisk: z.number().optional(),
  /** A year, in money. */
  savedCosts: z.number().optional(),
});

/** What the user may state of a payoff. `payoffQuote` checks each figure's range where it uses it. */
export const payoffChoicesSchema = z
  .object({
    /** For yield maintenance, in place of the curve. It is compounded as often as the loan pays. */
    referenceYield: z.number(),
    /** For the rate differential, in place of the curves: what the lender charges now for the time that is left. */
    comparisonRate: z.number(),
    /** The principal to repay; by default, all of it. */
    amount: z.number(),
    /** What has already been repaid out of this year's allowance. */
    allowanceUsed: z.number(),
    /** Given, a loan in a lockout is repaid against German early-repayment compensation. */
    compensation: compensationSchema,
  })
  .partial();

export type CompensationBasis = z.output<typeof compensationSchema>;
export type PayoffChoices = z.output<typeof payoffChoicesSchema>;

/** What a payoff quote needs besides the loan and the date. */
export interface PayoffBasis extends Readonly<PayoffChoices> {
  /** The day on which the loan's stated `balance` holds and the curves start; by default, the payoff date. */
  readonly today?: Day;
  /** Risk-free discount factors by years from `today`. A make-whole amount uses the forward curve that they imply. */
  readonly discount?: (years: number) => number;
  /** The borrower's, for the rate differential. */
  readonly credit?: {
    readonly survival: (years: number) => number;
    readonly recovery: number;
    readonly margin: number;
  };
}

/** An amount for the whole scheduled balance, and the figures from which it follows. */
export interface Worked {
  readonly amount: number;
  readonly working: readonly WorkingLine[];
}

/**
 * Whole months count as twelfths whatever their days, so that a payment n periods on is discounted n times. That holds
 * too where a short month has cut the day at either end, as from 28 February to 30 March.
 */
export function monthsBetween(from: Day, to: Day): number {
  const whole = monthsToReach(from, to);
  if (addMonths(to, -whole) === from) return whole;
  const [before, after] = [rollMonths(from, whole - 1), rollMonths(from, whole)];
  return whole - (after - to) / (after - before);
}

const RATE_NAMES = {
  referenceYield: 'reference yield',
  comparisonRate: 'comparison rate',
  reinvestmentRate: 'reinvestment rate',
};

/** The value on the payoff date of 1 paid later, at a `rate` that the user gave. */
export function discountAt(
  { loan, date }: Redemption,
  rate: number,
  field: keyof typeof RATE_NAMES,
): (paid: Day) => number {
  if (!(rate >= LOWEST_RATE && rate <= HIGHEST_RATE)) {
    throw new InputError(`The ${RATE_NAMES[field]} must be from −20% to 100%.`, field);
  }
  const { periodMonths } = loan.terms;
  return (paid) => (1 + (rate * periodMonths) / 12) ** (-monthsBetween(date, paid) / periodMonths);
}

/** One of the market's curves as it is expected on the payoff date. `field` is what the user can give in its place. */
export function forwardCurve(
  curve: ((years: number) => number) | undefined,
  { date, segment }: Redemption,
  { today = date }: PayoffBasis,
  field: keyof typeof RATE_NAMES,
): (paid: Day) => number {
  if (curve === undefined || date < today) {
    const cause = curve === undefined ? 'there is no market' : 'the date is before the market’s';
    throw new InputError(`${segment.kind.label} needs a ${RATE_NAMES[field]} here, since ${cause}.`, field);
  }
  return (paid) => curve(yearsBetween(today, paid)) / curve(yearsBetween(today, date));
}
