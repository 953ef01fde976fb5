import { addMonths, formatDate } from '../dates/calendar.ts';
import { InputError, quoted } from '../errors.ts';
import { MOST_SPREAD_VOLATILITY, type SpreadDynamics, USUAL_MEAN_REVERSION } from '../market/credit.ts';
import { creditOf, type ResolvedMarket, resolveMarket } from '../market/resolve.ts';
import { modelOf } from '../models/rates/market-model.ts';
import { type European, priceEuropeans } from '../monte-carlo/payoffs/european.ts';
import type { Run } from '../monte-carlo/run.ts';
import { drawdownOf } from '../pricing/instruments/types/loan-forward.ts';
import { optionOnPeriod } from '../pricing/instruments/types/rate-options.ts';
import { leastSquares, type Parameter, rootMeanSquare, shareDone } from './least-squares.ts';

/** The price of an option on a defaultable borrower's loan or rate. */
export interface OptionQuote {
  /** A `loanOption` is the right to take a bullet loan that pays half-yearly. A caplet is a cap of one period. */
  readonly type: 'loanOption' | 'cap' | 'floor';
  readonly expiryMonths: number;
  /** Of the loan or the cap, from the expiry on. Without it, one tenor period. */
  readonly termMonths?: number | undefined;
  readonly strike: number;
  /** As a share of the notional. */
  readonly price: number;
}

export interface OptionFit extends SpreadDynamics {
  /** False where the options' dates are too much alike to show the mean reversion, which is then the usual one. */
  readonly reversionIsFitted: boolean;
  /** Relative to the prices. */
  readonly rmsError: number;
}

/** Large enough that rounding to cents does not count. */
const NOTIONAL = 1e8;
const VOLATILITY: Parameter = { start: 0.4, least: 0, most: MOST_SPREAD_VOLATILITY };
const REVERSION: Parameter = { start: USUAL_MEAN_REVERSION, least: 0, most: 1 };
/** Mean reversion shows only if the last option ends this many times later than the first. */
const SPAN_TO_SHOW_REVERSION = 2;

function contractsOf(market: ResolvedMarket, rating: string, quote: OptionQuote): European[] {
  const { tenor } = modelOf(market);
  const { type, expiryMonths, termMonths = tenor.months, strike } = quote;
  if (expiryMonths + termMonths > tenor.accruals.length * tenor.months) {
    throw new InputError(`An option on ${quoted(rating)} ends beyond the model’s horizon.`);
  }
  if (type === 'loanOption') {
    const start = formatDate(addMonths(market.today, expiryMonths));
    const terms = { frequency: 'semiannual', amortization: 'bullet', prepayment: 'none' } as const;
    const loan = { id: rating, principal: NOTIONAL, rate: strike, start, termMonths, rating, ...terms };
    return [drawdownOf(market, { loan }).contract];
  }
  if (expiryMonths % tenor.months !== 0 || termMonths % tenor.months !== 0) {
    throw new InputError(`A ${type}’s expiry and term must be whole multiples of the model’s ${tenor.months} months.`);
  }
  return Array.from({ length: termMonths / tenor.months }, (_, at) =>
    optionOnPeriod(tenor, expiryMonths / tenor.months + at, strike, type === 'cap' ? NOTIONAL : -NOTIONAL),
  );
}

/**
 * Fits one rating's spread volatility to option prices, by least squares on the relative errors. Every trial is a
 * simulation with the same random numbers, of a borrower who keeps the rating.
 */
export function fitSpreadOptions(
  { market, settings, progress }: Run,
  rating: string,
  quotes: readonly OptionQuote[],
): OptionFit {
  const steady = resolveMarket({ ...market.market, migration: undefined });
  const credit = { ...creditOf(steady, rating), loadings: undefined };
  const contracts = quotes.map((quote) => contractsOf(steady, rating, quote));
  const errorsAt = (dynamics: Pick<SpreadDynamics, 'volatility'> & Partial<SpreadDynamics>): number[] => {
    const borrower = { ...credit, meanReversion: USUAL_MEAN_REVERSION, ...dynamics };
    const { each } = priceEuropeans({ market: steady, settings }, contracts.flat(), { borrower });
    return quotes.map(({ price }, index) => {
      const value = each.splice(0, contracts[index]!.length).reduce((sum, part) => sum + part.value, 0);
      return value / NOTIONAL / price - 1;
    });
  };
  if (errorsAt({ volatility: 0 }).every((error) => error >= 0)) {
    throw new InputError(
      `The options on ${quoted(rating)} cost less than they would with a spread that never moves: ` +
        'check the prices’ unit, the rating’s spread and the rate volatility.',
    );
  }
  const ends = quotes.map(({ expiryMonths, termMonths = 0 }) => expiryMonths + termMonths);
  const reversionIsFitted = Math.max(...ends) >= SPAN_TO_SHOW_REVERSION * Math.min(...ends);
  const onRound = (round: number): void => progress?.(shareDone(round));
  const { values } = reversionIsFitted
    ? leastSquares({ volatility: VOLATILITY, meanReversion: REVERSION }, errorsAt, onRound)
    : leastSquares({ volatility: VOLATILITY }, errorsAt, onRound);
  const rmsError = rootMeanSquare(errorsAt(values));
  return { meanReversion: USUAL_MEAN_REVERSION, ...values, reversionIsFitted, rmsError };
}
