import type { ClauseKind, Prepayment, Segment } from '../kind.ts';
import { moneyLine, percentLine } from '../working.ts';

/** The index of the last period whose payment a segment covers. */
export function lastPeriodOf({ loan }: Prepayment, { to }: Segment): number {
  return loan.periods.findLastIndex(({ month }) => month <= to);
}

export const yieldMaintenance: ClauseKind = {
  code: 'YM',
  size: { label: 'minimum penalty', unit: 'percent' },
  takesSpread: true,
  label: 'Yield maintenance',
  family: 'yieldMaintenance',
  presets: [
    { name: 'yield-maintenance', label: 'Yield maintenance', segments: 'YM1(*)' },
    { name: 'make-whole-50', label: 'Make-whole at 50 bp over risk-free', segments: 'YM+50(*)' },
  ],
  describe: (floor, percent, spread) =>
    'The yield lost to the end of this period, at the day’s risk-free rates' +
    (spread ? ` plus ${percent(spread)}` : '') +
    (floor > 0 ? `, and at least ${percent(floor)} of the balance` : ''),
  penalty: (prepayment, segment) => ({
    amount: prepayment.balance * segment.size,
    rule: 'The floor applies: the lost yield does not exceed it.',
    makeWhole: {
      through: lastPeriodOf(prepayment, segment),
      discounting: 'riskFree',
      rule: 'Yield maintenance applies: the lost yield is above the floor.',
    },
  }),
  working: ({ balance }, { size }) =>
    size > 0 ? [percentLine('Minimum penalty rate', size), moneyLine('Minimum penalty', balance * size)] : [],
};
