import { HIGHEST_RATE, LOWEST_RATE } from '../../src-engine/loans/rate-fields.ts';

/** The unit and range of a number field that holds an interest rate. */
export const RATE_FIELD = { unit: '%', exponent: -2, min: LOWEST_RATE, max: HIGHEST_RATE };
