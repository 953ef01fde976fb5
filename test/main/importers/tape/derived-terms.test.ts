import { describe, expect, test } from 'vitest';
import { parseDate, toCivil } from '../../../../src-engine/dates/calendar.ts';
import { resolveLoan } from '../../../../src-engine/loans/resolve.ts';
import { standingOn } from '../../../../src-engine/loans/standing.ts';
import { linesOf } from '../../../support/pricing.ts';
import { column, CONTEXT, read, withColumns } from '../../../support/tapes.ts';

describe('what tapes hold instead of our fields', () => {
  test('a balance and a maturity alone give the annuity that repays that balance', async () => {
    // 200,000 at 6% over 360 months pays 1,199.10 and has 186,108.80 left after 60 payments.
    const { loans } = await read(['Loan,Current Balance,Rate,Maturity', 'a,186108.80,6,2051-08-01']);
    const loan = resolveLoan(loans[0]);
    const { next, balance, scale } = standingOn(loan, parseDate(CONTEXT.today)).position;
    expect([balance, loan.periods.length - next]).toEqual([186_108.8, 300]);
    expect(scale * (loan.periods[next].interest + loan.periods[next].principal)).toBeCloseTo(1199.1, 2);
  });

  test('with a start but no loan amount, that amount is worked back from the balance', async () => {
    const { loans } = await read(['Loan,Balance,Rate,Start,Term', 'a,186108.80,6,2021-08-01,360']);
    expect(loans[0].principal).toBeCloseTo(200_000, 0);
  });

  test('a start that is counted back to a month’s end keeps the maturity’s payment day', async () => {
    const { loans } = await read(['Loan,Amount,Rate,Maturity,Term (months)', 'a,1000,6,2030-05-28,63']);
    const days = resolveLoan(loans[0]).periods.map(({ end }) => toCivil(end).day);
    expect(days).toEqual(new Array(63).fill(28));
  });

  test('a lockout that ends on a date counts its months from the start, also after a long first period', async () => {
    const header = 'Loan,Amount,Rate,Start,First payment,Maturity,Lockout end date';
    const { loans } = await read([header, 'a,1000,6,2026-01-15,2027-01-15,2036-01-15,2028-01-20']);
    expect(loans[0].prepayment).toBe('L(24)');
  });

  test('a consumer tape’s terms, months and stated instalments are read', async () => {
    const tape = await read([
      'id,loan_amnt,funded_amnt,term,int_rate,installment,grade,issue_d,loan_status',
      ',10000,10000, 36 months,12.00%,332.15,C,Mar-25,Current',
      ',5000,5000, 60 months,9.00%,103.8,A,Mar-25,Fully Paid',
    ]);
    expect(tape.loans).toEqual([
      { id: '2', principal: 10_000, rate: 0.12, start: '2025-03-01', termMonths: 36, instalment: 332.15, rating: 'C' },
    ]);
    expect(tape.reasons).toEqual([expect.stringMatching(/^3: The loan has been repaid/)]);
  });

  test('an agency tape’s cryptic headers need no mapping', async () => {
    const { loans } = await read([
      'fico,dt_first_pi,dt_matr,orig_upb,orig_int_rt,ppmt_pnlty,amrtzn_type,id_loan,orig_loan_term',
      '700,202106,205105,120000,3.125,N,FRM,X1,360',
    ]);
    expect(loans).toMatchObject([
      { id: 'X1', principal: 120_000, rate: 0.03125, firstPayment: '2021-06-01', maturity: '2051-05-01' },
    ]);
  });

  test('a German "Rate" is the instalment, and an initial repayment sets one', async () => {
    const header = 'Konto;Darlehensbetrag;Zinssatz;Beginn;Ende';
    const row = '1;240.000,00;3,5;01.03.2020;01.03.2030';
    const stated = await read([`${header};Rate`, `${row};1.100,00`]);
    const derived = await read([`${header};Tilgung in %`, `${row};2`]);
    expect(stated.loans).toMatchObject([{ rate: 0.035, instalment: 1100 }]);
    expect(derived.loans).toMatchObject([{ rate: 0.035, initialRepayment: 0.02 }]);
    expect(linesOf(resolveLoan(derived.loans[0]))[0].payment).toBe(1100);
  });

  test('end dates of lockout, yield maintenance and premium make the clause', async () => {
    const headers = 'prepaymentLockOutEndDate,yieldMaintenanceEndDate,prepaymentPremiumsEndDate';
    const tape = await withColumns(headers, ['2022-01-15,2028-01-15,2029-07-15', '2029-09-14,,', ',,']);
    expect(column(tape, 'prepayment')).toEqual(['L(24),YM(72),1%(18)', 'L(115)', undefined]);
    expect(tape.said).toMatch(/Row 2: .*1% was assumed/);
  });

  test.each([
    ['Amortization Term', '0', { amortization: 'bullet' }],
    ['Interest Only', 'Y', { amortization: 'bullet' }],
    ['Payment Type,IO Period,Amort Term', 'Interest Only,24,300', { amortization: 'annuity', interestOnlyMonths: 24 }],
    ['IO End Date', '2022-01-15', { interestOnlyMonths: 24 }],
    ['Balloon Amount', '500000', { amortization: 'bullet' }],
    ['Prepayment Penalty', 'None', { prepayment: 'open' }],
    ['Prepayment', 'None', { prepayment: 'none' }],
    ['Lockout (months),Penalty (%)', '24,2', { prepayment: 'L(24),2%(96)' }],
    ['Prepay Type,Lockout Expiration', 'Defeasance,2022-01-15', { prepayment: 'L(24),D(96)' }],
    ['Prepayment Penalty Period,Prepayment Penalty %', '36,2', { prepayment: '2%(36)' }],
    ['Conv', 'Actual/360', { dayCount: 'ACT/360' }],
    ['PPT', '5/4/3/2/1', { prepayment: '5-4-3-2-1' }],
  ])('"%s" of "%s" is read as %j', async (headers, cells, fields) => {
    expect((await withColumns(headers, [cells])).loans).toMatchObject([fields]);
  });

  test('beside "P&I", "P+I" is equal principal plus interest', async () => {
    expect(column(await withColumns('Payment Type', ['P&I', 'P+I']), 'amortization')).toEqual(['annuity', 'linear']);
  });

  test('a lender’s own grades are named, and mapped as the user says', async () => {
    const unmapped = await withColumns('Grade', ['A', '3']);
    expect(unmapped.said).toMatch(/no rating for "3".*map "A" too/);
    const grades = [
      ['a', 'BB'],
      ['3', 'B'],
    ];
    expect(column(await withColumns('Grade', ['A', '3'], { grades }), 'rating')).toEqual(['BB', 'B']);
    expect(column(await withColumns('Rating', ['Baa2', 'A1']), 'rating')).toEqual(['BBB', 'A']);
  });

  test('a value for all loans goes only to the rows that lack one', async () => {
    expect(column(await withColumns('Rating', ['A', ''], { set: { rating: 'bb' } }), 'rating')).toEqual(['A', 'BB']);
  });

  test('a value for all loans keeps the decimal mark that it shows, whichever the file has', async () => {
    const options = { decimalMark: 'comma', set: { instalment: '1199.10' } };
    expect(column(await withColumns('Rating', ['A'], options), 'instalment')).toEqual([1199.1]);
  });

  test('a column that may bear on the value is named if it is not used', async () => {
    expect((await withColumns('Participation %,City', ['50,Oslo'])).said).toMatch(
      /bear on the value: "Participation %"\./,
    );
  });
});
