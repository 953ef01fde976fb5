import type { OptionQuote } from '../../../../src-engine/calibration/spread-options.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { rateUnit } from '../curves/curve-table.ts';
import { type Entry, readFractions, unitIn } from '../figures.ts';
import { cellAt, choiceIn, columnNamed, TITLE_ROWS, wordsOf } from '../file.ts';
import type { Reading, Unit } from '../options.ts';
import { bareUnit, readTenor, tenorYears } from '../tenors.ts';

export type RatedQuote = OptionQuote & { readonly rating: string };

const TYPE_WORDS: readonly (readonly [OptionQuote['type'], RegExp])[] = [
  ['loanOption', /^(loan( ?option)?|rate ?lock|bond put)$/],
  ['cap', /^cap(let)?$/],
  ['floor', /^floor(let)?$/],
];

function monthsIn(header: Row, row: Row, column: number | undefined): number {
  const tenor = readTenor(cellAt(row, column), bareUnit(wordsOf(cellAt(header, column))));
  if (tenor !== undefined && /[MY]$/.test(tenor)) return Math.round(tenorYears(tenor) * 12);
  throw new InputError(`In row ${row.row}, ${quoted(cellText(cellAt(row, column)))} is not a length such as 6M or 5Y.`);
}

/** A row an option: rating, type, expiry, term, strike and price. Undefined if there is no column of strikes and one of prices. */
export function readOptionPrices(rows: readonly Row[], reading: Reading): RatedQuote[] | undefined {
  const [STRIKE, PRICE] = [/\b(strike|coupon)\b|^rate\b/, /\b(price|premium)\b/];
  const header = rows
    .slice(0, TITLE_ROWS)
    .find(
      (row) =>
        columnNamed(row, PRICE, columnNamed(row, STRIKE)) !== undefined && columnNamed(row, STRIKE) !== undefined,
    );
  if (header === undefined) return undefined;
  const needed = (name: string, pattern: RegExp, ...taken: number[]): number => {
    const column = columnNamed(header, pattern, ...taken);
    if (column === undefined) throw new InputError(`The option prices need a column headed “${name}”.`);
    return column;
  };
  const strike = needed('strike', STRIKE);
  const price = needed('price', PRICE, strike);
  const rating = needed('rating', /\b(rating|grade|name|borrower)\b/);
  const type = needed('type', /\b(type|instrument|product)\b/);
  const expiry = needed('expiry', /\b(expiry|expiration|fixing|start)\b/);
  const term = columnNamed(header, /\b(term|tenor|length)\b/, expiry);

  const body = rows
    .slice(rows.indexOf(header) + 1)
    .filter(({ cells }) => ![strike, price].every((at) => isBlank(cells[at])));
  if (body.length === 0) throw new InputError('There are no options under the header.');
  const entries = (column: number, name: string): Entry[] =>
    body.map(({ row, cells }) => ({ cell: cells[column], what: `The ${name} in row ${row}` }));
  const priceUnit = (): Unit => {
    const unit = reading.priceUnit ?? unitIn(wordsOf(header.cells[price]));
    if (unit !== undefined) return unit;
    throw new InputError(
      'The prices must be shares of the notional, and do not show their unit: say what it is.',
      'priceUnit',
    );
  };
  const strikes = readFractions(entries(strike, 'strike'), (sizes) =>
    rateUnit(undefined, wordsOf(header.cells[strike]), sizes),
  );
  const prices = readFractions(entries(price, 'price'), priceUnit);

  return body.map((row, index) => {
    const words = wordsOf(row.cells[type]);
    const kind = choiceIn(words, TYPE_WORDS);
    if (kind === undefined) {
      throw new InputError(
        `In row ${row.row}, ${quoted(cellText(row.cells[type]))} is not one of loan option, cap, caplet, floor and floorlet.`,
      );
    }
    const [rate = NaN, share = NaN] = [strikes.values[index], prices.values[index]];
    if (!(share > 0 && share < 1))
      throw new InputError(`The price in row ${row.row} must be above 0 and below the notional.`);
    if (!(rate >= -0.2 && rate <= 1)) throw new InputError(`The strike in row ${row.row} must be from −20% to 100%.`);
    const isOnePeriod = words.endsWith('let');
    if (!isOnePeriod && term === undefined) throw new InputError('The option prices need a column headed “term”.');
    return {
      rating: cellText(row.cells[rating]),
      type: kind,
      expiryMonths: monthsIn(header, row, expiry),
      termMonths: isOnePeriod ? undefined : monthsIn(header, row, term),
      strike: rate,
      price: share,
    };
  });
}
