import type { Behaviour } from './presets.ts';

/** The share of the remaining borrowers who prepay in so many months whatever the gain. */
export function turnoverIn({ cpr }: Behaviour, months: number): number {
  return 1 - (1 - cpr) ** (months / 12);
}
