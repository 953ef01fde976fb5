/**
 * From this format on, a loan's JSON may hold an index, steps, draws and an allowance, and a market's its indices. No table
 * changes, but an earlier version would value such a loan at a fixed rate, and so must not open the file.
 */
export const CHANGING_RATES = '';
