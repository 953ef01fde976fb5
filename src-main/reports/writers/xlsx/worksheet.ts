import { columnLetters } from '../../../importers/table/table.ts';
import { EXCEL_DAY_ZERO } from '../../../shared/parse/dates.ts';
import type { Style } from './styles.ts';
import { counted, DECLARATION, escaped, numbered, RELATIONSHIPS, SPREADSHEET } from './xml.ts';

export interface SheetCell {
  /** Text is always stored as text, so that it cannot become a formula. */
  readonly value: string | number | boolean | Date;
  readonly style: Style;
}

export type SheetRow = readonly (SheetCell | undefined)[];

export interface SheetColumn {
  /** In characters. */
  readonly width: number;
  /** Of the cells that are still to be typed. */
  readonly style?: Style;
  /** Shown on its header. */
  readonly note?: string;
  /** Offered in a list below its header. None may hold a comma. */
  readonly choices?: readonly string[];
}

export interface Worksheet {
  readonly name: string;
  /** `frozen` keeps the first row and column in sight; a `page` has no grid. */
  readonly view: 'frozen' | 'page';
  readonly columns: readonly SheetColumn[];
  /** Read once, and never held whole. */
  readonly rows: Iterable<SheetRow>;
  /** Puts a filter on the first row, over all the others but a total. */
  readonly filter?: { readonly hasTotal: boolean };
}

/** What cells refer to by number, and all sheets share. */
export interface SharedParts {
  readonly strings: Map<string, number>;
  readonly styles: Map<Style, number>;
}

const MOST_CHARACTERS = 32_767;
const ROWS_WITH_CHOICES = 10_000;
const DAY_MS = 86_400_000;

const VIEWS = {
  frozen:
    '<sheetView workbookViewId="0"><pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView>',
  page: '<sheetView showGridLines="0" workbookViewId="0"/>',
} as const;

function cellXml(address: string, { value, style }: SheetCell, { strings, styles }: SharedParts): string {
  const start = `<c r="${address}" s="${numbered(styles, style)}"`;
  if (typeof value === 'string')
    return `${start} t="s"><v>${numbered(strings, value.slice(0, MOST_CHARACTERS))}</v></c>`;
  if (typeof value === 'boolean') return `${start} t="b"><v>${Number(value)}</v></c>`;
  const number = typeof value === 'number' ? value : value.getTime() / DAY_MS - EXCEL_DAY_ZERO;
  return Number.isFinite(number) ? `${start}><v>${number}</v></c>` : `${start} t="e"><v>#NUM!</v></c>`;
}

function columnsXml(columns: readonly SheetColumn[], { styles }: SharedParts): string {
  const elements = columns.map(
    ({ width, style }, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${width}" style="${style ? numbered(styles, style) : 0}" customWidth="1"/>`,
  );
  return elements.length === 0 ? '' : `<cols>${elements.join('')}</cols>`;
}

function choicesXml({ choices = [] }: SheetColumn, index: number): string[] {
  if (choices.length === 0) return [];
  const range = `${columnLetters(index)}2:${columnLetters(index)}${ROWS_WITH_CHOICES}`;
  const formula = `<formula1>"${escaped(choices.join(','))}"</formula1>`;
  return [`<dataValidation type="list" allowBlank="1" sqref="${range}">${formula}</dataValidation>`];
}

export function hasNotes({ columns }: Worksheet): boolean {
  return columns.some(({ note }) => note !== undefined);
}

/** The sheet's part, a row at a time. Excel insists on this order of elements. */
export function* worksheetXml(sheet: Worksheet, shared: SharedParts): Generator<string> {
  const { view, columns, rows, filter } = sheet;
  yield `${DECLARATION}<worksheet xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}">`;
  yield `<sheetViews>${VIEWS[view]}</sheetViews><sheetFormatPr defaultRowHeight="15"/>`;
  yield `${columnsXml(columns, shared)}<sheetData>`;
  const letters: string[] = [];
  let last = 0;
  for (const row of rows) {
    const number = String(++last);
    let xml = `<row r="${number}">`;
    row.forEach((cell, index) => {
      if (cell) xml += cellXml((letters[index] ??= columnLetters(index)) + number, cell, shared);
    });
    yield `${xml}</row>`;
  }
  yield '</sheetData>';
  if (filter && columns.length > 0) {
    yield `<autoFilter ref="A1:${columnLetters(columns.length - 1)}${filter.hasTotal ? last - 1 : last}"/>`;
  }
  yield counted('dataValidations', columns.flatMap(choicesXml));
  yield '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>';
  if (hasNotes(sheet)) yield '<legacyDrawing r:id="rId1"/>';
  yield '</worksheet>';
}
