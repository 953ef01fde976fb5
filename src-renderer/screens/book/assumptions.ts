import { type Assumption, type AssumptionUse, tallyAssumptions } from '../../../src-engine/loans/assumptions.ts';
import type { Behaviour } from '../../../src-engine/loans/behaviour/presets.ts';
import { completeTerms } from '../../../src-engine/loans/terms.ts';
import type { Line } from './lines.ts';

/** A loan that states nothing it need not, from which the engine tells each default. */
const BARE_LOAN = { id: 'bare', principal: 1, rate: 0, start: '2000-01-01', termMonths: 12 };

/** 0 for a loan that no run has valued. */
const lentOf = ({ result }: Line): number => (result ? result.balance + result.undrawn : 0);

export function defaultsUsed(lines: readonly Line[], behaviour: Behaviour): AssumptionUse[] {
  const { defaults } = completeTerms(BARE_LOAN, behaviour);
  const defaultsOf = ({ terms }: Line): Assumption[] =>
    (terms.defaults ?? []).map((field) => ({
      field,
      // The clause's default depends on the loan: one that lists its own redemptions gets none.
      value: (field === 'prepayment' ? terms.prepayment : defaults[field]) ?? '',
      basis: 'default',
    }));
  return tallyAssumptions(lines, defaultsOf, lentOf);
}

export function importAssumptions(lines: readonly Line[]): AssumptionUse[] {
  return tallyAssumptions(lines, ({ terms }) => terms.assumed ?? [], lentOf);
}
