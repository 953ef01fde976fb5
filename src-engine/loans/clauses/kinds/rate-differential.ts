import type { ClauseKind } from '../kind.ts';
import { interestInWords, interestPenalty, interestWorking } from './months-of-interest.ts';
import { lastPeriodOf } from './yield-maintenance.ts';

/** `RD3(60)`: what the payments to the segment's end are worth at this borrower's rates, and at least three months' interest. */
export const rateDifferential: ClauseKind = {
  code: 'RD',
  size: { label: 'minimum months of interest', unit: 'months' },
  label: 'Rate differential',
  family: 'yieldMaintenance',
  presets: [
    { name: 'canada', label: 'Canada: closed mortgage', segments: 'RD3(*)' },
    { name: 'australia', label: 'Australia: break cost', segments: 'RD(*)' },
  ],
  describe: (months) =>
    'The interest above the day’s rate for such a loan, to the end of this period' +
    (months > 0 ? `, and at least ${interestInWords(months)}` : ''),
  penalty: (prepayment, segment) => ({
    ...interestPenalty(prepayment, segment),
    rule:
      segment.size > 0
        ? `The penalty is ${interestInWords(segment.size)}: the rate differential does not exceed that.`
        : 'There is no penalty: the loan’s rate is not above the day’s.',
    makeWhole: {
      through: lastPeriodOf(prepayment, segment),
      discounting: 'credit',
      rule: 'The rate differential applies.',
    },
  }),
  working: interestWorking,
};
