import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../src-engine/errors.ts';
import { cellText } from '../../shared/parse/cell.ts';
import { WINDOWS_1252 } from '../table/decode.ts';
import type { Row, Table } from '../table/table.ts';
import { type ColumnReader, columnReaders, typicalSpan } from './cells/cell-readers.ts';
import { readDefaults } from './cells/defaults.ts';
import { idReader } from './cells/ids.ts';
import { provenUnits } from './cells/proven-units.ts';
import { askAboutAmbiguousColumns } from './columns/ambiguous-columns.ts';
import { matchByContent } from './columns/by-content.ts';
import { matchByPart } from './columns/by-part.ts';
import { describeColumns, matchColumns } from './columns/columns.ts';
import { onlyUpdates, unmetNeeds } from './columns/needs.ts';
import { exportColumns } from './columns/own-export.ts';
import type { Findings } from './findings.ts';
import { type Body, findBody } from './layout/body.ts';
import { checkShape, chooseLayout, type Layout } from './layout/layout.ts';
import { titleCurrency, titleDate } from './layout/margins.ts';
import { latestRows } from './layout/panel.ts';
import { widthCheck } from './layout/width.ts';
import { Ledger } from './ledger.ts';
import { readStatuses, type Status } from './loans/statuses.ts';
import { exportRowReader, tapeRowReader } from './loans/table-rows.ts';
import type { TapeContext, TapeOptions } from './options.ts';
import type { Reading } from './reading.ts';
import type { Entry, Role } from './roles.ts';

/** How a table was laid out and matched. */
export interface TapeSheet {
  readonly form: string;
  readonly sheets: readonly string[];
  readonly sheet: string;
  readonly headerRow: number;
  readonly rows: number;
  /** Whether it is one of our own exports, whose other columns are results. */
  readonly isExport: boolean;
  readonly columns: readonly {
    readonly label: string;
    readonly roles: readonly Role[];
    readonly examples: readonly string[];
  }[];
}

const STALE_DAYS = 45;

function askForMissing(reading: Reading, isExport: boolean): void {
  const { findings } = reading;
  // An export's loans may list their payments in place of a rate and a maturity.
  const unmet = unmetNeeds(reading).filter(({ roles }) => !isExport || roles[0] === 'principal');
  const keepsOwn = unmet.length > 0 && onlyUpdates(reading);
  for (const { roles, what } of unmet) {
    if (keepsOwn) findings.say(`No column holds ${what}, so each loan keeps its own.`);
    else findings.ask({ text: `No column holds ${what}.`, answers: [], missing: roles[0] });
  }
}

function sayIfStale(
  { rows, matches, context, findings }: Reading,
  readers: readonly ColumnReader[],
  defaults: Entry,
): void {
  const period = readers.find(({ role }) => role === 'asOf');
  const asOf = period?.read(rows.at(-1)?.cells[period.column.index] ?? '') ?? defaults.asOf;
  if (
    typeof asOf !== 'string' ||
    !matches.has('balance') ||
    Math.abs(parseDate(context.today) - parseDate(asOf)) <= STALE_DAYS
  )
    return;
  const text =
    asOf < context.today
      ? `The balances date from ${asOf}, but are taken as outstanding on ${context.today}.`
      : `The balances date from ${asOf}, after the valuation date. Loans that had started by ${context.today} are ` +
        `taken to have those balances, and any that start later count as undrawn. Use a market of ${asOf}.`;
  findings.say(text, '--map balance=');
}

function enterRows(
  reading: Reading,
  layout: Layout,
  { strays }: Body,
  statuses: readonly Status[],
  isExport: boolean,
): Ledger {
  const { rows, context, options, findings, delimiter } = reading;
  const defaults = readDefaults(options, context);
  const asOf = defaults.asOf ?? titleDate(reading);
  if (asOf !== undefined) defaults.asOf = asOf;
  const currency = defaults.currency ?? titleCurrency(reading);
  if (currency !== undefined) defaults.currency = currency;
  askForMissing(reading, isExport);
  const readers = columnReaders(isExport ? reading : { ...reading, provenUnits: provenUnits(reading) });
  if (!isExport) askAboutAmbiguousColumns(reading, typicalSpan(reading, readers));
  const latest = latestRows(reading, readers);
  const ledger = new Ledger(rows.length, context);
  if (findings.questions.length > 0) return ledger;
  sayIfStale(reading, readers, defaults);
  const readRow = isExport
    ? exportRowReader(reading, readers, defaults)
    : tapeRowReader(reading, readers, defaults, statuses);
  const checkWidth = delimiter === undefined ? undefined : widthCheck(reading, layout.headers.length, delimiter);
  const idOf = idReader(reading);
  for (const row of rows) {
    const id = idOf(row);
    ledger.enter(row.row, id, () => {
      const otherHeader = strays.get(row);
      if (otherHeader !== undefined) {
        throw new InputError(
          `The row belongs to another table, whose header is row ${otherHeader}. Import that separately.`,
        );
      }
      checkWidth?.(row);
      const kept = latest.get(id) ?? row;
      if (kept !== row)
        throw new InputError(`This is an earlier month of the panel; row ${kept.row} is the loan’s latest.`, 'id');
      return readRow(row, id);
    });
  }
  return ledger;
}

export function readTableTape(
  table: Table,
  options: TapeOptions,
  context: TapeContext,
  findings: Findings,
): { ledger: Ledger; sheet: TapeSheet; statuses: Status[] } {
  const layout = chooseLayout(table.sheets, options, findings);
  const columns = describeColumns(layout.headers, layout.rows);
  const exported = exportColumns(columns);
  if (options.map === undefined && options.headerRow === undefined) checkShape(layout);
  const named = matchColumns(columns, options, findings, exported);
  const matching = { rows: layout.rows, columns, matches: named, options, context, findings };
  const matches = exported ? named : matchByContent({ ...matching, matches: matchByPart(matching) });
  const body = findBody(layout, matches, findings);
  const { rows } = body;
  if (rows.length === 0) throw new InputError('The file holds no loans: there are no rows below a header.');
  const lineOf = ({ cells }: Row): string => cells.map(cellText).join(' ').trim();
  const lastRow = rows.at(-1)?.row ?? 0;
  const margins = [...layout.titles, ...layout.rows.filter(({ row }) => row > lastRow)].map(lineOf);
  const reading: Reading = { ...matching, rows, matches, margins, delimiter: table.delimiter };
  if (table.form.startsWith(WINDOWS_1252)) {
    findings.say(`The file was read as ${WINDOWS_1252}. If names look wrong, save it as "CSV UTF-8".`);
  }
  if (layout.titles.length > 0)
    findings.say(`The header is row ${layout.headerRow}; what stands above it was set aside.`, '--header-row N');
  const sheet: TapeSheet = {
    form: table.form,
    sheets: table.sheets.map(({ name }) => name),
    sheet: layout.sheet.name,
    headerRow: layout.headerRow,
    rows: rows.length,
    isExport: exported !== undefined,
    columns: columns
      .filter(({ sample, index }) => sample.length > 0 || layout.headers[index] !== '')
      .map((column) => ({
        label: column.label,
        roles: [...matches].flatMap(([role, matched]) => (matched === column ? role : [])),
        examples: column.sample.slice(0, 3).map((cell) => cellText(cell).slice(0, 80)),
      })),
  };
  const statuses = readStatuses(reading);
  return { ledger: enterRows(reading, layout, body, statuses, sheet.isExport), sheet, statuses };
}
