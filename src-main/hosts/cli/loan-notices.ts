import { quoted } from '../../../src-engine/errors.ts';
import type { LoanValuation } from '../../../src-engine/pricing/results.ts';
import { idsByNotice } from '../../reports/documents/plain.ts';

const MOST_LOAN_NOTICES = 10;

/** Each notice once, with the loans that have it. */
export function loanNotices(loans: readonly Pick<LoanValuation, 'id' | 'notices'>[]): string[] {
  const lines = idsByNotice(loans).map(
    ([text, ids]) => `Loan ${quoted(ids[0])}${ids.length > 1 ? ` and ${ids.length - 1} more` : ''}: ${text}`,
  );
  const unlisted = lines.length - MOST_LOAN_NOTICES;
  return unlisted > 0 ? [...lines.slice(0, MOST_LOAN_NOTICES), `--format json shows ${unlisted} more notices.`] : lines;
}
