import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bootstrapZeroRates } from '../../../src-engine/calibration/bootstrap.ts';
import { withDynamics } from '../../../src-engine/calibration/dynamics-edits.ts';
import { hazardsOfCds } from '../../../src-engine/calibration/hazards.ts';
import { fitBarrier } from '../../../src-engine/calibration/prepayment-fit.ts';
import { fitSpreadHistory } from '../../../src-engine/calibration/spread-history.ts';
import { fitSpreadOptions } from '../../../src-engine/calibration/spread-options.ts';
import { normalOfLognormal } from '../../../src-engine/calibration/swaption-approximation.ts';
import { volatilityBp } from '../../../src-engine/calibration/volatility-level.ts';
import { addMonths, formatDate, parseDate } from '../../../src-engine/dates/calendar.ts';
import { discountCurve } from '../../../src-engine/market/curve.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import { Simulation } from '../../../src-engine/pricing/loan/simulation.ts';
import { valueLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import { priceFields } from '../../../src-main/analysis/price-instruments.ts';
import { flatMarket, TODAY } from '../../support/market-files.ts';

const today = parseDate(TODAY);
const inMonths = (months) => formatDate(addMonths(today, months));

test('a bootstrapped curve prices every par bond at 100, whatever the sign of rates', () => {
  const YEARS = [1, 2, 5, 10, 30];
  const leg = { frequency: 'annual', dayCount: '30/360' } as const;
  const wiggles = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 5, maxLength: 5 });
  const property = fc.property(fc.integer({ min: -100, max: 700 }), wiggles, (level, moves) => {
    const quotes = YEARS.map((years, at) => ({ tenor: `${years}Y`, rate: (level + moves[at]) / 1e4, leg }));
    const curve = discountCurve(today, bootstrapZeroRates(today, quotes));
    const discount = (year) => curve((addMonths(today, 12 * year) - today) / 365);
    YEARS.forEach((years, at) => {
      const annuity = Array.from({ length: years }, (_, k) => discount(k + 1)).reduce((sum, each) => sum + each);
      expect(quotes[at].rate * annuity + discount(years)).toBeCloseTo(1, 10);
    });
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('bootstrapped CDS quotes are the fair spreads of the swaps that `price` values', () => {
  const points = [
    ['1Y', 0.01],
    ['5Y', 0.025],
  ] as const;
  const hazard = hazardsOfCds(today, resolveMarket(flatMarket()).discount, { name: 'X', points, recovery: 0.3 });
  const pricing = {
    market: resolveMarket(flatMarket({ credit: { X: { hazard, recovery: 0.3 } } })),
    settings: { paths: 128, seed: 1 },
  };
  for (const [tenor, spread] of points) {
    const cds = { type: 'cds', rating: 'X', notional: 1e6, spread, maturity: inMonths(12 * parseInt(tenor)) };
    expect(priceFields(cds, pricing).fairSpread).toBeCloseTo(spread, 8);
  }
});

test('a lognormal volatility of 25% on 4% for five years is QuantLib’s 98.713 bp', () => {
  expect(normalOfLognormal(0.25, 0.04, 5)).toBeCloseTo(0.0098713035, 9);
});

describe('volatility as one figure', () => {
  test('is QuantLib’s 84.7 bp for the five-into-five swaption under Hull-White', () => {
    expect(Math.abs(volatilityBp(resolveMarket(flatMarket())) - 84.699)).toBeLessThan(0.2);
  });

  test('scales the model, and can be set again after it was zero', () => {
    expect(withDynamics(flatMarket(), { volatilityBp: 84.699 / 2 }).rateModel.volatility).toBeCloseTo(0.005, 4);
    const again = withDynamics(withDynamics(flatMarket(), { volatilityBp: 0 }), { volatilityBp: 70 });
    expect(volatilityBp(resolveMarket(again))).toBeCloseTo(70, 6);
    expect(again.rateModel.horizonYears).toBe(30);
  });
});

test('jumps with tails too fat for a rating’s spreads are refused with the α that would do', () => {
  const market = flatMarket({ credit: { B: { hazard: [['5Y', 0.05]], volatility: 0.5 } } });
  const driver = { type: 'nig', alpha: 40, beta: 0, delta: 40 } as const;
  // 119 periods are still to fix, each with a loading of 0.5.
  expect(() => withDynamics(market, { driver })).toThrow(/alpha must be above 59.50.*spreads of B/);
});

describe('a history of spreads', () => {
  /** Weekly, from an Ornstein-Uhlenbeck process in the logarithm. */
  function history(volatility, reversion, years) {
    const uniform = fc
      .sample(fc.noBias(fc.integer({ min: 1, max: 2 ** 30 })), { seed: 3, numRuns: 104 * years })
      .map((n) => n / 2 ** 30);
    const decay = Math.exp((-reversion * 7) / 365);
    let log = 0;
    return Array.from({ length: 52 * years }, (_, week) => {
      const normal = Math.sqrt(-2 * Math.log(uniform[2 * week])) * Math.cos(2 * Math.PI * uniform[2 * week + 1]);
      log = decay * log + volatility * Math.sqrt((1 - decay ** 2) / (2 * reversion)) * normal;
      return { date: 7 * week, spread: 150 * Math.exp(log) };
    });
  }

  test('gives back its volatility and mean reversion, within three standard errors', () => {
    const [years, tenor] = [400, 0.25];
    const fit = fitSpreadHistory('BB', history(0.4, 0.3, years), tenor);
    expect(Math.abs(fit.meanReversion - 0.3)).toBeLessThan(3 * Math.sqrt((2 * 0.3) / years));
    const ofSpread = (fit.volatility * (1 - Math.exp(-fit.meanReversion * tenor))) / (fit.meanReversion * tenor);
    expect(Math.abs(ofSpread / 0.4 - 1)).toBeLessThan(3 / Math.sqrt(2 * 52 * years));
  });

  test('of a few years leaves the mean reversion alone, and one of a few weeks is refused', () => {
    expect(fitSpreadHistory('BB', history(0.4, 0.9, 3), 5)).toMatchObject({
      meanReversion: 0.1,
      reversionIsFitted: false,
    });
    expect(() => fitSpreadHistory('BB', history(0.4, 0.9, 1).slice(0, 8), 5)).toThrow(/too short/);
  });
});

describe('prices of options on a defaultable loan and rate', () => {
  const run = { market: resolveMarket(flatMarket()), settings: { paths: 2048, seed: 1 } };

  test('give back the spread volatility and mean reversion that made them', () => {
    const credit = { BB: { ...flatMarket().credit.BB, volatility: 0.6, meanReversion: 0.25 } };
    const pricing = { market: resolveMarket(flatMarket({ credit })), settings: { paths: 16_384, seed: 7 } };
    const loan = {
      principal: 1e6,
      rate: 0.06,
      start: inMonths(12),
      termMonths: 60,
      rating: 'BB',
      frequency: 'semiannual',
      amortization: 'bullet',
    };
    const cap = { type: 'cap', notional: 1e6, strike: 0.08, rating: 'BB', start: inMonths(6), maturity: inMonths(18) };
    const priceOf = (fields) => priceFields(fields, pricing).value / 1e6;
    const fit = fitSpreadOptions(run, 'BB', [
      {
        type: 'loanOption',
        expiryMonths: 12,
        termMonths: 60,
        strike: 0.06,
        price: priceOf({ type: 'loanOption', loan }),
      },
      { type: 'cap', expiryMonths: 6, termMonths: 12, strike: 0.08, price: priceOf(cap) },
    ]);
    expect(Math.abs(fit.volatility - 0.6)).toBeLessThan(0.03);
    expect(Math.abs(fit.meanReversion - 0.25)).toBeLessThan(0.05);
  });

  test('that rate volatility alone exceeds are refused', () => {
    const quote = { type: 'loanOption', expiryMonths: 12, termMonths: 60, strike: 0.06, price: 0.0001 } as const;
    expect(() => fitSpreadOptions(run, 'BB', [quote])).toThrow(
      /cost less than they would with a spread that never moves/,
    );
  });
});

test.each([
  { behaviour: 'threshold', barrier: 0.035, cpr: 0.06 },
  { behaviour: 'optimal', barrier: 0.015, cpr: 0.1 },
] as const)('the prepayment rates of $behaviour borrowers give back their barrier and turnover', (known) => {
  const market = resolveMarket(flatMarket({ credit: { SAFE: { hazard: [['5Y', 0]] } } }));
  const typical = { rating: 'SAFE', termMonths: 60, amortization: 'bullet' } as const;
  const others = new Simulation(market, { paths: 4096, seed: 9 });
  const parRate = 12 * Math.expm1(0.04 / 12);
  const observations = [-0.02, -0.005, 0, 0.005, 0.01, 0.015].map((incentive) => {
    const loan = { id: 'a', principal: 1e6, start: TODAY, rate: parRate + incentive, ...typical, ...known };
    return { incentive, observed: valueLoan(others, { row: 1, loan }).cancelByYear[0] };
  });
  const fit = fitBarrier({ market, settings: { paths: 2048, seed: 1 } }, observations, typical, known.behaviour);
  expect(Math.abs(fit.barrier - known.barrier)).toBeLessThan(0.002);
  expect(Math.abs(fit.cpr - known.cpr)).toBeLessThan(0.01);
});
