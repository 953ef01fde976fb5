import {
  assumedAtImport,
  assumedByDefault,
  type AssumptionUse,
  tallyAssumptions,
} from '../../../../src-engine/loans/assumptions.ts';
import type { BookBehaviour } from '../../../../src-engine/loans/behaviour/book.ts';
import { DEFAULT_BEHAVIOUR } from '../../../../src-engine/loans/behaviour/presets.ts';
import { byKind } from '../../../../src-engine/loans/rejection.ts';
import { counted, type Formatter } from '../../../shared/format.ts';
import { behaviourInWords } from '../../../shared/labels/behaviour.ts';
import { doubtAbout } from '../../../shared/labels/doubts.ts';
import type { Table } from '../../../shared/table.ts';
import type { Fact } from '../../report.ts';
import { importedInWords, usesTable } from '../assumption-uses.ts';
import { marketFacts, marketWarnings, SAMPLE_WARNING } from '../market-notes.ts';
import { idsByNotice, noticesTable } from '../plain.ts';
import { type BookReportInput, type Result, valuedEntries } from './input.ts';

/** More than this many would crowd a first page, so the table alone has them. */
const MOST_ASSUMPTIONS_UP_FRONT = 3;

const lentOf = ({ balance, undrawn }: Result): number => balance + undrawn;

export function defaultsOf({ book }: BookReportInput): AssumptionUse[] {
  return tallyAssumptions(book.loans, ({ defaults }) => assumedByDefault(defaults), lentOf);
}

/** What was filled in or assumed at import, the largest balance first. */
function importedOf(input: BookReportInput): AssumptionUse[] {
  const uses = tallyAssumptions(
    valuedEntries(input),
    ({ loan }) => assumedAtImport(loan),
    ({ result }) => lentOf(result),
  );
  return uses.sort((a, b) => b.balance - a.balance);
}

export const importedTable = (input: BookReportInput, format: Formatter): Table =>
  usesTable('Filled in or assumed at import', importedOf(input), format);

export const defaultsTable = (input: BookReportInput, format: Formatter): Table =>
  usesTable('Defaults used for terms not stated', defaultsOf(input), format);

function importWarnings(input: BookReportInput, format: Formatter): string[] {
  const lines = importedInWords(importedOf(input), format, input.market.currency);
  if (lines.length <= MOST_ASSUMPTIONS_UP_FRONT) return lines;
  const shown = lines.slice(0, MOST_ASSUMPTIONS_UP_FRONT - 1);
  return [...shown, `The table “Filled in or assumed at import” has ${lines.length - shown.length} more assumptions.`];
}

/** What a reader must know before trusting the totals. */
export function warningsOf(input: BookReportInput, format: Formatter): string[] {
  const { errors, ended } = byKind(input.book.rejected);
  const is = ({ length }: readonly unknown[]): string => (length === 1 ? 'is' : 'are');
  const doubt = doubtAbout(input.book.totals, {
    loans: (count) => counted(format, count, 'loan'),
    money: (amount) => `${input.market.currency}\u00a0${format(amount, 'money')}`,
  });
  return [
    ...(input.madeUp ? [SAMPLE_WARNING] : []),
    ...marketWarnings(input.market),
    ...(input.warnings ?? []),
    ...(doubt ? [doubt.text] : []),
    ...(errors.length > 0
      ? [
          `${counted(format, errors.length, 'row')} ${errors.length === 1 ? 'was' : 'were'} rejected and ${is(errors)} not in the totals.`,
        ]
      : []),
    ...(ended.length > 0 ? [`${counted(format, ended.length, 'loan')} ${is(ended)} no longer outstanding.`] : []),
    ...importWarnings(input, format),
  ];
}

/** All that it takes to make the run again. */
export function runFacts(input: BookReportInput, format: Formatter): Fact[] {
  const { market, settings, book } = input;
  const behaviour: BookBehaviour = input.behaviour ?? DEFAULT_BEHAVIOUR;
  const { standardError, balance, undrawn, shockSet } = book.totals;
  const inBasisPoints = format((1e4 * standardError) / (balance + undrawn || 1), 'number');
  return [
    ['Valuation date', format(market.valuationDate, 'date')],
    ['Currency', market.currency],
    ['Usual behaviour', `${behaviourInWords(behaviour, format)}. An assumption, for the loans that state none.`],
    ...(behaviour.byProduct ?? []).map(([product, own]): Fact => [
      `Behaviour of ${product}`,
      behaviourInWords(own, format),
    ]),
    ...marketFacts(market, format),
    ...(shockSet === undefined ? [] : [['Shock sizes', shockSet] as const]),
    [
      'Simulation error',
      `${market.currency} ${format(standardError, 'money')}, or ${inBasisPoints} bp of the balance${undrawn > 0 ? ' and undrawn' : ''}`,
    ],
    ['Paths', format(settings.paths, 'integer')],
    ['Seed', String(settings.seed)],
    ['Version', `Loanwright ${input.version}`],
  ];
}

/** A notice that more than `mostLoans` share stands once, with their number. */
export function bookNotices({ book }: BookReportInput, mostLoans = Infinity): Table {
  const ofLoans = book.loans.map(({ id, notices, fairRateNote }) => ({
    id,
    notices: fairRateNote === undefined ? notices : [...notices, fairRateNote],
  }));
  const shared = idsByNotice(ofLoans).filter(([, ids]) => ids.length > mostLoans);
  const isOwn = (notice: string): boolean => !shared.some(([text]) => text === notice);
  return noticesTable([
    { id: 'All', notices: book.notices },
    ...shared.map(([notice, ids]) => ({ id: `${ids.length} loans`, notices: [notice] })),
    ...ofLoans.map(({ id, notices }) => ({ id, notices: notices.filter(isOwn) })),
  ]);
}
