import {
  assumedByDefault,
  type Assumption,
  type AssumptionUse,
  tallyAssumptions,
} from '../../../src-engine/loans/assumptions.ts';
import { type BookBehaviour, takenFromBook } from '../../../src-engine/loans/behaviour/book.ts';
import { BEHAVIOUR_ENTRIES } from '../../../src-engine/loans/behaviour/fields.ts';
import { DEFAULTS } from '../../../src-engine/loans/loan.ts';
import type { DefaultsUsed } from '../../../src-engine/loans/terms.ts';
import type { Line } from './lines.ts';

/** 0 for a loan that no run has valued. */
const lentOf = ({ result }: Line): number => (result ? result.balance + result.undrawn : 0);

export function defaultsUsed(lines: readonly Line[], book: BookBehaviour): AssumptionUse[] {
  const defaultsOf = ({ terms: { defaults, prepayment, behaviour, product } }: Line): Assumption[] => {
    if (defaults === undefined) return [];
    // The clause's default depends on the loan: one that lists its own redemptions gets none.
    const values: DefaultsUsed = { ...DEFAULTS, prepayment };
    const ofContract = defaults.flatMap((field) =>
      field in BEHAVIOUR_ENTRIES ? [] : [[field, values[field]] as const],
    );
    return assumedByDefault({ ...Object.fromEntries(ofContract), ...takenFromBook({ ...behaviour, product }, book) });
  };
  return tallyAssumptions(lines, defaultsOf, lentOf);
}

export function importAssumptions(lines: readonly Line[]): AssumptionUse[] {
  return tallyAssumptions(lines, ({ terms }) => terms.assumed ?? [], lentOf);
}
