import { cellText } from '../../../shared/parse/cell.ts';
import type { Reading } from '../reading.ts';
import type { Role } from '../roles.ts';

/** Something that no loan can do without. */
export interface Need {
  /** The roles that would meet it, the usual one first. */
  readonly roles: readonly [Role, ...Role[]];
  readonly what: string;
}

/** What neither a column nor a value for all rows gives. */
export function unmetNeeds({ matches, options, context }: Pick<Reading, 'matches' | 'options' | 'context'>): Need[] {
  const has = (...roles: Role[]): boolean => roles.some((role) => matches.has(role) || options.set?.[role]?.trim());
  const hasEnd = has('maturity', 'remainingMonths', 'fixedUntil');
  const needs: [Need, boolean][] = [
    [{ roles: ['principal', 'balance'], what: 'the loan amount or the current balance' }, has('principal', 'balance')],
    [{ roles: ['rate'], what: 'the interest rate' }, has('rate', 'index') || context.rateOptional === true],
    [
      { roles: ['start', 'firstPayment'], what: 'the start or first payment date' },
      has('start', 'firstPayment', 'firstRepayment') || (hasEnd && has('balance', 'termMonths')),
    ],
    [
      { roles: ['maturity', 'termMonths', 'paymentCount'], what: 'the maturity date or the term' },
      hasEnd || has('termMonths', 'paymentCount', 'fixedMonths'),
    ],
  ];
  return needs.flatMap(([need, isMet]) => (isMet ? [] : need));
}

/** Whether every row names a loan that the portfolio holds, which then has what the file lacks. */
export function onlyUpdates({ rows, matches, context }: Pick<Reading, 'rows' | 'matches' | 'context'>): boolean {
  const column = matches.get('id');
  return column !== undefined && rows.every(({ cells }) => context.storedLoan?.(cellText(cells[column.index])));
}
