import type { ExportedFile } from '../../../src-main/jobs/exported-file.ts';
import { download, type JobWatch } from '../../lib/api.ts';
import { Latest } from '../../lib/latest.svelte.ts';
import { toast, toastError } from '../../ui/toasts.svelte.ts';

const LONGEST_STEM = 120;

/** A name that every system allows. */
function fileName(stem: string, extension: string): string {
  const tidy = stem.replace(/[\p{Cc}\\/:*?"<>|\s]+/gu, ' ').replace(/^[ .]+/, '');
  return `${Array.from(tidy).slice(0, LONGEST_STEM).join('').trim() || 'Export'}.${extension}`;
}

function blobOf({ base64, mediaType }: ExportedFile): Blob {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Blob([bytes], { type: mediaType });
}

/** Has a file made, and offers it to be saved only once it is whole. */
export class Exporter extends Latest<void> {
  async save(stem: string, extension: string, make: (watch: JobWatch) => Promise<ExportedFile>): Promise<void> {
    this.clear();
    await this.run(async (watch) => {
      const file = await make(watch);
      if (watch.signal.aborted) return;
      await download(Promise.resolve(new Response(blobOf(file))), fileName(stem, extension));
      for (const notice of file.notices) toast(notice);
    });
    if (this.error) toastError(new Error(`Nothing was exported. ${this.error.message}`));
  }
}
