import { addMonths, formatDate, isMonthEnd, parseDate, rollMonths } from '../../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { asEdited, assume } from '../../../../src-engine/loans/assumptions.ts';
import { freeShareOf, splitAllowance } from '../../../../src-engine/loans/clauses/allowance.ts';
import { MOST_MONTHS } from '../../../../src-engine/loans/field-types.ts';
import { type Loan, parseLoan, PERIOD_MONTHS } from '../../../../src-engine/loans/loan.ts';
import { NoLongerOutstanding } from '../../../../src-engine/loans/rejection.ts';
import { completeTerms, type Terms } from '../../../../src-engine/loans/terms.ts';
import { readTimeUnit } from '../../../shared/parse/units.ts';
import type { Note } from '../findings.ts';
import type { TapeContext } from '../options.ts';
import { type Entry, FLOATING_ROLES } from '../roles.ts';
import { clauseFromPeriods, hasPeriods, plainClause } from './clause-periods.ts';
import { fill } from './fills.ts';
import { addFloatingTerms, endOfFixedRate, takeFloatingCells } from './floating.ts';
import type { RateType } from './rate-type.ts';
import { interestOnlyFromDates, keepBalloon, settleInstalment, settleRepayment } from './repayment.ts';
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
    if (remainingMonths === 0) throw new NoLongerOutstanding('The loan has matured: no months remain.', 'maturity');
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

/** What a row is read with. */
export interface RowContext {
  /** The values for what rows lack. */
  readonly defaults: Entry;
  readonly rateType: RateType;
  readonly context: TapeContext;
  readonly note: Note;
}

/** Gives `loan` the floating terms of its `row`, if its rate floats now or will before maturity. */
function settleRate(loan: Loan, row: Entry, terms: Terms, { rateType, context, note }: RowContext): void {
  if (rateType.floats !== undefined) {
    addFloatingTerms(loan, row, `The rate floats (${rateType.floats})`, terms, context, note);
    return;
  }
  const until = loan.assumed?.maturity === 'endOfFixedRate' ? undefined : endOfFixedRate(row, terms);
  if (until !== undefined) {
    const reason = `The rate is fixed only until ${formatDate(until)}, which can be made the maturity. After that it floats`;
    addFloatingTerms(loan, row, reason, terms, context, note);
  } else if (!rateType.isStated && (row.spread || row.index !== undefined)) {
    note(
      'there is a margin or an index, but nothing says that the rate floats, so it was taken as fixed.',
      '--set rateType=floating',
    );
    if (loan.rate !== undefined && loan.assumed?.rate === undefined) assume(loan, 'rate', 'takenAsFixed');
  }
}

/** An allowance that is written after the clause goes into its own field. */
function settleAllowance(loan: Loan): void {
  if (loan.prepayment === undefined) return;
  const [freeShare, written] = [freeShareOf(loan), splitAllowance(loan.prepayment)];
  if (written.freeShare === undefined) return;
  [loan.prepayment, loan.freeShare] = [written.prepayment, freeShare];
  if (loan.assumed?.prepayment === 'filled') assume(loan, 'freeShare', 'filled');
}

/** Makes a loan of a row's values, which it changes on the way. */
export function toLoan(entry: Entry, reading: RowContext): Loan {
  const [{ defaults, rateType, note }, { today }] = [reading, reading.context];
  // These two may yet follow from the row's other cells.
  fill(entry, defaults, ['prepayment', 'amortization']);
  const row = takeFloatingCells(entry, rateType.floats !== undefined);
  settleRepayment(entry, note);
  settleDates(entry, today, note);
  if (entry.principal === undefined && entry.balance === 0) {
    throw new NoLongerOutstanding('The loan has been repaid: its balance is 0.', 'balance');
  }
  if ((entry.balance ?? 0) < 0) throw new InputError('The balance is negative.', 'balance');
  if (defaults.amortization)
    fill(entry, { amortization: defaults.amortization === 'interestOnly' ? 'bullet' : defaults.amortization });
  const isPlain = !dependsOnDates(entry);
  if (isPlain) entry.prepayment = clauseOrFill(entry, defaults, entry);
  const loan = parseLoan(
    isPlain ? entry : { ...entry, principal: entry.principal ?? entry.balance, prepayment: undefined },
  );
  // The draws are checked once the interest-only months are settled.
  const terms = completeTerms({ ...loan, rate: loan.rate ?? 0, draws: undefined });
  settleRate(loan, row, terms, reading);
  if (!isPlain) settleByDates(loan, entry, terms, reading);
  settleAllowance(loan);
  if (isPlain && loan.index === undefined && loan.freeShare === undefined && loan.draws === undefined) return loan;
  // Checking again also puts the fields in their one order, by which the store tells whether a loan has changed.
  const checked = parseLoan(loan);
  completeTerms({ ...checked, rate: checked.rate ?? 0 });
  return checked;
}

function settleByDates(loan: Loan, entry: Entry, terms: Terms, { defaults, context, note }: RowContext): void {
  const today = parseDate(context.today);
  const interestOnlyMonths = loan.interestOnlyMonths ?? interestOnlyFromDates(entry, terms);
  if (interestOnlyMonths !== undefined) loan.interestOnlyMonths = Math.min(interestOnlyMonths, MOST_MONTHS);
  const dated =
    hasPeriods(entry) && entry.prepayable !== false ? clauseFromPeriods(entry, terms, loan, note) : undefined;
  loan.prepayment = dated ?? clauseOrFill(entry, defaults, loan);
  if (dated !== undefined) loan.freeShare ??= freeShareOf({ prepayment: entry.prepayment }) || undefined;
  settleInstalment(loan, entry, terms, note);
  if (entry.principal === undefined) {
    const settled = { ...terms, loan, amortization: loan.amortization ?? terms.amortization };
    loan.principal = impliedPrincipal(settled, loan.principal, today);
    assume(loan, 'principal', 'fromBalance');
    note(
      'with no loan amount given, the current balance is what is valued, and the amount at the start was worked back from it.',
    );
  }
  keepBalloon(loan, terms, today, note);
}

/** Makes a loan of fields that need no interpreting, as JSON and our own exports hold them. It changes `fields`. */
export function plainLoan(fields: Record<string, unknown>, fills: Entry, stored: Loan | undefined): Loan {
  addStoredTerms(fields, stored);
  const floats = (fields.index ?? fields.spread) !== undefined;
  fill(fields, fillsFor(fills, stored), floats ? [] : FLOATING_ROLES);
  // A marked value that differs from the stored one has been changed in the file.
  return asEdited(parseLoan(fields), stored);
}
