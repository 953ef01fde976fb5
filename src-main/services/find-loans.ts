import { setImmediate as nextTurn } from 'node:timers/promises';
import { distanceFrom, matcher } from '../shared/search.ts';
import { type LoanName, loanNamePages } from '../store/loans.ts';
import { listPortfolios } from '../store/portfolios.ts';
import type { Store } from '../store/store.ts';

export interface FoundLoan extends Omit<LoanName, 'row'> {
  readonly portfolioId: number;
}

export interface FoundLoans {
  /** The closest few. */
  readonly loans: readonly FoundLoan[];
  readonly count: number;
}

const MOST_LISTED = 8;

/** The loans of all portfolios that have every word of `search` in their ID or borrower. */
export async function findLoans(store: Store, search: string, signal: AbortSignal): Promise<FoundLoans> {
  const [matches, distance] = [matcher(search), distanceFrom(search)];
  const byDistance: FoundLoan[][] = [];
  let count = 0;
  for (const { id: portfolioId, revision } of listPortfolios(store)) {
    for (const page of loanNamePages(store, portfolioId, revision)) {
      for (const { id, borrower } of page) {
        if (!matches(`${id} ${borrower}`)) continue;
        const alike = (byDistance[distance(id, borrower)] ??= []);
        if (alike.length < MOST_LISTED) alike.push({ portfolioId, id, borrower });
        count++;
      }
      await nextTurn();
      // The user has typed on, and nobody waits for this answer.
      if (signal.aborted) return { loans: [], count: 0 };
    }
  }
  return { loans: byDistance.flat().slice(0, MOST_LISTED), count };
}
