import type { Loan } from '../../../src-engine/loans/loan.ts';
import { type ResolvedLoan, resolveLoan } from '../../../src-engine/loans/resolve.ts';
import { indicesIn } from '../../../src-engine/market/index-forwards.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import type { Letterhead } from '../../shared/letterhead.ts';

/** What a document for the borrower is made from that needs no valuation. */
export interface ContractInput {
  readonly loan: Loan;
  /** It projects the resets and discounts a make-whole amount. */
  readonly market?: Market | undefined;
  readonly currency: string;
  /** The day on which the loan's stated balance holds, unless the market gives it. */
  readonly today: string;
  readonly letterhead?: Letterhead;
  readonly madeUp?: boolean;
  readonly locale?: string;
}

export function contractOf({ loan, market }: ContractInput): ResolvedLoan {
  return resolveLoan(loan, undefined, market && indicesIn(resolveMarket(market)));
}

export function todayOf({ market, today }: ContractInput): string {
  return market?.valuationDate ?? today;
}
