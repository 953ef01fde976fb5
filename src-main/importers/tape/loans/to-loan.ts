import { addMonths, formatDate, isMonthEnd, parseDate, rollMonths } from '../../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { asEdited, assume } from '../../../../src-engine/loans/assumptions.ts';
import { MOST_MONTHS } from '../../../../src-engine/loans/field-types.ts';
import { type Loan, parseLoan, PERIOD_MONTHS } from '../../../../src-engine/loans/loan.ts';
import { completeTerms, type Terms } from '../../../../src-engine/loans/terms.ts';
import { readTimeUnit } from '../../../shared/parse/units.ts';
import type { Note } from '../findings.ts';
import type { Entry } from '../roles.ts';
import { clauseFromPeriods, hasPeriods, plainClause } from './clause-periods.ts';
import { fill } from './fills.ts';
import { interestOnlyFromDates, settleInstalment, settleRepayment } from './repayment.ts';
import { impliedPrincipal, standInStart } from './seasoned.ts';
import { addStoredTerms, fillsFor } from './stored-terms.ts';

const isTerm = (months: number | undefined): months is number =>
  months !== undefined && months > 0 && months <= MOST_MONTHS;

const ENDS_WITH_FIXED_RATE = 'with no maturity given, the loan ends when its fixed rate does.';

/** Turns a term in years, or a number of payments, into months. */
function settleTerm(entry: Entry, periodMonths: number, note: Note): void {
  if (entry.termUnit !== undefined && entry.termMonths !== undefined) {
    const months = readTimeUnit(entry.termUnit);
    if (months === undefined) {
      throw new InputError(`The term’s unit is ${quoted(entry.termUnit)}, not months or years.`, 'termMonths');
    }
    entry.termMonths *= months;
  }
  if (entry.paymentCount && entry.maturity === undefined) entry.termMonths ??= entry.paymentCount * periodMonths;
  if (entry.fixedMonths && (entry.maturity ?? entry.termMonths ?? entry.remainingMonths) === undefined) {
    entry.termMonths = entry.fixedMonths;
    assume(entry, 'termMonths', 'endOfFixedRate');
    note(ENDS_WITH_FIXED_RATE);
  }
}

function checkFixedToMaturity({ fixedUntil, fixedMonths }: Entry, { start, maturity }: Terms): void {
  const until = fixedUntil === undefined ? fixedMonths && rollMonths(start, fixedMonths) : parseDate(fixedUntil);
  // A period that is counted from the start leaves out a long first one.
  if (!until || rollMonths(until, fixedUntil === undefined ? 2 : 1) >= maturity) return;
  throw new InputError(
    `The rate is fixed only until ${formatDate(until)}. To value the loan up to then, make that its maturity.`,
    'rate',
  );
}

function settleDates(entry: Entry, today: string, note: Note): void {
  const periodMonths = PERIOD_MONTHS[entry.frequency ?? 'monthly'];
  settleTerm(entry, periodMonths, note);
  const { firstRepayment, remainingMonths, termMonths } = entry;
  if (firstRepayment !== undefined && entry.firstPayment === undefined) {
    const isFirst =
      entry.start === undefined || parseDate(firstRepayment) < rollMonths(parseDate(entry.start), 2 * periodMonths);
    if (isFirst) entry.firstPayment = firstRepayment;
  }
  const hasStart = (entry.start ?? entry.firstPayment) !== undefined;
  if (entry.maturity === undefined && !(hasStart && termMonths !== undefined)) {
    if (remainingMonths === 0) throw new InputError('The loan has matured: no months remain.', 'maturity');
    if (isTerm(remainingMonths)) {
      entry.maturity = formatDate(rollMonths(parseDate(entry.asOf ?? today), remainingMonths));
      if (entry.asOf === undefined) assume(entry, 'maturity', 'fromRemainingTerm');
      note(
        `the maturity was counted from the remaining term and ${entry.asOf === undefined ? today : 'the reporting date'}.`,
      );
    } else if (entry.fixedUntil !== undefined) {
      entry.maturity = entry.fixedUntil;
      assume(entry, 'maturity', 'endOfFixedRate');
      note(ENDS_WITH_FIXED_RATE);
    }
  }
  if (hasStart || entry.maturity === undefined) return;
  if (isTerm(termMonths)) {
    const maturity = parseDate(entry.maturity);
    const start = rollMonths(maturity, -termMonths);
    entry.start = formatDate(start);
    // From 28 February or 30 April alone, the dates would roll to month ends.
    if (isMonthEnd(start) && !isMonthEnd(maturity) && termMonths >= periodMonths)
      entry.firstPayment = formatDate(addMonths(maturity, periodMonths - termMonths));
    note('the start was counted back from the maturity and the term.');
  } else if (entry.balance !== undefined) {
    entry.start = standInStart(parseDate(entry.maturity), parseDate(today), periodMonths);
    assume(entry, 'start', 'lastPaymentDate');
    if (entry.instalment !== undefined) entry.principal = undefined;
    note(`with no start given, the loan and the months of its clause run from a last payment date before ${today}.`);
  }
}

/** Whether some of a row's values can become a loan's fields only once its dates are settled. */
function dependsOnDates(entry: Entry): boolean {
  const { instalment, balloon, initialRepayment, interestOnlyEnd, firstRepayment, principal } = entry;
  const standIn = instalment ?? balloon ?? initialRepayment ?? interestOnlyEnd ?? firstRepayment;
  return standIn !== undefined || principal === undefined || hasPeriods(entry);
}

/** The row's own clause, else the one that was given for all rows, which is then marked so on `loan`. */
function clauseOrFill(entry: Entry, { prepayment }: Entry, loan: Entry): string | undefined {
  const own = plainClause(entry, prepayment !== undefined);
  if (own === undefined && prepayment !== undefined) assume(loan, 'prepayment', 'filled');
  return own ?? prepayment;
}

/** Makes a loan of a row's values, which it changes on the way. `defaults` are the values for what rows lack. */
export function toLoan(entry: Entry, defaults: Entry, today: string, note: Note): Loan {
  // These two may yet follow from the row's other cells.
  fill(entry, defaults, ['prepayment', 'amortization']);
  settleRepayment(entry, note);
  settleDates(entry, today, note);
  if (entry.principal === undefined && entry.balance === 0) {
    throw new InputError('The loan has been repaid: its balance is 0.', 'balance');
  }
  if ((entry.balance ?? 0) < 0) throw new InputError('The balance is negative.', 'balance');
  if (defaults.amortization)
    fill(entry, { amortization: defaults.amortization === 'interestOnly' ? 'bullet' : defaults.amortization });
  const isPlain = !dependsOnDates(entry);
  if (isPlain) entry.prepayment = clauseOrFill(entry, defaults, entry);
  const loan = parseLoan(
    isPlain ? entry : { ...entry, principal: entry.principal ?? entry.balance, prepayment: undefined },
  );
  const terms = completeTerms(loan.rate === undefined ? { ...loan, rate: 0 } : loan);
  checkFixedToMaturity(entry, terms);
  if (isPlain) return loan;

  const interestOnlyMonths = loan.interestOnlyMonths ?? interestOnlyFromDates(entry, terms);
  if (interestOnlyMonths !== undefined) loan.interestOnlyMonths = Math.min(interestOnlyMonths, MOST_MONTHS);
  const dated =
    hasPeriods(entry) && entry.prepayable !== false ? clauseFromPeriods(entry, terms, loan, note) : undefined;
  loan.prepayment = dated ?? clauseOrFill(entry, defaults, loan);
  settleInstalment(loan, entry, terms, note);
  if (entry.principal === undefined) {
    const settled = { ...terms, loan, amortization: loan.amortization ?? terms.amortization };
    loan.principal = impliedPrincipal(settled, loan.principal, parseDate(today));
    assume(loan, 'principal', 'fromBalance');
    note(
      'with no amount lent given, the current balance is what is valued, and the amount at the start was worked back from it.',
    );
  }
  // Checking again also puts the fields in their one order, by which the store tells whether a loan has changed.
  return parseLoan(loan);
}

/** Makes a loan of fields that need no interpreting, as JSON and our own exports hold them. It changes `fields`. */
export function plainLoan(fields: Record<string, unknown>, fills: Entry, stored: Loan | undefined): Loan {
  addStoredTerms(fields, stored);
  fill(fields, fillsFor(fills, stored));
  // A marked value that differs from the stored one has been changed in the file.
  return asEdited(parseLoan(fields), stored);
}
