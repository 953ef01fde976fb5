import {
  type Behaviour,
  BEHAVIOUR_PRESETS,
  type BehaviourPreset,
} from '../../../src-engine/loans/behaviour/presets.ts';
import type { RefinancingTrigger } from '../../../src-engine/pricing/results.ts';

export function behaviourPresetOf({ behaviour, barrier, cpr }: Behaviour): BehaviourPreset | undefined {
  return BEHAVIOUR_PRESETS.find((one) => one.behaviour === behaviour && one.barrier === barrier && one.cpr === cpr);
}

export const BEHAVIOUR_DESCRIPTIONS: Readonly<Record<BehaviourPreset['name'], string>> = {
  Professional: 'Cancels at the best moment, for any gain.',
  Typical: 'Cancels once it saves 2% of the balance; 4% a year prepay for other reasons.',
  'Slow to act': 'Cancels only once it saves 8% of the balance; 4% a year prepay for other reasons.',
};

export const BEHAVIOUR_CAVEAT = 'The presets are assumptions, not estimates from your own borrowers.';

export function triggerInWords({ date, fallBp }: RefinancingTrigger, writeDate: (iso: string) => string): string {
  if (date === null) return 'This loan cannot be cancelled, however far rates fall.';
  const when = `on ${writeDate(date)}, the first date that allows it`;
  if (fallBp === null) return `No likely fall in rates would make this borrower cancel ${when}.`;
  if (fallBp === 0) return `Rates need not fall: as they stand, this borrower is likely to cancel ${when}.`;
  return `Rates must fall by ${fallBp} bp before this borrower is likely to cancel ${when}.`;
}
