import { type Day, formatDate, yearsBetween } from '../../dates/calendar.ts';
import { InputError } from '../../errors.ts';
import type { ResolvedCredit, ResolvedMarket } from '../../market/resolve.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import type { Tenor } from '../../models/rates/tenor.ts';

/** A fixed amount. With `survives`, it is paid only if the borrower has not defaulted by that date. */
export interface Flow {
  readonly amount: number;
  readonly paid: Day;
  readonly survives?: Day;
}

/** `weight` times the random parts of the bond to one tenor node and of survival to another, each 1 today. */
export interface ClaimTerm {
  readonly rateNode: number;
  readonly creditNode: number;
  readonly weight: number;
}

/** Flows, reduced to the tenor nodes. Divided by the numeraire, its value on the paths is a martingale. */
export type Claim = readonly ClaimTerm[];

/** The first node on or after `date`, which is also the number of periods that reach it. */
export function periodsTo(tenor: Tenor, date: Day, field?: string): number {
  const { dates } = tenor;
  if (date > dates.at(-1)!) {
    throw new InputError(
      `${formatDate(date)} lies beyond the model’s horizon, ${formatDate(dates.at(-1)!)}. Raise the market’s horizon (horizonYears).`,
      field,
    );
  }
  return dates.findIndex((node) => node >= date);
}

/** The nodes either side of `date`, with shares that are linear in time. A blend of martingales is one too. */
export function nodeShares(tenor: Tenor, date: Day): (readonly [node: number, share: number])[] {
  const node = periodsTo(tenor, date);
  if (node === 0 || tenor.dates[node] === date) return [[node, 1]];
  const share = (date - tenor.dates[node - 1]!) / (tenor.dates[node]! - tenor.dates[node - 1]!);
  return [
    [node - 1, 1 - share],
    [node, share],
  ];
}

function flowToday(
  { today, discount }: ResolvedMarket,
  { amount, paid, survives }: Flow,
  credit?: ResolvedCredit,
): number {
  const survival = credit && survives !== undefined ? credit.survival(yearsBetween(today, survives)) : 1;
  return amount * discount(yearsBetween(today, paid)) * survival;
}

/** From today's curves. Without `credit`, nobody defaults. */
export function valueToday(market: ResolvedMarket, flows: readonly Flow[], credit?: ResolvedCredit): number {
  return flows.reduce((sum, flow) => sum + flowToday(market, flow, credit), 0);
}

/** Each flow is discounted to its true date; only the random part is read from the nodes around it. */
export function claimOf(market: ResolvedMarket, flows: readonly Flow[], credit?: ResolvedCredit): Claim {
  const { tenor } = modelOf(market);
  const nodes = tenor.dates.length;
  const weights = new Map<number, number>();
  for (const flow of flows) {
    const value = flowToday(market, flow, credit);
    const creditShares = nodeShares(tenor, (credit && flow.survives) ?? market.today);
    for (const [rateNode, rateShare] of nodeShares(tenor, flow.paid)) {
      for (const [creditNode, creditShare] of creditShares) {
        const key = rateNode * nodes + creditNode;
        weights.set(key, (weights.get(key) ?? 0) + value * rateShare * creditShare);
      }
    }
  }
  return [...weights]
    .filter(([, weight]) => weight !== 0)
    .map(([key, weight]) => ({ rateNode: Math.floor(key / nodes), creditNode: key % nodes, weight }));
}

export function scaled(flows: readonly Flow[], factor: number): Flow[] {
  return flows.map((flow) => ({ ...flow, amount: flow.amount * factor }));
}

/** `amount`, paid on `date` if the borrower is still there. */
export function onSurvival(amount: number, date: Day): Flow {
  return { amount, paid: date, survives: date };
}
