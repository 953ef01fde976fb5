import { LOAN_FIELD_NAMES, LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
import { sameValue } from '../../../src-engine/loans/loan.ts';
import { format } from '../../lib/format.ts';
import { record, type Reversal, type Step, steps } from '../../state/undo.svelte.ts';
import { termOrNone } from '../book/term-text.ts';
import type { Draft } from './draft.ts';
import type { QuotePageState } from './page-state.svelte.ts';

/** As in "the change of Rate from 6.500% to 7.000%". */
export function editInWords(before: Draft, after: Draft): string {
  const changed = LOAN_FIELD_NAMES.filter((field) => !sameValue(before[field], after[field]));
  if (JSON.stringify(before.payments) !== JSON.stringify(after.payments)) return 'the change of the listed payments';
  const [only, ...others] = changed;
  if (only === undefined) return 'the confirmation of the assumed terms';
  const terms = `the change of ${format.list(changed.map((field) => LOAN_FIELDS[field].label))}`;
  return others.length > 0
    ? terms
    : `${terms} from ${termOrNone(only, before[only])} to ${termOrNone(only, after[only])}`;
}

/** Makes each edit of a loan that is not stored a step to undo. All the typing in one visit to a field is one step. */
export function recordEdits(page: QuotePageState, where: string): void {
  let open: { step: Step; fields: string; before: Draft } | undefined;

  const restoring = (fields: readonly (keyof Draft)[], source: Draft): Reversal => {
    return () => {
      const now = page.draft;
      page.replace({ ...now, ...Object.fromEntries(fields.map((field) => [field, source[field]])) });
      return Promise.resolve(restoring(fields, now));
    };
  };

  page.onrest = () => (open = undefined);
  page.onedit = (changes, previous) => {
    const fields = Object.keys(changes) as (keyof Draft)[];
    const continued = open?.step === steps.toUndo && open?.fields === fields.join() ? open : undefined;
    const before = continued?.before ?? previous;
    if (continued) steps.dropLast();
    open = undefined;
    if (JSON.stringify(before) === JSON.stringify(page.draft)) return;
    const reverse = restoring([...fields, 'assumed'], before);
    const step = { what: `${editInWords(before, page.draft)} in ${where}`, reverse, owner: page };
    record(step);
    open = { step, fields: fields.join(), before };
  };
}
