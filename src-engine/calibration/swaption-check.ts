import { addMonths, yearsBetween } from '../dates/calendar.ts';
import { tenorDate } from '../dates/tenor.ts';
import { couponsOf, swapLeg } from '../market/conventions.ts';
import type { FittedQuote } from '../market/fits.ts';
import { scaled, valueToday } from '../monte-carlo/payoffs/claim.ts';
import { priceEuropeans } from '../monte-carlo/payoffs/european.ts';
import { type Run, stageOf } from '../monte-carlo/run.ts';

/** The fitted quotes nearest to these are simulated: years to expiry, and years of the swap. */
const CHECKED = [
  [1, 5],
  [2, 10],
  [5, 5],
  [10, 10],
] as const;

/** At the money, a payer and a receiver together are worth annuity·σ·√(2T/π). The pair has less noise than either. */
function simulated(run: Run, quote: FittedQuote): FittedQuote {
  const { market } = run;
  const expiry = tenorDate(market.today, quote.expiry);
  const end = addMonths(expiry, quote.swapMonths);
  const leg = swapLeg(market.market.currency, market.market.valuationDate);
  const fixed = couponsOf(leg, expiry, end).map(({ date, accrual }) => ({ amount: accrual, paid: date }));
  const floating = [
    { amount: 1, paid: expiry },
    { amount: -1, paid: end },
  ];
  const annuity = valueToday(market, fixed);
  const payer = [...floating, ...scaled(fixed, -valueToday(market, floating) / annuity)];
  const straddle = [1, -1].map((side) => ({ expiry, flows: scaled(payer, side) }));
  const { total } = priceEuropeans(run, straddle);
  const valueOfBp = 1e-4 * annuity * Math.sqrt((2 * yearsBetween(market.today, expiry)) / Math.PI);
  return { ...quote, simulatedBp: total.value / valueOfBp, standardErrorBp: total.standardError / valueOfBp };
}

/** `quotes`, a few of them with the volatility that simulation gives: a check on the fit's approximation. */
export function confirmBySimulation(run: Run, quotes: readonly FittedQuote[]): FittedQuote[] {
  const { today } = run.market;
  const nearest = CHECKED.map(([expiryYears, swapYears]) => {
    const distance = ({ expiry, swapMonths }: FittedQuote): number =>
      Math.hypot(
        Math.log(yearsBetween(today, tenorDate(today, expiry)) / expiryYears),
        Math.log(swapMonths / 12 / swapYears),
      );
    return quotes.filter(({ fitted }) => fitted).sort((a, b) => distance(a) - distance(b))[0];
  });
  return quotes.map((quote) => {
    const at = nearest.indexOf(quote);
    return at < 0 ? quote : simulated(stageOf(run, at, CHECKED.length), quote);
  });
}
