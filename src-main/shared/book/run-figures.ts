import type { Totals } from '../../../src-engine/pricing/results.ts';
import { FIGURES } from '../labels/figures.ts';
import type { CellKind } from '../table.ts';

const NAMES = [
  'balance',
  'undrawn',
  'value',
  'accruedInterest',
  'price',
  'optionValue',
  'expectedLife',
  'firstYearCpr',
  'duration',
  'convexity',
  'dv01',
] as const;

/** One figure of two runs. A run may lack its risk figures, and one of an early version its speed. */
export interface FigurePair {
  readonly label: string;
  readonly help?: string;
  readonly kind: CellKind;
  readonly before: number | undefined;
  readonly after: number | undefined;
  readonly change: number | undefined;
}

export function figurePairs(earlier: Totals, later: Totals): FigurePair[] {
  const pair = (name: 'loans' | (typeof NAMES)[number]): Pick<FigurePair, 'before' | 'after' | 'change'> => {
    const [before, after] = [earlier[name], later[name]];
    return { before, after, change: before === undefined || after === undefined ? undefined : after - before };
  };
  const names = NAMES.filter((name) => name !== 'undrawn' || earlier.undrawn + later.undrawn > 0);
  return [
    { label: 'Loans', kind: 'integer', ...pair('loans') },
    ...names.map((name) => {
      const { label, help, unit } = FIGURES[name];
      return { label: unit === 'years' ? `${label}, years` : label, help, kind: unit, ...pair(name) };
    }),
  ];
}
