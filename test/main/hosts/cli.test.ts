import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { LAUNCHER } from '../../support/browser-host.ts';
import { pdfPages } from '../../support/read-exports.ts';
import { scratchFolder } from '../../support/scratch.ts';

const MARKET = {
  valuationDate: '2026-01-01',
  currency: 'USD',
  curve: { type: 'zero', points: [['10Y', 0.04]] },
  rateModel: { type: 'hullWhite', meanReversion: 0.03, volatility: 0.009 },
  credit: { A: { hazard: [['10Y', 0]] } },
};
/** Pays 1,050 in 365 days, and cannot be cancelled. */
const LOAN = {
  principal: 1000,
  rate: 0.05,
  start: '2026-01-01',
  termMonths: 12,
  frequency: 'annual',
  prepayment: 'none',
  rating: 'A',
};
const BOOK = ['tape.json', '--market', 'market.json'];

/** A folder with a market and a tape, and the command as a user runs it there. */
function setUp(loans = [LOAN]) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'market.json'), JSON.stringify(MARKET));
  writeFileSync(join(cwd, 'tape.json'), JSON.stringify(loans));
  const run = (...args) =>
    new Promise((resolve) => {
      execFile(process.execPath, [LAUNCHER, ...args], { cwd }, (error, out, errors) =>
        resolve({ status: error?.code ?? 0, out, errors }),
      );
    });
  return { cwd, run, start: (...args) => spawn(process.execPath, [LAUNCHER, ...args], { cwd }) };
}

test('value prints only its results on standard output', async () => {
  const { status, out } = await setUp().run(
    'value',
    ...BOOK,
    '--format',
    'json',
    '--risk',
    '--seed',
    '7',
    '--paths',
    '256',
  );
  const { loans, run } = JSON.parse(out);
  expect([status, run.seed, run.paths]).toEqual([0, 7, 256]);
  expect(loans[0].value).toBeCloseTo(1050 * Math.exp(-0.04), 6);
  expect(loans[0].duration).toBeCloseTo(1, 4);
});

test('quote finds the rate that the curve implies', async () => {
  const { out } = await setUp().run('quote', ...BOOK, '--format', 'json');
  expect(JSON.parse(out).loans[0].fairRate).toBeCloseTo(Math.expm1(0.04), 5);
});

test('rows that the reader or the pricer rejects are named in order, and the others valued, with status 3', async () => {
  const { run } = setUp([{ ...LOAN, rating: 'Z' }, LOAN, { ...LOAN, principal: -5 }]);
  const { status, out, errors } = await run('value', ...BOOK, '--format', 'json');
  expect(status).toBe(3);
  expect(JSON.parse(out)).toMatchObject({
    loans: [{ row: 2 }],
    rejected: [
      { row: 1, field: 'rating' },
      { row: 3, field: 'principal' },
    ],
  });
  expect(errors).toMatch(/Rejected row 1 .*unknown.*\nRejected row 3 .*principal/);
});

test.for([
  [['valve'], /unknown command 'valve'/],
  [['value', 'tape.json'], /--market/],
  [['value', 'absent.csv', '--market', 'market.json'], /absent\.csv cannot be read: there is no such file/],
  [['value', 'tape.json', '--market', 'tape.json'], /market file tape\.json/],
  [['value', ...BOOK, '--paths', '3'], /paths must be at least/],
  [['value', ...BOOK, '--workers', '0'], /--workers/],
  [['value', ...BOOK, '--out', 'report.docx'], /must end in/],
  [['schedule', 'tape.json', '--out', join('absent', 'payments.csv')], /cannot be written/],
])('%j ends with status 2 and its cause, and writes nothing', async ([args, cause]) => {
  const { run, cwd } = setUp();
  const { status, out, errors } = await run(...args);
  expect([status, out, readdirSync(cwd)]).toEqual([2, '', ['market.json', 'tape.json']]);
  expect(errors).toMatch(cause);
  expect(errors).not.toMatch(/\n\s+at /);
});

test('--out writes the format that its extension names, and prints nothing', async () => {
  const { run, cwd } = setUp();
  expect(await run('value', ...BOOK, '--out', 'Report.PDF')).toMatchObject({ status: 0, out: '' });
  expect(readFileSync(join(cwd, 'Report.PDF'), 'latin1')).toMatch(/^%PDF.*%%EOF\s*$/s);
});

const MORTGAGES = Array(40).fill({ ...LOAN, frequency: 'monthly', termMonths: 360, principal: 1e6 });

test('long output reaches a slow reader whole', async () => {
  const child = setUp(MORTGAGES).start('schedule', 'tape.json', '--format', 'json');
  await once(child.stdout, 'readable');
  await sleep(300);
  const { loans } = JSON.parse(await text(child.stdout));
  expect(loans.map(({ payments }) => payments.length)).toEqual(Array(40).fill(360));
});

test('a reader that has seen enough gets no error', async () => {
  const child = setUp(MORTGAGES).start('schedule', 'tape.json', '--format', 'csv');
  child.stdout.once('data', () => child.stdout.destroy());
  const [errors, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect(status).toBe(0);
  expect(errors).not.toMatch(/EPIPE|fault/);
});

test('schedule tells of a last payment that the loan does not state, and of a balance that it does not use', async () => {
  const loan = { ...LOAN, principal: 1e6, rate: 0.07, termMonths: 360, frequency: 'monthly', dayCount: 'ACT/360' };
  const { status, errors } = await setUp([{ ...loan, balance: 5e5 }]).run('schedule', 'tape.json', '--format', 'csv');
  expect(status).toBe(0);
  expect(errors).toMatch(/last payment is about 14 times the instalment[^]*stated balance does not change them/);
});

test('schedule projects a reset from the market, and without one holds the rate and says so', async () => {
  const { run } = setUp([{ ...LOAN, termMonths: 24, index: 'SOFR12M', spread: 0.02 }]);
  const secondRate = ({ out }) => JSON.parse(out).loans[0].payments[1].rate;
  const held = await run('schedule', 'tape.json', '--format', 'json');
  expect([secondRate(held), held.errors]).toEqual([0.05, expect.stringContaining('holds today’s rate')]);
  expect(secondRate(await run('schedule', ...BOOK, '--format', 'json'))).toBeCloseTo(
    0.02 + (Math.expm1(0.04) * 360) / 365,
    10,
  );
});

test('a Hull-White volatility of 12% is used with a warning, and one of 90% is refused', async () => {
  const { cwd, run } = setUp();
  const valueAt = (volatility) => {
    const market = { ...MARKET, rateModel: { ...MARKET.rateModel, volatility } };
    writeFileSync(join(cwd, 'market.json'), JSON.stringify(market));
    return run('value', ...BOOK, '--format', 'json');
  };
  expect(await valueAt(0.12)).toMatchObject({ status: 0, errors: expect.stringContaining('volatility of 1200 bp') });
  expect(await valueAt(0.009)).toMatchObject({ status: 0, errors: '' });
  expect(await valueAt(0.9)).toMatchObject({ status: 2, errors: expect.stringContaining('from 0 to 0.2') });
});

test('--anchor finds the extra margin of each price, uses it for every figure, and says where it cannot', async () => {
  const loans = [100, 250, undefined].map((marketPrice) => ({ ...LOAN, marketPrice, extraMargin: 0.1 }));
  const { status, out, errors } = await setUp(loans).run('value', ...BOOK, '--anchor', '--risk', '--format', 'json');
  const [anchored, ...others] = JSON.parse(out).loans;
  expect(status).toBe(0);
  expect(anchored.extraMargin).toBeCloseTo(Math.log(1.05) - 0.04, 6);
  expect([anchored.price, anchored.optionAdjustedSpread]).toEqual([expect.closeTo(100, 4), expect.closeTo(0, 6)]);
  expect(others.map(({ extraMargin }) => extraMargin)).toEqual([0.1, 0.1]);
  expect(errors).toMatch(/"2": It is not anchored: no extra margin[^]*"3": It is not anchored, since it has no price/);
});

test('--rate-sheet makes an offer worth par, and names the flag for a term without a unit', async () => {
  const { cwd, run } = setUp();
  writeFileSync(join(cwd, 'sheet.csv'), 'Rating,Term,Rate,Frequency,Prepayment\nA,1,5%,annual,none');
  const fit = ['market', '--from', 'market.json', '--rate-sheet', 'sheet.csv', '--out', 'market.json'];
  expect(await run(...fit)).toMatchObject({ status: 2, errors: expect.stringContaining('See --term-unit') });
  expect((await run(...fit, '--term-unit', 'years')).status).toBe(0);
  const { credit, rateSheet } = JSON.parse(readFileSync(join(cwd, 'market.json'), 'utf8'));
  expect(credit.A.marginByTerm).toEqual([['1Y', expect.closeTo(Math.log(1.05) - 0.04, 5)]]);
  expect(rateSheet.behaviour).toBe('professional');
  expect(JSON.parse((await run('value', ...BOOK, '--format', 'json')).out).totals.price).toBeCloseTo(100, 3);
});

test('a doubt about a tape is a notice with its flags, and a loan that has ended has its kind', async () => {
  const { cwd, run } = setUp();
  writeFileSync(
    join(cwd, 't.csv'),
    'id,amount,rate,start,term,status,X7\na,900,5,2026-01-01,60,Z1,360\nb,900,5,2026-01-01,60,Z2,300',
  );
  const unsure = await run('schedule', 't.csv', '--format', 'json');
  expect([unsure.status, JSON.parse(unsure.out).loans.length]).toEqual([0, 2]);
  expect(unsure.errors).toMatch(/--status STATUS=READING[^]*--map amortizationMonths=X7 .* --ignore X7/);
  const sure = await run(
    'schedule',
    't.csv',
    '--format',
    'json',
    '--ignore',
    'X7',
    '--status',
    'Z1=outstanding',
    '--status',
    'Z2=repaid',
  );
  expect([sure.status, JSON.parse(sure.out).rejected]).toMatchObject([3, [{ id: 'b', kind: 'noLongerOutstanding' }]]);
  expect(sure.errors).not.toMatch(/not known|may show/);
});

test('--column is for the first file, or for the kind that it names', async () => {
  const { cwd, run } = setUp();
  writeFileSync(join(cwd, 'zero.csv'), 'Tenor,North,South\n1Y,3,2\n10Y,3,2');
  writeFileSync(join(cwd, 'credit.csv'), 'Rating,North spread (bp),South spread (bp)\nA,60,120');
  const market = (...flags) => run('market', '--curve', 'zero.csv', '--credit', 'credit.csv', ...flags);
  expect(await market()).toMatchObject({
    status: 2,
    errors: expect.stringMatching(/"North", "South". See --column NAME/),
  });
  expect((await market('--column', 'South')).errors).toMatch(/See --column credit=NAME/);
  expect((await market('--sheet', 'South')).errors).toMatch(/needs a workbook/);
  const { curve, credit } = JSON.parse((await market('--column', 'South', '--column', 'credit=North')).out);
  expect([curve.points[0][1], credit.A.hazard[0][1]]).toEqual([0.02, expect.closeTo(0.01, 12)]);
});

test('quote gives a return only with the bank’s assumptions, which a new curve keeps', async () => {
  const { cwd, run } = setUp([{ ...LOAN, id: 'A' }]);
  expect((await run('quote', ...BOOK, '--format', 'json')).out).not.toContain('returnOnCapital');

  const costs = { fundingSpread: [['1Y', 0]], runningCost: 0, upfrontCost: 0, taxRate: 0.25 };
  const bank = { ...costs, capitalRatio: 0.1, riskWeight: 1, hurdle: 0.15 };
  writeFileSync(join(cwd, 'old.json'), JSON.stringify({ ...MARKET, bank }));
  writeFileSync(join(cwd, 'curve.csv'), 'Tenor,Discount factor\n1Y,0.96\n2Y,0.92\n5Y,0.8\n');
  await run('market', '--from', 'old.json', '--curve', 'curve.csv', '--out', 'market.json');
  // Funding costs 1 ÷ 0.96 − 1 = 4.167%. So 5% leaves 0.833% before tax, and the hurdle asks for 2%.
  const { out } = await run('quote', ...BOOK);
  expect(out).toMatch(/Against the hurdle of 15%[^]*A +5\.000% +6\.250% +6\.167%[^]*Earnings on the capital/);
});

test('--cash-flows adds the months and the year’s income, and changes no other figure', async () => {
  const { run } = setUp();
  const totalsOf = async (...flags) =>
    JSON.parse((await run('value', ...BOOK, '--format', 'json', ...flags)).out).totals;
  const { cashFlows, interestIncome, ...others } = await totalsOf('--cash-flows');
  expect(others).toEqual(await totalsOf());
  expect(cashFlows.map(({ balance }) => balance)).toEqual([...new Array(11).fill(1000), 0]);
  expect([cashFlows[11], interestIncome]).toMatchObject([
    { date: '2027-01-01', interest: 50, principal: 1000 },
    { income: 50 },
  ]);
  expect((await run('value', ...BOOK, '--cash-flows')).out).toMatch(/Today’s curve +50\b/);
});

test('a workbook that the command writes is one that it reads', async () => {
  const { run } = setUp();
  const first = await run('value', ...BOOK, '--out', 'book.xlsx', '--format', 'json');
  const again = await run('value', 'book.xlsx', '--market', 'market.json', '--format', 'json');
  expect([first.status, again.status]).toEqual([0, 0]);
  expect(JSON.parse(again.out).totals).toEqual(JSON.parse(first.out).totals);
});

test('CSV has commas and points, unless --csv-locale names a region', async () => {
  const { run, cwd } = setUp([{ ...LOAN, principal: 1000.2 }]);
  const schedule = (...args) => run('schedule', 'tape.json', ...args);
  expect((await schedule('--format', 'csv')).out).toContain(',2027-01-01,1050.21,50.01,1000.2,');
  const { out } = await schedule('--format', 'csv', '--csv-locale', 'fr-FR', '--out', 'payments.csv');
  expect(out).toContain(';2027-01-01;1050,21;50,01;1000,2;');
  expect(readFileSync(join(cwd, 'payments.csv'), 'utf8')).toBe(out);

  for (const [args, message] of [
    [['--format', 'csv', '--csv-locale', 'german'], 'a known language tag such as de-DE'],
    [['--format', 'csv', '--csv-locale', 'de_DE'], 'a known language tag such as de-DE'],
    [['--out', 'payments.xlsx', '--csv-locale', 'de-DE'], '--csv-locale needs --format csv'],
  ])
    expect(await schedule(...args)).toMatchObject({ status: 2, errors: expect.stringContaining(message) });
});

test('a PDF has the behaviour that was set and no flags, which the terminal and the JSON keep', async () => {
  const { cwd, run } = setUp();
  const tape = [
    'id,amount,rate,start,term,rating,penalty months',
    'P1,5000,5,2026-01-01,60,A,12',
    'P2,5000,5,2026-01-01,60,A,',
  ];
  writeFileSync(join(cwd, 'tape.csv'), tape.join('\n'));
  const value = (...more) => run('value', 'tape.csv', '--market', 'market.json', '--set', 'behaviour=typical', ...more);
  const flag = '(To change: --set premium=2%)';
  expect((await value('--out', 'book.pdf')).errors).toContain(flag);
  expect(JSON.parse((await value('--format', 'json')).out).notices.join(' ')).toContain(flag);

  const printed = (await pdfPages(readFileSync(join(cwd, 'book.pdf')))).join(' ');
  expect(printed).toContain('so 1% was assumed.');
  expect(printed).toContain('Behaviour of 2 loans Typical');
  expect(printed).not.toMatch(/--|Professional|P\d ?\*/);
});
