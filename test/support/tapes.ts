import ExcelJS from 'exceljs';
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

/** An XLSX file of named sheets, each a list of rows. `adjust` may format or merge its cells. */
export async function workbook(sheets, adjust = (_book) => void _book) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  adjust(book);
  return Buffer.from(await book.xlsx.writeBuffer());
}
