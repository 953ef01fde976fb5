import { quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isDate } from '../../../shared/parse/dates.ts';
import { plainText } from '../../../shared/parse/words.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { anyFigure, type Matches } from '../columns/columns.ts';
import type { Findings } from '../findings.ts';
import type { Role } from '../roles.ts';
import { type Layout, namesLoanColumns } from './layout.ts';
import { sumRows } from './sums.ts';

const TOTAL =
  /^\W*(?:(?:grand|sub|sous|portfolio|pool)\W?)?(?:totals?|totaux|sum|summe|gesamt\w*|zwischensumme|insgesamt|(?:weighted |wtd\.? )?(?:average|avg)|count|moyenne)\b|\btotals?:?$/;
const PROSE = /\S\s+\S|:$|^[*#(]|^[-=_]{3}/;
const TALLY = /:$|^[*#(]|\b(?:number|loans|records|rows|count|anzahl|nombre)\b/;
const MOST_QUOTED = 5;
const PART = 'a property or other part of the loan above';
const OTHER_HEADER = 'the header of another table';

export interface Body {
  /** The rows below the header that are loans or may be meant as such. */
  readonly rows: Row[];
  /** For those that stand under a later header with other columns: that header's row. */
  readonly strays: ReadonlyMap<Row, number>;
}

/** Whether a row is the header, or one line of it, printed again. */
function repeats(headers: readonly string[], { cells }: Row): boolean {
  return cells.every((cell, index) => {
    const text = plainText(cellText(cell));
    return /^[-=_]*$/.test(text) || plainText(headers[index] ?? '').includes(text);
  });
}

/** Sets totals, notes and repeated headers aside. */
export function findBody({ rows, headers }: Layout, matches: Matches, findings: Findings): Body {
  const indexes = (...roles: Role[]): number[] => roles.flatMap((role) => matches.get(role)?.index ?? []);
  const dates = indexes('start', 'firstPayment', 'maturity');
  const amounts = indexes('principal', 'balance');
  const names = indexes('id', 'borrower');
  const terms = indexes('termMonths', 'remainingMonths');
  const hasAmount = ({ cells }: Row): boolean => amounts.some((index) => anyFigure(cells[index]) !== undefined);
  const hasDate = ({ cells }: Row): boolean => dates.some((index) => isDate(cells[index]));
  const lacks = ({ cells }: Row, some: number[]): boolean => some.every((index) => isBlank(cells[index]));
  const isLoan = (row: Row): boolean => hasAmount(row) && (dates.length > 0 ? hasDate(row) : !lacks(row, terms));
  const lastLoan = rows.findLast(isLoan)?.row ?? Infinity;
  const [idIndex] = indexes('id');
  const isUnnamed = ({ cells }: Row): boolean => idIndex !== undefined && isBlank(cells[idIndex]);
  const saysTotal = ({ cells }: Row): boolean =>
    [0, ...names].some((index) => typeof cells[index] === 'string' && TOTAL.test(cells[index].toLowerCase()));
  const suspects = new Set(
    rows.filter((row) => (saysTotal(row) || (row.row === lastLoan && isUnnamed(row))) && isLoan(row)),
  );
  const sums = sumRows(suspects.size > 0 ? rows.filter(isLoan) : [], suspects, amounts[0] ?? -1);

  const ownTerms = [...dates, ...terms, ...indexes('rate')];
  const namesProperties = /\bproperty\b/.test(matches.get('borrower')?.heading.words ?? '');
  const levelIndex = headers.findIndex((header) => /\bloan ?(?:\/|or) ?property\b/i.test(header));
  let loanAbove: string | undefined;

  /** Under a loan on several properties, each may have a row: 1.01 and 1.02 under 1, with no terms of their own. */
  function isPartOfLoanAbove(row: Row): boolean {
    if (loanAbove === undefined || idIndex === undefined || !lacks(row, ownTerms)) return false;
    const id = cellText(row.cells[idIndex]);
    if (id !== '' && id !== loanAbove)
      return id.startsWith(loanAbove) && /^[-._/ ]\w{1,3}$|^[a-z]$/i.test(id.slice(loanAbove.length));
    const read = [...matches].filter(([role]) => role !== 'id' && !(role === 'borrower' && namesProperties));
    return lacks(
      row,
      read.map(([, { index }]) => index),
    );
  }

  function kindOf(row: Row): string | undefined {
    if (sums.has(row)) return 'a total';
    if (loanAbove !== undefined && /^(?:mortgaged )?property$/i.test(cellText(row.cells[levelIndex]))) return PART;
    // A loan's own date or term keeps a borrower named "Total" a loan.
    if (dates.length > 0 && isLoan(row)) return undefined;
    const texts = row.cells.map(cellText).filter((text) => text !== '');
    const [first = ''] = texts;
    if (texts.length > 1 && !hasAmount(row) && repeats(headers, row)) return 'a header';
    if (!texts.some((text) => anyFigure(text) ?? isDate(text)) && namesLoanColumns(texts)) return OTHER_HEADER;
    const isLabelled = texts.slice(0, 2).some((text) => TOTAL.test(plainText(text)));
    if (isLabelled && lacks(row, dates) && (lacks(row, terms) || TOTAL.test(plainText(first)))) return 'a total';
    if (texts.length === 1 && PROSE.test(first) && !hasAmount(row) && !/^\S+ \d+$/.test(first)) return 'a note';
    if (isPartOfLoanAbove(row)) return PART;
    if (row.row <= lastLoan) return undefined;
    if (isLabelled && TOTAL.test(plainText(first))) return 'a total';
    if (hasAmount(row) && lacks(row, [...names, ...dates, ...terms])) return 'a total';
    // A name beside an amount may be a loan that lacks the rest, which must be rejected and not passed over.
    if (hasAmount(row) && !TALLY.test(plainText(first))) return undefined;
    const isLabel = PROSE.test(first) || (texts.length === 1 && !/\d/.test(first));
    return isLabel && (texts.length <= 2 || !texts.some((text) => anyFigure(text) ?? isDate(text)))
      ? 'a note'
      : undefined;
  }

  let setAside = 0;
  let otherHeader: number | undefined;
  const strays = new Map<Row, number>();
  const kept = rows.filter((row) => {
    const kind = kindOf(row);
    if (kind === undefined && otherHeader !== undefined) strays.set(row, otherHeader);
    if (kind === undefined) {
      loanAbove = isLoan(row) ? cellText(row.cells[idIndex ?? -1]) : undefined;
      return true;
    }
    if (kind === OTHER_HEADER || kind === 'a header') otherHeader = kind === OTHER_HEADER ? row.row : undefined;
    const shown = setAside++ < MOST_QUOTED ? ` (${quoted(cellText(row.cells.find((cell) => cell !== '')))})` : '';
    findings.note(row.row, `set aside as ${kind}${shown}.`);
    return false;
  });
  return { rows: kept, strays };
}
