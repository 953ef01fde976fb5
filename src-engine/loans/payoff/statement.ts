// A payoff that the lender puts in writing: every figure in it is known, and it says for how long it holds.
import { type Day, formatDate } from '../../dates/calendar.ts';
import { yearFraction } from '../../dates/day-count.ts';
import { InputError, orInputError } from '../../errors.ts';
import { interestOn } from '../coupons/interest.ts';
import { roundMoney } from '../money.ts';
import type { Period } from '../periods.ts';
import type { ResolvedLoan } from '../resolve.ts';
import type { PayoffBasis } from './basis.ts';
import { type Payoff, payoffQuote } from './quote.ts';

/** What is different on the first day on which a statement no longer holds. */
export type Lapse = 'payment' | 'reset' | 'notAllowed' | 'penalty' | 'dayCount';

export interface PayoffStatement extends Payoff {
  readonly penalty: number;
  readonly total: number;
  /** The per diem, in whole cents. Null where the next day's rate is still to be set. */
  readonly interestPerDay: number | null;
  /** The last day on which the amount to pay is `total` and `interestPerDay` for each day after `date`. */
  readonly holdsUntil: string;
  readonly lapse: Lapse;
}

/** Two amounts that are each rounded to a cent can be this far from their exact difference. */
const ROUNDING = 0.0101;

/** What `amount` earns on the day after `date`, which lies in `period`. */
function dailyInterest({ terms }: ResolvedLoan, period: Period, date: Day, amount: number): number {
  const { start, end, rate, interest, opening, listed } = period;
  if (listed) return (interest * amount) / opening / (end - start);
  const yearsTo = (day: Day): number => yearFraction(terms.dayCount, start, day);
  const day = terms.dayCount.startsWith('30') ? 1 / 360 : yearsTo(date + 1) - yearsTo(date);
  return interestOn(terms, amount, rate, yearsTo(date) + day) - interestOn(terms, amount, rate, yearsTo(date));
}

/** A projected rate must not reach a letter. */
function checkKnown({ terms, periods, projection }: ResolvedLoan, date: Day): void {
  if (terms.floating && !projection)
    throw new InputError('A floating loan needs a market, to tell which resets are past.');
  const reset = periods.find((period) => period.reset && period.start < date)?.reset;
  if (reset === undefined) return;
  throw new InputError(
    `The rate resets on ${formatDate(reset.date)}, so the interest after that is not known yet. Choose a date up to then.`,
    'date',
  );
}

/**
 * Throws an `InputError` if the loan cannot be repaid on `date`, or if the amount is not known yet. It takes no credit curve,
 * since a rate differential on that would show what the loan is worth to the lender.
 */
export function payoffStatement(
  contract: ResolvedLoan,
  date: Day,
  given: Omit<PayoffBasis, 'credit'> = {},
): PayoffStatement {
  const basis = { today: date, ...given, credit: undefined };
  const payoff = orInputError(() => payoffQuote(contract, date, basis));
  if (payoff instanceof InputError) {
    if (payoff.field !== 'comparisonRate' || basis.comparisonRate !== undefined) throw payoff;
    throw new InputError(
      'Give the comparison rate: the letter must show the borrower how the penalty follows.',
      payoff.field,
    );
  }
  const { penalty, total } = payoff;
  if (penalty === null || total === null) throw new InputError(`There is no amount to state. ${payoff.rule}`, 'date');
  checkKnown(contract, date);
  const period = contract.periods.find(({ end }) => end > date)!;
  const daily = dailyInterest(contract, period, date, payoff.repaid);

  const lapseOn = (day: Day): Lapse | undefined => {
    if (period.reset) return 'reset';
    if (day >= period.end) return 'payment';
    const later = orInputError(() => payoffQuote(contract, day, basis));
    // The next segment of the clause may need a rate that was not given.
    if (later instanceof InputError) return 'penalty';
    if (payoff.nextAllowed === undefined && later.nextAllowed !== undefined) return 'notAllowed';
    if (later.penalty !== penalty) return 'penalty';
    const gap = later.accruedInterest - payoff.accruedInterest - (day - date) * daily;
    return Math.abs(gap) > ROUNDING ? 'dayCount' : undefined;
  };
  for (let day = date + 1; ; day++) {
    const lapse = lapseOn(day);
    if (lapse === undefined) continue;
    const interestPerDay = period.reset ? null : roundMoney(daily);
    return { ...payoff, penalty, total, interestPerDay, holdsUntil: formatDate(day - 1), lapse };
  }
}
