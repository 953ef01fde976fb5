import type { ClauseKind } from '../kind.ts';
import { moneyLine, percentLine } from '../working.ts';
import { capped } from './percentage.ts';

export const france: ClauseKind = {
  code: 'FR',
  label: 'French cap',
  family: 'penalty',
  presets: [{ name: 'france', label: 'France: six months’ interest, at most 3%', segments: 'FR(*)' }],
  describe: (_, percent) => `Six months’ interest, and at most ${percent(0.03)} of the balance`,
  penalty: ({ balance, period }) => ({
    ...capped(0.03 * balance, {
      amount: (balance * period.rate) / 2,
      rule: 'Six months’ interest applies: it is less than 3% of the balance.',
    }),
    byRate: { perRate: balance / 2, most: 0.03 * balance },
  }),
  working: ({ balance, period }) => [
    percentLine('Loan’s rate', period.rate),
    moneyLine('Six months’ interest', (balance * period.rate) / 2),
    moneyLine('3% of the amount', 0.03 * balance),
  ],
};
