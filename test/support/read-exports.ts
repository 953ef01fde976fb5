import { readXlsx } from 'hucre/xlsx';
import { extractText, getDocumentProxy } from 'unpdf';

/** The text of each page of a PDF, with every run of white space as one space. */
export async function pdfPages(bytes) {
  const { text } = await extractText(await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }));
  return text.map((page) => page.replace(/\s+/g, ' '));
}

/** A workbook as a library reads it that has no part in writing it. */
export async function openWorkbook(bytes) {
  const { sheets } = await readXlsx(new Uint8Array(bytes), { readStyles: true });
  return { worksheets: sheets, getWorksheet: (name) => sheets.find((sheet) => sheet.name === name) };
}

/** A sheet's rows, each up to its last filled cell. An empty cell is undefined. */
export function rowsOf(sheet) {
  return sheet.rows.map((row) =>
    row.slice(0, row.findLastIndex((cell) => cell !== null) + 1).map((cell) => cell ?? undefined),
  );
}

/** The style of a cell, by its row and column from 0. */
export function styleAt(sheet, row, column) {
  return sheet.cells.get(`${row},${column}`).style;
}

/** The cells of a sheet's first row that starts with `label`, without that cell. */
export function rowOf(sheet, label) {
  return rowsOf(sheet)
    .find((row) => row[0] === label)
    ?.slice(1);
}

/** The rows of a sheet that is one list, each by its headings. */
export function recordsOf(sheet) {
  const [headings, ...rows] = rowsOf(sheet);
  return rows.map((row) => Object.fromEntries(headings.map((heading, at) => [heading, row[at]])));
}
