import { parseDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { NoLongerOutstanding } from '../../../../src-engine/loans/rejection.ts';
import { readDate } from '../../../shared/parse/dates.ts';
import { readStatus, type StatusReading } from '../../../shared/parse/statuses.ts';
import { plainText, readFlag } from '../../../shared/parse/words.ts';
import type { Note } from '../findings.ts';
import type { Entry } from '../roles.ts';

const REVOLVING = /revolv|line of credit|credit line|heloc|overdraft|\b(?:rcf|r?loc)\b|kontokorrent/;

const ENDINGS: Partial<Record<StatusReading, string>> = {
  repaid: 'has been repaid or has ended',
  cancelled: 'has been cancelled',
  sold: 'has been sold or transferred',
  'written-off': 'has been written off',
};

/** Systems write a date as early as this for none. */
const EARLIEST_END = parseDate('1971-01-01');

function checkStatus(entry: Entry, reading: StatusReading, today: string, note: Note): void {
  const evidence = `its status is ${quoted(entry.status)}`;
  if (ENDINGS[reading]) throw new NoLongerOutstanding(`The loan ${ENDINGS[reading]}: ${evidence}.`, 'balance');
  if (reading === 'defaulted') throw new InputError(`The loan is in default: ${evidence}.`, 'balance');
  if (reading === 'late') note('the status says that payments are late. Only the rating reflects that in the value.');
  const isToCome = (entry.start ?? entry.firstPayment ?? '') > today || Boolean(entry.draws?.length);
  if (reading === 'undisbursed' && !isToCome && !entry.balance) {
    throw new InputError(
      `The loan has not been disbursed: ${evidence}. To value it, give the day on which it will be as its start.`,
      'start',
    );
  }
}

/** A stated balance outranks a date or a yes: one of 0 ends the loan by itself. */
function checkNotEnded(entry: Entry, today: string, note: Note): void {
  const { repaidOn, writtenOffOn, balance } = entry;
  for (const [mark, ending] of [
    [repaidOn, 'repaid'],
    [writtenOffOn, 'written off'],
  ] as const) {
    if (mark === undefined) continue;
    const status = readStatus(mark);
    if (status !== undefined) checkStatus({ ...entry, status: mark }, status, today, note);
    const date = readDate(mark, 'mdy') ?? readDate(mark, 'dmy');
    if (date === undefined ? !readFlag(mark) : date < EARLIEST_END || date > parseDate(today)) continue;
    const evidence = date === undefined ? ': the file marks it so' : ` on ${mark}`;
    if (balance === undefined) throw new NoLongerOutstanding(`The loan was ${ending}${evidence}.`, 'balance');
    if (balance !== 0) note(`the loan is marked as ${ending}, but it has a balance, which is what is valued.`);
  }
}

function checkNotRevolving({ product, revolves }: Entry): void {
  const isProduct = product !== undefined && REVOLVING.test(plainText(product));
  if (!isProduct && revolves !== true) return;
  const evidence = isProduct ? quoted(product) : 'the file marks it so';
  throw new InputError(`This is a revolving line (${evidence}), which has no schedule to value.`, 'amortization');
}

/** Throws for a row that is not a live loan with a schedule. */
export function checkValuable(entry: Entry, status: StatusReading | undefined, today: string, note: Note): void {
  if (status !== undefined) checkStatus(entry, status, today, note);
  checkNotEnded(entry, today, note);
  checkNotRevolving(entry);
}
