import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Formats } from '../../../src-main/shared/format.ts';
import { readNumber } from '../../../src-main/shared/parse/typed-number.ts';

const AMOUNT = { unit: 'USD' };
const RATE = { unit: '%', exponent: -2, wouldDo: (rate) => rate <= 1 };
const TERM = { unit: 'months' };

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
  expect(readNumber('5.1', 'en-US', RATE).value).toBe(0.051);
  expect(readNumber('6.125', 'en-US', RATE)).toEqual({ value: 0.06125, candidates: [] });
  expect(readNumber('6.125', 'de-DE', RATE)).toEqual({ value: 61.25, candidates: [0.06125] });
});

test.for([
  ['$1,250,000', AMOUNT, 1_250_000],
  ['USD 1.2m', AMOUNT, 1_200_000],
  ['750k', AMOUNT, 750_000],
  ['(500)', AMOUNT, -500],
  ['5.25%', RATE, 0.0525],
  ['525 bp', RATE, 0.0525],
  ['0 bp', RATE, 0],
  ['1.5%', { unit: 'bp', exponent: -4 }, 0.015],
  ['10 years', TERM, 120],
  ['18m', TERM, 18],
  ['18 months', { unit: 'years' }, 1.5],
])('%s is read in a field for %o as a tape reads it', ([text, target, value]) => {
  expect(readNumber(text, 'en-US', target).value).toBe(value);
});

test.for([
  ['€1,000', AMOUNT],
  ['10 years', AMOUNT],
  ['5%', TERM],
  ['$5', RATE],
])('%s is refused in a field for %o', ([text, target]) => {
  expect(readNumber(text, 'en-US', target).value).toBeUndefined();
});

test('what the window writes, it reads back, in any locale', () => {
  const locale = fc.constantFrom('en-US', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'en-IN', 'pl-PL', 'ar-EG', 'he-IL');
  const property = fc.property(locale, fc.integer(), (tag, cents) => {
    expect(readNumber(new Formats(() => tag).plain(cents / 100), tag).value).toBe(cents / 100);
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
