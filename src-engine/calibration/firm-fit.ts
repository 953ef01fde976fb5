import type { z } from 'zod';
import { continuousRate } from '../market/curve.ts';
import { creditOf } from '../market/resolve.ts';
import { type Firm, firmSchema } from '../models/firm/terms.ts';
import { partOf, type Run } from '../monte-carlo/run.ts';
import { priceFirmBond } from '../pricing/instruments/firm-bond.ts';
import { instrument } from '../pricing/instruments/instrument.ts';
import { ratingSchema } from '../pricing/instruments/terms.ts';
import { type BondFit, fitCorrelation, fitShortRate } from './firm-parameters.ts';

/** A firm without the parameters that are fitted, and the rating whose bonds it should price. */
export const firmToFitSchema = firmSchema.omit({ correlation: true, shortRate: true }).extend({ rating: ratingSchema });

export interface FittedFirm {
  readonly firm: Firm;
  readonly curve: BondFit;
  readonly rated: BondFit;
  readonly notices: readonly string[];
}

const CURVE_YEARS = [0.5, 1, 2, 3, 5, 7, 10, 15, 20, 30];
/** The rating's bonds mature at these shares of the debt's own maturity. */
const RATED_SHARES = [0.5, 0.75, 1];
/** Each trial correlation prices every bond, so the fit takes no more paths than this. */
const MOST_PATHS = 2048;
const SHORT_YEARS = 1 / 12;

/** CIR's parameters from the market's curve, then the correlation from the rating's zero bonds, with recovery of Treasury. */
export function fitFirm(run: Run, { rating, ...given }: z.output<typeof firmToFitSchema>): FittedFirm {
  const { discount } = run.market;
  const { survival, recovery } = creditOf(run.market, rating);
  const today = continuousRate(discount, 0, SHORT_YEARS);
  const riskFree = CURVE_YEARS.map((years) => ({ years, price: discount(years) }));
  const { shortRate, ...curve } = fitShortRate(riskFree, Math.max(today, 0), partOf(run, 0, 0.1).progress);
  const prices = RATED_SHARES.map((share) => share * given.years).map((years) => ({
    years,
    price: discount(years) * (recovery + (1 - recovery) * survival(years)),
  }));
  const settings = { ...run.settings, paths: Math.min(run.settings.paths, MOST_PATHS) };
  const trial = { ...given, shortRate, correlation: 0 };
  const { correlation, ...rated } = fitCorrelation(trial, prices, settings, partOf(run, 0.1, 1).progress);
  const notices = [
    ...(today < 0 ? ['A CIR rate cannot be negative, so it starts at 0, above today’s.'] : []),
    ...(Math.abs(correlation) > 0.99
      ? ['The correlation is at its limit: it cannot bring this firm to that rating. Change its debt or volatility.']
      : []),
  ];
  return { firm: { ...trial, correlation }, curve, rated, notices };
}

export const fittedFirmBond = instrument(firmToFitSchema.shape, (terms, run) => {
  const { firm, curve, rated, notices } = fitFirm(partOf(run, 0, 0.8), terms);
  const errors = { curveError: curve.error, ratingError: rated.error };
  const bond = priceFirmBond(firm, partOf(run, 0.8, 1));
  return { ...bond, ...firm.shortRate, correlation: firm.correlation, ...errors, notices };
});
