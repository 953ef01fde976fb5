/**
 * From this format on, a loan's and a portfolio's JSON may hold attention, passive borrowers, presets and extra margins, and
 * a market's margins by term. No table changes, but an earlier version would leave them out of a value, and so must not open
 * the file.
 */
export const BORROWERS = '';
