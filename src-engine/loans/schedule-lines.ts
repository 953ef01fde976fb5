import type { Day } from '../dates/calendar.ts';
import { InputError, orInputError } from '../errors.ts';
import { inCents } from './money.ts';
import { type PaymentLine, paymentLine } from './periods.ts';
import type { ResolvedLoan } from './resolve.ts';
import { paymentsToCome, type Standing, standingOn } from './standing.ts';

export interface NumberedLine extends PaymentLine {
  /** Counted from the loan's first payment. */
  readonly number: number;
}

export interface ScheduleLines {
  /** Undefined for a loan that has ended. */
  readonly standing: Standing | undefined;
  /** As the contract had them. */
  readonly past: readonly NumberedLine[];
  /** They repay the current balance. */
  readonly toCome: readonly NumberedLine[];
}

/** A loan's payments for print, on either side of `today`. */
export function scheduleLines(contract: ResolvedLoan, today: Day): ScheduleLines {
  const found = orInputError(() => standingOn(contract, today));
  const standing = found instanceof InputError ? undefined : found;
  const paid = standing ? standing.loan.periods.slice(0, standing.position.next) : contract.periods;
  const lines = [
    ...paid.map((period) => paymentLine(contract.terms, period)),
    ...(standing ? paymentsToCome(standing) : []),
  ];
  const numbered = lines.map((line, index) => ({ number: index + 1, ...line }));
  return { standing, past: numbered.slice(0, paid.length), toCome: numbered.slice(paid.length) };
}

/** Added up in whole cents. */
export function totalsOf(lines: readonly PaymentLine[]): Pick<PaymentLine, 'payment' | 'interest' | 'principal'> {
  const sum = (part: 'payment' | 'interest' | 'principal'): number =>
    lines.reduce((cents, line) => cents + inCents(line[part]), 0) / 100;
  return { payment: sum('payment'), interest: sum('interest'), principal: sum('principal') };
}
