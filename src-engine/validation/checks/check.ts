import type { Estimate } from '../../monte-carlo/estimate.ts';
import { STANDARD_ERRORS } from '../../monte-carlo/settings.ts';

export type CheckId =
  | 'riskFreeBonds'
  | 'defaultableBonds'
  | 'survival'
  | 'migration'
  | 'smallestSpread'
  | 'caplets'
  | 'measures'
  | 'parity'
  | 'paths'
  | 'steps'
  | 'dualityGap';

/** One comparison. */
export interface Case {
  readonly check: CheckId;
  readonly label: string;
  readonly simulated: number;
  readonly expected: number;
  /** `simulated` − `expected`. */
  readonly figure: number;
  readonly standardError: number;
  readonly tolerance: number;
  readonly passed: boolean;
  /** False for a case that is only shown beside the others. */
  readonly counts: boolean;
}

export const BASIS_POINTS = 1e4;

/** `allowance` is for the bias that steps or a regression may leave; the tolerance adds the noise to it. */
export function compare(
  check: CheckId,
  label: string,
  simulated: Estimate,
  expected: Estimate,
  allowance: number,
): Case {
  const figure = simulated.value - expected.value;
  const standardError = Math.hypot(simulated.standardError, expected.standardError);
  const tolerance = allowance + STANDARD_ERRORS * standardError;
  const passed = Math.abs(figure) <= tolerance;
  const values = { simulated: simulated.value, expected: expected.value };
  return { check, label, ...values, figure, standardError, tolerance, passed, counts: true };
}

export function inBasisPoints({ value, standardError }: Estimate): Estimate {
  return { value: value * BASIS_POINTS, standardError: standardError * BASIS_POINTS };
}
