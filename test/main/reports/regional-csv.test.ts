import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHECK_IDS } from '../../../src-main/shared/labels/checks.ts';
import { tape } from '../../../src-main/jobs/tasks/reports.ts';
import { anyLoan } from '../../support/loan-arbitraries.ts';
import { HULL_WHITE_MARKET } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { read } from '../../support/tapes.ts';

const LOAN = { id: 'A', principal: 1234.5, rate: 0.05125, start: '2026-09-01', termMonths: 120, rating: 'BBB' };
const CONTEXT = { today: '2026-12-31', ratings: ['RISKFREE', 'BBB', 'B'] };

async function exported(loans, csvLocale) {
  const rows = loans.map((loan, at) => ({ row: at + 1, loan }));
  return Buffer.from((await tape({ rows, csvLocale }, { progress: () => undefined })).base64, 'base64');
}

test.for([
  [undefined, ',', '1234.5', '5.125%'],
  ['en-GB', ',', '1234.5', '5.125%'],
  ['es-MX', ',', '1234.5', '5.125%'],
  ['ar-EG', ',', '1234.5', '5.125%'],
  ['de-CH', ';', '1234.5', '5.125%'],
  ['it-CH', ';', '1234.5', '5.125%'],
  ...['de-DE', 'de', 'fr-FR', 'fr-CA', 'es-ES', 'pt-BR', 'en-ZA'].map((locale) => [locale, ';', '1234,5', '5,125%']),
])(
  'in %s, cells are parted by %s, numbers read %s and %s, and dates and text stay',
  async ([locale, delimiter, principal, rate]) => {
    const texts = { borrower: 'Smith; 1.5, Ltd', prepayment: 'L(24),2.5%(12)' };
    const rateSteps = [
      ['2028-09-01', 0.055],
      ['2030-09-01', 0.06],
    ];
    expect(
      parse(await exported([{ ...LOAN, ...texts, rateSteps }], locale), { delimiter, columns: true }),
    ).toMatchObject([
      { ...texts, principal, rate, start: '2026-09-01', rateSteps: '2028-09-01: 5.5%; 2030-09-01: 6%' },
    ]);
  },
);

/** Many have three decimals, which elsewhere would be a group of thousands. */
const amount = fc.oneof(
  fc.constantFrom(1.234, 999.999, 0.125, 1234, 250_000),
  fc.integer({ min: 1000, max: 999_999 }).map((mills) => mills / 1000),
  fc.integer({ min: 1, max: 1e11 }).map((cents) => cents / 100),
);
const awkward = fc.record(
  {
    principal: amount,
    balance: amount,
    rate: fc.constantFrom(0.00125, 0.125, 0.01234, 0.05, -0.001, 0),
    marketPrice: fc.constantFrom(99.125, 100, 1.234),
    borrower: fc.constantFrom('Müller; Söhne', 'Smith, "Jo"', '1,234', '1.234', '=1,5', 'a;b;c;d,e,f'),
    prepayment: fc.constantFrom('2.5-1.125', 'L(24),2.125%(12),1%(12)', '3-2-1, 12.5% free'),
    rateSteps: fc.constant([
      ['2027-10-01', 0.00125],
      ['2028-02-01', 0.05125],
    ]),
  },
  { requiredKeys: [] },
);

test.for([undefined, 'de-DE', 'de-CH'])(
  'a portfolio exported for %s imports again to the same loans, with no question',
  async (locale) => {
    const property = fc.asyncProperty(
      fc.array(fc.tuple(anyLoan, awkward), { minLength: 1, maxLength: 3 }),
      async (pairs) => {
        const loans = pairs.map(([loan, terms], at) => ({ ...loan, ...terms, id: `${at},5` }));
        const again = await read(await exported(loans, locale), {}, CONTEXT);
        expect([again.asked, again.doubted, again.reasons]).toEqual(['', '', []]);
        expect(again.loans).toEqual(loans);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  },
);

test.for([
  [';', '250.000', '5,25%', 250_000],
  [';', '123.456', '5,25%', 123_456],
  [';', '123,456', '5.25%', 123_456],
  [',', '"123,456"', '5%', 123_456],
  [';', '250,000', '5%', undefined],
  [';', '123.456', '5%', undefined],
  [',', '250.000', '5%', undefined],
])(
  'an export that was saved again with %s, thousands as in %s and a rate of %s is not read as decimals',
  async ([delimiter, principal, rate, expected]) => {
    const rows = [
      ['id', 'principal', 'statedBalance', 'rate', 'start', 'termMonths', 'rating'],
      ['A', principal, '', rate, '2026-09-01', '120', 'BBB'],
    ];
    const { loans, asked } = await read(rows.map((row) => row.join(delimiter)));
    expect([loans[0]?.principal, asked.includes('thousands or decimals')]).toEqual([expected, expected === undefined]);
  },
);

test('a route’s CSV follows csvLocale, and never locale', async () => {
  const book = await withPortfolio([LOAN]);
  const run = await book.value();
  const figures = { simulated: 1.5, expected: 1.25, figure: 0.25, standardError: 0.125, tolerance: 0.5 };
  const cases = [{ check: CHECK_IDS[0], label: '5Y', ...figures, passed: true, counts: true }];
  const checks = { market: HULL_WHITE_MARKET, settings: run.settings, cases, format: 'csv' };
  const contract = { loan: LOAN, currency: 'USD', today: '2026-09-01' };
  for (const csvOf of [
    (more) => book.file(`/runs/${run.id}`, { format: 'csv', ...more }),
    (more) => book.file('/schedule', { ...contract, format: 'csv', ...more }),
    (more) => book.file(`/portfolios/${book.id}?${new URLSearchParams(more)}`),
    async (more) => (await book.send('POST', '/analysis/checks/file', { ...checks, ...more })).text(),
  ]) {
    const plain = await csvOf({});
    expect(await csvOf({ locale: 'de-DE' })).toEqual(plain);
    const regional = parse(await csvOf({ csvLocale: 'de-DE' }), { delimiter: ';', bom: true });
    const withCommas = (cell) => (/^-?\d+\.\d+%?$/.test(cell) ? cell.replace('.', ',') : cell);
    expect(regional).toEqual(parse(plain, { bom: true }).map((row) => row.map(withCommas)));
  }
  const refused = await book.send('POST', `/exports/portfolios/${book.id}?csvLocale=de_DE`);
  expect([refused.status, (await refused.json()).error.field]).toEqual([400, 'csvLocale']);
});

test('an export whose headers were spelt out in words loses no term', async () => {
  const loan = { ...LOAN, amortizationMonths: 300, dayCount: 'ACT/360' };
  const [header, row] = String(await exported([loan], 'de-DE')).split('\n');
  expect((await read([header.replace(/[A-Z]/g, ' $&'), row])).loans).toEqual([loan]);
});
