import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Formats } from '../../src-renderer/lib/format.ts';
import { readNumber } from '../../src-renderer/lib/parse.ts';

test.for([
  ['1,250,000.50', 'en-US', 1_250_000.5],
  ['1.250.000,50', 'de-DE', 1_250_000.5],
  ['250.000', 'de-DE', 250_000],
  ['250,000', 'en-US', 250_000],
  ['12,50,000', 'en-IN', 1_250_000],
  ['2.5m', 'en-GB', 2_500_000],
  ['1.250m', 'en-GB', 1_250_000],
  ['five', 'en-US', undefined],
])('%s in %s reads as %s, with no question', ([text, locale, value]) => {
  expect(readNumber(text, locale)).toEqual({ value, candidates: [] });
});

test.for([
  ['250.000', 'en-US', [250, 250_000]],
  ['250,000', 'de-DE', [250, 250_000]],
  ['1,250m', 'en-US', [1_250_000_000, 1_250_000]],
  ['5,25', 'en-US', [5.25]],
  ['5.25', 'de-DE', [5.25]],
])('%s in %s has no value until the user chooses from %s', ([text, locale, candidates]) => {
  expect(readNumber(text, locale)).toEqual({ value: undefined, candidates });
});

test('a percentage keeps its digits, and is not in doubt where only one reading is in range', () => {
  expect(readNumber('5.1', 'en-US', -2).value).toBe(0.051);
  expect(readNumber('6.125', 'en-US', -2, (rate) => rate <= 1)).toEqual({ value: 0.06125, candidates: [] });
  expect(readNumber('6.125', 'de-DE', -2, (rate) => rate <= 1)).toEqual({ value: 61.25, candidates: [0.06125] });
});

test('what the window writes, it reads back, in any locale', () => {
  const locale = fc.constantFrom('en-US', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'en-IN', 'pl-PL', 'ar-EG', 'he-IL');
  const property = fc.property(locale, fc.integer(), (tag, cents) => {
    expect(readNumber(new Formats(() => tag).plain(cents / 100), tag).value).toBe(cents / 100);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
