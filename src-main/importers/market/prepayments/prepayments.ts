import type { ObservedRate } from '../../../../src-engine/calibration/prepayment-fit.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import { MOST_OBSERVED_RATES } from '../../../../src-engine/market/fits.ts';
import { type Cell, cellText, significant } from '../../../shared/parse/cell.ts';
import { isBlank, type Row } from '../../table/table.ts';
import { onlySheet } from '../choose.ts';
import { isFigure, largest, readFractions, shareUnit, unitIn } from '../figures.ts';
import { columnNamed, type Imported, listed, type NamedSource, TITLE_ROWS, sheetsOf, wordsOf } from '../file.ts';
import type { Reading, Unit } from '../options.ts';

interface Layout {
  readonly header: Row | undefined;
  readonly body: readonly Row[];
  readonly incentive: number;
  readonly rate: number;
}

const MOST_INCENTIVE = 0.1;
/** No book loses a fifth of its loans a month, so larger monthly figures are in percent. */
const MOST_MONTHLY = 0.2;
const OPEN_BAND = /^(?:[<>≤≥]=?|below|under|above|over)\s*(.+)$|^(.+?)\s*(?:\+|(?:or|and) (?:more|less|above|below))$/i;

/** Two named columns, or two bare ones as they are pasted. */
function layoutOf(rows: readonly Row[]): Layout | undefined {
  for (const [at, header] of rows.slice(0, TITLE_ROWS).entries()) {
    const incentive = columnNamed(header, /\b(incentives?|gap|difference|differential|spread|moneyness)\b/);
    const rate =
      columnNamed(header, /\b(cpr|smm)\b/, incentive) ??
      columnNamed(header, /\b(prepay\w*|observed)\b(?!.*\b(amount|balance|count)\b)/, incentive);
    if (incentive === undefined || rate === undefined) continue;
    return { header, incentive, rate, body: rows.slice(at + 1) };
  }
  const isPasted = rows.length > 0 && rows.every(({ cells }) => cells.length === 2 && isFigure(cells[1]));
  return isPasted ? { header: undefined, body: rows, incentive: 0, rate: 1 } : undefined;
}

/** The one or two ends of a band such as `50 to 100`, `0.5-1%` or `> 200`. A unit at the end holds for both. */
function endsOf(cell: Cell | undefined): (Cell | undefined)[] {
  if (isFigure(cell)) return [cell];
  const text = cellText(cell).replace(/^[[(]|[\])]$/g, '');
  const [, before, after] = OPEN_BAND.exec(text) ?? [];
  if ((before ?? after) !== undefined) return [before ?? after];
  const [, low, lowUnit, high, unit = ''] =
    /^([-−+]?\d+(?:[.,]\d+)?) ?(%|bps?)? ?(?:to|bis|\.\.|[-–—;]|, ) ?([-−+]?\d+(?:[.,]\d+)?) ?(%|bps?)?$/i.exec(text) ??
    [];
  return low === undefined || high === undefined ? [cell] : [low + (lowUnit ?? unit), high + unit];
}

function incentiveUnit(sizes: readonly number[]): Unit {
  const top = largest(sizes);
  if (top <= MOST_INCENTIVE) return 'fraction';
  if (top >= 0.25 && top <= 10) return 'percent';
  if (top >= 25) return 'bp';
  throw new InputError(
    `The largest incentive is ${top}, which does not show their unit: say what it is.`,
    'incentiveUnit',
  );
}

/** A bank's prepayment rates a year, by how far a loan's rate stands above today's. */
export async function importPrepayments(file: NamedSource, reading: Reading): Promise<Imported<ObservedRate[]>> {
  const { name } = file;
  const tables = (await sheetsOf(file)).flatMap((sheet) => {
    const layout = layoutOf(sheet.rows);
    return layout ? [{ sheet, layout }] : [];
  });
  const { layout } = onlySheet(tables, 'prepayment rates') ?? {};
  if (layout === undefined) {
    throw new InputError('No prepayment rates were found. It needs a column headed “incentive” and one headed “CPR”.');
  }
  const { header, incentive, rate } = layout;
  const banded = layout.body.filter(({ cells }) => !/^(grand )?(total|all|average)\b/.test(wordsOf(cells[incentive])));
  const body = banded.filter(({ cells }) => !isBlank(cells[rate]));
  const empty = banded.filter((row) => !body.includes(row)).map(({ row }) => String(row));
  if (body.length > MOST_OBSERVED_RATES) {
    throw new InputError(
      `It has ${body.length} rows: group the loans into at most ${MOST_OBSERVED_RATES} bands of incentive.`,
    );
  }
  const [incentiveWords, rateWords] = [wordsOf(header?.cells[incentive]), wordsOf(header?.cells[rate])];
  const bands = body.map(({ row, cells }) =>
    endsOf(cells[incentive]).map((cell) => ({ cell, what: `The incentive in row ${row}` })),
  );
  const incentives = readFractions(
    bands.flat(),
    (sizes) => reading.incentiveUnit ?? unitIn(incentiveWords) ?? incentiveUnit(sizes),
  );
  const isMonthly = /\b(smm|monthly)\b/.test(rateWords) && !/\b(cpr|annual\w*)\b/.test(rateWords);
  const rates = readFractions(
    body.map(({ row, cells }) => ({ cell: cells[rate], what: `The prepayment rate in row ${row}` })),
    (sizes) =>
      reading.prepaymentUnit ??
      unitIn(rateWords) ??
      (isMonthly && largest(sizes) > MOST_MONTHLY ? 'percent' : shareUnit(sizes)),
  );

  const ends = [...incentives.values];
  const points = body.map(({ row }, index) => {
    const own = ends.splice(0, bands[index]?.length);
    const [middle, share = NaN] = [significant(own.reduce((sum, end) => sum + end) / own.length), rates.values[index]];
    if (Math.abs(middle) > MOST_INCENTIVE) {
      throw new InputError(
        `The incentive in row ${row} is beyond ${MOST_INCENTIVE * 100} points: check its unit.`,
        'incentiveUnit',
      );
    }
    if (!(share >= 0 && share <= 1)) {
      throw new InputError(`The prepayment rate in row ${row} must be from 0% to 100%.`, 'prepaymentUnit');
    }
    return { incentive: middle, observed: isMonthly ? 1 - (1 - share) ** 12 : share };
  });
  return {
    value: points.sort((a, b) => a.incentive - b.incentive),
    source: `${isMonthly ? 'Monthly' : 'Yearly'} prepayment rates from ${name}, read ${rates.reading}, by incentives read ${incentives.reading}.`,
    notices: [
      ...(empty.length > 0 ? [`Rows without a prepayment rate are left out: ${listed(empty)}.`] : []),
      ...(body.every(({ cells }) => isFigure(cells[incentive]))
        ? []
        : ['Each band of incentive stands at its middle, and one with an open end at its edge.']),
    ],
  };
}
