import { describe, expect, test } from 'vitest';
import { creditOf, resolveMarket } from '../../../src-engine/market/resolve.ts';
import { advanceOutlook, startOutlook } from '../../../src-engine/models/migration/outlook.ts';
import { ratingStack } from '../../../src-engine/models/migration/stack.ts';
import { Mean } from '../../../src-engine/monte-carlo/estimate.ts';
import { RatingChain, ratingScaleOf } from '../../../src-engine/monte-carlo/paths/rating-chain.ts';
import { claimOf } from '../../../src-engine/monte-carlo/payoffs/claim.ts';
import { PathReader } from '../../../src-engine/monte-carlo/payoffs/path-reader.ts';
import { requestFor } from '../../../src-engine/monte-carlo/payoffs/simulate.ts';
import { chainMarket, JUMPS, RATE, RATINGS, RECOVERIES, survivalOf, yearsTo } from '../../support/migration.ts';

/** Five years of quarters. */
const PERIODS = 20;

function simulate(file, count) {
  const market = resolveMarket(file);
  const stack = ratingStack(market);
  const dates = stack.tenor.dates.slice(0, PERIODS + 1);
  const request = requestFor({ market, settings: { paths: count, seed: 1 } }, { dates, until: dates.at(-1) });
  const reader = new PathReader({ ...request, spreads: stack.spreads });
  return { market, stack, dates, reader, spreads: reader.paths.spreads };
}

function meanOf(values) {
  const mean = new Mean();
  mean.add(values);
  return mean.estimate;
}

/** On each path, at each of `nodes`: the five-year bond's price in today's money, over every rating and default so far. */
function discountedBonds(file, rating, nodes, count = 8192) {
  const { market, stack, dates, reader, spreads } = simulate(file, count);
  const recoveries = stack.ratings.map(({ recovery }) => recovery);
  const chain = new RatingChain(ratingScaleOf(market, creditOf(market, rating)), count);
  const bonds = [];
  for (let node = 0; node <= PERIODS; node++) {
    reader.moveTo(dates[node]);
    if (nodes.includes(node)) {
      const ahead = stack.tenor.accruals.slice(node, PERIODS).map((accrual, at) => ({
        accrual,
        rows: RATINGS.map((_, j) => spreads[j].forward(node + at)),
      }));
      const riskFree = reader.value(claimOf(market, [{ amount: 1, paid: dates[PERIODS] }]));
      const onPath = (worth, path) => {
        const outlook = startOutlook(3, stack.tenor.times[node]);
        ahead.forEach(({ accrual, rows }, at) =>
          advanceOutlook(
            stack.chain,
            outlook,
            node + at,
            rows.map((row) => accrual * row[path]),
          ),
        );
        const paid = (from) =>
          recoveries.reduce(
            (sum, share, to) => sum + outlook.alive[3 * from + to] + share * outlook.defaulted[3 * from + to],
            0,
          );
        return (
          worth *
          recoveries.reduce(
            (sum, share, j) => sum + chain.alive[j][path] * paid(j) + share * chain.defaulted[j][path],
            0,
          )
        );
      };
      bonds.push(riskFree.map(onPath));
    }
    if (node === PERIODS) break;
    chain.fix(reader.paths, node);
    chain.advance();
  }
  return bonds;
}

describe('with migration and jumps both on', () => {
  const moving = { volatility: 0.4, meanReversion: 0.15 };
  const discount = Math.exp(-RATE * yearsTo(60));

  test.each([
    ['A', 'spot'],
    ['B', 'spot'],
    ['BBB', 'terminal'],
  ])('the discounted bond of %s keeps the mean of today’s curves under the %s measure', (rating, measure) => {
    const file = chainMarket({ credit: { ...moving, recovery: 0.3 }, rateModel: { driver: JUMPS, measure } });
    const today = discount * (0.3 + 0.7 * survivalOf(RATINGS.indexOf(rating), yearsTo(60)));
    for (const bonds of discountedBonds(file, rating, [4, 12, 20])) {
      const { value, standardError } = meanOf(bonds);
      expect(standardError).toBeLessThan(3e-4);
      expect(Math.abs(value - today)).toBeLessThan(3 * standardError + 1e-4);
    }
  });

  test('a discounted bond has no drift from where it stands, with recovery by the last rating', () => {
    const file = chainMarket({ credit: moving, rateModel: { driver: JUMPS } });
    expect(RATINGS.map((name) => file.credit[name].recovery)).toEqual(RECOVERIES);
    const [early, late] = discountedBonds(file, 'B', [8, 20], 16_384);
    const middle = meanOf(early).value;
    for (const side of [1, -1]) {
      const gains = late.map((bond, path) => (side * (early[path] - middle) > 0 ? bond - early[path] : 0));
      const { value, standardError } = meanOf(gains);
      expect(standardError).toBeLessThan(3e-4);
      expect(Math.abs(value)).toBeLessThan(3 * standardError + 1e-4);
    }
  });

  test('a worse rating pays more on every path, step and period', () => {
    const file = chainMarket({ credit: { volatility: 0.9, meanReversion: 0.8 }, rateModel: { driver: JUMPS } });
    const { stack, reader, spreads } = simulate(file, 512);
    let [least, most] = [Infinity, 0];
    for (const date of reader.paths.grid.dates) {
      reader.moveTo(date);
      for (let period = 0; period < PERIODS; period++) {
        const accrual = stack.tenor.accruals[period];
        let better = Float64Array.from(reader.paths.rates.forward(period));
        for (let rating = 0; rating < RATINGS.length; rating++) {
          const spread = spreads[rating].forward(period);
          const rates = better.map((rate, path) => ((1 + accrual * rate) * (1 + accrual * spread[path]) - 1) / accrual);
          const gaps = rates.map((rate, path) => rate - better[path]);
          [least, most, better] = [Math.min(least, ...gaps), Math.max(most, ...gaps), rates];
        }
      }
    }
    expect(least).toBeGreaterThan(0);
    expect(most).toBeGreaterThan(0.3);
  });
});
