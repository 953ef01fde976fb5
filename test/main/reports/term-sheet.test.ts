import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ILLUSTRATIVE_BANK } from '../../../src-engine/market/illustrative.ts';
import { LAUNCHER } from '../../support/browser-host.ts';
import { imagesIn, JPEG } from '../../support/images.ts';
import { HULL_WHITE_MARKET, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { pdfPages } from '../../support/read-exports.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** Its instalment is the textbook 1,199.10. */
const LOAN = {
  id: 'M-1',
  borrower: 'Müller & Łukasz <b>',
  principal: 200_000,
  rate: 0.06,
  start: TODAY,
  termMonths: 360,
  prepayment: 'L(24),2%(12)',
  rating: 'BBB',
};
const FOR_THE_LENDER = /BBB|rating|margin|fair|value\b|price|behaviour/i;

async function sheet(copy, loan = LOAN, market = HULL_WHITE_MARKET) {
  const { file, job, marketId } = await withPortfolio([], { market });
  const pages = await pdfPages(await file('/term-sheet', { loan, marketId, copy, locale: 'en-US' }));
  return { pages, quote: await job('/quote', { loan, marketId }) };
}

test('the lender’s copy has the terms on one page and the screen’s pricing on a second', async () => {
  const { pages, quote } = await sheet('lender');
  expect(pages).toHaveLength(2);
  expect(pages[0]).toMatch(/Müller & Łukasz <b>.*1,199\.10.*1–24 Cannot be prepaid 25–36 2% of the balance/);
  expect(pages[1]).toContain(`The fair rate is ${(quote.fairRate * 100).toFixed(3)}%`);
  expect(pages[1]).toContain(`Fair value USD ${Math.round(quote.value).toLocaleString('en-US')}`);
  expect(pages[1]).toContain('Rating BBB');
});

test('the lender’s copy lists every amount between the fair value and the gain over par', async () => {
  const { pages } = await sheet('lender', { ...LOAN, prepayment: 'none', fee: 0.02 });
  const amount = (label) =>
    Number(new RegExp(`${label} USD ([−\\d,]+)`).exec(pages[1])[1].replace('−', '-').replaceAll(',', ''));
  expect([amount('− Balance'), amount('\\+ Upfront fee')]).toEqual([200_000, 4000]);
  expect(amount('Gain over par')).toBe(amount('Fair value') - 200_000 + 4000);
});

test('the pricing fits one page of Letter, with a fee, a notice and a warning of made-up figures', async () => {
  const loan = { ...LOAN, fee: 0.01, dayCount: 'ACT/360' };
  const { pages } = await sheet('lender', loan, { ...HULL_WHITE_MARKET, illustrative: ['curve'] });
  expect(pages).toHaveLength(2);
  expect(pages[1]).toContain('The last payment is about');
});

test('a floating loan’s pricing, with its floor, fits one page too', async () => {
  const floating = { rate: undefined, index: 'SOFR1M', spread: 0.025, floor: 0.05, termMonths: 60, fee: 0.005 };
  const { pages } = await sheet(
    'lender',
    { ...LOAN, ...floating, behaviour: 'typical' },
    { ...HULL_WHITE_MARKET, illustrative: ['curve'] },
  );
  expect(pages).toHaveLength(2);
  expect(pages[1]).toMatch(/the hurdle spread is .*Value of the floor/);
});

test('the borrower’s copy leaves out rating, margin and value', async () => {
  const { pages } = await sheet('borrower', { ...LOAN, prepayment: '5-5-4-4-3-3-2-2-1-1', fee: 0.01 });
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(/1,199\.10.*Upfront fee 1%, or USD 2,000\.00/);
  expect(pages[0]).toMatch(/1–24 5% of the balance 25–48 4% .*121–360 No penalty/);
  expect(pages[0]).not.toMatch(FOR_THE_LENDER);
});

test('the command line makes a sheet for each loan, at its fair rate where it has none, and names the rest', async () => {
  const cwd = scratchFolder();
  const plain = { ...LOAN, termMonths: 60, prepayment: 'none' };
  const tape = [plain, { ...plain, id: 'M-2', rate: undefined }, { ...plain, id: 'M-3', rating: 'Z' }];
  writeFileSync(join(cwd, 'market.json'), JSON.stringify(HULL_WHITE_MARKET));
  writeFileSync(join(cwd, 'tape.json'), JSON.stringify(tape));
  const quote = (...args) =>
    spawnSync(process.execPath, [LAUNCHER, 'quote', 'tape.json', '--market', 'market.json', ...args], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'en_US.UTF-8' },
    });

  const { fairRate } = JSON.parse(quote('--format', 'json').stdout).loans[1];
  writeFileSync(join(cwd, 'logo.jpg'), JPEG);
  const letterhead = [
    '--bank-name',
    '=Bank',
    '--officer',
    'A. Officer',
    '--logo',
    'logo.jpg',
    '--expires',
    '2027-01-29',
  ];
  const { status, stderr } = quote('--term-sheet', 'borrower', ...letterhead, '--out', 'sheets.pdf');
  const pages = await pdfPages(readFileSync(join(cwd, 'sheets.pdf')));

  expect([status, stderr]).toEqual([3, expect.stringContaining('Rejected row 3')]);
  expect(pages).toEqual([expect.stringContaining('Reference M-1'), expect.stringContaining('Reference M-2')]);
  expect(Number(/Rate (\d[.,]\d{3})/.exec(pages[1])[1].replace(',', '.'))).toBeCloseTo(fairRate * 100, 3);
  expect(pages.join(' ')).not.toMatch(FOR_THE_LENDER);
  expect(pages[1]).toMatch(/^=Bank.*holds until Jan 29, 2027\. Your loan officer: A\. Officer/);
  expect(imagesIn(readFileSync(join(cwd, 'sheets.pdf')))).toEqual([[96, 48]]);
  expect(quote('--term-sheet', 'borrower', '--logo', 'tape.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a PNG or JPEG'),
  });
});

test('the lender’s copy sets the return on capital against the hurdle, and marks illustrative assumptions', async () => {
  const bank = { ...ILLUSTRATIVE_BANK, hurdle: 0.25, illustrative: undefined };
  const { pages, quote } = await sheet('lender', LOAN, { ...HULL_WHITE_MARKET, bank });
  const earned = (quote.returnOnCapital * 100).toFixed(3);
  expect(pages[1]).toContain(`return on capital is ${earned}%, which misses the hurdle of 25%`);
  expect(pages[1]).not.toContain('illustrative');
  expect((await sheet('lender')).pages[1]).toContain('rests on illustrative assumptions');
});

test('a loan at the hurdle rate that is printed meets the hurdle', async () => {
  const loan = { ...LOAN, termMonths: 60, prepayment: 'none' };
  const rate = Number(/the hurdle rate is ([\d.]+)%/.exec((await sheet('lender', loan)).pages[1])[1]) / 100;
  expect((await sheet('lender', { ...loan, rate })).pages[1]).toMatch(/is 10\.00\d%, which meets the hurdle of 10%/);
});
