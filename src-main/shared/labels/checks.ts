import { STANDARD_ERRORS } from '../../../src-engine/monte-carlo/settings.ts';
import type { Case, CheckId } from '../../../src-engine/validation/checks/check.ts';

export interface CheckDescription {
  readonly name: string;
  /** Of the figure, its tolerance and every number in its cases. */
  readonly unit: string;
  /** One sentence on what is set against what. */
  readonly help: string;
}

const check = (name: string, unit: string, help: string): CheckDescription => ({ name, unit, help });

/** In the order of the report. */
const CHECKS: Readonly<Record<CheckId, CheckDescription>> = {
  riskFreeBonds: check('Risk-free bonds', 'bp of yield', 'Simulated bonds against the curve, before any rescaling.'),
  defaultableBonds: check(
    'Defaultable bonds',
    'bp of yield',
    'Each rating’s simulated zero-recovery bonds against the curves, before any rescaling.',
  ),
  survival: check('Survival', 'bp of hazard', 'Each rating’s mean survival against its curve.'),
  migration: check(
    'Survival with migration',
    'bp of hazard',
    'Mean survival along the chain of ratings against the curve that the migration model was solved to.',
  ),
  smallestSpread: check(
    'Smallest spread',
    'bp',
    'The lowest forward spread on any path under the market’s scheme, which may not be below 0. Every scheme is shown beside it, on one step a tenor period.',
  ),
  caplets: check(
    'Caplets',
    'bp of notional',
    'Simulated caplets against Black’s formula; with jumps, against the Fourier price.',
  ),
  measures: check(
    'The two measures',
    'bp of notional',
    'Options under the terminal measure against the same under the spot measure.',
  ),
  parity: check('Put-call parity', 'bp of notional', 'A call less its put against the forward from today’s curves.'),
  paths: check(
    'Convergence in paths',
    'bp of balance',
    'A test loan’s prepayment option cost against the same on many more paths.',
  ),
  steps: check('Convergence in steps', 'bp of notional', 'Options on monthly steps against the same on weekly steps.'),
  dualityGap: check(
    'Duality gap',
    'bp of balance',
    'The upper bound on a test loan’s prepayment option against its value by regression.',
  ),
};

export const CHECK_IDS = Object.keys(CHECKS) as readonly CheckId[];

/** The figure and tolerance are those of the case that comes nearest to failing. */
export interface Check extends CheckDescription, Pick<Case, 'figure' | 'tolerance' | 'passed'> {
  readonly id: CheckId;
  readonly worstCase: string;
  readonly cases: readonly Case[];
}

export interface CheckResults {
  readonly passed: boolean;
  readonly checks: readonly Check[];
  /** The checks that this market gives nothing to test. */
  readonly notApplicable: readonly string[];
}

/** A check that has no tolerance is a floor at 0, so its lowest figure is its worst. */
function nearnessToFailing({ figure, tolerance }: Case): number {
  return tolerance === 0 ? -figure : Math.abs(figure) / tolerance;
}

export function gatherChecks(all: readonly Case[]): CheckResults {
  const checks: Check[] = [];
  const notApplicable: string[] = [];
  for (const id of CHECK_IDS) {
    const cases = all.filter(({ check }) => check === id);
    const counted = cases.filter(({ counts }) => counts);
    const [worst] = counted.toSorted((a, b) => nearnessToFailing(b) - nearnessToFailing(a));
    if (worst === undefined) {
      notApplicable.push(CHECKS[id].name);
      continue;
    }
    const { figure, tolerance, label } = worst;
    const passed = counted.every((each) => each.passed);
    checks.push({ id, ...CHECKS[id], figure, tolerance, passed, worstCase: label, cases });
  }
  return { passed: checks.every(({ passed }) => passed), checks, notApplicable };
}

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
