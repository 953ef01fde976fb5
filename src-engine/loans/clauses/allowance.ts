// The yearly allowance: a part of the loan that may be repaid at par, whatever the clause asks.
import { InputError, quoted } from '../../errors.ts';
import { lastDrawDate } from '../draws.ts';
import type { Loan } from '../loan.ts';
import type { ResolvedLoan } from '../resolve.ts';
import { presetOf } from './kinds.ts';

const ALLOWANCE = /[\s,](\d+(?:\.\d+)?) ?% free$/i;

/** Parts a clause such as `5-4-3-2-1, 10% free` into the two fields that it stands for. */
export function splitAllowance(text: string): { prepayment: string; freeShare?: number } {
  const found = ALLOWANCE.exec(text.trimEnd());
  if (found === null) return { prepayment: text };
  if (Number(found[1]) > 100) throw new InputError(`The allowance in ${quoted(text)} is above 100%.`, 'prepayment');
  return { prepayment: text.slice(0, found.index).trim().replace(/,$/, ''), freeShare: Number(`${found[1]!}e-2`) };
}

/** The loan's own, or the one written after its clause; else its preset's, or 0. */
export function freeShareOf({ freeShare, prepayment = '' }: Pick<Loan, 'freeShare' | 'prepayment'>): number {
  const written = splitAllowance(prepayment);
  if (freeShare !== undefined && (written.freeShare ?? freeShare) !== freeShare) {
    throw new InputError(
      `freeShare differs from the allowance in ${quoted(prepayment)}: give one of them.`,
      'freeShare',
    );
  }
  return freeShare ?? written.freeShare ?? presetOf(written.prepayment)?.freeShare ?? 0;
}

/** The changes that put a loan under a preset to compare. Its allowance stays, unless it is not to be cancellable at all. */
export function underClause(preset: string): Pick<Loan, 'prepayment' | 'freeShare'> {
  return { prepayment: preset, ...(preset === 'none' && { freeShare: undefined }) };
}

/** Whether the allowance can be used after payment `k`: the first in or after a twelfth clause month, once all is drawn. */
export function hasAllowance({ terms, periods }: ResolvedLoan, k: number): boolean {
  if (terms.freeShare === 0 || k === periods.length - 1) return false;
  const { month, end } = periods[k]!;
  return Math.floor(month / 12) > Math.floor((periods[k - 1]?.month ?? 0) / 12) && end > lastDrawDate(terms);
}
