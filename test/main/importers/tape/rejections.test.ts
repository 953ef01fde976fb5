import { describe, expect, test } from 'vitest';
import { column, HEADER, read, withColumns } from '../../../support/tapes.ts';

describe('what is never valued as something else', () => {
  test.each([
    ['Rate Type', 'Variable', /rate floats/],
    ['Fixed/Float', 'Fixed 5 yrs then resets', /rate floats/],
    ['Fixed Rate?', 'N', /rate floats/],
    ['Kind', 'Floating', /rate floats/],
    ['Index', '1M SOFR', /rate floats/],
    ['Product', '5/1 ARM', /rate floats/],
    ['Reset Frequency', 'Quarterly', /rate floats/],
    ['Next Reset Date', '2027-01-15', /fixed only until 2027-01-15/],
    ['Zinsbindung (Jahre)', '5', /fixed only until 2025-01-15/],
    ['Product', 'Revolver', /revolving line/],
    ['Currency', 'EUR', /currency is EUR, not USD/],
    ['Denomination', 'GBP', /currency is GBP, not USD/],
    ['Balance', '€400000', /currency is EUR, not USD/],
    ['Status', 'Charged Off', /has been written off/],
    ['Status', 'PAID_OFF', /has been repaid/],
    ['Balloon', 'Y', /no amortisation period or instalment/],
    ['Prepayment Penalty', 'Y', /does not say which/],
    ['Prepay Code', '2', /is not a clause/],
    ['Prepayment', '3/2/2001', /Excel turns a step-down/],
    ['Frequency', 'Bi-weekly', /not one of monthly/],
    ['Balance', '#REF!', /spreadsheet’s error/],
  ])('a row whose "%s" is "%s" is rejected for that', async (header, cell, reason) => {
    const { loans, reasons } = await withColumns(header, [cell], {}, { currency: 'USD' });
    expect([loans, reasons]).toEqual([[], [expect.stringMatching(reason)]]);
  });

  test('a description that speaks of an index is asked about, but a prime borrower is not', async () => {
    const cells = ['Prime office', 'SOFR + 250'];
    const { questions } = await withColumns('Pricing description', cells);
    const [floats, allFixed] = questions[0].answers.map(({ options }) => options);
    const spreads = async (options) => column(await withColumns('Pricing description', cells, options), 'spread');
    expect(await spreads(floats)).toEqual([undefined, 0.025]);
    expect(await spreads(allFixed)).toEqual([undefined, undefined]);
  });

  test('a title that names another currency counts for every row', async () => {
    const { reasons } = await read(['All amounts in EUR', HEADER, 'a,500,5,2020-01-15,120'], {}, { currency: 'USD' });
    expect(reasons).toEqual([expect.stringMatching(/currency is EUR, not USD/)]);
  });

  test('a repeated id is rejected, and a row without an id takes no other loan’s', async () => {
    const tape = await read([HEADER, ...['', '2', 'x', 'x'].map((id) => `${id},500,5,2020-01-15,120`)]);
    expect(column(tape, 'id')).toEqual(['row 2', '2', 'x']);
    expect(tape.reasons).toEqual(['5: The id "x" is repeated: row 4 already has it.']);
  });

  test('a panel is named, and gives each loan’s latest month only when asked to', async () => {
    const lines = [
      'Loan Identifier|Monthly Reporting Period|Original UPB|Current Actual UPB|Interest Rate|Origination Date|Loan Term|',
      '1|072026|55000|50100|5.375|082019|240',
      '1|082026|55000|50000|5.375|082019|240',
      '1|062026|55000|50200|5.375|082019|240',
    ];
    expect((await read(lines)).asked).toMatch(/This is a panel.*3 rows for 1 loan/);
    expect((await read(lines, { latestRows: true })).loans).toMatchObject([{ balance: 50_000, start: '2019-08-01' }]);
  });
});
