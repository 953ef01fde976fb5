import { formatDate, monthsToReach, parseDate } from '../../../../src-engine/dates/calendar.ts';
import { quoted } from '../../../../src-engine/errors.ts';
import { type FieldValue, type Frequency, PERIOD_MONTHS } from '../../../../src-engine/loans/loan.ts';
import { IRB_FORMULAS, type RiskWeight } from '../../../../src-engine/loans/risk-weight.ts';
import { type Cell, cellText, significant } from '../../../shared/parse/cell.ts';
import { lacksLengths, readClause } from '../../../shared/parse/clauses.ts';
import { currencyOf } from '../../../shared/parse/currencies.ts';
import { LIST_EXAMPLES, readDatedList } from '../../../shared/parse/dated-lists.ts';
import { plainText, readFlag } from '../../../shared/parse/words.ts';
import type { Row } from '../../table/table.ts';
import type { Column } from '../columns/columns.ts';
import { cellsOf, type Reading } from '../reading.ts';
import { type Role, ROLES } from '../roles.ts';
import {
  codesOf,
  readBehaviour,
  readCompounding,
  readDayCount,
  readInstalmentRule,
  readIrbFormula,
  readRepayment,
  readTurnoverPays,
} from './choices.ts';
import { dateReaders, firstYearFor } from './date-columns.ts';
import {
  type CellReader,
  frequencyReader,
  moneyReader,
  monthsReader,
  percentReader,
  smallFigure,
} from './number-columns.ts';

export interface ColumnReader {
  readonly role: Role;
  readonly column: Column;
  readonly read: CellReader<FieldValue>;
}

/** Stands for a clause where a row says only that there is one. */
export const UNSTATED_PENALTY = 'some penalty';

const PRINCIPAL_PLUS_INTEREST = /^p(?:rincipal)? ?\+ ?i(?:nterest)?$/i;
const MOST_TRANSLATIONS_SHOWN = 8;
const MOST_REMEMBERED = 50_000;

/** Most columns repeat a few values, which need be read only once. */
function remembering<Value>(read: CellReader<Value>): CellReader<Value> {
  const known = new Map<Cell, Value | undefined>();
  return (cell) => {
    if (typeof cell === 'object') return read(cell);
    let value = known.get(cell);
    if (value !== undefined) return value;
    value = read(cell);
    if (known.size < MOST_REMEMBERED) known.set(cell, value);
    return value;
  };
}

function clauseReader(reading: Reading, column: Column): CellReader<string> {
  const { label, heading } = column;
  const texts = new Set([...new Set(cellsOf(reading, column))].map((cell) => plainText(cellText(cell))));
  // "Penalty: none" is the opposite of "Prepayment: none".
  const namesPenalty = /penal|premium|fee|charge|protection|entschad|indemnite|ira|ppp/.test(heading.words);
  const noneIsOpen = namesPenalty && !texts.has('open');
  let shown = 0;
  const say = (text: string, meaning: string): void => {
    if (shown++ < MOST_TRANSLATIONS_SHOWN)
      reading.findings.say(`In ${quoted(label)}, ${quoted(text)} was read as ${meaning}.`);
  };
  return (cell) => {
    const text = cellText(cell);
    if (/^(?:none|keine?|aucune?)$/i.test(text)) {
      if (heading.words !== 'prepayment') say(text, noneIsOpen ? 'no penalty: the loan is open' : 'no prepayment');
      return noneIsOpen ? 'open' : 'none';
    }
    const figure = /^[\d.,]+\s?%?$/.test(text) ? smallFigure(cell) : undefined;
    const flag = figure ? undefined : readFlag(text);
    if (flag !== undefined) return namesPenalty ? (flag ? UNSTATED_PENALTY : 'open') : undefined;
    if (figure?.value === 0) return 'open';
    // A bank's own code 2 is not 2%.
    if (figure?.unit === '' && /code|type|option/.test(heading.words)) return undefined;
    const percent =
      figure && (figure.unit === '' && figure.value < 0.2 ? significant(figure.value * 100) : figure.value);
    const clause = readClause(percent !== undefined && percent <= 10 ? `${percent}%` : text);
    if (clause !== undefined && clause.toLowerCase() !== text.toLowerCase()) say(text, clause);
    return clause;
  };
}

/** What `readers` make of a row's cell for `role`. */
export function valueIn({ cells }: Row, readers: readonly ColumnReader[], role: Role): FieldValue | undefined {
  const reader = readers.find((some) => some.role === role);
  return reader?.read(cells[reader.column.index] ?? '');
}

/** The months between a row's payments. */
export function periodIn(row: Row, readers: readonly ColumnReader[]): number {
  return PERIOD_MONTHS[(valueIn(row, readers, 'frequency') ?? 'monthly') as Frequency];
}

/** A row's term in months, from its dates or else from its term or its number of payments. */
export function termIn(row: Row, readers: readonly ColumnReader[]): number | undefined {
  const value = (role: Role): FieldValue | undefined => valueIn(row, readers, role);
  const [start, maturity] = [value('start') ?? value('firstPayment'), value('maturity')];
  const hasDates = typeof start === 'string' && typeof maturity === 'string';
  if (hasDates) return monthsToReach(parseDate(start), parseDate(maturity));
  return Number(value('termMonths') ?? Number(value('paymentCount')) * periodIn(row, readers)) || undefined;
}

/** The middle term of the first loans. */
export function typicalSpan({ rows }: Reading, readers: readonly ColumnReader[]): number | undefined {
  const spans = rows.slice(0, 5000).flatMap((row) => termIn(row, readers) ?? []);
  return spans.sort((a, b) => a - b)[spans.length >> 1];
}

/** Beside "P&I", a level payment, American banks write "P+I" for equal principal plus interest. */
function repaymentReader(reading: Reading, column: Column): CellReader<string> {
  const texts = [...new Set(cellsOf(reading, column))].map(cellText);
  const plus = texts.find((text) => PRINCIPAL_PLUS_INTEREST.test(text));
  const hasAnd = texts.some((text) => /^p(?:rincipal)? ?(?:&|and) ?i/i.test(text));
  const plusMeans = hasAnd ? 'linear' : 'annuity';
  if (plus !== undefined) {
    const meaning = hasAnd ? 'equal parts of principal, plus interest' : 'a level payment';
    reading.findings.say(`In ${quoted(column.label)}, ${quoted(plus)} was read as ${meaning}.`);
  }
  return (cell) => (PRINCIPAL_PLUS_INTEREST.test(cellText(cell)) ? plusMeans : readRepayment(cellText(cell)));
}

function riskWeightReader(reading: Reading, column: Column): CellReader<RiskWeight> {
  const readPercent = percentReader(reading, 'riskWeight', column);
  return (cell) => readIrbFormula(cellText(cell)) ?? readPercent(cell);
}

const WORD_READERS: Partial<Record<Role, (text: string) => string | undefined>> = {
  amortization: readRepayment,
  dayCount: readDayCount,
  behaviour: readBehaviour,
  turnoverPays: readTurnoverPays,
  instalmentRule: readInstalmentRule,
  compounding: readCompounding,
  currency: (text) => currencyOf(plainText(text)) ?? text.toUpperCase(),
};

/** Settles how each matched column is written, and gives it a reader. */
export function columnReaders(reading: Reading): ColumnReader[] {
  const dates = dateReaders(reading);
  const readers: ColumnReader[] = [];

  function readerOf(role: Role, column: Column): ColumnReader['read'] {
    const codes = codesOf(role, column.heading.words);
    const readWords = WORD_READERS[role] ?? String;
    if (codes) return (cell) => readWords(codes[Number(cellText(cell)) - 1] ?? cellText(cell));
    if (role === 'frequency') return frequencyReader(reading, column);
    if (role === 'amortization') return repaymentReader(reading, column);
    if (role === 'riskWeight') return riskWeightReader(reading, column);
    const { kind } = ROLES[role];
    switch (kind) {
      case 'datedRates':
      case 'datedAmounts':
        return (cell) =>
          /^(?:none|0)$/i.test(cellText(cell)) ? [] : readDatedList(cellText(cell), kind, reading.options);
      case 'money':
        return moneyReader(reading, role, column);
      case 'percent':
        return percentReader(reading, role, column);
      case 'months':
        return monthsReader(reading, role, column, () => typicalSpan(reading, readers));
      case 'price':
        return (cell) => (/^%?$/.test(smallFigure(cell)?.unit ?? '') ? smallFigure(cell)?.value : undefined);
      case 'clause':
        return clauseReader(reading, column);
      case 'flag':
        return (cell) => readFlag(cellText(cell));
      case 'date': {
        const firstYear = firstYearFor(role, reading.context.today);
        return (cell) => {
          const date = dates.get(role)?.(cell, firstYear);
          return date === undefined ? undefined : formatDate(date);
        };
      }
      default:
        return (cell) => readWords(cellText(cell));
    }
  }

  // In the order of the roles, so that the term is settled before the periods that are judged against it.
  for (const role of Object.keys(ROLES) as Role[]) {
    const column = reading.matches.get(role);
    if (column === undefined) continue;
    const read = readerOf(role, column);
    const varies = role === 'id' || role === 'borrower' || ROLES[role].kind === 'money';
    readers.push({ role, column, read: varies ? read : remembering(read) });
  }
  return readers;
}

const EXPECTED = {
  money: 'an amount, or not one with the same decimal mark as the others',
  percent: 'a percentage such as 5.25%',
  price: 'a price such as 101.5',
  date: 'a date such as 2024-03-05, or not one in the same form as the others',
  months: 'a whole number of months',
  clause: 'a clause such as open, none, 5-4-3-2-1 or L(24),2%(12)',
  flag: 'yes or no',
  text: 'text',
  datedRates: `a list of dates and rates such as ${LIST_EXAMPLES.datedRates}`,
  datedAmounts: `a list of dates and amounts such as ${LIST_EXAMPLES.datedAmounts}`,
};

/** Why a cell could not be read. */
export function complaint(role: Role, label: string, cell: Cell): string {
  const { kind, choices = [] } = ROLES[role];
  const text = cellText(cell);
  const fault = `${quoted(text)} in ${quoted(label)}`;
  if (text.startsWith('#')) return `${fault} is a spreadsheet’s error. Fix the cell in Excel and save the file again.`;
  if (kind === 'clause' && /^\d{4}-\d\d-\d\d$|^\d+[-/.]\d+[-/.](?:0\d|\d{4})$/.test(text)) {
    return `${fault} is a date. Excel turns a step-down such as 3-2-1 into one: format the column as text and type it again.`;
  }
  if (kind === 'clause' && lacksLengths(text)) {
    return `${fault} does not say how long each part lasts. Give the months, as in L(24),YM1(90),O(6) or "2 year lockout, then 3-2-1".`;
  }
  if (kind === 'date' && /^\d\d?-\p{L}{3}$/u.test(text)) {
    return `${fault} has no year. Excel makes that of a month such as Mar-19: use the file as it was before Excel saved it.`;
  }
  if (kind === 'date' && /^\d{4,5}$/.test(text)) {
    return `${fault} is not a date from 1970 to 2099 as Excel counts days. It may be a year, or count days from another date.`;
  }
  if (role === 'riskWeight') return `${fault} is not a percentage such as 100%, ${IRB_FORMULAS.join(' or ')}.`;
  return `${fault} is not ${kind === 'choice' ? `one of ${choices.join(', ')}` : EXPECTED[kind]}.`;
}
