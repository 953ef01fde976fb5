import { expect, test } from 'vitest';
import { todaysFixing, withFixing, withIndex, withNewIndex } from '../../../src-engine/market/edits.ts';
import { BUILT_IN_INDICES, commonKey, indexNamed } from '../../../src-engine/market/indices.ts';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { curvesOf } from '../../support/contract.ts';
import { indexOn } from '../../support/floating-contract.ts';
import { HULL_WHITE_MARKET, INDICES } from '../../support/markets.ts';

const market = parseMarket(HULL_WHITE_MARKET);

test.each([
  ['1M Term SOFR', 'SOFR1M'],
  ['CME Term SOFR 3 Month', 'SOFR3M'],
  ['30-day Average SOFR', 'SOFR1M'],
  ['Daily Simple SOFR', 'SOFR'],
  ['WSJ Prime Rate', 'PRIME'],
  ['1-Year CMT', 'CMT1Y'],
  ['5 Yr US Treasury', 'CMT5Y'],
  ['6-Monats-Euribor', 'EURIBOR6M'],
  ['Euribor 1Y', 'EURIBOR12M'],
  ['€STR', 'ESTR'],
  ['Term SOFR', undefined],
  ['Prime + 2', undefined],
  ['3M LIBOR', undefined],
  ['FHLB cost of funds', undefined],
  ['constructor', undefined],
])('the index %s is %s', (name, key) => expect(indexNamed(market, name)?.key).toBe(key));

test('each built-in key is the one that its other names come to', () => {
  const keys = BUILT_IN_INDICES.map(({ key }) => key);
  expect(keys.map(commonKey)).toEqual(keys);
});

test.each(Object.entries(INDICES))('%s fixes as its formula says', (key, index) => {
  const { today, discount } = curvesOf(HULL_WHITE_MARKET, 'B');
  const expected = indexOn(index, today, (day) => discount((day - today) / 365));
  expect(todaysFixing(market, indexNamed(market, key))).toBeCloseTo(expected, 10);
});

test('a typed fixing makes an index the market’s own, until it is removed', () => {
  const typed = parseMarket(withFixing(market, indexNamed(market, 'PRIME'), 0.0675));
  expect(indexNamed(typed, 'WSJ Prime')).not.toHaveProperty('builtInCurrency');
  expect(todaysFixing(typed, indexNamed(typed, 'WSJ Prime'))).toBeCloseTo(0.0675, 12);
  expect(() => withNewIndex(typed, { key: 'Prime rate', basis: 0 })).toThrow(/already has "PRIME"/);
  expect(indexNamed(withIndex(typed, 'PRIME', undefined), 'PRIME')).toMatchObject({ basis: 0.031 });
});
