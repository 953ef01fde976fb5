import { monthsAsTenor } from '../../../src-engine/dates/tenor.ts';
import type { FittedQuote } from '../../../src-engine/market/fits.ts';

export function swaptionName({ expiry, swapMonths }: FittedQuote): string {
  return `${expiry} × ${monthsAsTenor(swapMonths)}`;
}
