import type { Returns } from '../../../src-engine/pricing/results.ts';

export function meetsHurdle({ returnOnCapital, hurdle = Infinity }: Returns): boolean {
  return typeof returnOnCapital === 'number' && returnOnCapital >= hurdle;
}
