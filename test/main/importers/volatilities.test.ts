import { describe, expect, test } from 'vitest';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import { Simulation } from '../../../src-engine/pricing/loan/simulation.ts';
import { valueLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import { importSwaptions } from '../../../src-main/importers/market/volatility/volatilities.ts';
import { built, flatMarket, SWAPTION_MATRIX, TODAY, workbookOf } from '../../support/market-files.ts';

const read = async (source, reading = {}) =>
  importSwaptions({ name: 'vols', source: await source }, reading, flatMarket());

describe('the same normal volatilities are read', () => {
  const sheet = (size) => [
    ['Tenor', '24M', '120M'],
    ['6M', 9 * size, 8 * size],
    ['60M', 8.5 * size, 7.5 * size],
  ];

  test.each([
    ['from a matrix in basis points', 'expiry,2Y,10Y\n6Mo,90,80\n5Yr,85,75'],
    ['from a matrix on its side', 'Normal vols (%),6M,5Y\n2Y,0.9,0.85\n10Y,0.8,0.75'],
    ['from a list of fractions', 'expiry,tenor,normal_vol\n6M,2Y,0.009\n6M,10Y,0.008\n5Y,2Y,0.0085\n5Y,10Y,0.0075'],
    [
      'from a list with other strikes',
      'Swaption,Offset,Vol (bp)\n6Mx2Y,0,90\n6Mx2Y,50,99\n6Mx10Y,0,80\n5Yx2Y,0,85\n5Yx10Y,0,75',
    ],
    ['from the sheet of the market’s date', workbookOf({ '2026-06-16': sheet(20), '2026-06-15': sheet(10) })],
  ])('%s', async (_, source) => {
    const { type, quotes } = (await read(source)).value;
    expect(type).toBe('normal');
    expect(
      Object.fromEntries(quotes.map((quote) => [`${quote.expiry} ${quote.swapMonths}`, quote.volatility])),
    ).toEqual({
      '6M 24': 0.009,
      '6M 120': 0.008,
      '5Y 24': 0.0085,
      '5Y 120': 0.0075,
    });
  });
});

test.each([
  ['that may be normal or lognormal', 'expiry,2Y,10Y\n1Y,25,22', 'swaptionType'],
  ['that are shifted by an unstated amount', 'Shifted lognormal,2Y,10Y\n1Y,25,22', 'shift'],
])('volatilities %s bring a question', async (_, text, field) => {
  await expect(read(text)).rejects.toMatchObject({ field });
});

test('a zero that stands for a missing quote is refused', async () => {
  await expect(read('expiry,2Y,10Y\n1Y,90,0\n2Y,88,80')).rejects.toThrow(/1Y × 10Y volatility is 0/);
});

describe('QuantLib’s Hull-White volatilities', () => {
  const fitted = async (reading) =>
    (await built({ swaptions: { 'vols.csv': SWAPTION_MATRIX } }, reading, flatMarket())).market;

  test('give back its mean reversion and volatility', async () => {
    const { rateModel, fit } = await fitted({ model: 'hullWhite' });
    expect(rateModel).toMatchObject({ meanReversion: expect.closeTo(0.04, 3), volatility: expect.closeTo(0.01, 4) });
    expect(fit.maxErrorBp).toBeLessThan(0.2);
  });

  test('are met by the LIBOR market model, and simulation confirms it', async () => {
    const { rateModel, fit } = await fitted({});
    expect(rateModel.type).toBe('lmm');
    expect(fit.rmsErrorBp).toBeLessThan(0.3);
    const simulated = fit.quotes.filter((quote) => 'simulatedBp' in quote);
    expect(simulated).toHaveLength(4);
    for (const { simulatedBp, marketBp } of simulated) expect(Math.abs(simulatedBp / marketBp - 1)).toBeLessThan(0.015);
  });

  // Ten years, open from the first: receiver swaptions by QuantLib 1.29's finite differences under that Hull-White model.
  test('make a market in which a cancellable loan costs within 4% of QuantLib’s Bermudan', async () => {
    const market = resolveMarket({
      ...(await fitted({})),
      credit: flatMarket({ credit: { SAFE: { hazard: [['1Y', 0]] } } }).credit,
    });
    const simulation = new Simulation(market, { paths: 4096, seed: 1 });
    const terms = { frequency: 'annual', amortization: 'bullet', dayCount: 'ACT/360', rating: 'SAFE' } as const;
    for (const [rate, bermudan] of [
      [0.03, 19_555],
      [0.04, 42_651],
    ]) {
      const loan = { id: 'a', principal: 1e6, rate, start: TODAY, termMonths: 120, ...terms };
      expect(Math.abs(valueLoan(simulation, { row: 1, loan }).optionValue / bermudan - 1)).toBeLessThan(0.04);
    }
  });

  test('are too few once the range leaves out most of them', async () => {
    await expect(fitted({ mostEndYears: 5 })).rejects.toThrow(/needs 5 quotes .* there are 2/);
  });
});

test('negative swap rates calibrate to normal volatilities, and refuse lognormal ones', async () => {
  const base = flatMarket({ currency: 'EUR', curve: { type: 'zero', points: [['30Y', -0.004]] } });
  const files = { swaptions: { 'vols.csv': SWAPTION_MATRIX } };
  expect((await built(files, {}, base)).market.fit.rmsErrorBp).toBeLessThan(1.5);
  await expect(built(files, { swaptionType: 'lognormal' }, base)).rejects.toThrow(/is -0.40%, so it has no lognormal/);
});
