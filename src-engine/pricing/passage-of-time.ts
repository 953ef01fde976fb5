// A market and a loan on another date, with nothing else changed.
import { type Day, parseDate, tryParseDate } from '../dates/calendar.ts';
import type { BookBehaviour } from '../loans/behaviour/book.ts';
import { drawnAfter } from '../loans/draws.ts';
import type { Loan } from '../loans/loan.ts';
import { roundMoney } from '../loans/money.ts';
import { balanceOn } from '../loans/periods.ts';
import { resolveLoan } from '../loans/resolve.ts';
import { standingOn } from '../loans/standing.ts';
import { indicesIn } from '../market/index-forwards.ts';
import type { Market } from '../market/market.ts';
import type { ResolvedMarket } from '../market/resolve.ts';

type Points = Market['curve']['points'];

/** The market on `valuationDate`, with the same rates at the same tenors. A point at a date keeps its distance in days. */
export function heldByTenor(market: Market, valuationDate: string): Market {
  if (valuationDate === market.valuationDate) return market;
  const today = parseDate(market.valuationDate);
  const held = (points: Points): Points =>
    points.map(([tenor, rate]) => {
      const date = tryParseDate(tenor);
      return [date === undefined ? tenor : `${date - today}D`, rate];
    });
  const credits = Object.entries(market.credit).map(([name, credit]) => {
    const { hazard, marginByTerm } = credit;
    return [name, { ...credit, hazard: held(hazard), marginByTerm: marginByTerm && held(marginByTerm) }] as const;
  });
  const curve = { ...market.curve, points: held(market.curve.points) };
  return { ...market, valuationDate, curve, credit: Object.fromEntries(credits) };
}

/** What a loan's schedule has it pay and draw from one date to another. Going back in time, each is negative. */
export interface ScheduledPayments {
  readonly principal: number;
  readonly interest: number;
  readonly drawn: number;
}

export interface Rolled extends ScheduledPayments {
  /** The balance to state on the new date. A loan that states none follows its schedule by itself. */
  readonly balance: number | undefined;
}

/** Makes the scheduled payments from the market's date to `date`. Throws an `InputError` if the loan cannot stand on the first. */
export function rolledTo(date: Day, market: ResolvedMarket, loan: Loan, usual?: BookBehaviour): Rolled {
  const { today } = market;
  const { loan: resolved, position } = standingOn(resolveLoan(loan, usual, indicesIn(market)), today);
  const current = resolved.periods.find(({ end }) => end > date);
  // A loan that outlives its schedule was extended, which is no effect of time.
  if (current === undefined) return { balance: loan.balance, principal: 0, interest: 0, drawn: 0 };
  const due = resolved.periods.filter(({ end }) => end > today !== end > date);
  const paid = (part: 'principal' | 'interest'): number =>
    Math.sign(date - today) * position.scale * due.reduce((sum, period) => sum + period[part], 0);
  const isRolled = loan.balance !== undefined && date >= resolved.terms.start;
  return {
    balance: isRolled ? roundMoney(balanceOn(current, date) * position.scale) : loan.balance,
    principal: paid('principal'),
    interest: paid('interest'),
    drawn: drawnAfter(resolved.terms.draws, today) - drawnAfter(resolved.terms.draws, date),
  };
}
