// Whatever they are given, our own parsers end in a result or an InputError.
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { tenorSchema } from '../../../src-engine/dates/tenor.ts';
import { InputError, orInputError } from '../../../src-engine/errors.ts';
import { parseClause } from '../../../src-engine/loans/clauses/clause.ts';
import { resolveMarket } from '../../../src-engine/market/resolve.ts';
import { importCredit } from '../../../src-main/importers/market/credit/credit.ts';
import { importCurve } from '../../../src-main/importers/market/curves/curves.ts';
import { readTransitions } from '../../../src-main/importers/market/migration/read-transitions.ts';
import { readRateSheet } from '../../../src-main/importers/market/rate-sheet/read-rate-sheet.ts';
import { recognise } from '../../../src-main/importers/market/recognise.ts';
import { readTenor, readTenorHeader, tenorsInside } from '../../../src-main/importers/market/tenors.ts';
import { importSwaptions } from '../../../src-main/importers/market/volatility/volatilities.ts';
import { readTable } from '../../../src-main/importers/table/read-table.ts';
import { readClause } from '../../../src-main/shared/parse/clauses.ts';
import { DATE_ORDERS, readDate } from '../../../src-main/shared/parse/dates.ts';
import { DECIMAL_MARKS, readFigure } from '../../../src-main/shared/parse/numbers.ts';
import { flatMarket, OIS_CURVE, SWAPTION_MATRIX, TRANSITIONS } from '../../support/market-files.ts';
import { read, workbook } from '../../support/tapes.ts';

const runs = (numRuns) => ({ seed: 16, numRuns });
const oneOf = (words) => fc.constantFrom(...words.split('|'));
const NUMBERS = oneOf('0|1|3|12|00|025|360|2026|45000|99999999|1e999|0.5|1,250|-1|5%|٣');
const MARKS = oneOf(' | |,|.|-|/|(|)|*|%|+|:|;|"|\'|[|\\|$|€|\u0000|\u00a0|__proto__');

/** Text made of the parser's own words, which reaches far deeper than random characters do. */
const soup = (words) =>
  fc
    .array(fc.oneof(oneOf(words), NUMBERS, MARKS, fc.string({ maxLength: 2, unit: 'binary' })), { maxLength: 9 })
    .map((parts) => parts.join(''));

function expectFinite(value) {
  JSON.stringify(value, (_, part) => {
    if (typeof part === 'number' && !Number.isFinite(part)) throw new Error(`The result holds ${part}.`);
    return part;
  });
}

/** Whether `work` gave a result. Any error but an InputError fails the test. */
async function succeeds(work) {
  try {
    expectFinite(await work());
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    expect(error.message).not.toMatch(/undefined|NaN|\[object/);
    return false;
  }
}

test('clauses', () => {
  const clause = soup(
    'L(|YM|YM1(|O(|D(|RD|I3|12)|*)|open|lockout|then|years|months|make-whole|T+50|free|5-4-3|greater of|or',
  );
  fc.assert(
    fc.property(clause, (text) => {
      expectFinite(orInputError(() => parseClause(text, 120)));
      const known = readClause(text);
      if (known !== undefined) expectFinite(parseClause(known, 1200));
    }),
    runs(10_000),
  );
});

test('dates', () => {
  const date = soup('Jan|février|Mär|Sept|31|29|02|1st|T00:00:00Z|12:00 AM|Monday|20260229|082009');
  fc.assert(
    fc.property(fc.oneof(date, fc.double()), fc.constantFrom(...DATE_ORDERS), (cell, order) =>
      Number.isInteger(readDate(cell, order) ?? 0),
    ),
    runs(10_000),
  );
});

test('numbers', () => {
  fc.assert(
    fc.property(soup('bp|EUR|k|mm|e|E+|,-|000|per cent|−'), fc.constantFrom(...DECIMAL_MARKS), (text, mark) =>
      Number.isFinite(readFigure(text, mark)?.value ?? 0),
    ),
    runs(10_000),
  );
});

test('tenors', () => {
  fc.assert(
    fc.property(fc.array(soup('Y|YR|M|Mo|WK|D|J|year|ZC|O/N|spread|x|1Y6M|100Y'), { maxLength: 3 }), (texts) => {
      const found = [
        ...texts.flatMap((text) => [readTenor(text, 'Y'), readTenorHeader(text)]),
        ...tenorsInside(texts).map((one) => one?.tenor),
      ];
      return found.every((tenor) => tenor === undefined || tenorSchema.safeParse(tenor).success);
    }),
    runs(5000),
  );
});

const CELLS = fc.oneof(
  oneOf(
    '||NA|Total|Date|Tenor|Rate|Status|Paid off|5Y|6x12|FRA|ATM|BBB|D|SOFR|Y|2026-06-15|1/2/26|0001-01-01|9999-12-31|1,2|"|MM/RATE/EUR',
  ),
  NUMBERS,
  soup('Y|Amort|Balance|Start'),
);
const place = fc.nat(20);
const EDIT = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.tuple(place, place, fc.nat(1), fc.array(CELLS, { maxLength: 1 })).map(
      ([row, at, count, cells]) =>
        (rows) =>
          rows.with(row % rows.length, rows[row % rows.length].toSpliced(at % (rows[0].length + 1), count, ...cells)),
    ),
  },
  fc.tuple(place, place).map(
    ([from, to]) =>
      (rows) =>
        rows.toSpliced(to % rows.length, 0, rows[from % rows.length]),
  ),
  place.map((row) => (rows) => (rows.length > 1 ? rows.toSpliced(row % rows.length, 1) : rows)),
  place.map((at) => (rows) => rows.map((cells) => cells.toSpliced(at % (rows[0].length + 1), 1))),
  fc.constant((rows) => [[], ...rows[0].map((_, at) => rows.map((cells) => cells[at] ?? ''))]),
);

const market = flatMarket();
const TABLES = [
  [
    'tapes',
    (source) => read([source]),
    'id,amount,rate,start,term,P&I,Status,Amort,Prepayment\na,250000,6,2020-01-15,120,1498.88,Current,360,3-2-1\nb,9000,5,2021-03-31,60,,Z,,open',
    'Loan #,Balance,Rate,Maturity,Index,Margin,Floor,Next reset,Caps\n1,9000,6,2031-01-15,1M SOFR,2,3,2027-01-15,2/1/5\n1.01,,,,,,,,',
  ],
  [
    'curves',
    (source) => importCurve([{ name: 'OIS', source }], {}, market),
    OIS_CURVE,
    'Date,ZC025YR,ZC100YR\n2026-06-12,0.02,0.03\n2026-06-15,0.02,0.03',
    'Date,Type,Start,End,Rate\n2026-06-15,Deposit,0D,6M,2\n2026-06-15,FRA,6M,1Y,4\n2026-06-15,Swap,2D,2Y,3',
    '20260615,MM/RATE/EUR/2D/6M,0.02\n20260615,FRA/RATE/EUR/6M/6M,0.04\n20260615,IR_SWAP/RATE/EUR/2D/6M/2Y,0.03',
  ],
  [
    'volatilities',
    (source) => importSwaptions({ name: 'file', source }, {}, market),
    SWAPTION_MATRIX,
    'Expiry,Tenor,-50,ATM\n1Y,5Y,99,90\n5Y,5Y,88,80',
  ],
  [
    'credit tables',
    (source) => importCredit({ name: 'file', source }, {}, resolveMarket(market)),
    'Rating,Tenor,Spread (bp),Recovery\nA,1Y,50,40\nA,5Y,70,40\nBB,5Y,300,30',
    'CDS,3Y,5Y\nAlder,20,30\nBirch,200,240',
  ],
  ['transition matrices', (source) => readTransitions(source), TRANSITIONS],
  [
    'rate sheets',
    (source) => readRateSheet({ name: 'file', source }, {}, market),
    'Rating,Term,Rate,Fee\nBB,5Y,7%,1%\nBB,10Y,7.5%,0',
  ],
  ['files of any kind', (source) => recognise({ name: 'file', source }), OIS_CURVE, SWAPTION_MATRIX, TRANSITIONS],
];

test.each(TABLES)('layouts of %s', async (_, reader, ...samples) => {
  let results = 0;
  const edited = fc
    .tuple(fc.constantFrom(...samples), fc.array(EDIT, { minLength: 1, maxLength: 4 }))
    .map(([text, edits]) =>
      edits
        .reduce(
          (rows, edit) => edit(rows),
          text
            .trim()
            .split('\n')
            .map((line) => line.split(',')),
        )
        .map((cells) => cells.join())
        .join('\n'),
    );
  await fc.assert(
    fc.asyncProperty(edited, async (text) => void (results += Number(await succeeds(() => reader(text))))),
    runs(400),
  );
  expect(results).toBeGreaterThan(20);
});

test('workbooks, with faults in their XML and in their archive', async () => {
  const saved = await workbook(
    { Loans: [['id', 'start', 'rate'], ['a', new Date('2020-01-15'), 0.05], [2]] },
    {
      cells: { '1,2': { style: { numFmt: '0.00%' } }, '2,0': { formula: '1+1', formulaResult: 2 } },
      merges: [{ startRow: 2, endRow: 2, startCol: 0, endCol: 1 }],
    },
  );
  const parts = Object.entries(unzipSync(saved)).filter(([name]) => /^xl\/.*(?<!theme1)\.(xml|rels)$/.test(name));
  // Without the time of saving, so that each run has the same bytes.
  const zipped = (files, level) => zipSync(files, { level, mtime: '2026-01-01' });
  const bytes = zipped(Object.fromEntries(parts), 6);
  const VALUE = fc.oneof(NUMBERS, oneOf('|s|b|e|d|str|inlineStr|A0|XFD1048576|ZZZZ9|A1:ZZ99999|../x|&|<'));
  const inXml = fc.tuple(fc.nat(parts.length - 1), fc.nat(200), VALUE).map(([part, at, value]) => {
    const [name, xml] = parts[part];
    const pieces = strFromU8(xml).split(/((?<==")[^"]*|(?<=>)[^<]+(?=<\/))/);
    const changed = pieces.with(1 + 2 * (at % (pieces.length >> 1)), value).join('');
    return zipped({ ...Object.fromEntries(parts), [name]: strToU8(changed) }, 0);
  });
  const inArchive = fc
    .tuple(fc.nat(bytes.length - 1), fc.nat(255), fc.boolean())
    .map(([at, byte, isCut]) => (isCut ? bytes.subarray(0, at) : Uint8Array.from(bytes).with(at, byte)));
  let results = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(inXml, inArchive),
      async (source) => void (results += Number(await succeeds(() => readTable(source)))),
    ),
    runs(1000),
  );
  expect(results).toBeGreaterThan(100);
});
