import { expect, test } from 'vitest';
import { illustrativeMarket } from '../../../src-engine/market/illustrative.ts';
import { bookReport } from '../../../src-main/reports/documents/book.ts';
import { drawPdf } from '../../../src-main/reports/writers/pdf/document.ts';
import { storedBook } from '../../../src-main/services/exporting.ts';
import { createFormatter } from '../../../src-main/shared/format.ts';
import { grid } from '../../../src-main/shared/table.ts';
import { built } from '../../support/market-files.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { openWorkbook, pdfPages, rowsOf } from '../../support/read-exports.ts';
import { read } from '../../support/tapes.ts';

const MADE_UP = { ...HULL_WHITE_MARKET, credit: illustrativeMarket(TODAY).credit, illustrative: ['credit'] };
const TERMS = { rate: 0.06, start: TODAY, termMonths: 60, amortization: 'bullet', prepayment: 'none', rating: 'BBB' };
const loan = (id, principal, more = {}) => ({ id, principal, ...TERMS, ...more });
const withCredit = (name, changes) => ({
  ...MADE_UP,
  credit: { ...MADE_UP.credit, [name]: { ...MADE_UP.credit[name], ...changes } },
});

async function reported(loans, { risk = false, ...choices } = {}) {
  const book = await withPortfolio(loans, choices);
  const run = await book.value();
  const { totals } = risk ? await book.job(`/runs/${run.id}/risk`) : run;
  const file = (format) => book.file(`/runs/${run.id}`, { format, locale: 'en-US' });
  const [pages, workbook] = [await pdfPages(await file('pdf')), await openWorkbook(await file('xlsx'))];
  const sheet = (name) => rowsOf(workbook.getWorksheet(name)).flat().join(' ').replace(/\s+/g, ' ');
  return { totals, pages, text: pages.join(' '), fronts: [pages[0], sheet('Summary')], sheet };
}

async function printed(printout, locale = 'en-US') {
  return pdfPages(Buffer.concat((await drawPdf(printout, createFormatter(locale), locale)).chunks));
}

test('made-up margins are named for the loans that are not anchored and whose margin was not typed', async () => {
  const { fronts, text } = await reported(
    [
      loan('a', 1000),
      loan('b', 2000, { rating: 'a' }),
      loan('anchored', 4000, { rating: 'B', extraMargin: 0.01 }),
      loan('typed', 8000, { rating: 'BB' }),
    ],
    { market: withCredit('BB', { margin: 0.02 }) },
  );
  for (const front of fronts) {
    expect(front).toContain('The margins of A and BBB are made up (2 loans, USD 3,000)');
    expect(front).toContain('Fit the market to your rate sheet');
  }
  expect(text).toContain('Source of margins As entered: no rate sheet was fitted. Made up for AAA, AA, A, BBB, B and');
});

test('made-up default rates are not called implied by market prices', async () => {
  const { pages, text, sheet } = await reported([loan('a', 1000)], { market: MADE_UP });
  for (const one of [pages[0], sheet('Assumptions')]) expect(one).toContain('rest on made-up default rates');
  expect(text).not.toContain('implied by market prices');
  expect(text).toContain('Source of margins Made up: no rate sheet was fitted.');
});

test('a book on the bank’s own figures, with its balances, has none of the notes', async () => {
  const { fronts } = await reported([loan('a', 1000, { start: '2025-01-15', balance: 900 })], { risk: true });
  for (const front of fronts) expect(front).not.toMatch(/made.up|Not started|scheduled balance|Measured|negative/i);
  expect(fronts[0]).toContain('are implied by market prices');
});

test('with a rate sheet, the ratings in use that had no offer are named, and fitted margins are shown', async () => {
  const marginByTerm = [
    ['5Y', 0.019],
    ['10Y', 0.0175],
  ];
  const offers = [{ row: 2, loan: loan('offer', 1e6), impliedMargin: 0.019, error: 0 }];
  const rateSheet = { source: 'sheet.csv', date: TODAY, behaviour: 'typical', offers };
  const { fronts, text, sheet } = await reported([loan('a', 1000), loan('b', 2000, { rating: 'B' })], {
    market: { ...withCredit('BBB', { marginByTerm }), rateSheet },
  });
  for (const front of fronts)
    expect(front).toContain(
      'No offer on the rate sheet was fitted for B, whose margins stay made up (1 loan, USD 2,000)',
    );
  for (const one of [text, sheet('Assumptions')]) expect(one).toContain(' 1.750% to 1.900% ');
});

test('loans that start after the valuation date are counted, and the risk figures name their base', async () => {
  const { fronts, pages, totals } = await reported(
    [
      loan('running', 1e6),
      loan('partly drawn', 5e5, { draws: [['2027-03-01', 1e5]] }),
      loan('later', 2e6, { start: '2027-02-06', balance: 1.9e6 }),
      loan('latest', 4e6, { start: '2027-03-06' }),
    ],
    { risk: true },
  );
  const base = Math.round(totals.value + 6.1e6).toLocaleString('en-US');
  for (const front of fronts) {
    expect(front).toMatch(/Not started or drawn by (Dec 21, 2026|2026-12-21): 2 loans, USD 6,000,000\./);
    expect(front).toContain('use a market of that date');
    expect(front).toContain(`measured on the fair value plus what is undrawn, USD ${base} in all`);
  }
  for (const one of [pages[1], fronts[1]])
    expect(one).toContain('rise by one point. Measured on the fair value plus what is undrawn.');
  expect(pages.find((page) => page.includes('partly drawn'))).toContain('Duration is measured on');
});

test('the notice of an import says what becomes of a tape that is later than its market', async () => {
  const tape = (date) => ['id,amount,balance,rate,start,term,as of', `a,500000,400000,5,2020-01-15,120,${date}`];
  expect((await read(tape('2026-12-11'))).said).toContain(
    'Loans that had started by 2026-08-21 are taken to have those balances, and any that start later count as undrawn.',
  );
  expect((await read(tape('2026-03-11'))).said).toContain('but are taken as outstanding on 2026-08-21.');
});

test('seasoned loans that state no balance are said to have their scheduled one', async () => {
  // Two of five equal yearly repayments have been made.
  const seasoned = { start: '2024-06-01', frequency: 'annual', amortization: 'linear' };
  const { fronts } = await reported([
    loan('a', 100_000, seasoned),
    loan('b', 200_000, seasoned),
    loan('stated', 400_000, { ...seasoned, balance: 1000 }),
    loan('new', 800_000, { start: '2026-12-01' }),
  ]);
  for (const front of fronts)
    expect(front).toContain('no stated balance (2 loans, USD 180,000) are taken at their scheduled balance');
});

test('a negative prepayment option cost is explained', async () => {
  const { fronts, totals } = await reported([loan('low', 1e6, { rate: 0.01, prepayment: 'open', cpr: 0.1 })]);
  expect(totals.optionValue).toBeLessThan(0);
  for (const front of fronts) expect(front).toContain('The prepayment option cost is negative because');
});

test('the behaviours are those that the loans have', async () => {
  const slow = { behaviour: 'threshold', barrier: 0.03, cpr: 0 };
  const byProduct = [
    ['Farm', slow],
    ['Unused', slow],
  ];
  const { text } = await reported(
    [
      loan('a', 1000),
      loan('b', 1000, { product: 'Farm' }),
      ...['c', 'd'].map((id) => loan(id, 1000, { behaviour: 'typical' })),
      ...[1, 2, 3, 4, 5, 6, 7].map((at) => loan(`own${at}`, 1000, { cpr: at / 100 })),
    ],
    { behaviour: { behaviour: 'optimal', barrier: 0, cpr: 0, byProduct } },
  );
  expect(text).toMatch(/Usual behaviour Professional \([^)]+\)\. An assumption, for 1 loan with/);
  expect(text).toContain('Behaviour of Farm Custom (threshold, refinancing threshold 3%');
  expect(text).toContain('Behaviour of 2 loans Typical');
  expect(text).toContain('Behaviour of 3 loans Others');
  expect(text).not.toContain('Unused');
});

test('a curve’s crossed quotes and spikes reach the assumptions', async () => {
  const curve = 'tenor,bid,ask\n1Y,3.50,3.52\n2Y,3.52,3.50\n3Y,4.50,4.52\n4Y,4.30,4.32\n10Y,4.00,4.02';
  const { market, notices } = await built({ curve: { 'usd-sofr-ois-2026-12-21.csv': curve } });
  const { text, sheet } = await reported([loan('a', 1000)], { market });
  for (const one of [text, sheet('Assumptions'), notices.join(' ')]) {
    expect(one).toContain('The bid is above the ask at 2Y.');
    expect(one).toContain('The forward rate jumps just before 3Y');
  }
});

test.for([
  ['Letter', 'en-US', true],
  ['A4', 'en-GB', true],
  ['Letter', 'en-US', false],
  ['A4', 'en-GB', false],
])('with every note, the first page fits on %s in %s (risk: %s)', async ([, locale, risk]) => {
  const assumed = { rating: 'filled', rate: 'filled', amortization: 'filled', prepayment: 'filled' };
  const low = { rate: 0.01, start: '2025-01-15', prepayment: 'open', cpr: 0.2, assumed };
  const book = await withPortfolio(
    [
      ...Object.keys(MADE_UP.credit).map((rating) => loan(rating, 1e9, { ...low, rating })),
      loan('at once', 1e6, { rate: 0.2, start: '2025-01-15', prepayment: 'open' }),
      loan('later', 2e9, { start: '2027-03-01' }),
      loan('unrated', 1000, { rating: 'Z' }),
      loan('matured', 1000, { start: '2010-01-01' }),
    ],
    {
      name: 'Commercial real estate and residential mortgages of the northern region',
      market: {
        ...MADE_UP,
        rateModel: { ...MADE_UP.rateModel, volatility: 0.035 },
        illustrative: ['curve', 'rateModel', 'credit'],
      },
    },
  );
  const { id } = await book.value();
  if (risk) await book.job(`/runs/${id}/risk`);
  await book.call('POST', `${book.path}/loans`, { remove: ['AAA'] });
  const report = bookReport({ ...(await storedBook(book.store, id)), madeUp: true });
  const [first, second] = await printed(report.printout(createFormatter(locale)), locale);

  const notes = [
    ...['This is a sample', 'is illustrative', 'Hull-White volatility', 'out of date', 'are made up (', 'Not started'],
    ...['scheduled balance', 'prepaid at once', 'was rejected', 'no longer outstanding', 'more assumptions'],
    ...['is negative because', 'Expected life', 'Defaults used:'],
    ...(risk ? ['Short rates down', 'By rating', 'in all.', 'Shock sizes:'] : ['has no risk figures']),
  ];
  for (const note of notes) expect(first).toContain(note);
  for (const part of ['Expected run-off by year', 'By rating', 'By clause', 'By maturity'])
    expect(`${first} ${second}`.split(part)).toHaveLength(2);
});

test('the charts stay on a first page of Letter that has the usual notes', async () => {
  const low = { rate: 0.01, start: '2025-01-15', prepayment: 'open', cpr: 0.1, assumed: { rating: 'filled' } };
  const { pages } = await reported([loan('a', 1e8, low), loan('b', 1e7, { start: '2027-03-01' })], {
    market: MADE_UP,
    risk: true,
  });
  expect(pages[0]).toMatch(/are made up.*Not started.*Value if rates move.*Short rates down.*Shock sizes/);
});

test('wherever a page ends, a note stays whole and with rows of its table, under their header', async () => {
  const note = { type: 'text', size: 'small', text: `Begins ${'and goes on '.repeat(30)}ends.` };
  const lengths = Array.from({ length: 12 }, (_, at) => 38 + at);
  const sections = lengths.map((length) => {
    const rows = Array.from({ length }, (_, at) => [at === length - 1 ? 'Last' : 'Row']);
    return { blocks: [{ type: 'table', table: grid('Title', [['Header', 'text']], rows, ['Total']) }, note] };
  });
  const pages = await printed({ title: '', footer: '', sections });
  const noted = pages.filter((page) => /Begins|goes on|ends\./.test(page));
  expect(pages.length).toBeGreaterThan(lengths.length);
  expect(noted).toHaveLength(lengths.length);
  for (const page of noted) expect(page).toMatch(/Header .*Last Total Begins .* ends\./);
});

test('the change report names the base of a duration where something is undrawn', async () => {
  const { value, job, call, path } = await withPortfolio([loan('a', 1e6), loan('b', 1e6, { start: '2027-03-01' })]);
  const before = await value();
  await job(`/runs/${before.id}/risk`);
  await call('POST', `${path}/loans`, { remove: ['a'] });
  const { base64 } = await job(`/runs/${(await value()).id}/explain/${before.id}/report`, { format: 'pdf' });
  const pages = await pdfPages(Buffer.from(base64, 'base64'));
  expect(pages.join(' ')).toContain('Duration is measured on the fair value plus what is undrawn.');
});
