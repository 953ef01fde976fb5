import { describe, expect, test } from 'vitest';
import { column, read, withColumns } from '../../../support/tapes.ts';

describe('a speed in PSA', () => {
  const speeds = (tape) => tape.loans.map(({ cpr, rampMonths }) => [cpr, rampMonths]);

  test.each([
    ['CPR', '150 PSA'],
    ['CPR', 'PSA 150%'],
    ['PSA', '150'],
    ['PSA speed', '150%'],
    ['PSA', '1.5'],
  ])('under %s, written %s, is 9% after 30 months', async (header, cell) => {
    expect(speeds(await withColumns(header, [cell]))).toEqual([[0.09, 30]]);
  });

  test('may stand among CPRs, or fill the rows that have none', async () => {
    expect(speeds(await withColumns('CPR', ['8%', '200% PSA']))).toEqual([
      [0.08, undefined],
      [0.12, 30],
    ]);
    expect(speeds(await withColumns('CPR', ['8%', ''], { set: { cpr: '100 PSA' } }))).toEqual([
      [0.08, undefined],
      [0.06, 30],
    ]);
  });

  test('is not a pooling agreement’s name', async () => {
    expect(speeds(await withColumns('PSA', ['Trust 2020-A']))).toEqual([[undefined, undefined]]);
  });
});

test('presets and shares are read as people write them, and a wrong one is rejected by field and row', async () => {
  const tape = await withColumns('Behavior,Attention,Passive share,Penalty on a sale', [
    'Slow to act,55,0.15,waived',
    'TYPICAL,100,1,Percentages only',
    'sleepy,55,0,any',
    'alert,155,0,any',
  ]);
  expect(tape.loans).toMatchObject([
    { behaviour: 'slow', attention: 0.55, passiveShare: 0.15, turnoverPays: 'nothing' },
    { behaviour: 'typical', attention: 1, passiveShare: 1, turnoverPays: 'percentages' },
  ]);
  expect(tape.rejected.map(({ row, field }) => [row, field])).toEqual([
    [4, 'behaviour'],
    [5, 'attention'],
  ]);
});

test('a share of 1.5 among fractions is rejected, and not taken for 1.5%', async () => {
  const tape = await withColumns('attention', ['0.5', '1.5']);
  expect([column(tape, 'attention'), tape.reasons]).toEqual([[0.5], [expect.stringMatching(/^3: attention must be/)]]);
});

test('product, officer and branch are text, and a column of addressees is no attention', async () => {
  const tape = await withColumns('Loan type,Loan officer,Branch no,Attention', ['=Auto,007,12,Accounts payable']);
  expect(tape.loans).toEqual([expect.objectContaining({ product: '=Auto', officer: '007', branch: '12' })]);
  expect(column(tape, 'attention')).toEqual([undefined]);
});

test('in JSON a number becomes text, and another system’s record is named and left aside', async () => {
  const loan = { id: 'a', principal: 1000, rate: 0.05, start: '2026-01-01', termMonths: 24 };
  const tape = await read([JSON.stringify([{ ...loan, branch: 12, officer: { code: 7 } }])]);
  expect(tape.loans).toEqual([{ ...loan, branch: '12' }]);
  expect(tape.said).toMatch(/Not used.*"officer"/);
});

test.each([
  ['workbook', 'Term,Stated balance'],
  ['template', 'Term (months),Current balance'],
])('the headings in an earlier %s are still read', async (_, own) => {
  const tape = await read([
    `ID,Amount lent,Rate,Start,${own},Barrier,Turnover,Cancel on any day`,
    'a,1000,5%,2026-01-01,24,900,2%,4%,yes',
  ]);
  expect(tape.loans).toMatchObject([{ principal: 1000, balance: 900, barrier: 0.02, cpr: 0.04, anyDay: true }]);
});

test('a clause may go by its present or its earlier label', async () => {
  expect(column(await withColumns('prepayment', ['No prepayment', 'Not cancellable']), 'prepayment')).toEqual([
    'none',
    'none',
  ]);
});
