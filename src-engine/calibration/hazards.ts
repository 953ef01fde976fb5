import type { Day } from '../dates/calendar.ts';
import { InputError, quoted } from '../errors.ts';
import { type Curve, type CurvePoint, logLinearCurve, pointTimes } from '../market/curve.ts';
import { tenorOf } from '../models/rates/tenor.ts';
import { findRoot } from '../pricing/root-search.ts';
import type { Points } from './bootstrap.ts';

/** One rating's or name's figures by tenor, as fractions. */
export interface CreditQuotes {
  readonly name: string;
  readonly points: readonly CurvePoint[];
  readonly recovery: number;
}

const HIGHEST_HAZARD = 10;
const ROUNDING = 1e-12;

const percent = (share: number): string => `${Number((share * 100).toFixed(3))}%`;
const basisPoints = (spread: number): string => `${Number((spread * 1e4).toFixed(2))} bp`;

function negativeHazard(
  { name, points }: CreditQuotes,
  index: number,
  figure: string,
  show: typeof percent,
): InputError {
  const [tenor, value] = points[index]!;
  const before = points[index - 1];
  const cause =
    before === undefined
      ? `is ${show(value)} at ${tenor}`
      : `falls from ${show(before[1])} at ${before[0]} to ${show(value)} at ${tenor}`;
  const way = before === undefined ? '' : `, or use the table only up to ${before[0]}`;
  return new InputError(
    `The ${figure} of ${quoted(name)} ${cause}, which implies a negative default rate (hazard). Fix the figure${way}.`,
    before === undefined ? undefined : 'creditHorizon',
  );
}

function tooHigh({ name, points }: CreditQuotes, index: number): InputError {
  const [tenor, value] = points[index]!;
  return new InputError(
    `The ${tenor} figure of ${quoted(name)}, ${percent(value)}, implies a certain default: check it, its unit and the recovery.`,
  );
}

/** The hazard between points, from `cumulative`, its integral up to each. */
function hazardsBetween(
  today: Day,
  quotes: CreditQuotes,
  cumulative: (value: number, years: number) => number,
  negative: (index: number) => InputError,
): Points {
  const times = pointTimes(today, quotes.points, quoted(quotes.name));
  const totals = quotes.points.map(([, value], index) => cumulative(value, times[index]!));
  return quotes.points.map(([tenor], index) => {
    const hazard = (totals[index]! - (totals[index - 1] ?? 0)) / (times[index]! - (times[index - 1] ?? 0));
    if (hazard < -ROUNDING) throw negative(index);
    if (!(hazard <= HIGHEST_HAZARD)) throw tooHigh(quotes, index);
    return [tenor, Math.max(hazard, 0)];
  });
}

/** By the credit triangle: the spread to a tenor is (1 − recovery) times the average hazard up to it. */
export function hazardsOfSpreads(today: Day, quotes: CreditQuotes): Points {
  return hazardsBetween(
    today,
    quotes,
    (spread, years) => (spread * years) / (1 - quotes.recovery),
    (index) => negativeHazard(quotes, index, 'spread', basisPoints),
  );
}

/** From the share that has defaulted by each tenor. */
export function hazardsOfDefaults(today: Day, quotes: CreditQuotes): Points {
  return hazardsBetween(
    today,
    quotes,
    (share) => -Math.log1p(-share),
    (index) => negativeHazard(quotes, index, 'cumulative default rate', percent),
  );
}

/**
 * Hazards at which each quote is the fair spread of the model's own credit default swap: the premium is paid at the end
 * of each quarter survived, and 1 − recovery at the end of the quarter of default.
 */
export function hazardsOfCds(today: Day, discount: Curve, quotes: CreditQuotes): Points {
  const times = pointTimes(today, quotes.points, quoted(quotes.name));
  const quarters = tenorOf(today, { tenorMonths: 3, horizonYears: times.at(-1)! + 1 }).times;
  const logs: number[] = [];
  return quotes.points.map(([tenor, spread], index) => {
    const [from, to] = [times[index - 1] ?? 0, times[index]!];
    const nodes = [...quarters.filter((time) => time < to), to];
    const survival = logLinearCurve(times.slice(0, index + 1), logs);
    const setHazard = (hazard: number): void => void (logs[index] = (logs[index - 1] ?? 0) - hazard * (to - from));
    const toBuyer = (hazard: number): number => {
      setHazard(hazard);
      return nodes.slice(1).reduce((sum, end, k) => {
        const protection = (1 - quotes.recovery) * (survival(nodes[k]!) - survival(end));
        return sum + discount(end) * (protection - spread * (end - nodes[k]!) * survival(end));
      }, 0);
    };
    if (toBuyer(0) > 0) throw negativeHazard(quotes, index, 'CDS spread', basisPoints);
    const search = { start: spread, slope: to - from, least: 0, most: HIGHEST_HAZARD, tolerance: 1e-14 };
    const hazard = findRoot(toBuyer, search);
    if (hazard === undefined) throw tooHigh(quotes, index);
    setHazard(hazard);
    return [tenor, hazard];
  });
}
