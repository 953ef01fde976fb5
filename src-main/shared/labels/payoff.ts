import type { Lapse } from '../../../src-engine/loans/payoff/statement.ts';

/** Why a payoff letter holds no longer than it does. */
export const LAPSE_REASONS: Readonly<Record<Lapse, string>> = {
  payment: 'the next payment falls due',
  reset: 'the rate resets',
  notAllowed: 'the contract does not allow prepayment on the next day',
  penalty: 'the penalty changes',
  dayCount: 'the contract counts the next day’s interest differently',
};
