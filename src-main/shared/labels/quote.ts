import type { RefinancingTrigger } from '../../../src-engine/pricing/results.ts';

export function triggerInWords({ date, fallBp }: RefinancingTrigger, writeDate: (iso: string) => string): string {
  if (date === null) return 'This loan cannot be prepaid, however far rates fall.';
  const when = `on ${writeDate(date)}, the first date that allows it`;
  if (fallBp === null) return `No likely fall in rates would make this borrower prepay ${when}.`;
  if (fallBp === 0)
    return `Rates need not fall: as they stand, a borrower who considers it is likely to prepay ${when}.`;
  return `Rates must fall by ${fallBp} bp before a borrower who considers it is likely to prepay ${when}.`;
}
