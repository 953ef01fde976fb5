import { changeReport, type ChangeReportInput } from '../../reports/documents/change.ts';
import type { FileFormat } from '../../reports/output.ts';
import { exported, type ExportedFile } from '../exported-file.ts';
import type { TaskContext } from '../task.ts';

export function render(input: ChangeReportInput & { format: FileFormat }, context: TaskContext): Promise<ExportedFile> {
  return exported(changeReport(input), input.format, context);
}
