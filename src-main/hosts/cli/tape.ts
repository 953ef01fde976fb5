import { type Command, InvalidArgumentError, Option } from 'commander';
import { InputError, quoted, validated } from '../../../src-engine/errors.ts';
import { LOAN_FIELD_NAMES } from '../../../src-engine/loans/fields.ts';
import type { LoanRow } from '../../../src-engine/loans/loan.ts';
import type { Rejection } from '../../../src-engine/loans/rejection.ts';
import { listed, type Question } from '../../importers/tape/findings.ts';
import { type TapeContext, type TapeOptions as ReadOptions, tapeOptionsSchema } from '../../importers/tape/options.ts';
import { readTape } from '../../importers/tape/read-tape.ts';
import { type Role, roleNamed } from '../../importers/tape/roles.ts';
import type { TapeSheet } from '../../importers/tape/table-tape.ts';
import { DATE_ORDERS } from '../../shared/parse/dates.ts';
import { DECIMAL_MARKS } from '../../shared/parse/numbers.ts';
import { STATUS_READINGS } from '../../shared/parse/statuses.ts';
import { readInput } from './files.ts';
import { another, wholeNumber } from './options.ts';

type Pairs = readonly (readonly [string, string])[];

export type TapeOptions = Omit<ReadOptions, 'map' | 'set' | 'units' | 'grades' | 'statuses'> &
  Partial<Record<'map' | 'set' | 'unit' | 'grade' | 'status', Pairs>>;

export interface LoadedTape {
  readonly rows: readonly LoanRow[];
  readonly rejected: readonly Rejection[];
  readonly notices: readonly string[];
  /** The same for a document, whose reader has no use for flags. */
  readonly printedNotices: readonly string[];
}

const MOST_COLUMNS_LISTED = 40;

function pair(text: string, earlier: Pairs = []): Pairs {
  const at = text.indexOf('=');
  if (at < 1) throw new InvalidArgumentError('It must be a name and a value with = between them.');
  return [...earlier, [text.slice(0, at).trim(), text.slice(at + 1).trim()]];
}

function fieldPair(text: string, earlier: Pairs = []): Pairs {
  const [name = '', value = ''] = pair(text)[0] ?? [];
  const role = roleNamed(name);
  if (role === undefined) {
    throw new InvalidArgumentError(
      `A loan has no field ${quoted(name)}. Its fields are ${LOAN_FIELD_NAMES.join(', ')}.`,
    );
  }
  return [...earlier, [role, value]];
}

function statusPair(text: string, earlier: Pairs = []): Pairs {
  const at = text.lastIndexOf('=');
  const reading = STATUS_READINGS.find(
    (name) =>
      name ===
      text
        .slice(at + 1)
        .trim()
        .toLowerCase(),
  );
  if (at < 1 || reading === undefined)
    throw new InvalidArgumentError(`It must be a status, =, and one of ${STATUS_READINGS.join(', ')}.`);
  return [...earlier, [text.slice(0, at).trim(), reading]];
}

/** Adds the argument `<tape>` and the options that say how to read it. */
export function addTapeOptions(command: Command): Command {
  return command
    .argument('<tape>', 'the loans: CSV, XLSX or a JSON array')
    .option('--map <field=column>', 'name a field’s column, or with none leave the field out; repeats', fieldPair)
    .option('--ignore <column>', 'leave a column unused, whatever its header suggests; repeats', another)
    .option('--set <field=value>', 'fill a field in the rows that lack it; repeats', fieldPair)
    .option('--grade <grade=rating>', 'take one of your own grades as a rating of the market; repeats', pair)
    .option('--status <status=reading>', `read a status as ${STATUS_READINGS.join(', ')}; repeats`, statusPair)
    .option('--unit <field=unit>', 'say what bare numbers count, as in termMonths=years or rate=bp; repeats', fieldPair)
    .option('--sheet <name>', 'the workbook’s sheet with the loans, by name or number')
    .option('--header-row <row>', 'the row of the header; 0 if there is none', wholeNumber)
    .addOption(new Option('--date-order <order>', 'how to read 3/5/24').choices(DATE_ORDERS))
    .addOption(new Option('--decimal-mark <mark>', 'how to read the amount 1,250').choices(DECIMAL_MARKS))
    .option('--swapped-dates', 'turn back the dates whose day and month Excel has swapped')
    .option('--no-swapped-dates', 'take a workbook’s dates as they are')
    .option('--latest-rows', 'of a panel with a row for each loan and month, take each loan’s latest');
}

function readOptions({ map, set, unit, grade, status, ...others }: TapeOptions): ReadOptions {
  const record = (pairs?: Pairs): object | undefined => pairs && Object.fromEntries(pairs);
  const options = {
    ...others,
    map: record(map),
    set: record(set),
    units: record(unit),
    grades: grade,
    statuses: status,
  };
  return validated(tapeOptionsSchema, options, 'An option');
}

/** The flags that give these options. */
function flagsOf({ map = {}, set = {}, units = {}, ignore = [], sheet, ...others }: ReadOptions): string {
  const { dateOrder, decimalMark, swappedDates, latestRows } = others;
  const word = (text: string): string => (/^[\w=.-]+$/.test(text) ? text : JSON.stringify(text));
  const flags = [
    ...Object.entries(map).map(([role, column]) => `--map ${word(`${role}=${column}`)}`),
    ...ignore.map((column) => `--ignore ${word(column)}`),
    ...Object.entries(set).map(([role, value]) => `--set ${word(`${role}=${value}`)}`),
    ...Object.entries(units).map(([role, unit]) => `--unit ${role}=${unit}`),
    sheet && `--sheet ${word(sheet)}`,
    dateOrder && `--date-order ${dateOrder}`,
    decimalMark && `--decimal-mark ${decimalMark}`,
    swappedDates !== undefined && `--${swappedDates ? '' : 'no-'}swapped-dates`,
    latestRows && '--latest-rows',
  ];
  return flags.filter(Boolean).join(' ');
}

function advice({ text, answers, missing, isOfStatuses }: Question): string {
  if (missing)
    return `${text} Name it with --map ${missing}=COLUMN, or give all loans one with --set ${missing}=VALUE.`;
  if (isOfStatuses) return `${text} Add --status STATUS=READING, with one of ${STATUS_READINGS.join(', ')}.`;
  return `${text} Add ${answers.map(({ label, options }) => `${flagsOf(options)} (${label})`).join(' or ')}.`;
}

/** Which columns were taken for a field of another name, and which were not used. */
function columnNotices({ columns, isExport }: TapeSheet): string[] {
  if (isExport) return [];
  const renamed = (label: string, role: Role): string[] =>
    roleNamed(label) === role ? [] : [`${quoted(label)} as ${role}`];
  const read = columns.flatMap(({ label, roles }) => roles.flatMap((role) => renamed(label, role)));
  const unused = columns
    .filter(({ roles, examples }) => roles.length === 0 && examples.length > 0)
    .map(({ label }) => quoted(label));
  return [
    ...(read.length > 0 ? [`Columns read: ${read.join(', ')}.`] : []),
    ...(unused.length > 0 ? [`Columns not used: ${listed(unused, unused.length, MOST_COLUMNS_LISTED)}.`] : []),
  ];
}

/** Reads a tape, or throws an `InputError` with all that the file leaves open and the flags that settle it. */
export async function loadTape(path: string, options: TapeOptions, context: TapeContext): Promise<LoadedTape> {
  const tape = await readTape(await readInput(path), readOptions(options), context);
  const columns = tape.sheet ? columnNotices(tape.sheet) : [];
  if (tape.questions.length > 0) {
    const unused = tape.questions.some(({ missing }) => missing) ? columns.slice(-1) : [];
    throw new InputError([...tape.questions.map(advice), ...unused].join('\n'));
  }
  const notices = [
    ...columns,
    ...tape.doubts.map(advice),
    ...tape.notices.map(({ text, flag }) => (flag ? `${text} (To change: ${flag})` : text)),
  ];
  if (context.ratings && tape.loans.some(({ loan }) => loan.rating === undefined)) {
    notices.push(
      'Loans need a rating. Name its column with --map rating=COLUMN, or fill it in, as with --set rating=BBB.',
    );
  }
  if (tape.rejected.some(({ field }) => field === 'index' || field === 'spread')) {
    notices.push('To fill in the floating rows that lack them, add options such as --set index=PRIME --set spread=1%.');
  }
  const printedNotices = [...columns, ...[...tape.doubts, ...tape.notices].map(({ text }) => text)];
  return { rows: tape.loans, rejected: tape.rejected, notices, printedNotices };
}
