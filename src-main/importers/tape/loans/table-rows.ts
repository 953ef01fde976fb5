import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { assume } from '../../../../src-engine/loans/assumptions.ts';
import { takenFromBook } from '../../../../src-engine/loans/behaviour/book.ts';
import { LOAN_FIELD_NAMES } from '../../../../src-engine/loans/fields.ts';
import { type Loan, sameValue } from '../../../../src-engine/loans/loan.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { settleCurrency } from '../../../shared/parse/currencies.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { type ColumnReader, complaint } from '../cells/cell-readers.ts';
import { readRepayment } from '../cells/choices.ts';
import { amountCurrency } from '../cells/number-columns.ts';
import { psaIn, settlePsa } from '../cells/psa.ts';
import { exportedAssumptions, exportedPayments, exportedText } from '../columns/own-export.ts';
import type { Note } from '../findings.ts';
import { cellsOf, type Reading } from '../reading.ts';
import { type Entry, FLOATING_ROLES, type Role, ROLES } from '../roles.ts';
import { checkValuable } from './exclusions.ts';
import { fillsAllowedBy, fillsWithout, isLoanField, termFilledBy } from './fills.ts';
import { readIndexWords } from './floating.ts';
import { rateTypeOf, speaksOfFloating } from './rate-type.ts';
import type { Status } from './statuses.ts';
import { addStoredTerms, fillsFor } from './stored-terms.ts';
import { plainLoan, type RowContext, toLoan } from './to-loan.ts';

export type RowReader = (row: Row, id: string) => Loan;

/** A rate below this, among percentages, may well be a fraction. */
const SUSPECT_RATE = 0.0015;

const AMORTISING: readonly Entry['amortization'][] = ['annuity', 'linear', 'balloon'];
const HOLD_FORMULAS: readonly Role[] = ['rate', 'spread'];
const NO_LIMIT = /^(?:none|no?|no (?:cap|floor)|uncapped|unlimited|keine?|aucune?)$/i;

/** A row's values, its cells that could not be read, and the roles whose cells say that there is no such limit. */
function readCells(
  { cells }: Row,
  readers: readonly ColumnReader[],
  note: Note,
): { entry: Entry; unread: ColumnReader[]; refused: Role[] } {
  const entry: Record<string, unknown> = {};
  const unread: ColumnReader[] = [];
  const refused: Role[] = [];
  for (const reader of readers) {
    const cell = cells[reader.column.index];
    if (cell === undefined || cell === '') continue;
    if (isBlank(cell)) {
      if (ROLES[reader.role].kind !== 'text')
        note(`${quoted(cell)} in ${quoted(reader.column.label)} was read as empty.`);
      continue;
    }
    const value = reader.read(cell);
    if (value !== undefined) entry[reader.role] = value;
    else if (psaIn(reader.role, cell) !== undefined) entry.psa = psaIn(reader.role, cell);
    else if (HOLD_FORMULAS.includes(reader.role) && speaksOfFloating(cellText(cell)))
      entry.rateWords ??= cellText(cell);
    else if (FLOATING_ROLES.includes(reader.role) && NO_LIMIT.test(cellText(cell))) refused.push(reader.role);
    else unread.push(reader);
    // The preset has a floor, which words such as "make-whole" do not state.
    if (value === 'yield-maintenance' && reader.role === 'prepayment' && cellText(cell).toLowerCase() !== value)
      assume(entry, 'prepayment', 'floorAssumed');
  }
  settlePsa(entry);
  return { entry, unread, refused };
}

function unreadable({ cells }: Row, { role, column }: ColumnReader): InputError {
  const cell = cells[column.index] ?? '';
  return new InputError(complaint(role, column.label, cell), ROLES[role].field ?? role);
}

/** As `toLoan`. A fill such as a penalty's size is no field of a loan, so what it changes is found by leaving it out. */
function toMarkedLoan(entry: Entry, reading: RowContext): Loan {
  const fills = reading.defaults;
  const isIndirect = (role: Role): boolean => !isLoanField(role) && termFilledBy(role) !== undefined;
  const indirect = (Object.keys(fills) as Role[]).filter((role) => isIndirect(role) && entry[role] === undefined);
  if (indirect.length === 0) return toLoan(entry, reading);
  const loan = toLoan({ ...entry }, reading);
  let unfilled: Loan | undefined;
  try {
    unfilled = toLoan(entry, { ...reading, defaults: fillsWithout(fills, isIndirect), note: () => undefined });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  for (const field of LOAN_FIELD_NAMES) {
    const differs = unfilled
      ? !sameValue(unfilled[field], loan[field])
      : indirect.some((role) => termFilledBy(role) === field);
    if (differs && loan[field] !== undefined)
      assume(loan, field, unfilled?.[field] === undefined ? 'filled' : 'partlyFilled');
  }
  return loan;
}

/** Reads the rows of a tape from elsewhere. */
export function tapeRowReader(
  reading: Reading,
  readers: readonly ColumnReader[],
  defaults: Entry,
  statuses: readonly Status[],
): RowReader {
  const { matches, context, findings } = reading;
  const readings = new Map(statuses.map(({ status, reading }) => [status, reading]));
  const amounts = [matches.get('principal'), matches.get('balance')].filter((column) => column !== undefined);
  // Where some rows say "partial IO", one that says "amortising" has no such period.
  const repayment = defaults.interestOnlyMonths === undefined ? undefined : matches.get('amortization');
  const namesInterestOnly =
    repayment && cellsOf(reading, repayment).some((cell) => readRepayment(cellText(cell)) === 'partlyInterestOnly');
  return (row, id) => {
    const notes: Parameters<Note>[] = [];
    const note: Note = (text, flag) => notes.push([text, flag]);
    const { entry, unread, refused } = readCells(row, readers, note);
    const isTypeFilled =
      (entry.rateType ?? entry.floats ?? entry.isFixed) === undefined && defaults.rateType !== undefined;
    if (isTypeFilled) entry.rateType = defaults.rateType;
    checkValuable(entry, readings.get(entry.status ?? ''), context.today, note);
    const rateType = rateTypeOf(entry, context);
    const floats = rateType.floats !== undefined;
    if (isTypeFilled && !floats) assume(entry, 'rate', 'takenAsFixed');
    // A fixed rate has no use for a spread or a cap. Words in place of a reset frequency may mean that it is not fixed.
    const isNeeded = ({ role }: ColumnReader): boolean =>
      floats || !FLOATING_ROLES.includes(role) || (role === 'resetMonths' && !rateType.isStated);
    const [fault] = unread.filter(isNeeded);
    if (fault) throw unreadable(row, fault);
    readIndexWords(entry, context);
    entry.id = id;
    for (const { index, heading } of amounts) entry.currency ??= amountCurrency(row.cells[index]) ?? heading.currency;
    entry.currency = settleCurrency(entry.currency ?? defaults.currency, context.currency);
    if (namesInterestOnly && AMORTISING.includes(entry.amortization)) entry.interestOnly ??= false;
    const stored = context.storedLoan?.(id);
    const fills = fillsAllowedBy(entry, refused, fillsFor(defaults, stored, entry));
    addStoredTerms(entry, stored);
    const loan = toMarkedLoan(entry, {
      defaults: fills,
      rateType: stored?.index && !floats ? { isStated: true } : rateType,
      context,
      note,
    });
    if (!floats && rateType.isStated && stored?.index !== undefined && loan.index === undefined)
      note('the file says that the rate is fixed, but the stored loan has an index, which stays.');
    if (loan.rate === 0) note('the rate is 0%. Some systems write 0 for a rate that floats or is unknown.');
    else if (Math.abs(loan.rate ?? 1) < SUSPECT_RATE)
      note('the rate was read as less than 0.15%. If it is a fraction among percentages, fix it.');
    if (
      matches.has('balance') &&
      (loan.balance ?? stored?.balance) === undefined &&
      (loan.start ?? '') <= context.today
    )
      note('the balance is empty, so the loan is taken to be outstanding as scheduled.');
    if (loan.balance !== undefined && loan.balance > 1.5 * loan.principal)
      note('the balance is far above the loan amount. Check their units.');
    for (const [text, flag] of notes) findings.note(row.row, text, flag);
    return loan;
  };
}

/** Reads the rows of one of our own exports, whose terms need no interpreting. */
export function exportRowReader(
  { columns, delimiter, context }: Reading,
  readers: readonly ColumnReader[],
  defaults: Entry,
): RowReader {
  const payments = columns.find(
    ({ label }) => /^(?:listed )?payments$/i.test(label) && !readers.some(({ column }) => column.label === label),
  );
  const assumed = columns.find(({ label }) => /^assumed(?: at import)?$/i.test(label));
  const isText = ({ role }: ColumnReader): boolean => ROLES[role].kind === 'text' || role === 'prepayment';
  const [texts, figures] = [readers.filter(isText), readers.filter((reader) => !isText(reader))];
  return (row, id) => {
    const { entry, unread } = readCells(row, figures, () => undefined);
    if (unread[0]) throw unreadable(row, unread[0]);
    const fields: Record<string, unknown> = { ...entry, id };
    for (const { role, column } of texts) {
      const text = exportedText(row.cells[column.index] ?? '', delimiter !== undefined);
      if (text !== '') fields[role] = text;
    }
    const listed = payments && row.cells[payments.index];
    if (listed) fields.payments = exportedPayments(listed);
    fields.assumed = assumed && exportedAssumptions(row.cells[assumed.index] ?? '');
    const stored = context.storedLoan?.(String(fields.id));
    // An export writes out the portfolio's behaviour. A loan that followed it goes on doing so.
    for (const [field, value] of Object.entries(stored ? takenFromBook(stored, context.behaviour) : {}))
      if (fields[field] === value) fields[field] = undefined;
    return plainLoan(fields, defaults, stored);
  };
}
