import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDate } from '../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../src-engine/errors.ts';
import { parseClause } from '../../../src-engine/loans/clauses/clause.ts';
import { CLAUSE_PRESETS } from '../../../src-engine/loans/clauses/kinds.ts';
import { readClause } from '../../../src-main/shared/parse/clauses.ts';
import { DATE_ORDERS, readDate } from '../../../src-main/shared/parse/dates.ts';
import { DECIMAL_MARKS, readFigure } from '../../../src-main/shared/parse/numbers.ts';
import { read } from '../../support/tapes.ts';

test.each([
  ['$1,250,000.50', 'point', 1_250_000.5, '$'],
  ['1.250.000,50', 'comma', 1_250_000.5, ''],
  ['1 250 000,50 €', 'comma', 1_250_000.5, '€'],
  ['1\u202f250\u00a0000', 'comma', 1_250_000, ''],
  ['CHF 1’250’000.50', 'point', 1_250_000.5, 'chf'],
  ['12,50,000', 'point', 1_250_000, ''],
  ['1.000,-', 'comma', 1000, ''],
  ['(500.00)', 'point', -500, ''],
  ['500-', 'point', -500, ''],
  ['1.25E+06', 'point', 1_250_000, ''],
  ['5,25 %', 'comma', 5.25, '%'],
  ['525 bps', 'point', 525, 'bp'],
  ['36 months', 'point', 36, 'months'],
])('%s with a decimal %s is %d', (text, mark, value, unit) => expect(readFigure(text, mark)).toEqual({ value, unit }));

test.each(['1,25,0', '12,34.5', '1.2.3', '5-6', '--5', '1e999', 'Infinity', '0x10', '(5', '500²'])(
  '%s is no number with a decimal point',
  (text) => expect(readFigure(text, 'point')).toBeUndefined(),
);

test.each([
  ...['2024-03-05', '2024/3/5', '20240305', '05-Mar-2024', '5-Mar-24', 'March 5th, 2024', '5. März 2024', '05MAR2024']
    .concat('2024-03-05T23:59:59Z', 'Tue, 5 Mar 2024', '3/5/24', '03/05/2024 12:00:00 AM', '45356', '45356.75')
    .map((text) => [text, 'mdy', '2024-03-05']),
  ['05.03.2024', 'dmy', '2024-03-05'],
  ['24/03/05', 'ymd', '2024-03-05'],
  ['1er août 2024', 'dmy', '2024-08-01'],
  ['Mar-19', 'mdy', '2019-03-01'],
  ['202006', 'mdy', '2020-06-01'],
  ['082009', 'mdy', '2009-08-01'],
])('%s, read %s, is %s', (text, order, date) => expect(formatDate(readDate(text, order))).toBe(date));

test.each(['2023-02-29', '13/13/2024', '19-Mar', '2030', '15074', '1/0/1900', '12/31/9999', '1 jui 2024'])(
  '%s is no date',
  (text) => expect([readDate(text, 'mdy'), readDate(text, 'dmy')]).toEqual([undefined, undefined]),
);

test.each([
  ['5/4/3/2/1', '5-4-3-2-1'],
  ['5%, 4%, 3%', '5-4-3'],
  ['54321', '5-4-3-2-1'],
  ['0.03/0.02/0.01', '3-2-1'],
  ['2,5/1,5', '2.5-1.5'],
  ['3% yr 1, 2% yr 2', '3%(12),2%(12)'],
  ['2% for 3 years', '2%(36)'],
  ['2 yr lockout, then 2-1', 'L(24),2%(12),1%(12)'],
  ['LO(24),Def(92),O(4)', 'L(24),D(92),O(4)'],
  ['L(24), Grtr1%orYM(92), O(4)', 'L(24),YM1(92),O(4)'],
  ['L(24),D or YM1(89),O(7)', 'L(24),YM1(89),O(7)'],
  ['NC2', 'L(24)'],
  ['No penalty', 'open'],
  ['Not prepayable', 'none'],
  ['Make-whole', 'yield-maintenance'],
  ['§ 489 BGB', 'germany'],
  ['6 mois d’intérêts, max 3 %', 'france'],
  ['EU', 'eu-consumer'],
  ['6 months interest', 'I6(*)'],
  ['IRD', 'RD(*)'],
  ['Greater of 3 months interest or IRD', 'RD3(*)'],
  ['Make-whole T+50', 'YM+50(*)'],
])('the clause %s is %s', (text, clause) => expect(readClause(text)).toBe(clause));

test.each(['3-2-01', '3/2/2001', '12/24', '2,5%(12),1,5%(12)', '6 months', 'see note', '3% yr 2'])(
  '%s is not guessed to be a clause',
  (text) => expect(readClause(text)).toBeUndefined(),
);

test.each(CLAUSE_PRESETS)('the preset $name can stand in a tape by name, label or segments', async (preset) => {
  const rows = [preset.name, preset.label, preset.segments].map(
    (text, id) => `${id}|1000|5|2024-01-15|240|${text}|yes`,
  );
  const { loans } = await read(['id|principal|rate|start|termMonths|prepayment|anyDay', ...rows]);
  expect(loans.map(({ prepayment, anyDay }) => [parseClause(prepayment, 240), anyDay])).toEqual(
    Array(3).fill([parseClause(preset.segments, 240), true]),
  );
});

const PIECES = [
  ...'0123456789',
  ...'-/.,:%()* $€+eE\'"',
  '00',
  '12',
  '2024',
  'Mar',
  'L',
  'YM',
  'O',
  'or',
  'then',
  'years',
];
const anyText = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 30 }),
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 }),
);

test('any text gives a finite number, a real date and a valid clause, or none', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      for (const mark of DECIMAL_MARKS) expect(Number.isFinite(readFigure(text, mark)?.value ?? 0)).toBe(true);
      for (const order of DATE_ORDERS) {
        const date = formatDate(readDate(text, order) ?? 0);
        expect(new Date(date).toISOString().slice(0, 10)).toBe(date);
      }
      const segments = parseClause(readClause(text) ?? 'open', 120);
      expect(segments.every(({ kind, size }) => size >= 0 && size <= (kind.size?.unit === 'months' ? 100 : 1))).toBe(
        true,
      );
    }),
    { seed: 6, numRuns: 10_000 },
  );
});

test('with any text in any cell, a row becomes a loan, a rejection, a question or a refusal in words', async () => {
  const header =
    'id,amount,balance,rate,start,maturity,amortization term,instalment,lockout end date,prepayment,frequency';
  const good = ['1', '1000', '', '5', '2024-01-15', '2034-01-15', '', '', '', 'open', 'monthly'];
  await fc.assert(
    fc.asyncProperty(fc.nat(good.length - 1), anyText, async (column, text) => {
      const row = good.with(column, `"${text.replaceAll('"', '""')}"`);
      const tape = await read([header, row.join(), good.with(0, 'last').join()]).catch((error) => error);
      if (tape instanceof Error) expect(tape).toBeInstanceOf(InputError);
      else if (tape.asked === '') expect(tape.loans.length + tape.rejected.length).toBe(2);
      expect(JSON.stringify(tape.loans ?? [])).not.toContain(':null');
    }),
    { seed: 6, numRuns: 1500 },
  );
});
