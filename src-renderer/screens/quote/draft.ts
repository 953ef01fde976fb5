import { InputError, validated } from '../../../src-engine/errors.ts';
import type { BookBehaviour } from '../../../src-engine/loans/behaviour/book.ts';
import { LOAN_FIELD_NAMES, type LoanField } from '../../../src-engine/loans/fields.ts';
import { draftSchema, type Loan } from '../../../src-engine/loans/loan.ts';
import { checkLoan, type ResolvedLoan, resolveLoan } from '../../../src-engine/loans/resolve.ts';
import { indicesIn } from '../../../src-engine/market/index-forwards.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import type { ResolvedMarket } from '../../../src-engine/market/resolve.ts';
import { faultInWords } from '../../../src-main/shared/labels/faults.ts';
import { fieldOf, messageOf } from '../../lib/errors.ts';
import { preferences } from '../../lib/preferences.svelte.ts';
import { todaysDate } from '../../lib/today.ts';

/** A loan as far as it has been typed. */
export type Draft = Partial<Loan>;

export interface Fault {
  readonly message: string;
  /** Undefined where no one field of the form is to blame. */
  readonly field: LoanField | undefined;
}

/** Either the contract or the fault is there. */
export interface Reading {
  readonly contract?: ResolvedLoan;
  readonly fault?: Fault;
}

/** A plain loan to start typing over. */
export function firstDraft(market: Market | undefined): Draft {
  const ratings = Object.keys(market?.credit ?? {});
  return {
    principal: 1_000_000,
    rate: 0.065,
    start: market?.valuationDate ?? todaysDate(),
    ...preferences.value.usualTerms,
    rating: ratings[Math.floor(ratings.length / 2)],
  };
}

/** A failure in the form's words, with the field that it blames. */
export function faultOf(error: unknown): Fault {
  const blamed = fieldOf(error)?.replace(/^loan\./, '');
  const field = LOAN_FIELD_NAMES.find((name) => name === blamed);
  return { field, message: faultInWords({ field, message: messageOf(error) }) };
}

/** The contract that a draft describes, apart from any market. `usual` is the behaviour of a loan that states none. */
export function readDraft(draft: Draft, usual?: BookBehaviour): Reading {
  const stated = Object.entries<unknown>(draft).filter(([, value]) => value !== undefined && value !== '');
  try {
    return { contract: checkLoan(validated(draftSchema, Object.fromEntries(stated), 'The loan'), usual) };
  } catch (error) {
    if (error instanceof InputError) return { fault: faultOf(error) };
    throw error;
  }
}

/** A contract with its resets as `market` projects them; undefined if that market cannot give its rate. */
export function projectedIn(
  market: ResolvedMarket | undefined,
  contract: ResolvedLoan,
  usual?: BookBehaviour,
): ResolvedLoan | undefined {
  if (contract.terms.floating === undefined) return contract;
  try {
    return resolveLoan(contract.terms.loan, usual, market && indicesIn(market));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
