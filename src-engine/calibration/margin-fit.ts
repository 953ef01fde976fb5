// Margins by rating and term, at which a bank's current offers are worth what it lends.
import { formatDate } from '../dates/calendar.ts';
import { monthsAsTenor } from '../dates/tenor.ts';
import { InputError } from '../errors.ts';
import { groupBy } from '../group-by.ts';
import { PRESETS } from '../loans/behaviour/presets.ts';
import type { LoanRow } from '../loans/loan.ts';
import { movedTo } from '../loans/move.ts';
import { checkLoan, termOf } from '../loans/resolve.ts';
import { HIGHEST_MARGIN, LOWEST_MARGIN } from '../market/credit.ts';
import type { Market } from '../market/market.ts';
import type { Offer, RateSheet } from '../market/rate-sheet.ts';
import { resolveMarket } from '../market/resolve.ts';
import type { Run } from '../monte-carlo/run.ts';
import { faceOf, type LiveLoan } from '../pricing/loan/live-loan.ts';
import { priceLoan, valueOf } from '../pricing/loan/price-loan.ts';
import { Simulation } from '../pricing/loan/simulation.ts';
import { prepareLoan } from '../pricing/loan/valuation.ts';
import { feeOf, surplusOf } from '../pricing/quote/fair-rate.ts';
import { findRoot } from '../pricing/root-search.ts';
import { leastSquares } from './least-squares.ts';

/** A hundredth of a basis point. */
const DECIMALS = 6;

/** A sheet as it was read. */
export type SheetToFit = Pick<RateSheet, 'source' | 'behaviour'> & { readonly offers: readonly LoanRow[] };

/** Each offer as a new loan on the simulation's date. Throws an `InputError` that names the row of one that cannot be valued. */
function liveOffers(simulation: Simulation, { offers, behaviour }: SheetToFit): LiveLoan[] {
  const start = formatDate(simulation.market.today);
  return offers.map(({ row, loan }) => {
    try {
      return prepareLoan(simulation, { ...loan, ...movedTo(checkLoan(loan), start) }, PRESETS[behaviour]);
    } catch (error) {
      throw error instanceof InputError ? offerError(row, error) : error;
    }
  });
}

export function offerError(
  row: number,
  { field, message }: { field?: string | undefined; message: string },
): InputError {
  return new InputError(`Row ${row}${field ? `, ${field}` : ''}: ${message}`);
}

/** In points: the offer's price, with its fee, less 100. */
function errorOf(simulation: Simulation, live: LiveLoan): number {
  return (100 * (surplusOf(live, valueOf(priceLoan(simulation, live))) + feeOf(live))) / faceOf(live);
}

function errorAt(simulation: Simulation, live: LiveLoan, margin: number): number {
  return errorOf(simulation, { ...live, margin: margin + (live.loan.terms.loan.extraMargin ?? 0) });
}

/** Each offer's error in points on the simulation's market, which may have changed since the fit. */
export function offerErrors(simulation: Simulation, sheet: SheetToFit): number[] {
  return liveOffers(simulation, sheet).map((live) => errorOf(simulation, live));
}

interface Solved {
  readonly live: LiveLoan;
  readonly margin: number;
}

/** The margin with the least squared error, which lies between the offers' own. */
function commonMargin(simulation: Simulation, offers: readonly Solved[]): number {
  const margins = offers.map(({ margin }) => margin);
  const [least, most] = [Math.min(...margins), Math.max(...margins)];
  if (most - least < 10 ** -DECIMALS) return least;
  const errors = ({ margin }: { margin: number }): number[] =>
    offers.map(({ live }) => errorAt(simulation, live, margin));
  return leastSquares({ margin: { start: (least + most) / 2, least, most } }, errors).values.margin;
}

/** The market with a `marginByTerm` for each rating on the sheet, and a record of the sheet. */
export function fitMargins({ market: resolved, settings, progress }: Run, sheet: SheetToFit): Market {
  const simulation = new Simulation(resolved, settings);
  const lives = liveOffers(simulation, sheet);
  const search = { start: 0.01, slope: -400, least: LOWEST_MARGIN, most: HIGHEST_MARGIN, tolerance: 1e-7 };
  const margins = lives.map((live, at) => {
    progress?.(at / lives.length);
    return findRoot((margin) => errorAt(simulation, live, margin), search);
  });
  const solved = lives.flatMap((live, at) => (margins[at] === undefined ? [] : { live, margin: margins[at] }));

  const credit = { ...resolved.market.credit };
  for (const [rating, ofRating] of groupBy(solved, ({ live }) => live.credit.name)) {
    const terms = [...groupBy(ofRating, ({ live }) => termOf(live.loan))].sort(([a], [b]) => a - b);
    credit[rating] = {
      ...credit[rating]!,
      marginByTerm: terms.map(([months, offers]) => [
        monthsAsTenor(months),
        Number(commonMargin(simulation, offers).toFixed(DECIMALS)),
      ]),
    };
  }

  const market = { ...resolved.market, credit };
  const { credits } = resolveMarket(market);
  const offers = lives.map((live, at): Offer => {
    const margin = credits.get(live.credit.name)!.marginTo(live.loan.terms.maturity);
    const [{ row }, { loan }] = [sheet.offers[at]!, live.loan.terms];
    return { row, loan, impliedMargin: margins[at] ?? null, error: errorAt(simulation, live, margin) };
  });
  const { source, behaviour } = sheet;
  return { ...market, rateSheet: { source, date: market.valuationDate, behaviour, offers } };
}
