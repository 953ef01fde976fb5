import { quoted } from '../../../src-engine/errors.ts';
import type { LoanValuation } from '../../../src-engine/pricing/results.ts';

const MOST_LOAN_NOTICES = 10;

/** Each notice once, with the loans that have it. */
export function loanNotices(loans: readonly Pick<LoanValuation, 'id' | 'notices'>[]): string[] {
  const byText = new Map<string, { first: string; count: number }>();
  for (const { id, notices } of loans) {
    for (const text of notices) {
      const { first = id, count = 0 } = byText.get(text) ?? {};
      byText.set(text, { first, count: count + 1 });
    }
  }
  const lines = [...byText].map(
    ([text, { first, count }]) => `Loan ${quoted(first)}${count > 1 ? ` and ${count - 1} more` : ''}: ${text}`,
  );
  const unlisted = lines.length - MOST_LOAN_NOTICES;
  return unlisted > 0 ? [...lines.slice(0, MOST_LOAN_NOTICES), `--format json shows ${unlisted} more notices.`] : lines;
}
