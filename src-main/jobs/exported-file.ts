import { type FileFormat, renderReport, type Report } from '../reports/output.ts';
import type { TaskContext } from './task.ts';

/** A file as the result of a job, which is JSON. */
export interface ExportedFile {
  readonly base64: string;
  readonly mediaType: string;
  readonly notices: readonly string[];
}

export async function exported(report: Report, format: FileFormat, { progress }: TaskContext): Promise<ExportedFile> {
  const { bytes, mediaType, notices } = await renderReport(report, format, progress);
  return { base64: Buffer.from(bytes.buffer).toString('base64'), mediaType, notices };
}
