import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { FASTEST_PSA } from '../../../../src-engine/loans/behaviour/speeds.ts';
import { MOST_MONTHS } from '../../../../src-engine/loans/field-types.ts';
import { HIGHEST_RISK_WEIGHT } from '../../../../src-engine/loans/risk-weight.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import { readClause } from '../../../shared/parse/clauses.ts';
import { isDate } from '../../../shared/parse/dates.ts';
import { type Figure, readFigure } from '../../../shared/parse/numbers.ts';
import { readTimeUnit } from '../../../shared/parse/units.ts';
import { plainText, readFlag } from '../../../shared/parse/words.ts';
import { columnLetters, isBlank, type Row } from '../../table/table.ts';
import {
  CAR_PAYMENT_TYPE,
  codesOf,
  meansInterestOnly,
  readCompounding,
  readDayCount,
  readFrequency,
  readInstalmentRule,
  readIrbFormula,
  readRateType,
  readRepayment,
  readResetWords,
} from '../cells/choices.ts';
import { type Findings, listed } from '../findings.ts';
import type { TapeOptions } from '../options.ts';
import type { Matching } from '../reading.ts';
import { type Role, ROLE_NAMES, ROLES } from '../roles.ts';
import { type Heading, readHeading } from './header-words.ts';

export interface Column {
  readonly index: number;
  /** Its header, made unique within the sheet. */
  readonly label: string;
  readonly heading: Heading;
  /** Some of its cells that are not blank, from the top. */
  readonly sample: readonly Cell[];
}

export type Matches = ReadonlyMap<Role, Column>;

const SAMPLE_CELLS = 40;

export function describeColumns(headers: readonly string[], rows: readonly Row[]): Column[] {
  const seen = new Set<string>();
  const isOfCars = headers.some((header) => /^vehicle/i.test(header));
  return headers.map((header, index) => {
    const sample: Cell[] = [];
    for (const { cells } of rows) {
      const cell = cells[index];
      if (cell !== undefined && !isBlank(cell) && sample.push(cell) === SAMPLE_CELLS) break;
    }
    const letters = columnLetters(index);
    const label = header === '' ? `Column ${letters}` : seen.has(header) ? `${header} (column ${letters})` : header;
    seen.add(header);
    const heading = readHeading(header);
    if (!isOfCars || heading.words !== 'payment type code') return { index, label, heading, sample };
    const meanings = [{ role: 'frequency', rank: 0, vague: false }] as const;
    return { index, label, heading: { ...heading, words: CAR_PAYMENT_TYPE, meanings }, sample };
  });
}

export function anyFigure(cell: Cell | undefined): Figure | undefined {
  return readFigure(cell, 'point') ?? readFigure(cell, 'comma');
}

const WORD_READERS: Partial<Record<Role, (text: string) => unknown>> = {
  frequency: readFrequency,
  amortization: readRepayment,
  dayCount: readDayCount,
  rateType: readRateType,
  prepayment: (text) => readClause(text) ?? (readFlag(text) === undefined ? anyFigure(text) : undefined),
  termUnit: readTimeUnit,
  compounding: readCompounding,
  instalmentRule: readInstalmentRule,
  resetMonths: (text) => readResetWords(text) ?? (isDate(text) || readFlag(text) ? undefined : anyFigure(text)),
  caps: (text) => /^\d[\d.]*(?: ?\/ ?\d[\d.]*){1,2}$/.exec(text) ?? undefined,
  index: (text) => /[a-z]/i.exec(text) ?? undefined,
};

const MOST_PERCENT: Partial<Record<Role, number>> = {
  fee: 10,
  psa: 100 * FASTEST_PSA,
  riskWeight: 100 * HIGHEST_RISK_WEIGHT,
};

export function suits(role: Role, cell: Cell): boolean {
  const readWords = WORD_READERS[role];
  if (readWords) return readWords(cellText(cell)) !== undefined;
  if (role === 'riskWeight' && readIrbFormula(cellText(cell))) return true;
  const size = Math.abs(anyFigure(cell)?.value ?? NaN);
  switch (ROLES[role].kind) {
    case 'date':
      return isDate(cell);
    case 'datedRates':
    case 'datedAmounts':
      return /\d{2}.*[\s:=@].*\d/.test(cellText(cell)) && !isDate(cell);
    case 'flag':
      return readFlag(cellText(cell)) !== undefined;
    case 'months':
      return size <= MOST_MONTHS || meansInterestOnly(cellText(cell));
    case 'percent':
      return anyFigure(cell)?.unit === 'bp' || size <= (MOST_PERCENT[role] ?? 100);
    case 'money':
      // "Rate" is an instalment in German, but one of 5.25 is not.
      return anyFigure(cell)?.unit !== 'bp' && (size === 0 || size > (role === 'instalment' ? 30 : 1));
    default:
      return true;
  }
}

export function suitsColumn(role: Role, { sample, heading }: Column): boolean {
  if (codesOf(role, heading.words)) return true;
  if (heading.units.includes('bp')) return ROLES[role].kind === 'percent';
  if (role === 'id') return new Set(sample.map(cellText)).size > sample.length / 2;
  return sample.filter((cell) => suits(role, cell)).length > sample.length / 2;
}

/** The column that the user means by a header, in any letter case, or by its letter. */
function namedColumn(columns: readonly Column[], name: string, role?: Role): Column {
  const column =
    columns.find(({ label }) => label === name) ??
    columns.find(({ label }) => plainText(label) === plainText(name)) ??
    columns.find(({ index }) => columnLetters(index) === name);
  if (column !== undefined) return column;
  const labels = columns.map(({ label }) => quoted(label));
  throw new InputError(
    `No column is named ${quoted(name)}. The columns are ${listed(labels, labels.length, 40)}.`,
    role,
  );
}

function mappedColumns(columns: readonly Column[], map: NonNullable<TapeOptions['map']>): Map<Role, Column> {
  return new Map(
    ROLE_NAMES.flatMap((role) => (map[role] ? [[role, namedColumn(columns, map[role], role)] as const] : [])),
  );
}

/** A deal may hold several loans, and its number is then none of theirs. */
function namesGroups({ heading, sample }: Column): boolean {
  return /\bdeal\b/.test(heading.words) && new Set(sample.map(cellText)).size < sample.length;
}

/** The columns that have cells, but no role, and that the user has not said to leave. */
export function unusedColumns({ columns, matches, options }: Matching): Column[] {
  const settled = new Set([...matches.values(), ...(options.ignore ?? []).map((name) => namedColumn(columns, name))]);
  return columns.filter((column) => !settled.has(column) && column.sample.length > 0);
}

/** Gives each role its column: the user's choice, else the best-named one whose cells suit it. `known` stops all guessing. */
export function matchColumns(
  columns: readonly Column[],
  { map = {}, ignore = [] }: TapeOptions,
  findings: Findings,
  known?: Matches,
): Matches {
  const matches = mappedColumns(columns, map);
  if (known) return new Map([...[...known].filter(([role]) => map[role] === undefined), ...matches]);
  const taken = new Set([...matches.values(), ...ignore.map((name) => namedColumn(columns, name))]);
  const candidates = columns
    .filter(({ sample }) => sample.length > 0)
    .flatMap((column) =>
      column.heading.meanings.map((meaning) => ({ ...meaning, column, suited: suitsColumn(meaning.role, column) })),
    )
    .filter(({ role, vague, suited }) => map[role] === undefined && (suited || !vague))
    .sort((a, b) => Number(b.suited) - Number(a.suited) || Number(a.vague) - Number(b.vague) || a.rank - b.rank);
  for (const { role, column, rank, suited } of candidates) {
    if (matches.has(role) || taken.has(column)) continue;
    if (role === 'id' && namesGroups(column) && !candidates.some((other) => other.role === 'asOf')) continue;
    matches.set(role, column);
    taken.add(column);
    const rival = candidates.find(
      (other) => other.role === role && other.rank === rank && other.suited === suited && !taken.has(other.column),
    )?.column;
    if (rival?.sample.some((cell, at) => cellText(cell) !== cellText(column.sample[at]))) {
      findings.ask({
        text: `Both ${quoted(column.label)} and ${quoted(rival.label)} could hold the ${ROLES[role].label.toLowerCase()}.`,
        answers: [column, rival].map(({ label }) => ({ label, options: { map: { [role]: label } } })),
      });
    }
  }
  return matches;
}
