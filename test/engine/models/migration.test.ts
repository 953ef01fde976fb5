import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseMarket, resolveMarket } from '../../../src-engine/market/resolve.ts';
import { generatorOf } from '../../../src-engine/models/migration/generator.ts';
import { migrationReport } from '../../../src-main/analysis/migration-report.ts';
import {
  chainMarket,
  chancesOver,
  GENERATOR,
  JUMPS,
  RATE,
  RATINGS,
  survivalOf,
  yearsTo,
} from '../../support/migration.ts';
import { priced } from '../../support/pricing.ts';

const reportOf = (market) => migrationReport(resolveMarket(market));

describe('the generator', () => {
  test('is the one that made the matrix', () => {
    const { rates, repairs } = generatorOf(chainMarket().migration);
    rates.forEach((row, from) =>
      row.forEach((rate, to) =>
        expect(rate).toBeCloseTo(GENERATOR[from][to] + (from === to ? GENERATOR[from][3] : 0), 6),
      ),
    );
    expect(repairs).toEqual([]);
  });

  test('has a negative rate set to zero, and says so', () => {
    // A reaches B through BBB within some years, so no steady rates leave that chance at exactly 0.
    const oneYear = [
      [0.9, 0.1, 0, 0],
      [0.05, 0.85, 0.09, 0.01],
      [0.01, 0.1, 0.8, 0.09],
    ];
    const { rates, repairs } = generatorOf({ ratings: RATINGS, oneYear });
    expect(rates[0][2]).toBe(0);
    expect(repairs).toEqual([expect.stringMatching(/negative rate, which was set to zero/)]);
  });

  test('is valid for any matrix whose rows add up', () => {
    const row = fc.array(fc.nat(20), { minLength: 4, maxLength: 4 }).filter((counts) => counts.some(Boolean));
    const valid = (rows) => {
      const oneYear = rows.map((counts) => counts.map((count) => count / counts.reduce((a, b) => a + b)));
      generatorOf({ ratings: RATINGS, oneYear }).rates.forEach((rates, from) => {
        expect(Math.min(...rates.toSpliced(from, 1))).toBeGreaterThanOrEqual(0);
        expect(rates.reduce((a, b) => a + b)).toBeCloseTo(0, 10);
      });
    };
    fc.assert(fc.property(fc.tuple(row, row, row), valid), { seed: 1, numRuns: 200 });
  });
});

describe('the spreads between ratings', () => {
  test('recover the default intensities from which the curves were made', () => {
    const { ratings, notes } = reportOf(chainMarket());
    ratings.forEach(({ intensities, flooredFrom }, rating) => {
      for (const intensity of intensities) expect(Math.abs(intensity - GENERATOR[rating][3])).toBeLessThan(0.5e-4);
      expect(flooredFrom).toBeNull();
    });
    expect(notes).toEqual([expect.stringMatching(/every rating’s default curve is met/)]);
  });

  test('give the chain’s chances of each rating over time', () => {
    const { chances } = reportOf(chainMarket()).ratings[1];
    for (const year of [0, 1, 5, 10]) {
      chancesOver(yearsTo(12 * year))[1].forEach((chance, to) => expect(chances[year][to]).toBeCloseTo(chance, 3));
    }
  });

  test.each(RATINGS)('meet the curve of %s in simulation when they move and jump', (rating) => {
    const credit = { recovery: 0, volatility: 0.4, meanReversion: 0.15 };
    const market = chainMarket({ credit, rateModel: { driver: JUMPS } });
    const { value } = priced(market, { type: 'zeroBond', notional: 1, maturity: '2033-12-21', rating });
    const years = yearsTo(84);
    const error = Math.log(value / survivalOf(RATINGS.indexOf(rating), years)) / years + RATE;
    expect(Math.abs(error)).toBeLessThan(1e-4);
  });

  test('rest on the floor where a worse rating has the better curve, and the error is shown', () => {
    const market = chainMarket();
    market.credit.B.hazard = [['1Y', 0.005]];
    const { ratings, notes } = reportOf(market);
    expect(ratings[2].flooredFrom).toBe(0);
    expect(notes.at(-1)).toMatch(/floored just above zero.*A .*; BBB .*; B \+/);

    const bond = priced(market, { type: 'zeroBond', notional: 1, maturity: '2031-12-21', rating: 'B' });
    expect(bond.notices).toEqual([expect.stringMatching(/bp a year above the B curve/)]);
  });

  test('stay finite where a better rating is sure to default and a worse one is not', () => {
    const credit = {
      A: {
        hazard: [
          ['1Y', 1e-6],
          ['5Y', 0],
        ],
        volatility: 3,
      },
      BBB: {
        hazard: [
          ['1Y', 10],
          ['5Y', 0],
        ],
        volatility: 0.4,
      },
      B: {
        hazard: [
          ['1Y', 3],
          ['5Y', 0.02],
        ],
      },
    };
    const migration = {
      ratings: RATINGS,
      oneYear: [
        [0.9, 0.1, 0, 0],
        [0.05, 0.85, 0.08, 0.02],
        [0, 0.2, 0.6, 0.2],
      ],
    };
    const market = parseMarket({
      ...chainMarket({ rateModel: { tenorMonths: 12, horizonYears: 12 }, migration }),
      credit,
    });
    expect(
      reportOf(market)
        .ratings.flatMap(({ errors }) => errors)
        .filter((error) => !Number.isFinite(error)),
    ).toEqual([]);
  });

  test('stay positive and finite for any curves', () => {
    const market = chainMarket();
    const hazard = fc.double({ min: 0, max: 2, noNaN: true });
    const positive = (hazards) => {
      RATINGS.forEach((name, at) => {
        market.credit[name] = {
          ...market.credit[name],
          volatility: 0.5,
          hazard: [
            ['2Y', hazards[at]],
            ['5Y', hazards[at + 3]],
          ],
        };
      });
      reportOf(market).ratings.forEach(({ intensities, errors }, rating, all) => {
        expect(errors.every(Number.isFinite)).toBe(true);
        intensities.forEach((each, year) => expect(each).toBeGreaterThan(all[rating - 1]?.intensities[year] ?? 0));
      });
    };
    fc.assert(fc.property(fc.array(hazard, { minLength: 6, maxLength: 6 }), positive), { seed: 1, numRuns: 30 });
  });
});

test.each([
  [
    {
      ratings: ['A', 'Z'],
      oneYear: [
        [1, 0, 0],
        [0, 1, 0],
      ],
    },
    /"Z" has no credit curve/,
  ],
  [
    {
      ratings: ['A', 'A'],
      oneYear: [
        [1, 0, 0],
        [0, 1, 0],
      ],
    },
    /"A" is listed twice/,
  ],
  [
    {
      ratings: ['A', 'B'],
      oneYear: [
        [0.9, 0.1],
        [0.1, 0.9],
      ],
    },
    /no default column/,
  ],
  [
    {
      ratings: ['A', 'B'],
      oneYear: [
        [0.9, 0.1, 0],
        [0.1, 0.7, 0.1],
      ],
    },
    /"B".* adds up to 90.00%/,
  ],
  [{ ratings: ['A'], oneYear: [[95, 5]] }, /must be from 0 to 1, not 95/],
])('a market with the migration %j is refused', (migration, reason) => {
  expect(() => chainMarket({ migration })).toThrow(reason);
});
