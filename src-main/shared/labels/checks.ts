import type { CheckResults } from '../../../src-engine/validation/checks/check.ts';

/** An error from eight replicates has Student's distribution, which passes five of them in one case of 600. */
export const STANDARD_ERRORS = 5;

export const CHECK_METHOD =
  `A case passes if its figure, simulated less expected, is within its tolerance: an allowance for steps and ` +
  `regression, plus ${STANDARD_ERRORS} standard errors. The smallest spread passes at 0 or above. A check shows its case ` +
  `that comes nearest to failing.`;

/** A case that does not count gets no pass mark, but says whether it would have one. */
export function markOf({ passed, counts = true }: { passed: boolean; counts?: boolean }): string {
  if (counts) return passed ? 'Pass' : 'Fail';
  return passed ? 'Shown only' : 'Shown: outside';
}

export function checksSummary({ checks }: CheckResults): string {
  const failed = checks.filter(({ passed }) => !passed).map(({ name }) => name);
  if (failed.length === 0) return `All ${checks.length} checks pass.`;
  return `${failed.length} of ${checks.length} checks ${failed.length === 1 ? 'fails' : 'fail'}: ${failed.join('; ')}.`;
}
