import type { ClauseKind } from '../kind.ts';

const inWords = (months: number): string => `${months} ${months === 1 ? 'month’s' : 'months’'} interest`;

/** `I3(60)`: the balance plus three months' interest on it, at the rate of the period that has just ended. */
export const monthsOfInterest: ClauseKind = {
  code: 'I',
  size: { label: 'months of interest', unit: 'months', initial: 3 },
  label: 'Months of interest',
  family: 'penalty',
  presets: [{ name: 'three-months-interest', label: 'Three months’ interest', segments: 'I3(*)' }],
  describe: (months) => `${inWords(months)} on the balance`,
  brief: inWords,
  penalty: ({ balance, period }, { size }) => ({
    // A negative rate earns the borrower no refund.
    amount: (balance * Math.max(period.rate, 0) * size) / 12,
    rule: `The penalty is ${inWords(size)} on the balance.`,
  }),
};
