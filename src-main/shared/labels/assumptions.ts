import type { Assumption } from '../../../src-engine/loans/assumptions.ts';
import { choiceName } from './choices.ts';
import { fieldLabel } from './faults.ts';

/** How each kind of assumption came about, to follow its value. */
export const BASIS_WORDS: Readonly<Record<Assumption['basis'], string>> = {
  default: 'by default',
  filled: 'filled in at import',
  partlyFilled: 'partly filled in at import',
  penaltyAssumed: 'with a penalty of 1% assumed',
  floorAssumed: 'with a floor of 1% assumed',
  lastPaymentDate: 'taken as the last payment date before the import',
  fromBalance: 'worked back from the balance',
  fromRemainingTerm: 'counted from the remaining term, in a file without a date',
  endOfFixedRate: 'taken as the end of the fixed rate',
  interestOnly: 'taken as interest only to maturity',
  takenAsFixed: 'taken as fixed, which the file does not say',
  letterGrade: 'taken by its letter grade',
  mappedGrade: 'mapped from the file’s grade',
  tenorFromResets: 'with its tenor taken from the months between resets',
  fromInstalment: 'worked out from the instalment',
};

/** Stands for the value where loans that share an assumption each have their own. */
export const VARIES = 'Varies by loan';

/** One sentence on what an instrument left out, or none. A loan's field goes by its label. */
export function takenByDefault(defaults: Readonly<Record<string, unknown>> = {}): string[] {
  const used = Object.entries(defaults).map(
    ([name, value]) => `${fieldLabel(name)} ${typeof value === 'string' ? choiceName(value) : JSON.stringify(value)}`,
  );
  return used.length === 0 ? [] : [`Taken by default: ${used.join(', ')}.`];
}
