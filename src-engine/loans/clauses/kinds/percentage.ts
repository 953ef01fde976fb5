import type { ClauseKind, Penalty } from '../kind.ts';
import { percentLine } from '../working.ts';

const PERCENTAGE_APPLIES = 'The percentage of the balance applies.';

export const percentage: ClauseKind = {
  code: '',
  size: { label: 'penalty', unit: 'percent', initial: 0.01 },
  label: 'Penalty',
  family: 'penalty',
  presets: [
    { name: '3-2-1', label: 'Step-down 3-2-1', segments: '3-2-1' },
    { name: '5-4-3-2-1', label: 'Step-down 5-4-3-2-1', segments: '5-4-3-2-1' },
    { name: '5-5-4-4-3-3-2-2-1-1', label: 'Step-down over ten years', segments: '5-5-4-4-3-3-2-2-1-1' },
    { name: 'uk', label: 'UK: 5-4-3-2-1, 10% free a year', segments: '5-4-3-2-1', freeShare: 0.1 },
  ],
  describe: (share, percent) => `${percent(share)} of the balance`,
  brief: (share, percent) => percent(share),
  penalty: ({ balance }, { size }) => ({ amount: balance * size, rule: PERCENTAGE_APPLIES }),
  working: (_, { size }) => [percentLine('Penalty rate', size)],
};

/** A percentage of the balance, or `cap` if that is less. */
export function capped(amount: number, cap: Penalty): Penalty {
  return cap.amount < amount ? { ...cap, amount: Math.max(cap.amount, 0) } : { amount, rule: PERCENTAGE_APPLIES };
}
