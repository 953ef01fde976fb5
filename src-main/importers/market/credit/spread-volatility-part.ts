import {
  fitSpreadHistory,
  type HistoryFit,
  type Observation,
  YEARS_TO_SHOW_REVERSION,
} from '../../../../src-engine/calibration/spread-history.ts';
import { fitSpreadOptions } from '../../../../src-engine/calibration/spread-options.ts';
import { formatDate } from '../../../../src-engine/dates/calendar.ts';
import { InputError, quoted } from '../../../../src-engine/errors.ts';
import { USUAL_MEAN_REVERSION } from '../../../../src-engine/market/credit.ts';
import { SPREAD_YEARS } from '../../../../src-engine/market/edits.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { withNote } from '../../../../src-engine/market/parts.ts';
import { creditOf, resolveMarket } from '../../../../src-engine/market/resolve.ts';
import { cellText } from '../../../shared/parse/cell.ts';
import { isBlank } from '../../table/table.ts';
import { onlySheet } from '../choose.ts';
import { readFigures } from '../figures.ts';
import { listed, type NamedSource, naming, sheetsOf } from '../file.ts';
import { nearestRating } from '../migration/scale.ts';
import type { BuiltMarket, StepContext } from '../step.ts';
import { readHistory, type SpreadHistory } from './credit-layouts.ts';
import { type RatedQuote, readOptionPrices } from './option-prices.ts';

interface Fitted {
  /** By the market's name for the rating. */
  readonly fits: ReadonlyMap<string, HistoryFit>;
  readonly source: string;
  readonly notices: readonly string[];
}

/** A fit whose typical error passes this share of the prices gets a warning. */
const POOR_FIT = 0.05;

function observationsOf({ rows }: SpreadHistory, { name, index }: SpreadHistory['series'][number]): Observation[] {
  const filled = rows.filter(({ cells }) => !isBlank(cells[index]));
  const entries = filled.map(({ row, cells }) => ({
    cell: cells[index],
    what: `The spread of ${quoted(name)} in row ${row}`,
  }));
  const figures = readFigures(entries);
  const seen = new Set<number>();
  return filled.map(({ date, row, cells }, at) => {
    const spread = figures[at]?.value ?? NaN;
    if (!(spread > 0)) {
      throw new InputError(
        `The spread of ${quoted(name)} in row ${row} is ${cellText(cells[index])}, and must be above 0.`,
      );
    }
    if (seen.has(date))
      throw new InputError(`${formatDate(date)} is there twice. Give a row a date, and a column a rating.`);
    seen.add(date);
    return { date, spread };
  });
}

/** A rating takes the series of its own name or grade, or else of its nearest notch. One nameless series serves all. */
function fromHistory(market: Market, history: SpreadHistory, { reading }: StepContext): Fitted {
  const years = reading.historyYears ?? SPREAD_YEARS;
  const names = history.series.map(({ name }) => name);
  const ratings = Object.keys(market.credit);
  const seriesOf = (rating: string): string | undefined =>
    nearestRating(rating, names)?.rating ?? names.find((name) => market.grades?.[name] === rating);
  const servesAll = names.length === 1 && ratings.every((rating) => seriesOf(rating) === undefined);
  const fits = new Map(
    history.series.flatMap((series) => {
      const served = ratings.filter((rating) => servesAll || seriesOf(rating) === series.name);
      if (served.length === 0) return [];
      const fit = fitSpreadHistory(series.name, observationsOf(history, series), years);
      return served.map((rating) => [rating, fit] as const);
    }),
  );
  if (fits.size === 0) {
    throw new InputError(`None of its columns (${listed(names)}) is a rating of the market (${listed(ratings)}).`);
  }
  const unused = names.filter((name) => !servesAll && !ratings.some((rating) => seriesOf(rating) === name));
  return {
    fits,
    source: `a history of ${years}-year spreads`,
    notices: [
      ...(servesAll
        ? [`${quoted(names[0])} is no rating of the market, so its volatility is taken for all of them.`]
        : []),
      ...(unused.length > 0 ? [`The market has no rating for ${listed(unused)}.`] : []),
      ...usualReversion(fits, `A history of under ${YEARS_TO_SHOW_REVERSION} years does not show`),
    ],
  };
}

function usualReversion(fits: Fitted['fits'], cause: string): string[] {
  const names = [...fits].filter(([, { reversionIsFitted }]) => !reversionIsFitted).map(([name]) => name);
  return names.length === 0
    ? []
    : [`${cause} the mean reversion, so for ${listed(names)} it is taken to be ${USUAL_MEAN_REVERSION * 100}% a year.`];
}

function fromOptions(market: Market, quotes: readonly RatedQuote[], { settings, progress }: StepContext): Fitted {
  const resolved = resolveMarket(market);
  const nameOf = ({ rating }: RatedQuote): string => creditOf(resolved, rating, 'credit').name;
  const names = [...new Set(quotes.map(nameOf))];
  const fits = new Map(
    names.map((name, at) => {
      const onShare = (share: number): void => progress('Fitting the option prices', (at + share) / names.length);
      const own = quotes.filter((quote) => nameOf(quote) === name);
      return [name, fitSpreadOptions({ market: resolved, settings, progress: onShare }, name, own)];
    }),
  );
  return {
    fits,
    source: 'option prices',
    notices: [
      ...[...fits].map(
        ([name, { rmsError }]) =>
          `The fit for ${name} misses its prices by ${(rmsError * 100).toFixed(1)}% typically.` +
          (rmsError > POOR_FIT ? ' That is loose: check the prices and the rating’s spread.' : ''),
      ),
      ...usualReversion(fits, 'Options of like length do not show'),
      ...(market.illustrative?.includes('rateModel')
        ? ['The rate volatility is made up, and the spread volatility has taken up its error: calibrate that first.']
        : []),
    ],
  };
}

/** The market with spread volatilities from a history of spreads, or from prices of options on defaultable loans or rates. */
export function withSpreadVolatility(market: Market, file: NamedSource, context: StepContext): Promise<BuiltMarket> {
  return naming(file.name, async () => {
    const tables = (await sheetsOf(file)).flatMap((sheet) => {
      const quotes = readOptionPrices(sheet.rows, context.reading);
      const history = quotes ? undefined : readHistory(sheet.rows, context.reading);
      return (quotes ?? history) ? [{ sheet, quotes, history }] : [];
    });
    const { quotes, history } = onlySheet(tables, 'histories or prices') ?? {};
    if (quotes) return withFits(market, fromOptions(market, quotes, context), file.name);
    if (history) return withFits(market, fromHistory(market, history, context), file.name);
    throw new InputError(
      'Neither a history of spreads nor option prices were found. It needs dates down and ratings across, or columns ' +
        'headed rating, type, expiry, term, strike and price.',
    );
  });
}

function withFits(market: Market, { fits, source, notices }: Fitted, file: string): BuiltMarket {
  const credit = Object.entries(market.credit).map(([name, own]): [string, typeof own] => {
    const fit = fits.get(name);
    return [
      name,
      fit ? { ...own, volatility: fit.volatility, meanReversion: fit.meanReversion, loadings: undefined } : own,
    ];
  });
  const others = Object.keys(market.credit).filter((name) => !fits.has(name));
  const note = `Spread volatility of ${listed([...fits.keys()])} fitted to ${source} from ${file}.`;
  return {
    market: withNote({ ...market, credit: Object.fromEntries(credit) }, 'credit', note),
    notices: [...notices, ...(others.length > 0 ? [`The spread volatility of ${listed(others)} is as it was.`] : [])],
  };
}
