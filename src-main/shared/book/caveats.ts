// What a book's totals do not show of themselves, in the same words for the window and the reports.
import { illustrativeMarket } from '../../../src-engine/market/illustrative.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { ratingNamed } from '../../../src-engine/market/resolve.ts';
import { listed } from '../format.ts';
import type { BookLine } from './lines.ts';

/** How the window or a report writes figures. */
export interface Writing {
  readonly loans: (count: number) => string;
  readonly money: (amount: number) => string;
  readonly date: (iso: string) => string;
}

/** As much of a loan as these need. */
export interface Holding {
  readonly terms: Pick<BookLine['terms'], 'rating' | 'extraMargin'>;
  readonly result: BookLine['result'];
}

/** Such as "3 loans, USD 1,200,000", with what is undrawn. */
export function sizeInWords(holdings: readonly Pick<Holding, 'result'>[], write: Writing): string {
  const lent = holdings.reduce((sum, { result }) => sum + (result ? result.balance + result.undrawn : 0), 0);
  return `${write.loans(holdings.length)}, ${write.money(lent)}`;
}

/** The ratings that still have the margin that comes with Loanwright: none was fitted or typed. */
export function ratingsWithMadeUpMargins({ credit, illustrative, valuationDate }: Market): string[] {
  if (!illustrative?.includes('credit')) return [];
  const madeUp = new Map(Object.entries(illustrativeMarket(valuationDate).credit));
  return Object.entries(credit).flatMap(([name, { margin, marginByTerm }]) =>
    marginByTerm === undefined && margin === madeUp.get(name)?.margin ? name : [],
  );
}

/** None if no valued loan rests on a made-up margin. An extra margin, anchored or typed, sets a loan's own. */
export function madeUpMarginsCaveat(market: Market, holdings: readonly Holding[], write: Writing): string[] {
  const madeUp = ratingsWithMadeUpMargins(market);
  const ratingOf = ({ terms }: Holding): string => ratingNamed(market, terms.rating) ?? '';
  const resting = holdings.filter(
    (one) => one.result && one.terms.extraMargin === undefined && madeUp.includes(ratingOf(one)),
  );
  if (resting.length === 0) return [];
  const used = new Set(resting.map(ratingOf));
  const [ratings, size] = [listed(madeUp.filter((name) => used.has(name))), sizeInWords(resting, write)];
  const [cause, remedy] = market.rateSheet
    ? [`No offer on the rate sheet was fitted for ${ratings}, whose margins stay made up`, 'Add offers to the sheet']
    : [`The margins of ${ratings} are made up`, 'Fit the market to your rate sheet'];
  return [
    `${cause} (${size}), so the value and price may be far off. ${remedy}, type your margins, or anchor the loans to their prices.`,
  ];
}

/** None if every valued loan has a balance. A tape that is later than its market has loans that do not. */
export function notStartedCaveat(market: Market, holdings: readonly Holding[], write: Writing): string[] {
  const waiting = holdings.filter(({ result }) => result?.balance === 0 && result.undrawn > 0);
  if (waiting.length === 0) return [];
  return [
    `Not started or drawn by ${write.date(market.valuationDate)}: ${sizeInWords(waiting, write)}. That amount is ` +
      'undrawn: it is not in the balance, and the fair value is net of it. If the tape is of a later date, use a market of that date.',
  ];
}
