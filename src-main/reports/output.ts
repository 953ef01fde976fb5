import { once } from 'node:events';
import { access, constants } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Writable } from 'node:stream';
import { InputError } from '../../src-engine/errors.ts';
import { errorCode } from '../errors.ts';
import { fileTrouble, writeWhole } from '../files.ts';
import type { Progress } from '../jobs/task.ts';
import { createFormatter } from '../shared/format.ts';
import type { Report } from './report.ts';
import { inChunks } from './writers/chunks.ts';
import { csvDialect } from './writers/csv-dialect.ts';
import { byteOrderMark, csvText } from './writers/csv.ts';
import { jsonText } from './writers/json.ts';
import { terminalText } from './writers/terminal.ts';

export type { Report };

export const PRINT_FORMATS = ['table', 'json', 'csv'] as const;
export const FILE_FORMATS = ['json', 'csv', 'xlsx', 'pdf'] as const;

export type PrintFormat = (typeof PRINT_FORMATS)[number];
export type FileFormat = (typeof FILE_FORMATS)[number];

const MEDIA_TYPES: Readonly<Record<FileFormat, string>> = {
  json: 'application/json',
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  pdf: 'application/pdf',
};

/** The file that a request asks for. */
export interface FileChoice extends Pick<Report, 'csvLocale'> {
  readonly format: FileFormat;
}

export interface RenderedReport {
  /** Has a buffer of its own, so that it can be moved between threads. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly mediaType: string;
  /** What the user should know of the file, such as letters that it could not print. */
  readonly notices: readonly string[];
}

function printed(report: Report, format: PrintFormat): Iterable<string> {
  if (format === 'json') return jsonText(report.json());
  if (format === 'csv') return csvText(report.csv(), csvDialect(report.csvLocale));
  const formatter = createFormatter(report.locale, true);
  return terminalText(report.text(formatter), formatter);
}

/** The writers of workbooks and PDF bring libraries, so they are loaded only here. */
async function fileContent(
  report: Report,
  format: FileFormat,
  onProgress?: (progress: Progress) => void,
): Promise<{ chunks: Iterable<string | Uint8Array>; notices: readonly string[] }> {
  if (format === 'json') return { chunks: inChunks(jsonText(report.json())), notices: [] };
  if (format === 'csv') {
    const table = report.csv();
    return { chunks: inChunks(csvText(table, csvDialect(report.csvLocale)), byteOrderMark(table)), notices: [] };
  }
  const formatter = createFormatter(report.locale);
  if (format === 'pdf') {
    const { drawPdf } = await import('./writers/pdf/document.ts');
    return drawPdf(report.printout(formatter), formatter, report.locale, onProgress);
  }
  const { workbookChunks } = await import('./writers/workbook.ts');
  const onRows = (done: number): void => onProgress?.({ label: 'Writing the workbook', done, total: 0 });
  return { chunks: workbookChunks(report.sheets(formatter), formatter, onRows), notices: [] };
}

/** Writes to a stream no faster than it is read, so that a long book does not pile up in memory. */
export async function printReport(report: Report, format: PrintFormat, stream: Writable): Promise<void> {
  for (const chunk of inChunks(printed(report, format))) if (!stream.write(chunk)) await once(stream, 'drain');
}

export async function renderReport(
  report: Report,
  format: FileFormat,
  onProgress?: (progress: Progress) => void,
): Promise<RenderedReport> {
  const { chunks, notices } = await fileContent(report, format, onProgress);
  const bytes = new Uint8Array(await new Blob([...chunks] as BlobPart[]).arrayBuffer());
  return { bytes, mediaType: MEDIA_TYPES[format], notices };
}

/** The format that the extension of `path` names, if it is one of `formats`. */
function formatOfPath(path: string, formats: readonly FileFormat[] = FILE_FORMATS): FileFormat {
  const format = formats.find((name) => `.${name}` === extname(path).toLowerCase());
  if (format !== undefined) return format;
  const extensions = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(formats.map((name) => `.${name}`));
  throw new InputError(`${path} cannot be written: its name must end in ${extensions}.`);
}

function writeFault(path: string, error: unknown): unknown {
  return errorCode(error) === undefined ? error : new InputError(`${path} cannot be written: ${fileTrouble(error)}.`);
}

/** Refuses a wrong extension or folder, so that the user hears of it before the long work and not after. */
export async function checkDestination(path: string, formats?: readonly FileFormat[]): Promise<void> {
  formatOfPath(path, formats);
  try {
    await access(dirname(path), constants.W_OK);
  } catch (error) {
    throw writeFault(path, error);
  }
}

/** Writes the whole file in the format that its extension names, or nothing. Returns notices for the user. */
export async function saveReport(
  report: Report,
  path: string,
  onProgress?: (progress: Progress) => void,
): Promise<readonly string[]> {
  const { chunks, notices } = await fileContent(report, formatOfPath(path), onProgress);
  try {
    await writeWhole(path, chunks);
  } catch (error) {
    throw writeFault(path, error);
  }
  return notices;
}
