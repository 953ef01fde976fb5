import { expect, test } from 'vitest';
import { parseLoan } from '../../../src-engine/loans/loan.ts';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { attribute } from '../../../src-main/jobs/causes/attribute.ts';
import { causeTotals } from '../../../src-main/shared/book/causes.ts';
import { paymentsInWords } from '../../../src-main/shared/labels/causes.ts';
import { jobEvents } from '../../support/application.ts';
import { floatingBook, mixedBook } from '../../support/books.ts';
import { draws } from '../../support/draws.ts';
import { HULL_WHITE_MARKET, INDICES, TODAY } from '../../support/markets.ts';
import { withPortfolio } from '../../support/portfolio.ts';
import { sum } from '../../support/pricing.ts';
import { openWorkbook, pdfPages, recordsOf, rowOf } from '../../support/read-exports.ts';

const ORDER = ['gone', 'time', 'balances', 'rates', 'volatility', 'credit', 'ratings', 'terms', 'assumptions', 'added'];
const MARKET = { ...HULL_WHITE_MARKET, indices: INDICES, grades: { Pass: 'BBB' } };
const { curve, rateModel, credit } = MARKET;
const NEXT_MONTH = '2027-01-21';
const PRIME_LOAN = { principal: 5e5, rate: 0.08, index: 'PRIME', spread: 0.01, start: '2026-03-05', termMonths: 84 };
const LOANS = [...floatingBook(3), ...mixedBook(5).slice(3), { ...PRIME_LOAN, id: 'P', rating: 'Pass' }];
const loanNamed = (id) => LOANS.find((loan) => loan.id === id);

/** A valued portfolio, the means to change it, and `explain`, which values it again and gives the causes. */
async function valuedBook(loans = LOANS, market = MARKET) {
  const book = await withPortfolio(loans, { market, settings: { paths: 512, seed: 1 } });
  const before = await book.value();
  let now = market;
  return {
    ...book,
    before,
    setMarket: (changes) => book.call('PATCH', `/markets/${book.marketId}`, { market: (now = { ...now, ...changes }) }),
    edit: (body) => book.call('POST', `${book.path}/loans`, body),
    async explain() {
      const after = await book.value();
      const explanation = await book.job(`/runs/${after.id}/explain/${before.id}`);
      const by = Object.fromEntries(explanation.causes.map(({ cause, change }) => [cause, change]));
      return { ...explanation, by, after, whole: after.totals.value - before.totals.value };
    },
  };
}

const CHANGES = [
  ['gone', 'a deleted loan', ({ edit }) => edit({ remove: ['L2'] })],
  ['time', 'the date', ({ setMarket }) => setMarket({ valuationDate: NEXT_MONTH })],
  ['balances', 'a balance', ({ edit }) => edit({ put: [{ ...loanNamed('L4'), balance: 50_000 }] })],
  ['rates', 'the curve', ({ setMarket }) => setMarket({ curve: { ...curve, points: [['5Y', 0.05]] } })],
  [
    'rates',
    'a basis',
    ({ setMarket }) => setMarket({ indices: { ...INDICES, PRIME: { tenorMonths: 1, basis: -0.01 } } }),
  ],
  ['volatility', 'the model', ({ setMarket }) => setMarket({ rateModel: { ...rateModel, volatility: 0.012 } })],
  ['credit', 'a margin', ({ setMarket }) => setMarket({ credit: { ...credit, BBB: { ...credit.BBB, margin: 0.05 } } })],
  ['ratings', 'a rating', ({ edit }) => edit({ put: [{ ...loanNamed('P'), rating: 'B' }] })],
  ['ratings', 'what a grade stands for', ({ setMarket }) => setMarket({ grades: { Pass: 'B' } })],
  ['terms', 'a reset', ({ edit }) => edit({ put: [{ ...loanNamed('P'), rate: 0.09 }] })],
  ['assumptions', 'the seed', ({ call, path }) => call('PATCH', path, { settings: { paths: 512, seed: 2 } })],
  [
    'assumptions',
    'behaviour',
    ({ call, path }) => call('PATCH', path, { behaviour: { behaviour: 'optimal', barrier: 0.03, cpr: 0.1 } }),
  ],
  ['added', 'a new loan', ({ edit }) => edit({ put: [{ ...loanNamed('P'), id: 'Q' }] })],
];

test.for(CHANGES)('the whole change is under %s when only %s changes', async ([cause, , change]) => {
  const book = await valuedBook();
  await change(book);
  const { causes, whole } = await book.explain();
  expect(Math.abs(whole)).toBeGreaterThan(1);
  expect(causes.map((one) => [one.cause, one.change])).toEqual(
    ORDER.map((name) => [name, name === cause ? expect.closeTo(whole, 6) : 0]),
  );
});

test.for([1, 2, 3])('several changes at once add up, each as if made after those before it (seed %i)', async (seed) => {
  const { next } = draws(seed);
  // The grade's change is left out, since the rating's own overrides it.
  const chosen = CHANGES.filter(([, what]) => what !== 'a reset' && !what.includes('grade') && next() < 0.7);
  const book = await valuedBook();
  const expected = Object.fromEntries(ORDER.map((cause) => [cause, 0]));
  let { value } = book.before.totals;
  for (const [cause, , change] of chosen) {
    await change(book);
    const { totals } = await book.value();
    expected[cause] += totals.value - value;
    ({ value } = totals);
  }
  const { by, whole, moves } = await book.explain();
  expect(chosen.length).toBeGreaterThan(4);
  expect(sum(Object.values(by))).toBeCloseTo(whole, 6);
  for (const cause of ORDER) expect(by[cause], cause).toBeCloseTo(expected[cause], 6);
  for (const { causes, change } of moves) expect(sum(Object.values(causes))).toBeCloseTo(change, 6);
});

const FLAT = { ...MARKET, curve: { type: 'zero', points: [['1Y', 0.04]] } };
const LINEAR = {
  id: 'A',
  principal: 1_200_000,
  balance: 600_000,
  rate: 0.06,
  start: TODAY,
  termMonths: 120,
  amortization: 'linear',
  dayCount: '30/360',
  prepayment: 'none',
  rating: 'RISKFREE',
};

test('time earns the curve’s rate and makes the scheduled payment, and only a further repayment is under balances', async () => {
  const book = await valuedBook([LINEAR, { ...LINEAR, id: 'B' }], FLAT);
  await book.setMarket({ valuationDate: NEXT_MONTH });
  await book.edit({
    put: [
      { ...LINEAR, balance: 595_000 },
      { ...LINEAR, id: 'B', balance: 297_500 },
    ],
  });
  const { by, scheduled, moves, after } = await book.explain();
  expect(scheduled).toEqual({ principal: 10_000, interest: 6000, drawn: 0 });
  expect(by.time).toBeCloseTo(book.before.totals.value * Math.expm1((0.04 * 31) / 365) - 16_000, 2);
  expect(by.balances).toBeCloseTo(-after.totals.value / 3, 4);
  expect(moves.find(({ id }) => id === 'A').causes).toEqual({ time: expect.closeTo(by.time / 2, 4) });

  const back = await book.job(`/runs/${book.before.id}/explain/${after.id}`);
  expect(sum(back.causes.map(({ change }) => change))).toBeCloseTo(-by.time - by.balances, 4);
  expect(back.moves.find(({ id }) => id === 'A').causes).toEqual({ time: expect.closeTo(-by.time / 2, 4) });
});

test('a commitment that is drawn in between adds its amount under time, and the note says so', async () => {
  const book = await valuedBook([{ ...LINEAR, balance: undefined, start: '2027-01-10' }], FLAT);
  await book.setMarket({ valuationDate: NEXT_MONTH });
  const explanation = await book.explain();
  const earned = book.before.totals.value * Math.expm1((0.04 * 31) / 365) + 1_200_000 * Math.expm1((0.04 * 11) / 365);
  expect(explanation.by.time).toBeCloseTo(1_200_000 + earned, 2);
  expect(paymentsInWords(explanation, Math.round)).toContain(
    `1200000 of scheduled draws. Apart from these, time added ${Math.round(earned)}.`,
  );
});

test('a curve whose points are dates is held by tenor, even once its first point has passed', async () => {
  const dated = (...dates) => ({ type: 'zero', points: dates.map((date, at) => [date, 0.03 + 0.02 * at]) });
  const book = await valuedBook([{ ...LINEAR, balance: undefined }], {
    ...FLAT,
    curve: dated('2026-12-28', '2028-12-21'),
  });
  await book.setMarket({ valuationDate: NEXT_MONTH, curve: dated('2027-01-28', '2029-01-21') });
  const { by, whole, passedOver } = await book.explain();
  expect([by.time, by.rates, passedOver]).toEqual([expect.closeTo(whole, 6), expect.closeTo(0, 6), []]);
});

test('where one run’s loan cannot stand in the other’s market, its change goes to the next cause, with a notice', async () => {
  const short = { ...LINEAR, id: 'S', balance: undefined, start: '2026-01-05', termMonths: 12, amortization: 'bullet' };
  const book = await valuedBook([{ ...LINEAR, balance: undefined, rating: 'B' }, short], FLAT);
  const { B, ...others } = credit;
  await book.setMarket({ valuationDate: NEXT_MONTH, credit: { ...others, Watch: { ...B, margin: 0.02 } } });
  await book.edit({
    put: [
      { ...LINEAR, balance: undefined, rating: 'Watch' },
      { ...short, termMonths: 36 },
    ],
  });
  const { by, whole, passedOver, moves } = await book.explain();
  expect(passedOver).toEqual([
    { cause: 'time', loans: 1 },
    { cause: 'credit', loans: 2 },
  ]);
  expect(sum(Object.values(by))).toBeCloseTo(whole, 6);
  expect(by.credit).toBe(0);
  expect(by.ratings).toBeLessThan(-50_000);
  expect(by.terms).toBeCloseTo(moves.find(({ id }) => id === 'S').change, 6);
});

test('another version’s difference is under assumptions, unless that version made both runs', async () => {
  const { pool, before, value, setMarket } = await valuedBook([LINEAR], FLAT);
  await setMarket({ curve });
  const after = await value();
  const asMadeBy = (version, { market, settings, totals }, difference) => ({
    market: parseMarket(market),
    settings,
    version,
    loans: new Map([['A', { loan: parseLoan(LINEAR), value: totals.value + difference }]]),
  });
  const causesOf = async (earlier, later) =>
    causeTotals((await attribute(pool, earlier, later, {})).loans).flatMap(({ cause, change, loans }) =>
      loans > 0 ? [[cause, change]] : [],
    );
  const rates = after.totals.value - before.totals.value;
  expect(await causesOf(asMadeBy('0.1.0', before, 70), asMadeBy(after.version, after, 0))).toEqual([
    ['rates', expect.closeTo(rates, 6)],
    ['assumptions', expect.closeTo(-70, 6)],
  ]);
  expect(await causesOf(asMadeBy('0.1.0', before, 70), asMadeBy('0.1.0', after, 20))).toEqual([
    ['rates', expect.closeTo(rates - 50, 6)],
  ]);
});

test('it reports progress, can be cancelled, and refuses a run that is not there', async () => {
  const book = await valuedBook();
  await book.setMarket({ valuationDate: NEXT_MONTH, rateModel: { ...rateModel, volatility: 0.012 } });
  const route = `/runs/${(await book.value()).id}/explain/${book.before.id}`;
  const cancelled = await book.send('POST', route);
  for (const id of book.jobs.keys()) await book.send('DELETE', `/jobs/${id}`);
  expect((await jobEvents(cancelled)).at(-1).type).toBe('cancelled');
  const events = await jobEvents(book.send('POST', route));
  expect(events.map(({ label }) => label)).toContain('Step 1 of 2: time');
  expect(events.at(-1).type).toBe('done');
  const missing = await jobEvents(book.send('POST', `/runs/99/explain/${book.before.id}`));
  expect(missing.at(-1).error.message).toBe('That run no longer exists.');
});

test('the change report has the causes and the loans, and names stay text', async () => {
  const named = [
    { ...LINEAR, id: '=A1', borrower: '=1+1' },
    { ...LINEAR, id: 'B', borrower: '<b>Łukasz</b>' },
  ];
  const book = await valuedBook(named, FLAT);
  await book.setMarket({ curve });
  await book.edit({ remove: ['B'] });
  const { by, whole, after } = await book.explain();
  const file = async (format) => {
    const { base64 } = await book.job(`/runs/${after.id}/explain/${book.before.id}/report`, {
      format,
      locale: 'en-US',
    });
    return Buffer.from(base64, 'base64');
  };
  const workbook = await openWorkbook(await file('xlsx'));
  const byCause = workbook.getWorksheet('By cause');
  expect(['Loans removed', 'Interest rates', 'Fair value, run 2'].map((label) => rowOf(byCause, label)[0])).toEqual([
    -book.before.totals.value / 2,
    by.rates,
    after.totals.value,
  ]);
  expect(recordsOf(workbook.getWorksheet('By loan'))).toMatchObject([
    { ID: '=A1', Borrower: '=1+1', 'Interest rates': by.rates },
    { ID: 'B', Borrower: '<b>Łukasz</b>', 'Loans removed': by.gone },
    { ID: 'All loans', Change: whole },
  ]);
  const shown = (amount) => Math.round(amount).toLocaleString('en-US');
  const pages = await pdfPages(await file('pdf'));
  expect(pages[0]).toContain(`The fair value fell by USD ${shown(-whole)}`);
  expect(pages[0]).toContain(`Interest rates ${shown(by.rates)} 1`);
  expect(pages.at(-1)).toContain('=A1');
});
