import { expect, test } from 'vitest';
import { readPayments } from '../../../src-main/importers/payments.ts';

const read = (lines) => readPayments(lines.join('\n'), {});

test.each([
  [['2027-06-30\t30000\t0', '2027-12-31\t30000.50\t1,000,000']],
  [
    [
      'No.\tDate\tPayment\tInterest',
      '1\t6/30/2027\t$30,000.00\t$30,000.00',
      '2\t12/31/2027\t$1,030,000.50\t$30,000.50',
      'Total\t\t1\t1',
    ],
  ],
  [['Datum;Tilgung;Zinsen', '30.06.2027;-;30.000,00', '31.12.2027;1.000.000,00;30.000,50']],
])('%j is a list of payments', async (lines) => {
  expect(await read(lines)).toEqual([
    { date: '2027-06-30', interest: 30_000, principal: 0 },
    { date: '2027-12-31', interest: 30_000.5, principal: 1e6 },
  ]);
});

test.each([
  [['2027-06-30\t1\t2', 'soon\t1\t2'], /Row 2: "soon" is not a date/],
  [['2027-06-30\t1\t2', '2027-12-31\tlots\t2'], /Row 2: "lots" is not an amount/],
  [['2027-06-30\t1\t2\t3'], /paste their header too/],
  [['Date\tPayment', '2027-06-30\t1'], /two of Interest, Principal and Payment/],
  [['Date\tPayment\tInterest\tPrincipal', '2027-06-30\t9\t1\t2'], /Row 2: .* do not add up/],
])('%j is refused with its cause', (lines, message) => expect(read(lines)).rejects.toThrow(message));

test.each(['refinancing threshold', 'barrier'])(
  'a column headed "%s" gives each payment its threshold',
  async (name) => {
    expect(await read([`date\tinterest\tprincipal\t${name}`, '2027-06-30\t30\t1000\t12'])).toMatchObject([
      { barrier: 12 },
    ]);
  },
);
