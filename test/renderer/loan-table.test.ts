import { expect, test } from 'vitest';
import { sumOf } from '../../src-main/shared/book/lines.ts';
import { fitted, tableColumns } from '../../src-renderer/screens/book/columns.ts';
import { searchLines, sortLines } from '../../src-renderer/screens/book/query.ts';

const line = (terms, result?) => ({ terms: { principal: 100, ...terms }, result, changed: false });
const ids = (lines) => lines.map(({ terms }) => terms.id);

test('a search needs every word, and overlooks case and accents', () => {
  const lines = [
    line({ id: 'a', borrower: 'Müller & Łukasz', rating: 'BBB' }),
    line({ id: 'b', borrower: 'Muller', rating: 'AA' }),
  ];
  expect(ids(searchLines(lines, 'MULLER'))).toEqual(['a', 'b']);
  expect(ids(searchLines(lines, 'bbb müller'))).toEqual(['a']);
});

test('IDs sort by their numbers, and loans without the figure come last either way', () => {
  const lines = [line({ id: 'L10', rate: 0.05 }), line({ id: 'L9' }), line({ id: 'L100', rate: -0.01 })];
  expect(ids(sortLines(lines, ({ terms }) => terms.id, false))).toEqual(['L9', 'L10', 'L100']);
  expect(ids(sortLines(lines, ({ terms }) => terms.rate, false))).toEqual(['L100', 'L10', 'L9']);
  expect(ids(sortLines(lines, ({ terms }) => terms.rate, true))).toEqual(['L10', 'L100', 'L9']);
});

test('a group’s rate is weighted by balance, its duration by value, and an unvalued loan is in neither', () => {
  const result = { undrawn: 0, accruedInterest: 0, optionValue: 1 };
  const sum = sumOf([
    line({ rate: 0.04 }, { ...result, balance: 300, value: 200, duration: 2 }),
    line({ rate: 0.08 }, { ...result, balance: 100, value: 200, duration: 6 }),
    line({ rate: 0.5 }),
  ]);
  expect(sum).toMatchObject({ balance: 400, price: 100, optionValue: 2, rate: expect.closeTo(0.05, 12), duration: 4 });
});

const keys = (columns) => columns.map(({ key }) => key);
const VALUED = [
  line({ id: 'a', borrower: 'b' }, { balance: 1e12, undrawn: 1, value: 1e12, accruedInterest: 0, optionValue: 1 }),
];

test('however narrow the window, the default columns keep the balance, the value and the option’s cost', () => {
  expect(keys(fitted(tableColumns(VALUED, null), 0))).toEqual([
    'id',
    'borrower',
    'balance',
    'rate',
    'value',
    'price',
    'optionValue',
  ]);
});

test('a stored choice always shows the ID, and overlooks a column that this version lacks', () => {
  expect(keys(tableColumns(VALUED, ['dv01', 'unknown', 'branch']))).toEqual(['id', 'branch', 'dv01']);
});
