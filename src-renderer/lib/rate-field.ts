import { HIGHEST_RATE, LOWEST_RATE } from '../../src-engine/loans/rate-fields.ts';
import { HIGHEST_MARGIN, LOWEST_MARGIN } from '../../src-engine/market/credit.ts';

/** The unit and range of a number field that holds an interest rate. */
export const RATE_FIELD = { unit: '%', exponent: -2, min: LOWEST_RATE, max: HIGHEST_RATE };

/** The same for a rating's margin. */
export const MARGIN_FIELD = { unit: 'bp', exponent: -4, min: LOWEST_MARGIN, max: HIGHEST_MARGIN };
