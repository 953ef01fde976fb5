import { type Day, formatDate } from '../dates/calendar.ts';
import { statedInstalment } from './coupons/instalment.ts';
import type { KnownBalance } from './coupons/scheduled.ts';
import { drawnAfter, lastDrawDate } from './draws.ts';
import { inCents, roundMoney } from './money.ts';
import { balanceOn, type PaymentLine, paymentLine } from './periods.ts';
import { NoLongerOutstanding } from './rejection.ts';
import { accruedBy, type ResolvedLoan, resolveTerms } from './resolve.ts';
import type { Terms } from './terms.ts';

/** Where a loan is in its schedule on a date. */
export interface Position {
  /** The index of the period whose payment comes next. A payment on the date counts as paid. */
  readonly next: number;
  /** Actual ÷ scheduled balance: what each remaining amount of the schedule is multiplied by. */
  readonly scale: number;
  /** Outstanding on the date; 0 for a commitment. */
  readonly balance: number;
  /** Still to be paid out: a commitment's principal, or the draws after the date. */
  readonly undrawn: number;
  readonly accruedInterest: number;
}

/** A loan as it stands on a date. Its payments are the contract's, unless `knownBalance` gives one. */
export interface Standing {
  readonly loan: ResolvedLoan;
  readonly position: Position;
}

/** A stated instalment and the draws to come stand whatever the balance, so the later payments follow and are not scaled. */
export function knownBalance(terms: Terms, date: Day): KnownBalance | undefined {
  const { balance } = terms.loan;
  const isRunning = terms.start <= date && date < terms.maturity;
  if (balance === undefined || !isRunning) return undefined;
  const hasInstalment = inCents(balance) > 0 && statedInstalment(terms) !== undefined;
  return hasInstalment || lastDrawDate(terms) > date ? { date, balance } : undefined;
}

function positionOn(loan: ResolvedLoan, date: Day): Position {
  const { terms, periods } = loan;
  const next = periods.findIndex(({ end }) => end > date);
  if (next < 0) {
    const last = periods.at(-1)!.end;
    const ended = last < terms.maturity ? 'was repaid by its schedule' : 'matured';
    throw new NoLongerOutstanding(
      `The loan ${ended} on ${formatDate(last)}, so there is nothing left to value.`,
      'maturity',
    );
  }
  if (terms.start > date) return { next, scale: 1, balance: 0, undrawn: terms.loan.principal, accruedInterest: 0 };
  const period = periods[next]!;
  const undrawn = drawnAfter(terms.draws, date);
  const balance = terms.loan.balance ?? roundMoney(balanceOn(period, date));
  if (inCents(balance) === 0 && undrawn === 0) {
    throw new NoLongerOutstanding('The loan has been repaid: its balance is 0.', 'balance');
  }
  const scale = undrawn > 0 ? 1 : balance / period.opening;
  return { next, scale, balance, undrawn, accruedInterest: scale * accruedBy(loan, period, date) };
}

/** A stated `balance` is taken as that of `date`. Throws `NoLongerOutstanding` for a loan that has ended by then. */
export function standingOn(contract: ResolvedLoan, date: Day): Standing {
  const known = knownBalance(contract.terms, date);
  const loan = known === undefined ? contract : resolveTerms(contract.terms, contract.projection, known);
  return { loan, position: positionOn(loan, date) };
}

export function paymentsToCome({ loan, position }: Standing): PaymentLine[] {
  return loan.periods.slice(position.next).map((period) => paymentLine(loan.terms, period, position.scale));
}
