import { describe, expect, test } from 'vitest';
import { withOptions } from '../../../../src-main/importers/tape/options.ts';
import { column, HEADER, read, withColumns } from '../../../support/tapes.ts';

describe('a column under a header that no list has', () => {
  test.each([
    ['cnt_amtn_per', ['360', '300'], 'amortizationMonths', [360, 300]],
    ['AMRT_TRM', ['360', '300'], 'amortizationMonths', [360, 300]],
    ['Amortised over (yrs)', ['25', '30'], 'amortizationMonths', undefined],
    ['nbr_io_per', ['24', '0'], 'interestOnlyMonths', [24, 0]],
    ['IO Mths Cnt', ['0', '36'], 'interestOnlyMonths', [0, 36]],
    ['NetBookBal', ['410000', '395000.50'], 'balance', [410_000, 395_000.5]],
    ['Prepay Desc Text', ['2%', 'open'], 'prepayment', ['2%(*)', 'open']],
    ['PmtFrqCd', ['M', 'Q'], 'frequency', ['monthly', 'quarterly']],
  ])('"%s" is taken, or stops the file, where its words and cells agree', async (header, cells, field, values) => {
    const tape = await withColumns(header, cells);
    if (values === undefined) expect(tape.asked).toContain(header);
    else expect([column(tape, field), tape.doubted]).toEqual([values, '']);
  });

  test.each([
    ['IntTypeInd', ['F', 'V'], /rate floats/],
    ['FXD_VRBL_CD', ['F', 'V'], /rate floats/],
    ['Has Variable Rate', ['N', 'Y'], /rate floats/],
    ['RVLV_IND', ['N', 'Y'], /revolving line/],
    ['LNSTATCD', ['ACTIVE', 'CLOSED'], /has been repaid/],
    ['Condition', ['Current', 'Charged Off'], /written off/],
    ['Payoff Dt', ['', '2025-05-01'], /was repaid on 2025-05-01/],
    ['PaidInFullDate', ['1900-01-01', '05/31/2025'], /was repaid/],
    ['ChgOffDate', ['', '31-May-24'], /was written off/],
    ['Payment Status,Acct_St', ['Current,ACTIVE', 'Current,CHARGED_OFF'], /written off/],
    ['state', ['repaying', 'defaulted'], /in default/],
    ['Status', ['1 - Active', '2 - Paid Off (Refi)'], /has been repaid/],
    ['Active', ['Y', 'N'], /has been repaid/],
    ['Zero Balance Code', ['', '09'], /was repaid/],
    ['Balance,Date Closed', ['400000,', ',2026-05-01'], /was repaid/],
    ['cd_int_rt_typ', ['FIX', 'ADJ'], /rate floats/],
    ['Paid Off?', ['N', 'Y'], /was repaid/],
  ])('"%s" keeps the first loan and rejects the second', async (header, cells, reason) => {
    const tape = await withColumns(header, cells);
    expect([column(tape, 'id'), tape.reasons]).toEqual([['L0'], [expect.stringMatching(reason)]]);
  });

  test('one repaid loan far down the file is enough to show a column of statuses', async () => {
    const tape = await withColumns('Condition', [...Array(200).fill('Current'), 'Paid Off']);
    expect(tape.rejected).toMatchObject([{ id: 'L200', kind: 'noLongerOutstanding' }]);
  });

  test.each([
    ['X7', ['360', '300'], /amortisation period/],
    ['X8', ['F', 'V'], /fixed or floating/],
    ['Int Rate Class', ['1', '2'], /fixed or floating/],
    ['Amort Cd', ['A1', 'B7'], /how the loans repay/],
    ['Servicer Deal Status', ['Open', 'Closed'], /status/],
    ['Default', ['0', '1'], /which loans have ended/],
    ['Revolving Feature', ['N', 'Y'], /revolving/],
    ['Participated Balance', ['200000', '100000'], /current balance/],
    ['PPP Flag', ['N', 'Y'], /prepayment terms/],
    ['Grace months', ['6', '0'], /interest-only/],
  ])('"%s" raises a doubt, and the loans are read without it', async (header, cells, topic) => {
    const tape = await withColumns(header, cells);
    expect([tape.asked, tape.loans.length, tape.doubts.length]).toEqual(['', 2, 1]);
    expect(tape.doubted).toMatch(topic);
    for (const { options } of tape.doubts[0].answers) {
      const answered = await withColumns(header, cells, options);
      expect(answered.doubted).not.toMatch(/ may show /);
    }
  });

  test('a remaining amortisation beyond the term stops the file, and one within it does not', async () => {
    expect((await withColumns('Remaining Amort', ['290', '280'])).asked).toMatch(/amortisation period/);
    const filled = await withColumns('Remaining Amort', ['290', '280'], { set: { amortizationMonths: '360' } });
    expect([filled.asked, filled.doubts.length]).toEqual(['', 1]);
    expect(await withColumns('Remaining Amort', ['41', '41'])).toMatchObject({ asked: '', doubted: '' });
  });

  test('a value for all loans does not hide a column that may hold their own', async () => {
    const tape = await withColumns('PPP Flag', ['N', 'Y'], { set: { prepayment: 'open' } });
    expect(tape.doubted).toMatch(/PPP Flag/);
  });

  test('answers add up, and an unknown column cannot be ignored', async () => {
    const cells = ['F,360', 'V,300'];
    const { doubts } = await withColumns('X7,X8', cells);
    const options = doubts.map(({ answers }) => answers.at(-1).options).reduce(withOptions);
    expect([options, (await withColumns('X7,X8', cells, options)).doubts]).toEqual([{ ignore: ['X7', 'X8'] }, []]);
    await expect(withColumns('X7,X8', cells, { ignore: ['X9'] })).rejects.toThrow(/No column is named "X9"/);
  });

  test('150 columns about borrowers and collateral raise no question', async () => {
    const others = Object.entries({
      State: ['CO', 'CO'],
      'Occupancy Status': ['P', 'I'],
      'Marital Status': ['M', 'S'],
      verification_status: ['Verified', 'Not Verified'],
      revol_bal: ['41000', '3900'],
      revol_util: ['41.2%', '7%'],
      num_rev_accts: ['4', '12'],
      'Escrow Balance': ['120000', '90000'],
      'Accrued Interest Balance': ['61000', '52000'],
      'Grace Days': ['15', '10'],
      'Late Penalty': ['5%', '4%'],
      'Fixed Charge Coverage': ['1.4', '2'],
      'Open/Closed Parking': ['Open', 'Closed'],
      'Negative Amortization Flag': ['N', 'N'],
      'Last Paid Date': ['2026-07-01', '2026-08-01'],
      'Prior Loan Payoff Date': ['2020-01-15', '2019-12-01'],
      'Days Past Due': ['0', '30'],
      'Has Revolving Account': ['Y', 'N'],
      'Mezz Amort Term': ['360', '300'],
      'Income Type': ['Fixed', 'Variable'],
      Units: ['120', '64'],
      Gender: ['F', 'M'],
      'Balloon Note Rider': ['N', 'N'],
    });
    const filler = Array.from({ length: 122 }, (_, at) => [`Field ${at}`, [String(at * 7), 'Y']]);
    const all = [...others, ...filler];
    const cells = [0, 1].map((row) => all.map(([, values]) => values[row]).join());
    const tape = await withColumns(all.map(([header]) => header).join(), cells);
    expect([tape.asked, tape.doubted, tape.reasons]).toEqual(['', '', []]);
    expect(tape.sheet.columns.filter(({ roles }) => roles.length > 0)).toHaveLength(5);
  });
});

describe('a known name among other words', () => {
  const LOAN = { principal: 500_000, rate: 0.05, start: '2020-01-15', termMonths: 120 };

  test.each([
    'id,amount,BorrowerRate,start,term',
    'id,ORGAMT,rate,ORGDT,term',
    'id,GrossApproval,rate,FirstDisbursementDate,term',
    'id,ORGNL_AMT,INTRST_RT,ORGNTN_DT,TRM',
    'id,A note: Original Balance,A note: Coupon,A note: Origination Date,A note: Term',
  ])('%s', async (header) => {
    expect(await read([header, 'a,500000,5,2020-01-15,120'])).toMatchObject({ loans: [LOAN], doubted: '' });
  });

  test('other words that are not known raise a doubt, and those of another figure rule it out', async () => {
    const withRate = (name) => read([HEADER.replace('rate', name), 'a,500000,5,2020-01-15,120']);
    expect(await withRate('Blended Rate')).toMatchObject({ loans: [LOAN], doubted: expect.stringMatching(/Blended/) });
    for (const name of ['Default Rate', 'Tax Rate', 'Exchange rate'])
      expect((await withRate(name)).asked).toBe('No column holds the interest rate.');
  });

  test('a rate is preferred to an APR', async () => {
    const { loans } = await read(['amount,BorrowerAPR,BorrowerRate,start,term', '500000,0.056,0.05,2020-01-15,120']);
    expect(loans).toMatchObject([LOAN]);
  });

  test('of two groups of columns neither is taken, until one of its columns is named', async () => {
    const group = (name) => ['Original UPB', 'Note Rate', 'Note Date', 'Term'].map((field) => `${name} - ${field}`);
    const lines = [[...group('Senior'), ...group('Junior')].join(), '9,4,2021-02-16,60,500000,5,2020-01-15,120'];
    expect((await read(lines)).questions).toHaveLength(4);
    expect((await read(lines, { map: { principal: 'Junior - Original UPB' } })).loans).toMatchObject([LOAN]);
  });
});

describe('statuses', () => {
  test('each is listed with its count and its reading', async () => {
    const cells = ['Current', 'Current', 'Completed', 'CHGOFF', 'CANCLD', 'COMMIT', 'REPO', 'Late (31-120 days)', 'Z9'];
    const tape = await withColumns('Status', cells);
    expect(tape.statuses.map(({ rows, reading }) => [rows, reading])).toEqual([
      [2, 'outstanding'],
      ...['repaid', 'written-off', 'cancelled', 'undisbursed', 'defaulted', 'late', undefined].map((as) => [1, as]),
    ]);
    expect(column(tape, 'id')).toEqual(['L0', 'L1', 'L7', 'L8']);
    expect(tape.rejected.map(({ kind }) => kind)).toEqual([...Array(3).fill('noLongerOutstanding'), 'error', 'error']);
    expect(tape.doubted).toMatch(/not known: "Z9" \(1\)/);
  });

  test('the user’s reading outranks the usual one', async () => {
    const statuses = [
      ['closed', 'outstanding'],
      ['Z9', 'repaid'],
    ];
    const tape = await withColumns('Status', ['Closed', 'Z9'], { statuses });
    expect([column(tape, 'id'), tape.doubted]).toEqual([['L0'], '']);
  });

  test('a commitment that starts after today is valued', async () => {
    const { loans } = await read([`${HEADER},status`, 'a,500000,5,2027-01-15,120,Committed']);
    expect(loans).toHaveLength(1);
  });

  test('a balance outranks a date of repayment, and an empty balance is pointed out', async () => {
    const tape = await withColumns('Balance,Liquidation Date', ['300000,2025-01-01', ',']);
    expect(column(tape, 'balance')).toEqual([300_000, undefined]);
    expect(tape.said).toMatch(/Row 2: the loan is marked as repaid[^]*Row 3: the balance is empty/);
  });
});

describe('a value for all rows', () => {
  test('gives interest-only months to a row that says "Partial IO", and not to the amortising one beside it', async () => {
    const tape = await withColumns('Amortization Type', ['Amortizing', 'Partial IO'], {
      set: { interestOnlyMonths: '24' },
    });
    expect(column(tape, 'interestOnlyMonths')).toEqual([undefined, 24]);
  });

  test.each([
    ['Int. Only', 'N', { interestOnlyMonths: '24' }, { interestOnlyMonths: undefined }],
    ['Int. Only', 'N', { amortization: 'bullet' }, { amortization: undefined }],
    ['IO End Date', '2021-01-15', { interestOnlyMonths: '24' }, { interestOnlyMonths: 12 }],
    ['Balloon', 'N', { amortizationMonths: '360' }, { amortizationMonths: undefined }],
    ['Prepayment Penalty Flag', 'N', { premium: '2%', premiumMonths: '36' }, { prepayment: 'open' }],
    ['Floating', 'N', { rateType: 'floating', index: 'PRIME', spread: '1%' }, { index: undefined }],
    ['Index,Margin,Rate Floor', 'PRIME,1,N', { floor: '4%' }, { floor: undefined, index: 'PRIME' }],
  ])('does not override "%s" of "%s"', async (header, cell, set, expected) => {
    const { loans } = await withColumns(header, [cell], { set });
    expect(Object.keys(expected).map((field) => loans[0][field])).toEqual(Object.values(expected));
  });
});
