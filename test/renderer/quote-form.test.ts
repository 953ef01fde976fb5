import { expect, test } from 'vitest';
import { parseClause } from '../../src-engine/loans/clauses/clause.ts';
import { CLAUSE_PRESETS } from '../../src-engine/loans/clauses/kinds.ts';
import { firstDraft, readDraft } from '../../src-renderer/screens/quote/draft.ts';
import { clauseOf, stretchesOf, withAnother } from '../../src-renderer/screens/quote/segments.ts';

const DRAFT = { ...firstDraft(undefined), start: '2026-01-15' };

test.for([
  [{ principal: undefined }, 'principal', 'Loan amount is missing.'],
  [{ rate: undefined }, 'rate', 'Rate is missing.'],
  [{ maturity: '2025-01-01' }, 'maturity', 'Maturity must come after the start'],
  [{ prepayment: 'L(24),soon' }, 'prepayment', 'is not part of a prepayment clause'],
])('a draft with %j is faulted at %s, in the form’s words', ([changes, field, message]) => {
  expect(readDraft({ ...DRAFT, ...changes })).toEqual({ fault: { field, message: expect.stringContaining(message) } });
});

test('a field that was emptied falls back to its default, which is recorded', () => {
  expect(readDraft({ ...DRAFT, prepayment: '' }).contract.terms.defaults.prepayment).toBe('open');
});

test.for(CLAUSE_PRESETS)('the builder writes $name back as the same segments', ({ name }) => {
  const clause = parseClause(name, 180);
  expect(parseClause(clauseOf(stretchesOf(clause)), 180)).toEqual(clause);
});

test.for([
  ['open', 120, '1%(12)'],
  ['L(24)', 120, 'L(24),1%(12)'],
  ['L(24)', 30, 'L(24),1%(6)'],
  ['none', 120, 'L(108),1%(12)'],
  ['germany', 60, 'L(48),1%(12)'],
])('a segment added to %s over %i months gives %s', ([text, months, expected]) => {
  expect(clauseOf(withAnother(stretchesOf(parseClause(text, months)), months))).toBe(expected);
});
