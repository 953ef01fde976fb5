// The memory layout that the kernel and its callers share. AssemblyScript compiles this file too.

/** Paths are stored in blocks of 16, a cache line of 32-bit floats: a block holds their deflators, then each of their components. */
export const BLOCK_PATHS = 16;
export const BLOCK_ROW_BYTES = 64;

/** The most components of a step. They fill two vectors for rates and one for credit. */
export const RATE_COMPONENTS = 8;
export const CREDIT_COMPONENTS = 4;

// An exercise value is linear in a step's components. Its 32-bit coefficients lie at these indices, each run on a vector.
export const CONSTANT_TERM = 0;
export const RATE_TERMS = 4;
export const CREDIT_TERMS = 12;
/** The first rate component times each credit component, and then the second likewise. */
export const FIRST_CROSS_TERMS = 16;
export const SECOND_CROSS_TERMS = 20;
export const COEFFICIENT_BYTES = 96;
/** A date has a pair of them: for the paths that read its own step, and for those that read the next. */
export const PAIR_BYTES = 2 * COEFFICIENT_BYTES;

// A step of the Brownian motions is a header, whose first double is their variance so far, and then for each four paths
// and each motion four 16-bit whole numbers.
/** The first three of the rates' motions, and credit's. */
export const MOTIONS = 4;
export const MOTION_HEADER_BYTES = 64;

// The payments still to come are held as weights on the tenor nodes: for each node, doubles at these byte offsets.
/** On discount × survival. */
export const SURVIVAL_WEIGHT = 0;
/** On discount alone. */
export const RISK_FREE_WEIGHT = 8;
/** On a default in the period before the node. */
export const DEFAULT_WEIGHT = 16;
/** That weight, times the periods after the node at which its recovery is paid. */
export const DELAY_WEIGHT = 24;
/** Today's survival to the node, which a migrating rating's own takes the place of. */
export const TODAYS_SURVIVAL = 32;
/** On the discount factors that an index is made of, for coupons that are paid on survival. They add up to 0. */
export const INDEX_WEIGHT = 40;
export const NODE_WEIGHT_BYTES = 48;

// The backward induction keeps one record for each four paths: vectors at these byte offsets. Amounts are in today's money.
/** The exercise value on the current date, before the path's deflator. */
export const GAIN = 0;
/** The expected exercise value on the next date, before the deflator. The continuation value then takes its place. */
export const FORWARD_GAIN = 16;
export const DEFLATOR = 32;
/** The option's value from the current date on, deflated, and less its control variates. */
export const VALUE = 48;
/** The deflated gain of the date last visited, from which the next control variate is made. */
export const CONTROL = 64;
/** The regression's main variable. */
export const STATE = 80;
/** The deflated refinancing cost that the borrower bears from the current date on. */
export const REFINANCING_COST = 96;
/** The first credit component. */
export const CREDIT = 112;
export const RECORD_BYTES = 128;

/** The decisions of four paths on one date, for one rating. */
export const DECISION_BYTES = 4;

// A bond whose rate depends on the path has a second such record, for what the linear coefficients leave of its coupons.
/** The realised residuals of the resets after the current date, deflated. */
export const RESIDUAL_SUM = VALUE;
/** The deflated residual in the gain of the date last visited. */
export const RESIDUAL_CONTROL = CONTROL;
/** What turns the option's value on estimated residuals into that on realised ones. */
export const CORRECTION = REFINANCING_COST;
