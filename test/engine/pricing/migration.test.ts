import { describe, expect, test } from 'vitest';
import { quoteLoan } from '../../../src-engine/pricing/quote/quote.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { chainMarket, chancesOver, JUMPS, RATE, RATINGS, yearsTo } from '../../support/migration.ts';
import { BASIS_POINT, loanOf, simulationOf, valued as valuedTerms } from '../../support/pricing.ts';

const HULL_WHITE = { type: 'hullWhite', meanReversion: 0.05, volatility: 0.009 };

const FIVE_YEARS = { rate: 0.06, start: TODAY, termMonths: 60, rating: 'BBB' };
const valued = (simulation, changes) => valuedTerms(simulation, { ...FIVE_YEARS, ...changes });

/**
 * The lender's value of a five-year quarterly bullet of 1,000,000 that recovers 40%, from each rating, on a tree of
 * Hull-White's state and the chain of `GENERATOR`. In the linear Gauss-Markov form the state x is a martingale of variance
 * ζ(t), and 1 at time t is worth P(0,t)·exp(−Hx − H²ζ/2) today. `redemption` is Infinity for a loan that cannot be cancelled.
 */
function treeValues(rate, redemption) {
  const { meanReversion: a, volatility } = HULL_WHITE;
  const zeta = (t) => (volatility ** 2 * Math.expm1(2 * a * t)) / (2 * a);
  const states = Array.from({ length: 301 }, (_, at) => (at - 150) * 0.001);
  const worth = (t, x) => {
    const h = -Math.expm1(-a * t) / a;
    return Math.exp(-RATE * t - h * x - (h * h * zeta(t)) / 2);
  };
  let values = states.map((x) => RATINGS.map(() => worth(yearsTo(60), x)));
  for (let quarter = 20; quarter > 0; quarter--) {
    const [from, to] = [yearsTo(3 * quarter - 3), yearsTo(3 * quarter)];
    const [moves, variance] = [chancesOver(to - from), zeta(to) - zeta(from)];
    const due = states.map((x, at) =>
      RATINGS.map((_, now) =>
        values[at].reduce(
          (sum, value, next) => sum + moves[now][next] * (value + (rate / 4) * worth(to, x)),
          0.4 * moves[now][3] * worth(to, x),
        ),
      ),
    );
    values = states.map((x) => {
      const weights = states.map((y) => Math.exp(-((y - x) ** 2) / (2 * variance)));
      const total = weights.reduce((sum, weight) => sum + weight);
      const held = RATINGS.map((_, now) => weights.reduce((sum, weight, at) => sum + weight * due[at][now], 0) / total);
      return quarter === 1 ? held : held.map((hold) => Math.min(hold, redemption * worth(from, x)));
    });
  }
  return values[150].map((value) => 1e6 * value);
}

describe('a migrating borrower’s loan', () => {
  const simulation = simulationOf(chainMarket({ rateModel: HULL_WHITE, credit: { recovery: 0.4 } }));
  const bullet = { frequency: 'quarterly', amortization: 'bullet' };

  test.each([
    ['A', 0.046, 'open', 1],
    ['BBB', 0.055, 'open', 1],
    ['B', 0.075, 'open', 1],
    ['B', 0.08, '2%(60)', 1.02],
  ])('has the tree’s value for %s at %f, %s', (rating, rate, prepayment, redemption) => {
    const result = valued(simulation, { ...bullet, rating, rate, prepayment });
    const [without, cancellable] = [Infinity, redemption].map(
      (cost) => treeValues(rate, cost)[RATINGS.indexOf(rating)],
    );
    expect(Math.abs(result.valueWithoutOption - without)).toBeLessThan(0.2 * BASIS_POINT);
    expect(Math.abs(result.value - cancellable)).toBeLessThan(2 * BASIS_POINT);
  });

  test('costs more to cancel, by what the same curves without migration leave out', () => {
    const terms = { rating: 'B', rate: 0.075 };
    const staying = valued(simulationOf({ ...simulation.market.market, migration: undefined }), terms);
    const { optionValue, migrationCost } = valued(simulation, terms);
    expect(migrationCost).toBeGreaterThan(20 * BASIS_POINT);
    expect(optionValue - migrationCost).toBeCloseTo(staying.optionValue, 2);
    expect(staying.migrationCost).toBeUndefined();
  });

  test('owes nothing to migration for a curve that the model cannot meet', () => {
    const { market } = simulation.market;
    const nobodyMoves = { ratings: RATINGS, oneYear: RATINGS.map((_, from) => [0, 0, 0, 0].with(from, 1)) };
    const credit = { ...market.credit, BBB: { ...market.credit.BBB, hazard: [['1Y', 0]] } };
    const { notices, migrationCost } = valued(simulationOf({ ...market, credit, migration: nobodyMoves }), {
      rate: 0.048,
    });
    expect(notices).toEqual([expect.stringContaining('the matrix allows no closer fit')]);
    expect(Math.abs(migrationCost)).toBeLessThan(0.2 * BASIS_POINT);
  });

  test('is worth par at its fair rate', () => {
    const { fairRate, fairRateWithoutOption } = quoteLoan(simulation, loanOf(FIVE_YEARS));
    expect(fairRate).toBeGreaterThan(fairRateWithoutOption);
    expect(valued(simulation, { rate: fairRate }).price).toBeCloseTo(100, 2);
  });

  test('has the same digits alone as after other loans', () => {
    const market = chainMarket({ credit: { volatility: 0.4, meanReversion: 0.15 }, rateModel: { driver: JUMPS } });
    const shared = simulationOf(market, 256);
    valued(shared, { rating: 'B', rate: 0.09, prepayment: 'YM1(24)', termMonths: 70, cpr: 0.1, barrier: 0.01 });
    expect(valued(shared, {})).toEqual(valued(simulationOf(market, 256), {}));
  });
});

const KINDS = [
  {},
  { prepayment: '3-2-1', amortization: 'bullet', start: '2025-08-05' },
  { prepayment: 'YM1(36),O(24)', rate: 0.07 },
  { behaviour: 'threshold', barrier: 0.01 },
  { barrier: 0.01, cpr: 0.08, recovery: 0.1 },
  { anyDay: true, frequency: 'annual' },
  { start: '2027-06-10', termMonths: 48 },
];

describe('with no moves between ratings, a loan has the default model’s value', () => {
  const nobodyMoves = { ratings: RATINGS, oneYear: RATINGS.map((_, from) => [0, 0, 0, 0].with(from, 1)) };
  const pairOf = (credit) => {
    const market = chainMarket({ migration: nobodyMoves, credit: { margin: 0.004, ...credit } });
    return [simulationOf(market), simulationOf({ ...market, migration: undefined })];
  };
  const [still, moving] = [pairOf({}), pairOf({ volatility: 0.4, meanReversion: 0.15 })];

  test.each(KINDS)('without jumps or spread volatility: %j', (terms) => {
    const [rated, plain] = still.map((simulation) => valued(simulation, terms));
    expect(rated.valueWithoutOption).toBeCloseTo(plain.valueWithoutOption, 0);
    expect(Math.abs(rated.value - plain.value)).toBeLessThan(0.2 * BASIS_POINT);
    expect(Math.abs(rated.borrowerOptionValue - plain.borrowerOptionValue)).toBeLessThan(0.5 * BASIS_POINT);
    expect(Math.abs(rated.expectedLife - plain.expectedLife)).toBeLessThan(0.02);
  });

  test.each(KINDS)('and nearly so when spreads move: %j', (terms) => {
    const [rated, plain] = moving.map((simulation) => valued(simulation, terms));
    expect(Math.abs(rated.value - plain.value)).toBeLessThan(1.5 * BASIS_POINT);
  });
});

test('a driver close to Brownian gives a loan its Brownian value', () => {
  const driver = { type: 'nig', alpha: 5000, beta: 0, delta: 5000 };
  const credit = { volatility: 0.4, meanReversion: 0.15 };
  for (const changes of [{}, { migration: undefined }]) {
    const [jumping, brownian] = [{ driver }, {}].map((rateModel) =>
      valued(simulationOf(chainMarket({ rateModel, credit, ...changes })), {}),
    );
    expect(Math.abs(jumping.value - brownian.value)).toBeLessThan(BASIS_POINT);
  }
});

describe('a matrix that is far from the ratings’ curves and recoveries', () => {
  const credit = { ...HULL_WHITE_MARKET.credit, A: { hazard: [['1Y', 0.004]], recovery: 0.6 } };
  const oneYear = [
    [0.92, 0.07, 0.009, 0.001],
    [0.04, 0.89, 0.066, 0.004],
    [0.005, 0.08, 0.865, 0.05],
  ];
  const plain = { ...HULL_WHITE_MARKET, credit };
  const markets = [{ ...plain, migration: { ratings: RATINGS, oneYear } }, plain];
  const bothOf = (terms) =>
    markets.map((market) =>
      valued(simulationOf(market, 256), { termMonths: 240, frequency: 'quarterly', amortization: 'bullet', ...terms }),
    );

  test.each(RATINGS)('leaves a loan to %s that cannot be prepaid as it is', (rating) => {
    const [migrating, staying] = bothOf({ rating, prepayment: 'none' });
    expect(migrating).toEqual({ ...staying, migrationCost: 0 });
  });

  test.each(RATINGS)('changes only the option of one to %s that can, by its migration cost', (rating) => {
    const [migrating, staying] = bothOf({ rating, rate: 0.07, prepayment: 'L(24)' });
    expect(migrating.valueWithoutOption).toBe(staying.valueWithoutOption);
    expect(migrating.optionValue - migrating.migrationCost).toBeCloseTo(staying.optionValue, 6);
  });

  test.each(RATINGS)('leaves a loan to %s that is repaid at its next payment at that payment’s value', (rating) => {
    const [migrating, staying] = bothOf({ rating, rate: 0.2 });
    expect(staying.expectedLife).toBeLessThan(0.26);
    expect(Math.abs(migrating.price - staying.price)).toBeLessThan(0.25);
  });
});
