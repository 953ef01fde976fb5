/** A loan joins the call list from this chance of cancelling within a year, which is well above any usual base speed. */
export const LIKELY_FROM = 0.2;

/** Whether screens and reports call a loan likely to refinance. Turnover alone, without a gain, is not refinancing. */
export function onCallList(cancelWithinYear: number, gainWithinYear: number): boolean {
  return cancelWithinYear >= LIKELY_FROM && gainWithinYear > 0;
}

export const CHANCE_WITHIN_YEAR = {
  label: 'Chance within a year',
  help: 'The chance that the loan is prepaid in the next twelve months.',
};
