import { describe, expect, test } from 'vitest';
import { recognise } from '../../../src-main/importers/market/recognise.ts';
import { importSwaptions } from '../../../src-main/importers/market/volatility/volatilities.ts';
import {
  built,
  flatMarket,
  OIS_CURVE,
  SWAPTION_MATRIX,
  TODAY,
  TRANSITIONS,
  workbookOf,
} from '../../support/market-files.ts';

const ZERO = { curveKind: 'zero' };
const rows = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => line.split(','));

async function curve(source, reading = {}, place = {}) {
  const { market, notices } = await built({ curve: { file: await source } }, reading, undefined, { curve: place });
  return { ...market, points: market.curve.points, said: notices.join('\n') };
}
const asked = (promise, field, choices) => expect(promise).rejects.toMatchObject({ field, choices });

describe('several curves in one file', () => {
  const list = (rate) => rows(`Tenor,Zero rate\n1Y,${rate}\n10Y,${rate}`);
  const history = (rate, date = TODAY) => rows(`Date,1Y,5Y,10Y\n${date},${rate},${rate},${rate}`);

  test.each([
    ['lists', { Old: list(5), New: list(4) }],
    ['histories', { Old: history(5), New: history(4) }],
    ['a history and a list', { Old: history(5), New: list(4) }],
  ])('sheets with %s are asked about', async (_, sheets) => {
    await asked(curve(workbookOf(sheets), ZERO), 'curve.sheet', ['Old', 'New']);
    for (const sheet of ['new', '2'])
      expect((await curve(workbookOf(sheets), ZERO, { sheet })).points[0]).toEqual(['1Y', 0.04]);
    await asked(curve(workbookOf(sheets), ZERO, { sheet: 'Other' }), 'curve.sheet', ['Old', 'New']);
  });

  test('sheets by year are one curve, and notes, volatilities and spreads are none', async () => {
    const years = await curve(workbookOf({ A: history(5, '2025-06-16'), B: history(4) }), ZERO);
    expect([years.points[0], years.said]).toEqual([['1Y', 0.04], expect.stringMatching(/from the sheet "B"/)]);
    const others = {
      Notes: [['Fixed leg', '6M', 2]],
      Matrix: rows(SWAPTION_MATRIX),
      Credit: rows('Rating,Tenor,Spread\nA,1Y,50\nA,5Y,70'),
    };
    expect((await curve(workbookOf({ ...others, Curve: list(4) }))).points[0]).toEqual(['1Y', 0.04]);
  });

  test.each([
    ['a column each', 'Tenor,Norway,Sweden\n1Y,5,4\n5Y,5,4\n10Y,5,4', ['Norway', 'Sweden']],
    ['parameters above bare years', 'Menu,Norway,Sweden\nLLP,10,10\n1,5,4\n2,5,4\n10,5,4', ['Norway', 'Sweden']],
    ['named rates', 'Tenor,Norway rate,Sweden rate\n1Y,5,4\n10Y,5,4', ['Norway rate', 'Sweden rate']],
    ['long form', 'Country,Tenor,Rate\nNorway,2Y,5\nNorway,7Y,5\nSweden,1Y,4\nSweden,10Y,4', ['Norway', 'Sweden']],
    ['a history', `Date,Norway 1Y,Norway 10Y,Sweden 1Y,Sweden 10Y\n${TODAY},5,5,4,4`, ['Norway', 'Sweden']],
    ['a history by rows', `Date,Country,1Y,10Y\n2026-06-12,Sweden,4,4\n${TODAY},Norway,5,5`, ['Sweden', 'Norway']],
    ['titles over a history', `,Norway,,Sweden,\nDate,1Y,10Y,1Y,10Y\n${TODAY},5,5,4,4`, ['Norway', 'Sweden']],
    ['one column that names its figures', 'Tenor,Norway yield,Sweden\n1Y,5,4\n10Y,5,4', ['Norway yield', 'Sweden']],
    ['lists in a stack', 'Norway\nTenor,Rate\n1Y,5\n5Y,5\n\nSweden\nTenor,Rate\n1Y,4\n5Y,4', ['Norway', 'Sweden']],
    ['stacked lists of other tenors', 'Norway\nTenor,Rate\n3M,5\n6M,5\nSweden\n1Y,4\n5Y,4', ['Norway', 'Sweden']],
    [
      'titles of two cells under another',
      'In USD\nNorway,close\nTenor,Rate\n3M,5\n6M,5\nSweden,close\nTerm,Rate\n1Y,4\n5Y,4',
      ['Norway close', 'Sweden close'],
    ],
    ['names in two cases', 'Country,Tenor,Rate\nNorway,2Y,5\nSweden,5Y,4\nSWEDEN,1Y,4', ['Norway', 'Sweden']],
    ['a name with a full stop', 'Country,Tenor,Rate\nNorway,2Y,5\nSweden,5Y,4\nSweden.,1Y,4', ['Norway', 'Sweden']],
    ['a full-width name', 'Country,Tenor,Rate\nNorway,2Y,5\nSweden,5Y,4\nＳｗｅｄｅｎ,1Y,4', ['Norway', 'Sweden']],
    ['lists side by side', 'Norway,,,Sweden,\nTenor,Rate,,Tenor,Rate\n2Y,5,,1Y,4\n5Y,5,,3Y,4', ['Norway', 'Sweden']],
  ])('countries with %s are asked about', async (_, text, choices) => {
    await asked(curve(text, ZERO), 'curve.column', choices);
    await asked(curve(text, ZERO, { column: 'Finland' }), 'curve.column', choices);
    for (const chosen of [curve(text, ZERO, { column: 'sweden' }), curve(text, { ...ZERO, currency: 'SEK' })]) {
      const { points, currency } = await chosen;
      expect([points[0], currency]).toEqual([['1Y', 0.04], 'SEK']);
    }
  });

  test.each([
    ['units', 'Tenor,Old rate A,Tenor,Rate B\n2Y,5,1Y,4\n5Y,5,3Y,4\n,,7Y,4'],
    ['bare years', 'Years,Rate A,,Years,Rate B\n2,5,,1,4\n5,5,,3,4\n,,,7,4'],
    ['a gap in the first', 'Tenor,Rate A,Tenor,Rate B\n2Y,n/a,1Y,4\n5Y,5,3Y,4\n,,7Y,4'],
    ['other headers', 'Tenor,Rate A,Maturity,Rate B\n2Y,5,1Y,4\n5Y,5,3Y,4\n,,7Y,4'],
  ])('a list beside another has its own tenors, with %s', async (_, text) => {
    expect((await curve(text, ZERO, { column: 'Rate B' })).points).toEqual(
      ['1Y', '3Y', '7Y'].map((tenor) => [tenor, 0.04]),
    );
  });

  test('a list below another has its own unit, and sections of one curve stay together', async () => {
    const stack = 'Desk\nTenor,Rate (%)\n1Y,5\n5Y,5\nBroker\nTenor,Rate (bp)\n1Y,4\n5Y,4';
    await asked(curve(stack, ZERO), 'curve.column', ['Desk', 'Broker']);
    expect((await curve(stack, ZERO, { column: 'Broker' })).points[0]).toEqual(['1Y', 0.0004]);
    const sections = 'Short rate\nTenor,Rate\n3M,4\n1Y,4\nLong end\nTenor,Rate\n1Y,4\n5Y,4';
    for (const place of [{}, { column: 'Rate' }]) {
      expect((await curve(sections, ZERO, place)).points.map(([tenor]) => tenor)).toEqual(['3M', '1Y', '5Y']);
    }
  });

  test('a long header of another series does not join the curve, and no euro country is preferred', async () => {
    const text = `Date,Government bond 2 years,Government bond 10 years,Mortgage rate 30 years\n${TODAY},4,4,6`;
    await asked(curve(text, ZERO), 'curve.column', ['Government bond', 'Mortgage rate']);
    await asked(curve('Tenor,Italy,France\n1Y,4,3', { ...ZERO, currency: 'EUR' }), 'curve.column', ['Italy', 'France']);
  });

  test.each([
    ['a copy', { A: list(4), B: list(4) }],
    ['changes', { A: list(4), 'Daily change': list(0.5) }],
    ['workings behind the curve', { Curve: list(4), B: list(5) }],
  ])('a sheet with %s raises no question', async (_, sheets) => {
    expect((await curve(workbookOf(sheets))).points[0]).toEqual(['1Y', 0.04]);
  });

  test('the same rates in another form, or of another day, are only named', async () => {
    const { points, said } = await curve('Tenor,Previous rate,Rate (%),Rate (bp)\n1Y,5,4,400\n10Y,5,4,400', ZERO);
    expect([points[0], said]).toEqual([['1Y', 0.04], expect.stringMatching(/from "Rate \(%\)", not from/)]);
  });
});

describe('layouts of a curve', () => {
  test.each([
    ['codes in hundredths', `Date,ZC025YR,ZC100YR,ZC1000YR\n${TODAY},0.02,0.03,0.04`],
    ['codes', `Date,BD.CDN.3M.YLD,BD.CDN.1YR.YLD,BD.CDN.10YR.YLD\n${TODAY},2,3,4`],
    [
      'long headers',
      `Title,Bill 3 months,1 year bond,10-year bond,Indexed 10 year bond\nUnit,%,%,%,%\n${TODAY},2,3,4,1`,
    ],
    ['an index’s tenor in each header', `Date,Euribor 6M 3M,Euribor 6M 1Y,Euribor 6M 10Y\n${TODAY},2,3,4`],
    [
      'long form',
      `Date;D0;Value\n2026-06-12;3M;9\n2026-06-12;1J;9\n${TODAY};3M;2\n${TODAY};1J;3\n${TODAY};10J;4\n2026-06-16;1J;`,
    ],
    [
      'long form with codes',
      `Series,Day,Value\n${['Y_3M,%,2', 'Y_1Y,%,3', 'Y_10Y,%,4'].flatMap((line) => ['2026-06-12', TODAY].map((day) => line.replace('%', day))).join('\n')}`,
    ],
    ['words', `Date,Three-month bill,One-year bond,Ten-year bond\n${TODAY},2,3,4`],
    ['a column that looks like a tenor', `Date;D0;D1;Value\n${TODAY};CHF;3M;2\n${TODAY};CHF;1J;3\n${TODAY};CHF;10J;4`],
    [
      'a statistical download',
      `FREQ,TYPE,TIME_PERIOD,OBS_VALUE\nB,SR_3M,${TODAY},2\nB,SR_1Y,${TODAY},3\nB,SR_10Y,${TODAY},4`,
    ],
    ['last month’s rates beside them', 'Overnight index swaps\nIndex,Rate,Last month\n3M,2,5\n1Y,3,5\n10Y,4,5'],
    ['labels', 'Instrument,Rate\nZero 3M,2\nZero 1Y,3\nZero 10Y,4'],
    ['keys', ['3M 0.02', '1Y 0.03', '10Y 0.04'].map((end) => `20260615 ZERO/RATE/EUR/EUR1D/A365/${end}`).join('\n')],
  ])('%s', async (_, text) => {
    const { points, valuationDate } = await curve(text, ZERO);
    expect([valuationDate, ...points]).toEqual([TODAY, ['3M', 0.02], ['1Y', 0.03], ['10Y', 0.04]]);
  });

  // 183 days at 2% and then 182 at 4%, both simple on ACT/360.
  const YEAR = Math.log(1 + (0.02 * 183) / 360) + Math.log(1 + (0.04 * 182) / 360);

  test.each([
    'Tenor,Rate\n6M,2\n6x12,4\n2Y,3',
    'Instrument,Rate\nDepo 6M,2\nFRA 6x12,4\nSwap 2Y,3',
    'Type,Start,End,Rate\nDeposit,0D,6M,2\nFRA,6M,12M,4\nSwap,0D,2Y,3',
    'Type,Start,Tenor,Rate\nDeposit,2D,6M,2\nFRA,6M,6M,4\nSwap,2D,2Y,3',
    `Type,Start date,End date,Rate\nDeposit,${TODAY},2026-12-15,2\nFRA,2026-12-15,2027-06-15,4\nSwap,${TODAY},2028-06-15,3`,
    `${TODAY},MM/RATE/EUR/2D/6M,0.02\n${TODAY},FRA/RATE/EUR/6M/6M,0.04\n${TODAY},IR_SWAP/RATE/EUR/2D/6M/2Y,0.03`,
  ])('a FRA runs from its own start: %j', async (text) => {
    const { points, said } = await curve(text, { curveKind: 'swap', currency: 'EUR' });
    expect(points[1][1]).toBeCloseTo(YEAR, 12);
    expect(said).toMatch(/forward rates: 2026-12-15 to 2027-06-15/);
  });

  test('a FRA without its start, and a future, are refused as such', async () => {
    const withRow = (row) => curve(`Type,Tenor,Rate\nDeposit,6M,2\n${row}`, { curveKind: 'ois' });
    await expect(withRow('FRA,1Y,4')).rejects.toThrow(/Row 3 is a FRA, but does not say when it starts/);
    await expect(withRow('Future,9M,96.5')).rejects.toThrow(/Row 3 is a future/);
  });

  test('a table with an ultimate forward rate compounds annually', async () => {
    const { points } = await curve('Main menu,Sweden\nUFR,3.3\n1,4\n2,4\n10,4', ZERO);
    expect(points[0][1]).toBeCloseTo(Math.log(1.04), 12);
  });

  test('a first row without a tenor is not dropped in silence', async () => {
    expect((await curve('Tenor,Zero rate\nSOFR,4.3\n1Y,4\n10Y,4')).said).toMatch(/Row 2 has a figure, but no tenor/);
  });

  test('an assumed currency and a single tenor are said', async () => {
    const { said } = await curve(`Date,10Y\n${TODAY},2.1`, { curveKind: 'treasury' });
    expect(said).toMatch(/names no currency, so it is taken to be USD[^]*one tenor, 10Y, so it is flat/);
  });
});

const KEYED = `# Made-up quotes, in the layout of ORE's market data
20260615 FX/RATE/EUR/USD 1.1
20260615 IR_SWAP/RATE/USD/SOFR/2D/1D/1Y 0.04
20260615 IR_SWAP/RATE/USD/SOFR/2D/1D/10Y 0.04
#20260615 IR_SWAP/RATE/USD/SOFR/2D/1D/5Y 0.09
20260615 IR_SWAP/RATE/EUR/2D/6M/1Y 0.02
20260615 IR_SWAP/RATE/EUR/2D/6M/10Y 0.02
20260615 SWAPTION/RATE_NVOL/EUR/1Y/5Y/ATM 0.007
20260615 SWAPTION/RATE_NVOL/USD/1Y/5Y/ATM 0.009
20260615 SWAPTION/RATE_NVOL/USD/1Y/5Y/Smile/0.01 0.0004
20260615 SWAPTION/RATE_NVOL/USD/5Y/5Y/ATM 0.008
20260615 CDS/CREDIT_SPREAD/ALDER/SNRFOR/USD/XR14/5Y 0.012
20260615 CDS/CREDIT_SPREAD/ALDER/SNRFOR/EUR/XR14/5Y 0.05
20260615 RECOVERY_RATE/RATE/ALDER/SNRFOR/USD 0.25`;

const swaptions = async (source, place = {}) =>
  (await importSwaptions({ name: 'file', source: await source, ...place }, {}, flatMarket())).value;
const credit = async (source, place = {}) =>
  (await built({ credit: { file: await source } }, {}, flatMarket(), { credit: place })).market.credit;
const AT_THE_MONEY = [
  { expiry: '1Y', swapMonths: 60, volatility: 0.009 },
  { expiry: '5Y', swapMonths: 60, volatility: 0.008 },
];

describe('volatilities and credit figures', () => {
  test('one file of keyed quotes gives a curve, volatilities and CDS spreads with their recovery', async () => {
    await asked(curve(KEYED), 'curve.column', ['USD SOFR OIS', 'EUR 6M swaps']);
    const { points, currency } = await curve(KEYED, {}, { column: 'SOFR' });
    expect([currency, points.length]).toEqual(['USD', 2]);
    expect(points[0][1]).toBeCloseTo(Math.log(1 + (0.04 * 365) / 360), 12);
    expect(await swaptions(KEYED)).toEqual({ type: 'normal', shift: 0, quotes: AT_THE_MONEY });
    const { ALDER } = await credit(KEYED);
    // The spread is about the loss times the hazard.
    expect([ALDER.recovery, ALDER.hazard[0][1]]).toEqual([0.25, expect.closeTo(0.012 / 0.75, 3)]);
  });

  test.each([
    '-100bps,ATM,+100bps',
    '-100,0,100',
    'Vol -100 bp,Vol ATM,Vol +100 bp',
    'ATM-100,ATM,ATM+100',
    'ATM strike,ATM vol,ATM premium',
  ])('of a smile under %s, the column at the money is read', async (header) => {
    const smile = await swaptions(`Expiry,Tenor,${header}\n1Y,5Y,99,90,97\n5Y,5Y,88,80,86`);
    expect(smile.quotes).toEqual(AT_THE_MONEY);
  });

  test.each(['Expiry,Tenor,Vol ATM+100\n1Y,5Y,101', 'Expiry,Tenor,Strike,Vol\n1Y,5Y,ATM+100,101'])(
    'volatilities away from the money are refused: %j',
    (text) => expect(swaptions(text)).rejects.toThrow(/none is at the money/),
  );

  test('a keyed quote’s date may be in words', async () => {
    expect((await curve('"Jun 12, 2026",ZERO/RATE/EUR/A/A365/1Y,0.02')).valuationDate).toBe('2026-06-12');
  });

  test('a rating in two spellings is one, and a row without a figure is named', async () => {
    const source = 'Rating,Tenor,Spread (bp)\nbb,1Y,300\nBB,5Y,300\nBB,7Y,n/a';
    const { market, notices } = await built({ credit: { file: source } }, {}, flatMarket());
    expect([Object.keys(market.credit), market.credit.BB.hazard.length]).toEqual([['BB'], 2]);
    expect(notices).toContain('There is no figure in row 4.');
  });

  test('several sheets of volatilities or spreads are asked about, but not one of strikes', async () => {
    const matrix = rows('Expiry,5Y\n1Y,90\n5Y,80');
    await asked(swaptions(workbookOf({ A: matrix, B: matrix })), 'sheet', ['A', 'B']);
    expect((await swaptions(workbookOf({ Strikes: rows('Expiry,5Y\n1Y,4\n5Y,4'), B: matrix }))).quotes).toEqual(
      AT_THE_MONEY,
    );
    const spreads = (bp) => rows(`Rating,Spread (bp)\nBB,${bp}`);
    await asked(credit(workbookOf({ A: spreads(60), B: spreads(300) })), 'credit.sheet', ['A', 'B']);
    expect((await credit(workbookOf({ A: spreads(60), B: spreads(300) }), { sheet: 'B' })).BB.hazard[0][1]).toBeCloseTo(
      0.05,
      12,
    );
  });

  test.each([
    ['Rating,Banks spread (bp),Retail spread (bp)\nA,30,60\nBB,100,300', ['Banks spread (bp)', 'Retail spread (bp)']],
    ['Sector,Rating,Spread (bp)\nBanks,A,30\nBanks,BB,100\nRetail,A,60\nRetail,BB,300', ['Banks', 'Retail']],
  ])('spreads for several sectors are asked about: %j', async (text, choices) => {
    await asked(credit(text), 'credit.column', choices);
    expect((await credit(text, { column: 'Retail' })).BB.hazard[0][1]).toBeCloseTo(0.05, 12);
  });
});

describe('what a file is for', () => {
  test.each([
    [OIS_CURVE, ['curve']],
    ['Tenor,Norway,Sweden\n1Y,5,4\n5Y,5,4', ['curve']],
    [`observation_date,DGS10\n${TODAY},4.2`, ['curve']],
    [SWAPTION_MATRIX, ['swaptions']],
    ['Expiry,Tenor,-100bps,ATM\n1Y,1Y,99,90\n1Y,5Y,98,92\n5Y,5Y,92,88', ['swaptions']],
    ['Term,AAA,BBB\n1Y,20,90\n5Y,30,120', ['credit']],
    ['Ticker,3Y,5Y,Recovery\nALDR,20,30,0.4', ['credit']],
    [TRANSITIONS, ['migration']],
    ['Incentive (bp),CPR\n-100,5%\n100,45%', ['prepayments']],
    ['Rating,Type,Expiry,Term,Strike,Price\nBB,cap,1Y,4Y,7%,1.4%', ['spreadVolatility']],
    ['Rating,Term,Rate\nA,5Y,5.9%\nBBB,10Y,6.75%', ['rateSheet']],
    [KEYED, ['curve', 'swaptions', 'credit']],
    [workbookOf({ A: rows(SWAPTION_MATRIX), B: rows(OIS_CURVE) }), ['curve', 'swaptions']],
    ['Shopping\nMilk', []],
  ])('%#', async (source, roles) => {
    expect(await recognise({ name: 'file', source: await source })).toEqual(roles);
  });

  test('a tape is sent to a portfolio', async () => {
    const source = 'id,amount,rate,start,term\na,500,5,2020-01-15,120';
    await expect(recognise({ name: 'file', source })).rejects.toThrow(/Import loans/);
  });
});
