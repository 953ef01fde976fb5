import { addMonths } from '../../../dates/calendar.ts';
import type { ClauseKind } from '../kind.ts';
import { capped } from './percentage.ts';

export const euConsumer: ClauseKind = {
  code: 'EU',
  label: 'EU consumer cap',
  family: 'penalty',
  presets: [{ name: 'eu-consumer', label: 'EU consumer credit', segments: 'EU(*)' }],
  describe: (_, percent) =>
    `${percent(0.01)} of the balance, ${percent(0.005)} in the last year, and at most the interest still due`,
  penalty: ({ loan, date, next, balance, accruedInterest }) =>
    capped((addMonths(date, 12) >= loan.terms.maturity ? 0.005 : 0.01) * balance, {
      amount: loan.periods.slice(next).reduce((sum, { interest }) => sum + interest, 0) - accruedInterest,
      rule: 'The interest still due binds: it is less than the percentage of the balance.',
    }),
};
