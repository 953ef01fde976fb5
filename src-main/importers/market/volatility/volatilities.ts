import type { SwaptionQuotes } from '../../../../src-engine/calibration/volatility-fit.ts';
import { formatDate, parseDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { type Entry, median, readFigures, readFractions, unitIn, withValues } from '../figures.ts';
import { choiceIn, currencyIn, type Imported, type NamedSource, naming, otherDateNotice } from '../file.ts';
import type { Reading, Unit } from '../options.ts';
import { tenorYears } from '../tenors.ts';

import { chooseCube, type Cube } from './volatility-layouts.ts';

type SwaptionType = SwaptionQuotes['type'];

const TYPE_WORDS: readonly (readonly [SwaptionType, RegExp])[] = [
  ['lognormal', /\b(log ?normal|black|sln|shifted)\b/],
  ['normal', /\b(normal|bachelier|nvol|bpvol|bps?)\b/],
];

/** Normal volatilities lie near 0.008, or 80 bp. Anything else could be lognormal, in percent or as a fraction. */
function typeBySize(entries: readonly Entry[]): SwaptionType {
  const figures = readFigures(entries);
  const middle = median(figures.map(({ value }) => value).sort((a, b) => a - b));
  const unit = figures[0]?.unit;
  if (unit === '%') return middle > 4 ? 'lognormal' : 'normal';
  if (unit === 'bp' || middle < 0.04 || middle > 45) return 'normal';
  throw new InputError(`Volatilities near ${middle} may be normal or lognormal: say which.`, 'swaptionType');
}

function unitBySize(type: SwaptionType, middle: number): Unit {
  if (type === 'lognormal') return middle > 3 ? 'percent' : 'fraction';
  return middle > 4 ? 'bp' : middle > 0.04 ? 'percent' : 'fraction';
}

function checkedQuotes(
  type: SwaptionType,
  read: readonly (Cube['quotes'][number] & Entry & { value: number })[],
): SwaptionQuotes['quotes'] {
  const seen = new Set<string>();
  return read.map(({ expiry, tenor, value, what, cell }) => {
    if (seen.has(what)) throw new InputError(`${what} is there twice. Give one at-the-money quote for each.`);
    seen.add(what);
    if (value <= 0 || value > (type === 'normal' ? 0.1 : 10)) {
      throw new InputError(
        `${what} is ${cellText(cell)}, which cannot be a ${type} volatility. Leave a missing quote blank.`,
      );
    }
    if (!/[MY]$/.test(tenor))
      throw new InputError(`${what} is on a swap of ${tenor}, which is not a whole number of months.`);
    return { expiry, swapMonths: Math.round(tenorYears(tenor) * 12), volatility: value };
  });
}

/** At-the-money swaption volatilities, from a matrix or a list. Of several dates, it takes the nearest to the market's. */
export function importSwaptions(
  file: NamedSource,
  reading: Reading,
  market: Market,
): Promise<Imported<SwaptionQuotes>> {
  const { name } = file;
  return naming(name, async () => {
    const today = parseDate(market.valuationDate);
    const { date, ...cube } = await chooseCube(file, reading, market);
    const entries = cube.quotes
      .filter((quote) => quote.date === date)
      .map((quote) => ({ ...quote, what: `The ${quote.expiry} × ${quote.tenor} volatility` }));
    const stated =
      reading.swaptionType ?? choiceIn(cube.heading, TYPE_WORDS) ?? choiceIn(cube.labels.words, TYPE_WORDS);
    const type = stated ?? typeBySize(entries);
    if (
      type === 'lognormal' &&
      reading.shift === undefined &&
      /\b(shifted|sln)\b/.test(`${cube.heading} ${cube.labels.words}`)
    ) {
      throw new InputError('These volatilities are shifted lognormal: give the shift.', 'shift');
    }
    const read = readFractions(
      entries,
      (sizes) => reading.swaptionUnit ?? unitIn(cube.heading) ?? unitBySize(type, median(sizes)),
    );
    const shift = type === 'lognormal' ? (reading.shift ?? 0) : 0;
    const currency = currencyIn(cube.heading) ?? currencyIn(cube.labels.words) ?? market.currency;
    return {
      value: { type, shift, quotes: checkedQuotes(type, withValues(entries, read.values)) },
      source:
        `${type} swaption volatilities${date === undefined ? '' : ` of ${formatDate(date)}`} from ${name}, read ${read.reading}` +
        (shift > 0 ? ` with a shift of ${Number((shift * 100).toFixed(4))}%` : ''),
      notices: [
        ...cube.notices,
        ...(stated === undefined
          ? [
              `${name} does not say whether its volatilities are normal or lognormal. By their size they are taken as ${type}.`,
            ]
          : []),
        ...otherDateNotice('volatilities', date, today),
        ...(currency === market.currency
          ? []
          : [`The volatilities look like ${currency} ones, but the market is in ${market.currency}.`]),
      ],
    };
  });
}
