import type { Cause, CauseTotal } from '../book/causes.ts';
import type { ScheduledPayments } from '../../../src-engine/pricing/passage-of-time.ts';

export const CAUSE_WORDS: Readonly<Record<Cause, { readonly label: string; readonly help: string }>> = {
  gone: {
    label: 'Loans removed',
    help: 'Loans that were repaid, matured, deleted or not valued, at their earlier value.',
  },
  time: { label: 'Time', help: 'Interest earned and scheduled payments made, with rates the same at each term.' },
  balances: { label: 'Balances', help: 'Balances that differ from the schedule: part prepayments, arrears and draws.' },
  rates: { label: 'Interest rates', help: 'The risk-free curve, and how far each index lies above it.' },
  volatility: {
    label: 'Volatility',
    help: 'How much rates are expected to move, which sets the prepayment option cost and what floors and caps are worth.',
  },
  credit: { label: 'Credit spreads', help: 'The ratings’ default curves, recoveries, margins and migration.' },
  ratings: { label: 'Rating changes', help: 'Loans that have another rating than before.' },
  terms: { label: 'Loan terms', help: 'Any other change to a loan, a reset of its rate included.' },
  assumptions: {
    label: 'Assumptions',
    help: 'Borrowers’ behaviour, the simulation settings and Loanwright’s version.',
  },
  added: { label: 'New loans', help: 'Loans that only the later run valued, at their later value.' },
};

export const CAUSE_ORDER =
  'The causes are applied one at a time in this order, on the same random numbers. They add up to the whole change; ' +
  'another order would split it a little differently.';

/** Why time lowers the value of a book that is earning. Undefined where no payment fell due. */
export function paymentsInWords(
  {
    scheduled: { principal, interest, drawn },
    causes,
  }: { scheduled: ScheduledPayments; causes: readonly CauseTotal[] },
  money: (amount: number) => string,
): string | undefined {
  const paid = principal + interest;
  if (paid + drawn <= 0) return undefined;
  const parts = `${money(principal)} of principal and ${money(interest)} of interest`;
  const draws = drawn > 0 ? `, and includes ${money(drawn)} of scheduled draws` : '';
  const earned = paid - drawn + (causes.find(({ cause }) => cause === 'time')?.change ?? 0);
  return (
    `Time is net of the scheduled payments, ${parts}, which left the book as cash${draws}. ` +
    `Apart from these, time ${earned < 0 ? 'took away' : 'added'} ${money(Math.abs(earned))}.`
  );
}

export function passedOverInWords(cause: Cause, loans: string): string {
  return (
    `${loans} could not be valued at the step “${CAUSE_WORDS[cause].label}”, where one run’s inputs meet the other’s. ` +
    'That part of the change is under a later cause.'
  );
}
