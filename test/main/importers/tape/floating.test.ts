import { describe, expect, test } from 'vitest';
import { column, read, withColumns } from '../../../support/tapes.ts';

describe('a row that floats', () => {
  test.each([
    [
      'Rate Type,Index,Margin,Rate Floor',
      'Floating,1M Term SOFR,2.50%,4',
      { index: 'SOFR1M', spread: 0.025, floor: 0.04 },
    ],
    ['Index,Margin', 'WSJ Prime,0.25', { index: 'PRIME', spread: 0.0025 }],
    [
      'Rate Type,Index,Spread (bps),Reset Frequency',
      'ARM,1-Year CMT,275,Annually',
      { spread: 0.0275, resetMonths: 12 },
    ],
    ['Index', 'Prime - 0.50%', { index: 'PRIME', spread: -0.005 }],
    ['Index', 'S+250', { index: 'SOFR', spread: 0.025 }],
    ['Index,Margin,Index Floor', 'SOFR,2.25,0', { floor: 0.0225 }],
    ['Index,Margin,Reset Frequency', 'Euribor,1.5,6', { index: 'EURIBOR6M', assumed: { index: 'tenorFromResets' } }],
    [
      'Product,Index,Margin,Caps',
      '7/6 ARM,30-day SOFR,2.75,5/1/5',
      { firstReset: '2027-01-15', resetMonths: 6, firstCap: 0.05, periodicCap: 0.01, cap: 0.1 },
    ],
    [
      'Index,Margin,Next Rate Change,Reset Frequency,Ceiling',
      '5 Yr CMT,2.5,2027-01-15,60,18',
      { firstReset: '2027-01-15', resetMonths: 60, cap: 0.18 },
    ],
  ])('is read from %s: %s', async (headers, cells, loan) => {
    const { loans, reasons } = await withColumns(headers, [cells]);
    expect([loans, reasons]).toMatchObject([[{ rate: 0.05, ...loan }], []]);
  });

  test('is rejected for the field that it lacks, which can be filled in for all such rows and no others', async () => {
    const tape = ['Rate Type,Index,Margin', ['Variable,,', 'Variable,Prime,', 'Variable,1M SOFR,2', 'Fixed,,']];
    const { rejected } = await withColumns(...tape);
    expect(rejected).toMatchObject([
      { field: 'index', message: expect.stringContaining('no index and no spread') },
      { field: 'spread', message: expect.stringContaining('no spread') },
    ]);
    const filled = await withColumns(...tape, { set: { index: 'CMT1Y', spread: '1%' } });
    expect(column(filled, 'index')).toEqual(['CMT1Y', 'PRIME', 'SOFR1M', undefined]);
    expect(column(filled, 'spread')).toEqual([0.01, 0.01, 0.02, undefined]);
  });

  test.each([
    ['Index,Margin,Floor,Cap', 'Prime,1,7,6', 'cap', /below the floor/],
    ['Index,Margin,Cap', 'Prime,1,2', 'cap', /lifetime increase/],
    ['Rate Type,Index,Margin', 'Hybrid,Prime,1', 'firstReset', /until when/],
    ['Index,Margin,Rate steps', 'Prime,1,2024-01-15: 6%', 'rateSteps', /together with an index/],
    ['Product,Index,Margin', 'Revolving line of credit,Prime,1', 'amortization', /revolving/],
  ])('is rejected for %s: %s', async (headers, cells, field, message) => {
    const { rejected } = await withColumns(headers, [cells]);
    expect(rejected).toMatchObject([{ field, message: expect.stringMatching(message) }]);
  });
});

test.each(['FixedorVariableInterestInd', 'Fixed/Float', 'Fixed or Adjustable Rate', 'FIXED_VAR_CD'])(
  'the letter V under %s marks a row as floating',
  async (header) => {
    const { loans, rejected } = await withColumns(header, ['F', 'V']);
    expect([loans.length, rejected]).toMatchObject([1, [{ field: 'index' }]]);
  },
);

test('a row that is called fixed stays so beside an index, a margin and a floor', async () => {
  const [plain] = (await withColumns('Rate Type', ['Fixed'])).loans;
  expect((await withColumns('Rate Type,Index,Margin,Floor', ['Fixed,Prime,1,4'])).loans).toEqual([plain]);
});

test('a spread without a unit takes the rate’s', async () => {
  const { loans } = await read(['id,amount,rate,start,term,index,spread', 'A,5000,0.07,2026-01-15,60,Prime,0.0025']);
  expect(loans).toMatchObject([{ rate: 0.07, spread: 0.0025 }]);
});

test.each([
  ['Prepayment', '"5-4-3-2-1, 10% free"', { prepayment: '5-4-3-2-1', freeShare: 0.1 }],
  [
    'Rate steps',
    '2022-01-15: 5.5%; 2024-01-15: 6',
    {
      rateSteps: [
        ['2022-01-15', 0.055],
        ['2024-01-15', 0.06],
      ],
    },
  ],
  ['Interest only months,Draws', '12,"200,000 on 15 Jun 2020"', { draws: [['2020-06-15', 200_000]] }],
  ['Compounding', 'Semi-annual', { compounding: 'semiannual' }],
])('%s may hold %s', async (header, cell, loan) => {
  expect((await withColumns(header, [cell])).loans).toMatchObject([loan]);
});
