import {
  bootstrapZeroRates,
  continuousZeroRates,
  type Points,
  treasuryLeg,
  zeroRatesOfDiscounts,
} from '../../../../src-engine/calibration/bootstrap.ts';
import { type Day, formatDate, parseDate } from '../../../../src-engine/dates/calendar.ts';
import { tenorDate } from '../../../../src-engine/dates/tenor.ts';
import { InputError } from '../../../../src-engine/errors.ts';
import {
  type Compounding,
  describeLeg,
  type FixedLeg,
  oisLeg,
  swapLeg,
} from '../../../../src-engine/market/conventions.ts';
import { continuousRate, discountCurve, pointTimes } from '../../../../src-engine/market/curve.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { significant } from '../../../shared/parse/cell.ts';
import { chooseDate } from '../dated-rows.ts';
import { choiceIn, type Imported, listed, type NamedSource, naming } from '../file.ts';
import type { CurveKind, Reading } from '../options.ts';
import { curveTables } from './curve-files.ts';
import { type CurveQuote, type CurveTable, SAME_QUOTE } from './curve-table.ts';

export type DatedCurve = Pick<Market, 'valuationDate' | 'currency' | 'curve'>;

/** What stands in where neither the user nor the files say. */
export type CurveDefaults = Pick<Market, 'valuationDate' | 'currency'>;

const KIND_NAMES: Readonly<Record<CurveKind, string>> = {
  treasury: 'Treasury par yields',
  ois: 'OIS par rates',
  swap: 'Swap par rates',
  zero: 'Zero rates',
  discount: 'Discount factors',
};

const COMPOUNDING_WORDS: readonly (readonly [Compounding, RegExp])[] = [
  ['continuous', /\b(continuous(ly)?|cont|cc)\b/],
  ['semiannual', /\bsemi ?annual(ly)?\b/],
  // EIOPA's tables, which state an ultimate forward rate, compound annually.
  ['annual', /\bufr\b|\bannual(ly)? comp|\bcompound\w* annual|\b(zero|spot)( rates?)? annual\b/],
];

/** A forward rate this far above or below both of its neighbours points to a wrong quote. */
const SPIKE = 0.012;

/** Files of one tenor each must share the date. Files of whole curves, such as one a year, need not. */
function dateOf(tables: readonly CurveTable[], wanted: Day | undefined): Day | undefined {
  const lists = tables.flatMap(({ dates }) => (dates === undefined ? [] : [dates]));
  if (lists.length === 0) return wanted ?? tables.find(({ labelDate }) => labelDate !== undefined)?.labelDate;
  if (tables.every(({ tenorCount }) => tenorCount > 2)) return chooseDate(lists.flat(), wanted);
  const sets = lists.map((dates) => new Set(dates));
  const shared = lists.flat().filter((date) => sets.every((dates) => dates.has(date)));
  if (shared.length === 0 && lists.length > 1) throw new InputError('The files have no date in common.');
  return chooseDate(shared, wanted);
}

function agreed<Value extends string>(values: readonly (Value | undefined)[], what: string): Value | undefined {
  const given = [...new Set(values)].filter((value) => value !== undefined);
  if (given.length > 1) throw new InputError(`The files are not one curve: they differ in ${what} (${listed(given)}).`);
  return given[0];
}

/**
 * In order of maturity, each once. A discount factor of 1 for today says nothing, and goes. So does a FRA that ends with a
 * quote from today, since each date has one rate.
 */
function inOrder(today: Day, all: readonly CurveQuote[]): { quotes: CurveQuote[]; notices: string[] } {
  const byDate = new Map<Day, CurveQuote>();
  const passedOver: string[] = [];
  for (const quote of all.toSorted((a, b) => (a.start ?? today) - (b.start ?? today))) {
    const date = tenorDate(today, quote.tenor);
    if (date < today) {
      throw new InputError(`The maturity ${quote.tenor} is before the curve’s date, ${formatDate(today)}.`, 'date');
    }
    const earlier = byDate.get(date);
    if (earlier !== undefined && earlier.start !== quote.start) passedOver.push(quote.tenor);
    else if (earlier !== undefined && Math.abs(earlier.value - quote.value) > SAME_QUOTE) {
      throw new InputError(`${quote.tenor} is there twice, with different figures.`);
    }
    if (date > today) byDate.set(date, earlier ?? quote);
  }
  if (byDate.size === 0) throw new InputError('It has tenors, but no figures.');
  const quotes = [...byDate].sort(([a], [b]) => a - b).map(([, quote]) => quote);
  const forward = quotes.flatMap(({ start, tenor }) =>
    start === undefined ? [] : `${formatDate(start)} to ${formatDate(tenorDate(today, tenor))}`,
  );
  const notices = [
    ...(forward.length > 0 ? [`Read as forward rates: ${listed(forward, 3)}.`] : []),
    ...(passedOver.length > 0
      ? [`The forward quotes that end at ${listed(passedOver)} were not used, since others end there too.`]
      : []),
  ];
  return { quotes, notices };
}

function toZeroRates(
  kind: CurveKind,
  { valuationDate, currency }: CurveDefaults,
  quotes: readonly CurveQuote[],
  { publisher, words }: CurveTable,
  reading: Reading,
): { points: Points; method: string } {
  const today = parseDate(valuationDate);
  const given = quotes.map(({ tenor, value }) => [tenor, value] as const);
  if (kind === 'discount') return { points: zeroRatesOfDiscounts(today, given), method: 'taken as they are' };
  if (kind === 'zero') {
    const compounding =
      reading.compounding ?? publisher?.compounding ?? choiceIn(words, COMPOUNDING_WORDS) ?? 'continuous';
    const dayCount = reading.dayCount ?? quotes[0]?.leg?.dayCount ?? 'ACT/365F';
    const method = `${compounding === 'simple' ? 'simple interest' : `${compounding} compounding`}, ${dayCount}`;
    return { points: continuousZeroRates(today, given, compounding, dayCount), method };
  }
  const legOf = ({ tenor, leg, isMoneyMarket }: CurveQuote): FixedLeg => {
    if (kind === 'treasury') return treasuryLeg(today, tenor);
    if (isMoneyMarket) return { frequency: 'annual', dayCount: leg?.dayCount ?? oisLeg(currency).dayCount };
    const paysYearly = kind === 'ois' || tenorDate(today, tenor) < tenorDate(today, '1Y');
    const usual = publisher?.leg ?? (paysYearly ? oisLeg(currency) : swapLeg(currency, valuationDate));
    return {
      frequency: reading.fixedFrequency ?? leg?.frequency ?? usual.frequency,
      dayCount: reading.dayCount ?? leg?.dayCount ?? usual.dayCount,
    };
  };
  const par = quotes.map((quote) => ({ tenor: quote.tenor, start: quote.start, rate: quote.value, leg: legOf(quote) }));
  const legs = [...new Set(par.map(({ leg }) => describeLeg(leg)))].join(', then ');
  const method =
    kind === 'treasury' ? 'simple interest on ACT/365F to six months, then semiannual coupons on 30/360' : legs;
  return { points: bootstrapZeroRates(today, par), method: `bootstrapped with ${method}` };
}

function checkRange(points: Points): void {
  const [tenor, rate] = points.find(([, zeroRate]) => !(zeroRate >= -0.2 && zeroRate <= 1)) ?? [];
  if (rate === undefined) return;
  throw new InputError(
    `The figure at ${String(tenor)} gives a zero rate outside −20% to 100%: check what the figures are.`,
    'curveKind',
  );
}

function spikeWarnings(today: Day, points: Points): string[] {
  const [times, curve] = [pointTimes(today, points, 'the curve'), discountCurve(today, points)];
  const forwards = times.map((time, index) => continuousRate(curve, times[index - 1] ?? 0, time));
  const spikes = points.filter((_, index) => {
    const [own = 0, before = own, after = own] = [forwards[index], forwards[index - 1], forwards[index + 1]];
    return own > Math.max(before, after) + SPIKE || own < Math.min(before, after) - SPIKE;
  });
  if (spikes.length === 0) return [];
  return [`The forward rate jumps just before ${listed(spikes.map(([tenor]) => tenor))}: check the quotes there.`];
}

function shapeNotices(today: Day, points: Points): string[] {
  const times = pointTimes(today, points, 'the curve');
  return [
    ...(points.length === 1
      ? [`The curve has one tenor, ${String(points[0]?.[0])}, so it is flat: that rate holds for every term.`]
      : []),
    ...(points.length > 1 && (times.at(-1) ?? 0) < 9.9
      ? [`The curve ends at ${String(points.at(-1)?.[0])}; its last forward rate runs on from there.`]
      : []),
  ];
}

/** One day's zero curve from one or more files. */
export async function importCurve(
  files: readonly NamedSource[],
  reading: Reading,
  defaults: CurveDefaults,
): Promise<Imported<DatedCurve> & { isCurrencyAssumed: boolean }> {
  const all: CurveTable[] = [];
  for (const file of files) all.push(...(await naming(file.name, () => curveTables(file, reading))));
  const names = listed([...new Set(files.map(({ name }) => name))], 3);
  return naming(names, () => {
    const shownDate = dateOf(all, reading.date === undefined ? undefined : parseDate(reading.date));
    const today = shownDate ?? parseDate(defaults.valuationDate);
    const tables = all.filter(({ dates }) => dates?.includes(today) ?? true);
    const [first] = tables;
    const kind = agreed(
      tables.map((table) => table.kind),
      'kind',
    );
    if (kind === undefined || first === undefined) {
      throw new InputError(
        'It does not show what its figures are. Say whether they are Treasury par yields, OIS rates, swap rates, zero rates or discount factors.',
        'curveKind',
      );
    }
    agreed(
      tables.map(({ publisher }) => publisher?.name),
      'source',
    );
    const shownCurrency = agreed(
      tables.map(({ currency }) => currency),
      'currency',
    );
    const isCurrencyAssumed = (reading.currency ?? shownCurrency) === undefined;
    const place = {
      valuationDate: formatDate(today),
      currency: reading.currency ?? shownCurrency ?? (kind === 'treasury' ? 'USD' : defaults.currency),
    };

    const read = tables.map((table) => table.quotesOn(today));
    const ordered = inOrder(
      today,
      read.flatMap(({ quotes }) => quotes),
    );
    const { points, method } = toZeroRates(kind, place, ordered.quotes, first, reading);
    checkRange(points);
    const label = first.publisher?.kind === kind ? first.publisher.name : KIND_NAMES[kind];
    const unit = kind === 'discount' ? '' : `read ${read[0]?.reading ?? ''}; `;
    const labelDate = first.dates === undefined ? first.labelDate : undefined;
    // They stay with the curve's source, so that every report on it has them.
    const warnings = [...read.flatMap((one) => one.warnings ?? []), ...spikeWarnings(today, points)];
    return {
      value: { ...place, curve: { type: 'zero', points: points.map(([tenor, rate]) => [tenor, significant(rate)]) } },
      isCurrencyAssumed,
      source: [`${label} of ${place.valuationDate} from ${names}: ${unit}${method}.`, ...warnings].join(' '),
      notices: [
        ...(shownDate === undefined
          ? [`The curve carries no date, so it is taken to be of ${place.valuationDate}.`]
          : []),
        ...(labelDate !== undefined && labelDate !== today
          ? [`The file is labelled ${formatDate(labelDate)}, not ${place.valuationDate}.`]
          : []),
        ...(isCurrencyAssumed ? [`The curve names no currency, so it is taken to be ${place.currency}.`] : []),
        ...(shownCurrency !== undefined && shownCurrency !== place.currency
          ? [`The curve looks like one in ${shownCurrency}, not ${place.currency}.`]
          : []),
        ...[...tables, ...read, ordered].flatMap(({ notices = [] }) => notices),
        ...warnings,
        ...shapeNotices(today, points),
      ],
    };
  });
}
