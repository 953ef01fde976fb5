import type { BookBehaviour } from '../../../../src-engine/loans/behaviour/book.ts';
import type { Loan } from '../../../../src-engine/loans/loan.ts';
import type { Rejection } from '../../../../src-engine/loans/rejection.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import type { Settings } from '../../../../src-engine/monte-carlo/settings.ts';
import type { Quote, QuoteAlternatives } from '../../../../src-engine/pricing/results.ts';
import type { Letterhead } from '../../../shared/letterhead.ts';

export const COPIES = ['lender', 'borrower'] as const;
export type Copy = (typeof COPIES)[number];

export interface QuotedLoan {
  readonly loan: Loan;
  readonly quote: Quote;
  /** The borrower's copy needs none. */
  readonly alternatives?: QuoteAlternatives;
}

/** Who makes the offer, and for how long. */
export interface Offer {
  readonly letterhead?: Letterhead;
  /** The last day on which it holds. Without one, the terms are only indicative. */
  readonly expires?: string;
}

export interface TermSheetInput extends Offer {
  /** The borrower's leaves out the rating, the margin, and every value and rate that comes from the model. */
  readonly copy: Copy;
  /** Each starts on a new page. */
  readonly loans: readonly QuotedLoan[];
  readonly rejected?: readonly Rejection[];
  readonly market: Market;
  readonly settings: Settings;
  /** Of the loans that state none. */
  readonly behaviour?: BookBehaviour;
  readonly madeUp?: boolean;
  readonly locale?: string;
}
