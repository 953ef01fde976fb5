import { parseDate } from '../../../../src-engine/dates/calendar.ts';
import {
  assumedAtImport,
  assumedByDefault,
  type AssumptionUse,
  tallyAssumptions,
} from '../../../../src-engine/loans/assumptions.ts';
import { byKind } from '../../../../src-engine/loans/rejection.ts';
import { completeTerms } from '../../../../src-engine/loans/terms.ts';
import { madeUpMarginsCaveat, notStartedCaveat, sizeInWords, type Writing } from '../../../shared/book/caveats.ts';
import { counted, type Formatter } from '../../../shared/format.ts';
import { doubtAbout } from '../../../shared/labels/doubts.ts';
import type { Table } from '../../../shared/table.ts';
import type { Fact } from '../../report.ts';
import { importedInWords, usesTable } from '../assumption-uses.ts';
import { marketFacts, marketWarnings, SAMPLE_WARNING } from '../market-notes.ts';
import { idsByNotice, noticesTable } from '../plain.ts';
import { behaviourFacts } from './behaviours.ts';
import { type BookReportInput, type Entry, type Result, valuedEntries } from './input.ts';

/** More than this many would crowd a first page, so the table alone has them. */
const MOST_ASSUMPTIONS_UP_FRONT = 3;

const lentOf = ({ balance, undrawn }: Result): number => balance + undrawn;

export function defaultsOf({ book }: BookReportInput): AssumptionUse[] {
  return tallyAssumptions(book.loans, ({ defaults }) => assumedByDefault(defaults), lentOf);
}

/** What was filled in or assumed at import, the largest balance first. */
export function importedOf(input: BookReportInput): AssumptionUse[] {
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

/** Of the loans that have had a payment due, and state no balance. */
function scheduledBalanceCaveat(entries: readonly Entry[], valuationDate: string, write: Writing): string[] {
  const today = parseDate(valuationDate);
  // A loan that is quoted may have no rate, which its dates do not depend on.
  const seasoned = entries.filter(
    ({ loan }) => loan.balance === undefined && completeTerms({ ...loan, rate: loan.rate ?? 0 }).firstPayment <= today,
  );
  if (seasoned.length === 0) return [];
  return [
    `Seasoned loans with no stated balance (${sizeInWords(seasoned, write)}) are taken at their scheduled balance, ` +
      'as if nothing had been prepaid since they began. Import a tape with current balances.',
  ];
}

/** What a reader must know before trusting the totals. */
export function warningsOf(input: BookReportInput, format: Formatter): string[] {
  const { errors, ended } = byKind(input.book.rejected);
  const is = ({ length }: readonly unknown[]): string => (length === 1 ? 'is' : 'are');
  const write: Writing = {
    loans: (count) => counted(format, count, 'loan'),
    money: (amount) => `${input.market.currency}\u00a0${format(amount, 'money')}`,
    date: (iso) => format(iso, 'date'),
  };
  const doubt = doubtAbout(input.book.totals, write);
  const entries = valuedEntries(input);
  const holdings = entries.map(({ loan, result }) => ({ terms: loan, result }));
  return [
    ...(input.madeUp ? [SAMPLE_WARNING] : []),
    ...marketWarnings(input.market),
    ...(input.warnings ?? []),
    ...madeUpMarginsCaveat(input.market, holdings, write),
    ...notStartedCaveat(input.market, holdings, write),
    ...scheduledBalanceCaveat(entries, input.market.valuationDate, write),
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
  const { standardError, balance, undrawn, shockSet } = book.totals;
  const inBasisPoints = format((1e4 * standardError) / (balance + undrawn || 1), 'number');
  return [
    ['Valuation date', format(market.valuationDate, 'date')],
    ['Currency', market.currency],
    ...behaviourFacts(input, format),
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
export function bookNotices({ book, printedNotices }: BookReportInput, mostLoans = Infinity): Table {
  const ofLoans = book.loans.map(({ id, notices, fairRateNote }) => ({
    id,
    notices: fairRateNote === undefined ? notices : [...notices, fairRateNote],
  }));
  const shared = idsByNotice(ofLoans).filter(([, ids]) => ids.length > mostLoans);
  const isOwn = (notice: string): boolean => !shared.some(([text]) => text === notice);
  return noticesTable([
    { id: 'All', notices: printedNotices ?? book.notices },
    ...shared.map(([notice, ids]) => ({ id: `${ids.length} loans`, notices: [notice] })),
    ...ofLoans.map(({ id, notices }) => ({ id, notices: notices.filter(isOwn) })),
  ]);
}
