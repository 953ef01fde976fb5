import { type Day, dayOfLaterMonth, formatDate, monthsToReach, parseDate, rollMonths } from '../dates/calendar.ts';
import { InputError } from '../errors.ts';
import { behaviourOf, type BookBehaviour, type StatedBehaviour, takenFromBook } from './behaviour/book.ts';
import { BEHAVIOUR_ENTRIES, type BehaviourField } from './behaviour/fields.ts';
import type { FullBehaviour } from './behaviour/presets.ts';
import { freeShareOf } from './clauses/allowance.ts';
import { type Dated, type Floating, floatingOf, stepsOf } from './coupons/rate-terms.ts';
import { drawsOf } from './draws.ts';
import { MOST_MONTHS } from './field-types.ts';
import { DEFAULTS, type Defaults, type FieldValue, type Loan, PERIOD_MONTHS } from './loan.ts';
import { type PaymentDates, paymentDayOf } from './payment-dates.ts';

/** The fields that a loan left out, with the values that stood in for them. */
export type DefaultsUsed = Partial<Defaults> & StatedBehaviour;

type ContractDefaults = Omit<Defaults, BehaviourField>;

/** A loan with its dates settled and its defaults filled in. */
export interface Terms extends PaymentDates, Readonly<ContractDefaults> {
  readonly loan: Loan;
  /** The first period's, or for an indexed loan the one in force. */
  readonly rate: number;
  readonly steps: readonly Dated[];
  readonly floating: Floating | undefined;
  /** All that is paid out, in order. The first is on the start, and may be 0. */
  readonly draws: readonly Dated[];
  /** The loan's own, else its clause's, else 0. */
  readonly freeShare: number;
  readonly behaviour: FullBehaviour;
  readonly defaults: DefaultsUsed;
  readonly notices: readonly string[];
}

const DEFAULTED_FIELDS = Object.keys(DEFAULTS).filter(
  (field) => !(field in BEHAVIOUR_ENTRIES),
) as (keyof ContractDefaults)[];

function optionalDate(loan: Loan, field: 'start' | 'firstPayment' | 'maturity'): Day | undefined {
  const text = loan[field];
  return text === undefined ? undefined : parseDate(text, field);
}

/** From a start, a first payment or both: the two of them, and the day on which later payments fall. */
function settleOpening(loan: Loan, maturity: Day | undefined, periodMonths: number): Omit<PaymentDates, 'maturity'> {
  const start = optionalDate(loan, 'start');
  const firstPayment = optionalDate(loan, 'firstPayment');
  if (firstPayment === undefined) {
    if (start === undefined) throw new InputError('The loan needs a start or a first payment date.', 'start');
    const paymentDay = paymentDayOf(start);
    return { start, firstPayment: dayOfLaterMonth(start, periodMonths, paymentDay), paymentDay, periodMonths };
  }
  if (start !== undefined && firstPayment <= start) {
    throw new InputError(`The first payment must come after the start, ${formatDate(start)}.`, 'firstPayment');
  }
  const paymentDay = paymentDayOf(firstPayment, { start, maturity });
  return {
    start: start ?? dayOfLaterMonth(firstPayment, -periodMonths, paymentDay),
    firstPayment,
    paymentDay,
    periodMonths,
  };
}

/** The dates on which the term could be said to end. The first, which gives it whole payments, is the one to use. */
function termEnds(termMonths: number, opening: Omit<PaymentDates, 'maturity'>): Day[] {
  const { start, firstPayment, paymentDay, periodMonths } = opening;
  const fromStart = rollMonths(start, termMonths);
  if (termMonths < periodMonths) return [fromStart];
  return [dayOfLaterMonth(firstPayment, termMonths - periodMonths, paymentDay), fromStart];
}

function settleDates(loan: Loan, periodMonths: number, notices: string[]): PaymentDates {
  const lastListed = loan.payments?.at(-1);
  const stated = lastListed ? parseDate(lastListed.date) : optionalDate(loan, 'maturity');
  const opening = settleOpening(loan, stated, periodMonths);
  const { start, firstPayment, paymentDay } = opening;
  const ends = loan.termMonths === undefined ? [] : termEnds(loan.termMonths, opening);
  const maturity = stated ?? ends[0];
  if (maturity === undefined) throw new InputError('The loan needs a maturity or a term in months.', 'maturity');
  if (maturity <= start) throw new InputError(`Maturity must come after the start, ${formatDate(start)}.`, 'maturity');
  if (loan.firstPayment !== undefined && maturity < firstPayment) {
    throw new InputError(`Maturity cannot come before the first payment, ${formatDate(firstPayment)}.`, 'maturity');
  }
  if (monthsToReach(start, maturity) > MOST_MONTHS) {
    throw new InputError(`A loan may run for at most ${MOST_MONTHS / 12} years.`, 'maturity');
  }
  if (ends.length > 0 && !ends.includes(maturity)) {
    notices.push(`A term of ${String(loan.termMonths)} months does not end on the maturity date, which was used.`);
  }
  return { start, firstPayment, paymentDay, periodMonths, maturity };
}

/** Whether the loan lacks a rate that nothing else could give it. */
export function lacksRate({ rate, index, payments }: Pick<Loan, 'rate' | 'index' | 'payments'>): boolean {
  return rate === undefined && index === undefined && payments === undefined;
}

function checkListed(loan: Loan): void {
  const field = loan.payments && (['index', 'rateSteps', 'draws'] as const).find((name) => loan[name]?.length);
  if (field) throw new InputError(`${field} cannot be given for a loan that lists its own payments.`, field);
}

/** Fills in what `loan` leaves out, from `usual` or else from each field's entry, and records each default that it uses. */
export function completeTerms(loan: Loan, usual?: BookBehaviour): Terms {
  if (lacksRate(loan)) throw new InputError('rate is missing.', 'rate');
  checkListed(loan);
  const listsRedemptions = loan.payments?.some(({ redemption }) => redemption !== undefined);
  const preferred = listsRedemptions ? { ...DEFAULTS, prepayment: 'none' } : DEFAULTS;
  const notices: string[] = [];
  const defaults: Record<string, FieldValue> = {};
  const periodMonths = PERIOD_MONTHS[loan.frequency ?? DEFAULTS.frequency];
  const dates = settleDates(loan, periodMonths, notices);
  const { start, firstPayment, paymentDay, maturity } = dates;
  const terms = {
    loan,
    start,
    firstPayment,
    paymentDay,
    maturity,
    periodMonths,
    rate: loan.rate ?? 0,
    steps: stepsOf(loan, dates),
    floating: floatingOf(loan, dates, notices),
    draws: drawsOf(loan, dates),
    freeShare: freeShareOf(loan),
    behaviour: behaviourOf(loan, usual),
    defaults,
    notices,
  };
  const filled: Record<string, unknown> = terms;
  for (const field of DEFAULTED_FIELDS) filled[field] = loan[field] ?? (defaults[field] = preferred[field]);
  Object.assign(defaults, takenFromBook(loan, usual));
  return terms as typeof terms & ContractDefaults;
}
