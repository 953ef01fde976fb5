import { parseDate } from '../../../src-engine/dates/calendar.ts';
import { PRESET_NAMES } from '../../../src-engine/loans/behaviour/presets.ts';
import type { LoanRow } from '../../../src-engine/loans/loan.ts';
import type { Credit } from '../../../src-engine/market/credit.ts';
import { survivalCurve } from '../../../src-engine/market/curve.ts';
import { todaysFixing } from '../../../src-engine/market/edits.ts';
import { indexNamed, indicesOf } from '../../../src-engine/market/indices.ts';
import { type Market, MARKET_PARTS, type MarketPart } from '../../../src-engine/market/market.ts';
import { type RateModel, volatilityWarning } from '../../../src-engine/market/rate-model.ts';
import { ratingsWithMadeUpMargins } from '../../shared/book/caveats.ts';
import { type Formatter, listed } from '../../shared/format.ts';
import { indexSource, indexTenor } from '../../shared/labels/rates.ts';
import { type Cell, grid, type Table } from '../../shared/table.ts';
import type { Fact } from '../report.ts';

const PART_NAMES: Readonly<Record<MarketPart, string>> = {
  curve: 'interest rates',
  rateModel: 'rate volatility',
  credit: 'credit figures',
  migration: 'rating migration',
};

export const SAMPLE_WARNING = 'This is a sample: its loans and borrowers are made up.';

/** The sentence that every report on a market with made-up parts must carry; none if it has none. */
export function illustrativeWarning({ illustrative = [] }: Market): string[] {
  if (illustrative.length === 0) return [];
  const parts = listed(illustrative.map((part) => PART_NAMES[part]));
  return [`The market is illustrative: it has made-up ${parts}.`];
}

/** What a reader must know of a market before trusting a figure that rests on it. */
export function marketWarnings(market: Market): string[] {
  return [...illustrativeWarning(market), ...volatilityWarning(market.rateModel)];
}

function modelInWords(model: RateModel, format: Formatter): string {
  const exact = (value: number): string => format(value, 'precise');
  const grid = `${model.tenorMonths}-month rates to ${exact(model.horizonYears)} years`;
  if (model.type === 'hullWhite') {
    const volatility = `volatility ${exact(model.volatility * 1e4)} bp a year`;
    return `Hull-White, ${volatility}, mean reversion ${exact(model.meanReversion)}; ${grid}`;
  }
  const volatility = Object.entries(model.volatility).map(([name, value]) => `${name} = ${exact(value)}`);
  const blend = model.blend === undefined ? '' : `, blend ${exact(model.blend)}`;
  return (
    `${model.factors}-factor forward-rate market model; ${grid}; volatility ${volatility.join(', ')}; ` +
    `displacement ${exact(model.displacement)}${blend}; correlation decay ${exact(model.correlationDecay)}`
  );
}

function marginsSource(market: Market, format: Formatter): string {
  const { rateSheet, credit } = market;
  const madeUp = ratingsWithMadeUpMargins(market);
  if (madeUp.length > 0 && madeUp.length === Object.keys(credit).length) return 'Made up: no rate sheet was fitted.';
  const ofMadeUp = madeUp.length > 0 ? ` Made up for ${listed(madeUp)}.` : '';
  if (rateSheet !== undefined) {
    const { source, date, behaviour } = rateSheet;
    return `The rate sheet of ${format(date, 'date')} (${source}), under ${PRESET_NAMES[behaviour]} behaviour.${ofMadeUp}`;
  }
  const hasAny = Object.values(credit).some(({ margin, marginByTerm }) => margin !== 0 || marginByTerm);
  return hasAny ? `As entered: no rate sheet was fitted.${ofMadeUp}` : 'None: every rating’s margin is zero.';
}

/** What a reader needs to judge the market: its model, and where each part came from. */
export function marketFacts(market: Market, format: Formatter): Fact[] {
  const { rateModel, migration, fit, sources, illustrative } = market;
  const facts: Fact[] = [['Rate model', modelInWords(rateModel, format)]];
  const choices = [rateModel.measure, rateModel.scheme, rateModel.creditState].filter((choice) => choice !== undefined);
  if (choices.length > 0) facts.push(['Model options', choices.join(', ')]);
  if (rateModel.driver !== undefined) {
    const { alpha, beta, delta } = rateModel.driver;
    facts.push(['Jumps', `Normal inverse Gaussian, α = ${alpha}, β = ${beta}, δ = ${delta}`]);
  }
  if (fit !== undefined) {
    const errors = `${format(fit.rmsErrorBp, 'number')} bp typically, ${format(fit.maxErrorBp, 'number')} bp at most`;
    facts.push(['Calibration error', errors]);
  }
  if (migration !== undefined) facts.push(['Rating migration', `Between ${listed(migration.ratings)}`]);
  for (const part of MARKET_PARTS) {
    const source = sources?.[part] ?? (illustrative?.includes(part) ? 'Made up.' : undefined);
    if (source !== undefined) facts.push([`Source of ${PART_NAMES[part]}`, source]);
  }
  return [...facts, ['Source of margins', marginsSource(market, format)]];
}

export function curveTable({ curve }: Market): Table {
  return grid(
    'Risk-free zero rates, continuously compounded',
    [
      ['Term', 'text'],
      ['Zero rate', 'percent'],
    ],
    curve.points,
  );
}

/** The indices that the `loans` follow, or without loans the market's own. */
export function indicesTable(market: Market, loans?: readonly Pick<LoanRow, 'loan'>[]): Table {
  const names = new Set(loans?.flatMap(({ loan }) => loan.index ?? []) ?? Object.keys(market.indices ?? {}));
  const keys = new Set([...names].map((name) => indexNamed(market, name)?.key));
  return grid(
    'Indices',
    [
      ['Index', 'text'],
      ['Tenor', 'text'],
      ['Today’s fixing', 'percent'],
      ['Basis over the curve', 'percent'],
      ['Source', 'text'],
    ],
    indicesOf(market)
      .filter(({ key }) => keys.has(key))
      .map((index) => [index.key, indexTenor(index), todaysFixing(market, index), index.basis, indexSource(index)]),
  );
}

/** Margins that differ by term are given as their range. */
function marginCell({ margin, marginByTerm }: Credit, format: Formatter): Cell {
  const margins = marginByTerm?.map(([, one]) => one) ?? [margin];
  const [least, most] = [Math.min(...margins), Math.max(...margins)];
  return least === most ? least : `${format(least, 'percent')} to ${format(most, 'percent')}`;
}

export function creditTable({ credit, valuationDate }: Market, format: Formatter): Table {
  const rows = Object.entries(credit).map(([name, own]) => {
    const { hazard, recovery, volatility } = own;
    const survival = survivalCurve(parseDate(valuationDate), hazard);
    return [name, 1 - survival(1), 1 - survival(5), recovery, marginCell(own, format), volatility];
  });
  return grid(
    'Ratings',
    [
      ['Rating', 'text'],
      ['Default within 1 year', 'percent'],
      ['Default within 5 years', 'percent'],
      ['Recovery', 'share'],
      ['Margin', 'percent'],
      ['Spread volatility', 'share'],
    ],
    rows,
  );
}

/** Of the ratings whose margin depends on the term. */
export function marginsTable({ credit }: Market): Table {
  return grid(
    'Margins by remaining term',
    [
      ['Rating', 'text'],
      ['Term', 'text'],
      ['Margin', 'percent'],
    ],
    Object.entries(credit).flatMap(([name, { marginByTerm = [] }]) => marginByTerm.map((point) => [name, ...point])),
  );
}
