import { describe, expect, test } from 'vitest';
import { column, HEADER, read, workbook } from '../../../support/tapes.ts';

describe('amounts', () => {
  test.each([
    'Current Balance',
    'Principal Balance',
    'UPB',
    'Amount (outstanding)',
    'Restschuld',
    'Capital restant dû',
  ])('"%s" is never taken for the loan amount', async (header) => {
    const { loans } = await read([`id,${header},Loan Amount,rate,start,term`, 'a,400,500,5,2020-01-15,120']);
    expect(loans).toMatchObject([{ principal: 500, balance: 400 }]);
  });

  test('"Principal" beside a larger "Loan Amount" may be either, so it is asked', async () => {
    const lines = ['id,Loan Amount,Principal,rate,start,term', 'a,500000,412345.12,5,2020-01-15,360'];
    const { questions, loans } = await read(lines);
    expect(loans).toEqual([]);
    const answered = await read(lines, questions[0].answers[0].options);
    expect(answered.loans).toMatchObject([{ principal: 500_000, balance: 412_345.12 }]);
  });

  test('250.000 follows the decimal mark of the rates, and is asked where nothing shows one', async () => {
    const lines = (rate) => ['id;amount;rate;start;term', `a;250.000;${rate};2020-01-15;120`];
    expect(column(await read(lines('3,5')), 'principal')).toEqual([250_000]);
    expect((await read(lines('4'))).asked).toMatch(/"250.000" could separate thousands or decimals/);
    expect(column(await read(lines('4'), { decimalMark: 'point' }), 'principal')).toEqual([250]);
  });

  test.each([
    ['Amount ($000)', 600_000],
    ['Amount (MM)', 600_000_000],
    ['Amount (cents)', 6],
    ['Betrag in TEUR', 600_000],
  ])('600 under "%s" is %d', async (header, principal) => {
    expect((await read([`id,${header},rate,start,term`, 'a,600,5,2020-01-15,120'])).loans).toMatchObject([
      { principal },
    ]);
  });

  test('in a column with both marks, an amount that would become a thousand times smaller is rejected', async () => {
    const amounts = ['1,250.50', '900.25', '1.250,50', '1,250', '1.250'];
    const tape = await read([HEADER, ...amounts.map((amount, at) => `L${at},"${amount}",5,2020-01-15,120`)]);
    expect(column(tape, 'principal')).toEqual([1250.5, 900.25, 1250]);
  });

  test('M is millions, but thousands beside MM', async () => {
    const amounts = (...all) => read([HEADER, ...all.map((amount, at) => `L${at},${amount},5,2020-01-15,120`)]);
    expect(column(await amounts('$2.5M', '250k'), 'principal')).toEqual([2_500_000, 250_000]);
    expect(column(await amounts('$250M', '$1.2MM'), 'principal')).toEqual([250_000, 1_200_000]);
  });

  test('a balance of the same size as an amount in thousands is in thousands too', async () => {
    const { loans } = await read(['id,Original ($000),Balance,rate,start,term', 'a,600,500,5,2020-01-15,120']);
    expect(loans).toMatchObject([{ principal: 600_000, balance: 500_000 }]);
  });
});

describe('rates and terms', () => {
  const rates = (...cells) => read([HEADER, ...cells.map((rate, at) => `L${at},500,${rate},2020-01-15,120`)]);

  test('a column holds fractions only if all its bare values are below 0.3, and a notice says so', async () => {
    const fractions = await rates('0.0525', '0.25');
    expect(column(fractions, 'rate')).toEqual([0.0525, 0.25]);
    expect(fractions.said).toMatch(/holds fractions: 0.0525 was read as 5.25%/);
    expect(column(await rates('5.25', '0.25', '4%'), 'rate')).toEqual([0.0525, 0.0025, 0.04]);
    expect((await rates('0.05', '0.04', '0.06', '5.5')).asked).toMatch(/looks like fractions/);
  });

  test('a rate per month is not taken for an annual one', async () => {
    const { asked } = await read(['id,amount,Rate (% per month),start,term', 'a,500,0.5,2020-01-15,120']);
    expect(asked).toBe('No column holds the interest rate.');
  });

  test('a tape without rates can be read for a quote', async () => {
    const { loans } = await read(['id,amount,start,term', 'a,500,2020-01-15,120'], {}, { rateOptional: true });
    expect(loans).toEqual([{ id: 'a', principal: 500, start: '2020-01-15', termMonths: 120 }]);
  });

  test.each([
    ['Term (years)', '7.5', 90],
    ['Term (weeks)', '104', 24],
    ['Term (quarters)', '60', 180],
    ['Term', '7y 6m', 90],
    ['Term,Term Unit', '10,Y', 120],
    ['Number of Payments,Frequency', '60,Q', 180],
  ])('"%s" of %s is %d months', async (header, cells, termMonths) => {
    const { loans } = await read([`id,amount,rate,start,${header}`, `a,500,5,2020-01-15,${cells}`]);
    expect(loans).toMatchObject([{ termMonths }]);
  });

  test('terms of 12, 15 and 30 may be years, so they are asked; 12, 24 and 36 are months', async () => {
    const terms = (...all) => read([HEADER, ...all.map((term) => `L${term},500,5,2020-01-15,${term}`)]);
    expect((await terms(12, 15, 30)).asked).toMatch(/months or years/);
    expect(column(await terms(12, 24, 36), 'termMonths')).toEqual([12, 24, 36]);
  });
});

describe('dates', () => {
  const dated = (rows, options?) =>
    read(['id,amount,rate,start,maturity', ...rows.map((dates, at) => `L${at},500,5,${dates}`)], options);

  test('one date anywhere in the file settles day or month for all', async () => {
    const tape = await dated(['03/05/2024,03/05/2034', '01/02/2024,25/02/2034']);
    expect(column(tape, 'start')).toEqual(['2024-05-03', '2024-02-01']);
    expect(tape.said).toMatch(/read day first, as "25\/02\/2034" shows/);
  });

  test('dates that read both ways, or that disagree, are asked and never guessed', async () => {
    const unsettled = await dated(['03/05/2024,03/05/2034']);
    expect(unsettled.loans).toEqual([]);
    expect(unsettled.questions[0].answers.map(({ label }) => label)).toEqual([
      'Month first: 5 March 2024',
      'Day first: 3 May 2024',
    ]);
    expect((await dated(['03/05/2024,25/05/2034', '03/25/2024,03/05/2034'])).asked).toMatch(/disagree/);
  });

  test('an order that was chosen against the file’s own dates is pointed out', async () => {
    const { said } = await dated(['03/05/2024,03/05/2034', '03/25/2024,03/25/2034'], { dateOrder: 'dmy' });
    expect(said).toMatch(/although "03\/25\/2024" can only be read month first/);
  });

  test('a two-digit start lies in the past and a two-digit maturity in the future', async () => {
    expect((await dated(['1/15/99,1/15/69'])).loans).toMatchObject([{ start: '1999-01-15', maturity: '2069-01-15' }]);
  });

  test('dates that Excel swapped on opening another country’s file are asked about and turned back', async () => {
    const starts = [new Date('2024-05-03'), new Date('2024-01-02'), '25/02/2024'];
    const rows = starts.map((start, at) => [`L${at}`, 500, 5, start, 120]);
    const bytes = await workbook({ Loans: [HEADER.split(','), ...rows] });
    expect((await read(bytes)).asked).toMatch(/swaps day and month/);
    expect(column(await read(bytes, { swappedDates: true }), 'start')).toEqual([
      '2024-03-05',
      '2024-02-01',
      '2024-02-25',
    ]);
  });

  test('days counted from 1960 are not taken for Excel’s', async () => {
    expect((await dated(['15095,18747'])).reasons).toEqual([expect.stringMatching(/count days from another date/)]);
  });
});
