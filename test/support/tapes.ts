import { writeXlsx } from 'hucre/xlsx';
import { readTape } from '../../src-main/importers/tape/read-tape.ts';

export const CONTEXT = { today: '2026-08-21', ratings: ['AAA', 'AA', 'A', 'BBB', 'BB', 'B', 'CCC'] };

/** Reads lines or bytes, and gives what came of them in a form that is short to assert on. */
export async function read(source, options = {}, context = {}) {
  const bytes = Array.isArray(source) ? Buffer.from(source.join('\n')) : source;
  const tape = await readTape(bytes, options, { ...CONTEXT, ...context });
  return {
    ...tape,
    loans: tape.loans.map(({ loan }) => loan),
    said: tape.notices.map(({ text }) => text).join('\n'),
    asked: tape.questions.map(({ text }) => text).join('\n'),
    doubted: tape.doubts.map(({ text }) => text).join('\n'),
    reasons: tape.rejected.map(({ row, message }) => `${row}: ${message}`),
  };
}

export const HEADER = 'id,amount,rate,start,term';

/** A plain ten-year loan for each of `cells`, which stand under the further headers `more`. */
export const withColumns = (more, cells, options?, context?) =>
  read([`${HEADER},${more}`, ...cells.map((cell, at) => `L${at},500000,5,2020-01-15,120,${cell}`)], options, context);

export const column = ({ loans }, field) => loans.map((loan) => loan[field]);

/**
 * An XLSX file of named sheets, each a list of rows, as another program writes it. `cells` adds formulas and formats
 * to the first sheet, by "row,column" from 0, and `merges` merges its cells.
 */
export async function workbook(sheets, { cells = {}, merges = [], dateSystem = '1900' } = {}) {
  const [first, ...others] = Object.entries(sheets).map(([name, rows]) => ({ name, rows }));
  const adjusted = { ...first, cells: new Map(Object.entries(cells)), merges };
  return Buffer.from(await writeXlsx({ sheets: [adjusted, ...others], dateSystem }));
}
