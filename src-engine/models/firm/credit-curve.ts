import { type Day, yearsBetween } from '../../dates/calendar.ts';
import { tenorDate } from '../../dates/tenor.ts';
import { continuousRate, type Curve } from '../../market/curve.ts';
import { assetsFromEquity, type MertonFigures, mertonFigures, normal } from './merton.ts';
import type { BalanceSheet } from './terms.ts';

const TENORS = ['6M', '1Y', '2Y', '3Y', '4Y', '5Y', '7Y', '10Y', '15Y', '20Y', '30Y'];
const MOST_HAZARD = 10;

export interface FirmCredit {
  /** At the debt's own maturity. */
  readonly figures: MertonFigures;
  /** The share of the debt that the model's lenders get back after a default; undefined where none is in sight. */
  readonly recovery: number | undefined;
  /** As a market's `credit` takes it. */
  readonly hazard: [tenor: string, intensity: number][];
  readonly defaults: readonly { readonly years: number; readonly probability: number }[];
}

/**
 * A default curve from a balance sheet. The chance of default by each date is Merton's, for a debt with today's
 * risk-free value that falls due on that date; so leverage stays as it is, and the chance rises with time.
 */
export function creditFromBalanceSheet(sheet: BalanceSheet, today: Day, discount: Curve): FirmCredit {
  const terms = { ...sheet, rate: continuousRate(discount, 0, sheet.years) };
  const figures = mertonFigures(assetsFromEquity(sheet, terms), terms);
  const cover = Math.log(figures.assets / (sheet.debt * discount(sheet.years)));
  const logSurvival = (years: number): number => {
    // With assets below the debt, that chance would start at 1 and fall. The intensity to the debt's maturity stands in.
    if (cover <= 0) return (Math.log(normal(figures.distanceToDefault)) * years) / sheet.years;
    const deviation = figures.assetVolatility * Math.sqrt(years);
    return Math.log1p(-normal(deviation / 2 - cover / deviation));
  };
  let last = { years: 0, log: 0 };
  const points = TENORS.map((tenor) => {
    const years = yearsBetween(today, tenorDate(today, tenor));
    const intensity = Math.min(Math.max((last.log - logSurvival(years)) / (years - last.years), 0), MOST_HAZARD);
    last = { years, log: last.log - intensity * (years - last.years) };
    return { tenor, intensity, years, probability: -Math.expm1(last.log) };
  });
  return {
    figures,
    recovery:
      figures.defaultProbability > 1e-9
        ? 1 + Math.expm1(-figures.spread * sheet.years) / figures.defaultProbability
        : undefined,
    hazard: points.map(({ tenor, intensity }) => [tenor, intensity]),
    defaults: points.map(({ years, probability }) => ({ years, probability })),
  };
}
