import type { ClauseKind } from '../kind.ts';

export const yieldMaintenance: ClauseKind = {
  code: 'YM',
  size: { label: 'least penalty', unit: 'percent' },
  label: 'Yield maintenance',
  family: 'yieldMaintenance',
  presets: [{ name: 'yield-maintenance', label: 'Yield maintenance', segments: 'YM1(*)' }],
  describe: (floor, percent) =>
    'The yield lost to the end of this period, at the day’s risk-free rates' +
    (floor > 0 ? `, and at least ${percent(floor)} of the balance` : ''),
  penalty: ({ loan, balance }, { size, to }) => ({
    amount: balance * size,
    rule: 'The floor binds: the lost yield does not exceed it.',
    makeWhole: {
      through: loan.periods.findLastIndex(({ month }) => month <= to),
      rule: 'Yield maintenance binds: the lost yield is above the floor.',
    },
  }),
};
