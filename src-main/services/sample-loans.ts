import { type Day, formatDate, rollMonths } from '../../src-engine/dates/calendar.ts';
import { type Loan, parseLoan } from '../../src-engine/loans/loan.ts';
import { resolveLoan } from '../../src-engine/loans/resolve.ts';
import { standingOn } from '../../src-engine/loans/standing.ts';
import { indexIn } from '../../src-engine/market/index-forwards.ts';
import type { Market } from '../../src-engine/market/market.ts';
import { type ResolvedMarket, resolveMarket } from '../../src-engine/market/resolve.ts';
import { inEighths, type Line, LINES } from './sample-lines.ts';

export const SAMPLE_INDICES = LINES.flatMap(({ terms }) => terms.index ?? []);

const NAMES = ['Example', 'Specimen', 'Fictional', 'Imaginary', 'Notional', 'Make-Believe', 'Pretend'];

const BRANCHES = ['Downtown', 'Harbour', 'Uplands'];

/** Each rating as often as it is to come up, with what it adds to the rate. */
const RATINGS = [
  ['AA', -0.009],
  ['A', -0.006],
  ['A', -0.006],
  ['BBB', 0],
  ['BBB', 0],
  ['BBB', 0],
  ['BB', 0.012],
  ['BB', 0.012],
  ['B', 0.028],
] as const;

/** Multiples of an irrational number spread evenly over 0 to 1, and with no pattern that shows. */
function scatter(index: number, prime: number): number {
  return (index * Math.sqrt(prime)) % 1;
}

function inTurn<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length] as Item;
}

/** A rate that was fixed at the start shows the rates of that day. A floater's is today's index plus its spread. */
function ratesOf(
  { rate, terms }: Line,
  n: number,
  premium: number,
  market: ResolvedMarket,
): { rate: number; spread?: number } {
  const spread =
    terms.spread === undefined ? undefined : inEighths(terms.spread + premium + 0.006 * (scatter(n, 13) - 0.5));
  if (rate !== undefined) return { rate: inEighths(rate + premium + 0.026 * (scatter(n, 5) - 0.5)), spread };
  const fixing = indexIn(market, terms.index ?? '', 1).rateOn(market.today);
  return { rate: Number((fixing + (spread ?? 0)).toFixed(4)), spread };
}

function loanOf(line: Line, index: number, n: number, market: ResolvedMarket): Loan {
  const own = RATINGS.find(([name]) => line.ratings && name === inTurn(line.ratings, index));
  const [rating, premium] = own ?? inTurn(RATINGS, Math.floor(scatter(n, 7) * RATINGS.length));
  const age = 1 + Math.floor(scatter(n, 2) * line.mostAge);
  const start: Day = rollMonths(market.today, -age) - Math.floor(scatter(n, 11) * 27);
  const principal = Math.round((line.principal * (0.35 + 1.3 * scatter(n, 3))) / 25_000) * 25_000;
  const rates = ratesOf(line, n, premium, market);
  const after = (months: number): string => formatDate(rollMonths(start, months));
  const loan = parseLoan({
    frequency: 'monthly',
    amortization: 'annuity',
    dayCount: '30/360',
    ...line.terms,
    ...rates,
    ...line.own?.({ index, principal, after, rate: rates.rate, spread: rates.spread ?? 0 }),
    id: `${line.prefix}-${1001 + index}`,
    borrower: `${inTurn(NAMES, n)} ${inTurn(line.trades, index)}`,
    product: line.product,
    branch: inTurn(BRANCHES, Math.floor(scatter(n, 17) * BRANCHES.length)),
    principal,
    start: formatDate(start),
    prepayment: inTurn(line.clauses, index),
    rating,
  });
  if (line.rate !== undefined) return loan;
  return parseLoan({ ...loan, balance: standingOn(resolveLoan(loan), market.today).position.balance });
}

/** Sixty made-up loans, all outstanding on the market's date. */
export function sampleLoans(market: Market): Loan[] {
  const resolved = resolveMarket(market);
  let n = 0;
  return LINES.flatMap((line) => Array.from({ length: line.count }, (_, index) => loanOf(line, index, ++n, resolved)));
}
