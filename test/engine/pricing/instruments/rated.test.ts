import { describe, expect, test } from 'vitest';
import {
  chainMarket,
  chancesOver,
  GENERATOR,
  JUMPS,
  RATE,
  RATINGS,
  RECOVERIES,
  survivalOf,
  yearsTo,
} from '../../../support/migration.ts';
import { priced } from '../../../support/pricing.ts';

const QUARTERS = Array.from({ length: 20 }, (_, quarter) => [yearsTo(3 * quarter), yearsTo(3 * quarter + 3)]);
const sum = (values) => values.reduce((a, b) => a + b);

/** The expected loss by `years`: default is a state that collects each rating's intensity times 1 − its recovery. */
function lossBy(rating, years) {
  const losing = GENERATOR.map((row, from) => row.with(3, row[3] * (1 - (RECOVERIES[from] ?? 0))));
  return chancesOver(years, losing)[rating][3];
}

describe.each(RATINGS.map((name, index) => [name, index]))('under a constant generator, %s', (rating, index) => {
  const market = chainMarket();
  const terms = { notional: 100, maturity: '2031-12-21', rating };

  test('has a zero bond that recovers by the last rating', () => {
    const expected = 100 * Math.exp(-RATE * yearsTo(60)) * (1 - lossBy(index, yearsTo(60)));
    expect(priced(market, { ...terms, type: 'zeroBond' }).value).toBeCloseTo(expected, 2);
  });

  test('has the default swap spread that pays for its losses', () => {
    const protection = sum(
      QUARTERS.map(([from, to]) => Math.exp(-RATE * to) * (lossBy(index, to) - lossBy(index, from))),
    );
    const annuity = sum(QUARTERS.map(([from, to]) => Math.exp(-RATE * to) * (to - from) * survivalOf(index, to)));
    const { fairSpread, value } = priced(market, { ...terms, type: 'cds', spread: 0.01 });
    expect(fairSpread).toBeCloseTo(protection / annuity, 5);
    expect(value).toBeCloseTo(100 * (protection - 0.01 * annuity), 2);
  });

  test('has a cap that follows the borrower’s rating, or keeps to today’s', () => {
    const still = chainMarket({ rateModel: { volatility: { a: 0, b: 0, c: 0, d: 0 } } });
    const cap = { ...terms, type: 'ratedCap', start: '2026-12-21', strike: 0.042 };
    const paid = (now, from, to) =>
      100 *
      Math.exp(-RATE * to) *
      Math.max(Math.expm1((RATE + GENERATOR[now][3]) * (to - from)) - 0.042 * (to - from), 0);
    const following = QUARTERS.flatMap(([from, to]) =>
      RATINGS.map((_, now) => chancesOver(from)[index][now] * survivalOf(now, to - from) * paid(now, from, to)),
    );
    const keeping = QUARTERS.map(([from, to]) => Math.exp(-GENERATOR[index][3] * to) * paid(index, from, to));
    expect(priced(still, cap, 128).value).toBeCloseTo(sum(following), 1.7);
    expect(priced(still, { ...cap, migrates: false }, 128).value).toBeCloseTo(sum(keeping), 1.7);
  });
});

describe('with moving spreads and jumps', () => {
  const market = chainMarket({ credit: { volatility: 0.4, meanReversion: 0.15 }, rateModel: { driver: JUMPS } });
  const terms = { notional: 100, start: '2027-12-21', maturity: '2029-12-21', strike: 0.06, rating: 'BBB' };

  test.each([true, false])('a cap less a floor is the swap, with migrates %s', (migrates) => {
    const [cap, floor, swap] = ['ratedCap', 'ratedFloor', 'swap'].map((type) =>
      priced(market, { ...terms, type, migrates }, 256),
    );
    expect(Math.min(cap.value, floor.value)).toBeGreaterThan(0.1);
    expect(cap.value - floor.value).toBeCloseTo(swap.value, 8);
    expect(priced(market, { ...terms, type: 'swap', migrates, strike: swap.fairRate }, 256).value).toBeCloseTo(0, 8);
  });

  test('a rating’s floating leg is worth the difference of its two bonds', () => {
    const alone = { ...market, migration: undefined };
    const bond = (months) => 100 * Math.exp(-RATE * yearsTo(months)) * survivalOf(1, yearsTo(months));
    const { value, standardError } = priced(alone, { ...terms, type: 'swap', strike: 0 }, 8192);
    expect(Math.abs(value - (bond(12) - bond(36)))).toBeLessThan(3 * standardError + 0.002);
  });
});
