import { InputError } from '../../../src-engine/errors.ts';
import { checkLogoSize } from '../../shared/letterhead.ts';
import { unprintable } from './faults.ts';
import { checkJpeg, isJpeg } from './jpeg.ts';
import { checkPng, isPng } from './png.ts';

/** The PDF library fails on a few sound images too. It is slow to load, so it is loaded only here. */
async function tryPrinting(bytes: Buffer): Promise<void> {
  const { default: PDFDocument } = await import('pdfkit');
  try {
    new PDFDocument().image(bytes);
  } catch {
    throw unprintable('an unusual or damaged image', 'a plain PNG or JPEG');
  }
}

/**
 * An image as a data URL, or an `InputError` that says why it cannot be a logo. It is read through now, since the PDF
 * library takes an image on trust, and would fail on a bad one at every later export.
 */
export async function readLogo(content: Uint8Array): Promise<string> {
  checkLogoSize(content.length);
  const bytes = Buffer.from(content);
  if (isPng(bytes)) checkPng(bytes);
  else if (isJpeg(bytes)) checkJpeg(bytes);
  else throw new InputError('The logo is not a PNG or JPEG image, whatever its name says. Save it as one.', 'logo');
  await tryPrinting(bytes);
  return `data:image/${isPng(bytes) ? 'png' : 'jpeg'};base64,${bytes.toString('base64')}`;
}
