import { type Day, parseDate, wholeMonths } from '../../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import { assume } from '../../../../src-engine/loans/assumptions.ts';
import { type Clause, formatClause, parseClause } from '../../../../src-engine/loans/clauses/clause.ts';
import type { ClauseKind, Segment } from '../../../../src-engine/loans/clauses/kind.ts';
import { defeasance } from '../../../../src-engine/loans/clauses/kinds/defeasance.ts';
import { lockout } from '../../../../src-engine/loans/clauses/kinds/lockout.ts';
import { percentage } from '../../../../src-engine/loans/clauses/kinds/percentage.ts';
import { yieldMaintenance } from '../../../../src-engine/loans/clauses/kinds/yield-maintenance.ts';
import type { Loan } from '../../../../src-engine/loans/loan.ts';
import { clauseMonth, lastClauseMonth, paymentsBy } from '../../../../src-engine/loans/payment-dates.ts';
import type { Terms } from '../../../../src-engine/loans/terms.ts';
import { UNSTATED_PENALTY } from '../cells/cell-readers.ts';
import type { Note } from '../findings.ts';
import { type Entry, type Period, PERIODS } from '../roles.ts';

const KINDS: Readonly<Record<Period, ClauseKind>> = { lockout, defeasance, yieldMaintenance, premium: percentage };

/** The usual premium once yield maintenance has ended, for tapes that date it but do not size it. */
const USUAL_PREMIUM = 0.01;

/** The last clause month that `date` covers: that of the last payment by then, or under `anyDay` the last whole one. */
function monthBy(terms: Terms, date: Day): number {
  const paid = paymentsBy(terms, date);
  const ofPayment = paid === 0 ? 0 : clauseMonth(terms, paid);
  if (!terms.loan.anyDay) return ofPayment;
  return Math.min(Math.max(ofPayment, wholeMonths(terms.start, date)), clauseMonth(terms, paid + 1) - 1);
}

export function hasPeriods(entry: Entry): boolean {
  return (
    (entry.lockoutEnd ?? entry.defeasanceEnd ?? entry.yieldMaintenanceEnd ?? entry.premiumEnd) !== undefined ||
    (entry.lockoutMonths ?? entry.defeasanceMonths ?? entry.yieldMaintenanceMonths ?? entry.premiumMonths) !==
      undefined ||
    entry.openMonths !== undefined
  );
}

function within(clause: Clause, from: number, to: number): Segment[] {
  const cut = clause.map((segment) => ({
    ...segment,
    from: Math.max(from, segment.from),
    to: Math.min(to, segment.to),
  }));
  return cut.filter((segment) => segment.from < segment.to);
}

/** A row's clause from flags and a penalty's size, where it has no periods; undefined if they do not settle it. */
export function plainClause(
  { prepayment, prepayable, hasPenalty, premium }: Entry,
  hasFallback: boolean,
): string | undefined {
  if (prepayable === false) return 'none';
  if (prepayment !== undefined && prepayment !== UNSTATED_PENALTY) return prepayment;
  if (hasPenalty === false || premium === 0) return 'open';
  if (premium !== undefined) return `${Number((premium * 100).toFixed(6))}%(*)`;
  if (!hasFallback && (hasPenalty ?? prepayment !== undefined)) {
    throw new InputError(
      'The loan has a prepayment penalty, but the row does not say which. Give its clause.',
      'prepayment',
    );
  }
  return undefined;
}

/**
 * The clause that a row's lockout, yield-maintenance and premium periods make, with any stated clause after them.
 * What it assumes is marked on `loan`.
 */
export function clauseFromPeriods(entry: Entry, terms: Terms, loan: Loan, note: Note): string | undefined {
  const last = lastClauseMonth(terms);
  const isStated = entry.prepayment !== undefined && entry.prepayment !== UNSTATED_PENALTY;
  let stated =
    isStated || entry.premium
      ? parseClause(plainClause({ ...entry, hasPenalty: undefined }, false) ?? 'open', last)
      : [];
  const segments: Segment[] = [];
  let from = 0;
  for (const period of PERIODS) {
    const [end, months] = [entry[`${period}End`], entry[`${period}Months`]];
    if (end === undefined && !months) continue;
    const to = Math.min(last, end === undefined ? from + (months ?? 0) : monthBy(terms, parseDate(end)));
    const kind = KINDS[period];
    const own = stated.filter((segment) => segment.kind === kind);
    if (to > from && period === 'premium' && own.length > 1) {
      segments.push(...within(stated, from, to));
    } else if (to > from) {
      const size = own[0]?.size ?? (period === 'premium' ? (entry.premium ?? USUAL_PREMIUM) : 0);
      if (period === 'premium' && own.length === 0 && entry.premium === undefined) {
        note('the file gives a penalty period but not the penalty, so 1% was assumed.', '--set premium=2%');
        assume(loan, 'prepayment', 'penaltyAssumed');
      }
      segments.push({ kind, from, to, size });
    }
    // A period that is dated ends the stated clause's own part of that kind.
    if (own.length === stated.length || period === 'premium') stated = [];
    from = Math.max(from, to);
  }
  if (segments.length === 0 && stated.length === 0 && !isStated) return undefined;
  const clause = within([...segments, ...within(stated, from, last)], 0, last - (entry.openMonths ?? 0));
  note('the clause was built from the row’s lockout, yield-maintenance and penalty periods.');
  return formatClause(clause);
}
