import { z } from 'zod';
import { InputError } from '../../src-engine/errors.ts';

export const LONGEST_SENDER = 200;
export const MOST_OFFER_DAYS = 365;
export const MOST_LOGO_MEGABYTES = 2;

const sender = z.string().trim().max(LONGEST_SENDER);

/** Who a document for the borrower comes from. A name that is empty is left off the page. */
export const letterheadSchema = z.object({
  bank: sender,
  officer: sender,
  /** A PNG or JPEG as a data URL. */
  logo: z.string().nullable(),
  /** For how many days an offer holds, unless it is given a date of its own. */
  offerDays: z.int().min(0).max(MOST_OFFER_DAYS),
});

export type LetterheadChoices = z.output<typeof letterheadSchema>;
export type Letterhead = Partial<Omit<LetterheadChoices, 'offerDays'>>;

export function checkLogoSize(bytes: number): void {
  if (bytes > MOST_LOGO_MEGABYTES * 2 ** 20) {
    throw new InputError(`The logo is larger than ${MOST_LOGO_MEGABYTES} MB. Save a smaller copy of it.`, 'logo');
  }
}
