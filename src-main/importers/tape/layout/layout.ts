import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isDate } from '../../../shared/parse/dates.ts';
import { plainText } from '../../../shared/parse/words.ts';
import { columnLetters, namedSheet, type Row, type Sheet } from '../../table/table.ts';
import { anyFigure } from '../columns/columns.ts';
import { readHeading } from '../columns/header-words.ts';
import { type Findings, listed } from '../findings.ts';
import type { TapeOptions } from '../options.ts';
import type { Role } from '../roles.ts';

/** Where the loans lie in a sheet. */
export interface Layout {
  readonly sheet: Sheet;
  readonly titles: readonly Row[];
  /** 0 if there is no header. */
  readonly headerRow: number;
  readonly headers: readonly string[];
  readonly rows: readonly Row[];
  /** The roles that the headers name. */
  readonly roles: ReadonlySet<Role>;
}

const MOST_TITLES = 60;
const MOST_COLUMNS = 2000;

/** Loans need one of each group. */
const ESSENTIALS: readonly (readonly Role[])[] = [
  ['principal', 'balance'],
  ['rate'],
  ['maturity', 'termMonths', 'remainingMonths'],
];

const textsOf = ({ cells }: Row): string[] =>
  cells.slice(0, MOST_COLUMNS).map((cell) => cellText(cell).replace(/\s+/g, ' '));

function holdsFigures({ cells }: Row): boolean {
  return cells.some((cell) => isDate(cell) || (anyFigure(cell)?.value ?? 0) !== 0);
}

function rolesNamed(headers: readonly string[], { map = {} }: TapeOptions): Set<Role> {
  const plain = headers.map(plainText);
  const roles = new Set(
    headers.flatMap((header) => (header === '' ? [] : (readHeading(header).meanings[0]?.role ?? []))),
  );
  for (const [role, name] of Object.entries(map))
    if (name !== '' && plain.includes(plainText(name))) roles.add(role as Role);
  return roles;
}

function essentialsIn(roles: ReadonlySet<Role>): number {
  return ESSENTIALS.filter((group) => group.some((role) => roles.has(role))).length;
}

/** Whether a row's cells are the headers of a table of loans. */
export function namesLoanColumns(texts: readonly string[]): boolean {
  return essentialsIn(rolesNamed(texts, {})) >= 2;
}

/** Says why a sheet in which no header was found cannot be read, where its shape shows that. */
export function checkShape({ sheet: { rows }, roles }: Layout): void {
  if (essentialsIn(roles) >= 2) return;
  if (rows.length > 1 && rows.every(({ cells }) => cells.length === 1)) {
    throw new InputError(
      'Each row is a single cell: no comma, semicolon, tab or pipe separates it. In Excel, split it with Data > Text to Columns and save it again.',
    );
  }
  if (namesLoanColumns(rows.slice(0, MOST_TITLES).map(({ cells }) => cellText(cells[0])))) {
    throw new InputError(
      'The headers run down the first column, but a tape needs a row for each loan. In Excel, copy the table and choose Paste Special > Transpose.',
    );
  }
}

const merit = ({ roles }: Layout): number => 2 * essentialsIn(roles) + roles.size;

const ROWS_MEASURED = 20;
/** Such as "Report as of 2026-11-30", before the first header in its cell. */
const DATED_TITLE = /^.*\p{L}.*\b(?:\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\d\d?,? \d{4})[ :.]*(?=\p{L})/u;

/** A title that lost its line break stands before the headers: in the first one's cell, or in cells that no row has. */
function withoutTitle(texts: string[], below: readonly Row[]): string[] {
  const [first = ''] = texts;
  const surplus = texts.findLastIndex(Boolean) + 1 - Math.max(...below.map(({ cells }) => cells.length));
  const isTitle =
    surplus > 0 &&
    /\d{4}/.test(texts.slice(0, surplus + 1).join()) &&
    rolesNamed(texts.slice(0, surplus), {}).size <= Number(/as (?:of|at)|date/i.test(first));
  const [head = '', ...rest] = isTitle ? texts.slice(surplus) : texts;
  const name = head.replace(isTitle ? /^[\d./-]{8,} ?/ : DATED_TITLE, '');
  return [isTitle || rolesNamed([name], {}).size > 0 ? name : head, ...rest];
}

/** The layouts whose header starts on the row at `at`: that row alone, and with a second line of names or units. */
function layoutsAt(sheet: Sheet, at: number, options: TapeOptions): Omit<Layout, 'rows'>[] {
  const [first, second] = sheet.rows.slice(at, at + 2);
  if (first === undefined) return [];
  const layout = (headers: string[], { row }: Row): Omit<Layout, 'rows'> => {
    return { sheet, titles: sheet.rows.slice(0, at), headerRow: row, headers, roles: rolesNamed(headers, options) };
  };
  const upper = withoutTitle(textsOf(first), sheet.rows.slice(at + 1, at + 1 + ROWS_MEASURED));
  const alone = layout(upper, first);
  if (second?.row !== first.row + 1 || holdsFigures(second) || upper.filter(Boolean).length < 2) return [alone];
  const lower = textsOf(second);
  const joined = Array.from({ length: Math.max(upper.length, lower.length) }, (_, index) =>
    `${upper[index] ?? ''} ${lower[index] ?? ''}`.trim(),
  );
  const isUnits =
    lower.map(readHeading).some(({ units, currency, dateOrder }) => units[0] ?? currency ?? dateOrder) &&
    rolesNamed(lower, {}).size <= 1;
  const bracketed = joined.map((text, index) =>
    upper[index] && lower[index] ? `${upper[index]} (${lower[index].replace(/[()]/g, '')})` : text,
  );
  // A title over a group of columns stands only above the first of them.
  const grouped = lower.map((text, index) => `${upper.slice(0, index + 1).findLast(Boolean) ?? ''} ${text}`.trim());
  if (first.cells.some(isDate) && upper.filter(Boolean).length < lower.filter(Boolean).length / 2) return [alone];
  return isUnits ? [layout(bracketed, second), alone] : [alone, layout(joined, second), layout(grouped, second)];
}

function findLayout(sheet: Sheet, options: TapeOptions): Layout {
  if (options.headerRow === 0) {
    const width = sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    const headers = Array.from(
      { length: Math.min(width, MOST_COLUMNS) },
      (_, index) => `Column ${columnLetters(index)}`,
    );
    return { sheet, titles: [], headerRow: 0, headers, rows: sheet.rows, roles: new Set() };
  }
  const top = sheet.rows.slice(0, MOST_TITLES);
  const starts =
    options.headerRow === undefined
      ? top.flatMap(({ cells }, at) =>
          at === 0 || !cells.some(isDate) || namesLoanColumns(cells.map(cellText)) ? [at] : [],
        )
      : [sheet.rows.findIndex(({ row }) => row === options.headerRow)];
  const layouts = starts
    .flatMap((at) => (at < 0 ? [] : layoutsAt(sheet, at, options)))
    .map((layout) => ({ ...layout, rows: [] }));
  const best = Math.max(...layouts.map(merit));
  // A short title does not become a header by being joined to the line below it.
  const filled = ({ titles }: Layout): number =>
    sheet.rows[titles.length]?.cells.filter((cell) => cell !== '').length ?? 0;
  const widest = Math.max(...layouts.map(filled));
  // Where hardly a name is known, the header is the first row that is about as wide as the table.
  const layout = layouts.find((some) => (best > 3 ? merit(some) === best : filled(some) > widest * 0.6));
  if (layout === undefined)
    throw new InputError(`Row ${String(options.headerRow)} is empty, so it cannot be the header.`);
  return { ...layout, rows: sheet.rows.filter(({ row }) => row > layout.headerRow) };
}

/** Finds the sheet with the loans, and its header. */
export function chooseLayout(sheets: readonly Sheet[], options: TapeOptions, findings: Findings): Layout {
  if (options.sheet !== undefined) return findLayout(namedSheet(sheets, options.sheet), options);
  const isUsable = ({ sheet }: Layout): number => Number(!sheet.hidden && !/example|sample|template/i.test(sheet.name));
  const standing = (layout: Layout): number =>
    layout.rows.length > 0 ? 2 * essentialsIn(layout.roles) + isUsable(layout) : -1;
  const reachesHeader = sheets.filter(
    ({ rows }) => !options.headerRow || rows.some(({ row }) => row === options.headerRow),
  );
  const layouts = (reachesHeader.length > 0 ? reachesHeader : sheets)
    .map((sheet) => findLayout(sheet, options))
    .sort((a, b) => standing(b) - standing(a) || merit(b) - merit(a));
  const [best, ...others] = layouts;
  if (best === undefined) throw new InputError('The file is empty.');
  const rivals = layouts.filter((layout) => standing(layout) === standing(best) && merit(layout) >= merit(best) - 1);
  if (rivals.length > 1 && essentialsIn(best.roles) > 1) {
    findings.ask({
      text: `Several sheets hold loans: ${listed(rivals.map(({ sheet }) => quoted(sheet.name)))}.`,
      answers: rivals.map(({ sheet: { name } }) => ({ label: name, options: { sheet: name } })),
    });
  } else if (others.length > 0) {
    const names = listed(others.map(({ sheet }) => quoted(sheet.name)));
    findings.say(`The loans were read from the sheet ${quoted(best.sheet.name)}, not from ${names}.`, '--sheet NAME');
  }
  return best;
}
