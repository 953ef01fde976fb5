import { InputError } from '../../../src-engine/errors.ts';

/** A logo is printed about two inches wide, and each PDF unpacks all its pixels. */
const MOST_PIXELS_A_SIDE = 4000;

export function damaged(): InputError {
  return new InputError('The logo’s file is damaged or cut short. Save the image again.', 'logo');
}

/** `kind` follows "The logo is". */
export function unprintable(kind: string, remedy: string): InputError {
  return new InputError(`The logo is ${kind}, which cannot be printed. Save it as ${remedy}.`, 'logo');
}

export function checkPixels(width: number, height: number): void {
  if (width === 0 || height === 0) throw damaged();
  if (Math.max(width, height) > MOST_PIXELS_A_SIDE) {
    throw new InputError(
      `The logo has ${width} × ${height} pixels, and a side may have ${MOST_PIXELS_A_SIDE}. Save a smaller copy of it.`,
      'logo',
    );
  }
}
