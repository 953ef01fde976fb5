import { describe, expect, test } from 'vitest';
import { built, flatMarket, OIS_CURVE, workbookOf } from '../../support/market-files.ts';

const curveOf = async (source, reading = {}, name = 'rates.csv') => built({ curve: { [name]: await source } }, reading);
const near = (tenors, rates, digits = 9) => tenors.map((tenor, at) => [tenor, expect.closeTo(rates[at], digits)]);

// The bootstrapped zero rates below are QuantLib 1.29's, with log-linear discount factors and no holidays.
describe('par quotes give QuantLib’s zero rates', () => {
  test('for OIS quotes, at the mid of bid and ask', async () => {
    const { market } = await curveOf(OIS_CURVE, {}, 'usd-sofr-2026-06-15.csv');
    expect(market.curve.points).toEqual(
      near(
        ['6M', '1Y', '2Y', '5Y', '10Y', '30Y'],
        [0.0371654641, 0.0358496529, 0.0348528327, 0.0358788232, 0.0391112397, 0.041380026],
      ),
    );
    expect(market.sources.curve).toMatch(/mid of bid and ask.*annual payments, ACT\/360/);
    expect(market.illustrative).toEqual(['rateModel', 'credit']);
  });

  test('for euro swaps with negative rates', async () => {
    const { market } = await curveOf(
      'maturity,rate\n6M,-0.003\n2Y,-0.0025\n5Y,-0.001\n10Y,0.003\n30Y,0.008',
      {},
      'eur-swaps.csv',
    );
    expect(market.currency).toBe('EUR');
    expect(market.curve.points).toEqual(
      near(['6M', '2Y', '5Y', '10Y', '30Y'], [-0.0030439883, -0.0024999294, -0.0010014908, 0.0030257563, 0.0082073536]),
    );
  });

  const TENORS = ['3M', '6M', '1Y', '2Y', '3Y', '5Y', '7Y', '10Y', '20Y', '30Y'];
  const HEADER = 'Date,"3 Mo","6 Mo","1 Yr","2 Yr","3 Yr","5 Yr","7 Yr","10 Yr","20 Yr","30 Yr"';
  const [YIELDS, OLDER] = ['4.3,4.2,4.0,3.8,3.75,3.9,4.1,4.3,4.7,4.8', '5,5,5,5,5,5,5,5,5,5.1'];
  const tags = TENORS.map((tenor) => `BC_${tenor.replace('M', 'MONTH').replace('Y', 'YEAR')}`);
  const xml = YIELDS.split(',').map((figure, at) => `<d:${tags[at]} m:type="Edm.Double">${figure}</d:${tags[at]}>`);

  test.each([
    ['as downloaded', `${HEADER}\n06/15/2026,${YIELDS}\n06/12/2026,${OLDER}`],
    ['oldest first, with ISO dates', `${HEADER}\n2026-06-12,${OLDER}\n2026-06-15,${YIELDS}`],
    ['with a blank column', `${HEADER.replace('"6 Mo"', '"4 Mo","6 Mo"')}\n6/15/26,${YIELDS.replace(',', ',,')}`],
    [
      'from FRED',
      `observation_date,DGS3MO,DGS6MO,DGS1,DGS2,DGS3,DGS5,DGS7,DGS10,DGS20,DGS30\n2026-06-15,${YIELDS}\n2026-06-16,,,,,,,,,,`,
    ],
    [
      'from the XML feed',
      `<?xml version="1.0"?><feed><m:properties><d:NEW_DATE>2026-06-15T00:00:00</d:NEW_DATE>${xml.join('')}</m:properties></feed>`,
    ],
  ])('for Treasury yields %s', async (_, text) => {
    const { market } = await curveOf(text);
    expect(market.valuationDate).toBe('2026-06-15');
    expect(market.curve.points).toEqual(
      near(
        TENORS,
        [
          0.0427686455, 0.0415639032, 0.0395845403, 0.0375446645, 0.0370686532, 0.0386614282, 0.0408139605,
          0.0430362933, 0.0479171103, 0.04918635,
        ],
      ),
    );
  });

  test('but not from a row whose columns have shifted, or for a date without a row', async () => {
    const text = `${HEADER.replace('"6 Mo"', '"4 Mo","6 Mo"')}\n06/15/2026,4.3,${YIELDS}\n06/15/2021,${OLDER},`;
    await expect(curveOf(text, { date: '2021-06-15' })).rejects.toThrow(/Row 3, for 2021-06-15, has shifted columns/);
    await expect(curveOf(text, { date: '2026-06-16' })).rejects.toThrow(/last date before it is 2026-06-15/);
  });
});

describe('zero rates', () => {
  const ecb = (tenor, rows) =>
    `"DATE","TIME PERIOD","Yield curve spot rate (YC.B.U2.EUR.4F.G_N_A.SV_C_YM.SR_${tenor})"\n${rows}`;

  test('from the ECB, one file a tenor, are of the last date that all files share', async () => {
    const { market } = await built({
      curve: {
        'b.csv': ecb('10Y', '"2026-06-12","12 Jun 2026","2.9"\n"2026-06-15","15 Jun 2026","3.0"'),
        'a.csv': ecb('1Y', '"2026-06-12","12 Jun 2026","-0.5"'),
      },
    });
    expect(market).toMatchObject({ valuationDate: '2026-06-12', currency: 'EUR' });
    expect(market.curve.points).toEqual(near(['1Y', '10Y'], [-0.005, 0.029]));
  });

  test('from the Bundesbank compound yearly', async () => {
    const keys = ['R005X', 'R10XX'].map((code) => `BBSIS.D.I.ZST.ZI.EUR.S1311.B.A604.${code}.R.A.A._Z._Z.A`);
    const { market } = await curveOf(
      `"",${keys.map((key) => `${key},${key}_FLAGS`).join()}\nDecimals,2,,2,\n2026-06-15,2.00,,3.00,`,
    );
    expect(market.curve.points).toEqual(near(['6M', '10Y'], [Math.log(1.02), Math.log(1.03)]));
  });

  test('from the Fed’s Svensson file pass over its parameters, forward rates and holidays', async () => {
    const { market } = await curveOf(
      '"Note: a staff product"\n\nDate,BETA0,SVENF01,SVENPY01,SVENY01,SVENY10,TAU2\n2026-06-15,4.4,3.1,3.2,3.5,4.25,-999.99\n2026-06-19,NA,NA,NA,NA,NA,NA',
    );
    expect(market.curve.points).toEqual(near(['1Y', '10Y'], [0.035, 0.0425]));
  });

  test('from the Bank of England come from its spot sheet, not its forward sheet', async () => {
    const sheet = (title, rates) => [
      ['', title],
      ['Maturity'],
      ['years:', 0.5, 10],
      ['#VALUE!'],
      [new Date('2026-06-15'), ...rates],
      [new Date('2026-06-16')],
    ];
    const { market } = await curveOf(
      workbookOf({
        info: [['About these curves']],
        '2. fwd curve': sheet('UK instantaneous nominal forward curve', [9, 9]),
        '4. spot curve': sheet('UK nominal spot curve', [3.8, 4.6]),
      }),
    );
    expect(market).toMatchObject({ valuationDate: '2026-06-15', currency: 'GBP' });
    expect(market.curve.points).toEqual(near(['6M', '10Y'], [0.038, 0.046]));
  });

  test.each([
    ['pasted', '1Y\t3.5%\n10Y\t4.25%'],
    ['pasted across', '1Y\t10Y\n3.5\t4.25'],
    ['typed with spaces', '1Y 3.5\n10Y  4.25%'],
    ['typed in words', '1 year 3.5 %\n10 years: 4.25 %'],
    ['typed with decimal commas', '1Y 3,5\n10Y 4,25'],
    ['in German', 'Laufzeit;Zins\n1 Jahr;3,5\n10 Jahre;4,25'],
    ['in basis points', 'Months,Rate (bp)\n120,425\n12,350'],
  ])('can be %s', async (_, text) => {
    const { market, notices } = await curveOf(text, { curveKind: 'zero' });
    expect(market.curve.points).toEqual(near(['1Y', '10Y'], [0.035, 0.0425]));
    expect(notices).toContain('The curve carries no date, so it is taken to be of 2026-06-15.');
  });

  test('follow from discount factors', async () => {
    const { market } = await curveOf('Tenor,Discount factor\n0D,1\n1Y,0.96');
    expect(market.curve.points).toEqual(near(['1Y'], [-Math.log(0.96)]));
  });
});

test.each([
  [
    'bill rates',
    'Date,4 WEEKS BANK DISCOUNT,4 WEEKS COUPON EQUIVALENT\n06/15/2026,4.1,4.2',
    /bill rates, not a par yield curve/,
    undefined,
  ],
  ['figures of no stated kind', '1Y,3.5\n10Y,4', /Say whether they are/, 'curveKind'],
  ['figures of no clear unit', 'Tenor,Zero rate\n1Y,0.1\n10Y,0.2', /does not show their unit/, 'curveUnit'],
  ['a tenor given twice', 'Tenor,Zero rate\n1Y,3\n12M,4', /1Y is there twice/, undefined],
  ['words for a rate', 'Tenor,Zero rate\n1Y,3\n5Y,high\n10Y,4', /5Y figure is "high"/, undefined],
])('a file of %s is refused with its cause', async (_, text, message, field) => {
  await expect(curveOf(text)).rejects.toMatchObject({ message: expect.stringMatching(message), field });
});

test('a quote with one side missing is used and told', async () => {
  const { notices } = await curveOf(OIS_CURVE.replace('3.69', ''), { curveKind: 'ois' });
  expect(notices).toContain('There is only a bid or an ask for 6M, which stands for the mid.');
});

test('a curve in another currency cannot join a market’s own credit figures', async () => {
  await expect(built({ curve: { 'eur-swaps.csv': OIS_CURVE } }, {}, flatMarket())).rejects.toThrow(
    /in EUR, but .* in USD/,
  );
});

test('a new curve keeps a market’s indices, but the sample’s built-in figures become assumptions again', async () => {
  const own = { 'Cost of funds': { tenorMonths: 12, basis: 0.004 } };
  const indices = { ...own, PRIME: { tenorMonths: 1, basis: 0.031 } };
  const on = async (base) =>
    (await built({ curve: { 'usd-sofr-2026-06-15.csv': OIS_CURVE } }, {}, base)).market.indices;
  expect(await on(flatMarket({ indices }))).toEqual(indices);
  expect(await on(flatMarket({ indices, illustrative: ['curve'] }))).toEqual(own);
});
