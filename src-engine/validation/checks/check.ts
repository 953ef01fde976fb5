import { STANDARD_ERRORS } from '../../../src-main/shared/labels/checks.ts';
import type { Estimate } from '../../monte-carlo/estimate.ts';

export interface CheckDescription {
  readonly name: string;
  /** Of the figure, its tolerance and every number in its cases. */
  readonly unit: string;
  /** One sentence on what is set against what. */
  readonly help: string;
}

const check = (name: string, unit: string, help: string): CheckDescription => ({ name, unit, help });

/** In the order of the report. */
const CHECKS = {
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
    'A test loan’s right to cancel against the same on many more paths.',
  ),
  steps: check('Convergence in steps', 'bp of notional', 'Options on monthly steps against the same on weekly steps.'),
  dualityGap: check(
    'Duality gap',
    'bp of balance',
    'The upper bound on a test loan’s right to cancel against its value by regression.',
  ),
} as const;

export type CheckId = keyof typeof CHECKS;
export const CHECK_IDS = Object.keys(CHECKS) as readonly CheckId[];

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
  return {
    check,
    label,
    simulated: simulated.value,
    expected: expected.value,
    figure,
    standardError,
    tolerance,
    passed,
    counts: true,
  };
}

export function inBasisPoints({ value, standardError }: Estimate): Estimate {
  return { value: value * BASIS_POINTS, standardError: standardError * BASIS_POINTS };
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
    checks.push({
      id,
      ...CHECKS[id],
      figure,
      tolerance,
      passed: counted.every(({ passed }) => passed),
      worstCase: label,
      cases,
    });
  }
  return { passed: checks.every(({ passed }) => passed), checks, notApplicable };
}
