import type { Day } from '../../dates/calendar.ts';
import type { ResolvedCredit } from '../../market/resolve.ts';
import type { Estimate } from '../estimate.ts';
import type { Run } from '../run.ts';
import { claimOf, type Flow } from './claim.ts';
import { simulate } from './simulate.ts';

/** The right to take `flows` on `expiry`; with `obliged`, the duty to. */
export interface European {
  readonly expiry: Day;
  readonly flows: readonly Flow[];
  readonly obliged?: boolean;
}

/** Who can default. A contract ends if the lender has defaulted by its expiry. */
export interface Parties {
  readonly borrower?: ResolvedCredit;
  readonly lender?: ResolvedCredit;
  /** Between their spread factors. */
  readonly correlation?: number;
}

/** The value of each contract and of their sum, all on the same paths. */
export function priceEuropeans(
  run: Run,
  contracts: readonly European[],
  { borrower, lender, correlation }: Parties = {},
): { each: Estimate[]; total: Estimate } {
  const claims = contracts.map(({ flows }) => claimOf(run.market, flows, borrower));
  const dates = contracts.map(({ expiry }) => expiry);
  const until = Math.max(...dates, ...contracts.map(({ flows }) => Math.max(...flows.map(({ paid }) => paid))));
  const credits = [borrower, lender].filter((credit) => credit !== undefined);
  const inOrder = [...contracts.entries()].sort(([, a], [, b]) => a.expiry - b.expiry);
  const [total, ...each] = simulate(run, { dates, until, credits, correlation }, (reader) => {
    const sum = new Float64Array(reader.paths.count);
    const payoffs: Float64Array[] = [];
    for (const [index, { expiry, obliged }] of inOrder) {
      reader.moveTo(expiry);
      const payoff = (payoffs[index] = reader.value(claims[index]!));
      const lenderSurvival = lender && reader.survival(credits.length - 1, expiry);
      for (let path = 0; path < sum.length; path++) {
        if (!obliged && payoff[path]! < 0) payoff[path] = 0;
        if (lenderSurvival) payoff[path]! *= lenderSurvival[path]!;
        sum[path]! += payoff[path]!;
      }
    }
    return [sum, ...payoffs];
  });
  return { each, total: total! };
}
