import type { FittedQuote } from '../../../src-engine/market/fits.ts';

/** In whole years where it can be, as in 5Y and 18M. */
export function monthsAsTenor(months: number): string {
  return months % 12 === 0 ? `${months / 12}Y` : `${months}M`;
}

export function swaptionName({ expiry, swapMonths }: FittedQuote): string {
  return `${expiry} × ${monthsAsTenor(swapMonths)}`;
}
