import { describe, expect, test } from 'vitest';
import { column, HEADER, read } from '../../../support/tapes.ts';

describe('units need evidence', () => {
  test.each([
    ['Series K Original Balance', 600],
    ['Original Balance Class M', 600],
    ['K-Deal Original Balance', 600],
    ['Original Balance (Series K)', 600],
    ['401(k) Loan Amount', 600],
    ['Original Balance ($K)', 600_000],
    ['Original Balance K', 600_000],
    ['USD k Original Balance', 600_000],
  ])('600 under "%s" is %d', async (header, principal) => {
    const { loans } = await read([HEADER.replace('amount', header), 'a,600,5,2020-01-15,120'], {
      map: { principal: 'B' },
    });
    expect(loans).toMatchObject([{ principal }]);
  });

  test('thousands that are large already raise a doubt', async () => {
    const { doubted } = await read([HEADER.replace('amount', 'Amount ($000)'), 'a,2400000,5,2020-01-15,120']);
    expect(doubted).toMatch(/large already/);
  });

  const withRates = (rates) => read([HEADER, ...rates.map((rate, at) => `${at},10000,${rate},2020-01-15,120`)]);

  test('0.12 beside 0.315 is a fraction, and 0.45 beside 0.8 is a percentage with a doubt', async () => {
    expect(column(await withRates([0.12, 0.315]), 'rate')).toEqual([0.12, 0.315]);
    const low = await withRates([0.45, 0.8]);
    expect([column(low, 'rate'), low.doubts.length]).toEqual([[0.0045, 0.008], 1]);
  });

  // The instalments are those of Excel's PMT.
  test.each([
    ['10000,0.36,36,458.04', { principal: 10_000, rate: 0.36 }],
    ['10000,0.25,36,278.85', { principal: 10_000, rate: 0.0025 }],
    ['250000,600,360,1498.88', { principal: 250_000, rate: 0.06 }],
    ['250,6,360,1498.88', { principal: 250_000, rate: 0.06 }],
    ['250000,6,30,1498.88', { termMonths: 360 }],
    ['120000,0.05,120,1000', { rate: 0.05 }],
  ])('amount, rate, term and instalment of %s', async (cells, loan) => {
    const tape = await read(['amount,rate,term,Monthly payment,start', `${cells},2020-01-15`]);
    expect(tape).toMatchObject({ loans: [loan], doubted: '' });
  });

  test('a rate that the instalments show to be per month stops the file', async () => {
    expect((await read(['amount,rate,term,EMI,start', '12000,1.5,36,433.83,2020-01-15'])).asked).toMatch(
      /rate per month/,
    );
  });

  test('a title’s thousands do not scale instalments that are whole amounts, and a balance follows its loan', async () => {
    const lines = ['amount,balance,rate,term,Monthly payment,start', '250,230,6,360,1498.88,2020-01-15'];
    for (const titles of [[], ['Amounts in thousands']]) {
      const { loans } = await read([...titles, ...lines]);
      expect(loans).toMatchObject([{ principal: 250_000, balance: 230_000, instalment: 1498.88 }]);
    }
  });
});

describe('untidy rows', () => {
  const LOAN = '500000,5.25,2020-01-15,120';

  test('a loan’s properties are set aside, but a loan that lacks its terms is rejected', async () => {
    const rows = [
      `1,${LOAN},Alder`,
      '1.01,300000,,,,North',
      '1-002,,,,,South',
      ',,,,,East',
      `2,${LOAN},Birch`,
      '21,,,,,Cedar',
    ];
    const tape = await read([`${HEADER},Property Name`, ...rows, `3,${LOAN},Dogwood`]);
    expect([column(tape, 'id'), tape.rejected.map(({ id }) => id)]).toEqual([['1', '2', '3'], ['21']]);
    expect(tape.said).toMatch(/Row 3: set aside as a property/);
  });

  test('a row that is flagged as a property is one, although it repeats its loan’s terms', async () => {
    const tape = await read([
      `${HEADER},Loan / Property Flag`,
      `1,${LOAN},Loan`,
      `1.01,${LOAN},Property`,
      '1.02,NAP,NAP,NAP,NAP,',
    ]);
    expect([column(tape, 'id'), tape.rejected]).toEqual([['1'], []]);
  });

  test('clauses with a footnote, or with slashes', async () => {
    const { loans } = await read([
      `${HEADER},prepayment`,
      `a,${LOAN},"YM(114), O*(6)"`,
      `b,${LOAN},Lock/24_Defeasance/56_0%/4`,
    ]);
    expect(loans.map(({ prepayment }) => prepayment)).toEqual(['YM(114),O(6)', 'L(24),D(56),0%(4)']);
  });

  test.each([
    [`Report as of,2026-11-30\n${HEADER}`],
    [`Report as of,2026-11-30,${HEADER}`],
    [`Report as of,2026-11-30${HEADER}`],
    [`Loans at 11/30/2026 ${HEADER}`],
    [`${HEADER},,Printed,2026-11-30`],
    [`Bank\n${HEADER},,Printed,2026-11-30`],
  ])('a title at the header: %j', async (top) => {
    const { loans } = await read([top, `a,${LOAN}`, `b,${LOAN}`]);
    expect(loans).toMatchObject(['a', 'b'].map((id) => ({ id, principal: 500_000, rate: 0.0525, termMonths: 120 })));
  });

  test('cells beyond the header are passed over, with a notice', async () => {
    const tape = await read([`${HEADER},rating`, `a,${LOAN},BBB,AA,20261213,N,,0`, `b,${LOAN},A,,`, `c,${LOAN},A`]);
    expect(column(tape, 'rating')).toEqual(['BBB', 'A', 'A']);
    expect(tape.said).toMatch(/beyond the last header/);
  });

  test.each([
    ['id,rate,start,term,principal', 'a,5.25,2020-01-15,120,1,250,000'],
    ['id,rate,start,term,amount', 'a,5.25,2020-01-15,120,$250,000.50'],
    ['id,rate,start,term,amount,balance', 'a,5.25,2020-01-15,120,2,250,000,2,100,000'],
    ['id,start,term,amount,rate', 'a,2020-01-15,120,500000,5,25'],
    [`${HEADER},borrower,rating`, `a,${LOAN},Smith, John,BBB`],
    [`${HEADER},prepayment`, `a,${LOAN},L(24),2%(12)`],
    [`${HEADER},Value,balance`, `a,${LOAN},900,500,400000`],
  ])('a value that may be split stays rejected: %s / %s', async (header, row) => {
    expect((await read([header, row])).reasons).toEqual([expect.stringMatching(/in quotation marks/)]);
  });

  test.each(['YM then Open', 'Lockout then defeasance', 'Step-down', '2% then open'])(
    'the clause "%s" is asked for its lengths',
    async (clause) => {
      const { reasons } = await read([`${HEADER},prepayment`, `a,${LOAN},${clause}`]);
      expect(reasons).toEqual([expect.stringMatching(/how long each part lasts/)]);
    },
  );
});
