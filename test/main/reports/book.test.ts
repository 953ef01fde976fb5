import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { tapeContext } from '../../../src-main/importers/tape/context.ts';
import { readTape } from '../../../src-main/importers/tape/read-tape.ts';
import { valueBook } from '../../../src-main/jobs/valuation.ts';
import { bookReport } from '../../../src-main/reports/documents/book.ts';
import { saveReport } from '../../../src-main/reports/output.ts';
import { storedBook } from '../../../src-main/services/exporting.ts';
import { dimensionsFor, groupLines } from '../../../src-main/shared/book/groups.ts';
import { sumOf } from '../../../src-main/shared/book/lines.ts';
import { Formats } from '../../../src-main/shared/format.ts';
import { mixedBook } from '../../support/books.ts';
import { HULL_WHITE_MARKET } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { openWorkbook, pdfPages, recordsOf, rowOf, styleAt } from '../../support/read-exports.ts';
import { scratchFolder } from '../../support/scratch.ts';

const NAMES = ['Müller & Łukasz', '=1+1', '<b>', '+49 30', '@SUM(A1)', "'=quoted", 'Smith, "Jo"; Ltd', 'Ωμέγα Жук'];
const named = () => mixedBook(NAMES.length).map((loan, at) => ({ ...loan, borrower: NAMES[at] }));
const MATURED = { id: 'OLD', principal: 1000, rate: 0.05, start: '2010-01-01', termMonths: 12, rating: 'B' };

async function exported(loans, choices?) {
  const book = await withPortfolio(loans, choices);
  const run = await book.value();
  return { ...book, run, as: (format, locale = 'en-US') => book.file(`/runs/${run.id}`, { format, locale }) };
}

test.for(['en-US', 'de-DE'])('the screen, the PDF and the workbook agree to the unit in %s', async (locale) => {
  const { run, as, job, call } = await exported(mixedBook(6));
  const { totals } = await job(`/runs/${run.id}/risk`);
  const { results } = await call('GET', `/runs/${run.id}/lines`);
  const screen = new Formats(() => locale);
  const shown = (value, digits = 0) => screen.number(value, digits).replace('−', '-');
  const pages = await pdfPages(await as('pdf', locale));
  const workbook = await openWorkbook(await as('xlsx', locale));

  const headlines = [
    ['Balance', totals.balance, 0],
    ['Fair value', totals.value, 0],
    ['Prepayment option cost', totals.optionValue, 0],
    ['Price', totals.price, 2],
  ];
  for (const [label, value, digits] of headlines) {
    expect(pages[0]).toContain(`${label} ${shown(value, digits)}`);
    expect(rowOf(workbook.getWorksheet('Summary'), label)[0]).toBe(value);
  }
  expect(pages[0]).toContain(`${shown(8.5, 1)}M 9M`);
  expect(pages[0]).not.toContain('…');
  expect(totals.shocks).toHaveLength(6);
  for (const { name, value, change } of totals.shocks) {
    expect(pages[0]).toContain(`${name} ${shown(value)} ${shown(change)}`);
    expect(rowOf(workbook.getWorksheet('Shocks'), name)[1]).toBe(value);
  }
  expect(recordsOf(workbook.getWorksheet('Loans')).map((row) => row['Fair value'])).toEqual(
    results.map(({ value }) => value),
  );
  for (const { balance, optionValue, value, accruedInterest, price } of results) {
    expect(pages.join(' ')).toContain(` ${shown(balance)} `);
    expect(pages.join(' ')).toContain(
      `${shown(value)} ${shown(accruedInterest)} ${shown(price, 2)} ${shown(optionValue)}`,
    );
  }
});

test('the screen, the PDF and the workbook put the loans in the same groups', async () => {
  const loan = (id, principal, termMonths, rating, prepayment) => ({
    ...{ id, principal, termMonths, rating, prepayment },
    ...{ rate: 0.05, start: '2026-12-21', amortization: 'bullet' },
  });
  const { run, as, call, path } = await exported([
    loan('a', 1000, 36, 'B', '3-2-1'),
    loan('b', 2000, 37, 'bbb', 'L(12),2%(12)'),
    loan('c', 4000, 120, 'BBB', 'I3(60)'),
    loan('d', 8000, 121, 'B', 'none'),
  ]);
  const expected = {
    rating: [
      ['BBB', 2, 6000],
      ['B', 2, 9000],
    ],
    clause: [
      ['Penalty', 2, 5000],
      ['Lockout', 1, 2000],
      ['No prepayment', 1, 8000],
    ],
    maturity: [
      ['1–3 years', 1, 1000],
      ['3–5 years', 1, 2000],
      ['5–10 years', 1, 4000],
      ['10–20 years', 1, 8000],
    ],
  };
  const { results } = await call('GET', `/runs/${run.id}/lines`);
  const lines = (await call('GET', `${path}/lines?revision=${run.revision}`)).map((terms, at) => ({
    terms,
    result: results[at],
  }));
  const text = (await pdfPages(await as('pdf', 'en-US'))).join(' ');
  const workbook = await openWorkbook(await as('xlsx'));

  for (const [name, groups] of Object.entries(expected)) {
    const onScreen = groupLines(lines, dimensionsFor(HULL_WHITE_MARKET)[name]);
    expect(onScreen.map((group) => [group.name, group.lines.length, sumOf(group.lines).balance])).toEqual(groups);
    for (const [group, count, balance] of groups) {
      expect(text).toContain(`${group} ${count} ${balance.toLocaleString('en-US')}`);
      expect(rowOf(workbook.getWorksheet('Breakdown'), group).slice(0, 2)).toEqual([count, balance]);
    }
  }
});

test('the PDF’s call list, like the screen’s, begins at a chance of 10% within a year', async () => {
  const terms = { principal: 1e7, start: '2026-01-15', termMonths: 120, rating: 'RISKFREE', prepayment: 'open' };
  const { run, as, call } = await exported([
    { ...terms, id: 'DEAR', rate: 0.09 },
    { ...terms, id: 'CHEAP', rate: 0.03 },
  ]);
  const { results } = await call('GET', `/runs/${run.id}/lines`);
  expect(results.map(({ cancelWithinYear }) => cancelWithinYear >= 0.1)).toEqual([true, false]);
  expect(results[1].gainWithinYear).toBeGreaterThan(1);

  const page = (await pdfPages(await as('pdf'))).find((text) => text.includes('Likely to refinance'));
  expect(page.split('Likely to refinance')[1].match(/DEAR|CHEAP/g)).toEqual(['DEAR']);
});

test('a long PDF repeats its headings, numbers its pages, loses no loan, and draws its charts as vectors', async () => {
  const loans = mixedBook(90).map((loan) => ({ ...loan, prepayment: 'none' }));
  const bytes = await (await exported([...loans, MATURED])).as('pdf');
  const pages = await pdfPages(bytes);
  const ofLoans = pages.filter((page) => /No prepayment (RISKFREE|ZERO|BBB|B) /.test(page));

  expect(ofLoans.length).toBeGreaterThan(2);
  for (const page of ofLoans) expect(page).toContain('ID Balance Rate Maturity Clause Rating');
  expect(ofLoans.join(' ').match(/\bL\d+\b/g)).toEqual(loans.map(({ id }) => id));
  pages.forEach((page, at) => expect(page).toContain(`Page ${at + 1} of ${pages.length}`));
  expect(pages.at(-1)).toMatch(/Simulation error.*Seed 1 Version Loanwright/);
  expect(pages.at(-1)).toMatch(/OLD .*The loan matured on 2011-01-01/);
  expect(bytes.toString('latin1')).not.toContain('/Subtype /Image');
});

test('the workbook has real numbers and dates, with formats, a frozen header and filters', async () => {
  const [loan] = mixedBook(1);
  const workbook = await openWorkbook(await (await exported([loan])).as('xlsx'));
  const sheet = workbook.getWorksheet('Loans');
  const cell = (heading) => [recordsOf(sheet)[0][heading], styleAt(sheet, 1, sheet.rows[0].indexOf(heading)).numFmt];

  expect(workbook.worksheets.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Summary', 'Loans', 'Expected cash flows', 'Shocks', 'Assumptions']),
  );
  expect(cell('Rate')).toEqual([loan.rate, '0.000%']);
  expect(cell('Start')).toEqual([new Date(loan.start), 'yyyy-mm-dd']);
  expect(sheet.freezePane).toEqual({ rows: 1, columns: 1 });
  expect(sheet.autoFilter.range).toMatch(/^A1:/);
});

test('names print as they are, and none becomes a formula or markup', async () => {
  const { as } = await exported(named(), { name: '=1+1 <b> Müller & Łukasz' });
  const [pdf, xlsx, csv] = [await as('pdf'), await as('xlsx'), await as('csv')];

  const pages = await pdfPages(pdf);
  expect(pages[0]).toContain('=1+1 <b> Müller & Łukasz');
  for (const name of NAMES) expect(pages.join(' ')).toContain(name);

  expect(recordsOf((await openWorkbook(xlsx)).getWorksheet('Loans')).map(({ Borrower }) => Borrower)).toEqual(NAMES);
  const parts = Object.values(unzipSync(xlsx)).map((part) => Buffer.from(part).toString());
  expect(parts.join('')).not.toMatch(/<f[ >]/);

  const cells = parse(csv, { columns: true, bom: true }).map(({ borrower }) => borrower);
  expect(cells.filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
  expect(cells.slice(0, 3)).toEqual(['Müller & Łukasz', "'=1+1", '<b>']);
});

test('letters that the PDF’s font lacks are announced, not dropped in silence', async () => {
  const { job, run } = await exported([{ ...mixedBook(1)[0], borrower: '株式会社' }]);
  const { notices } = await job(`/exports/runs/${run.id}`, { format: 'pdf' });
  expect(notices).toEqual([expect.stringContaining('Latin, Greek and Cyrillic letters only')]);
});

test.for(['csv', 'xlsx'])('an exported %s imports again to the same names and the same values', async (format) => {
  const payments = [
    { date: '2027-06-01', interest: 30, principal: 0, redemption: 1010 },
    { date: '2028-06-01', interest: 60, principal: 1000 },
  ];
  const loans = [
    ...named(),
    { ...mixedBook(1)[0], id: '007', rate: 0.0025, balance: 54_321.09, recovery: 0.2, anyDay: true, fee: 0.01 },
    { id: '-1', principal: 250_000.55, rate: -0.001, start: '2027-03-31', termMonths: 60, rating: 'BBB' },
    { id: 'listed', principal: 1000, start: '2026-12-01', rating: 'B', payments },
    ...[
      { index: 'PRIME', spread: -0.0025, floor: 0, rate: undefined },
      {
        index: 'CMT1Y',
        spread: 0.0275,
        firstReset: '2031-09-01',
        resetMonths: 12,
        firstCap: 0.05,
        periodicCap: 0.02,
        cap: 0.11,
      },
      {
        rateSteps: [
          ['2028-09-01', 0.0025],
          ['2030-09-01', 0.07],
        ],
        dayCount: 'ACT/360',
        instalmentRule: 'level',
      },
      {
        draws: [
          ['2027-03-01', 100_000.5],
          ['2027-06-15', 200_000],
        ],
        interestOnlyMonths: 12,
        prepayment: 'YM1+50(60)',
      },
      { compounding: 'semiannual', prepayment: 'canada', freeShare: 0.15 },
      { initialRepayment: 0.02, prepayment: 'L(60), 5% free' },
    ].map((terms, at) => ({
      id: `V${at}`,
      principal: 5e5,
      rate: 0.06,
      start: '2026-09-01',
      termMonths: 120,
      rating: 'BBB',
      ...terms,
    })),
  ];
  const behaviour = { behaviour: 'threshold', barrier: 0.02, cpr: 0.04 };
  const { as, run, pool, call } = await exported(loans, { behaviour });
  const market = parseMarket(HULL_WHITE_MARKET);

  const tape = await readTape(await as(format), {}, tapeContext(market));
  expect([tape.questions, tape.rejected]).toEqual([[], []]);
  expect(tape.loans.map(({ loan }) => [loan.id, loan.borrower])).toEqual(loans.map((loan) => [loan.id, loan.borrower]));
  const again = await valueBook(pool, { market, settings: run.settings, rows: tape.loans });
  const { results } = await call('GET', `/runs/${run.id}/lines`);
  expect(again.loans.map(({ value }) => value)).toEqual(results.map(({ value }) => value));
});

test('a report says when its run is out of date, and still holds the loans as they were', async () => {
  const { as, call, path } = await exported(named());
  await call('POST', `${path}/loans`, { remove: ['L1'] });
  const pages = await pdfPages(await as('pdf'));
  expect(pages[0]).toContain('This run is out of date');
  expect(pages.join(' ')).toContain('Müller & Łukasz');
});

test('a run in which no loan could be valued exports its reasons', async () => {
  const { as } = await exported([MATURED]);
  expect((await pdfPages(await as('pdf'))).join(' ')).toContain('matured on 2011-01-01');
  expect(rowOf((await openWorkbook(await as('xlsx'))).worksheets.at(-1), 1)).toContain('OLD');
  expect((await as('csv')).toString()).toContain('matured on 2011-01-01');
});

test('a failed export says why, leaves no file behind, and keeps the one that was there', async () => {
  const { store, run } = await exported(mixedBook(2));
  const report = bookReport(await storedBook(store, run.id));
  const folder = scratchFolder();
  mkdirSync(join(folder, 'taken.pdf'));
  writeFileSync(join(folder, 'old.csv'), 'last month');
  const table = report.csv();
  let readings = 0;
  // The first reading looks for letters beyond ASCII; the second is the one that is written.
  function* rows() {
    yield* table.rows();
    if (++readings > 1) throw Object.assign(new Error('No space left'), { code: 'ENOSPC' });
  }

  await expect(saveReport(report, join(folder, 'taken.pdf'))).rejects.toThrow(/taken\.pdf cannot be written: /);
  await expect(saveReport(report, join(folder, 'absent', 'new.xlsx'))).rejects.toThrow('no such file or folder');
  await expect(saveReport({ ...report, csv: () => ({ ...table, rows }) }, join(folder, 'old.csv'))).rejects.toThrow(
    'the disk is full',
  );
  expect(readdirSync(folder).sort()).toEqual(['old.csv', 'taken.pdf']);
  expect(readFileSync(join(folder, 'old.csv'), 'utf8')).toBe('last month');
});

test('a name with characters that XML cannot hold leaves the workbook well formed, and reads back', async () => {
  const borrower = 'A\ufffeB\uffffC\u0001D';
  const bytes = await (await exported([{ ...mixedBook(1)[0], borrower }])).as('xlsx');
  for (const [name, part] of Object.entries(unzipSync(bytes)))
    expect(Buffer.from(part).toString(), name).not.toMatch(/[\ufffe\uffff]/);
  const workbook = await openWorkbook(bytes);
  expect(recordsOf(workbook.getWorksheet('Loans'))[0].Borrower).toBe(borrower);
});
