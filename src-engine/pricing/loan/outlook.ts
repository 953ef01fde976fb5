import { addMonths, type Day, yearsBetween } from '../../dates/calendar.ts';
import { balanceBefore } from '../../loans/resolve.ts';
import type { RunOff } from '../../monte-carlo/exercise/tally.ts';
import type { YearFlows } from '../results.ts';
import { faceOf, type LiveLoan, type LoanCurves } from './live-loan.ts';

/** How a loan is expected to run off, year by year from today. For a commitment, given that it is drawn. */
export interface Outlook {
  readonly expectedLife: number;
  readonly cancelByYear: readonly number[];
  readonly defaultByYear: readonly number[];
  readonly flows: readonly YearFlows[];
}

interface Year extends Record<keyof YearFlows, number> {
  cancels: number;
  defaults: number;
}

/** A chance is far less certain than this, and a hundred thousand loans have millions of them. */
function shortened(chance: number): number {
  return Math.round(chance * 1e6) / 1e6;
}

export function outlookOf(live: LiveLoan, curves: LoanCurves, runOff: RunOff): Outlook {
  const { today, survival } = curves;
  const { loan, position } = live;
  const { paid, opportunities, cancelled } = runOff;
  const drawn = Math.max(survival(live.from), Number.MIN_VALUE);
  const years: Year[] = [];
  let yearEnd = today;
  const yearOf = (date: Day): Year => {
    while (date > yearEnd) {
      const year = years.length + 1;
      years.push({
        year,
        interest: 0,
        scheduled: 0,
        cancelled: 0,
        defaulted: 0,
        recovered: 0,
        cancels: 0,
        defaults: 0,
      });
      yearEnd = addMonths(today, 12 * year);
    }
    return years.at(-1)!;
  };

  let alive = 1;
  let amountYears = 0;
  for (let j = position.next, k = 0; j < loan.payments.length; j++) {
    for (; opportunities[k]?.unpaid === j; k++) {
      const { date, balance, accrued } = opportunities[k]!;
      const year = yearOf(date);
      const chance = cancelled[k]! / drawn;
      alive -= chance;
      year.cancels += chance;
      year.cancelled += chance * balance * position.scale;
      year.interest += chance * accrued * position.scale;
      amountYears += chance * balance * position.scale * yearsBetween(today, date);
    }
    const { date, interest, principal } = loan.payments[j]!;
    const year = yearOf(date);
    const pays = Math.min(paid[j - position.next]! / drawn, Math.max(alive, 0));
    const defaults = Math.max(alive - pays, 0);
    const scheduled = pays * principal * position.scale;
    const defaulted = defaults * balanceBefore(loan, j) * position.scale;
    alive = pays;
    year.defaults += defaults;
    year.interest += pays * interest * position.scale;
    year.scheduled += scheduled;
    year.defaulted += defaulted;
    year.recovered += live.recovery * defaulted;
    amountYears += (scheduled + defaulted) * yearsBetween(today, date);
  }

  return {
    expectedLife: amountYears / faceOf(live),
    cancelByYear: years.map(({ cancels }) => shortened(cancels)),
    defaultByYear: years.map(({ defaults }) => shortened(defaults)),
    flows: years,
  };
}
