import { FIRST_YEAR, LAST_YEAR, startOfYear } from '../../../src-engine/dates/calendar.ts';
import type { Cell } from '../../shared/parse/cell.ts';
import { visitPart } from './archive.ts';

/** Turns a stored number into the cell that its format makes of it. */
export type NumberFormat = (value: number) => Cell;

/** ECMA-376, part 1, 18.8.30: the formats that a workbook uses without spelling them out. */
function builtInCode(id: number): string {
  if (id === 9 || id === 10) return '0%';
  const isDate = (id >= 14 && id <= 17) || id === 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? 'yyyy-mm-dd' : 'General';
}

function formatOf(code: string, dayZero: number): NumberFormat {
  // A code of zeros pads a reference such as 007.
  if (/^00+$/.test(code))
    return (value) => (Number.isInteger(value) ? String(value).padStart(code.length, '0') : value);
  const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, '');
  if (symbols.includes('%')) return (value) => ({ kind: 'percent', value });
  // A quoted or escaped sign is only shown: 5.25 stays 5.25, and reads as 5.25%.
  if (/["\\] ?%/.test(code)) return (value) => ({ kind: 'percent', value: value / 100 });
  if (!/[dy]|mmm/i.test(symbols) || /standard/i.test(symbols)) return (value) => value;
  return (serial) => {
    const value = dayZero + Math.floor(serial + 1e-8);
    return value >= startOfYear(FIRST_YEAR) && value < startOfYear(LAST_YEAR + 1) ? { kind: 'date', value } : serial;
  };
}

/** The format of each of a workbook's cell styles. `dayZero` is the date whose serial number is 0. */
export function readNumberFormats(archive: Uint8Array, path: string, dayZero: number): NumberFormat[] {
  const codes = new Map<number, string>();
  const formats: NumberFormat[] = [];
  let list = '';
  visitPart(archive, path, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (['numFmts', 'cellStyleXfs', 'cellXfs', 'dxfs'].includes(name)) list = name;
      if (name === 'numFmt' && list === 'numFmts') codes.set(id, formatCode ?? '');
      if (name === 'xf' && list === 'cellXfs') formats.push(formatOf(codes.get(id) ?? builtInCode(id), dayZero));
    },
  });
  return formats;
}
