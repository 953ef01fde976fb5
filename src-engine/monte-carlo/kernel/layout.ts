// The memory layout that the kernel and its callers share. AssemblyScript compiles this file too.

/** Paths are stored in blocks of this many: a block holds their deflators, then each of their components. */
export const BLOCK_PATHS = 16;
export const BLOCK_ROW_BYTES = 64;

export const RATE_COMPONENTS = 8;
export const CREDIT_COMPONENTS = 4;

// A form is a value as a sum over the components: 32-bit coefficients, at these indices.
export const FORM_CONSTANT = 0;
export const FORM_RATES = 4;
export const FORM_CREDIT = 12;
/** The first rate component times each credit component, and then the second likewise. */
export const FORM_FIRST_CROSS = 16;
export const FORM_SECOND_CROSS = 20;
export const FORM_BYTES = 96;
/** A date has two forms for each quantity: for the paths that read its own step, and for those that read the next. */
export const FORM_PAIR_BYTES = 192;

// A sweep keeps one record for each four paths: vectors at these byte offsets. Amounts are in today's money.
/** What cancelling on the current date gains, before the path's deflator. */
export const GAIN = 0;
/** What cancelling on the next date is expected to gain, before the deflator. */
export const FORWARD_GAIN = 16;
export const DEFLATOR = 32;
/** The right's value from the current date on, deflated and hedged. */
export const VALUE = 48;
/** The deflated gain of the date last visited: where the hedge is closed. */
export const HEDGE = 64;
/** The regression's main variable. */
export const STATE = 80;
/** The index of the date on which the path cancels, as an integer. */
export const STOP = 96;
/** The first credit component. */
export const CREDIT = 112;
export const RECORD_BYTES = 128;
