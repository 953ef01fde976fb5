import { addMonths } from '../../../dates/calendar.ts';
import type { ClauseKind, Prepayment } from '../kind.ts';
import { moneyLine, percentLine } from '../working.ts';
import { capped } from './percentage.ts';

const shareOf = ({ loan, date }: Prepayment): number => (addMonths(date, 12) >= loan.terms.maturity ? 0.005 : 0.01);

function interestDue({ loan, next, accruedInterest }: Prepayment): number {
  return loan.periods.slice(next).reduce((sum, { interest }) => sum + interest, 0) - accruedInterest;
}

export const euConsumer: ClauseKind = {
  code: 'EU',
  label: 'EU consumer cap',
  family: 'penalty',
  presets: [{ name: 'eu-consumer', label: 'EU consumer credit', segments: 'EU(*)' }],
  describe: (_, percent) =>
    `${percent(0.01)} of the balance, ${percent(0.005)} in the last year, and at most the interest still due`,
  penalty: (prepayment) =>
    capped(shareOf(prepayment) * prepayment.balance, {
      amount: interestDue(prepayment),
      rule: 'The interest still due applies: it is less than the percentage of the balance.',
    }),
  working: (prepayment) => [
    percentLine('Penalty rate', shareOf(prepayment)),
    moneyLine('Interest still due', interestDue(prepayment)),
  ],
};
