import { parse } from 'csv-parse/sync';
import { getDocumentProxy } from 'unpdf';
import { expect, test } from 'vitest';
import { dataUrl, imagesIn, JPEG, png } from '../../support/images.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { openWorkbook, pdfPages, recordsOf, rowOf, styleAt } from '../../support/read-exports.ts';

/** Its instalment is the textbook 1,199.10, of which 1,000 is the first month's interest. */
const LOAN = {
  id: 'M-1',
  borrower: 'Müller & Łukasz',
  principal: 200_000,
  rate: 0.06,
  start: TODAY,
  termMonths: 360,
  dayCount: '30/360',
  prepayment: '3-2-1',
  anyDay: true,
  rating: 'BBB',
};
const LETTERHEAD = { bank: 'First Example Bank', officer: 'A. Officer', logo: dataUrl(png()) };
const FOR_THE_LENDER = /BBB|\brating|margin|fair|value|price|behaviour|return|hurdle|capital|option|risk.weight/i;

async function documents(letterhead = LETTERHEAD, loan = LOAN, market = HULL_WHITE_MARKET) {
  const application = await withPortfolio([], { market });
  const { call, file, marketId } = application;
  await call('PATCH', '/preferences/letterhead', letterhead);
  const source = { loan, market, currency: 'USD', today: TODAY, locale: 'en-US' };
  return {
    ...application,
    sheet: (copy = 'borrower') => file('/term-sheet', { ...source, marketId, copy, expires: '2027-01-29' }),
    letter: (more?) => file('/payoff-letter', { ...source, date: '2027-02-03', issued: '2027-01-25', ...more }),
    schedule: (format, more?) => file('/schedule', { ...source, format, ...more }),
  };
}

test('a term sheet carries the bank’s name and logo, the officer and the expiry', async () => {
  const sheet = await (await documents()).sheet();
  expect(await pdfPages(sheet)).toEqual([
    expect.stringMatching(/^First Example Bank.*This offer holds until Jan 29, 2027\. Your loan officer: A\. Officer/),
  ]);
  expect(imagesIn(sheet)).toEqual([[60, 20]]);
});

test('a logo that is refused leaves the earlier one in place', async () => {
  const { call, sheet } = await documents({ logo: dataUrl(JPEG, 'png') });
  const refusal = await call('PATCH', '/preferences/letterhead', {
    bank: 'Other',
    logo: dataUrl(png().subarray(0, 60)),
  });
  expect(refusal.error).toMatchObject({ field: 'logo', message: expect.stringContaining('cut short') });
  expect(await call('GET', '/preferences/letterhead')).toMatchObject({ bank: '', logo: dataUrl(JPEG, 'jpeg') });
  expect(imagesIn(await sheet())).toEqual([[96, 48]]);
});

test('a payoff letter states the balance, interest, penalty, total, interest per day and how long it holds', async () => {
  const letter = await (await documents()).letter();
  const [page, ...others] = await pdfPages(letter);
  // One payment leaves 199,800.90, which earns 33.30015 a day. By 30/360, 21 January to 3 February is 12 days.
  expect(page).toMatch(
    /Balance 199,800\.90 Interest to the payoff date 399\.60 Prepayment penalty 5,994\.03 Total 206,194\.53/,
  );
  expect(page).toMatch(/Amount repaid 199,800\.90 Penalty rate 3% Prepayment penalty 5,994\.03/);
  expect(page).toContain('add USD 33.30 for each further day, until Feb 20, 2027');
  expect(page).toMatch(/^First Example Bank.*Issued Jan 25, 2027.*Your loan officer: A\. Officer/);
  expect([others, imagesIn(letter)]).toEqual([[], [[60, 20]]]);
});

test('a payoff letter says so if its loan or the curve behind its penalty is made up, or a term is assumed', async () => {
  const loan = { ...LOAN, prepayment: 'YM1(*)', assumed: { prepayment: 'filled' } };
  const { letter } = await documents({}, loan, { ...HULL_WHITE_MARKET, illustrative: ['curve'] });
  expect((await pdfPages(await letter({ madeUp: true })))[0]).toMatch(
    /This is a sample.*made-up interest rates.*were assumed/,
  );
  expect((await pdfPages(await letter({ choices: { referenceYield: 0.04 } })))[0]).not.toMatch(/made.up/);
});

test('the schedule’s workbook holds real numbers and dates with formats, and its CSV the same payments', async () => {
  const { schedule } = await documents();
  const sheet = (await openWorkbook(await schedule('xlsx'))).getWorksheet('Schedule');
  const rows = recordsOf(sheet);
  const first = { Payment: 1199.1, Interest: 1000, Principal: 199.1, Balance: 199_800.9 };
  expect(rows[0]).toEqual({ 'No.': 1, Date: new Date('2027-01-21'), ...first });
  expect([styleAt(sheet, 1, 1).numFmt, styleAt(sheet, 1, 2).numFmt]).toEqual(['yyyy-mm-dd', '#,##0.00']);
  expect(rows.slice(359)).toMatchObject([{ Balance: 0 }, { 'No.': 'Total', Principal: 200_000 }]);

  const lines = parse(await schedule('csv'));
  expect(lines).toHaveLength(361);
  expect(lines.slice(0, 2).map(String)).toEqual([
    'number,date,payment,interest,principal,balance',
    '1,2027-01-21,1199.1,1000,199.1,199800.9',
  ]);
});

test('a seasoned loan’s schedule starts at its next payment, unless it is asked for from the start', async () => {
  const { schedule } = await documents({}, { ...LOAN, start: '2025-12-01' });
  const first = async (more?) => parse(await schedule('csv', more))[1].slice(0, 2);
  expect(await first()).toEqual(['13', '2027-01-01']);
  expect(await first({ fromStart: true })).toEqual(['1', '2026-01-01']);
});

test.for([
  ['a step-down', {}, {}],
  ['yield maintenance', { prepayment: 'YM1(*)' }, {}],
  ['a rate differential', { prepayment: 'RD(*)' }, { comparisonRate: 0.05 }],
  ['a floating rate', { index: 'SOFR3M', spread: 0.02, floor: 0.03, resetMonths: 3, termMonths: 60 }, {}],
  ['a rate that is refinanced at once', { rate: 0.3, prepayment: 'open', termMonths: 60 }, {}],
])('under %s, nothing for the borrower shows rating, margin, value or return', async ([, changes, choices]) => {
  const loan = {
    ...LOAN,
    extraMargin: 0.01,
    recovery: 0.5,
    riskWeight: 0.5,
    assumed: { rating: 'filled' },
    ...changes,
  };
  const { sheet, letter, schedule } = await documents(LETTERHEAD, loan, {
    ...HULL_WHITE_MARKET,
    illustrative: ['credit'],
  });
  const textOf = async (pdf) => {
    const { info } = await (await getDocumentProxy(new Uint8Array(pdf))).getMetadata();
    return [...(await pdfPages(pdf)), ...Object.values(info)].join(' ');
  };
  const { worksheets } = await openWorkbook(await schedule('xlsx'));
  const texts = [
    await textOf(await sheet()),
    await textOf(await letter({ choices })),
    worksheets.flatMap((one) => [one.name, ...one.rows]).join(' '),
    String(await schedule('csv')),
  ];
  for (const text of texts) expect(text).not.toMatch(FOR_THE_LENDER);
  expect(await textOf(await sheet('lender'))).toMatch(FOR_THE_LENDER);
});

test.for([
  ['a formula', '=1+1'],
  ['markup', '<b>A</b> &amp; (B) \\n _x0041_'],
  ['Greek and Cyrillic', 'Τράπεζα Банк'],
  ['very long', 'W'.repeat(198)],
])('names that are %s stay text in every export', async ([, name]) => {
  const [bank, officer, borrower] = ['1', '2', '3'].map((mark) => `${name}${mark}`);
  const { sheet, letter, schedule } = await documents({ ...LETTERHEAD, bank, officer }, { ...LOAN, borrower });
  const squeezed = (text) => text.replaceAll(' ', '');
  for (const pdf of [await sheet(), await letter()]) {
    const text = squeezed((await pdfPages(pdf))[0]);
    for (const one of [bank, officer, borrower]) expect(text).toContain(squeezed(one));
  }
  const about = (await openWorkbook(await schedule('xlsx'))).getWorksheet('Loan');
  const cells = ['Bank', 'Loan officer', 'Borrower'].flatMap((label) => rowOf(about, label));
  expect(cells.map((cell) => cell.replace('_x005F_', '_'))).toEqual([bank, officer, borrower]);
});

test('a bank’s name that the PDF cannot print is reported, and the workbook keeps it', async () => {
  const { job, marketId, schedule } = await documents({ bank: '示例银行' });
  const { notices } = await job('/exports/term-sheet', { loan: LOAN, marketId, copy: 'borrower' });
  expect(notices).toEqual([expect.stringContaining('Latin, Greek and Cyrillic letters only')]);
  expect(rowOf((await openWorkbook(await schedule('xlsx'))).getWorksheet('Loan'), 'Bank')).toEqual(['示例银行']);
});
