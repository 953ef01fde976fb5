import type { ResolvedMarket } from '../../market/resolve.ts';
import { partOf, type Run } from '../../monte-carlo/run.ts';
import { checkCaplets } from './caplets.ts';
import type { Case } from './check.ts';
import { checkCredit, checkMigration, checkRiskFreeBonds } from './curves.ts';
import { checkDualityGap, checkPaths } from './loans.ts';
import { checkMeasures, checkParity, checkSteps } from './options.ts';
import { checkSmallestSpread, compareSchemes } from './spreads.ts';

/** Work that needs nothing from the other parts, so that workers can share the checks. */
export type CheckPart = (run: Run) => Case[];

/** `gatherChecks` makes the results from the cases of all the parts, in this order. */
export function checkParts({ credits }: ResolvedMarket): CheckPart[] {
  const ofCredits = [...credits.values()].map((credit): CheckPart => (run) => [
    ...checkCredit(partOf(run, 0, 0.7), credit),
    ...checkMigration(partOf(run, 0.7, 0.9), credit),
    ...checkSmallestSpread(partOf(run, 0.9, 1), credit),
  ]);
  return [
    checkDualityGap,
    checkRiskFreeBonds,
    ...ofCredits,
    compareSchemes,
    checkPaths,
    checkMeasures,
    checkSteps,
    checkCaplets,
    checkParity,
  ];
}
