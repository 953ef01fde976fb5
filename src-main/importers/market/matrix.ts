import { InputError, quoted } from '../../../src-engine/errors.ts';
import { cellText } from '../../shared/parse/cell.ts';
import { isBlank, type Row } from '../table/table.ts';
import { isFigure } from './figures.ts';
import { TITLE_ROWS, wordsOf } from './file.ts';
import { bareUnit, readTenorHeader, type TenorUnit, tenorYears } from './tenors.ts';

/** A table with tenors across the top and a label at the start of each row. */
export interface Matrix {
  readonly header: Row;
  readonly columns: readonly { readonly index: number; readonly tenor: string }[];
  /** The unit of tenors that are bare numbers. */
  readonly bare: TenorUnit;
  /** The rows with a figure under some tenor. */
  readonly body: readonly Row[];
  readonly labelColumn: number;
}

/** No table runs this many years, so bare tenors beyond it are months. */
const MOST_YEARS = 100;

/** The first such table in `rows`. Its header is the first row of tenors; bare ones must be round and rise, as figures seldom do. */
export function findMatrix(rows: readonly Row[]): Matrix | undefined {
  for (const [at, header] of rows.slice(0, TITLE_ROWS).entries()) {
    const below = rows.slice(at + 1);
    const labelColumn = header.cells.findIndex((_, column) =>
      below.slice(0, 3).some(({ cells }) => !isBlank(cells[column])),
    );
    const corner = header.cells[labelColumn];
    const inMonths = header.cells.some((cell) => Number(cellText(cell)) > MOST_YEARS);
    const bare = inMonths ? 'M' : bareUnit(wordsOf(corner));
    const columns = header.cells.flatMap((cell, index) => {
      const tenor = index > labelColumn ? readTenorHeader(cell, bare) : undefined;
      return tenor === undefined ? [] : [{ index, tenor, isBare: isFigure(cell), years: tenorYears(tenor) }];
    });
    if (columns.length === 0) continue;
    const rising =
      columns.length > 1 &&
      columns.every(
        ({ years, tenor, isBare }, k) => years > (columns[k - 1]?.years ?? 0) && (!isBare || /[WMY]$/.test(tenor)),
      );
    // A row that starts with a tenor is one of figures, and so the header has been missed.
    if (
      isFigure(corner) ||
      readTenorHeader(corner, 'Y') !== undefined ||
      (columns.some(({ isBare }) => isBare) && !rising)
    ) {
      if (columns.length > 1) return undefined;
      continue;
    }
    const body = below.filter(({ cells }) => columns.some(({ index }) => isFigure(cells[index])));
    // Figures under a word, such as Recovery, are something else. Under anything else they have lost their tenor.
    const stray = header.cells.findIndex(
      (cell, index) =>
        index > labelColumn &&
        (isBlank(cell) || /\p{Nd}|^inf$/iu.test(cellText(cell))) &&
        !/\b(change|chg)\b/.test(wordsOf(cell)) &&
        !columns.some((column) => column.index === index) &&
        body.some(({ cells }) => isFigure(cells[index])),
    );
    if (stray >= 0) {
      throw new InputError(
        `Some figures are headed ${quoted(cellText(header.cells[stray]))}, which is not a tenor such as 6M or 5Y.`,
      );
    }
    if (body.length > 0) return { header, columns, bare, body, labelColumn };
  }
  return undefined;
}
