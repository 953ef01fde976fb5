import type { ImportGuide } from '../../../src-main/api/routes/imports.ts';
import { api, json } from '../../lib/api.ts';
import { format } from '../../lib/format.ts';

export const loadGuide = (): Promise<ImportGuide> => json(api.imports.$get());

export const megabytes = (bytes: number): string => `${format.number(Math.ceil(bytes / 2 ** 20))} MB`;

/** A copy of the file, so that what is imported is what was previewed even if it is saved again meanwhile. */
export async function takeTape(file: File, known?: ImportGuide): Promise<{ file: File; guide: ImportGuide }> {
  const guide = known ?? (await loadGuide());
  if (file.size > guide.limits.fileBytes) {
    const sizes = `${megabytes(file.size)}, and the limit is ${megabytes(guide.limits.fileBytes)}`;
    throw new Error(`${file.name} has ${sizes}. Split it into smaller files, or delete what is not needed.`);
  }
  return { file: new File([await file.arrayBuffer()], file.name), guide };
}
