import { addMonths, type Day, yearsBetween } from '../../dates/calendar.ts';
import type { IssuerCurves } from '../../monte-carlo/payoffs/callable-bond.ts';
import type { YearSums } from '../totals.ts';
import { faceOf, type LiveLoan, recoveryOf } from './live-loan.ts';
import { shareOn } from './prepayment-speed.ts';
import type { LoanPrice } from './price-loan.ts';

/** How a loan is expected to run off, year by year from today. For a commitment, given that it is drawn. */
export interface Outlook {
  readonly expectedLife: number;
  readonly cancelByYear: readonly number[];
  readonly defaultByYear: readonly number[];
  readonly flows: readonly YearSums[];
}

interface Year extends YearSums {
  calls: number;
  defaults: number;
}

/** A chance is far less certain than this, and a hundred thousand loans have millions of them. */
export function shortened(chance: number): number {
  return Math.round(chance * 1e6) / 1e6;
}

export function outlookOf(live: LiveLoan, { survival }: IssuerCurves, price: LoanPrice): Outlook {
  const { prepaymentDates, runOff } = price;
  const { loan, position, today } = live;
  const face = faceOf(live);
  const recovery = recoveryOf(live);
  const drawn = Math.max(survival(Math.max(today, loan.terms.start)), Number.MIN_VALUE);
  const years: Year[] = [];
  let yearEnd = today;
  const yearOf = (date: Day): Year => {
    while (date > yearEnd) {
      const last = years.at(-1);
      const opening = last ? Math.max(last.opening - last.scheduled - last.cancelled - last.defaulted, 0) : face;
      years.push({
        opening,
        prepaying: 0,
        interest: 0,
        scheduled: 0,
        cancelled: 0,
        defaulted: 0,
        recovered: 0,
        calls: 0,
        defaults: 0,
      });
      yearEnd = addMonths(today, 12 * years.length);
    }
    return years.at(-1)!;
  };

  let alive = 1;
  let amountYears = 0;
  for (let j = position.next, k = 0; j < loan.periods.length; j++) {
    for (; prepaymentDates[k]?.next === j - position.next; k++) {
      const { date, balance, accruedInterest } = prepaymentDates[k]!;
      const year = yearOf(date);
      const chance = runOff.called[k]! / drawn;
      alive -= chance;
      year.calls += chance;
      year.prepaying += (year.opening - year.prepaying) * shareOn(price, k);
      year.cancelled += chance * balance * face;
      year.interest += chance * accruedInterest * face;
      amountYears += chance * balance * face * yearsBetween(today, date);
    }
    const { end: date, opening, interest, principal } = loan.periods[j]!;
    const year = yearOf(date);
    const pays = Math.min(runOff.paid[j - position.next]! / drawn, Math.max(alive, 0));
    const defaults = Math.max(alive - pays, 0);
    const scheduled = pays * principal * position.scale;
    const defaulted = defaults * opening * position.scale;
    alive = pays;
    year.defaults += defaults;
    year.interest += pays * interest * position.scale;
    year.scheduled += scheduled;
    year.defaulted += defaulted;
    year.recovered += recovery * defaulted;
    amountYears += (scheduled + defaulted) * yearsBetween(today, date);
  }

  return {
    expectedLife: amountYears / face,
    cancelByYear: years.map(({ calls }) => shortened(calls)),
    defaultByYear: years.map(({ defaults }) => shortened(defaults)),
    flows: years,
  };
}
