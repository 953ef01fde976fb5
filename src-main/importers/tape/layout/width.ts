// Rows of a text file whose cells a stray or lost delimiter may have moved to the wrong columns.
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { isListKind } from '../../../../src-engine/loans/field-types.ts';
import { type Cell, cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { suits } from '../columns/columns.ts';
import type { Reading } from '../reading.ts';
import { type Role, ROLES } from '../roles.ts';

/** 1,250,000 and 5,25, once their parts are joined again. */
const THOUSANDS = /^\D{0,4}\d{1,3}(?:,\d{2,3})*,\d{3}(?:\.\d+)?\D{0,4}$/;
const DECIMALS = /^\D{0,4}\d[\d. ]*,\d{1,4}\D{0,4}$/;
const POINTED = /^\D?(?:0\.\d+|\d+\.(?:\d\d?|\d{4,})) ?%?$/;
/** Their cells are single words or codes. */
const UNSPLIT: readonly Role[] = ['id', 'rating', 'currency', 'status', 'rateType'];

function couldBeOneValue(
  parts: readonly string[],
  joined: string,
  role: Role | undefined,
  hasPoints: boolean,
): boolean {
  if (parts.includes('') || (role !== undefined && UNSPLIT.includes(role))) return false;
  if (THOUSANDS.test(joined) || (!hasPoints && DECIMALS.test(joined))) return true;
  if (role === undefined || ROLES[role].kind === 'text') return parts.every((part) => /\p{L}/u.test(part));
  const { kind } = ROLES[role];
  return (kind === 'clause' || isListKind(kind) || (kind === 'date' && /\p{L}/u.test(joined))) && suits(role, joined);
}

/** Makes a check that throws for a row with surplus cells, unless they can only have been added at its end. */
export function widthCheck({ rows, matches, findings }: Reading, width: number, delimiter: string): (row: Row) => void {
  const isRegular = rows.filter(({ cells }) => cells.length === width).length >= rows.length / 2;
  const roles = new Map([...matches].map(([role, { index }]) => [index, role]));
  const lastUsed = Math.max(...roles.keys());
  const fitsColumns = (cells: readonly Cell[]): boolean =>
    [...roles].every(([index, role]) => isBlank(cells[index]) || suits(role, cells[index] ?? ''));

  /** Whether the row would also fit the columns with some of its cells joined into one. */
  function mayBeSplit(cells: readonly Cell[]): boolean {
    const texts = cells.map(cellText);
    const hasPoints = texts.some((text) => POINTED.test(text));
    const longest = Math.min(cells.length - width + 1, 6);
    for (let at = 0; at <= lastUsed; at++) {
      for (let count = 2; count <= longest; count++) {
        const parts = texts.slice(at, at + count);
        const [joined, role] = [parts.join(delimiter), roles.get(at)];
        // With two amounts split, no one join makes the row fit.
        if (role !== undefined && ROLES[role].kind === 'money' && THOUSANDS.test(joined)) return true;
        if (couldBeOneValue(parts, joined, role, hasPoints) && fitsColumns(texts.toSpliced(at, count, joined)))
          return true;
      }
    }
    return false;
  }

  return ({ row, cells }) => {
    if (cells.length > width && (isRegular || cells.slice(width).some((cell) => cell !== ''))) {
      if (!fitsColumns(cells) || mayBeSplit(cells)) {
        throw new InputError(
          `The row has ${cells.length} cells under ${width} headers. Put any value that holds ${quoted(delimiter)} in quotation marks.`,
        );
      }
      findings.note(row, 'the cells beyond the last header were not read.');
    }
    if (cells.length < width && isRegular) {
      findings.note(
        row,
        'there are fewer cells than headers. Check that none is lost and that the file is not cut short.',
      );
    }
  };
}
