import { extname } from 'node:path';
import type { Dialog, DownloadItem } from 'electron';

const KINDS: Readonly<Record<string, string>> = {
  pdf: 'PDF document',
  xlsx: 'Excel workbook',
  csv: 'CSV file',
  json: 'JSON file',
  sqlite: 'Loanwright backup',
  loanwright: 'Loanwright file',
};

/** Left alone, Electron titles the save dialog with the blob's address, and says nothing when the file cannot be written. */
export function offerToSave(item: DownloadItem, dialog: Pick<Dialog, 'showErrorBox'>): void {
  const name = item.getFilename();
  const extension = extname(name).slice(1).toLowerCase();
  const kind = Object.hasOwn(KINDS, extension) ? KINDS[extension] : undefined;
  item.setSaveDialogOptions({
    title: kind === undefined ? 'Save file' : `Save ${kind}`,
    filters: [
      ...(kind === undefined ? [] : [{ name: kind, extensions: [extension] }]),
      { name: 'All files', extensions: ['*'] },
    ],
  });
  let isTold = false;
  const tellOfFailure = (_: unknown, state: string): void => {
    if (state !== 'interrupted' || isTold) return;
    isTold = true;
    dialog.showErrorBox(
      'The file was not saved',
      `${item.getSavePath() || name} could not be written. It may be open in another program, the folder may be read-only, ` +
        'or the disk may be full. Export it again under another name or to another place.',
    );
  };
  // A download that Chromium could resume is only reported as updated, and never as done.
  item.on('updated', tellOfFailure);
  item.once('done', tellOfFailure);
}
