import type { ClauseKind, Penalty, Prepayment, Segment, WorkingLine } from '../kind.ts';
import { moneyLine, percentLine } from '../working.ts';

export const interestInWords = (months: number): string => `${months} ${months === 1 ? 'month’s' : 'months’'} interest`;

export function interestPenalty({ balance, period }: Prepayment, { size }: Segment): Penalty {
  return {
    // A negative rate earns the borrower no refund.
    amount: (balance * Math.max(period.rate, 0) * size) / 12,
    rule: `The penalty is ${interestInWords(size)} on the balance.`,
    byRate: size === 0 ? undefined : { perRate: (balance * size) / 12, most: Infinity },
  };
}

export function interestWorking(prepayment: Prepayment, segment: Segment): WorkingLine[] {
  const interest = moneyLine(interestInWords(segment.size), interestPenalty(prepayment, segment).amount);
  return [percentLine('Loan’s rate', prepayment.period.rate), ...(segment.size > 0 ? [interest] : [])];
}

/** `I3(60)`: the balance plus three months' interest on it, at the rate of the period that has just ended. */
export const monthsOfInterest: ClauseKind = {
  code: 'I',
  size: { label: 'months of interest', unit: 'months', initial: 3 },
  label: 'Months of interest',
  family: 'penalty',
  presets: [{ name: 'three-months-interest', label: 'Three months’ interest', segments: 'I3(*)' }],
  describe: (months) => `${interestInWords(months)} on the balance`,
  brief: interestInWords,
  penalty: interestPenalty,
  working: interestWorking,
};
