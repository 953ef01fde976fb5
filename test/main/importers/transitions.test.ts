import { describe, expect, test } from 'vitest';
import { illustrativeMarket } from '../../../src-engine/market/illustrative.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import { Simulation } from '../../../src-engine/pricing/loan/simulation.ts';
import { valueLoan } from '../../../src-engine/pricing/loan/valuation.ts';
import { applyMigration } from '../../../src-main/importers/market/migration/apply-migration.ts';
import { readTransitions } from '../../../src-main/importers/market/migration/read-transitions.ts';
import { built, flatMarket, TODAY } from '../../support/market-files.ts';
import { workbook } from '../../support/tapes.ts';

const MATRIX = {
  ratings: ['A', 'BBB', 'B'],
  oneYear: [
    [0.9, 0.085, 0.014, 0.001],
    [0.05, 0.87, 0.07, 0.01],
    [0, 0.1, 0.825, 0.075],
  ],
};
const PLAIN = 'From,A,BBB,B,D\nA,90,8.5,1.4,0.1\nBBB,5,87,7,1\nB,0,10,82.5,7.5\n';

describe('one matrix is read alike', () => {
  test.each([
    ['in percent', PLAIN],
    [
      'as fractions, with a row for default',
      ',A,BBB,B,Default\nA,.9,.085,.014,.001\nBBB,.05,.87,.07,.01\nB,0,.1,.825,.075\nDefault,0,0,0,1',
    ],
    [
      'under titles, indented, with percent signs',
      'Study,,,,,\r\n,From/to,A,BBB,B,D\r\n,One-year,,,,\r\n,A,90%,8.5%,1.4%,0.1%\r\n,BBB,5%,87%,7%,1%\r\n,B,0%,10%,82.5%,7.5%',
    ],
    ['with semicolons and decimal commas', 'von;A;BBB;B;Ausfall\nA;90;8,5;1,4;0,1\nBBB;5;87;7;1\nB;;10;82,5;7,5'],
    [
      'worst first, with counts and totals',
      'From,Issuers,D,B,BBB,A,Total\nB,310,7.5,82.5,10,0,100\nBBB,950,1,7,87,5,100\nA,800,0.1,1.4,8.5,90,100',
    ],
    ['without its corner cell', 'A,BBB,B,D\nA,90,8.5,1.4,0.1\nBBB,5,87,7,1\nB,0,10,82.5,7.5'],
    [
      'with deviations under each row',
      'From,A,BBB,B,D\nA,90,8.5,1.4,0.1\n,(3.1),(2.0),(0.4),(0.1)\nBBB,5,87,7,1\n,(2.2),(4.0),(1.4),(0.3)\nB,0,10,82.5,7.5',
    ],
    ['as copied from a PDF', PLAIN.replaceAll(',', ' ')],
    ['with remarks beside it', PLAIN.replace(',D', ',D,Remarks').replace('7,1', '7,1,estimated')],
    ['with a dash for nobody', PLAIN.replace('B,0,', 'B,-,')],
    [
      'with a not-rated column',
      'From,A,BBB,B,D,N.R.\nA,72,6.8,1.12,0.08,20\nBBB,4.5,78.3,6.3,0.9,10\nB,0,5,41.25,3.75,50',
    ],
  ])('%s', async (_, text) => {
    expect((await readTransitions(text)).migration).toEqual(MATRIX);
  });

  test('from the first table of a workbook that holds figures as text', async () => {
    const rows = PLAIN.split('\n').map((line) => line.split(',').map((cell) => `\t${cell}`));
    const { migration, notes } = await readTransitions(await workbook({ Study: [...rows, ...rows] }));
    expect(migration).toEqual(MATRIX);
    expect(notes[0]).toBe('The file holds 2 transition matrices. The first, from row 1 of sheet "Study", was taken.');
  });
});

test('every repair is told', async () => {
  const { notes } = await readTransitions('From,A,B,D,WR\nA,80,9.9,0,10\nB,5,80,10,5');
  expect(notes).toEqual([
    'The transition matrix was read in percent.',
    'The not-rated column, up to 10.00% of a row, was shared among the other outcomes in proportion.',
    'Rows that missed 100% by rounding were scaled to it: A.',
    'There is no row for default: a default is taken to be final.',
  ]);
});

test.each([
  ['no default column', 'One Year,A,B\nA,88,7\nB,5,75', /has no default column/],
  ['a row that does not add up', PLAIN.replace('87', '80'), /do not add up: that for "BBB" comes to 93.00%/],
  ['words for a chance', PLAIN.replace('87', 'most'), /row 3 .*"most" under "BBB" is not a chance/],
  ['a negative chance', PLAIN.replace('5,87', '-5,97'), /"-5" under "A" is not a chance/],
  ['a missing row', PLAIN.replace(/BBB,5.*\n/, ''), /column for "BBB" but no row/],
  ['a row given twice', `${PLAIN}B,0,20,72.5,7.5`, /two rows for "B"/],
  ['another horizon', PLAIN.replace('From', 'Five-year'), /marked "Five-year", but a one-year matrix is needed/],
  ['another horizon in its title', `Average 3-year transition rates\n${PLAIN}`, /marked "3-year"/],
  ['no matrix at all', 'rating,spread\nA,0.01\nB,0.03', /No transition matrix was found/],
])('a file with %s is refused with that reason', async (_, text, reason) => {
  await expect(readTransitions(text)).rejects.toThrow(reason);
});

test('the one-year matrix is taken from among those for other horizons', async () => {
  const { migration, notes } = await readTransitions(
    `Three-year\nFrom,A,B,D\nA,70,25,5\nB,20,60,20\n\nOne-year\n${PLAIN}`,
  );
  expect(migration).toEqual(MATRIX);
  expect(notes[0]).toMatch(/holds 2 transition matrices.*from row 7/);
});

describe('a matrix in a market', () => {
  const applied = async (text) =>
    applyMigration(illustrativeMarket('2026-12-21'), await readTransitions(text), 'study.csv');

  test('takes the market’s names, and pools the notches that it lacks', async () => {
    const { market, notes } = await applied(
      ',Baa1,Baa2,Caa-C,Default\nBaa1,80,15,4,1\nBaa2,10,80,8,2\nCaa-C,2,8,70,20',
    );
    expect(market.migration).toEqual({
      ratings: ['BBB', 'CCC'],
      oneYear: [
        [0.9, 0.08, 0.02],
        [0.1, 0.7, 0.2],
      ],
    });
    expect(notes).toContain('The matrix’s Baa1, Baa2 were pooled as the market’s BBB, with the row of Baa2.');
    expect(notes).toContain('Ratings outside the matrix are valued without migration: AAA, AA, A, BB, B.');
    expect(market.sources.migration).toMatch(/^study\.csv/);
  });

  test('values a loan even with spreads that it cannot meet, and says by how much it misses them', async () => {
    const files = {
      credit: { 'spreads.csv': 'Rating,Spread (bp)\nA,5\nBBB,60\nB,900' },
      migration: { 'study.csv': PLAIN },
    };
    const { market, notices } = await built(files, {}, flatMarket());
    expect(notices.join()).toMatch(/error against its curve.*: A \+\d/);
    const loan = { id: 'a', principal: 1e6, rate: 0.04, start: TODAY, termMonths: 60, rating: 'A' };
    const valued = valueLoan(new Simulation(resolveMarket(market), { paths: 1024, seed: 1 }), { row: 1, loan });
    expect(valued.optionValue).toBeGreaterThan(0);
    expect(valued.notices.join()).toMatch(/above the A curve/);
  });

  test('is refused if the market has no curve for one of its ratings', async () => {
    await expect(applied('From,Prime,Watch,D\nPrime,95,4,1\nWatch,10,80,10')).rejects.toThrow(
      /"Prime", for which the market has no credit curve/,
    );
  });
});
