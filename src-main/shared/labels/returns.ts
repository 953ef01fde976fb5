export const CAPITAL_CAVEAT = 'Earnings on the capital itself are left out of the return.';

/** Shown wherever a return is, while the quote has `illustrativeBank`. */
export const ILLUSTRATIVE_RETURN = 'The return on capital rests on illustrative assumptions, not on your bank’s.';
